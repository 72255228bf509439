//! The demand on each member by single-mode pushover.

mod demand;
mod march;

pub use demand::{Demand, Fit, ModalSystem};

use super::Spectrum;
use super::assessment::{
    Case, Finding, Level, LevelLimit, Outcome, Surveyor, findings, governing, infill_rows, storey_rows, worst_level,
};
use super::records::{RecordDemand, ScaledSet};
use crate::analysis::{Direction, Loaded, Pushover, Stop, dominant_mode};
use crate::message::Result;
use crate::motion::Recording;
use march::{Log, Push, march};

/// Pushes the building in every direction that it can sway in. A direction's demand is no less than its mean in `by_records`.
/// `progress` is told the share of the work that is done.
pub(super) fn cases(
    surveyor: &Surveyor,
    loaded: &Loaded,
    (spectrum, by_records): (&Spectrum, &[Option<RecordDemand>]),
    progress: &mut dyn FnMut(f64),
) -> Result<Vec<Case>> {
    let (modes, fit) = (loaded.modes()?, surveyor.inspector.structure.code.facts().fit);
    let directions = Direction::of(loaded.frame().building).iter();
    let mut pushes: Vec<_> = directions.map(|&direction| Push::new(loaded, &modes, spectrum, fit, direction)).collect();
    pushes.iter_mut().zip(by_records).for_each(|(push, demand)| {
        push.target_roof = push.target_roof.max(demand.as_ref().map_or(0.0, |demand| demand.mean))
    });
    let logs = march(surveyor, &mut pushes, progress);
    Ok(pushes.into_iter().zip(logs).map(|(push, log)| case(surveyor, spectrum, push, log)).collect())
}

/// The demand in a direction whose spectral one is known, by time histories of its equivalent system.
pub(super) fn record_demand(
    loaded: &Loaded,
    case: &Case,
    set: (&[Recording], &ScaledSet),
) -> Result<Option<RecordDemand>> {
    let (modes, axis) = (loaded.modes()?, case.direction.axis());
    let mut push = Pushover::new(
        loaded,
        case.direction,
        &loaded.frame().mass_diagonal().component_mul(&dominant_mode(&modes, axis).shape),
    );
    let (stop, last) = push.run(None);
    let (curve, is_sound) = (push.curve.cut_at(last.roof), !matches!(stop, Stop::Numerical | Stop::RoofReversed));
    let demand = case.demand.filter(|_| is_sound && curve.peak() > 0.0);
    Ok(demand.map(|demand| {
        RecordDemand::new(
            demand.system,
            &curve,
            stop == Stop::Collapse,
            demand.system.participation * demand.displacement,
            set,
        )
    }))
}

fn case(surveyor: &Surveyor, spectrum: &Spectrum, push: Push, mut log: Log) -> Case {
    let (frame, facts) = (surveyor.inspector.frame, surveyor.inspector.structure.code.facts());
    let (survey, snapshot) = log.at_demand.take().expect("every push is seen at its demand or at its end");
    let reached = snapshot.roof >= push.target_roof * (1.0 - 1e-6);
    let (stop_note, curve) = (push.pushover.explain(push.stop), push.pushover.curve.cut_at(push.now.roof));
    let [as_is, if_strengthened] = [false, true].map(|strengthened| {
        let collapse = |level| {
            (push.stop == Stop::Collapse).then(|| LevelLimit { level, roof: push.now.roof, rule: stop_note.clone() })
        };
        let limits = facts.levels.into_iter().zip(&log.limits[usize::from(strengthened)]);
        let limits = limits.filter_map(|(level, limit)| limit.clone().or_else(|| collapse(level))).collect();
        let level = worst_level(&survey, strengthened);
        let (level, (storey, rule)) = match push.stop {
            _ if reached || level == Level::Collapse => (Some(level), governing(&survey, strengthened).unzip()),
            Stop::Collapse => {
                (Some(Level::Collapse), (Some(frame.largest_drift(&snapshot.floors).0), Some(stop_note.clone())))
            }
            _ => (None, (None, Some(stop_note.clone()))),
        };
        Outcome { level, storey, rule, limits }
    });
    let members = findings(surveyor, &survey).into_iter().map(|Finding { index, mut result, .. }| {
        let last = &push.now.members[index];
        result.brittle_from = log.brittle_from[index];
        result.hinges.iter_mut().zip(&log.enters[index]).for_each(|(hinge, enters)| hinge.enters.clone_from(enters));
        if last.has_yielded(2) {
            result.hinges[2].position = last.span_position();
        }
        result.hinges.pop_if(|span| span.check.usage == 0.0 && span.enters.is_empty());
        result
    });
    let members: Vec<_> = members.collect();
    Case {
        direction: push.direction,
        target_roof: push.target_roof,
        target_shear: reached.then(|| curve.shear_at(push.target_roof)),
        demand: Some(push.system.demand_with(spectrum, facts.fit, &curve, push.displacement_ratio)),
        linear: None,
        by_records: None,
        falls: curve.is_past_peak(push.target_roof),
        stop: Some(push.stop),
        storeys: storey_rows(&survey, &frame.drift_ratios(&snapshot.floors), &members),
        members,
        infills: infill_rows(surveyor, &survey),
        steps: log.steps,
        curve,
        stop_note: Some(stop_note),
        as_is,
        if_strengthened,
    }
}
