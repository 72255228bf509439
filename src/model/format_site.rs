//! The site, use and survey of a building in a model file.

use crate::message::Note;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The ground under the building and the hazard map's values for it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Site {
    /// The local soil class of TBDY 2018.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub soil: Option<Soil>,
    /// 2 % in 50 years.
    #[serde(rename = "DD-1", default, skip_serializing_if = "Option::is_none")]
    pub dd1: Option<MapValues>,
    /// 10 % in 50 years. Every analysis by TBDY 2018 needs it.
    #[serde(rename = "DD-2", default, skip_serializing_if = "Option::is_none")]
    pub dd2: Option<MapValues>,
    /// 50 % in 50 years.
    #[serde(rename = "DD-3", default, skip_serializing_if = "Option::is_none")]
    pub dd3: Option<MapValues>,
    /// 68 % in 50 years.
    #[serde(rename = "DD-4", default, skip_serializing_if = "Option::is_none")]
    pub dd4: Option<MapValues>,
    /// The site as DBYBHY 2007 describes it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub dbybhy2007: Option<ZonedSite>,
    /// The site and the objective by FEMA 356. What it leaves out is taken from the keys of TBDY 2018.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub fema356: Option<FemaSite>,
    /// Distance to the nearest active fault, km.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0, max = 1000))]
    pub fault_distance: Option<f64>,
    /// North of the equator, for the record and for looking up the hazard, degrees.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = -90, max = 90))]
    pub latitude: Option<f64>,
    /// East of Greenwich, degrees.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = -180, max = 180))]
    pub longitude: Option<f64>,
}

impl Site {
    /// The map values of a hazard level, if they are given.
    pub fn map_values(&self, hazard: Hazard) -> Option<MapValues> {
        [self.dd1, self.dd2, self.dd3, self.dd4].into_iter().nth(hazard as usize)?
    }
}

/// An earthquake ground motion level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub enum Hazard {
    /// 2 % in 50 years.
    #[serde(rename = "DD-1")]
    Dd1,
    /// 10 % in 50 years.
    #[serde(rename = "DD-2")]
    Dd2,
    /// 50 % in 50 years.
    #[serde(rename = "DD-3")]
    Dd3,
    /// 68 % in 50 years.
    #[serde(rename = "DD-4")]
    Dd4,
    /// The earthquake of DBYBHY 2007 with a chance of 2 % in 50 years.
    #[serde(rename = "2-in-50")]
    TwoInFifty,
    /// Its design earthquake, with 10 %.
    #[serde(rename = "10-in-50")]
    TenInFifty,
    /// Its earthquake with 50 %.
    #[serde(rename = "50-in-50")]
    FiftyInFifty,
    /// The earthquake of FEMA 356 with 2 % in 50 years.
    #[serde(rename = "BSE-2")]
    Bse2,
    /// That with 10 %, or two thirds of BSE-2 if that is less.
    #[serde(rename = "BSE-1")]
    Bse1,
    /// That with 20 %.
    #[serde(rename = "20-in-50")]
    TwentyInFifty,
    /// That with the site's `return_period`.
    #[serde(rename = "return-period")]
    ReturnPeriod,
}

impl Hazard {
    /// Those of the national hazard map, from the rarest to the most frequent.
    pub const MAPPED: [Self; 4] = [Self::Dd1, Self::Dd2, Self::Dd3, Self::Dd4];

    /// The name used in model files and results.
    pub fn name(self) -> &'static str {
        [
            "DD-1",
            "DD-2",
            "DD-3",
            "DD-4",
            "2-in-50",
            "10-in-50",
            "50-in-50",
            "BSE-2",
            "BSE-1",
            "20-in-50",
            "return-period",
        ][self as usize]
    }

    /// The name in words.
    pub fn label(self) -> Note {
        Note::of_word("hazard", self)
    }
}

/// A site by the zone map and the soil classes of DBYBHY 2007.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ZonedSite {
    /// The seismic zone; 1 is the most severe.
    #[schemars(range(min = 1, max = 4))]
    pub zone: usize,
    /// The local soil class.
    pub soil: ZonedSoil,
}

/// A site and an objective by FEMA 356.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FemaSite {
    /// The site class; by default that of `soil`, whose classes are the same.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub soil: Option<SiteClass>,
    /// On rock, with 10 % in 50 years; by default DD-2.
    #[serde(rename = "BSE-1", default, skip_serializing_if = "Option::is_none")]
    pub common: Option<MapValues>,
    /// On rock, with 2 %; by default DD-1, or else the spectrum is 1.5 times that of BSE-1.
    #[serde(rename = "BSE-2", default, skip_serializing_if = "Option::is_none")]
    pub rare: Option<MapValues>,
    /// The share of the critical damping; 0.05 if left out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.01, max = 0.5))]
    pub damping: Option<f64>,
    /// That of the earthquake `return-period`, years.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 10, max = 2475))]
    pub return_period: Option<f64>,
    /// n for Ss and for S1 in S = S₁₀·(P_R/475)ⁿ, for return periods that cannot be interpolated.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(inner(range(min = 0.1, max = 1.5)))]
    pub exponents: Option<[f64; 2]>,
    /// The level to reach in each earthquake; by default LS in BSE-1 and CP in BSE-2.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub objective: Vec<Goal>,
}

/// One part of an objective.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Goal {
    /// The earthquake.
    pub hazard: Hazard,
    /// The level to reach in it.
    pub level: FemaLevel,
}

/// A structural performance level of FEMA 356.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub enum FemaLevel {
    /// Immediate Occupancy.
    IO,
    /// Life Safety.
    LS,
    /// Collapse Prevention.
    CP,
}

/// A site class of FEMA 356, from hard rock to soil that needs a study.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[allow(missing_docs, reason = "the names are the code's")]
pub enum SiteClass {
    A,
    B,
    C,
    D,
    E,
    F,
}

/// A local soil class of DBYBHY 2007, from rock to deep soft soil.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[allow(missing_docs, reason = "the names are the code's")]
pub enum ZonedSoil {
    Z1,
    Z2,
    Z3,
    Z4,
}

/// Spectral accelerations on rock, from the national hazard map.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct MapValues {
    /// At short periods, g.
    #[serde(rename = "Ss")]
    #[schemars(range(min = 0.001, max = 10))]
    pub short_period: f64,
    /// At one second, g.
    #[serde(rename = "S1")]
    #[schemars(range(min = 0.001, max = 5))]
    pub one_second: f64,
}

/// A local soil class.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub enum Soil {
    /// Hard rock.
    ZA,
    /// Slightly weathered rock.
    ZB,
    /// Very dense sand or gravel, hard clay or weak rock.
    ZC,
    /// Medium dense sand or gravel, or very stiff clay.
    ZD,
    /// Loose sand or gravel, or soft clay.
    ZE,
    /// Soil that needs a site response analysis.
    ZF,
}

/// What a building is used for. It sets the live-load share and the performance target.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[allow(missing_docs, reason = "the names say it all")]
pub enum Use {
    #[default]
    Housing,
    Office,
    Hotel,
    CarPark,
    Industrial,
    Shop,
    Restaurant,
    Storage,
    ShoppingCentre,
    SportsHall,
    Cinema,
    Theatre,
    ConcertHall,
    Worship,
    School,
    Dormitory,
    Barracks,
    Prison,
    Museum,
    Hospital,
    Emergency,
    Hazardous,
}

/// How well an existing building has been surveyed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Knowledge {
    /// Few tests: strengths are reduced.
    Limited,
    /// The middle level of DBYBHY 2007. TBDY 2018 has none, and takes it as limited.
    Medium,
    /// A full survey.
    Comprehensive,
}
