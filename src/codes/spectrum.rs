//! The elastic spectrum of any code.

use super::{dbybhy2007::spectrum::DbybhySpectrum, fema356::spectrum::FemaSpectrum, tbdy2018::spectrum::TbdySpectrum};
use crate::model::GRAVITY;
use crate::order::SortByNumber;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::f64::consts::TAU;

/// The elastic spectrum of one earthquake at one site.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(untagged)]
#[allow(missing_docs, reason = "the names say it all")]
pub enum Spectrum {
    Tbdy2018(TbdySpectrum),
    Dbybhy2007(DbybhySpectrum),
    Fema356(FemaSpectrum),
}

impl Spectrum {
    /// Sae, g.
    pub fn acceleration(&self, period: f64) -> f64 {
        match self {
            Self::Tbdy2018(spectrum) => spectrum.acceleration(period),
            Self::Dbybhy2007(spectrum) => spectrum.acceleration(period),
            Self::Fema356(spectrum) => spectrum.acceleration(period),
        }
    }

    /// Sde, m.
    pub fn displacement(&self, period: f64) -> f64 {
        (period / TAU).powi(2) * GRAVITY * self.acceleration(period)
    }

    /// The vertical spectrum where the code defines one, g.
    pub fn vertical_acceleration(&self, period: f64) -> Option<f64> {
        match self {
            Self::Tbdy2018(spectrum) => spectrum.vertical_acceleration(period),
            Self::Dbybhy2007(_) => None,
            Self::Fema356(spectrum) => (period <= 3.0).then(|| spectrum.acceleration(period) * 2.0 / 3.0),
        }
    }

    /// T_A and T_B, between which the plateau lies, s.
    pub fn corners(&self) -> [f64; 2] {
        match self {
            Self::Tbdy2018(spectrum) => [spectrum.plateau_start, spectrum.plateau_end],
            Self::Dbybhy2007(spectrum) => [spectrum.plateau_start, spectrum.plateau_end],
            Self::Fema356(spectrum) => spectrum.corners(),
        }
    }

    /// The acceleration of the plateau, g.
    pub fn plateau(&self) -> f64 {
        self.acceleration(self.corners()[1])
    }

    /// The numbers that define it, each with its symbol.
    pub fn parameters(&self) -> Vec<(&'static str, f64)> {
        let own = match self {
            Self::Tbdy2018(spectrum) => spectrum.parameters().to_vec(),
            Self::Dbybhy2007(spectrum) => spectrum.parameters().to_vec(),
            Self::Fema356(own) => vec![
                ("S_XS", own.short_period),
                ("S_X1", own.one_second),
                ("B_S", own.short_damping),
                ("B_1", own.long_damping),
            ],
        };
        own.into_iter().chain(["T_A (s)", "T_B (s)"].into_iter().zip(self.corners())).collect()
    }

    /// Periods to draw it at, with its corners and those of a vertical spectrum among them, s.
    pub fn periods(&self) -> Vec<f64> {
        let mut periods: Vec<f64> = (0..=80).map(|step| 8.0 * (f64::from(step) / 80.0).powi(2)).collect();
        periods.extend(self.corners().into_iter().flat_map(|corner| [corner, corner / 3.0]).chain([3.0, 6.0]));
        periods.sort_by_number(|period| *period);
        periods.dedup();
        periods
    }
}
