//! Pushes the building in all directions side by side, as if the earthquake grew step by step,
//! so that each direction can be combined with the same share of the demand across it.

use super::{Fit, ModalSystem};
use crate::analysis::{Direction, FloorMotion, Loaded, MemberResponse, Mode, Pushover, Snapshot, Stop, dominant_mode};
use crate::codes::Spectrum;
use crate::codes::assessment::{Level, LevelLimit, Step, Survey, Surveyor, Zone, governing, worst_level};

/// Stations up to the demand.
const STATIONS: usize = 20;
/// Beyond the demand, each station lies this much further than the last.
const GROWTH: f64 = 1.07;
/// Every push goes at least this far beyond its demand, if it can.
const LEAST_REACH: f64 = 1.2;
/// Halvings of the stretch between two stations, to find where a level is lost.
const HALVINGS: usize = 7;

/// A push and where it stands.
pub(super) struct Push<'a> {
    pub direction: Direction,
    pub system: ModalSystem,
    pub displacement_ratio: f64,
    pub target_roof: f64,
    pub pushover: Pushover<'a>,
    pub stop: Stop,
    pub now: Snapshot,
    before: Snapshot,
}

/// What has been seen along a push.
pub(super) struct Log {
    /// At the demand, or at the end of a push that fell short of it.
    pub at_demand: Option<(Survey, Snapshot)>,
    /// For the building as it is and strengthened, where each level is lost.
    pub limits: [[Option<LevelLimit>; 3]; 2],
    /// For each member's hinges, the roof displacements by which they are in the three damaged zones.
    pub enters: Vec<[Vec<f64>; 3]>,
    pub brittle_from: Vec<Option<f64>>,
    pub steps: Vec<Step>,
    survey: Survey,
}

impl<'a> Push<'a> {
    pub fn new(loaded: &Loaded<'a>, modes: &[Mode], spectrum: &Spectrum, fit: Fit, direction: Direction) -> Self {
        let (frame, axis) = (loaded.frame(), direction.axis());
        let mode = dominant_mode(modes, axis);
        let pushover = Pushover::new(loaded, direction, &frame.mass_diagonal().component_mul(&mode.shape));
        let participation = (mode.participation[axis] * mode.shape[mode.shape.len() - 3 + axis]).abs();
        let mut system =
            ModalSystem { period: mode.period, participation, effective_mass: mode.participation[axis].powi(2) };
        // A scout runs ahead, because the stations cannot be laid out before the demand is known.
        let mut scout = pushover.clone();
        let first_step = 1e-6 * frame.building.height();
        if scout.push_to(first_step) == Stop::Reached {
            system = system.with_stiffness(scout.curve.shear_at(first_step) / first_step);
        }
        let displacement_ratio = system.displacement_ratio(spectrum, fit, &mut |roof| {
            scout.push_to(roof);
            scout.curve.clone()
        });
        // The stations are multiples of the demand, so it must not be zero even if the roof stands still in this mode.
        let target_roof = (participation * displacement_ratio * spectrum.displacement(system.period)).max(1e-9);
        let now = pushover.snapshot();
        Self {
            direction,
            system,
            displacement_ratio,
            target_roof,
            pushover,
            stop: Stop::Reached,
            before: now.clone(),
            now,
        }
    }

    /// Goes to a multiple of the demand.
    fn advance(&mut self, share: f64) {
        self.before = self.now.clone();
        if self.stop == Stop::Reached {
            let roof = share * self.target_roof;
            self.stop = if share < LEAST_REACH * GROWTH {
                self.pushover.push_to(roof)
            } else {
                self.pushover.push_while_useful(roof)
            };
            if self.stop != Stop::Numerical {
                self.now = self.pushover.snapshot();
            }
        }
    }

    fn roof_at(&self, share: f64) -> f64 {
        self.before.roof + share * (self.now.roof - self.before.roof)
    }

    /// The members part of the way from the last station. A hinge that first yielded on the way starts to turn there.
    fn members_at(&self, share: f64) -> Vec<MemberResponse> {
        let states = self.before.members.iter().zip(&self.now.members).zip(&self.pushover.first_yields);
        let members = states.map(|((before, now), first_yields)| {
            let mut between = before.plus_change(before, now, share);
            for (hinge, start) in first_yields.iter().enumerate() {
                if let Some(start) = start.filter(|&start| start > self.before.roof && start < self.now.roof) {
                    let turned = ((self.roof_at(share) - start) / (self.now.roof - start)).max(0.0);
                    between.plastic[hinge] = now.plastic[hinge].map(|part| part * turned);
                }
            }
            between
        });
        members.collect()
    }
}

/// Takes the pushes past their demands, and on until each has lost every level or has ended.
pub(super) fn march(surveyor: &Surveyor, pushes: &mut [Push], progress: &mut dyn FnMut(f64)) -> Vec<Log> {
    let count = surveyor.inspector.gravity.len();
    let blank = |_| Log {
        at_demand: None,
        limits: Default::default(),
        enters: vec![Default::default(); count],
        brittle_from: vec![None; count],
        steps: Vec::new(),
        survey: surveyor.blank(),
    };
    let mut logs: Vec<_> = (0..pushes.len()).map(blank).collect();
    for station in 0.. {
        let share = if station <= STATIONS {
            station as f64 / STATIONS as f64
        } else {
            GROWTH.powi((station - STATIONS) as i32)
        };
        let moving: Vec<_> = pushes.iter().map(|push| push.stop == Stop::Reached).collect();
        if station > 0 {
            pushes.iter_mut().for_each(|push| push.advance(share));
        }
        for ((log, push), _) in logs.iter_mut().zip(&*pushes).zip(moving).filter(|(_, moving)| *moving) {
            let ends_short = station < STATIONS && push.stop != Stop::Reached;
            log.visit(surveyor, pushes, push, station == STATIONS || ends_short);
        }
        progress(0.7 * share.min(1.0) + 0.3 * (1.0 - 1.0 / share.max(1.0)));
        let finished = |(push, log): (&Push, &Log)| {
            push.stop != Stop::Reached || (share > LEAST_REACH && log.limits[1][2].is_some())
        };
        if pushes.iter().zip(&logs).all(finished) {
            break;
        }
    }
    logs
}

impl Log {
    fn visit(&mut self, surveyor: &Surveyor, pushes: &[Push], push: &Push, is_demand: bool) {
        // A plane frame has no push across, and takes no share of the one that stands in.
        let direction = push.direction;
        let across =
            direction.across().map(|across| pushes.iter().find(|other| other.direction == across).unwrap_or(push));
        let before = self.survey.clone();
        surveyor.observe(
            &mut self.survey,
            direction,
            (&push.now.members, &push.now.floors),
            across.map(|push| &push.now.members[..]),
            is_demand,
        );
        let survey_at = |share: f64| {
            let (mut survey, [first, second]) = (before.clone(), across.map(|push| push.members_at(share)));
            let floors = push.before.floors.lerp(&push.now.floors, share);
            surveyor.observe(&mut survey, direction, (&push.members_at(share), &floors), [&first, &second], false);
            survey
        };
        for (strengthened, limits) in [false, true].into_iter().zip(&mut self.limits) {
            let worst = worst_level(&self.survey, strengthened);
            for (level, limit) in surveyor.inspector.structure.code.facts().levels.into_iter().zip(limits) {
                if worst > level && limit.is_none() {
                    *limit = find_limit(level, strengthened, &self.survey, push, survey_at);
                } else if worst <= level && is_demand {
                    // Shear shares can fall again. The code judges at the demand, so the limit lies beyond it.
                    *limit = None;
                }
            }
        }
        if is_demand {
            self.at_demand = Some((self.survey.clone(), push.now.clone()));
        }
        self.note_damage(surveyor, push);
        self.steps.push(Step { roof: push.now.roof, floors: FloorMotion::list(&push.now.floors) });
    }

    fn note_damage(&mut self, surveyor: &Surveyor, push: &Push) {
        let roof = push.now.roof;
        for record in &self.survey {
            for (index, damage) in record.members.iter().enumerate() {
                for (hinge, enters) in self.enters[index].iter_mut().enumerate() {
                    while Zone::ALL[enters.len()] < damage.hinges[hinge].zone {
                        let yielded = push.pushover.first_yields[index][hinge]
                            .filter(|&at| enters.is_empty() && at >= push.before.roof);
                        enters.push(yielded.map_or(roof, |at| at.min(roof)));
                    }
                }
                if damage.is_brittle() {
                    self.brittle_from[index].get_or_insert(roof);
                }
            }
            for (joint, _) in surveyor.joints.iter().zip(&record.joints).filter(|(_, check)| check.fails()) {
                self.brittle_from[joint.column].get_or_insert(roof);
            }
        }
    }
}

/// Where between the last two stations a level is lost, given the survey at the second, where it no longer holds.
fn find_limit(
    level: Level,
    strengthened: bool,
    lost: &Survey,
    push: &Push,
    survey_at: impl Fn(f64) -> Survey,
) -> Option<LevelLimit> {
    let (mut holds, mut fails, mut nearest) = (0.0, 1.0, None);
    for _ in 0..HALVINGS {
        let middle = (holds + fails) / 2.0;
        let survey = survey_at(middle);
        if worst_level(&survey, strengthened) > level {
            (fails, nearest) = (middle, Some(survey));
        } else {
            holds = middle;
        }
    }
    let (_, rule) = governing(nearest.as_ref().unwrap_or(lost), strengthened)?;
    Some(LevelLimit { level, roof: push.roof_at(holds), rule })
}
