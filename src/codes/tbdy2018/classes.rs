//! A building's classes and its performance targets (chapter 3).

use super::spectrum::TbdySpectrum;
use crate::codes::assessment::Level;
use crate::message::{Note, Result, report};
use crate::model::{Hazard, Model, Use};
use schemars::JsonSchema;
use serde::Serialize;

/// Values that sit on a class boundary but for rounding count as on it.
const ROUNDING: f64 = 1e-9;

/// A building's classes by TBDY 2018.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct TbdyClasses {
    /// Building use class (Table 3.1).
    #[serde(rename = "BKS")]
    pub use_class: u8,
    /// Importance factor. An assessment does not apply it.
    #[serde(rename = "I")]
    pub importance: f64,
    /// Earthquake design class, such as `1` or `2a` (Table 3.2).
    #[serde(rename = "DTS")]
    pub design_class: String,
    /// Building height class (Table 3.3).
    #[serde(rename = "BYS")]
    pub height_class: u8,
    /// H_N, from the base, m.
    pub height: f64,
}

/// n, the share of the live load that counts as mass (Table 4.3). A use that the table lacks follows its nearest.
pub fn live_load_share(usage: Use) -> f64 {
    use Use::*;
    match usage {
        Storage | Hazardous => 0.8,
        Housing | Office | Hotel | Hospital | CarPark | Industrial | Emergency => 0.3,
        School | Dormitory | SportsHall | Cinema | Theatre | ConcertHall | Worship | Restaurant | Shop => 0.6,
        ShoppingCentre | Barracks | Prison | Museum => 0.6,
    }
}

impl TbdyClasses {
    /// `design_plateau` is S_DS of DD-2, g; `height` is H_N, m.
    pub fn new(usage: Use, design_plateau: f64, height: f64) -> Self {
        use Use::*;
        let (use_class, importance) = match usage {
            Hospital | Emergency | School | Dormitory | Barracks | Prison | Museum | Hazardous => (1, 1.5),
            ShoppingCentre | SportsHall | Cinema | Theatre | ConcertHall | Worship => (2, 1.2),
            Housing | Office | Hotel | CarPark | Industrial | Shop | Restaurant | Storage => (3, 1.0),
        };
        let design = 4 - [0.33, 0.50, 0.75].iter().filter(|&&from| design_plateau >= from - ROUNDING).count();
        let tops = match design {
            1 | 2 => [7.0, 10.5, 17.5, 28.0, 42.0, 56.0, 70.0],
            3 => [10.5, 17.5, 28.0, 42.0, 56.0, 70.0, 91.0],
            _ => [10.5, 17.5, 28.0, 42.0, 56.0, 91.0, 105.0],
        };
        let height_class = 8 - tops.iter().filter(|&&top| height > top + ROUNDING).count() as u8;
        let design_class = format!("{design}{}", if use_class == 1 { "a" } else { "" });
        Self { use_class, importance, design_class, height_class, height }
    }

    /// Of a model's building, whose height is given, m.
    pub fn of(model: &Model, height: f64) -> Result<Self> {
        Ok(Self::new(model.usage, TbdySpectrum::at_site(model.site()?, Hazard::Dd2)?.plateau, height))
    }

    /// Whether DTS is 1, 1a, 2 or 2a.
    pub(super) fn is_severe(&self) -> bool {
        self.design_class.starts_with(['1', '2'])
    }

    pub(crate) fn label(&self) -> Note {
        report::classes(self.use_class.into(), &self.design_class, self.height_class.into(), self.height)
    }

    /// The deformation-based targets of an existing building (Table 3.4), which apply together.
    pub fn targets(&self) -> Vec<(Hazard, Level)> {
        match (self.design_class.as_str(), self.height_class) {
            ("1a" | "2a", _) => vec![(Hazard::Dd1, Level::ControlledDamage), (Hazard::Dd3, Level::LimitedDamage)],
            (_, 1) => vec![(Hazard::Dd1, Level::CollapsePrevention)],
            _ => vec![(Hazard::Dd2, Level::ControlledDamage)],
        }
    }
}
