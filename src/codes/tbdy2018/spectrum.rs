//! Site factors and elastic spectra (2.3).

use crate::message::{Result, input};
use crate::model::{Hazard, MapValues, Site, Soil};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Table 2.1, for ZA to ZE at Ss = 0.25, 0.50 … 1.50.
const SHORT_PERIOD_FACTORS: [[f64; 6]; 5] = [
    [0.8; 6],
    [0.9; 6],
    [1.3, 1.3, 1.2, 1.2, 1.2, 1.2],
    [1.6, 1.4, 1.2, 1.1, 1.0, 1.0],
    [2.4, 1.7, 1.3, 1.1, 0.9, 0.8],
];
/// Table 2.2, for ZA to ZE at S1 = 0.10, 0.20 … 0.60.
const ONE_SECOND_FACTORS: [[f64; 6]; 5] = [
    [0.8; 6],
    [0.8; 6],
    [1.5, 1.5, 1.5, 1.5, 1.5, 1.4],
    [2.4, 2.2, 2.0, 1.9, 1.8, 1.7],
    [4.2, 3.3, 2.8, 2.4, 2.2, 2.0],
];
/// T_L, s.
const LONG_PERIOD: f64 = 6.0;

/// An elastic spectrum of TBDY 2018.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct TbdySpectrum {
    /// Site factor at short periods.
    #[serde(rename = "Fs")]
    pub short_period_factor: f64,
    /// Site factor at one second.
    #[serde(rename = "F1")]
    pub one_second_factor: f64,
    /// Acceleration of the plateau, g.
    #[serde(rename = "SDS")]
    pub plateau: f64,
    /// Acceleration of the falling branch at one second, g.
    #[serde(rename = "SD1")]
    pub one_second: f64,
    /// Where the plateau starts, s.
    #[serde(rename = "TA")]
    pub plateau_start: f64,
    /// Where the plateau ends, s.
    #[serde(rename = "TB")]
    pub plateau_end: f64,
}

fn interpolate(row: &[f64; 6], step: f64, at: f64) -> f64 {
    let position = (at / step - 1.0).clamp(0.0, 5.0);
    let column = (position as usize).min(4);
    row[column] + (row[column + 1] - row[column]) * (position - column as f64)
}

impl TbdySpectrum {
    /// From the hazard map's values. Soil ZF has none.
    pub fn new(soil: Soil, map: MapValues) -> Option<Self> {
        let short_period_factor = interpolate(SHORT_PERIOD_FACTORS.get(soil as usize)?, 0.25, map.short_period);
        let one_second_factor = interpolate(ONE_SECOND_FACTORS.get(soil as usize)?, 0.1, map.one_second);
        let shape = Self::of_ordinates(map.short_period * short_period_factor, map.one_second * one_second_factor);
        Some(Self { short_period_factor, one_second_factor, ..shape })
    }

    /// From S_DS and S_D1, which have the site's factors in them, g.
    pub fn of_ordinates(plateau: f64, one_second: f64) -> Self {
        let plateau_end = one_second / plateau;
        let plateau_start = 0.2 * plateau_end;
        Self { short_period_factor: 1.0, one_second_factor: 1.0, plateau, one_second, plateau_start, plateau_end }
    }

    /// The spectrum of a model's site, or the error that says what the site lacks.
    pub fn at_site(site: &Site, hazard: Hazard) -> Result<Self> {
        let missing = || input::missing_hazard(hazard.name()).at(format!("site.{}", hazard.name()));
        let soil = site.soil.ok_or_else(|| input::missing_key("soil").at("site.soil"))?;
        let spectrum = Self::new(soil, site.map_values(hazard).ok_or_else(missing)?);
        Ok(spectrum.ok_or_else(|| super::cite(input::site_specific_soil(), "16.5").at("site.soil"))?)
    }

    /// Sae (2.2), g.
    pub fn acceleration(&self, period: f64) -> f64 {
        if period <= self.plateau_start {
            (0.4 + 0.6 * period / self.plateau_start) * self.plateau
        } else if period <= self.plateau_end {
            self.plateau
        } else {
            self.one_second / period * (LONG_PERIOD / period).min(1.0)
        }
    }

    /// SaeD (2.5), g. It is not defined beyond T_L/2.
    pub fn vertical_acceleration(&self, period: f64) -> Option<f64> {
        let rising = 0.32 + 0.48 * period / (self.plateau_start / 3.0);
        let falling = 0.8 * self.plateau_end / 3.0 / period;
        (period <= LONG_PERIOD / 2.0).then(|| rising.min(0.8).min(falling) * self.plateau)
    }

    pub(crate) fn parameters(&self) -> [(&'static str, f64); 4] {
        [
            ("F_S", self.short_period_factor),
            ("F_1", self.one_second_factor),
            ("S_DS (g)", self.plateau),
            ("S_D1 (g)", self.one_second),
        ]
    }
}
