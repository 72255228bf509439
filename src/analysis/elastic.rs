//! First-order elastic analysis.

use super::{Effects, Mode, modes};
use crate::frame::{Basic, Block, Frame};
use crate::message::{Result, analysis};
use crate::model::Point;
use nalgebra::{Cholesky, DMatrix, DVector, Dyn};
use std::f64::consts::TAU;

/// A frame that stays elastic. Forces and displacements have x, y and rotation for each floor.
pub struct Elastic<'a> {
    /// The frame.
    pub frame: &'a Frame<'a>,
    floors: Cholesky<f64, Dyn>,
}

impl<'a> Elastic<'a> {
    /// Fails if the frame can sway or twist freely.
    pub fn new(frame: &'a Frame<'a>) -> Result<Self> {
        Ok(Self {
            frame,
            floors: frame.elastic.floors().clone().cholesky().ok_or_else(analysis::no_lateral_stiffness)?,
        })
    }

    /// The floors' displacements under forces on them.
    pub fn displace(&self, forces: &DVector<f64>) -> DVector<f64> {
        self.floors.solve(forces)
    }

    /// Everything that forces on the floors cause.
    pub fn effects(&self, forces: &DVector<f64>) -> Effects {
        let (floors, mut blocks) = (self.displace(forces), vec![Block::zeros(); self.frame.gravity.len()]);
        self.frame.elastic.expand(&floors, &mut blocks);
        Effects::new(self.frame, forces, &floors, &blocks, 0.0)
    }

    /// Everything that gravity causes.
    pub fn gravity(&self) -> Effects {
        let mut blocks = self.frame.gravity.clone();
        self.frame.elements.iter().for_each(|element| element.spread(&-element.fixed_end, &mut blocks));
        let floors = self.displace(&self.frame.elastic.condense(&mut blocks));
        self.frame.elastic.expand(&floors, &mut blocks);
        Effects::new(self.frame, &DVector::zeros(floors.len()), &floors, &blocks, 1.0)
    }

    /// Rayleigh's period along x (0) or y (1), under forces in proportion to mass times height, s.
    pub fn rayleigh_period(&self, axis: usize) -> f64 {
        let forces = self.frame.triangular_pattern(axis);
        let moved = self.displace(&forces);
        TAU * (self.frame.uniform_pattern(axis).dot(&moved.component_mul(&moved)) / forces.dot(&moved)).sqrt()
    }

    /// The modes with each floor's mass moved in plan (m). Their shapes stay those of the unmoved centres.
    pub fn modes_with(&self, shifts: &[Point]) -> Result<Vec<Mode>> {
        let mut to_centres = DMatrix::identity(3 * shifts.len(), 3 * shifts.len());
        for (floor, shift) in shifts.iter().enumerate().filter(|(floor, _)| !self.frame.building.holds(3 * floor + 2)) {
            to_centres[(3 * floor, 3 * floor + 2)] = shift.y;
            to_centres[(3 * floor + 1, 3 * floor + 2)] = -shift.x;
        }
        let stiffness = to_centres.transpose() * self.frame.elastic.floors() * &to_centres;
        let found = modes(stiffness, &self.frame.mass_diagonal()).ok_or_else(analysis::no_lateral_stiffness)?;
        Ok(found.into_iter().map(|mode| Mode { shape: &to_centres * &mode.shape, ..mode }).collect())
    }
}

/// Each member's basic forces under gravity.
pub fn elastic_gravity(frame: &Frame) -> Result<Vec<Basic>> {
    let effects = Elastic::new(frame)?.gravity();
    Ok((0..frame.building.members.len()).map(|index| effects.member(index).forces).collect())
}
