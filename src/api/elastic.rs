//! Elastic gravity and modal analysis.

use super::CodeOptions;
use crate::analysis::{FloorMotion, Loaded, elastic_gravity};
use crate::codes::{Purpose, Structure};
use crate::message::{Note, Result};
use crate::model::{FloorMass, Model};
use schemars::JsonSchema;
use serde::Serialize;

/// The elastic forces under G + nQ.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct GravityResult {
    /// Every member.
    pub members: Vec<AxialForce>,
    /// What looks implausible in the model, and whether the frame yields or fails under these forces.
    pub notes: Vec<Note>,
}

/// A member's forces under gravity.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct AxialForce {
    /// Its name.
    pub member: String,
    /// At mid-length, compression positive; zero in beams, which lie in a rigid floor, kN.
    pub axial: f64,
    /// At the faces of ends i and j, for bending along the depth; sagging positive, kNm.
    pub moments_major: [f64; 2],
    /// The same for bending along the width, kNm.
    pub moments_minor: [f64; 2],
}

/// The elastic modes, without P-Δ.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct ModalResult {
    /// G + nQ of the floors, kN.
    pub weight: f64,
    /// Each floor's mass, from the lowest.
    pub masses: Vec<FloorMass>,
    /// Longest first.
    pub modes: Vec<ModeResult>,
    /// What looks implausible in the model.
    pub notes: Vec<Note>,
}

/// A natural mode.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct ModeResult {
    /// The period, s.
    pub period: f64,
    /// Its effective mass as a share of the whole.
    pub mass_ratio: MassRatio,
    /// Its shape, scaled to a modal mass of 1 t.
    pub floors: Vec<FloorMotion>,
}

/// A share of the building's mass in each direction.
#[derive(Clone, Copy, Debug, Serialize, JsonSchema)]
pub struct MassRatio {
    /// Along x.
    pub x: f64,
    /// Along y.
    pub y: f64,
}

/// First-order elastic analysis under G + nQ.
pub fn gravity(model: &Model, options: &CodeOptions) -> Result<GravityResult> {
    let structure = Structure::new(model, model.code(options.code))?;
    let frame = structure.frame(1.0)?;
    let forces = elastic_gravity(&frame)?;
    // The elastic forces help to find why a frame cannot stand, so they are still given, with that note.
    let beyond_elastic = Loaded::new(&frame, model.modelling.p_delta)
        .map_or_else(|error| Some(Note::clone(&error)), |loaded| loaded.note());
    let notes = structure.building.notes.iter().cloned().chain(beyond_elastic).collect();
    let members = structure.building.members.iter().zip(forces).map(|(member, forces)| AxialForce {
        member: member.name.clone(),
        axial: forces[0],
        moments_major: [forces[2], forces[3]],
        moments_minor: [forces[4], forces[5]],
    });
    Ok(GravityResult { members: members.collect(), notes })
}

/// Periods, mode shapes and effective masses.
pub fn modal(model: &Model, options: &CodeOptions) -> Result<ModalResult> {
    let structure = Structure::elastic(model, model.code(options.code), Purpose::Assessment)?;
    let (modes, notes) = structure.elastic_modes(&structure.frame(1.0)?)?;
    let modes = modes.iter().map(|mode| {
        let [x, y] = mode.participation.map(|factor| factor * factor / structure.mass());
        ModeResult { period: mode.period, mass_ratio: MassRatio { x, y }, floors: FloorMotion::list(&mode.shape) }
    });
    Ok(ModalResult { weight: structure.weight(), modes: modes.collect(), masses: structure.masses, notes })
}
