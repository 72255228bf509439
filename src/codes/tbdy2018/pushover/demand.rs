//! The displacement demand of single-mode pushover (Annex 5B).

use crate::analysis::Curve;
use crate::codes::tbdy2018::spectrum::Spectrum;
use crate::model::GRAVITY;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::f64::consts::TAU;

/// What turns a pushover curve into the modal capacity diagram (5B.3, 5B.4).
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
    /// a_y1, of the elastic-perfectly plastic diagram with the same area, g.
    pub yield_acceleration: f64,
    /// R_y.
    pub strength_ratio: f64,
    /// C_R (5B.17).
    pub displacement_ratio: f64,
    /// d₁,max, m.
    pub displacement: f64,
}

impl ModalSystem {
    /// The slope of the pushover curve that goes with the period, kN/m.
    fn stiffness(&self) -> f64 {
        (TAU / self.period).powi(2) * self.effective_mass / self.participation
    }

    /// Takes the period from the slope with which the push really starts, kN/m.
    pub fn with_stiffness(self, stiffness: f64) -> Self {
        Self { period: self.period * (self.stiffness() / stiffness).sqrt(), ..self }
    }

    /// The base shear at which the elastic-perfectly plastic curve of equal area up to `roof` yields, kN.
    fn yield_shear(&self, curve: &Curve, roof: f64) -> f64 {
        let points = curve.up_to(roof);
        let area: f64 = points.windows(2).map(|pair| (pair[1].0 - pair[0].0) * (pair[0].1 + pair[1].1) / 2.0).sum();
        let end = points[points.len() - 1].0;
        self.stiffness() * (end - (end * end - 2.0 * area / self.stiffness()).max(0.0).sqrt())
    }

    /// Whether the bilinear curve of equal area that ends on the curve at `roof` has a falling second branch.
    pub fn falls_after_yield(&self, curve: &Curve, roof: f64) -> bool {
        curve.is_past_peak(roof) && curve.shear_at(roof) < self.yield_shear(curve, roof)
    }

    /// The demand for a displacement ratio C_R, with the yield point that goes with it.
    pub fn demand_with(&self, spectrum: &Spectrum, curve: &Curve, displacement_ratio: f64) -> Demand {
        let (elastic_acceleration, elastic_displacement) =
            (spectrum.acceleration(self.period), spectrum.displacement(self.period));
        let displacement = displacement_ratio * elastic_displacement;
        let yield_acceleration =
            self.yield_shear(curve, self.participation * displacement) / self.effective_mass / GRAVITY;
        let strength_ratio = elastic_acceleration / yield_acceleration.max(1e-9);
        Demand {
            system: *self,
            elastic_acceleration,
            elastic_displacement,
            yield_acceleration,
            strength_ratio,
            displacement_ratio,
            displacement,
        }
    }

    /// C_R, by repeating (5B.17) until it settles. `curve_to` gives the curve up to at least a roof displacement.
    pub fn displacement_ratio(&self, spectrum: &Spectrum, mut curve_to: impl FnMut(f64) -> Curve) -> f64 {
        let mut ratio = 1.0;
        for round in (0..200).take_while(|_| self.period <= spectrum.plateau_end) {
            let curve = curve_to(self.participation * ratio * spectrum.displacement(self.period));
            let strength_ratio = self.demand_with(spectrum, &curve, ratio).strength_ratio;
            let next = ((1.0 + (strength_ratio - 1.0) * spectrum.plateau_end / self.period) / strength_ratio).max(1.0);
            if (next - ratio).abs() < 1e-7 {
                break;
            }
            // Shorter and shorter moves end the swinging that a steeply hardening curve can cause.
            ratio += (next - ratio) / f64::from(1 + round / 20);
        }
        ratio
    }
}
