//! A yielding system with one degree of freedom, by Newmark's average acceleration. Each step is solved exactly.

use super::elastic::parts;
use super::hysteresis::Spring;
use super::{Backbone, Hysteresis, Record};
use crate::model::GRAVITY;
use std::f64::consts::TAU;

/// This many steps in a period lengthen it by 0.13 %.
const STEPS_PER_PERIOD: f64 = 50.0;

/// A mass on a yielding spring.
#[derive(Clone, Debug)]
pub struct Oscillator {
    /// Its spring under a steady push.
    pub backbone: Backbone,
    /// Its spring under reversals.
    pub rule: Hysteresis,
    /// A constant damping, as a share of the critical one at the first slope.
    pub damping: f64,
}

/// The largest displacement of a run.
#[derive(Clone, Copy, Debug, Default)]
pub struct Peak {
    /// Its size, m.
    pub displacement: f64,
    /// When it came, s.
    pub time: f64,
    /// Whether the system has no strength left there, so that it would move on without end.
    pub unstable: bool,
}

impl Oscillator {
    /// The period at the first slope, s.
    pub fn period(&self) -> f64 {
        TAU / self.backbone.stiffness.sqrt()
    }

    /// Runs a record times a factor, and two periods after it. `see` gets each step's length (s), displacement (m)
    /// and force (m/s²).
    pub fn run(&self, record: &Record, factor: f64, mut see: impl FnMut(f64, f64, f64)) -> Peak {
        let parts = parts(record, self.period(), STEPS_PER_PERIOD);
        let (dt, viscosity) = (record.dt / parts as f64, 2.0 * self.damping * self.backbone.stiffness.sqrt());
        let (rate, mut spring) = (2.0 / dt, Spring::new(&self.backbone, self.rule));
        let (mut velocity, mut time, mut peak) = (0.0, 0.0, Peak::default());
        record.walk(parts, 2.0 * self.period(), |start, end| {
            let load = 2.0 * rate * velocity - factor * GRAVITY * (start + end) - spring.force;
            velocity = rate * spring.balance(rate * (rate + viscosity), load) - velocity;
            time += dt;
            see(dt, spring.displacement, spring.force);
            if spring.displacement.abs() > peak.displacement {
                let unstable = spring.displacement.abs() >= self.backbone.spent;
                peak = Peak { displacement: spring.displacement.abs().min(self.backbone.spent), time, unstable };
            }
            !peak.unstable
        });
        peak
    }
}
