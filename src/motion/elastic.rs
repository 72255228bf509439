//! The elastic oscillator, integrated exactly for a ground acceleration that varies in straight lines.

use super::Record;
use crate::model::GRAVITY;
use std::f64::consts::TAU;

/// The response is looked at this often in a period, which misses at most 0.3 % of a peak.
const LOOKS_PER_PERIOD: f64 = 40.0;
/// An oscillator that would need more looks than this in a step only follows the ground.
const MOST_LOOKS: f64 = 400.0;

/// How many parts a record's step needs for an oscillator of a period (s) to be seen `per_period` times.
pub(super) fn parts(record: &Record, period: f64, per_period: f64) -> usize {
    (per_period * record.dt / period).ceil().clamp(1.0, MOST_LOOKS) as usize
}

/// Calls `see` with each look's time step (s) and displacement (m), through the record and a period after it.
pub fn elastic_response(record: &Record, period: f64, damping: f64, mut see: impl FnMut(f64, f64)) {
    let (parts, frequency) = (parts(record, period, LOOKS_PER_PERIOD), TAU / period);
    let (dt, damped) = (record.dt / parts as f64, frequency * (1.0 - damping * damping).sqrt());
    let ((sine, cosine), decay) = ((damped * dt).sin_cos(), (-damping * frequency * dt).exp());
    // Under a straight line of load, the motion is a straight line plus a free vibration.
    let advance = |[displacement, velocity]: [f64; 2], [start, end]: [f64; 2]| {
        let [offset, slope] = [start, (end - start) / dt].map(|part| -GRAVITY * part / frequency.powi(2));
        let offset = offset - 2.0 * damping * slope / frequency;
        let (even, odd) =
            (displacement - offset, (velocity - slope + damping * frequency * (displacement - offset)) / damped);
        let free = decay * (even * cosine + odd * sine);
        [free + offset + slope * dt, decay * damped * (odd * cosine - even * sine) - damping * frequency * free + slope]
    };
    let (none, units) = ([0.0; 2], [[1.0, 0.0], [0.0, 1.0]]);
    let (own, driven, mut state) = (units.map(|unit| advance(unit, none)), units.map(|unit| advance(none, unit)), none);
    record.walk(parts, period, |start, end| {
        state = [0, 1].map(|part| {
            own[0][part] * state[0] + (own[1][part] * state[1] + (driven[0][part] * start + driven[1][part] * end))
        });
        see(dt, state[0]);
        true
    });
}

/// The pseudo-acceleration at a period (s); at zero, the PGA, g.
pub fn spectral_acceleration(record: &Record, period: f64, damping: f64) -> f64 {
    if period == 0.0 {
        return record.peak();
    }
    let mut peak = 0.0;
    elastic_response(record, period, damping, |_, displacement| {
        peak = if displacement.abs() > peak { displacement.abs() } else { peak }
    });
    peak * (TAU / period).powi(2) / GRAVITY
}

/// `count` numbers from one to another, each the same multiple of the last.
pub fn log_spaced([first, last]: [f64; 2], count: usize) -> impl Iterator<Item = f64> + Clone {
    (0..count).map(move |index| first * (last / first).powf(index as f64 / (count - 1) as f64))
}
