//! Results in a few sentences, shared by the report and the command.

use crate::codes::assessment::{Assessment, HazardResult, Verdict};
use crate::codes::design::LateralSummary;
use crate::codes::{Code, Condition, Method};
use crate::message::{Note, label, report as say};
use crate::plot::compose::{Writer, run_name};
use crate::{Comparison, VariantComparison};

/// A code and a method, by name.
pub fn procedure_line(code: Code, method: Method) -> Note {
    label::procedure(code.facts().name, Note::of_word("method", method))
}

/// The classes, height and weight.
pub fn classes_line(assessment: &Assessment) -> Note {
    say::with_weight(assessment.classes.label(), assessment.weight.round())
}

/// A condition, and whether it is met.
pub fn condition_line(Condition { met, note }: &Condition) -> Note {
    label::of_part(if *met { say::condition_met() } else { say::condition_not_met() }, note.clone())
}

/// Which period was used, and the checks on drift, second-order effects and irregularities.
pub fn lateral_lines(summary: &LateralSummary) -> Vec<Note> {
    let mut lines: Vec<_> = (!summary.permitted).then(say::not_permitted).into_iter().collect();
    lines.push(summary.periods.note.clone());
    lines.extend(summary.modal.iter().map(|modal| modal.note.clone()));
    for (met, note) in
        [(summary.drift.met, &summary.drift.note), (summary.second_order.met, &summary.second_order.note)]
    {
        lines.push(met.map_or(note.clone(), |met| condition_line(&Condition { met, note: note.clone() })));
    }
    lines.extend(summary.irregularities.iter().map(|found| {
        label::of_part(
            if found.present { say::irregular(&found.name) } else { say::regular(&found.name) },
            found.note.clone(),
        )
    }));
    lines
}

/// The simplest permitted methods, and why a run has no result or no verdict.
pub fn comparison_lines(comparison: &Comparison) -> Vec<Note> {
    let mut lines: Vec<_> = comparison.simplest.iter().map(|proposal| proposal.note.clone()).collect();
    for run in &comparison.runs {
        let open = run.hazards.iter().filter(|hazard| hazard.verdict.level.is_none());
        let causes = run.error.iter().chain(open.flat_map(|hazard| &hazard.verdict.reasons));
        lines.extend(causes.map(|cause| label::of_part(procedure_line(run.code, run.method), cause.clone())));
    }
    lines
}

/// Why each run has the level that it has, or none.
pub fn variant_lines(comparison: &VariantComparison, writer: Writer) -> Vec<Note> {
    let lines = comparison.runs.iter().flat_map(|run| {
        let causes = run.error.iter().cloned().chain(run.hazards.iter().flat_map(|hazard| reasons(&hazard.verdict)));
        causes.map(move |cause| label::of_part(run_name(run, writer), cause))
    });
    lines.collect()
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

/// Why a method has no demand on a curve, or what must be known of it.
pub fn target_lines(comparison: &crate::TargetComparison) -> Vec<Note> {
    let lines = comparison.runs.iter().flat_map(|run| {
        let notes = run.error.iter().chain(run.result.iter().flat_map(|result| &result.notes));
        notes.map(|note| label::of_part(Note::of_word("demand", run.method), note.clone()))
    });
    lines.collect()
}
