//! The notes and choices that go with an assessment.

use super::cite;
use crate::codes::{Method, Subject};
use crate::message::{Note, assessment as say, choice, steel};
use crate::model::{BothEndsLimit, Cracking, DamageMeasure, Knowledge, MemberKind};

/// What the model leaves unsaid, or does otherwise than the code asks.
pub(super) fn notes(subject: &Subject, method: Method) -> Vec<Note> {
    let model = subject.model;
    let no_fault = !method.is_linear() && model.site.as_ref().and_then(|site| site.fault_distance).is_none();
    let own = [
        (model.knowledge == Some(Knowledge::Medium))
            .then(|| cite(say::knowledge_taken_as_limited(), "15.2.2").at("knowledge")),
        no_fault.then(|| cite(say::fault_distance_unknown(), "5B.3.6").at("site.fault_distance")),
        (subject.planted(MemberKind::Column))
            .map(|column| cite(say::column_on_beam(&column.name), "3.6.2.4, 4.4.3.1").at(&column.path)),
        subject.planted(MemberKind::Wall).map(|wall| cite(say::wall_not_founded(&wall.name), "3.6.2.4").at(&wall.path)),
        subject.joined_walls().map(|note| cite(note, "4.5.3.5")),
    ];
    let doubts = subject.doubts(method, ["15.2.12", "15.4.11", "5.4.1.4", "5.4.2.3", "5.3.1.6"]);
    doubts.into_iter().chain(own.into_iter().flatten()).collect()
}

/// The readings of the code that the result rests on.
pub(super) fn choices(subject: &Subject, method: Method) -> Vec<Note> {
    let (modelling, chosen, has_walls) =
        (&subject.model.modelling, subject.model.choices, subject.structure.has_walls());
    let (pushes, by_table) = (!method.is_linear(), modelling.cracking == Cracking::Table);
    let by_rotation = chosen.damage_measure == DamageMeasure::Rotation;
    let both_ends = if chosen.both_ends_limit == BothEndsLimit::SH { "SH" } else { "KH" };
    let own = [
        (by_table, choice::choice_table_stiffness(), "15.4.11"),
        (!by_table, choice::choice_yield_stiffness(), "15.4.11"),
        (!by_table, say::not_confirmed("√f_ce"), "5.4.5.2"),
        (true, choice::choice_yield_moment(0.0035), "5.3.1.5"),
        (true, choice::choice_materials(), "5A"),
        (true, choice::choice_vertical_term(), "5.2.2"),
        (method.is_linear() || method.is_single_mode(), choice::choice_directions(), "4.4.2"),
        (method == Method::Pushover, choice::choice_constant_pattern(), "5B.1.6"),
        (method.is_single_mode(), choice::choice_post_yield_slope(), "5B.3.6"),
        (method == Method::LinearStatic, choice::choice_cap_in_assessment(), "15.5.1.1"),
        (method == Method::LinearModal, choice::choice_modal_unscaled(), "15.5.1.2"),
        (!pushes, choice::choice_eko(), "15.5.2.3"),
        (!pushes, choice::choice_chords(), "15A"),
        (by_rotation, choice::choice_rotations(), "5.8.1"),
        (!by_rotation, choice::choice_strains("SH", "KH", "GÖ"), "5.8.1"),
        (true, choice::choice_two_axes(), "5.8.1"),
        (true, choice::choice_shear_reduction(), "15.7.1.4"),
        (true, choice::choice_both_ends(both_ends), "15.8.4"),
        (!subject.structure.steel.is_empty(), steel::choice_ductility_classes(), "5C, 9.2.7"),
        (has_walls, say::not_confirmed("0.85·A_ch·√f_ck"), "7.6.7"),
    ];
    subject.choices(method, ["15.4", "15.4.10, 15.4.12", "5.4.3.1", "15.2.12"], &own)
}
