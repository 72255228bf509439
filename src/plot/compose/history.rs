//! The figures of time histories of the frame, and of the elastic check of a multi-mode pushover.

use super::{CaseFigures, Writer, pairs, profile};
use crate::message::{history as say, label, motion};
use crate::model::MM;
use crate::plot::{Chart, Figure, Ink, Stroke, Table};
use crate::{ElasticCheck, HistoryResult};

/// Drift ratios as steps up the storeys, in %.
fn drift_steps(drifts: &[f64]) -> Vec<[f64; 2]> {
    profile(drifts.iter().map(|drift| 100.0 * drift), &(0..=drifts.len()).map(|floor| floor as f64).collect::<Vec<_>>())
}

impl CaseFigures<'_> {
    /// Each run's peak drifts, and their mean.
    pub(super) fn run_drifts(&self) -> Chart {
        let (writer, mean): (_, Vec<_>) = (self.writer, self.case.storeys.iter().map(|storey| storey.drift).collect());
        let each = self.case.runs.iter().enumerate().map(|(index, run)| {
            writer.series(
                if index == 0 { say::each_run() } else { label::verbatim("") },
                Ink::Concrete,
                Stroke::Thin,
                drift_steps(&run.drifts),
            )
        });
        let series = each.chain([writer.series(motion::mean(), Ink::First, Stroke::Bold, drift_steps(&mean))]);
        writer.chart(
            label::of_part(say::peak_drifts(), self.hazard.hazard.label()),
            label::drift_percent(),
            label::floor(),
            series.collect(),
        )
    }

    /// Each run's peaks, and their means.
    pub(super) fn runs(&self) -> Table {
        let Self { hazard, case, writer, .. } = *self;
        let columns = [
            writer.columns([motion::record(), say::turned_by(), motion::factor()]),
            writer.grouped(
                label::roof_displacement(),
                hazard.cases.iter().map(|case| label::verbatim(["X", "Y"][case.direction.axis()])),
            ),
            writer.columns([label::drift_percent(), motion::fell_over()]),
        ];
        let largest = |drifts: &mut dyn Iterator<Item = f64>| writer.fixed(100.0 * drifts.fold(0.0, f64::max), 2);
        let rows = case.runs.iter().enumerate().map(|(index, run)| {
            let fall = run.collapse.map_or(label::no(), |fall| say::fell_at(fall.time, fall.storey));
            let mut row = vec![
                writer.word(run.recording.clone()),
                if run.turned { "90°" } else { "0°" }.into(),
                writer.fixed(run.factor, 2),
            ];
            row.extend(hazard.cases.iter().map(|case| writer.maybe(case.runs.get(index).map(|run| run.roof / MM), 1)));
            row.extend([
                largest(&mut run.drifts.iter().copied()),
                writer.word(fall).tinted(Ink::Collapse, run.collapse.is_some()),
            ]);
            row
        });
        let mut mean = vec![writer.word(motion::mean()), "".into(), "".into()];
        mean.extend(hazard.cases.iter().map(|case| writer.fixed(case.target_roof / MM, 1)));
        mean.extend([largest(&mut case.storeys.iter().map(|storey| storey.drift)), "".into()]);
        writer.table(
            label::of_part(say::time_histories(), hazard.hazard.label()),
            &columns,
            [mean].into_iter().chain(rows),
        )
    }
}

/// The roof's displacement and a hinge's loop, if there is a trace; the drifts; the peaks; and the energy.
pub fn history(result: &HistoryResult, writer: Writer) -> Vec<Figure> {
    let mut charts = Vec::new();
    if let Some(trace) = &result.trace {
        let roofs = [("X", Ink::First, Stroke::Thin), ("Y", Ink::Second, Stroke::Dashed)].map(|(name, ink, stroke)| {
            let roofs = trace
                .floors
                .iter()
                .filter_map(|floors| floors.last())
                .map(|roof| if name == "X" { roof.x } else { roof.y });
            writer.series(
                label::verbatim(name),
                ink,
                stroke,
                trace.time.iter().zip(roofs).map(|(time, roof)| [*time, roof / MM]),
            )
        });
        charts.push(writer.chart(say::roof_in_time(), motion::time(), label::roof_displacement(), roofs.into()));
        charts.extend(trace.hinge.as_ref().map(|hinge| {
            let (title, is_brace) =
                (say::loop_of(&hinge.member, ["i", "j", ""][hinge.end as usize]), hinge.member.contains('>'));
            let [x, y] = if is_brace {
                [crate::message::steel::plastic_length_change(), label::axial_force()]
            } else {
                [label::plastic_rotation(), label::verbatim("M (kNm)")]
            };
            writer.chart(
                title,
                x,
                y,
                vec![writer.series(
                    label::verbatim(""),
                    Ink::First,
                    Stroke::Thin,
                    pairs(&trace.deformation, &trace.force, [1.0; 2]),
                )],
            )
        }));
    }
    let drifts = writer.series(label::verbatim(""), Ink::First, Stroke::Bold, drift_steps(&result.peak_drifts));
    charts.push(writer.chart(say::peak_drifts(), label::drift_percent(), label::floor(), vec![drifts]));
    let floors = result.peak_floors.iter().zip(&result.peak_drifts).enumerate().rev().map(|(index, (floor, drift))| {
        let numbers =
            [(index as f64 + 1.0, 0), (floor.x / MM, 1), (floor.y / MM, 1), (floor.rotation, 5), (100.0 * drift, 2)];
        numbers.map(|(number, decimals)| writer.fixed(number, decimals)).into()
    });
    let columns = [
        writer.columns([label::storey()]),
        writer.symbols(None, &["X (mm)", "Y (mm)", "θ (rad)"]),
        writer.columns([label::drift_percent()]),
    ];
    let energy = result.energy;
    let parts = [
        (say::energy_input(), energy.input),
        (say::energy_members(), energy.members),
        (say::energy_damping(), energy.damping),
        (say::energy_kinetic(), energy.kinetic),
        (say::energy_left(), energy.input - energy.members - energy.damping - energy.kinetic),
    ];
    let parts = parts.map(|(name, value)| vec![writer.word(name), writer.fixed(value, 2)]);
    let tables = [
        writer.table(motion::peaks(), &columns, floors),
        writer.table(say::energy_balance(), &[writer.columns([label::quantity(), label::verbatim("kNm")])], parts),
    ];
    charts.into_iter().map(Figure::Chart).chain(tables.map(Figure::Table)).collect()
}

/// A multi-mode pushover that stays elastic, beside modal combination.
pub fn elastic_check(checks: &[ElasticCheck], writer: Writer) -> Table {
    let both = |group| writer.grouped(group, [label::verbatim("ARSA"), label::verbatim("CQC")]);
    let columns = [
        writer.columns([label::direction(), say::mode_count()]),
        both(label::roof_displacement()),
        both(label::base_shear()),
        both(say::largest_force()),
        writer.columns([say::largest_difference()]),
    ];
    let rows = checks.iter().map(|check| {
        let numbers = [check.roof.map(|roof| roof / MM), check.base_shear, check.largest_force].concat();
        let mut row = vec![check.direction.label().into(), writer.fixed(check.modes as f64, 0)];
        row.extend(
            numbers.into_iter().map(|number| writer.fixed(number, 2)).chain([writer.fixed(check.difference, 6)]),
        );
        row
    });
    writer.table(say::elastic_check(), &columns, rows)
}
