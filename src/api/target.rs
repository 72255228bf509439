//! The displacement demand on a capacity curve that comes from anywhere.

use crate::analysis::Curve;
use crate::codes::dbybhy2007::spectrum::DbybhySpectrum;
use crate::codes::pushover::{Demand, ModalSystem};
use crate::codes::tbdy2018::spectrum::TbdySpectrum;
use crate::codes::{Code, Spectrum};
use crate::message::{Note, Result, assessment as say, input};
use crate::model::{GRAVITY, Hazard, MM, MapValues, Soil, ZonedSite, ZonedSoil, shape};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::{Map, Value};

/// A capacity curve and an earthquake.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct TargetOptions {
    /// Whose rule finds the demand.
    pub method: DemandMethod,
    /// For `tbdy2018`, `{SDS, SD1}` or `{soil, Ss, S1}`. For `dbybhy2007`, `{zone, soil}` and optionally `level`.
    pub hazard: Map<String, Value>,
    /// The building.
    pub capacity: Capacity,
}

/// A rule for the displacement demand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum DemandMethod {
    /// Annex 5B of TBDY 2018.
    Tbdy2018,
    /// Annex 7C of DBYBHY 2007.
    Dbybhy2007,
}

/// A building as a pushover curve and its first mode.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Capacity {
    /// The curve. A first point at zero may be left out.
    pub curve: Curve,
    /// The period of the first mode, s.
    #[schemars(range(min = 0.01, max = 20))]
    pub period: f64,
    /// The building's weight, kN.
    #[schemars(range(min = 0.001, max = 1e8))]
    pub weight: f64,
    /// Γ·Φ at the roof.
    #[schemars(range(min = 0.05, max = 10))]
    pub participation: f64,
    /// The mode's effective mass, as a share of the whole.
    #[schemars(range(min = 0.01, max = 1))]
    pub mass_ratio: f64,
}

/// The demand on a capacity curve.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct TargetResult {
    /// The demand at the roof, m.
    pub roof: f64,
    /// The base shear there; null if the curve ends sooner, kN.
    pub shear: Option<f64>,
    /// How it was found.
    pub demand: Demand,
    /// The spectrum that was applied.
    pub spectrum: Spectrum,
    /// Whether the curve reaches the demand, and the rule holds for it. If not, `notes` says why.
    pub valid: bool,
    /// What the reader must know before trusting the result.
    pub notes: Vec<Note>,
}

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

fn read<T: DeserializeOwned + JsonSchema>(value: impl Into<Value>, path: &str) -> Result<T> {
    shape::read(value.into(), path)
}

impl TargetOptions {
    fn spectrum(&self) -> Result<(Code, Spectrum)> {
        let (mut hazard, path) = (self.hazard.clone(), "options.hazard");
        if self.method == DemandMethod::Dbybhy2007 {
            let Zoned { zone, soil, level } = read(hazard, path)?;
            let level = level.unwrap_or(Hazard::TenInFifty);
            Code::Dbybhy2007.check_hazard(level, "options.hazard.level")?;
            return Ok((Code::Dbybhy2007, Spectrum::Dbybhy2007(DbybhySpectrum::new(ZonedSite { zone, soil }, level))));
        }
        let spectrum = if let Some(soil) = hazard.remove("soil") {
            let (soil, map): (Soil, MapValues) = (read(soil, "options.hazard.soil")?, read(hazard, path)?);
            TbdySpectrum::new(soil, map).ok_or_else(|| input::site_specific_soil().at("options.hazard.soil"))?
        } else {
            let Ordinates { plateau, one_second } = read(hazard, path)?;
            TbdySpectrum::of_ordinates(plateau, one_second)
        };
        Ok((Code::Tbdy2018, Spectrum::Tbdy2018(spectrum)))
    }
}

impl Capacity {
    /// The curve from zero, and the equivalent system.
    pub(super) fn checked(&self, path: &str) -> Result<(Curve, ModalSystem)> {
        let (mut curve, path) = (self.curve.clone(), format!("{path}.curve"));
        if curve.roof.len() != curve.shear.len() || curve.roof.iter().all(|&roof| roof == 0.0) {
            return Err(input::lengths_differ("roof", curve.roof.len(), "shear", curve.shear.len()).at(path).into());
        }
        if curve.roof[0] > 0.0 {
            curve.roof.insert(0, 0.0);
            curve.shear.insert(0, 0.0);
        }
        let starts = curve.roof[0] == 0.0 && curve.shear[0] == 0.0 && curve.roof[1] > 0.0 && curve.shear[1] > 0.0;
        let wrong = (1..curve.roof.len()).find(|&at| curve.roof[at] < curve.roof[at - 1] || curve.shear[at] < 0.0);
        if let Some(point) = if starts { wrong } else { Some(0) } {
            let given = point.saturating_sub(curve.roof.len() - self.curve.roof.len());
            return Err(input::curve_not_ascending().at(format!("{path}.roof[{given}]")).into());
        }
        let effective_mass = self.mass_ratio * self.weight / GRAVITY;
        Ok((curve, ModalSystem { period: self.period, participation: self.participation, effective_mass }))
    }
}

/// The roof displacement that an earthquake asks of a building with a given capacity curve.
pub fn target(options: &TargetOptions) -> Result<TargetResult> {
    super::check_options(options)?;
    let ((code, spectrum), (curve, system)) = (options.spectrum()?, options.capacity.checked("options.capacity")?);
    let facts = code.facts();
    let ratio = system.displacement_ratio(&spectrum, facts.fit, &mut |_| curve.clone());
    let demand = system.demand_with(&spectrum, facts.fit, &curve, ratio);
    let (roof, end) = (system.participation * demand.displacement, curve.roof[curve.roof.len() - 1]);
    let (reached, falls) = (end >= roof * (1.0 - 1e-9), curve.is_past_peak(roof));
    let from_slope = system.with_stiffness(curve.steepest_secant(end)).period;
    let falling = if facts.rejects_falling_curve { say::given_curve_falls } else { say::given_curve_falls_accepted };
    let notes = [
        (!reached).then(|| say::curve_ends_short(end / MM, roof / MM).at("options.capacity.curve")),
        falls.then(|| code.cite(falling(), facts.clauses.falling_curve)),
        ((from_slope / system.period - 1.0).abs() > 0.1)
            .then(|| say::slope_differs_from_period(from_slope, system.period).at("options.capacity.period")),
    ];
    Ok(TargetResult {
        roof,
        shear: reached.then(|| curve.shear_at(roof)),
        demand,
        spectrum,
        valid: reached && !(falls && facts.rejects_falling_curve),
        notes: notes.into_iter().flatten().collect(),
    })
}
