//! The limits of use of each method of assessment, and the notes and choices that go with it.

use super::classes::{Occupancy, occupancy};
use super::{cite, require};
use crate::codes::{Condition, Method, Subject};
use crate::message::{Note, assessment as say, choice, design};
use crate::model::{Cracking, Knowledge};

pub(super) fn conditions(subject: &Subject, method: Method) -> Vec<Condition> {
    let (building, mut conditions) = (&subject.structure.building, Vec::new());
    let clause = if method.is_linear() { "7.5.1.1" } else { "7.6.5.2" };
    if method == Method::LinearStatic || method.is_single_mode() {
        let note = say::condition_storeys(Note::of_word("method", method), building.free_storeys());
        conditions.push(require(building.free_storeys() <= 8, note, clause));
        conditions.extend(building.axes().map(|axis| subject.torsion_condition(method, axis, clause)));
    }
    if method == Method::LinearStatic {
        let note = design::condition_static_metres(25.0, building.height());
        conditions.push(require(building.height() <= 25.0 + 1e-9, note, clause));
    }
    if method.is_single_mode() {
        conditions.extend(building.axes().map(|axis| subject.mass_condition(axis, clause)));
    }
    if subject.model.knowledge == Some(Knowledge::Limited) {
        let barred = matches!(occupancy(subject.model.usage), Occupancy::NeededAfterwards | Occupancy::LongAndDense);
        let note = say::condition_knowledge_by_use(Note::of_word("use", subject.model.usage));
        conditions.push(require(!barred, note.at("knowledge"), "7.2.2"));
    }
    conditions
}

pub(super) fn notes(subject: &Subject, method: Method) -> Vec<Note> {
    let by_rotation = subject.model.modelling.cracking == Cracking::YieldRotation;
    let own = [
        by_rotation.then(|| cite(say::cracking_not_applied(), "7.4.13").at("modelling.cracking")),
        subject.regularity.planted.as_deref().map(|member| cite(design::irregularity_planted(member), "2.3")),
        subject.joined_walls().map(|note| cite(note, "7.6.4")),
    ];
    let doubts = subject.doubts(method, ["7.2.16", "7.4.13", "7.6", "7.6.4", "7.6.4"]);
    [say::rules_not_confirmed()].into_iter().chain(doubts).chain(own.into_iter().flatten()).collect()
}

pub(super) fn choices(subject: &Subject, method: Method) -> Vec<Note> {
    let pushes = !method.is_linear();
    let own = [
        (true, choice::choice_axial_stiffness(), "7.4.13"),
        (true, choice::choice_yield_moment(0.003), "7.4"),
        (true, choice::choice_hoop_share(), "7.5.2, 7.6.9"),
        (true, choice::choice_directions_apart(), "7.4"),
        (pushes, choice::choice_sloping_fit(), "7C"),
        (pushes, choice::choice_strains("MN", "GV", "GÇ"), "7.6.9"),
        (pushes, choice::choice_two_axes(), "7.6.9"),
        (!pushes, choice::choice_residual_ratio(), "7.5.2, 7A"),
        (true, choice::choice_column_shares(), "7.7"),
    ];
    subject.choices(method, ["7.4", "7.4", "7.6.4", "7.2.16"], &own)
}
