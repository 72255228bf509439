//! The figures of every method's demand on one capacity curve.

use super::{Writer, pairs};
use crate::message::{Note, fema as say, label};
use crate::model::{GRAVITY, MM};
use crate::plot::{Figure, Ink, Stroke};
use crate::{TargetComparison, TargetResult, TargetRun};
use std::f64::consts::TAU;

fn name(run: &TargetRun) -> Note {
    Note::of_word("demand", run.method)
}

/// The capacity spectrum with each trial's reduced spectrum, and the table of those trials.
fn capacity_spectrum(
    comparison: &TargetComparison,
    run: &TargetRun,
    TargetResult { trials, .. }: &TargetResult,
    writer: Writer,
) -> Option<[Figure; 2]> {
    let (TargetComparison { capacity, spectrum, .. }, (exact, tried)) = (comparison, trials.split_last()?);
    let factors = [1.0 / (capacity.participation * MM), 1.0 / (capacity.mass_ratio * capacity.weight)];
    let reach = (capacity.curve.end() * factors[0]).min(3.0 * exact.point[0] / MM).max(1.2 * exact.point[0] / MM);
    let in_adrs = |acceleration: &dyn Fn(f64) -> f64, modifier: f64| -> Vec<_> {
        let points = (0..=300).map(|step| f64::from(step) / 50.0).map(|period| {
            [acceleration(period) * GRAVITY * (period / TAU).powi(2) / MM, modifier * acceleration(period)]
        });
        points.take_while(|point| point[0] <= reach).collect()
    };
    let mut series = vec![writer.series(
        say::elastic_spectrum(),
        Ink::Third,
        Stroke::Thin,
        in_adrs(&|period| spectrum.acceleration(period), 1.0),
    )];
    for (index, trial) in trials.iter().enumerate() {
        let (name, ink, stroke) = match index {
            _ if index == tried.len() => (say::reduced_spectrum_at(trial.damping), Ink::Second, Stroke::Dashed),
            0 => (say::trials(), Ink::Concrete, Stroke::Dotted),
            _ => (label::verbatim(""), Ink::Concrete, Stroke::Dotted),
        };
        series.push(writer.series(
            name,
            ink,
            stroke,
            in_adrs(&|period| trial.reduced(spectrum, period), trial.modifier),
        ));
    }
    let (place, curve) = (
        |[displacement, acceleration]: [f64; 2]| [displacement / MM, acceleration],
        capacity.curve.cut_at(reach / factors[0]),
    );
    series.extend([
        writer.series(label::bilinear(), Ink::Fourth, Stroke::Dotted, [[0.0; 2], exact.corner, exact.point].map(place)),
        writer.series(label::capacity(), Ink::First, Stroke::Bold, pairs(&curve.roof, &curve.shear, factors)),
        writer.series(label::verbatim(""), Ink::Muted, Stroke::Marks, tried.iter().map(|trial| place(trial.point))),
        writer.series(say::performance_point(), Ink::First, Stroke::Marks, [place(exact.point)]),
    ]);
    let rows = trials.iter().enumerate().map(|(index, trial)| {
        let ([d, a], [dy, ay], [plateau, falling]) = (place(trial.point), place(trial.corner), trial.reductions);
        let mut row =
            vec![if index < tried.len() { writer.fixed(index as f64 + 1.0, 0) } else { writer.word(say::exact()) }];
        let numbers =
            [(d, 1), (a, 3), (dy, 1), (ay, 3), (trial.damping, 1), (trial.period, 3), (plateau, 3), (falling, 3)];
        row.extend(
            numbers
                .map(|(number, decimals)| writer.fixed(number, decimals))
                .into_iter()
                .chain([writer.maybe(trial.meets.map(|meets| meets / MM), 1)]),
        );
        row
    });
    let symbols = ["d_pi (mm)", "a_pi (g)", "d_y (mm)", "a_y (g)", "β_eff (%)", "T (s)", "SR_A", "SR_V", "d_i (mm)"];
    let table = writer.table(
        label::of_part(name(run), say::trials()),
        &[writer.columns([say::trial()]), writer.symbols(None, &symbols)],
        rows,
    );
    Some([
        Figure::Chart(writer.chart(name(run), label::verbatim("Sd (mm)"), label::verbatim("Sa (g)"), series)),
        Figure::Table(table),
    ])
}

/// The table of demands and the curve with them; then a chart and a table for each linearisation that has a point.
pub fn targets(comparison: &TargetComparison, writer: Writer) -> Vec<Figure> {
    let curve = &comparison.capacity.curve;
    let rows = comparison.runs.iter().map(|run| {
        let (result, demand) = (run.result.as_ref(), run.result.as_ref().map(|result| result.demand));
        let is_valid = result.is_some_and(|result| result.valid);
        vec![
            writer.word(name(run)),
            writer.maybe(result.map(|result| result.roof / MM), 1),
            writer.maybe(result.and_then(|result| result.shear), 0),
            writer.maybe(demand.map(|demand| demand.system.period), 3),
            writer.maybe(demand.map(|demand| demand.strength_ratio), 2),
            writer.maybe(demand.map(|demand| demand.displacement_ratio), 3),
            writer.word(if is_valid { label::yes() } else { label::no() }).tinted(Ink::Collapse, !is_valid),
        ]
    });
    let columns = [
        writer.columns([say::demand_method(), label::roof_displacement(), label::base_shear()]),
        writer.symbols(None, &["T (s)", "R", "d / Sde"]),
        writer.columns([say::holds()]),
    ];
    let found = || comparison.runs.iter().filter_map(|run| Some((run, run.result.as_ref()?)));
    let mut series = vec![writer.series(
        label::capacity(),
        Ink::Text,
        Stroke::Bold,
        pairs(&curve.roof, &curve.shear, [1.0 / MM, 1.0]),
    )];
    series.extend(found().map(|(run, result)| {
        let (index, at) = (run.method as usize, result.roof / MM);
        let (ink, stroke) = (
            [Ink::First, Ink::Second, Ink::Third, Ink::Fourth][index % 4],
            [Stroke::Thin, Stroke::Dashed, Stroke::Dotted][index % 3],
        );
        writer.series(name(run), ink, stroke, [[at, 0.0], [at, 1.05 * curve.peak()]])
    }));
    let first = [
        Figure::Table(writer.table(say::demands_by_method(), &columns, rows)),
        Figure::Chart(writer.chart(label::pushover_curve(), label::roof_displacement(), label::base_shear(), series)),
    ];
    first
        .into_iter()
        .chain(found().filter_map(|(run, result)| capacity_spectrum(comparison, run, result, writer)).flatten())
        .collect()
}
