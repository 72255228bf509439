//! Time history by Newmark's average acceleration. Each step is a static problem with springs for inertia and
//! damping, which the solver follows exactly from event to event.

use super::control::Control;
use super::events::{Halt, Solver};
use super::{Loaded, MemberResponse, Mode, enough_modes};
use crate::message::{Result, history as say};
use crate::model::GRAVITY;
use crate::motion::Record;
use nalgebra::{DMatrix, DVector};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::f64::consts::TAU;
use std::rc::Rc;

/// A storey whose drift ratio passes this has collapsed.
const COLLAPSE_DRIFT: f64 = 0.1;
/// Steps in the longest period, and in the shortest of the modes that hold 95 % of the mass.
const STEPS_PER_PERIOD: [f64; 2] = [100.0, 12.0];
const SHORTEST_STEP: f64 = 0.0005;
/// The state is checked for balance after this many steps.
const CHECK_INTERVAL: usize = 200;

/// How damping varies from mode to mode.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum DampingModel {
    /// Every mode has the same.
    #[default]
    Modal,
    /// It follows mass and first stiffness. The first mode has it, and the last that is needed for 95 % of the mass.
    Rayleigh,
}

/// Where the work of the ground has gone by the end of a run, kNm.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct Energy {
    /// That work, on the floors' motion against the ground.
    pub input: f64,
    /// In that motion.
    pub kinetic: f64,
    /// Lost to damping.
    pub damping: f64,
    /// Stored in or lost to the members, less the work of gravity.
    pub members: f64,
}

/// When and where a building fell.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Collapse {
    /// From the start of the record, s.
    pub time: f64,
    /// The storey that had drifted most.
    pub storey: usize,
}

/// A building under a ground motion.
pub struct Shaking<'a> {
    /// From the start of the record, s.
    pub time: f64,
    /// The time step, s.
    pub dt: f64,
    /// x, y and rotation of each floor, from the gravity state.
    pub floors: DVector<f64>,
    /// The largest drift ratio in each storey now.
    pub drifts: Vec<f64>,
    /// Whether, and when, it fell.
    pub collapse: Option<Collapse>,
    solver: Solver<'a>,
    ground: [Option<(&'a Record, f64)>; 2],
    velocities: DVector<f64>,
    mass: DVector<f64>,
    damping: DMatrix<f64>,
    springs: Rc<DMatrix<f64>>,
    energy: Energy,
    steps: usize,
}

fn damping_matrix(modes: &[Mode], mass: &DVector<f64>, ratio: impl Fn(f64) -> f64) -> DMatrix<f64> {
    let mut matrix = DMatrix::zeros(mass.len(), mass.len());
    for mode in modes {
        let forces = mode.shape.component_mul(mass);
        matrix.ger(2.0 * ratio(mode.period) * TAU / mode.period, &forces, &forces, 1.0);
    }
    matrix
}

impl<'a> Shaking<'a> {
    /// Starts from rest. `ground` has the record along x and along y, each with its factor.
    pub fn new(
        loaded: &Loaded<'a>,
        ground: [Option<(&'a Record, f64)>; 2],
        ratio: f64,
        model: DampingModel,
    ) -> Result<Self> {
        let (modes, mut solver, frame) = (loaded.modes()?, loaded.solver.clone(), loaded.frame());
        let (mass, total) = (frame.mass_diagonal(), frame.masses.iter().map(|mass| mass.total).sum());
        let [first, last] =
            [0, enough_modes(&modes, total, 0.95, frame.building.axes()) - 1].map(|index| modes[index].period);
        let damping = damping_matrix(&modes, &mass, |period| match model {
            DampingModel::Modal => ratio,
            DampingModel::Rayleigh => ratio * (period + first * last / period) / (first + last),
        });
        let sampled = ground.iter().flatten().map(|(record, _)| record.dt).fold(1.0, f64::min);
        let needed = (first / STEPS_PER_PERIOD[0]).min(last / STEPS_PER_PERIOD[1]).max(SHORTEST_STEP);
        let dt = sampled / (sampled / needed).ceil();
        let springs = Rc::new(DMatrix::from_diagonal(&mass) * (4.0 / (dt * dt)) + &damping * (2.0 / dt));
        let rest = DVector::zeros(mass.len());
        solver.members.iter_mut().zip(&frame.elements).for_each(|(state, element)| state.start_cycling(element));
        solver
            .drive(Control::Forces { forces: rest.clone(), springs: springs.clone() })
            .map_err(|_| say::history_not_solved(0.0))?;
        solver.work = Some(0.0);
        Ok(Self {
            time: 0.0,
            dt,
            floors: rest.clone(),
            drifts: vec![0.0; frame.masses.len()],
            collapse: None,
            solver,
            ground,
            velocities: rest,
            mass,
            damping,
            springs,
            energy: Energy::default(),
            steps: 0,
        })
    }

    /// That of the longer record, s.
    pub fn duration(&self) -> f64 {
        self.ground.iter().flatten().map(|(record, _)| record.length()).fold(0.0, f64::max)
    }

    /// Each element's state, gravity's part included.
    pub fn members(&self) -> impl Iterator<Item = &MemberResponse> {
        self.solver.members.iter().map(|state| &state.response)
    }

    /// The frame's restoring force along x and y, kN.
    pub fn base_shear(&self) -> [f64; 2] {
        [0, 1].map(|axis| self.solver.applied.iter().skip(axis).step_by(3).sum())
    }

    /// The balance of energy so far.
    pub fn energy(&self) -> Energy {
        let leaning = |floors: &DVector<f64>| floors.dot(&(&*self.solver.p_delta * floors)) / 2.0;
        let lowered = leaning(&self.solver.floors) - leaning(&(&self.solver.floors - &self.floors));
        let kinetic = self.velocities.component_mul(&self.mass).dot(&self.velocities) / 2.0;
        Energy { kinetic, members: self.solver.work.unwrap_or(0.0) - lowered, ..self.energy }
    }

    /// The ground's forces on the floors, as their mean over the next step, kN.
    fn mean_load(&self) -> DVector<f64> {
        let ground = self.ground.map(|own| {
            own.map_or(0.0, |(record, factor)| {
                factor * GRAVITY * (record.at(self.time) + record.at(self.time + self.dt)) / 2.0
            })
        });
        self.mass.map_with_location(|unknown, _, mass| -mass * ground.get(unknown % 3).unwrap_or(&0.0))
    }

    fn balance(&mut self, forces: DVector<f64>) -> std::result::Result<(), Halt> {
        self.solver.renew_patience();
        self.solver.steer(Control::Forces { forces, springs: self.springs.clone() })?;
        while let Some(happening) =
            self.solver.step(if self.solver.is_shedding() { 1.0 } else { 1.0 - self.solver.progress })
        {
            self.solver.pass(happening)?;
        }
        if self.steps.is_multiple_of(CHECK_INTERVAL) { self.solver.verify() } else { Ok(()) }
    }

    /// Takes one step. Returns false, and takes none, once the record has ended or the building has fallen.
    pub fn advance(&mut self) -> Result<bool> {
        if self.collapse.is_some() || self.time > self.duration() - self.dt / 2.0 {
            return self
                .solver
                .verify()
                .map(|()| false)
                .or_else(|_| self.collapse.map(|_| false).ok_or(say::history_not_solved(self.time).into()));
        }
        let (load, before) = (self.mean_load(), self.solver.floors.clone());
        let outcome = self.balance(
            (&load - &self.solver.applied) * 2.0 + self.velocities.component_mul(&self.mass) * (4.0 / self.dt),
        );
        if outcome == Err(Halt::Numerical) {
            return Err(say::history_not_solved(self.time).into());
        }
        let moved = &self.solver.floors - before;
        self.energy.input += load.dot(&moved);
        self.energy.damping += moved.dot(&(&self.damping * &moved)) / self.dt;
        self.velocities.axpy(2.0 / self.dt, &moved, -1.0);
        self.floors += moved;
        self.steps += 1;
        (self.time, self.drifts) = (self.steps as f64 * self.dt, self.solver.frame.drift_ratios(&self.floors));
        if outcome.is_err() || self.drifts.iter().any(|drift| *drift > COLLAPSE_DRIFT) {
            self.collapse = Some(Collapse { time: self.time, storey: self.solver.frame.largest_drift(&self.floors).0 });
        }
        Ok(true)
    }
}
