//! The figures of one direction of an assessment.

use super::Writer;
use crate::codes::assessment::{Case, HazardResult, Zone};
use crate::message::{Note, label};
use crate::plot::{Chart, Ink, Table};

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
        label::of_case(title, self.hazard.hazard.label(), self.case.direction.label())
    }

    /// The pushover curves, a linear method's ratios by storey, or the drifts of each time history.
    pub fn response(&self) -> Chart {
        match &self.case.linear {
            Some(linear) => self.ratios(linear),
            None if self.case.runs.is_empty() => self.pushover(),
            None => self.run_drifts(),
        }
    }

    /// The spectrum, with the capacity diagram or a linear method's periods.
    pub fn demand(&self) -> Chart {
        let scaled = self.hazard.records.as_ref().map(|scaled| super::motion::scaled_spectra(scaled, self.writer));
        self.case.demand.map_or_else(|| scaled.unwrap_or_else(|| self.spectrum()), |demand| self.capacity(demand))
    }

    /// The demands of all four directions.
    pub fn directions(&self) -> Table {
        match self.case.linear {
            Some(_) => self.linear_directions(),
            None if self.case.runs.is_empty() => self.push_directions(),
            None => self.runs(),
        }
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
            writer.grouped(label::beams(), Zone::ALL.map(|zone| zone.label(hazard.code))),
            writer.grouped(label::columns_and_walls(), Zone::ALL.map(|zone| zone.label(hazard.code))),
            writer.grouped(label::shear_share(), [Zone::Advanced.label(hazard.code), label::both_ends()]),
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
}
