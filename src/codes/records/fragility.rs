//! Incremental dynamic analysis of the equivalent system (Vamvatsikos and Cornell, 2002), and lognormal fragility curves.

use super::RecordDemand;
use crate::codes::assessment::{Level, LevelLimit};
use crate::codes::rc::mean_and_deviation;
use crate::model::{GRAVITY, Hazard};
use crate::motion::{DAMPING, Record, spectral_acceleration};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Each intensity is this many times the last.
const GROWTH: f64 = 1.15;
const MOST_STEPS: usize = 80;
const HALVINGS: usize = 5;

/// The peaks under one record as it grows.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct IncrementalCurve {
    /// Its spectral acceleration at the building's period, g.
    pub acceleration: Vec<f64>,
    /// The largest roof displacement, m.
    pub roof: Vec<f64>,
    /// Whether the building fell over at the last point.
    pub unstable: bool,
}

/// The chance that a level is passed, as a lognormal function of Sa(T₁).
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Fragility {
    /// The level.
    pub level: Level,
    /// The spectral acceleration at which half the records pass it; 0 if it is lost without an earthquake, g.
    pub median: f64,
    /// The standard deviation of its logarithm, from record to record alone.
    pub dispersion: f64,
    /// At each of the site's hazard levels.
    pub chances: Vec<Chance>,
}

/// The chance that one earthquake passes a level.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Chance {
    /// The earthquake.
    pub hazard: Hazard,
    /// Its spectrum at the building's period, g.
    pub acceleration: f64,
    /// From 0 to 1.
    pub chance: f64,
}

/// Grows a record until the roof is beyond every limit (m). Also returns the intensity at which each is first passed, g.
pub fn incremental(demand: &RecordDemand, record: &Record, limits: &[LevelLimit]) -> (IncrementalCurve, Vec<f64>) {
    let (oscillator, participation) = (demand.oscillator(), demand.system.participation);
    let own = spectral_acceleration(record, demand.system.period, DAMPING);
    let run = |intensity: f64| oscillator.run(record, intensity / own, |_, _, _| {});
    let passes = |roof: f64, unstable: bool, limit: &LevelLimit| unstable || roof > limit.roof;
    let furthest = limits.iter().map(|limit| limit.roof).fold(demand.spectral_roof, f64::max);
    let mut curve = IncrementalCurve { acceleration: vec![0.0], roof: vec![0.0], unstable: false };
    // Up to here it is elastic.
    let mut intensity = demand.backbone.shear[1] / demand.system.effective_mass / GRAVITY;
    while !curve.unstable && curve.roof[curve.roof.len() - 1] <= furthest && curve.roof.len() < MOST_STEPS {
        let peak = run(intensity);
        curve.acceleration.push(intensity);
        curve.roof.push(participation * peak.displacement);
        (curve.unstable, intensity) = (peak.unstable, GROWTH * intensity);
    }
    let last = curve.roof.len() - 1;
    let capacities = limits.iter().map(|limit| {
        let past = (1..last).find(|&at| curve.roof[at] > limit.roof).unwrap_or(last);
        if past == 1 && !(curve.unstable && last == 1) {
            return curve.acceleration[1] * limit.roof / curve.roof[1];
        }
        let [holds, fails] =
            (0..HALVINGS).fold([curve.acceleration[past - 1], curve.acceleration[past]], |[holds, fails], _| {
                let (middle, peak) = ((holds + fails) / 2.0, run((holds + fails) / 2.0));
                if passes(participation * peak.displacement, peak.unstable, limit) {
                    [holds, middle]
                } else {
                    [middle, fails]
                }
            });
        (holds + fails) / 2.0
    });
    let capacities = capacities.collect();
    (curve, capacities)
}

impl Fragility {
    /// Fitted by moments to the intensities (g) at which the records pass a level. `hazards` has each one's intensity.
    pub fn new(level: Level, capacities: &[f64], hazards: &[(Hazard, f64)]) -> Self {
        let (mean, dispersion) =
            mean_and_deviation(&capacities.iter().map(|capacity| capacity.ln()).collect::<Vec<_>>());
        let fit = Self { level, median: mean.exp(), dispersion: dispersion.max(0.0), chances: Vec::new() };
        let chances = hazards.iter().map(|&(hazard, acceleration)| Chance {
            hazard,
            acceleration,
            chance: fit.chance(acceleration),
        });
        Self { chances: chances.collect(), ..fit }
    }

    /// At a spectral acceleration, g.
    pub fn chance(&self, acceleration: f64) -> f64 {
        if self.median == 0.0 {
            return 1.0;
        }
        libm::erfc((self.median / acceleration).ln() / (self.dispersion.max(1e-9) * std::f64::consts::SQRT_2)) / 2.0
    }
}
