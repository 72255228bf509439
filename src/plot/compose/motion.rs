//! The figures of records, of their scaling, and of a system with one degree of freedom.

use super::{Writer, pairs};
use crate::codes::Spectrum;
use crate::codes::records::ScaledSet;
use crate::message::{label, motion as say};
use crate::model::{Hazard, MM};
use crate::motion::{Record, Recording};
use crate::plot::{Chart, Figure, Ink, Stroke};
use crate::{RecordMeasures, SdofResult};

const INKS: [Ink; 3] = [Ink::First, Ink::Second, Ink::Fourth];
/// A trace is drawn by the highest and the lowest sample in each of this many stretches.
const STRETCHES: usize = 900;
/// Spectra are drawn up to this period, s.
const LONGEST_PERIOD: f64 = 4.0;

fn trace(record: &Record) -> impl Iterator<Item = [f64; 2]> {
    let size = record.acceleration.len().div_ceil(STRETCHES);
    record.acceleration.chunks(size).enumerate().flat_map(move |(stretch, samples)| {
        let extreme = |sense: f64| {
            (0..samples.len()).max_by(|&a, &b| (sense * samples[a]).total_cmp(&(sense * samples[b]))).unwrap_or(0)
        };
        let (high, low) = (extreme(1.0), extreme(-1.0));
        [high.min(low), high.max(low)].map(|at| [(stretch * size + at) as f64 * record.dt, samples[at]])
    })
}

/// `measures` has an entry for each component.
pub fn recording(
    recording: &Recording,
    measures: &[RecordMeasures],
    site: Option<(Hazard, Spectrum)>,
    writer: Writer,
) -> Vec<Figure> {
    let components = || recording.components.iter().zip(measures).zip(INKS.into_iter().cycle());
    let traces = components()
        .map(|((record, _), ink)| writer.series(label::verbatim(&record.name), ink, Stroke::Thin, trace(record)));
    let is_shown = |point: &[f64; 2]| point[0] <= LONGEST_PERIOD;
    let spectra = components().map(|((record, RecordMeasures { spectrum, .. }), ink)| {
        let points = pairs(&spectrum.period, &spectrum.acceleration, [1.0; 2]).filter(is_shown);
        writer.series(
            label::verbatim(&record.name),
            ink,
            if record.vertical { Stroke::Dotted } else { Stroke::Thin },
            points,
        )
    });
    let code = site.map(|(hazard, spectrum)| {
        let points = spectrum.periods().into_iter().map(|period| [period, spectrum.acceleration(period)]);
        writer.series(label::spectrum_of(hazard.label()), Ink::Third, Stroke::Bold, points.filter(is_shown))
    });
    let rows = components().map(|((record, RecordMeasures { measures, .. }), _)| {
        let numbers = [
            record.dt,
            measures.length,
            measures.pga,
            measures.pgv,
            measures.arias_intensity,
            measures.significant_duration,
        ];
        let mut row = vec![record.name.as_str().into(), writer.fixed(record.acceleration.len() as f64, 0)];
        row.extend(numbers.map(|number| writer.number(number)));
        row
    });
    let columns = [
        writer.columns([say::component(), say::samples(), say::time_step(), say::record_length()]),
        writer.symbols(None, &["PGA (g)", "PGV (m/s)"]),
        writer.columns([say::arias_intensity(), say::significant_duration()]),
    ];
    vec![
        Figure::Chart(writer.chart(recording.title(), say::time(), say::ground_acceleration(), traces.collect())),
        Figure::Chart(writer.chart(
            label::of_part(say::response_spectra(), recording.title()),
            label::period(),
            label::verbatim("Sa (g)"),
            code.into_iter().chain(spectra).collect(),
        )),
        Figure::Table(writer.table(label::of_part(say::measures(), recording.title()), &columns, rows)),
    ]
}

/// Each record's spectrum, their mean, and what that must reach.
pub(super) fn scaled_spectra(scaled: &ScaledSet, writer: Writer) -> Chart {
    let line =
        |name, ink, stroke, values: &[f64]| writer.series(name, ink, stroke, pairs(&scaled.periods, values, [1.0; 2]));
    let each = if scaled.artificial { say::each_artificial() } else { say::each_record() };
    let names = [each].into_iter().chain(std::iter::repeat(label::verbatim("")));
    let mut series: Vec<_> =
        scaled.spectra.iter().zip(names).map(|(own, name)| line(name, Ink::Concrete, Stroke::Thin, own)).collect();
    series.push(line(say::required(), Ink::Third, Stroke::Dashed, &scaled.required));
    series.push(line(
        if scaled.pairs { say::mean_of_pairs() } else { say::mean() },
        Ink::First,
        Stroke::Bold,
        &scaled.mean,
    ));
    writer.chart(say::scaled_to(scaled.hazard.label()), label::period(), label::verbatim("Sa (g)"), series)
}

/// The spectra, and the factors.
pub fn scaling(scaled: &ScaledSet, writer: Writer) -> Vec<Figure> {
    let rows = scaled
        .names
        .iter()
        .zip(&scaled.factors)
        .map(|(name, &factor)| vec![writer.word(name.clone()), writer.number(factor)]);
    vec![
        Figure::Chart(scaled_spectra(scaled, writer)),
        Figure::Table(writer.table(say::scale_factors(), &[writer.columns([say::record(), say::factor()])], rows)),
    ]
}

/// The displacement in time and the loop, if there is a trace, and the numbers.
pub fn response(result: &SdofResult, writer: Writer) -> Vec<Figure> {
    let charts = result.trace.iter().flat_map(|trace| {
        let line = |x, y, factors| vec![writer.series(say::response(), Ink::First, Stroke::Thin, pairs(x, y, factors))];
        [
            writer.chart(
                say::response(),
                say::time(),
                say::displacement(),
                line(&trace.time, &trace.displacement, [1.0, 1.0 / MM]),
            ),
            writer.chart(
                say::hysteresis_loop(),
                say::displacement(),
                say::force_over_weight(),
                line(&trace.displacement, &trace.force, [1.0 / MM, 1.0]),
            ),
        ]
    });
    let bounded = |value: f64| (!result.unstable).then_some(value);
    let row = vec![
        writer.ratio(bounded(result.peak_displacement / MM)),
        writer.fixed(result.peak_time, 2),
        writer.maybe(result.ductility, 2),
        writer.maybe(bounded(result.last_displacement / MM), 2),
    ];
    let columns = [writer.columns([say::peak_displacement(), say::time(), say::ductility(), say::last_displacement()])];
    charts.map(Figure::Chart).chain([Figure::Table(writer.table(say::peaks(), &columns, [row]))]).collect()
}
