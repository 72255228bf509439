//! Records, and the numbers that describe them.

use crate::message::{Note, Result, label, motion as say};
use crate::model::{GRAVITY, is_default};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::f64::consts::PI;

/// The most samples that a record may have.
pub const MAX_SAMPLES: usize = 2_000_000;
/// No ground has shaken this hard, so the unit must be wrong, g.
const LARGEST_ACCELERATION: f64 = 10.0;

/// One component of a ground motion. Between its samples it varies in a straight line.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Accelerogram")]
pub struct Record {
    /// Its direction or channel.
    #[serde(default, skip_serializing_if = "is_default")]
    pub name: String,
    /// The time step, s.
    #[schemars(range(min = 0.00001, max = 1))]
    pub dt: f64,
    /// From time zero, g.
    pub acceleration: Vec<f64>,
    /// Whether it is the vertical component, which no analysis uses.
    #[serde(default, skip_serializing_if = "is_default")]
    pub vertical: bool,
}

/// One earthquake at one station.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Recording {
    /// What it is called.
    #[serde(default, skip_serializing_if = "is_default")]
    pub name: String,
    /// The earthquake; empty if it is not known.
    #[serde(default, skip_serializing_if = "is_default")]
    pub event: String,
    /// The station; empty if it is not known.
    #[serde(default, skip_serializing_if = "is_default")]
    pub station: String,
    /// Whether it was generated, and not recorded.
    #[serde(default, skip_serializing_if = "is_default")]
    pub artificial: bool,
    /// Its components.
    pub components: Vec<Record>,
    /// What was assumed in reading it.
    #[serde(default)]
    pub notes: Vec<Note>,
}

/// The size of a record.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Measures {
    /// Peak ground acceleration, g.
    pub pga: f64,
    /// Peak ground velocity, integrated with no baseline correction, m/s.
    pub pgv: f64,
    /// Arias intensity, m/s.
    pub arias_intensity: f64,
    /// The time in which the Arias intensity grows from 5 % to 95 %, s.
    pub significant_duration: f64,
    /// From the first sample to the last, s.
    pub length: f64,
}

impl Record {
    /// Fails for a record that no analysis can use. `path` is its place in the input.
    pub fn check(&self, path: &str) -> Result<()> {
        let (place, count) =
            (format!("{path}.acceleration").trim_start_matches('.').to_string(), self.acceleration.len());
        let fault = match self.acceleration.iter().position(|sample| !sample.is_finite()) {
            Some(index) => say::sample_not_a_number().at(format!("{place}[{index}]")),
            None if !(2..=MAX_SAMPLES).contains(&count) => say::sample_count(count, MAX_SAMPLES).at(place),
            None if !(1e-5..=1.0).contains(&self.dt) => {
                say::bad_time_step(self.dt).at(format!("{path}.dt").trim_start_matches('.'))
            }
            None if self.peak() > LARGEST_ACCELERATION => say::implausible_acceleration(self.peak()).at(place),
            None => return Ok(()),
        };
        Err(fault.into())
    }

    /// PGA, g.
    pub fn peak(&self) -> f64 {
        self.acceleration.iter().fold(0.0, |peak, sample| peak.max(sample.abs()))
    }

    /// From the first sample to the last, s.
    pub fn length(&self) -> f64 {
        self.dt * (self.acceleration.len() - 1) as f64
    }

    /// The acceleration at a time (s); zero after the end, g.
    pub fn at(&self, time: f64) -> f64 {
        let (index, share) = ((time / self.dt) as usize, (time / self.dt).fract());
        let [before, after] = [index, index + 1].map(|index| self.acceleration.get(index).unwrap_or(&0.0));
        before + share * (after - before)
    }

    /// Its size.
    pub fn measures(&self) -> Measures {
        let (mut velocity, mut pgv, mut energy) = (0.0, 0.0_f64, 0.0);
        let energies = self.acceleration.windows(2).map(|pair| {
            velocity += GRAVITY * self.dt * (pair[0] + pair[1]) / 2.0;
            pgv = pgv.max(velocity.abs());
            energy += self.dt * (pair[0] * pair[0] + pair[1] * pair[1]) / 2.0;
            energy
        });
        let energies: Vec<f64> = energies.collect();
        let [start, end] =
            [0.05, 0.95].map(|share| energies.partition_point(|so_far| *so_far < share * energy) as f64 * self.dt);
        Measures {
            pga: self.peak(),
            pgv,
            arias_intensity: PI * GRAVITY / 2.0 * energy,
            significant_duration: end - start,
            length: self.length(),
        }
    }

    /// Calls `step` with the ground's acceleration (g) at the start and the end of each of `parts` parts of every step,
    /// and then of a time at rest (s), for as long as it returns true.
    pub(super) fn walk(&self, parts: usize, at_rest: f64, mut step: impl FnMut(f64, f64) -> bool) {
        for pair in self.acceleration.windows(2) {
            let (mut start, rise) = (pair[0], (pair[1] - pair[0]) / parts as f64);
            for _ in 0..parts {
                if !step(start, start + rise) {
                    return;
                }
                start += rise;
            }
        }
        (0..(at_rest / self.dt * parts as f64).ceil() as usize).all(|_| step(0.0, 0.0));
    }
}

impl Recording {
    /// Its name, which always says so if it is artificial.
    pub fn title(&self) -> Note {
        if self.artificial { say::artificial_record(&self.name) } else { label::verbatim(&self.name) }
    }

    /// Its horizontal components.
    pub fn horizontal(&self) -> impl Iterator<Item = &Record> + Clone {
        self.components.iter().filter(|record| !record.vertical)
    }

    /// Fails if any component is unfit, or a horizontal one is missing or still.
    pub fn check_all(recordings: &[Self], path: &str) -> Result<()> {
        for (index, recording) in recordings.iter().enumerate() {
            let mut components = recording.components.iter().enumerate();
            components.try_for_each(|(part, record)| record.check(&format!("{path}[{index}].components[{part}]")))?;
            if recording.horizontal().count() == 0 || recording.horizontal().any(|record| record.peak() == 0.0) {
                return Err(say::no_horizontal_motion(&recording.name).at(format!("{path}[{index}]")).into());
            }
        }
        Ok(())
    }
}

/// Joins the recordings of one earthquake at one station. A component that is there already is dropped, unless it differs.
pub fn pair(recordings: Vec<Recording>) -> Vec<Recording> {
    let mut paired: Vec<Recording> = Vec::new();
    for mut new in recordings {
        new.components.retain(|record| !paired.iter().flat_map(|old| &old.components).any(|kept| kept == record));
        let completes = |old: &&mut Recording| {
            let is_free = |record: &Record| old.components.iter().all(|kept| kept.name != record.name);
            let is_named = !new.event.is_empty() && !new.station.is_empty();
            is_named
                && (&old.event, &old.station) == (&new.event, &new.station)
                && new.components.iter().all(is_free)
                && old.horizontal().count() + new.horizontal().count() <= 2
        };
        match paired.iter_mut().find(completes) {
            Some(old) => {
                old.components.extend(new.components);
                old.notes.extend(new.notes);
            }
            None => paired.extend((!new.components.is_empty()).then_some(new)),
        }
    }
    paired
}
