//! The displacement demand of single-mode pushover (TBDY 2018 Annex 5B, DBYBHY 2007 Annex 7C).

use crate::analysis::Curve;
use crate::codes::Spectrum;
use crate::codes::fema356::coefficients::{CoefficientRule, Coefficients};
use crate::model::GRAVITY;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::f64::consts::TAU;

/// How a capacity diagram is made bilinear, with its initial slope and its area up to the demand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fit {
    /// The second branch is level.
    Level,
    /// The second branch ends on the diagram.
    Sloping,
}

/// What turns a pushover curve into the modal capacity diagram.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ModalSystem {
    /// T₁, of the first step of the push, s.
    pub period: f64,
    /// Γ₁·Φ at the roof: roof displacement over modal displacement.
    pub participation: f64,
    /// m_tx1: base shear over modal acceleration, t.
    pub effective_mass: f64,
}

/// The demand of one earthquake in one direction.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Demand {
    /// The equivalent system.
    #[serde(flatten)]
    pub system: ModalSystem,
    /// Sae(T₁), g.
    pub elastic_acceleration: f64,
    /// Sde(T₁), m.
    pub elastic_displacement: f64,
    /// a_y1, of the bilinear diagram with the same area, g.
    pub yield_acceleration: f64,
    /// Where the second branch of that diagram ends, g.
    pub end_acceleration: f64,
    /// R_y.
    pub strength_ratio: f64,
    /// C_R.
    pub displacement_ratio: f64,
    /// d₁,max, m.
    pub displacement: f64,
    /// By a coefficient method: its factors. The period is then T_e, R_y is R, and C_R is C₁·C₂·C₃.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub coefficients: Option<Coefficients>,
}

/// How a demand is found.
#[derive(Clone, Copy, Debug)]
pub enum DemandRule {
    /// By C_R, as in the Turkish codes.
    Ratio(Fit),
    /// By a coefficient method.
    Coefficients(CoefficientRule),
}

impl Demand {
    /// At the roof, m.
    pub fn roof(&self) -> f64 {
        self.system.participation * self.displacement
    }
}

impl ModalSystem {
    /// The pushover curve that a constant pattern would have with a modal capacity diagram (m, m/s²).
    pub fn curve_of(&self, diagram: &Curve) -> Curve {
        let times = |values: &[f64], factor: f64| values.iter().map(|value| value * factor).collect();
        Curve { roof: times(&diagram.roof, self.participation), shear: times(&diagram.shear, self.effective_mass) }
    }

    /// The slope of the pushover curve that goes with the period, kN/m.
    fn stiffness(&self) -> f64 {
        (TAU / self.period).powi(2) * self.effective_mass / self.participation
    }

    /// Takes the period from the slope with which the push really starts, kN/m.
    pub fn with_stiffness(self, stiffness: f64) -> Self {
        Self { period: self.period * (self.stiffness() / stiffness).sqrt(), ..self }
    }

    /// The base shears at which the bilinear curve of equal area up to `roof` yields and ends, kN.
    fn bilinear(&self, fit: Fit, curve: &Curve, roof: f64) -> [f64; 2] {
        let part = curve.cut_at(roof);
        let (area, end, shear) = (part.area(), part.end(), part.shear_at(roof));
        // A first branch steeper than the curve ever is would have even a straight curve yield at once.
        let slope = self.stiffness().min(curve.steepest_secant(roof)).max(1e-9);
        match fit {
            Fit::Level => [slope * (end - (end * end - 2.0 * area / slope).max(0.0).sqrt()); 2],
            Fit::Sloping if slope * end - shear <= 1e-6 * shear => [shear; 2],
            Fit::Sloping => [slope * ((2.0 * area - shear * end) / (slope * end - shear)).clamp(0.0, end), shear],
        }
    }

    /// Whether the bilinear curve of equal area that ends on the curve at `roof` has a falling second branch.
    pub fn falls_after_yield(&self, curve: &Curve, roof: f64) -> bool {
        curve.is_past_peak(roof) && curve.shear_at(roof) < self.bilinear(Fit::Level, curve, roof)[0]
    }

    /// The demand for a displacement ratio C_R, with the yield point that goes with it.
    pub fn demand_with(&self, spectrum: &Spectrum, fit: Fit, curve: &Curve, displacement_ratio: f64) -> Demand {
        let (elastic_acceleration, elastic_displacement) =
            (spectrum.acceleration(self.period), spectrum.displacement(self.period));
        let displacement = displacement_ratio * elastic_displacement;
        let [yield_acceleration, end_acceleration] = self
            .bilinear(fit, curve, self.participation * displacement)
            .map(|shear| shear / self.effective_mass / GRAVITY);
        let strength_ratio = elastic_acceleration / yield_acceleration.max(1e-9);
        Demand {
            system: *self,
            elastic_acceleration,
            elastic_displacement,
            yield_acceleration,
            end_acceleration,
            strength_ratio,
            displacement_ratio,
            displacement,
            coefficients: None,
        }
    }

    /// C_R, by repeating its formula until it settles. `curve_to` gives the curve up to at least a roof displacement.
    pub fn displacement_ratio(&self, spectrum: &Spectrum, fit: Fit, curve_to: &mut dyn FnMut(f64) -> Curve) -> f64 {
        let (mut ratio, plateau_end) = (1.0, spectrum.corners()[1]);
        for round in (0..200).take_while(|_| self.period <= plateau_end) {
            let curve = curve_to(self.participation * ratio * spectrum.displacement(self.period));
            let strength_ratio = self.demand_with(spectrum, fit, &curve, ratio).strength_ratio;
            let next = ((1.0 + (strength_ratio - 1.0) * plateau_end / self.period) / strength_ratio).max(1.0);
            if (next - ratio).abs() < 1e-7 {
                break;
            }
            // Shorter and shorter moves end the swinging that a steeply hardening curve can cause.
            ratio += (next - ratio) / f64::from(1 + round / 20);
        }
        ratio
    }
}
