//! The period of the equivalent lateral forces (4.7.3).

use super::cite;
use super::systems::Family;
use crate::analysis::dominant_mode;
use crate::codes::Subject;
use crate::codes::design::Periods;
use crate::message::{Note, design as say};
use crate::model::{MemberKind, PeriodSource};

/// Whether walls take all of the earthquake: the model's system says so, or it has no column.
pub(super) fn has_only_walls(subject: &Subject) -> bool {
    let named = subject
        .model
        .design
        .and_then(|design| design.system)
        .is_some_and(|system| system.row().family == Family::Walls);
    subject.structure.has_walls() && (named || subject.structure.building.of_kind(MemberKind::Column).next().is_none())
}

/// C_t (4.7.3.4), and the kind of building that has it.
fn height_coefficient(subject: &Subject, axis: usize) -> (f64, Note) {
    let building = &subject.structure.building;
    if has_only_walls(subject) {
        let walls = building.of_kind(MemberKind::Wall).filter(|wall| building.is_grounded(wall));
        let (area, equivalent) = walls.fold((0.0, 0.0), |(area, equivalent), wall| {
            let own = building.wall_area(wall, axis);
            (area + own, equivalent + own * (0.2 + (building.wall_length(wall) / building.height()).powi(2)))
        });
        return ((0.1 / f64::min(equivalent, area).sqrt()).min(0.07), say::kind_walls());
    }
    let steel = building.sections.iter().filter(|section| section.is_steel()).count();
    match (subject.structure.has_walls(), steel) {
        (false, 0) => (0.1, say::kind_rc_frames()),
        (false, _) if steel == building.sections.len() => (0.08, say::kind_steel_frames()),
        _ => (0.07, say::kind_other()),
    }
}

pub(super) fn periods(subject: &Subject, axis: usize, source: PeriodSource) -> Periods {
    let (rayleigh, modal) = (subject.elastic.rayleigh_period(axis), dominant_mode(subject.modes, axis).period);
    let (coefficient, kind) = height_coefficient(subject, axis);
    let empirical = coefficient * subject.structure.building.height().powf(0.75);
    let (cap, found, name) =
        (1.4 * empirical, [rayleigh, modal, empirical][source as usize], Note::of_word("period", source));
    let formula = say::empirical_period(empirical, coefficient, kind);
    let (note, clause) = match source {
        PeriodSource::Empirical => (say::period_empirical_used(formula), "4.7.3.3"),
        _ if found > cap => (say::period_capped(cap, name, found, formula), "4.7.3.2"),
        _ => (say::period_below_cap(name, found, cap, formula), "4.7.3"),
    };
    Periods {
        rayleigh,
        modal,
        empirical: Some(empirical),
        cap: Some(cap),
        used: found.min(cap),
        note: cite(note, clause),
    }
}
