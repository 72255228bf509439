//! The figures of an assessment by pushover.

use super::{CaseFigures, pairs};
use crate::codes::assessment::{Case, Zone};
use crate::codes::pushover::Demand;
use crate::message::{history, label, motion};
use crate::model::{GRAVITY, MM};
use crate::plot::{Chart, Ink, Stroke, Table};

impl CaseFigures<'_> {
    /// All four pushover curves, with this case's demand and the points where it loses each level.
    pub(super) fn pushover(&self) -> Chart {
        let Self { hazard, case, writer, .. } = *self;
        let curve = |case: &Case, ink, stroke| {
            writer.series(
                label::verbatim(case.direction.label()),
                ink,
                stroke,
                pairs(&case.curve.roof, &case.curve.shear, [1.0 / MM, 1.0]),
            )
        };
        let others = hazard.cases.iter().filter(|other| other.direction != case.direction);
        let styles = [(Ink::Second, Stroke::Thin), (Ink::Third, Stroke::Dashed), (Ink::Fourth, Stroke::Dotted)];
        let mut series: Vec<_> = others.zip(styles).map(|(other, (ink, stroke))| curve(other, ink, stroke)).collect();
        series.push(curve(case, Ink::First, Stroke::Bold));
        let (target, top) =
            (case.target_roof / MM, hazard.cases.iter().map(|case| case.curve.peak()).fold(0.0, f64::max));
        series.push(writer.series(
            label::demand_of(target.round()),
            Ink::Text,
            Stroke::Dashed,
            [[target, 0.0], [target, 1.02 * top]],
        ));
        for limit in &if self.strengthened { &case.if_strengthened } else { &case.as_is }.limits {
            let (name, next) = (label::limit_of(limit.level.short_label()), Zone::ALL[(limit.level.rank() + 1).min(3)]);
            series.push(writer.series(
                name,
                next.into(),
                Stroke::Marks,
                [[limit.roof / MM, case.curve.shear_at(limit.roof)]],
            ));
        }
        writer.chart(self.titled(label::pushover_curve()), label::roof_displacement(), label::base_shear(), series)
    }

    /// The modal capacity diagram against the elastic spectrum.
    pub(super) fn capacity(&self, demand: Demand) -> Chart {
        let Self { hazard, case, writer, .. } = *self;
        let spectrum = hazard.spectrum;
        let factors = [1.0 / (demand.system.participation * MM), 1.0 / (demand.system.effective_mass * GRAVITY)];
        let (end, elastic) =
            (demand.displacement / MM, [demand.elastic_displacement / MM, demand.elastic_acceleration]);
        let reach = (1.3 * end).max(case.curve.roof.last().unwrap_or(&0.0) * factors[0]);
        let ordinates = spectrum
            .periods()
            .into_iter()
            .map(|period| [spectrum.displacement(period) / MM, spectrum.acceleration(period)]);
        let yields = demand
            .coefficients
            .map_or(elastic[0] / demand.strength_ratio, |fit| fit.yield_shear / fit.stiffness * factors[0]);
        let corner = [yields, demand.yield_acceleration];
        let curve = case.diagram.as_ref().map_or(case.curve.clone(), |diagram| demand.system.curve_of(diagram));
        let roof = if case.diagram.is_some() { demand.roof() } else { case.target_roof };
        let (reached, shear) = (roof * factors[0], case.target_shear.map_or(0.0, |_| curve.shear_at(roof)));
        let at_demand = [reached, shear * factors[1]];
        let series = vec![
            writer.series(
                label::spectrum_of(hazard.hazard.label()),
                Ink::Third,
                Stroke::Thin,
                ordinates.filter(|point| point[0] <= 1.05 * reach),
            ),
            writer.series(label::period_of(demand.system.period), Ink::Fourth, Stroke::Dotted, [[0.0, 0.0], elastic]),
            writer.series(
                label::bilinear(),
                Ink::Second,
                Stroke::Dashed,
                [[0.0, 0.0], corner, [end, demand.end_acceleration]],
            ),
            writer.series(label::capacity(), Ink::First, Stroke::Bold, pairs(&curve.roof, &curve.shear, factors)),
            writer.series(label::demand_of(reached.round()), Ink::First, Stroke::Marks, [at_demand]),
        ];
        writer.chart(
            self.titled(label::capacity_diagram()),
            label::modal_displacement(),
            label::modal_acceleration(),
            series,
        )
    }

    /// Each mode's capacity diagram, with its demand.
    pub fn modes(&self) -> Option<Chart> {
        let (writer, inks) = (self.writer, [Ink::First, Ink::Second, Ink::Third, Ink::Fourth]);
        let styles = [Stroke::Bold, Stroke::Dashed, Stroke::Dotted, Stroke::Thin].into_iter().cycle();
        let series = self.case.modes.iter().zip(styles).enumerate().map(|(index, (mode, stroke))| {
            let points = pairs(&mode.displacement, &mode.acceleration, [1.0 / MM, 1.0])
                .filter(|point| point[0] <= 1.0001 * mode.demand / MM);
            writer.series(
                history::mode_of_period(index + 1, mode.period),
                inks[(index + index / 4) % 4],
                stroke,
                points,
            )
        });
        let title = self.titled(history::modal_diagrams());
        (!self.case.modes.is_empty())
            .then(|| writer.chart(title, label::modal_displacement(), label::modal_acceleration(), series.collect()))
    }

    /// Every direction's demand, and the roof displacements at which it loses each level.
    pub(super) fn push_directions(&self) -> Table {
        let Self { hazard, writer, .. } = *self;
        let facts = hazard.code.facts();
        let symbols: &[&str] = match self.case.demand.and_then(|demand| demand.coefficients) {
            Some(_) => &["T_e (s)", "C₀", "Sa (g)", "Sd (mm)", "V_y (kN)", "R", "C₁", "C₂", "C₃", "α"],
            None => &["T₁ (s)", "Γ·Φ", "Sae (g)", "Sde (mm)", "a_y (g)", "R_y", "C_R"],
        };
        let symbols = symbols.iter().map(|symbol| label::verbatim(symbol));
        let has_records = hazard.records.is_some();
        let columns = [
            writer.columns([label::direction()]),
            writer.grouped(label::demand_clause(facts.clauses.demand), symbols),
            writer.grouped(
                label::roof_displacement(),
                [motion::by_spectrum(), motion::mean_of_records(), label::demand()]
                    .into_iter()
                    .skip(if has_records { 0 } else { 2 })
                    .chain(facts.levels[..3].iter().map(|level| label::limit_of(level.short_label()))),
            ),
        ];
        let rows = hazard.cases.iter().filter_map(|case| Some((case, case.demand?))).map(|(case, demand)| {
            let outcome = if self.strengthened { &case.if_strengthened } else { &case.as_is };
            let mut numbers = vec![
                (demand.system.period, 3),
                (demand.system.participation, 3),
                (demand.elastic_acceleration, 3),
                (demand.elastic_displacement / MM, 1),
                (demand.yield_acceleration, 3),
                (demand.strength_ratio, 2),
                (demand.displacement_ratio, 3),
            ];
            if let Some(fit) = demand.coefficients {
                numbers[4] = (fit.yield_shear, 0);
                numbers.splice(6.., fit.factors.into_iter().chain([fit.slope]).map(|number| (number, 3)));
            }
            let roofs = [
                Some(case.by_records.as_ref().map_or(case.target_roof, |own| own.spectral_roof)),
                case.by_records.as_ref().map(|own| own.mean),
                Some(case.target_roof),
            ];
            let roofs = roofs
                .into_iter()
                .skip(if has_records { 0 } else { 2 })
                .map(|roof| writer.maybe(roof.map(|roof| roof / MM), 1));
            let limits =
                facts.levels[..3].iter().map(|&level| match outcome.limits.iter().find(|limit| limit.level == level) {
                    Some(limit) => writer.fixed(limit.roof / MM, 1),
                    None => writer.word(label::beyond((case.curve.roof.last().unwrap_or(&0.0) / MM).floor())),
                });
            let name = case.direction.label().into();
            [name]
                .into_iter()
                .chain(numbers.into_iter().map(|(number, decimals)| writer.fixed(number, decimals)))
                .chain(roofs)
                .chain(limits)
                .collect()
        });
        Table {
            title: writer.say(label::demands_and_limits(hazard.hazard.label())),
            columns: columns.concat(),
            rows: rows.collect(),
        }
    }
}
