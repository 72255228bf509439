//! What drives a nonlinear analysis, and the floors' response to one unit of it.

use super::multi_mode::ModalControl;
use nalgebra::{DMatrix, DVector};
use std::rc::Rc;

/// What grows as the analysis advances.
#[derive(Clone, Debug)]
pub(super) enum Control {
    /// The share of gravity that is on.
    Gravity,
    /// The displacement that a load pattern does work on, in units of `reach` (m). Unlike the roof's
    /// displacement, this keeps the problem symmetric, so that the choice of hinges minimises an energy.
    Lateral { pattern: DVector<f64>, reach: f64 },
    /// The share of some forces on the floors, which further springs help to carry. This is one step in time.
    Forces { forces: DVector<f64>, springs: Rc<DMatrix<f64>> },
    /// The share of a spectrum's displacements that the modes have reached.
    Modal(Box<ModalControl>),
}

pub(super) struct FloorRates {
    pub displacements: DVector<f64>,
    /// Of the factor on the lateral pattern.
    pub load: f64,
    /// Whether the stiffness is positive against every motion that the control leaves free.
    pub stable: bool,
}

/// Solves a symmetric system, and says whether it is positive definite.
fn solve(stiffness: DMatrix<f64>, forces: &DVector<f64>) -> Option<(DVector<f64>, bool)> {
    match stiffness.clone().cholesky() {
        Some(factor) => Some((factor.solve(forces), true)),
        None => Some((stiffness.lu().solve(forces)?, false)),
    }
}

pub(super) fn under_forces(stiffness: DMatrix<f64>, forces: &DVector<f64>) -> Option<FloorRates> {
    solve(stiffness, forces).map(|(displacements, stable)| FloorRates { displacements, load: 0.0, stable })
}

/// Solves K·u = load·pattern + forces with pattern·u = reach, by eliminating one unknown through that constraint.
pub(super) fn under_pattern(
    mut stiffness: DMatrix<f64>,
    pattern: &DVector<f64>,
    reach: f64,
    forces: &DVector<f64>,
) -> Option<FloorRates> {
    let translations = (0..pattern.len()).filter(|unknown| unknown % 3 != 2);
    let led = translations.max_by(|&a, &b| pattern[a].abs().total_cmp(&pattern[b].abs()))?;
    let (shares, lead) = (pattern / pattern[led], reach / pattern[led]);
    let column: DVector<f64> = stiffness.column(led).into();
    let coupling = &column - &shares * column[led];
    stiffness.ger(-1.0, &shares, &column, 1.0);
    stiffness.ger(-1.0, &coupling, &shares, 1.0);
    stiffness[(led, led)] = 1.0;
    let (mut displacements, stable) = solve(stiffness, &(forces - &shares * forces[led] - coupling * lead))?;
    displacements[led] = 0.0;
    displacements[led] = lead - shares.dot(&displacements);
    Some(FloorRates { load: (column.dot(&displacements) - forces[led]) / pattern[led], displacements, stable })
}
