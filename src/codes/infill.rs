//! The infill panels that brace a frame, and the drift at which each loses its strength.

use super::Structure;
use super::rc::{Sense, shear_law};
use crate::frame::PanelProperties;
use crate::model::{Member, Point};

/// Table 7-9 of FEMA 356: by the frame's strength over the panel's, and for a length over height of 0.5, 1 and 2.
const LAST_DRIFTS: [[f64; 3]; 3] = [[0.005, 0.004, 0.003], [0.01, 0.008, 0.006], [0.015, 0.012, 0.009]];
/// A strengthened panel holds at least up to the last limit of TBDY 2018.
const STRENGTHENED_DRIFT: f64 = 0.01;

/// The sway force that a column or wall carries along a direction with no axial force; endless if it is generic, kN.
fn sway_strength(structure: &Structure, member: &Member, direction: Point) -> f64 {
    let Some(section) = structure.section_of(member) else { return f64::INFINITY };
    let (axis, factor) =
        (usize::from(member.direction.dot(&direction).abs() < 0.707), structure.factor(&section.detail));
    let bending = 2.0 * factor * section.unloaded(Sense::of(axis, false)).nominal.moment / member.free_lengths()[axis];
    bending.min(shear_law(section, axis, factor).under(0.0))
}

pub(super) fn panels(structure: &Structure) -> Vec<PanelProperties> {
    let panels =
        structure.building.panels.iter().enumerate().filter(|(_, panel)| panel.storey > structure.building.basements);
    let properties = panels.filter_map(|(index, panel)| {
        let mut bracing = *panel.bracing.as_ref().ok()?;
        bracing.strut[1] *= structure.knowledge_factor;
        let frame: f64 = bracing
            .sides
            .map(|side| sway_strength(structure, &structure.building.members[side], panel.direction()))
            .iter()
            .sum();
        let [tall, square, long] =
            LAST_DRIFTS[[0.7, 1.3].iter().filter(|&&from| frame >= from * bracing.strut[1]).count()];
        let aspect = bracing.aspect.clamp(0.5, 2.0);
        let drift = square
            + if aspect < 1.0 { 2.0 * (1.0 - aspect) * (tall - square) } else { (aspect - 1.0) * (long - square) };
        Some(PanelProperties {
            panel: index,
            bracing,
            last_drift: if panel.strengthened { drift.max(STRENGTHENED_DRIFT) } else { drift },
        })
    });
    properties.collect()
}
