//! The figures of one direction of an assessment.

use super::{Writer, pairs};
use crate::codes::tbdy2018::levels::{Level, Zone};
use crate::codes::tbdy2018::pushover::{Case, HazardResult};
use crate::message::{Note, label};
use crate::model::{GRAVITY, MM};
use crate::plot::{Chart, Ink, Stroke, Table};

/// Makes the figures of one case.
#[derive(Clone, Copy)]
pub struct CaseFigures<'a> {
    /// The earthquake's result.
    pub hazard: &'a HazardResult,
    /// One of its cases.
    pub case: &'a Case,
    /// Whether the limits shown are those with the brittle members strengthened.
    pub strengthened: bool,
    /// The language.
    pub writer: Writer,
}

impl CaseFigures<'_> {
    pub(super) fn titled(&self, title: Note) -> Note {
        label::of_case(title, self.hazard.hazard.name(), self.case.direction.label())
    }

    /// All four pushover curves, with this case's demand and the points where it loses each level.
    pub fn pushover(&self) -> Chart {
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
            let (name, next) =
                (label::limit_of(limit.level.short_label()), Level::ALL[(limit.level as usize + 1).min(3)]);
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
    pub fn capacity(&self) -> Chart {
        let Self { hazard, case, writer, .. } = *self;
        let (demand, spectrum) = (case.demand, hazard.spectrum);
        let factors = [1.0 / (demand.system.participation * MM), 1.0 / (demand.system.effective_mass * GRAVITY)];
        let (end, elastic) =
            (demand.displacement / MM, [demand.elastic_displacement / MM, demand.elastic_acceleration]);
        let reach = (1.3 * end).max(case.curve.roof.last().unwrap_or(&0.0) * factors[0]);
        let ordinates = spectrum
            .periods()
            .into_iter()
            .map(|period| [spectrum.displacement(period) / MM, spectrum.acceleration(period)]);
        let corner = [elastic[0] / demand.strength_ratio, demand.yield_acceleration];
        let at_demand = case.target_shear.map(|shear| [end, shear * factors[1]]);
        let series = vec![
            writer.series(
                label::spectrum_of(hazard.hazard.name()),
                Ink::Third,
                Stroke::Thin,
                ordinates.filter(|point| point[0] <= 1.05 * reach),
            ),
            writer.series(label::period_of(demand.system.period), Ink::Fourth, Stroke::Dotted, [[0.0, 0.0], elastic]),
            writer.series(label::bilinear(), Ink::Second, Stroke::Dashed, [[0.0, 0.0], corner, [end, corner[1]]]),
            writer.series(
                label::capacity(),
                Ink::First,
                Stroke::Bold,
                pairs(&case.curve.roof, &case.curve.shear, factors),
            ),
            writer.series(label::demand_of(end.round()), Ink::First, Stroke::Marks, [at_demand.unwrap_or([end, 0.0])]),
        ];
        writer.chart(
            self.titled(label::capacity_diagram()),
            label::modal_displacement(),
            label::modal_acceleration(),
            series,
        )
    }

    /// Damage and level, from the top storey down. The level comes first, where a narrow screen still shows it.
    pub fn storeys(&self) -> Table {
        let Self { hazard, case, writer, .. } = *self;
        let has_brittle = case.storeys.iter().any(|storey| storey.brittle > 0);
        let level = if hazard.verdict.level.is_some() { label::level() } else { label::level_without_verdict() };
        let columns = [
            writer.columns([label::storey()]),
            writer.grouped(level, [label::as_it_stands()].into_iter().chain(has_brittle.then(label::strengthened))),
            writer.columns([label::drift_percent()]),
            writer.grouped(label::beams(), Zone::ALL.map(Zone::label)),
            writer.grouped(label::columns_and_walls(), Zone::ALL.map(Zone::label)),
            writer.grouped(label::shear_share(), [label::zone_advanced(), label::both_ends()]),
            writer.columns([label::brittle()]),
        ];
        let rows = case.storeys.iter().rev().map(|storey| {
            let counts = |counts: [usize; 4]| {
                Zone::ALL
                    .map(|zone| writer.fixed(counts[zone as usize] as f64, 0).tinted(zone, counts[zone as usize] > 0))
            };
            let levels = [storey.level, storey.level_if_strengthened]
                .map(|level| writer.word(level.short_label()).tinted(level, true));
            let mut row = vec![writer.fixed(storey.storey as f64, 0)];
            row.extend(levels.into_iter().take(1 + usize::from(has_brittle)));
            row.push(writer.fixed(100.0 * storey.drift, 2));
            row.extend(counts(storey.beams).into_iter().chain(counts(storey.verticals)));
            row.extend(
                [storey.shear_shares[Zone::Advanced as usize], storey.both_ends_share]
                    .map(|share| writer.fixed(100.0 * share, 0)),
            );
            row.push(writer.fixed(storey.brittle as f64, 0).tinted(Ink::Collapse, storey.brittle > 0));
            row
        });
        Table {
            title: writer.say(self.titled(label::storey_performance())),
            columns: columns.concat(),
            rows: rows.collect(),
        }
    }

    /// Every direction's demand, and the roof displacements at which it loses each level.
    pub fn directions(&self) -> Table {
        let Self { hazard, writer, .. } = *self;
        let symbols = ["T₁ (s)", "Γ·Φ", "Sae (g)", "Sde (mm)", "a_y (g)", "R_y", "C_R"].map(label::verbatim);
        let columns = [
            writer.columns([label::direction()]),
            writer.grouped(label::demand_clause(), symbols),
            writer.grouped(
                label::roof_displacement(),
                [label::demand()]
                    .into_iter()
                    .chain(Level::ALL[..3].iter().map(|level| label::limit_of(level.short_label()))),
            ),
        ];
        let rows = hazard.cases.iter().map(|case| {
            let (demand, outcome) = (case.demand, if self.strengthened { &case.if_strengthened } else { &case.as_is });
            let numbers = [
                (demand.system.period, 3),
                (demand.system.participation, 3),
                (demand.elastic_acceleration, 3),
                (demand.elastic_displacement / MM, 1),
                (demand.yield_acceleration, 3),
                (demand.strength_ratio, 2),
                (demand.displacement_ratio, 3),
                (case.target_roof / MM, 1),
            ];
            let limits =
                Level::ALL[..3].iter().map(|&level| match outcome.limits.iter().find(|limit| limit.level == level) {
                    Some(limit) => writer.fixed(limit.roof / MM, 1),
                    None => writer.word(label::beyond((case.curve.roof.last().unwrap_or(&0.0) / MM).floor())),
                });
            let name = writer.word(label::direction_of(case.direction.label()));
            [name]
                .into_iter()
                .chain(numbers.map(|(number, decimals)| writer.fixed(number, decimals)))
                .chain(limits)
                .collect()
        });
        Table {
            title: writer.say(label::demands_and_limits(hazard.hazard.name())),
            columns: columns.concat(),
            rows: rows.collect(),
        }
    }
}
