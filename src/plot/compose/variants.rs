//! The figures of a building's variants, and of a sweep.

use super::comparison::level;
use super::{Writer, pairs};
use crate::message::{Note, format_number, label};
use crate::model::MM;
use crate::plot::{Cell, Chart, Figure, Ink, Stroke, Table};
use crate::{VariantCase, VariantComparison, VariantRun};

const AXES: [&str; 2] = ["X", "Y"];

/// The table, and then the curves in each direction or, for a sweep, the results against its parameter.
pub fn variants(comparison: &VariantComparison, writer: Writer) -> Vec<Figure> {
    let is_loaded = |axis: &usize| comparison.runs.iter().any(|run| case(run, *axis).is_some());
    let axes: Vec<_> = (0..2).filter(is_loaded).collect();
    let charts = match &comparison.parameter {
        Some(parameter) => sweep(comparison, parameter_label(parameter), &axes, writer),
        None => axes.iter().map(|&axis| curves(comparison, axis, writer)).collect(),
    };
    [Figure::Table(table(comparison, &axes, writer))].into_iter().chain(charts.into_iter().map(Figure::Chart)).collect()
}

fn parameter_label(parameter: &str) -> Note {
    Some(Note::of_word("parameter", parameter))
        .filter(|note| !note.message.is_empty())
        .unwrap_or_else(|| label::verbatim(parameter))
}

/// What a run is called.
pub fn run_name(run: &VariantRun, writer: Writer) -> Note {
    let name = run.name.clone().or(run.value.map(|value| format_number(value, writer.0)));
    name.map_or_else(label::base_model, |name| label::verbatim(&name))
}

/// Under the rarest earthquake.
fn case(run: &VariantRun, axis: usize) -> Option<&VariantCase> {
    run.hazards.first()?.cases.iter().find(|case| case.direction.axis() == axis)
}

fn table(comparison: &VariantComparison, axes: &[usize], writer: Writer) -> Table {
    let (parameter, symbols): (_, Vec<_>) =
        (comparison.parameter.as_deref().map(parameter_label), axes.iter().map(|&axis| AXES[axis]).collect());
    let mut columns = vec![
        writer.columns([parameter.clone().unwrap_or_else(label::variant), label::earthquake()]),
        writer.grouped(label::level(), [label::as_it_stands(), label::strengthened()]),
        writer.columns([label::target_met()]),
    ];
    columns.extend(
        [
            label::period,
            label::strength_share,
            label::demand_mm,
            label::demand_over_capacity,
            label::drift_percent,
            label::hinges_by_zone,
        ]
        .map(|group| writer.symbols(Some(group()), &symbols)),
    );
    let mut rows = Vec::new();
    for run in &comparison.runs {
        let name = Cell { number: run.value, ..writer.word(run_name(run, writer)) };
        for hazard in &run.hazards {
            let met = hazard.verdict.met.map(|met| writer.word(if met { label::yes() } else { label::no() }));
            let mut row = vec![name.clone(), writer.word(hazard.hazard.label())];
            row.extend([
                level(hazard.verdict.level, writer),
                level(hazard.level_if_strengthened, writer),
                met.unwrap_or("–".into()),
            ]);
            let cells: [&dyn Fn(&VariantCase) -> Cell; 6] = [
                &|case| writer.maybe(case.period, 3),
                &|case| writer.maybe(case.strength.map(|strength| strength / run.weight), 3),
                &|case| writer.fixed(case.demand / MM, 1),
                &|case| usage(case, writer),
                &|case| writer.fixed(100.0 * case.drift, 2),
                &|case| case.hinges.map(|count| count.to_string()).join("/").as_str().into(),
            ];
            let found = |axis: usize| hazard.cases.iter().find(|case| case.direction.axis() == axis);
            row.extend(
                cells.iter().flat_map(|cell| axes.iter().map(move |&axis| found(axis).map_or("–".into(), cell))),
            );
            rows.push(row);
        }
        if run.error.is_some() {
            let mut row = vec![name, "–".into(), writer.word(label::no_result())];
            row.resize(5 + 6 * axes.len(), "–".into());
            rows.push(row);
        }
    }
    writer.table(parameter.map_or_else(label::variants_side_by_side, label::sweep_of), &columns, rows)
}

/// Where the target holds to the end of the push, the ratio to that end is a bound.
fn usage(case: &VariantCase, writer: Writer) -> Cell {
    match (case.usage(), case.strength.and(case.curve.roof.last())) {
        (Some(usage), _) => {
            writer.ratio(Some(usage).filter(|usage| *usage < 1000.0)).tinted(Ink::Collapse, usage > 1.0)
        }
        (None, Some(end)) if *end > case.demand => {
            format!("< {}", writer.fixed(case.demand / end, 2).text).as_str().into()
        }
        _ => "–".into(),
    }
}

fn curves(comparison: &VariantComparison, axis: usize, writer: Writer) -> Chart {
    let runs: Vec<_> =
        comparison.runs.iter().enumerate().filter_map(|(index, run)| Some((index, run, case(run, axis)?))).collect();
    let lines = runs.iter().map(|&(index, run, case)| {
        let ink = [Ink::Text, Ink::First, Ink::Second, Ink::Advanced, Ink::Third][index % 5];
        let stroke =
            if index == 0 { Stroke::Bold } else { [Stroke::Thin, Stroke::Dashed, Stroke::Dotted][(index - 1) % 3] };
        writer.series(run_name(run, writer), ink, stroke, pairs(&case.curve.roof, &case.curve.shear, [1.0 / MM, 1.0]))
    });
    let marks = |name: Note, ink: Ink, roof: fn(&VariantCase) -> Option<f64>| {
        let points = runs.iter().filter_map(|(.., case)| roof(case).map(|roof| [roof / MM, case.curve.shear_at(roof)]));
        writer.series(name, ink, Stroke::Marks, points)
    };
    let series = lines.chain([
        marks(label::capacity(), Ink::Collapse, |case| case.capacity),
        marks(label::demand(), Ink::First, |case| Some(case.demand)),
    ]);
    writer.chart(label::curves_along(AXES[axis]), label::roof_displacement(), label::base_shear(), series.collect())
}

fn sweep(comparison: &VariantComparison, parameter: Note, axes: &[usize], writer: Writer) -> Vec<Chart> {
    let line = |name: Note, stroke: Stroke, axis: usize, value: &dyn Fn(&VariantRun, &VariantCase) -> Option<f64>| {
        let points = comparison.runs.iter().filter_map(|run| Some([run.value?, value(run, case(run, axis)?)?]));
        writer.series(
            label::of_part(label::verbatim(AXES[axis]), name),
            [Ink::First, Ink::Second][axis],
            stroke,
            points,
        )
    };
    let roofs = axes.iter().flat_map(|&axis| {
        [
            line(label::demand(), Stroke::Bold, axis, &|_, case| Some(case.demand / MM)),
            line(label::capacity(), Stroke::Dashed, axis, &|_, case| Some(case.capacity? / MM)),
        ]
    });
    let strengths = axes
        .iter()
        .map(|&axis| line(label::strength_share(), Stroke::Bold, axis, &|run, case| Some(case.strength? / run.weight)));
    vec![
        writer.chart(label::demand_and_capacity(), parameter.clone(), label::roof_displacement(), roofs.collect()),
        writer.chart(label::strength_share(), parameter, label::strength_share(), strengths.collect()),
    ]
}
