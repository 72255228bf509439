//! First-order elastic analysis.

use crate::frame::{Basic, Block, Frame};
use crate::message::{Result, analysis};
use nalgebra::DVector;

/// The floors' displacements under forces on the floors.
pub fn elastic_floor_displacements(frame: &Frame, forces: &DVector<f64>) -> Result<DVector<f64>> {
    let stiffness = frame.elastic.floors().clone().cholesky().ok_or_else(analysis::no_lateral_stiffness)?;
    Ok(stiffness.solve(forces))
}

/// Each member's basic forces under gravity.
pub fn elastic_gravity(frame: &Frame) -> Result<Vec<Basic>> {
    let mut blocks: Vec<Block> = frame.gravity.clone();
    frame.elements.iter().for_each(|element| element.spread(&-element.fixed_end, &mut blocks));
    let floors = elastic_floor_displacements(frame, &frame.elastic.condense(&mut blocks))?;
    frame.elastic.expand(&floors, &mut blocks);
    Ok(frame
        .elements
        .iter()
        .map(|element| element.stiffness * element.deformation(&blocks) + element.fixed_end)
        .collect())
}
