//! What an analysis with reduced forces returns.

use super::{Irregularity, StoreyRegularity};
use crate::analysis::{Direction, FloorMotion};
use crate::codes::{Code, Condition, Method, Spectrum};
use crate::message::Note;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A building under the reduced design earthquake in one direction. Storey values are positive along it.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct LateralResult {
    /// The forces and the checks.
    #[serde(flatten)]
    pub summary: LateralSummary,
    /// The floors' motion, without eccentricity.
    pub floors: Vec<FloorMotion>,
    /// Every member, with the second-order factor applied.
    pub members: Vec<MemberForces>,
}

/// The forces on a building and the checks on it.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct LateralSummary {
    /// The code that was applied.
    pub code: Code,
    /// The method that was used.
    pub method: Method,
    /// The direction of loading.
    pub direction: Direction,
    /// The period that the static base shear follows from, s.
    pub period: f64,
    /// The base shear of this method, kN.
    pub base_shear: f64,
    /// The periods side by side.
    pub periods: Periods,
    /// The building's classes, in a line.
    pub classes: Note,
    /// G + nQ of the floors, kN.
    pub weight: f64,
    /// The design spectrum.
    pub spectrum: ReducedSpectrum,
    /// How the static base shear was found.
    pub static_shear: StaticShear,
    /// The modes of a modal combination.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub modal: Option<ModalShear>,
    /// From the ground up.
    pub storeys: Vec<LateralStorey>,
    /// The check on drift.
    pub drift: DriftSummary,
    /// The check on second-order effects.
    pub second_order: SecondOrder,
    /// A1, B1, B2 and B3, in either direction.
    pub irregularities: Vec<Irregularity>,
    /// The limits of use of the method and of the structural system.
    pub conditions: Vec<Condition>,
    /// Whether all of them are met. If not, the numbers are for information only.
    pub permitted: bool,
    /// What the reader must know before trusting the result.
    pub notes: Vec<Note>,
    /// What was assumed where the code is silent.
    pub choices: Vec<Note>,
}

/// A design spectrum and its reduction.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ReducedSpectrum {
    /// The elastic spectrum, without I.
    pub elastic: Spectrum,
    /// The factor on it: I in DBYBHY 2007, and otherwise 1.
    pub factor: f64,
    /// Ra at a period of zero, and from `corner` on.
    pub reductions: [f64; 2],
    /// The period from which Ra is constant, s.
    pub corner: f64,
}

impl ReducedSpectrum {
    /// Ra.
    pub fn reduction(&self, period: f64) -> f64 {
        let [start, end] = self.reductions;
        start + (end - start) * (period / self.corner).min(1.0)
    }

    /// The spectrum with its factor and before the reduction, g.
    pub fn unreduced(&self, period: f64) -> f64 {
        self.factor * self.elastic.acceleration(period)
    }

    /// The reduced spectrum, g.
    pub fn acceleration(&self, period: f64) -> f64 {
        self.unreduced(period) / self.reduction(period)
    }
}

/// A building's period in one direction, by each way of finding it, s.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Periods {
    /// By Rayleigh's formula.
    pub rayleigh: f64,
    /// Of the mode with the most mass in the direction.
    pub modal: f64,
    /// By the code's formula in the height, if it has one.
    pub empirical: Option<f64>,
    /// The longest that the code allows, if it sets a limit.
    pub cap: Option<f64>,
    /// The one that is used.
    pub used: f64,
    /// Which that is, and why.
    pub note: Note,
}

/// The base shear of the equivalent lateral forces.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct StaticShear {
    /// The behaviour factor, after every reduction.
    #[serde(rename = "R")]
    pub behaviour: f64,
    /// The overstrength factor, if the code has one.
    #[serde(rename = "D")]
    pub overstrength: Option<f64>,
    /// The importance factor.
    #[serde(rename = "I")]
    pub importance: f64,
    /// The factor that the elastic forces are divided by.
    #[serde(rename = "Ra")]
    pub reduction: f64,
    /// The elastic spectrum at the period; in DBYBHY 2007 with I in it, g.
    pub acceleration: f64,
    /// The base shear from the spectrum, kN.
    pub spectral: f64,
    /// The least that the code allows, kN.
    pub minimum: f64,
    /// ΔF_N, the extra force on the roof, kN.
    pub top_force: f64,
}

/// The base shear of a modal combination.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ModalShear {
    /// Those that were combined, longest first.
    pub modes: Vec<ModeShear>,
    /// By CQC, before scaling, kN.
    pub combined: f64,
    /// The factor on all results that raises it to its share of the static base shear.
    pub scale: f64,
    /// The same in words.
    pub note: Note,
}

/// One mode's part in a modal combination.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ModeShear {
    /// The period, s.
    pub period: f64,
    /// Its effective mass along the earthquake, as a share of the whole.
    pub mass_ratio: f64,
    /// The reduced spectrum, g.
    pub acceleration: f64,
    /// Its own base shear, kN.
    pub base_shear: f64,
}

/// A storey and the floor on top of it.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct LateralStorey {
    /// From 1.
    pub storey: usize,
    /// The floor's height above the base, m.
    pub elevation: f64,
    /// The floor's G + nQ, kN.
    pub weight: f64,
    /// The force on it; on the roof with ΔF_N. In a modal combination these do not add up to the shear, kN.
    pub force: f64,
    /// The storey's shear, kN.
    pub shear: f64,
    /// The overturning moment at its foot, kNm.
    pub overturning: f64,
    /// D_bi, the factor on the accidental eccentricity.
    pub amplification: f64,
    /// That eccentricity with the factor, m.
    pub eccentricity: f64,
    /// Δ: the largest drift of a column or wall in the drifts' load case, with the eccentricity, m.
    pub drift: f64,
    /// δ/h: the effective drift ratio, without λ.
    pub drift_ratio: f64,
    /// θ, the second-order index.
    pub stability: f64,
    /// How regular it is.
    #[serde(flatten)]
    pub regularity: StoreyRegularity,
}

/// The check on drift.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct DriftSummary {
    /// The base shear of the drifts' load case, kN.
    pub base_shear: f64,
    /// λ, which is 1 in DBYBHY 2007; null if the site lacks DD-3.
    pub lambda: Option<f64>,
    /// The largest λ·δ/h; null without λ.
    pub ratio: Option<f64>,
    /// Its limit, with κ.
    pub limit: f64,
    /// Whether it is within that; null without λ, or if the method is not permitted.
    pub met: Option<bool>,
    /// The same in words.
    pub note: Note,
}

/// The check on second-order effects.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct SecondOrder {
    /// The largest θ.
    pub index: f64,
    /// Its limit.
    pub limit: f64,
    /// β_II, the factor on the members' forces.
    pub factor: f64,
    /// Whether the index is within the limit; null if the method is not permitted.
    pub met: Option<bool>,
    /// The same in words.
    pub note: Note,
}

/// A member's forces from the earthquake alone.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct MemberForces {
    /// Its name.
    pub member: String,
    /// In this direction, without eccentricity. Modal ones have their signs in the dominant mode.
    #[serde(flatten)]
    pub forces: Forces,
    /// The largest size of each over both directions with 30 % of the other, and all accidental eccentricities.
    pub envelope: Forces,
}

/// The forces at a member's faces.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Forces {
    /// Compression positive, kN.
    pub axial: f64,
    /// Along the depth and along the width, kN.
    pub shears: [f64; 2],
    /// At i and j, for bending along the depth; sagging positive, kNm.
    pub moments_major: [f64; 2],
    /// The same for bending along the width, kNm.
    pub moments_minor: [f64; 2],
}
