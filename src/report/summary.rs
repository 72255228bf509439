//! An assessment in a few sentences, shared by the report and the command.

use crate::codes::tbdy2018::pushover::{Assessment, HazardResult, Verdict};
use crate::message::{Note, label, report as say};

/// The classes, height and weight.
pub fn classes_line(assessment: &Assessment) -> Note {
    let classes = &assessment.classes;
    say::classes(
        classes.use_class.into(),
        &classes.design_class,
        classes.height_class.into(),
        classes.height,
        assessment.weight.round(),
    )
}

fn reasons(verdict: &Verdict) -> impl Iterator<Item = Note> {
    let reasons = verdict.reasons.iter().cloned();
    reasons.map(|reason| verdict.direction.map_or(reason.clone(), |direction| say::governs(direction.label(), reason)))
}

/// The verdict, its reasons, the brittle members, and the verdict if those are strengthened.
pub fn verdict_lines(hazard: &HazardResult) -> Vec<Note> {
    let mut lines: Vec<_> = [hazard.verdict.summary.clone()]
        .into_iter()
        .chain(reasons(&hazard.verdict))
        .chain(hazard.verdict.warning.clone())
        .collect();
    lines.extend((!hazard.brittle.is_empty()).then(|| say::brittle_members(&hazard.brittle.join(", "))));
    lines.extend((!hazard.brittle_joints.is_empty()).then(|| say::brittle_joints(&hazard.brittle_joints.join(", "))));
    if !hazard.brittle.is_empty() || !hazard.brittle_joints.is_empty() {
        lines.push(label::if_strengthened(hazard.if_strengthened.summary.clone()));
        lines.extend(reasons(&hazard.if_strengthened));
    }
    lines
}
