//! Single steps of an assessment, for checking a calculation that was made by hand or by another program.

use crate::codes::assessment::{RatioLimits, Zone};
use crate::codes::dbybhy2007::ratios::residual_ratio;
use crate::message::{Result, input};
use crate::model::{GRAVITY, MemberKind};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A mode of a building that sways in one plane. Both lists run from the lowest floor to the roof.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ModeShape {
    /// Each floor's weight, kN.
    #[schemars(length(min = 1, max = 200), inner(range(min = 0, max = 1e8)))]
    pub weights: Vec<f64>,
    /// Each floor's displacement, to any scale.
    pub shape: Vec<f64>,
}

/// What turns a pushover curve into a modal capacity diagram.
#[derive(Clone, Copy, Debug, Serialize, JsonSchema)]
pub struct ModalFactors {
    /// The sum of the weights, kN.
    pub weight: f64,
    /// Γ·Φ at the roof.
    pub participation: f64,
    /// The effective mass, as a share of the whole.
    pub mass_ratio: f64,
    /// The effective mass, t.
    pub effective_mass: f64,
    /// Γ, for the shape as it was given.
    pub gamma: f64,
}

/// The modal factors of a mode shape, as `target` takes them.
pub fn modal_factors(mode: &ModeShape) -> Result<ModalFactors> {
    super::check_options(mode)?;
    if mode.weights.len() != mode.shape.len() {
        return Err(input::lengths_differ("weights", mode.weights.len(), "shape", mode.shape.len())
            .at("options.shape")
            .into());
    }
    let [weight, first, second] = [0, 1, 2].map(|power| {
        mode.weights.iter().zip(&mode.shape).map(|(weight, moved)| weight * moved.powi(power)).sum::<f64>()
    });
    if second <= 0.0 {
        return Err(input::shape_stands_still().at("options.shape").into());
    }
    let gamma = first / second;
    Ok(ModalFactors {
        weight,
        participation: gamma * mode.shape[mode.shape.len() - 1],
        mass_ratio: gamma * first / weight,
        effective_mass: gamma * first / GRAVITY,
        gamma,
    })
}

/// A section in the linear method of DBYBHY 2007. The three moments share one sign convention.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SectionDemand {
    /// What it is the section of.
    pub kind: MemberKind,
    /// Whether its hoops are those that a new design needs.
    pub confined: bool,
    /// M_E, of the unreduced earthquake, kNm.
    pub earthquake: f64,
    /// M_D, of gravity, kNm.
    pub gravity: f64,
    /// M_K, in the sense of the earthquake's moment, kNm.
    pub capacity: f64,
    /// (ρ − ρ′)/ρ_b of a beam, or N_K/(A_c·f_cm) of a column.
    #[schemars(range(min = -5, max = 5))]
    pub index: f64,
    /// V_e/(b_w·d·f_ctm).
    #[schemars(range(min = 0, max = 20))]
    pub shear_ratio: f64,
}

/// A section's damage by its ratio r.
#[derive(Clone, Copy, Debug, Serialize, JsonSchema)]
pub struct RatioDamage {
    /// Null if gravity uses the whole capacity.
    pub r: Option<f64>,
    /// MN, GV and GÇ.
    pub limits: [f64; 3],
    /// The damage zone; `limited` is this code's minimum zone.
    pub zone: Zone,
}

/// r, its interpolated limits and the damage zone, by DBYBHY 2007.
pub fn ratio_damage(section: &SectionDemand) -> Result<RatioDamage> {
    super::check_options(section)?;
    if section.earthquake * section.capacity < 0.0 {
        return Err(input::capacity_in_other_sense().at("options.capacity").into());
    }
    let table = RatioLimits::new(section.kind, section.confined, section.index, section.shear_ratio);
    let r = residual_ratio(section.earthquake, section.gravity, section.capacity);
    Ok(RatioDamage { r, limits: table.limits, zone: table.zone(r) })
}
