//! Artificial records: sines with random phases under an envelope, whose amplitudes are fitted to a spectrum.

use super::{DAMPING, Record, log_spaced, spectral_acceleration};
use std::f64::consts::TAU;

const DT: f64 = 0.01;
const SAMPLES: usize = 2501;
/// The spectrum is fitted between these periods, s.
const PERIODS: [f64; 2] = [0.04, 6.0];
const CONTROL_PERIODS: usize = 70;
const SINES_PER_CONTROL: usize = 4;
const FITS: usize = 7;

/// SplitMix64 (Steele, Lea and Flood, 2014), kept here so that a seed gives the same record in every release.
fn uniform(state: &mut u64) -> f64 {
    *state = state.wrapping_add(0x9E37_79B9_7F4A_7C15);
    let mixed = [(30, 0xBF58_476D_1CE4_E5B9), (27, 0x94D0_49BB_1331_11EB), (31, 1)]
        .into_iter()
        .fold(*state, |bits, (shift, factor): (u32, u64)| (bits ^ (bits >> shift)).wrapping_mul(factor));
    (mixed >> 11) as f64 / (1u64 << 53) as f64
}

/// After Jennings, Housner and Tsai (1968): it rises for 2 s, holds until 14 s, and dies away.
fn envelope(time: f64) -> f64 {
    (time / 2.0).powi(2).min(1.0) * (-0.35 * (time - 14.0).max(0.0)).exp()
}

/// The sines round one period, under the envelope.
fn band(period: f64, random: &mut u64, envelope: &[f64]) -> Vec<f64> {
    let (mut samples, width) = (vec![0.0; SAMPLES], (PERIODS[1] / PERIODS[0]).powf(1.0 / (CONTROL_PERIODS - 1) as f64));
    for sine in 0..SINES_PER_CONTROL {
        let step = TAU * DT / period * width.powf((sine as f64 + uniform(random)) / SINES_PER_CONTROL as f64 - 0.5);
        let (phase, twice_cosine) = (TAU * uniform(random), 2.0 * step.cos());
        let mut pair = [phase.sin(), (phase + step).sin()];
        for (sample, envelope) in samples.iter_mut().zip(envelope) {
            *sample += envelope * pair[0];
            pair = [pair[1], twice_cosine * pair[1] - pair[0]];
        }
    }
    samples
}

/// Takes away as much of the envelope, and of the envelope times time, as brings the ground to rest where it began.
fn correct_baseline(samples: &mut [f64], envelope: &[f64]) {
    let moment = |values: &[f64], power: i32| {
        values.iter().zip(0..).map(|(value, step)| value * (f64::from(step) * DT).powi(power)).sum::<f64>()
    };
    let ([zeroth, first], [a, b, c]) =
        ([0, 1].map(|power| moment(samples, power)), [0, 1, 2].map(|power| moment(envelope, power)));
    let [level, tilt] = [zeroth * c - first * b, first * a - zeroth * b].map(|part| part / (a * c - b * b));
    for ((sample, envelope), step) in samples.iter_mut().zip(envelope).zip(0..) {
        *sample -= envelope * (level + tilt * f64::from(step) * DT);
    }
}

/// A record of 25 s that follows a spectrum, given in g for a period in s.
pub fn artificial(spectrum: &dyn Fn(f64) -> f64, mut seed: u64) -> Record {
    let periods: Vec<_> = log_spaced(PERIODS, CONTROL_PERIODS).collect();
    let envelope: Vec<_> = (0..SAMPLES).map(|step| envelope(step as f64 * DT)).collect();
    let bands: Vec<_> = periods.iter().map(|&period| band(period, &mut seed, &envelope)).collect();
    let mut amplitudes: Vec<_> =
        periods.iter().map(|&period| 0.02 * spectrum(period) * (period / 0.1).min(1.0).powi(2)).collect();
    let mut record = Record { dt: DT, ..Record::default() };
    for fit in 0..=FITS {
        record.acceleration = vec![0.0; SAMPLES];
        for (band, amplitude) in bands.iter().zip(&amplitudes) {
            record.acceleration.iter_mut().zip(band).for_each(|(sum, sample)| *sum += amplitude * sample);
        }
        correct_baseline(&mut record.acceleration, &envelope);
        for (amplitude, &period) in amplitudes.iter_mut().zip(&periods).filter(|_| fit < FITS) {
            *amplitude *= spectrum(period) / spectral_acceleration(&record, period, DAMPING);
        }
    }
    record
}
