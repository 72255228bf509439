//! Pushover with a constant load pattern.

use super::control::Control;
use super::events::{Halt, Happening, Solver};
use super::{Loaded, MemberResponse};
use crate::frame::Frame;
use crate::message::{Note, Result, analysis, input};
use crate::model::{Building, MM, Point};
use nalgebra::DVector;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A push with no end given stops when the base shear has fallen to this share of its peak since the last failure.
const REMAINING_STRENGTH: f64 = 0.8;
/// Or when a storey's drift ratio reaches this.
const DRIFT_LIMIT: f64 = 0.05;

/// The way that a building is pushed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[allow(missing_docs, reason = "the names say it all")]
pub enum Direction {
    #[default]
    #[serde(rename = "+x")]
    PlusX,
    #[serde(rename = "-x")]
    MinusX,
    #[serde(rename = "+y")]
    PlusY,
    #[serde(rename = "-y")]
    MinusY,
}

impl Direction {
    /// Both senses of both axes.
    pub const ALL: [Self; 4] = [Self::PlusX, Self::MinusX, Self::PlusY, Self::MinusY];

    /// Those that a building can sway in.
    pub fn of(building: &Building) -> &'static [Self] {
        &Self::ALL[2 * building.axes().start..2 * building.axes().end]
    }

    /// Fails if a building is a plane frame that is held in this direction.
    pub fn check(self, building: &Building) -> Result<()> {
        let held = building.plane.filter(|&axis| axis != self.axis());
        held.map_or(Ok(()), |axis| Err(input::out_of_plane(["X", "Y"][axis]).at("options.direction").into()))
    }

    /// 0 for x and 1 for y.
    pub fn axis(self) -> usize {
        self as usize / 2
    }

    /// 1 or −1.
    pub fn sense(self) -> f64 {
        [1.0, -1.0][self as usize % 2]
    }

    /// The two directions at right angles to this one.
    pub fn across(self) -> [Self; 2] {
        [[Self::PlusY, Self::MinusY], [Self::PlusX, Self::MinusX]][self.axis()]
    }

    /// As it is printed.
    pub fn label(self) -> &'static str {
        ["+X", "−X", "+Y", "−Y"][self as usize]
    }
}

/// Why a push ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Stop {
    /// The roof reached the displacement asked for.
    Reached,
    /// With no displacement asked for, the base shear fell to 80 % of its peak.
    StrengthLoss,
    /// With no displacement asked for, a storey's drift ratio reached 5 %.
    DriftLimit,
    /// The building collapsed: P-Δ or failures used up all its strength, or left it no stable state.
    Collapse,
    /// The roof's centre began to move against the push while the load still rose, as in a building that mostly twists.
    RoofReversed,
    /// The solver failed. This says nothing about the building.
    Numerical,
}

/// Base shear against the displacement of the roof's mass centre, both positive along the push.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct Curve {
    /// From the gravity state, ascending, m.
    pub roof: Vec<f64>,
    /// Base shear, kN.
    pub shear: Vec<f64>,
}

impl Curve {
    /// The points up to a roof displacement, ending exactly on it unless the curve ends first.
    pub fn up_to(&self, roof: f64) -> Vec<(f64, f64)> {
        let count = self.roof.partition_point(|&at| at < roof).max(1);
        let mut points: Vec<_> = self.roof.iter().copied().zip(self.shear.iter().copied()).take(count).collect();
        if let Some(&next) = self.roof.get(count).filter(|_| roof > 0.0) {
            let (start, shear) = points[count - 1];
            points.push((roof, shear + (self.shear[count] - shear) * (roof - start) / (next - start)));
        }
        points
    }

    /// The same as a curve.
    pub fn cut_at(&self, roof: f64) -> Self {
        let (roof, shear) = self.up_to(roof).into_iter().unzip();
        Self { roof, shear }
    }

    /// The base shear at a roof displacement, or the last one beyond the curve's end, kN.
    pub fn shear_at(&self, roof: f64) -> f64 {
        self.up_to(roof).last().map_or(0.0, |point| point.1)
    }

    /// Whether the base shear at a roof displacement is below an earlier one.
    pub fn is_past_peak(&self, roof: f64) -> bool {
        self.shear_at(roof) < (1.0 - 1e-6) * self.cut_at(roof).peak()
    }

    /// The steepest line from the origin to a point up to a roof displacement, kN/m.
    pub fn steepest_secant(&self, roof: f64) -> f64 {
        self.up_to(roof).iter().skip(1).map(|(roof, shear)| shear / roof).fold(0.0, f64::max)
    }

    /// The largest base shear, kN.
    pub fn peak(&self) -> f64 {
        self.shear.iter().copied().fold(0.0, f64::max)
    }
}

/// The motion of a floor's mass centre.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct FloorMotion {
    /// Along x, m.
    pub x: f64,
    /// Along y, m.
    pub y: f64,
    /// Anticlockwise from above, rad.
    pub rotation: f64,
}

impl FloorMotion {
    /// One for each three entries of a vector.
    pub fn list(floors: &DVector<f64>) -> Vec<Self> {
        floors.as_slice().chunks(3).map(|floor| Self { x: floor[0], y: floor[1], rotation: floor[2] }).collect()
    }
}

/// The building at one point of a push.
#[derive(Clone, Debug)]
pub struct Snapshot {
    /// The roof's displacement along the push, m.
    pub roof: f64,
    /// x, y and rotation of each floor, from the gravity state.
    pub floors: DVector<f64>,
    /// Each member's state, gravity's part included.
    pub members: Vec<MemberResponse>,
}

/// A push that can be taken further.
#[derive(Clone)]
pub struct Pushover<'a> {
    /// The curve so far, with a point at every event.
    pub curve: Curve,
    /// For each member's hinges, the roof displacement at which it first yielded; 0 under gravity, m.
    pub first_yields: Vec<[Option<f64>; 3]>,
    solver: Solver<'a>,
    direction: Direction,
    after_gravity: DVector<f64>,
    peak: f64,
    /// The roof displacement and base shear now. After a failure the roof may lie behind the curve's end.
    now: [f64; 2],
    /// Why it cannot be taken further.
    ended: Option<Stop>,
}

impl<'a> Pushover<'a> {
    /// Starts a push with forces in proportion to `pattern`, which has x, y and torque for each floor.
    pub fn new(loaded: &Loaded<'a>, direction: Direction, pattern: &DVector<f64>) -> Self {
        let mut solver = loaded.solver.clone();
        let along: f64 = pattern.iter().skip(direction.axis()).step_by(3).sum();
        let control = Control::Lateral {
            pattern: pattern * (direction.sense() / along),
            reach: 0.01 * solver.frame.building.height(),
        };
        let ended = solver.drive(control).err().map(stop_for);
        let yielded = |response: &MemberResponse| [0, 1, 2].map(|hinge| response.has_yielded(hinge).then_some(0.0));
        Self {
            curve: Curve { roof: vec![0.0], shear: vec![0.0] },
            first_yields: solver.members.iter().map(|state| yielded(&state.response)).collect(),
            after_gravity: solver.floors.clone(),
            solver,
            direction,
            peak: 0.0,
            now: [0.0; 2],
            ended,
        }
    }

    /// The roof's displacement so far, m.
    pub fn roof(&self) -> f64 {
        self.curve.roof[self.curve.roof.len() - 1]
    }

    /// Pushes on until the roof has moved `roof` (m) or the push cannot go on.
    pub fn push_to(&mut self, roof: f64) -> Stop {
        self.push(roof, false)
    }

    /// The same, but also stops where the building has lost a fifth of its strength or a storey has drifted 5 %.
    pub fn push_while_useful(&mut self, roof: f64) -> Stop {
        self.push(roof, true)
    }

    /// Pushes to `roof`, or else while that is useful, and returns the last state that is known to be accurate.
    pub fn run(&mut self, roof: Option<f64>) -> (Stop, Snapshot) {
        let (mut last, stride) =
            (self.snapshot(), roof.map_or(0.005 * self.solver.frame.building.height(), |roof| roof / 8.0));
        for leg in 1.. {
            let stop = self.push(stride * f64::from(leg), roof.is_none());
            if stop != Stop::Numerical {
                last = self.snapshot();
            }
            if stop != Stop::Reached || (roof.is_some() && leg == 8) {
                return (stop, last);
            }
        }
        (Stop::Numerical, last)
    }

    fn push(&mut self, roof: f64, while_useful: bool) -> Stop {
        let stop = loop {
            if let Some(stop) = self.ended {
                break stop;
            }
            let (distance, stop) = self.nearest_stop(roof, while_useful);
            if stop == Stop::Reached && distance <= 0.0 {
                break stop;
            }
            let happening = self.solver.step(distance.max(1e-12));
            self.record();
            if matches!(happening, Some(Happening::Shed)) {
                self.peak = self.solver.load;
            }
            match happening {
                Some(happening) => self.ended = self.solver.pass(happening).err().map(stop_for),
                None if matches!(stop, Stop::Collapse | Stop::RoofReversed) => self.ended = Some(stop),
                None => break stop,
            }
        };
        if let [_, .., last] = &mut self.curve.roof[..]
            && (*last - roof).abs() < 1e-9
        {
            *last = roof;
        }
        if self.solver.verify().is_err() {
            self.ended = Some(Stop::Numerical);
        }
        self.ended.unwrap_or(stop)
    }

    fn along_roof(&self, floors: &DVector<f64>) -> f64 {
        self.direction.sense() * floors[floors.len() - 3 + self.direction.axis()]
    }

    fn moved(&self) -> DVector<f64> {
        &self.solver.floors - &self.after_gravity
    }

    /// The first stop that the present rates lead to, and how far off it is in units of the control.
    fn nearest_stop(&self, roof: f64, while_useful: bool) -> (f64, Stop) {
        let Solver { frame, floor_rates, load, load_rate, .. } = &self.solver;
        let roof_rate = self.along_roof(floor_rates);
        let is_shedding = self.solver.is_shedding();
        if roof_rate <= 0.0 && !is_shedding {
            // Hinges that are at yield to within rounding may still turn the roof round.
            return (1e-7, if *load_rate < 0.0 { Stop::Collapse } else { Stop::RoofReversed });
        }
        let moved = self.moved();
        let falls_to = |shear: f64| if *load_rate < 0.0 { (shear - load) / load_rate } else { f64::INFINITY };
        let to_roof = if roof_rate > 0.0 { (roof - self.along_roof(&moved)) / roof_rate } else { f64::INFINITY };
        let mut stops = vec![(to_roof, Stop::Reached), (falls_to(0.0), Stop::Collapse)];
        if while_useful && !is_shedding {
            stops.push((falls_to(REMAINING_STRENGTH * self.peak), Stop::StrengthLoss));
            stops.push((distance_to_drift_limit(frame, &moved, floor_rates), Stop::DriftLimit));
        }
        stops
            .into_iter()
            .fold((f64::INFINITY, Stop::Numerical), |first, stop| if stop.0 < first.0 { stop } else { first })
    }

    /// Adds the last step to the curve. What a failure takes shows as a drop at the furthest point so far.
    fn record(&mut self) {
        const DROP: f64 = 1e-9;
        let (from, last_shear) = (self.roof(), self.curve.shear[self.curve.shear.len() - 1]);
        let (roof, shear) =
            (self.along_roof(&self.solver.floors) - self.along_roof(&self.after_gravity), self.solver.load.max(0.0));
        let [before, shear_before] = std::mem::replace(&mut self.now, [roof, shear]);
        let is_spent = shear <= 1e-9 * last_shear && last_shear > 0.0;
        if roof <= from + 1e-10 && !is_spent {
            return;
        }
        if roof <= from + 2.0 * DROP && is_spent {
            self.curve.roof.push(from + DROP);
            self.curve.shear.push(0.0);
            return;
        }
        if (before < from - DROP || (shear_before - last_shear).abs() > 1e-5 * last_shear) && roof > from + 2.0 * DROP {
            self.curve.roof.push(from + DROP);
            self.curve.shear.push(shear_before + (shear - shear_before) * (from - before) / (roof - before));
        }
        self.curve.roof.push(roof);
        self.curve.shear.push(shear);
        self.peak = self.peak.max(shear);
        for (state, first_yields) in self.solver.members.iter().zip(&mut self.first_yields) {
            for hinge in (0..3).filter(|_| !state.flow.is_empty()) {
                if first_yields[hinge].is_none() && state.response.has_yielded(hinge) {
                    first_yields[hinge] = Some(from);
                }
            }
        }
    }

    /// The building as it stands now.
    pub fn snapshot(&self) -> Snapshot {
        Snapshot {
            roof: self.roof(),
            floors: self.moved(),
            members: self.solver.members.iter().map(|state| state.response).collect(),
        }
    }

    /// A stop in words, with the storey that has drifted most.
    pub fn explain(&self, stop: Stop) -> Note {
        let ((storey, _), roof) = (self.solver.frame.largest_drift(&self.moved()), self.roof() / MM);
        match stop {
            Stop::Reached => analysis::stop_reached(roof),
            Stop::StrengthLoss => analysis::stop_strength_loss(roof, storey),
            Stop::DriftLimit => analysis::stop_drift_limit(roof, storey),
            Stop::Collapse => analysis::stop_collapse(roof, storey),
            Stop::RoofReversed => analysis::stop_roof_reversed(roof, storey),
            Stop::Numerical => analysis::stop_numerical(roof),
        }
    }
}

fn stop_for(halt: Halt) -> Stop {
    match halt {
        Halt::Unstable => Stop::Collapse,
        Halt::Numerical => Stop::Numerical,
    }
}

fn distance_to_drift_limit(frame: &Frame, floors: &DVector<f64>, rates: &DVector<f64>) -> f64 {
    let distances =
        frame.masses.iter().zip(frame.building.levels.windows(2)).enumerate().flat_map(|(index, (mass, levels))| {
            let [drift, rate] = [floors, rates].map(|floors| frame.drift(floors, index + 1, Point::from(mass.centre)));
            [0, 1].map(|axis| {
                (DRIFT_LIMIT * (levels[1] - levels[0]) - drift[axis] * rate[axis].signum()) / rate[axis].abs()
            })
        });
    distances.fold(f64::INFINITY, f64::min)
}
