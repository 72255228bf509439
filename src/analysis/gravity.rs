//! Nonlinear gravity analysis: the state that every push starts from.

use super::control::Control;
use super::events::{Halt, Solver};
use super::{MemberResponse, Mode, Snapshot, elastic_gravity, modes};
use crate::frame::Frame;
use crate::message::{Error, Note, Result, analysis};
use nalgebra::{DMatrix, Vector3};

/// A plastic rotation this large under gravity alone means a mechanism, held only by hardening.
const MECHANISM_ROTATION: f64 = 0.05;

/// A frame that carries its gravity load, with any hinges that this has formed.
#[derive(Clone)]
pub struct Loaded<'a> {
    pub(super) solver: Solver<'a>,
}

impl<'a> Loaded<'a> {
    /// Applies gravity. Fails, naming the place, if a column is crushed or the frame cannot stand.
    pub fn new(frame: &'a Frame<'a>, p_delta: bool) -> Result<Self> {
        let elastic = elastic_gravity(frame)?;
        let used = elastic
            .iter()
            .zip(&frame.elements)
            .map(|(forces, element)| element.axial_range.map_or(0.0, |range| forces[0] / range[1]));
        if let Some((member, _)) =
            used.enumerate().filter(|(_, share)| *share >= 1.0).max_by(|a, b| a.1.total_cmp(&b.1))
        {
            return Err(crushed(frame, member, elastic[member][0]));
        }
        let unknowns = 3 * frame.masses.len();
        let loss = if p_delta {
            frame.p_delta(elastic.iter().map(|forces| forces[0]))
        } else {
            DMatrix::zeros(unknowns, unknowns)
        };
        let mut loaded = Self { solver: Solver::new(frame, loss) };
        loaded.solver.drive(Control::Gravity).map_err(|halt| loaded.failure(halt))?;
        loop {
            let share = loaded.solver.gravity;
            let happening = loaded.solver.step(1.0 - share);
            loaded.check_for_mechanism(share)?;
            let Some(happening) = happening else { break };
            loaded.solver.pass(happening).map_err(|halt| loaded.failure(halt))?;
        }
        loaded.solver.verify().map_err(|halt| loaded.failure(halt))?;
        Ok(loaded)
    }

    /// The frame.
    pub fn frame(&self) -> &'a Frame<'a> {
        self.solver.frame
    }

    /// A note if any member has yielded.
    pub fn note(&self) -> Option<Note> {
        let members = self.solver.members.iter().zip(&self.frame().building.members);
        let yielded = members.filter(|(state, _)| (0..3).any(|hinge| state.response.has_yielded(hinge)));
        let (_, first) = yielded.clone().next()?;
        Some(analysis::yields_under_gravity(&first.name, yielded.count()).at(&first.path))
    }

    /// Each member's forces and plastic deformations.
    pub fn responses(&self) -> Vec<MemberResponse> {
        self.solver.members.iter().map(|state| state.response).collect()
    }

    /// The modes of this state, with P-Δ and the hinges that gravity has formed.
    pub fn modes(&self) -> Result<Vec<Mode>> {
        let mass = self.solver.frame.mass_diagonal();
        self.solver
            .sway_stiffness()
            .and_then(|stiffness| modes(stiffness, &mass))
            .ok_or_else(|| self.failure(Halt::Numerical))
    }

    /// The forces of the base or the basements on the building at a point of a push, along x, y and z, kN.
    pub fn reaction(&self, state: &Snapshot) -> [f64; 3] {
        let frame = self.frame();
        let members = frame.building.members.iter().zip(&frame.elements).zip(&state.members);
        let on_base = members.filter(|((member, _), _)| !member.is_beam() && frame.building.is_grounded(member));
        let mut sum: Vector3<f64> = on_base
            .map(|((member, element), state)| {
                (-element.storey_shear(&state.forces)).push(member.slope()[1] * state.forces[0])
            })
            .sum();
        let mut diagonals = state.members[frame.building.members.len()..].iter().map(|strut| strut.forces[0]);
        for properties in frame.panels {
            let (panel, forces): (_, Vec<_>) =
                (&frame.building.panels[properties.panel], diagonals.by_ref().take(properties.diagonals()).collect());
            let slope = (frame.building.levels[panel.storey] - frame.building.levels[panel.storey - 1])
                / (panel.ends[1] - panel.ends[0]).norm();
            let senses = [(1.0, 1.0), (-1.0, 1.0), (-1.0, -1.0), (1.0, -1.0)]
                .into_iter()
                .filter(|_| panel.storey == frame.building.basements + 1);
            sum += senses
                .zip(forces)
                .map(|((along, up), force)| (-panel.direction() * along).push(up * slope) * force)
                .sum::<Vector3<f64>>();
        }
        // The leaning members' axial forces push sideways too.
        let leaning = self.solver.p_delta.as_ref() * (&self.solver.floors + &state.floors);
        let [x, y] = [0, 1].map(|axis| leaning.iter().skip(axis).step_by(3).sum::<f64>());
        [sum.x + x, sum.y + y, sum.z + frame.gravity_on_base]
    }

    fn check_for_mechanism(&self, share: f64) -> Result<()> {
        let frame = self.solver.frame;
        let deformations = self.solver.members.iter().zip(&frame.building.members).map(|(state, member)| {
            let rotations = (0..3).flat_map(|hinge| state.response.rotations(hinge));
            let strains = state.response.plastic[..2].iter().map(|[shortening, ..]| shortening / member.length);
            rotations.chain(strains).fold(0.0, |largest: f64, part| largest.max(part.abs()))
        });
        let worst = deformations.enumerate().max_by(|a, b| a.1.total_cmp(&b.1));
        let Some((index, _)) = worst.filter(|(_, deformation)| *deformation > MECHANISM_ROTATION) else {
            return Ok(());
        };
        let member = &frame.building.members[index];
        Err(analysis::gravity_mechanism(&member.name, (100.0 * share).floor()).at(&member.path).into())
    }

    fn failure(&self, halt: Halt) -> Error {
        if halt == Halt::Numerical {
            return analysis::gravity_not_solved().into();
        }
        let frame = self.solver.frame;
        let stiffness = self.solver.tangent_stiffness().symmetric_eigen();
        let buckled = stiffness.eigenvectors.column(stiffness.eigenvalues.imin()).into();
        let (storey, _) = frame.largest_drift(&buckled);
        analysis::unstable_under_gravity(storey).at(format!("storeys[{}]", storey - 1)).into()
    }
}

fn crushed(frame: &Frame, index: usize, axial: f64) -> Error {
    let (member, range) = (&frame.building.members[index], frame.elements[index].axial_range.unwrap_or_default());
    analysis::crushed_under_gravity(&member.name, axial.round(), range[1].round()).at(&member.path).into()
}
