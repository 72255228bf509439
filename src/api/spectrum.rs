//! The elastic spectra of a site.

use super::CodeOptions;
use crate::codes::Spectrum;
use crate::message::Result;
use crate::model::{Code, Hazard, Model};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The spectra of a site.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct SiteSpectra {
    /// One for each hazard level that the site gives.
    pub hazards: Vec<SiteSpectrum>,
}

/// The elastic spectra of one hazard level.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct SiteSpectrum {
    /// The earthquake.
    pub hazard: Hazard,
    /// Its site factors and corners.
    pub spectrum: Spectrum,
    /// Ascending, s.
    pub period: Vec<f64>,
    /// Horizontal, at each period, g.
    pub acceleration: Vec<f64>,
    /// Horizontal, at each period, m.
    pub displacement: Vec<f64>,
    /// Vertical, at the periods up to 3 s; empty if the code has none, g.
    pub vertical_acceleration: Vec<f64>,
}

/// A code's spectra for a model's site.
pub fn spectrum(model: &Model, options: &CodeOptions) -> Result<SiteSpectra> {
    model.check_shape()?;
    let (site, code) = (model.site()?, model.code(options.code));
    let rules = code.rules();
    let given = |hazard: &&Hazard| match code {
        Code::Tbdy2018 => site.map_values(**hazard).is_some(),
        _ => **hazard == code.facts().hazards[1] || rules.spectrum(site, **hazard).is_ok(),
    };
    let hazards = code.facts().hazards.iter().filter(given).map(|&hazard| {
        let spectrum = rules.spectrum(site, hazard)?;
        let period = spectrum.periods();
        Ok(SiteSpectrum {
            hazard,
            spectrum,
            acceleration: period.iter().map(|&period| spectrum.acceleration(period)).collect(),
            displacement: period.iter().map(|&period| spectrum.displacement(period)).collect(),
            vertical_acceleration: period.iter().map_while(|&period| spectrum.vertical_acceleration(period)).collect(),
            period,
        })
    });
    Ok(SiteSpectra { hazards: hazards.collect::<Result<_>>()? })
}
