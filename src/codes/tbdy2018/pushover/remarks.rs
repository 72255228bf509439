//! The notes and choices that go with an assessment.

use super::result::Case;
use super::survey::Surveyor;
use crate::codes::tbdy2018::{Structure, cite, cores::existing_strength, levels::Zone};
use crate::message::{Note, assessment as say};
use crate::model::{
    BothEndsLimit, Building, ConcreteShear, Cracking, DamageMeasure, Joints, Knowledge, Material, MemberKind, Model,
    StiffnessFactors,
};

/// What the model leaves unsaid, or does otherwise than the code asks.
pub(super) fn model_notes(model: &Model, structure: &Structure) -> Vec<Note> {
    let modelling = &model.modelling;
    let no_fault = model.site.as_ref().and_then(|site| site.fault_distance).is_none();
    let doubts = [
        (model.knowledge.is_none(), say::knowledge_assumed(), "15.2.12", "knowledge"),
        (no_fault, say::fault_distance_unknown(), "5B.3.6", "site.fault_distance"),
        (!modelling.p_delta, say::p_delta_off(), "5.4.1.4", "modelling.p_delta"),
        (!modelling.span_hinges, say::span_hinges_off(), "5.4.2.3", "modelling.span_hinges"),
        (modelling.hardening > 0.0, say::hardening_on(modelling.hardening), "5.3.1.6", "modelling.hardening"),
        (modelling.stiffness != StiffnessFactors::default(), say::own_stiffness(), "15.4.11", "modelling.stiffness"),
    ];
    let mut notes: Vec<_> = doubts
        .into_iter()
        .filter(|(applies, ..)| *applies)
        .map(|(_, note, clause, path)| cite(note, clause).at(path))
        .collect();
    notes.extend(irregularities(&structure.building).into_iter().flatten());
    for (name, material) in &model.materials {
        let Material::Concrete { cores, .. } = material else { continue };
        let shortfall = match existing_strength(cores, model.knowledge.unwrap_or(Knowledge::Comprehensive)) {
            Ok(tested) => tested.notes.into_iter().find(|note| note.code == "cores_too_few_for_comprehensive"),
            Err(error) => (!cores.is_empty()).then(|| Note::clone(&error)),
        };
        notes.extend(shortfall.map(|note| note.at(format!("materials.{name}.cores"))));
    }
    notes
}

fn irregularities(building: &Building) -> [Option<Note>; 3] {
    let of_kind = |kind: MemberKind| building.members.iter().filter(move |member| member.kind == kind);
    let planted =
        of_kind(MemberKind::Column).find(|column| column.storey > 1 && !building.is_supported(column.nodes[0]));
    let unfounded = of_kind(MemberKind::Wall).find(|wall| wall.storey > 1 && building.wall_beside(wall, -1).is_none());
    let joined = of_kind(MemberKind::Wall).find_map(|wall| {
        let mut around = wall.head.iter().flat_map(|&node| building.members_at(node)).map(|(_, other)| other);
        Some((
            wall,
            around.find(|other| {
                other.kind == MemberKind::Wall && other.storey == wall.storey && other.name != wall.name
            })?,
        ))
    });
    [
        planted.map(|column| cite(say::column_on_beam(&column.name), "3.6.2.4, 4.4.3.1").at(&column.path)),
        unfounded.map(|wall| cite(say::wall_not_founded(&wall.name), "3.6.2.4").at(&wall.path)),
        joined.map(|(wall, other)| cite(say::walls_joined(&wall.name, &other.name), "4.5.3.5").at(&wall.path)),
    ]
}

/// A beam that has failed where the storey rules do not look.
pub(super) fn collapsed_secondary_beam(surveyor: &Surveyor, cases: &[Case]) -> Option<Note> {
    let members = &surveyor.inspector.structure.building.members;
    let secondary: Vec<_> = surveyor
        .spans
        .iter()
        .filter(|span| span.secondary)
        .flat_map(|span| &span.pieces)
        .map(|&piece| &members[piece])
        .collect();
    let mut collapsed = cases.iter().flat_map(|case| &case.members).filter(|result| result.zone == Zone::Collapse);
    let beam = collapsed.find_map(|result| secondary.iter().find(|beam| beam.name == result.member))?;
    Some(cite(say::secondary_beam_collapsed(&beam.name), "15.8.4").at(&beam.path))
}

/// The readings of the code that the result rests on.
pub(super) fn choices(model: &Model, structure: &Structure) -> Vec<Note> {
    let (modelling, chosen) = (&model.modelling, model.choices);
    let has_walls = structure.building.members.iter().any(|member| member.kind == MemberKind::Wall);
    let either = |first: bool, notes: [fn() -> Note; 2]| Some(notes[usize::from(!first)]());
    let choices = [
        (Some(say::choice_not_modelled()), "15.4"),
        (
            either(modelling.cracking == Cracking::Table, [say::choice_table_stiffness, say::choice_yield_stiffness]),
            "15.4.11",
        ),
        (
            either(modelling.joints == Joints::Rigid, [say::choice_rigid_joints, say::choice_centreline]),
            "15.4.10, 15.4.12",
        ),
        (Some(say::choice_yield_moment()), "5.3.1.5"),
        (Some(say::choice_materials()), "5A"),
        (has_walls.then(say::choice_wall_hinges), "5.4.3.1"),
        (Some(say::choice_vertical_term()), "5.2.2"),
        (Some(say::choice_constant_pattern()), "5B.1.6"),
        (Some(say::choice_directions()), "4.4.2"),
        (Some(say::choice_post_yield_slope()), "5B.3.6"),
        (
            either(chosen.damage_measure == DamageMeasure::Rotation, [say::choice_rotations, say::choice_strains]),
            "5.8.1",
        ),
        (Some(say::choice_two_axes()), "5.8.1"),
        (Some(say::choice_shear_reduction()), "15.7.1.4"),
        ((structure.knowledge_factor < 1.0).then(say::choice_knowledge), "15.2.12"),
        (
            either(
                chosen.concrete_shear == ConcreteShear::Kept,
                [say::choice_concrete_shear_kept, say::choice_concrete_shear_dropped],
            ),
            "15.5.2",
        ),
        (Some(say::choice_hoops()), "15.5.2"),
        (Some(say::choice_joints()), "7.5.2"),
        (Some(say::choice_both_ends(if chosen.both_ends_limit == BothEndsLimit::SH { "SH" } else { "KH" })), "15.8.4"),
        (Some(say::choice_beam_count()), "15.8"),
    ];
    let mut notes: Vec<_> = choices.into_iter().filter_map(|(note, clause)| Some(cite(note?, clause))).collect();
    if modelling.cracking == Cracking::YieldRotation {
        notes.push(cite(say::not_confirmed("√f_ce"), "5.4.5.2"));
    }
    if has_walls {
        notes.push(cite(say::not_confirmed("0.85·A_ch·√f_ck"), "7.6.7"));
    }
    notes
}
