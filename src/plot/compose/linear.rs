//! The figures of a linear assessment.

use super::{CaseFigures, profile};
use crate::codes::linear::{LinearDemand, StoreyRatios};
use crate::message::label;
use crate::model::MM;
use crate::plot::{Chart, Ink, Stroke, Table};

/// A mean ratio beyond this is drawn at it, so that the others can still be read.
const LARGEST_DRAWN: f64 = 20.0;

fn larger(ratios: &[f64]) -> f64 {
    ratios.iter().copied().fold(0.0, f64::max)
}

impl CaseFigures<'_> {
    /// Each storey's mean ratios of moment to capacity, in the worse combination.
    pub(super) fn ratios(&self, linear: &LinearDemand) -> Chart {
        let (writer, symbol) = (self.writer, self.hazard.code.facts().ratio);
        let floors: Vec<_> = (0..=linear.storeys.len()).map(|floor| floor as f64).collect();
        let steps = |of: fn(&StoreyRatios) -> &[f64]| {
            profile(linear.storeys.iter().map(|storey| larger(of(storey)).min(LARGEST_DRAWN)), &floors)
        };
        let series = vec![
            writer.series(
                label::capacity_reached(symbol),
                Ink::Muted,
                Stroke::Dotted,
                [[1.0, 0.0], [1.0, floors.len() as f64 - 1.0]],
            ),
            writer.series(label::beams_mean(), Ink::Second, Stroke::Dashed, steps(|storey| &storey.beams)),
            writer.series(label::verticals_mean(), Ink::First, Stroke::Bold, steps(|storey| &storey.verticals)),
        ];
        writer.chart(self.titled(label::mean_ratios(symbol)), label::mean_ratio(symbol), label::floor(), series)
    }

    /// The elastic spectrum, with the period of this direction.
    pub(super) fn spectrum(&self) -> Chart {
        let Self { hazard, case, writer, .. } = *self;
        let reach = case.linear.iter().map(|linear| 1.5 * linear.period).fold(3.0, f64::max);
        let periods = hazard.spectrum.periods().into_iter().filter(|&period| period <= reach);
        let curve = periods.map(|period| [period, hazard.spectrum.acceleration(period)]);
        let mut series =
            vec![writer.series(label::spectrum_of(hazard.hazard.label()), Ink::Third, Stroke::Thin, curve)];
        series.extend(case.linear.iter().map(|linear| {
            writer.series(
                label::period_of(linear.period),
                Ink::First,
                Stroke::Marks,
                [[linear.period, linear.acceleration]],
            )
        }));
        writer.chart(self.titled(label::horizontal_spectrum()), label::period(), label::verbatim("Sae (g)"), series)
    }

    /// Every direction's forces, and its largest mean ratios.
    pub(super) fn linear_directions(&self) -> Table {
        let Self { hazard, writer, .. } = *self;
        let columns = [
            writer.columns([label::direction()]),
            writer.symbols(None, &["T₁ (s)", "Sae (g)"]),
            writer.columns([label::base_shear(), label::roof_displacement()]),
            writer.grouped(
                label::largest_mean(hazard.code.facts().ratio),
                [label::beams_mean(), label::verticals_mean()],
            ),
        ];
        let rows = hazard.cases.iter().filter_map(|case| {
            let linear = case.linear.as_ref()?;
            let largest = |of: fn(&StoreyRatios) -> &[f64]| {
                linear.storeys.iter().map(|storey| larger(of(storey))).fold(0.0, f64::max)
            };
            Some(vec![
                case.direction.label().into(),
                writer.fixed(linear.period, 3),
                writer.fixed(linear.acceleration, 3),
                writer.maybe(case.target_shear, 0),
                writer.fixed(case.target_roof / MM, 1),
                writer.fixed(largest(|storey| &storey.beams), 2),
                writer.fixed(largest(|storey| &storey.verticals), 2),
            ])
        });
        writer.table(label::demands(hazard.hazard.label()), &columns, rows)
    }
}
