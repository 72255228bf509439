//! The elastic spectrum (2.4) and the three earthquakes of an assessment (7.8).

use crate::message::{Result, input};
use crate::model::{Hazard, Site, ZonedSite};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// An elastic spectrum of DBYBHY 2007, without the importance factor.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct DbybhySpectrum {
    /// The zone's effective ground acceleration, g.
    #[serde(rename = "A0")]
    pub ground: f64,
    /// The factor on the design earthquake: 0.5, 1 or 1.5.
    pub factor: f64,
    /// Where the plateau starts, s.
    #[serde(rename = "TA")]
    pub plateau_start: f64,
    /// Where the plateau ends, s.
    #[serde(rename = "TB")]
    pub plateau_end: f64,
}

/// A site's zone and soil class, or the error that it has none.
pub(super) fn zoned(site: &Site) -> Result<ZonedSite> {
    Ok(site.dbybhy2007.ok_or_else(|| input::missing_zone().at("site.dbybhy2007"))?)
}

impl DbybhySpectrum {
    /// Tables 2.2 and 2.4.
    pub fn new(site: ZonedSite, hazard: Hazard) -> Self {
        let [plateau_start, plateau_end] = [[0.1, 0.3], [0.15, 0.4], [0.15, 0.6], [0.2, 0.9]][site.soil as usize];
        let factor = match hazard {
            Hazard::TwoInFifty => 1.5,
            Hazard::FiftyInFifty => 0.5,
            _ => 1.0,
        };
        Self { ground: [0.4, 0.3, 0.2, 0.1][site.zone.clamp(1, 4) - 1], factor, plateau_start, plateau_end }
    }

    /// A(T) with I = 1, g.
    pub fn acceleration(&self, period: f64) -> f64 {
        let shape = (1.0 + 1.5 * period / self.plateau_start).min(2.5).min(2.5 * (self.plateau_end / period).powf(0.8));
        self.factor * self.ground * shape
    }

    pub(crate) fn parameters(&self) -> [(&'static str, f64); 2] {
        [("A₀ (g)", self.ground), ("Sae,max (g)", self.acceleration(self.plateau_end))]
    }
}
