//! The elastic spectra of a site.

use crate::codes::tbdy2018::spectrum::Spectrum;
use crate::message::{Result, input};
use crate::model::{Hazard, Model};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The spectra of a site.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct SiteSpectra {
    /// One for each hazard level that the site gives.
    pub hazards: Vec<SiteSpectrum>,
}

/// The elastic spectra of one hazard level, for 5 % damping.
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
    /// Vertical, at the periods up to 3 s, g.
    pub vertical_acceleration: Vec<f64>,
}

/// The spectra of TBDY 2018 for a model's site.
pub fn spectrum(model: &Model) -> Result<SiteSpectra> {
    model.check_shape()?;
    let site = model.site.as_ref().ok_or_else(|| input::missing_site().at("site"))?;
    let hazards = Hazard::ALL.into_iter().filter(|&hazard| site.map_values(hazard).is_some()).map(|hazard| {
        let spectrum = Spectrum::at_site(site, hazard)?;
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
