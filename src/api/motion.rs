//! Records by themselves: their measures and spectra, and a system with one degree of freedom.

use crate::message::{Note, Result, input, motion as say};
use crate::model::{GRAVITY, MM};
use crate::motion::{self, Backbone, DAMPING, Hysteresis, Measures, Oscillator, Peak, Record, Recording, log_spaced};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::f64::consts::TAU;

fn usual_damping() -> f64 {
    DAMPING
}

/// A mass on a spring, and a record.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SdofOptions {
    /// The elastic period, s.
    #[schemars(range(min = 0.001, max = 100))]
    pub period: f64,
    /// A share of the critical damping; 0.05 if left out.
    #[schemars(range(min = 0, max = 0.99))]
    #[serde(default = "usual_damping")]
    pub damping: f64,
    /// The yield force over the weight; without it the spring stays elastic, g.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.000001, max = 1000))]
    pub yield_acceleration: Option<f64>,
    /// The slope after yield, as a share of the first. It may be negative.
    #[serde(default, skip_serializing_if = "crate::model::is_default")]
    #[schemars(range(min = -0.99, max = 1))]
    pub hardening: f64,
    /// How it unloads and yields again.
    #[serde(default, skip_serializing_if = "crate::model::is_default")]
    pub rule: Hysteresis,
    /// A factor on the record.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = -1000, max = 1000))]
    pub scale: Option<f64>,
    /// Whether to return the whole response.
    #[serde(default, skip_serializing_if = "crate::model::is_default")]
    pub trace: bool,
    /// The ground's motion.
    pub record: Record,
}

/// That system's response, which is followed for a while after the record's end.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct SdofResult {
    /// The largest displacement against the ground. If it is unstable, where its strength is spent, m.
    pub peak_displacement: f64,
    /// When that came, s.
    pub peak_time: f64,
    /// Whether it lost all strength and would move on without end.
    pub unstable: bool,
    /// The peak over the yield displacement; null if it is elastic or unstable.
    pub ductility: Option<f64>,
    /// At the end of the run, m.
    pub last_displacement: f64,
    /// The response, if it was asked for.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub trace: Option<Trace>,
    /// What the reader must know.
    pub notes: Vec<Note>,
}

/// A response in time. A long one is thinned.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct Trace {
    /// Time, s.
    pub time: Vec<f64>,
    /// Displacement, m.
    pub displacement: Vec<f64>,
    /// The spring's force over the weight, g.
    pub force: Vec<f64>,
}

/// The response of a system with one degree of freedom to a record.
pub fn sdof(options: &SdofOptions) -> Result<SdofResult> {
    const TRACED_POINTS: f64 = 20_000.0;
    let &SdofOptions { period, damping, yield_acceleration, hardening, rule, scale, trace, ref record } = options;
    record.check("options.record")?;
    let ranges =
        [("period", period, 0.001, 100.0), ("damping", damping, 0.0, 0.99), ("hardening", hardening, -0.99, 1.0)];
    for (key, value, min, max) in
        ranges.into_iter().chain(yield_acceleration.map(|given| ("yield_acceleration", given, 1e-6, 1e3)))
    {
        if !(min..=max).contains(&value) {
            return Err(input::out_of_range(value, min, max, "").at(format!("options.{key}")).into());
        }
    }
    let (stiffness, scale, gap) = ((TAU / period).powi(2), scale.unwrap_or(1.0), record.length() / TRACED_POINTS);
    let mut traced = trace.then(|| Trace { time: vec![0.0], displacement: vec![0.0], force: vec![0.0] });
    let (mut time, mut last, mut peak) = (0.0, 0.0, Peak::default());
    let mut see = |dt: f64, displacement: f64, force: f64| {
        (time, last) = (time + dt, displacement);
        if displacement.abs() > peak.displacement {
            peak = Peak { displacement: displacement.abs(), time, unstable: false };
        }
        if let Some(trace) = traced.as_mut().filter(|trace| time >= trace.time[trace.time.len() - 1] + gap) {
            trace.time.push(time);
            trace.displacement.push(displacement);
            trace.force.push(force / GRAVITY);
        }
    };
    let backbone = yield_acceleration.map(|strength| Backbone::bilinear(stiffness, strength * GRAVITY, hardening));
    let yielding = backbone.as_ref().map(Backbone::yield_displacement);
    match backbone {
        Some(backbone) => peak = Oscillator { backbone, rule, damping }.run(record, scale, see),
        None => motion::elastic_response(record, period, damping, |dt, moved| {
            see(dt, scale * moved, scale * moved * stiffness)
        }),
    }
    Ok(SdofResult {
        peak_displacement: peak.displacement,
        peak_time: peak.time,
        unstable: peak.unstable,
        ductility: yielding.filter(|_| !peak.unstable).map(|yielding| peak.displacement / yielding),
        last_displacement: last,
        trace: traced,
        notes: peak.unstable.then(|| say::dynamic_instability(peak.time, peak.displacement / MM)).into_iter().collect(),
    })
}

/// A record to look at.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct MeasureOptions {
    /// The record.
    pub record: Record,
    /// Of its spectrum, as a share of the critical damping; 0.05 if left out.
    #[schemars(range(min = 0, max = 0.99))]
    #[serde(default = "usual_damping")]
    pub damping: f64,
    /// Those of its spectrum; by default 0, and a hundred from 0.02 to 6 s.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[schemars(length(max = 2000), inner(range(min = 0, max = 100)))]
    pub periods: Vec<f64>,
}

/// A record's size and its elastic spectrum.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct RecordMeasures {
    /// Its size.
    #[serde(flatten)]
    pub measures: Measures,
    /// Its spectrum.
    pub spectrum: ResponseSpectrum,
}

/// The peaks of elastic oscillators.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ResponseSpectrum {
    /// Their periods, s.
    pub period: Vec<f64>,
    /// Pseudo-acceleration, g.
    pub acceleration: Vec<f64>,
    /// Displacement, m.
    pub displacement: Vec<f64>,
}

/// A record's PGA, PGV, Arias intensity, duration and elastic spectrum.
pub fn record_measures(MeasureOptions { record, damping, periods }: &MeasureOptions) -> Result<RecordMeasures> {
    super::check_options(&MeasureOptions {
        record: Record { dt: 1.0, ..Record::default() },
        damping: *damping,
        periods: periods.clone(),
    })?;
    record.check("options.record")?;
    let period: Vec<_> = if periods.is_empty() {
        [0.0].into_iter().chain(log_spaced([0.02, 6.0], 100)).collect()
    } else {
        periods.clone()
    };
    let acceleration: Vec<_> =
        period.iter().map(|&period| motion::spectral_acceleration(record, period, *damping)).collect();
    let displacement =
        period.iter().zip(&acceleration).map(|(period, own)| own * GRAVITY * (period / TAU).powi(2)).collect();
    Ok(RecordMeasures {
        measures: record.measures(),
        spectrum: ResponseSpectrum { period, acceleration, displacement },
    })
}

/// Joins the components that were recorded together, and drops any that is there twice.
pub fn pair_records(recordings: Vec<Recording>) -> Vec<Recording> {
    motion::pair(recordings)
}
