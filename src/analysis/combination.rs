//! Response spectrum analysis: the modes' peaks, and their complete quadratic combination.

use super::{Effects, Elastic, Mode};
use crate::model::GRAVITY;
use crate::motion::DAMPING;
use std::f64::consts::TAU;

/// ρ_mn of two modes, from their periods.
pub fn correlation(first: f64, second: f64) -> f64 {
    let ratio = first.min(second) / first.max(second);
    8.0 * DAMPING.powi(2) * (1.0 + ratio) * ratio.powf(1.5)
        / ((1.0 - ratio * ratio).powi(2) + 4.0 * DAMPING.powi(2) * ratio * (1.0 + ratio).powi(2))
}

/// How many of the longest modes hold `share` of the mass (t) along some axes, and every mode with over 3 % of it.
pub fn enough_modes(modes: &[Mode], mass: f64, share: f64, axes: std::ops::Range<usize>) -> usize {
    let counts = axes.map(|axis| {
        let mut sum = 0.0;
        let needed = modes.iter().map(|mode| {
            let (before, own) = (sum, mode.participation[axis].powi(2) / mass);
            sum += own;
            before < share - 1e-9 || own > 0.03
        });
        needed.enumerate().filter(|(_, needed)| *needed).last().map_or(1, |(index, _)| index + 1)
    });
    counts.max().unwrap_or(1)
}

/// The peak response to ground motion along x (0) or y (1).
/// Each quantity combined by itself, with its sign in the mode that has the most mass along the axis.
/// `acceleration` gives the spectrum at a period, g.
pub fn combine_modes(elastic: &Elastic, modes: &[Mode], axis: usize, acceleration: &dyn Fn(f64) -> f64) -> Effects {
    let peaks = modes.iter().map(|mode| {
        let amplitude = mode.participation[axis] * GRAVITY * acceleration(mode.period) * (mode.period / TAU).powi(2);
        elastic.effects(&(elastic.frame.elastic.floors() * &mode.shape * amplitude))
    });
    let peaks: Vec<_> = peaks.collect();
    let dominant = super::dominant_mode(modes, axis);
    let mut combined = peaks[modes.iter().position(|mode| std::ptr::eq(mode, dominant)).unwrap_or(0)].clone();
    let mut squares = vec![0.0; combined.values.len()];
    for (first, (mode, peak)) in modes.iter().zip(&peaks).enumerate() {
        for (second, (other_mode, other)) in modes.iter().zip(&peaks).enumerate().take(first + 1) {
            let weight = correlation(mode.period, other_mode.period) * if second == first { 1.0 } else { 2.0 };
            let products = peak.values.as_slice().iter().zip(other.values.as_slice());
            squares.iter_mut().zip(products).for_each(|(sum, (a, b))| *sum += weight * a * b);
        }
    }
    combined
        .values
        .iter_mut()
        .zip(squares)
        .for_each(|(value, square)| *value = square.max(0.0).sqrt().copysign(*value));
    combined
}
