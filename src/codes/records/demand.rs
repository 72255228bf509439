//! A pushover curve as an oscillator, and its peaks under a scaled set of records.

use super::ScaledSet;
use crate::analysis::Curve;
use crate::codes::pushover::ModalSystem;
use crate::codes::rc::mean_and_deviation;
use crate::message::Note;
use crate::motion::{Backbone, DAMPING, Hysteresis, Oscillator, Recording};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The oscillator's backbone stays this close to the curve, as a share of its peak.
const TOLERANCE: f64 = 0.003;

/// The demand in one direction by time histories of the equivalent system.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct RecordDemand {
    /// What turns the curve into that system.
    pub system: ModalSystem,
    /// The pushover curve as it was used. Beyond its end, its last slope goes on.
    pub backbone: Curve,
    /// One for each horizontal component.
    pub peaks: Vec<RecordPeak>,
    /// The mean of their roof displacements, m.
    pub mean: f64,
    /// Their standard deviation as a sample; 0 for a single one, m.
    pub deviation: f64,
    /// The demand by the code's spectrum, m.
    pub spectral_roof: f64,
}

/// The demand of one component.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct RecordPeak {
    /// The recording's name.
    pub recording: Note,
    /// The component's.
    pub component: String,
    /// The factor that it was scaled by.
    pub factor: f64,
    /// The largest roof displacement, m.
    pub roof: f64,
    /// Whether the building had no strength left there, and fell over.
    pub unstable: bool,
}

/// Adds the corners that follow a stretch of curve within a tolerance (kN), without its first point.
fn simplify(points: &[(f64, f64)], tolerance: f64, corners: &mut Vec<(f64, f64)>) {
    let (first, last) = (points[0], points[points.len() - 1]);
    let error = |at: &usize| {
        (points[*at].1 - first.1 - (last.1 - first.1) * (points[*at].0 - first.0) / (last.0 - first.0)).abs()
    };
    match (1..points.len() - 1).max_by(|a, b| error(a).total_cmp(&error(b))).filter(|worst| error(worst) > tolerance) {
        Some(worst) => {
            [&points[..=worst], &points[worst..]].into_iter().for_each(|part| simplify(part, tolerance, corners))
        }
        None => corners.push(last),
    }
}

impl RecordDemand {
    /// `curve` is a push to the end of its use, which `collapses` there or else goes on at its last slope, but not upwards.
    /// `roof_at` gives the roof displacement at a modal one, m.
    pub fn new(
        system: ModalSystem,
        (curve, collapses): (&Curve, bool),
        (spectral_roof, roof_at): (f64, &dyn Fn(f64) -> f64),
        (recordings, scaled): (&[Recording], &ScaledSet),
    ) -> Self {
        let (points, mut corners) = (curve.up_to(f64::INFINITY), vec![(0.0, 0.0)]);
        simplify(&points, TOLERANCE * curve.peak(), &mut corners);
        let (end, shear) = points[points.len() - 1];
        let slope = ((shear - curve.shear_at(0.98 * end)) / (0.02 * end)).min(0.0);
        corners.push(if collapses { (1.001 * end, 0.0) } else { (1.1 * end, shear + 0.1 * end * slope) });
        let (roof, shear) = corners.into_iter().unzip();
        let mut demand = Self {
            system,
            backbone: Curve { roof, shear },
            peaks: Vec::new(),
            mean: 0.0,
            deviation: 0.0,
            spectral_roof,
        };
        let oscillator = demand.oscillator();
        for (recording, &factor) in recordings.iter().zip(&scaled.factors) {
            demand.peaks.extend(recording.horizontal().map(|record| {
                let peak = oscillator.run(record, factor, |_, _, _| {});
                let roof = roof_at(peak.displacement);
                RecordPeak {
                    recording: recording.title(),
                    component: record.name.clone(),
                    factor,
                    roof,
                    unstable: peak.unstable,
                }
            }));
        }
        let (mean, deviation) = mean_and_deviation(&demand.peaks.iter().map(|peak| peak.roof).collect::<Vec<_>>());
        Self { mean, deviation: deviation.max(0.0), ..demand }
    }

    /// The equivalent system, with the peak-oriented rule of RC (TBDY 2018 5.3.1.7).
    pub fn oscillator(&self) -> Oscillator {
        let (ModalSystem { participation, effective_mass, .. }, Curve { roof, shear }) = (self.system, &self.backbone);
        let corners =
            roof.iter().zip(shear).skip(1).map(|(roof, shear)| [roof / participation, shear / effective_mass]);
        Oscillator { backbone: Backbone::new(corners.collect()), rule: Hysteresis::PeakOriented, damping: DAMPING }
    }

    /// In how many runs the building fell over. The mean is then only a lower bound.
    pub fn unstable(&self) -> usize {
        self.peaks.iter().filter(|peak| peak.unstable).count()
    }
}
