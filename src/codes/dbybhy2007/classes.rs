//! What follows from a building's use: importance (Table 2.3), live load (Table 2.7) and targets (Table 7.7).

use super::spectrum::zoned;
use crate::codes::assessment::Level;
use crate::message::{Note, Result, report};
use crate::model::{Hazard, Model, Use, ZonedSoil};
use schemars::JsonSchema;
use serde::Serialize;

/// A building's classes by DBYBHY 2007.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct DbybhyClasses {
    /// The seismic zone.
    pub zone: usize,
    /// The local soil class.
    pub soil: ZonedSoil,
    /// Importance factor. An assessment does not apply it.
    #[serde(rename = "I")]
    pub importance: f64,
    /// H_N, from the base, m.
    pub height: f64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Occupancy {
    NeededAfterwards,
    LongAndDense,
    ShortAndDense,
    Hazardous,
    Other,
}

/// A use that the tables lack follows its nearest.
pub(super) fn occupancy(usage: Use) -> Occupancy {
    use Use::*;
    match usage {
        Hospital | Emergency => Occupancy::NeededAfterwards,
        School | Dormitory | Barracks | Prison | Museum => Occupancy::LongAndDense,
        SportsHall | Cinema | Theatre | ConcertHall | ShoppingCentre | Worship => Occupancy::ShortAndDense,
        Hazardous => Occupancy::Hazardous,
        Housing | Office | Hotel | CarPark | Industrial | Shop | Restaurant | Storage => Occupancy::Other,
    }
}

/// n. It is that of TBDY 2018 but for car parks.
pub(super) fn live_load_share(usage: Use) -> f64 {
    if usage == Use::CarPark { 0.6 } else { crate::codes::tbdy2018::classes::live_load_share(usage) }
}

pub(super) fn targets(usage: Use) -> Vec<(Hazard, Level)> {
    use {Hazard::*, Level::*};
    match occupancy(usage) {
        Occupancy::NeededAfterwards | Occupancy::LongAndDense => {
            vec![(TenInFifty, ImmediateOccupancy), (TwoInFifty, LifeSafety)]
        }
        Occupancy::ShortAndDense => vec![(FiftyInFifty, ImmediateOccupancy), (TenInFifty, LifeSafety)],
        Occupancy::Hazardous => vec![(TenInFifty, ImmediateOccupancy), (TwoInFifty, CollapsePrevention)],
        Occupancy::Other => vec![(TenInFifty, LifeSafety)],
    }
}

impl DbybhyClasses {
    /// Of a model's building, whose height is given, m.
    pub fn of(model: &Model, height: f64) -> Result<Self> {
        let (site, importance) = (zoned(model.site()?)?, [1.5, 1.4, 1.2, 1.5, 1.0][occupancy(model.usage) as usize]);
        Ok(Self { zone: site.zone, soil: site.soil, importance, height })
    }

    pub(crate) fn label(&self) -> Note {
        report::zoned_classes(self.zone, &format!("{:?}", self.soil), self.height)
    }
}
