//! The earthquake of a `target`: a spectrum in the terms of any code, and what a method asks besides.

use crate::codes::dbybhy2007::spectrum::DbybhySpectrum;
use crate::codes::fema356::linearisation::{Behaviour, SoilProfile};
use crate::codes::fema356::spectrum::FemaSpectrum;
use crate::codes::tbdy2018::spectrum::TbdySpectrum;
use crate::codes::{Code, Spectrum};
use crate::message::{Result, input};
use crate::model::{Hazard, MapValues, SiteClass, Soil, ZonedSite, ZonedSoil, shape};
use schemars::JsonSchema;
use serde::{Deserialize, de::DeserializeOwned};
use serde_json::{Map, Value};

const PATH: &str = "options.hazard";

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Ordinates {
    /// At the plateau, g.
    #[serde(rename = "SDS")]
    #[schemars(range(min = 0.001, max = 10))]
    plateau: f64,
    /// At one second, g.
    #[serde(rename = "SD1")]
    #[schemars(range(min = 0.001, max = 10))]
    one_second: f64,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Zoned {
    #[schemars(range(min = 1, max = 4))]
    zone: usize,
    soil: ZonedSoil,
    level: Option<Hazard>,
}

/// The ordinates of FEMA 356.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Fema {
    /// At the plateau, g.
    #[serde(rename = "SXS")]
    #[schemars(range(min = 0.001, max = 10))]
    plateau: f64,
    /// At one second, g.
    #[serde(rename = "SX1")]
    #[schemars(range(min = 0.001, max = 10))]
    one_second: f64,
    /// A share of the critical damping.
    #[serde(default)]
    #[schemars(range(min = 0.01, max = 0.5))]
    damping: Option<f64>,
}

/// The coefficients of ATC-40.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Atc {
    /// At a period of zero, g.
    #[serde(rename = "CA")]
    #[schemars(range(min = 0.001, max = 5))]
    ground: f64,
    /// At one second, g.
    #[serde(rename = "CV")]
    #[schemars(range(min = 0.001, max = 10))]
    one_second: f64,
}

/// What those follow from.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct AtcZone {
    /// The zone factor.
    #[serde(rename = "Z")]
    #[schemars(range(min = 0.05, max = 0.6))]
    zone: f64,
    /// The soil.
    soil: SoilProfile,
    /// 0.5, 1, 1.25 or 1.5.
    #[serde(rename = "E", default)]
    #[schemars(range(min = 0.1, max = 2))]
    level: Option<f64>,
    /// The near-source factor on C_A.
    #[serde(rename = "NA", default)]
    #[schemars(range(min = 1, max = 2))]
    near_short: Option<f64>,
    /// That on C_V.
    #[serde(rename = "NV", default)]
    #[schemars(range(min = 1, max = 2.5))]
    near_long: Option<f64>,
}

/// What some methods ask besides the spectrum.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Settings {
    /// For ATC-40.
    #[serde(default)]
    pub behaviour: Option<Behaviour>,
    /// For FEMA 356.
    #[serde(rename = "C2", default)]
    #[schemars(range(min = 1, max = 2))]
    pub pinching: Option<f64>,
    /// For both coefficient methods.
    #[serde(rename = "Cm", default)]
    #[schemars(range(min = 0.5, max = 1))]
    pub mass_factor: Option<f64>,
    /// For that of FEMA 440.
    #[serde(default)]
    pub site_class: Option<SiteClass>,
}

fn read<T: DeserializeOwned + JsonSchema>(value: impl Into<Value>, path: &str) -> Result<T> {
    shape::read(value.into(), path)
}

/// The spectrum is told by its keys. `usual` is the key that is asked for if there is none of them.
pub(super) fn parse(given: &Map<String, Value>, usual: &str) -> Result<(Spectrum, Settings)> {
    let (mut hazard, keys) = (given.clone(), ["behaviour", "C2", "Cm", "site_class"]);
    let settings: Map<_, _> = keys.into_iter().filter_map(|key| Some((key.into(), hazard.remove(key)?))).collect();
    let key = ["SDS", "Ss", "zone", "SXS", "CA", "Z"].into_iter().find(|key| hazard.contains_key(*key));
    let of_atc =
        |[ground, one_second]: [f64; 2]| Spectrum::Fema356(FemaSpectrum::new([2.5 * ground, one_second], 0.05));
    let spectrum = match key.unwrap_or(usual) {
        "zone" => {
            let Zoned { zone, soil, level } = read(hazard, PATH)?;
            let level = level.unwrap_or(Hazard::TenInFifty);
            Code::Dbybhy2007.check_hazard(level, "options.hazard.level")?;
            Spectrum::Dbybhy2007(DbybhySpectrum::new(ZonedSite { zone, soil }, level))
        }
        "Ss" => {
            let soil = hazard.remove("soil").ok_or_else(|| input::missing_key("soil").at("options.hazard.soil"))?;
            let (soil, map): (Soil, MapValues) = (read(soil, "options.hazard.soil")?, read(hazard, PATH)?);
            Spectrum::Tbdy2018(
                TbdySpectrum::new(soil, map).ok_or_else(|| input::site_specific_soil().at("options.hazard.soil"))?,
            )
        }
        "SXS" => read(hazard, PATH).map(|own: Fema| {
            Spectrum::Fema356(FemaSpectrum::new([own.plateau, own.one_second], own.damping.unwrap_or(0.05)))
        })?,
        "CA" => read(hazard, PATH).map(|own: Atc| of_atc([own.ground, own.one_second]))?,
        "Z" => {
            let AtcZone { zone, soil, level, near_short, near_long } = read(hazard, PATH)?;
            of_atc(
                soil.coefficients(
                    [near_short, near_long].map(|near| zone * level.unwrap_or(1.0) * near.unwrap_or(1.0)),
                ),
            )
        }
        _ => read(hazard, PATH)
            .map(|own: Ordinates| Spectrum::Tbdy2018(TbdySpectrum::of_ordinates(own.plateau, own.one_second)))?,
    };
    Ok((spectrum, read(settings, PATH)?))
}
