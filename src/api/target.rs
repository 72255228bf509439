//! The displacement demand on a capacity curve that comes from anywhere.

use super::target_hazard;
use crate::analysis::Curve;
use crate::codes::fema356::coefficients::{CoefficientRule, Edition, largest_strength_ratio};
use crate::codes::fema356::linearisation::{Linearisation, Trial};
use crate::codes::pushover::{Demand, ModalSystem};
use crate::codes::{Code, Spectrum};
use crate::message::{Note, Result, assessment as say, fema, input};
use crate::model::{GRAVITY, MM};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

/// A capacity curve and an earthquake.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct TargetOptions {
    /// Whose rule finds the demand.
    pub method: DemandMethod,
    /// A spectrum for any method: `{SDS, SD1}`, `{soil, Ss, S1}`, `{zone, soil, level}`, `{SXS, SX1, damping}`, `{CA, CV}`
    /// or `{Z, soil, E, NA, NV}`. Beside it, as the method needs them: `behaviour`, `C2`, `Cm` and `site_class`.
    pub hazard: Map<String, Value>,
    /// The building.
    pub capacity: Capacity,
}

/// A rule for the displacement demand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum DemandMethod {
    /// Annex 5B of TBDY 2018.
    Tbdy2018,
    /// Annex 7C of DBYBHY 2007.
    Dbybhy2007,
    /// The coefficient method of FEMA 356.
    Fema356,
    /// The capacity spectrum method of ATC-40.
    Atc40,
    /// The coefficient method of FEMA 440.
    Fema440Coefficients,
    /// The equivalent linearisation of FEMA 440.
    Fema440Linearisation,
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
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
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
    /// By equivalent linearisation: the trials of the hand procedure, and last the exact point.
    pub trials: Vec<Trial>,
    /// What the reader must know before trusting the result.
    pub notes: Vec<Note>,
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

impl DemandMethod {
    /// The Turkish ones first.
    pub const ALL: [Self; 6] = [
        Self::Tbdy2018,
        Self::Dbybhy2007,
        Self::Fema356,
        Self::Atc40,
        Self::Fema440Coefficients,
        Self::Fema440Linearisation,
    ];
}

/// The demand that a performance point stands for.
fn at_point(system: ModalSystem, spectrum: &Spectrum, point: Trial) -> Demand {
    let (elastic_acceleration, elastic_displacement) =
        (spectrum.acceleration(system.period), spectrum.displacement(system.period));
    Demand {
        system,
        elastic_acceleration,
        elastic_displacement,
        yield_acceleration: point.corner[1],
        end_acceleration: point.point[1],
        strength_ratio: elastic_acceleration / point.corner[1],
        displacement_ratio: point.point[0] / elastic_displacement,
        displacement: point.point[0],
        coefficients: None,
    }
}

/// The roof displacement that an earthquake asks of a building with a given capacity curve.
pub fn target(options @ TargetOptions { method, capacity, .. }: &TargetOptions) -> Result<TargetResult> {
    super::check_options(options)?;
    let (spectrum, settings) =
        target_hazard::parse(&options.hazard, ["SDS", "zone", "SXS", "CA", "SXS", "SXS"][*method as usize])?;
    let ((curve, system), mut trials, mut notes) = (capacity.checked("options.capacity")?, Vec::new(), Vec::new());
    let code = [Code::Tbdy2018, Code::Dbybhy2007].get(*method as usize).copied();
    let by_coefficients = |edition| {
        let rule =
            CoefficientRule { weight: capacity.weight, mass_factor: settings.mass_factor.unwrap_or(1.0), edition };
        rule.demand(system, &spectrum, &mut |_| curve.clone())
    };
    let demand = match (method, code.map(|code| code.facts().fit)) {
        (_, Some(fit)) => system.demand_with(
            &spectrum,
            fit,
            &curve,
            system.displacement_ratio(&spectrum, fit, &mut |_| curve.clone()),
        ),
        (DemandMethod::Fema356, _) => by_coefficients(Edition::Fema356(settings.pinching.unwrap_or(1.0))),
        (DemandMethod::Fema440Coefficients, _) => {
            by_coefficients(Edition::Fema440(settings.site_class.map_or(3, |class| class as usize)))
        }
        _ => {
            let behaviour = (*method == DemandMethod::Atc40).then(|| settings.behaviour.unwrap_or_default());
            let (tried, exact) = Linearisation::new(&curve, system, &spectrum, behaviour).solve();
            let point =
                exact.ok_or_else(|| fema::no_performance_point(curve.end() / MM).at("options.capacity.curve"))?;
            trials = [tried, vec![point]].concat();
            at_point(system, &spectrum, point)
        }
    };
    let (roof, end) = (demand.roof(), curve.end());
    let (reached, falls) = (end >= roof * (1.0 - 1e-9), curve.is_past_peak(roof));
    let left = curve.shear_at(roof) / demand.coefficients.map_or(curve.cut_at(roof).peak(), |fit| fit.yield_shear);
    let largest = largest_strength_ratio(&curve, &demand).filter(|_| *method == DemandMethod::Fema440Coefficients);
    notes.extend((!reached).then(|| say::curve_ends_short(end / MM, roof / MM).at("options.capacity.curve")));
    notes.extend((code.is_none() && left < 0.8).then(|| fema::rule_strength_left(100.0 * left)));
    notes.extend(
        largest
            .filter(|largest| demand.strength_ratio > *largest)
            .map(|largest| fema::beyond_largest_ratio(demand.strength_ratio, largest)),
    );
    let valid = notes.is_empty() && !(falls && code.is_some_and(|code| code.facts().rejects_falling_curve));
    notes.extend(code.filter(|_| falls).map(|code| {
        let falling =
            if code.facts().rejects_falling_curve { say::given_curve_falls } else { say::given_curve_falls_accepted };
        code.cite(falling(), code.facts().clauses.falling_curve)
    }));
    let from_slope = system.with_stiffness(curve.steepest_secant(end)).period;
    let differs = (from_slope / system.period - 1.0).abs() > 0.1;
    notes.extend(
        differs.then(|| say::slope_differs_from_period(from_slope, system.period).at("options.capacity.period")),
    );
    Ok(TargetResult { roof, shear: reached.then(|| curve.shear_at(roof)), demand, spectrum, valid, trials, notes })
}

/// One capacity curve and one earthquake, for every method.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct TargetsOptions {
    /// As for `target`.
    pub hazard: Map<String, Value>,
    /// The building.
    pub capacity: Capacity,
}

/// Every method's demand on one curve.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct TargetComparison {
    /// The building, with its curve from zero.
    pub capacity: Capacity,
    /// The earthquake.
    pub spectrum: Spectrum,
    /// One for each method.
    pub runs: Vec<TargetRun>,
}

/// One method's part in that.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct TargetRun {
    /// The method.
    pub method: DemandMethod,
    /// Null if it finds no demand.
    pub result: Option<TargetResult>,
    /// Why it does not.
    pub error: Option<Note>,
}

/// The demands of all methods on one curve and one spectrum.
pub fn compare_targets(options @ TargetsOptions { hazard, capacity }: &TargetsOptions) -> Result<TargetComparison> {
    super::check_options(options)?;
    let ((spectrum, _), (curve, _)) = (target_hazard::parse(hazard, "SDS")?, capacity.checked("options.capacity")?);
    let runs = DemandMethod::ALL.map(|method| {
        let outcome = target(&TargetOptions { method, hazard: hazard.clone(), capacity: capacity.clone() });
        TargetRun { method, error: outcome.as_ref().err().map(|error| Note::clone(error)), result: outcome.ok() }
    });
    Ok(TargetComparison { capacity: Capacity { curve, ..capacity.clone() }, spectrum, runs: runs.into() })
}
