//! The limits of use of single-mode pushover.

use crate::analysis::{Mode, dominant_mode, elastic_floor_displacements};
use crate::codes::tbdy2018::{Structure, cite, classes::Classes, cores::existing_strength};
use crate::frame::Frame;
use crate::message::{Note, Result, assessment as say};
use crate::model::{Knowledge, Material, MemberKind, Model};
use nalgebra::DVector;
use schemars::JsonSchema;
use serde::Serialize;

/// A condition for using a method.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Condition {
    /// Whether it holds.
    pub met: bool,
    /// The condition in words, with its numbers and its clause.
    pub note: Note,
}

pub(super) fn conditions(
    model: &Model,
    structure: &Structure,
    frame: &Frame,
    modes: &[Mode],
    classes: &Classes,
) -> Result<Vec<Condition>> {
    let mut conditions = Vec::new();
    let mut require =
        |met: bool, note: Note, clause: &str| conditions.push(Condition { met, note: cite(note, clause) });
    require(classes.height_class >= 5, say::condition_height(classes.height_class.into()), "5.5.2.1");
    for (axis, name) in ["X", "Y"].into_iter().enumerate() {
        let (storey, ratio) = torsional_irregularity(frame, axis)?;
        require(ratio < 1.4, say::condition_torsion(name, ratio, storey), "5.6.2.2(a)");
        let share = dominant_mode(modes, axis).participation[axis].powi(2) / structure.mass();
        require(share >= 0.7, say::condition_mass(name, share), "5.6.2.2(b)");
    }
    if model.knowledge == Some(Knowledge::Limited) {
        require(classes.use_class == 3, say::condition_knowledge(classes.use_class.into()).at("knowledge"), "15.2.2.1");
    }
    if let Some(distance) = model.site.as_ref().and_then(|site| site.fault_distance) {
        require(distance >= 15.0, say::condition_fault(distance).at("site.fault_distance"), "5B.3.6");
    }
    let building = &structure.building;
    let footed = building
        .members
        .iter()
        .filter(|member| member.kind == MemberKind::Wall && building.wall_beside(member, -1).is_none());
    let walls = footed.map(|wall| {
        (wall, (building.footprint(wall)[1] - building.footprint(wall)[0]).norm(), building.wall_height(wall))
    });
    if let Some((wall, length, height)) = walls.max_by(|a, b| (a.1 / a.2).total_cmp(&(b.1 / b.2))) {
        require(
            height >= 2.0 * length - 1e-9,
            say::condition_wall(&wall.name, length, height).at(&wall.path),
            "4.5.3.8",
        );
    }
    if let Some(section) = structure.building.sections.iter().find(|section| section.rc().is_none()) {
        require(false, say::condition_generic(&section.name).at(format!("sections.{}", section.name)), "15.7");
    }
    // A weight that is left out, or a strength that the tests do not bear out, would make any verdict too favourable.
    for note in building.notes.iter().filter(|note| note.code == "slab_not_enclosed") {
        require(false, note.clone(), "4.5.9");
    }
    for (name, material) in &model.materials {
        if let Material::Concrete { fc, cores } = material
            && let Ok(tested) = existing_strength(cores, model.knowledge.unwrap_or(Knowledge::Comprehensive))
            && *fc > tested.fc + 0.05
        {
            require(
                false,
                say::strength_differs_from_cores(name, *fc, tested.fc).at(format!("materials.{name}.fc")),
                "15.2",
            );
        }
    }
    Ok(conditions)
}

/// The storey with the largest η_bi (Table 3.6), and that ratio, under the equivalent lateral forces without eccentricity.
fn torsional_irregularity(frame: &Frame, axis: usize) -> Result<(usize, f64)> {
    let (building, storeys) = (frame.building, frame.masses.len());
    let top_force = 0.0075 * storeys as f64;
    let mut forces: DVector<f64> = frame.triangular_pattern(axis);
    forces *= (1.0 - top_force) / forces.sum();
    forces[3 * storeys - 3 + axis] += top_force;
    let floors = elastic_floor_displacements(frame, &forces)?;
    let mut ranges = vec![(f64::MAX, f64::MIN); storeys];
    for member in building.members.iter().filter(|member| member.is_vertical()) {
        for drift in building.footprint(member).map(|at| frame.drift(&floors, member.storey, at)[axis]) {
            let (least, most) = &mut ranges[member.storey - 1];
            (*least, *most) = (least.min(drift), most.max(drift));
        }
    }
    // A storey that only twists has no mean drift; its ratio is shown as 100.
    let ratios =
        ranges.iter().map(|(least, most)| (least.abs().max(most.abs()) / ((least + most) / 2.0).abs()).min(100.0));
    Ok(ratios
        .zip(1..)
        .fold((1, 1.0), |worst, (ratio, storey)| if ratio > worst.1 + 1e-9 { (storey, ratio) } else { worst }))
}
