//! From the four directions to one verdict, or to the reasons that there is none.

use super::result::{Case, Outcome, Verdict};
use crate::codes::tbdy2018::{cite, levels::Level};
use crate::message::{Note, assessment as say};
use crate::model::Hazard;

/// Whether a direction's level can be relied on.
///
/// The code rejects the spectral demand on a falling curve, because the true demand is larger. A building that is
/// in collapse before its bilinear curve falls, or that falls over before even this demand, collapses whatever the true one is.
fn is_reliable(case: &Case, outcome: &Outcome) -> bool {
    let lost_early =
        outcome.limits.last().is_some_and(|limit| !case.demand.system.falls_after_yield(&case.curve, limit.roof));
    outcome
        .level
        .is_some_and(|level| !case.falls || (level == Level::Collapse && (lost_early || case.target_shear.is_none())))
}

/// A note on the directions whose curve is past its peak at the demand, given the level that was decided on.
pub(super) fn falling_curves(cases: &[Case], level: Option<Level>) -> Option<Note> {
    let directions: Vec<_> = cases.iter().filter(|case| case.falls).map(|case| case.direction.label()).collect();
    let note = if level.is_some() { say::collapse_stands } else { say::falling_curve };
    (!directions.is_empty()).then(|| cite(note(&directions.join(", ")), "5B.3.6"))
}

/// `barred` lists the limits of use that are not met.
pub(super) fn verdict(
    hazard: Hazard,
    target: Option<Level>,
    cases: &[Case],
    barred: &[Note],
    outcome_of: fn(&Case) -> &Outcome,
) -> Verdict {
    let all_reliable = cases.iter().all(|case| is_reliable(case, outcome_of(case)));
    // Among equal levels, the direction that lost the better level earliest governs.
    let margin = |case: &Case| {
        let Outcome { level, limits, .. } = outcome_of(case);
        limits.iter().rfind(|limit| Some(limit.level) < *level).map_or(f64::MAX, |limit| limit.roof / case.target_roof)
    };
    let reliable = cases.iter().filter(|case| is_reliable(case, outcome_of(case)));
    let worst =
        reliable.min_by(|a, b| outcome_of(b).level.cmp(&outcome_of(a).level).then(margin(a).total_cmp(&margin(b))));
    let decided = worst.and_then(|case| Some((case, outcome_of(case).level?)));
    let Some((case, level)) =
        decided.filter(|(_, level)| barred.is_empty() && (all_reliable || *level == Level::Collapse))
    else {
        let short = cases.iter().filter(|case| outcome_of(case).level.is_none());
        let short = short.map(|case| say::push_fell_short(case.direction.label(), case.stop_note.clone()));
        let reasons = barred.iter().cloned().chain(short).chain(falling_curves(cases, None)).collect();
        let summary = say::verdict_none(hazard.name());
        return Verdict { level: None, met: None, direction: None, storey: None, summary, reasons, warning: None };
    };
    let summary = match target {
        Some(target) if level <= target => say::verdict_met(hazard.name(), level.label(), target.label()),
        Some(target) => say::verdict_not_met(hazard.name(), level.label(), target.label()),
        None => say::verdict_without_target(hazard.name(), level.label()),
    };
    let Outcome { storey, rule, .. } = outcome_of(case);
    Verdict {
        level: Some(level),
        met: target.map(|target| level <= target),
        direction: storey.map(|_| case.direction),
        storey: *storey,
        summary,
        reasons: rule.iter().cloned().collect(),
        warning: (level >= Level::CollapsePrevention).then(|| cite(say::endangers_life(), "15.8.5, 15.8.6")),
    }
}
