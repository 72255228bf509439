//! Puts what was seen along one push into its result.

use super::march::{Log, Push};
use super::result::{Case, HingeResult, JointResult, LevelLimit, MemberResult, Outcome, ShearResult, StoreyResult};
use super::survey::{Record, Survey, Surveyor, worst_level};
use crate::analysis::{Snapshot, Stop};
use crate::codes::tbdy2018::deformation::shear_reduction;
use crate::codes::tbdy2018::levels::{Level, StoreyDamage, Zone};
use crate::codes::tbdy2018::spectrum::Spectrum;
use crate::frame::End;
use crate::message::Note;

/// The lowest of the worst storeys, and the rule that keeps it from the next better level.
pub(super) fn governing(survey: &Survey, strengthened: bool) -> Option<(usize, Note)> {
    let worst = worst_level(survey, strengthened);
    let mut levels = (0..survey[0].storeys.len())
        .flat_map(|index| survey.iter().map(move |record| (index + 1, record.storeys[index].level(strengthened))));
    let (storey, (_, breach)) = levels.find(|(_, (level, _))| *level == worst)?;
    Some((storey, breach?.explain(storey)))
}

pub(super) fn case(surveyor: &Surveyor, spectrum: &Spectrum, push: Push, mut log: Log) -> Case {
    let (survey, snapshot) = log.at_demand.take().expect("every push is seen at its demand or at its end");
    let reached = snapshot.roof >= push.target_roof * (1.0 - 1e-6);
    let (stop_note, curve) = (push.pushover.explain(push.stop), push.pushover.curve.cut_at(push.now.roof));
    let [as_is, if_strengthened] = [false, true].map(|strengthened| {
        let collapse = |level| {
            (push.stop == Stop::Collapse).then(|| LevelLimit { level, roof: push.now.roof, rule: stop_note.clone() })
        };
        let limits = Level::ALL.into_iter().zip(&log.limits[usize::from(strengthened)]);
        let limits = limits.filter_map(|(level, limit)| limit.clone().or_else(|| collapse(level))).collect();
        let level = worst_level(&survey, strengthened);
        let (level, (storey, rule)) = match push.stop {
            _ if reached || level == Level::Collapse => (Some(level), governing(&survey, strengthened).unzip()),
            Stop::Collapse => (
                Some(Level::Collapse),
                (Some(surveyor.inspector.frame.largest_drift(&snapshot.floors).0), Some(stop_note.clone())),
            ),
            _ => (None, (None, Some(stop_note.clone()))),
        };
        Outcome { level, storey, rule, limits }
    });
    let members = members(surveyor, &envelope(&survey), &log, &push.now);
    Case {
        direction: push.direction,
        target_roof: push.target_roof,
        target_shear: reached.then(|| curve.shear_at(push.target_roof)),
        demand: push.system.demand_with(spectrum, &curve, push.displacement_ratio),
        falls: curve.is_past_peak(push.target_roof),
        stop: push.stop,
        storeys: storeys(&survey, &surveyor.inspector.frame.drift_ratios(&snapshot.floors), &members),
        members,
        steps: log.steps,
        curve,
        stop_note,
        as_is,
        if_strengthened,
    }
}

/// Each member's and joint's worse combination.
fn envelope([first, second]: &Survey) -> Record {
    let mut worse = first.clone();
    worse.members.iter_mut().zip(&second.members).for_each(|(own, other)| own.merge(other));
    worse.joints.iter_mut().zip(&second.joints).for_each(|(own, other)| own.keep_worse(*other));
    worse
}

fn members(surveyor: &Surveyor, record: &Record, log: &Log, last: &Snapshot) -> Vec<MemberResult> {
    let structure = surveyor.inspector.structure;
    let members =
        structure.building.members.iter().enumerate().filter(|(_, member)| structure.section_of(member).is_some());
    let mut joints = surveyor.joints.iter().zip(&record.joints).peekable();
    let results = members.map(|(index, member)| {
        let damage = &record.members[index];
        let shear = (0..=usize::from(member.is_vertical())).map(|axis| {
            let ratio = damage.shear_ratio[axis];
            ShearResult { check: damage.shear[axis], ratio, reduction: shear_reduction(ratio) }
        });
        let span = if last.members[index].has_yielded(2) { last.members[index].span_position() } else { 0.5 };
        let hinges =
            (0..3).filter(|&hinge| hinge < 2 || damage.hinges[2].usage > 0.0 || !log.enters[index][2].is_empty());
        let hinges = hinges.map(|hinge| HingeResult {
            end: End::ALL[hinge],
            position: [0.0, 1.0, span][hinge],
            check: damage.hinges[hinge],
            enters: log.enters[index][hinge].clone(),
        });
        let own_joints = std::iter::from_fn(|| joints.next_if(|(joint, _)| joint.column == index));
        MemberResult {
            member: member.name.clone(),
            kind: member.kind,
            storey: member.storey,
            zone: damage.zone(),
            brittle: damage.is_brittle(),
            brittle_from: log.brittle_from[index],
            shear: shear.collect(),
            hinges: hinges.collect(),
            joints: own_joints
                .map(|(joint, &check)| JointResult { axis: joint.axis, confined: joint.confined, check })
                .collect(),
        }
    });
    results.collect()
}

impl MemberResult {
    /// Whether the joint at its head fails in shear.
    pub fn has_brittle_joint(&self) -> bool {
        self.joints.iter().any(|joint| joint.check.fails())
    }
}

/// Each storey's row shows its more damaged combination.
fn storeys(survey: &Survey, drifts: &[f64], members: &[MemberResult]) -> Vec<StoreyResult> {
    let rows = drifts.iter().enumerate().map(|(index, &drift)| {
        let [first, second] = survey.each_ref().map(|record| &record.storeys[index]);
        let severity = |storey: &StoreyDamage| {
            let zones =
                storey.verticals.iter().map(|vertical| vertical.zone).chain(storey.beams.iter().map(|beam| beam.zone));
            (storey.level(true).0, zones.map(|zone| zone as usize).sum::<usize>())
        };
        let worse = if severity(second) > severity(first) { second } else { first };
        let here = members.iter().filter(|member| member.storey == index + 1);
        StoreyResult {
            storey: index + 1,
            drift,
            beams: Zone::ALL.map(|zone| worse.beams.iter().filter(|beam| beam.zone == zone && !beam.secondary).count()),
            verticals: Zone::ALL.map(|zone| worse.verticals.iter().filter(|vertical| vertical.zone == zone).count()),
            shear_shares: Zone::ALL.map(|zone| worse.shear_share(|vertical| vertical.zone == zone)),
            both_ends_share: worse.shear_share(|vertical| vertical.both_ends),
            brittle: here.map(|member| usize::from(member.brittle) + usize::from(member.has_brittle_joint())).sum(),
            level: first.level(false).0.max(second.level(false).0),
            level_if_strengthened: worse.level(true).0,
        }
    });
    rows.collect()
}
