//! The notes and choices that go with an assessment.

use super::result::HazardResult;
use super::verdict::falling_curve;
use crate::codes::tbdy2018::{Structure, cite, cores::existing_strength};
use crate::message::{Note, assessment as say};
use crate::model::{
    BothEndsLimit, ConcreteShear, Cracking, DamageMeasure, Joints, Knowledge, Material, MemberKind, Model,
    StiffnessFactors,
};

/// What the model leaves unsaid, or does otherwise than the code asks.
pub(super) fn model_notes(model: &Model, structure: &Structure) -> Vec<Note> {
    let building = &structure.building;
    let planted = building.members.iter().find(|member| {
        member.is_vertical()
            && member.storey > 1
            && !building.is_supported(member.nodes[0])
            && member.kind == MemberKind::Column
    });
    let notes = [
        model.knowledge.is_none().then(|| cite(say::knowledge_assumed(), "15.2.12").at("knowledge")),
        model
            .site
            .as_ref()
            .and_then(|site| site.fault_distance)
            .is_none()
            .then(|| cite(say::fault_distance_unknown(), "5B.3.6").at("site.fault_distance")),
        (!model.modelling.p_delta).then(|| cite(say::p_delta_off(), "5.4.2").at("modelling.p_delta")),
        (model.modelling.stiffness != StiffnessFactors::default())
            .then(|| cite(say::own_stiffness(), "15.4.11").at("modelling.stiffness")),
        planted.map(|member| cite(say::column_on_beam(&member.name), "4.4.3.1").at(&member.path)),
    ];
    let differing = model.materials.iter().filter_map(|(name, material)| {
        let Material::Concrete { fc, cores } = material else { return None };
        let tested = existing_strength(cores, model.knowledge.unwrap_or(Knowledge::Comprehensive)).ok()?.fc;
        let note =
            || cite(say::strength_differs_from_cores(name, *fc, tested), "15.2").at(format!("materials.{name}.fc"));
        ((fc - tested).abs() > 0.05).then(note)
    });
    notes.into_iter().flatten().chain(differing).collect()
}

/// Directions whose curve has passed its peak at the demand.
pub(super) fn curve_notes(hazard: &HazardResult) -> impl Iterator<Item = Note> {
    hazard.cases.iter().filter_map(|case| {
        let peak = case.curve.cut_at(case.target_roof).peak();
        let lost = 1.0 - case.target_shear? / peak;
        let past_peak = || {
            cite(say::past_peak(hazard.hazard.name(), case.direction.label(), (1000.0 * lost).round() / 10.0), "5B.3.6")
        };
        if case.falls { Some(falling_curve(case)) } else { (lost > 0.005).then(past_peak) }
    })
}

/// The readings of the code that the result rests on.
pub(super) fn choices(model: &Model, structure: &Structure) -> Vec<Note> {
    let (modelling, chosen) = (&model.modelling, model.choices);
    let has_walls = structure.building.members.iter().any(|member| member.kind == MemberKind::Wall);
    let either = |first: bool, notes: [fn() -> Note; 2]| Some(notes[usize::from(!first)]());
    let choices = [
        (
            either(modelling.cracking == Cracking::Table, [say::choice_table_stiffness, say::choice_yield_stiffness]),
            "15.4.11",
        ),
        (either(modelling.joints == Joints::Rigid, [say::choice_rigid_joints, say::choice_centreline]), "15.4"),
        (Some(say::choice_yield_moment()), "5.3.1"),
        (Some(say::choice_materials()), "5A"),
        (has_walls.then(say::choice_wall_hinges), "5.3.1"),
        (Some(say::choice_vertical_term()), "5.2.2"),
        (Some(say::choice_directions()), "4.4.2"),
        (Some(say::choice_post_yield_slope()), "5B.3.6"),
        (
            either(chosen.damage_measure == DamageMeasure::Rotation, [say::choice_rotations, say::choice_strains]),
            "5.8.1",
        ),
        (Some(say::choice_two_axes()), "5.8.1"),
        (Some(say::choice_shear_reduction()), "15.7.1"),
        ((structure.knowledge_factor < 1.0).then(say::choice_knowledge), "15.2.12"),
        (
            either(
                chosen.concrete_shear == ConcreteShear::Kept,
                [say::choice_concrete_shear_kept, say::choice_concrete_shear_dropped],
            ),
            "15.5.2",
        ),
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
