//! From the four directions to one verdict, or to the reasons that there is none.

use super::result::{Case, Outcome, Verdict};
use crate::codes::tbdy2018::{cite, levels::Level};
use crate::message::{Note, assessment as say};
use crate::model::Hazard;

/// Why a direction's level cannot be relied on, if it cannot.
///
/// The code rejects the spectral demand on a falling curve, because the true demand is larger. A building that is
/// in collapse before its bilinear curve falls, or that falls over before even this demand, collapses whatever the true one is.
fn doubt(case: &Case, outcome: &Outcome) -> Option<Note> {
    let Some(level) = outcome.level else {
        return Some(say::push_fell_short(case.direction.label(), case.stop_note.clone()));
    };
    let lost_early =
        outcome.limits.last().is_some_and(|limit| !case.demand.system.falls_after_yield(&case.curve, limit.roof));
    let certain = level == Level::Collapse && (lost_early || case.target_shear.is_none());
    (case.falls && !certain).then(|| falling_curve(case))
}

pub(super) fn falling_curve(case: &Case) -> Note {
    cite(say::falling_curve(case.direction.label()), "5B.3.6")
}

/// `barred` lists the limits of use that are not met.
pub(super) fn verdict(
    hazard: Hazard,
    target: Option<Level>,
    cases: &[Case],
    barred: &[Note],
    outcome_of: fn(&Case) -> &Outcome,
) -> Verdict {
    let doubts: Vec<_> = cases.iter().filter_map(|case| doubt(case, outcome_of(case))).collect();
    // Among equal levels, the direction that lost the better level earliest governs.
    let margin = |case: &Case| {
        let Outcome { level, limits, .. } = outcome_of(case);
        limits.iter().rfind(|limit| Some(limit.level) < *level).map_or(f64::MAX, |limit| limit.roof / case.target_roof)
    };
    let reliable = cases.iter().filter(|case| doubt(case, outcome_of(case)).is_none());
    let worst =
        reliable.min_by(|a, b| outcome_of(b).level.cmp(&outcome_of(a).level).then(margin(a).total_cmp(&margin(b))));
    let decided = worst.and_then(|case| Some((case, outcome_of(case).level?)));
    let Some((case, level)) =
        decided.filter(|(_, level)| barred.is_empty() && (doubts.is_empty() || *level == Level::Collapse))
    else {
        let summary = if barred.is_empty() { say::verdict_none(hazard.name()) } else { say::verdict_not_permitted() };
        return Verdict {
            level: None,
            met: None,
            direction: None,
            storey: None,
            summary,
            reasons: [barred, &doubts].concat(),
            warning: None,
        };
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
