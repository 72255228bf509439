//! The figures of an analysis with reduced forces.

use super::{Writer, profile};
use crate::codes::design::{Forces, LateralStorey, LateralSummary, MemberForces};
use crate::message::{Note, label, report};
use crate::model::MM;
use crate::plot::{Cell, Chart, Ink, Stroke, Table};

/// Makes the figures of one direction.
#[derive(Clone, Copy)]
pub struct LateralFigures<'a> {
    /// The forces and the checks.
    pub summary: &'a LateralSummary,
    /// The language.
    pub writer: Writer,
}

impl LateralFigures<'_> {
    fn titled(&self, title: Note) -> Note {
        label::of_case(title, label::verbatim(self.summary.code.facts().name), self.summary.direction.label())
    }

    fn profile(&self, value: impl Fn(&LateralStorey) -> f64) -> Vec<[f64; 2]> {
        let levels: Vec<_> =
            [0.0].into_iter().chain(self.summary.storeys.iter().map(|storey| storey.elevation)).collect();
        profile(self.summary.storeys.iter().map(value), &levels)
    }

    /// The periods side by side, and the way from them to the base shear.
    pub fn base_shear(&self) -> Table {
        let Self { summary, writer } = *self;
        let (periods, shear, modal) = (&summary.periods, summary.static_shear, summary.modal.as_ref());
        let lines = [
            (label::rayleigh_period(), Some(periods.rayleigh), 3),
            (label::modal_period(), Some(periods.modal), 3),
            (label::empirical_formula(), periods.empirical, 3),
            (label::period_cap(), periods.cap, 3),
            (label::period_used(), Some(periods.used), 3),
            (label::seismic_weight(), Some(summary.weight), 0),
            (label::importance(), Some(shear.importance), 1),
            (label::behaviour_factor(), Some(shear.behaviour), 2),
            (label::overstrength(), shear.overstrength, 1),
            (label::elastic_acceleration(), Some(shear.acceleration), 3),
            (label::reduction_factor(), Some(shear.reduction), 2),
            (label::spectral_shear(), Some(shear.spectral), 0),
            (label::least_shear(), Some(shear.minimum), 0),
            (label::top_force(), modal.is_none().then_some(shear.top_force), 1),
            (label::combined_shear(), modal.map(|modal| modal.combined), 0),
            (label::modal_scale(), modal.map(|modal| modal.scale), 3),
            (label::base_shear(), Some(summary.base_shear), 0),
            (label::drift_shear(), Some(summary.drift.base_shear), 0),
        ];
        let rows = lines
            .into_iter()
            .filter_map(|(name, value, decimals)| Some(vec![writer.word(name), writer.fixed(value?, decimals)]));
        writer.table(
            self.titled(label::periods_and_shear()),
            &[writer.columns([label::quantity(), label::value()])],
            rows,
        )
    }

    /// The reduced spectrum with each period on it, which shows how much their choice matters.
    pub fn spectrum(&self) -> Chart {
        let Self { summary, writer } = *self;
        let (periods, spectrum) = (&summary.periods, summary.spectrum);
        let reach = (1.5 * periods.modal.max(periods.cap.unwrap_or(0.0))).max(1.5);
        let curve = spectrum.elastic.periods().into_iter().filter(|&period| period <= reach);
        let least = summary.static_shear.minimum / summary.weight;
        let mut series = vec![
            writer.series(
                label::reduced_spectrum(),
                Ink::First,
                Stroke::Bold,
                curve.map(|period| [period, spectrum.acceleration(period)]),
            ),
            writer.series(label::least(), Ink::Muted, Stroke::Dotted, [[0.0, least], [reach, least]]),
        ];
        let marked = [
            (label::empirical(), periods.empirical, Ink::Third, Stroke::Dashed),
            (label::cap(), periods.cap, Ink::Fourth, Stroke::Dotted),
            (label::verbatim("Rayleigh"), Some(periods.rayleigh), Ink::Second, Stroke::Thin),
        ];
        series.extend(marked.into_iter().filter_map(|(name, period, ink, stroke)| {
            Some(writer.series(name, ink, stroke, [[period?, 0.0], [period?, spectrum.acceleration(period?)]]))
        }));
        series.push(writer.series(
            label::used(),
            Ink::First,
            Stroke::Marks,
            [[periods.used, spectrum.acceleration(periods.used)]],
        ));
        writer.chart(self.titled(label::reduced_spectrum()), label::period(), label::verbatim("Sa/Ra (g)"), series)
    }

    /// The storeys' shears, and the forces on the floors.
    pub fn shears(&self) -> Chart {
        let (writer, forces) =
            (self.writer, self.summary.storeys.iter().map(|storey| [storey.force, storey.elevation]));
        let series = vec![
            writer.series(label::storey_shear(), Ink::First, Stroke::Bold, self.profile(|storey| storey.shear)),
            writer.series(label::floor_force(), Ink::Second, Stroke::Marks, forces),
        ];
        writer.chart(self.titled(label::storey_forces()), label::force(), label::elevation(), series)
    }

    /// The storeys' drift ratios, with λ and their limit where λ is known.
    pub fn drifts(&self) -> Chart {
        let Self { summary: LateralSummary { drift, storeys, .. }, writer } = *self;
        let (name, factor) =
            drift.lambda.filter(|lambda| *lambda != 1.0).map_or(("δ/h", 1.0), |lambda| ("λ·δ/h", lambda));
        let ratios = self.profile(|storey| 100.0 * factor * storey.drift_ratio);
        let mut series = vec![writer.series(label::verbatim(name), Ink::First, Stroke::Bold, ratios)];
        let limit =
            [0.0, storeys.last().map_or(0.0, |roof| roof.elevation)].map(|height| [100.0 * drift.limit, height]);
        series.extend(drift.lambda.map(|_| writer.series(label::limit(), Ink::Text, Stroke::Dashed, limit)));
        writer.chart(self.titled(label::storey_drifts()), label::drift_percent(), label::elevation(), series)
    }

    /// Forces, drifts and irregularities, from the top storey down.
    pub fn storeys(&self) -> Table {
        let Self { summary, writer } = *self;
        let columns = [
            writer.columns([label::storey()]),
            writer.symbols(Some(label::storey_forces()), &["w (kN)", "F (kN)", "V (kN)", "M_o (kNm)"]),
            writer.symbols(Some(label::eccentricity()), &["D_bi", "e (m)"]),
            writer.symbols(Some(label::storey_drifts()), &["Δ (mm)", "δ/h", "λ·δ/h", "θ"]),
            writer.symbols(Some(label::irregularities()), &["η_bi", "η_ci", "η_ki"]),
        ];
        let rows = summary.storeys.iter().rev().map(|storey| {
            let (checked, regularity) =
                (summary.drift.lambda.map(|lambda| lambda * storey.drift_ratio), storey.regularity);
            let plain = [
                (storey.storey as f64, 0),
                (storey.weight, 0),
                (storey.force, 1),
                (storey.shear, 1),
                (storey.overturning, 0),
                (storey.amplification, 2),
                (storey.eccentricity, 2),
                (storey.drift / MM, 2),
                (storey.drift_ratio, 4),
            ];
            let flagged = [
                (checked, 4, checked > Some(summary.drift.limit)),
                (Some(storey.stability), 3, storey.stability > summary.second_order.limit),
                (Some(regularity.torsion), 2, regularity.torsion > 1.2),
                (regularity.strength, 2, regularity.strength.is_some_and(|ratio| ratio < 0.8 - 1e-9)),
                (Some(regularity.softness).filter(|ratio| *ratio > 0.0), 2, regularity.softness > 2.0),
            ];
            let flagged =
                flagged.map(|(value, decimals, over)| writer.maybe(value, decimals).tinted(Ink::Advanced, over));
            plain.map(|(value, decimals)| writer.fixed(value, decimals)).into_iter().chain(flagged).collect()
        });
        writer.table(self.titled(label::by_storey()), &columns, rows)
    }

    /// The modes of a modal combination.
    pub fn modes(&self) -> Option<Table> {
        let writer = self.writer;
        let rows = self.summary.modal.as_ref()?.modes.iter().zip(1..).map(|(mode, number)| {
            let values = [
                (f64::from(number), 0),
                (mode.period, 3),
                (100.0 * mode.mass_ratio, 1),
                (mode.acceleration, 4),
                (mode.base_shear, 1),
            ];
            values.map(|(value, decimals)| writer.fixed(value, decimals)).into()
        });
        let headings =
            [report::mode(), label::period(), report::mass_share(), label::verbatim("Sa/Ra (g)"), label::base_shear()];
        Some(writer.table(self.titled(label::combined_modes()), &[writer.columns(headings)], rows))
    }

    /// Every member's forces in this direction, and their envelope.
    pub fn members(&self, members: &[MemberForces]) -> Table {
        let (writer, symbols) = (self.writer, ["N", "V_h", "M_hi", "M_hj", "V_b", "M_bi", "M_bj"]);
        let columns = [
            writer.columns([label::member()]),
            writer.symbols(Some(label::this_direction()), &symbols),
            writer.symbols(Some(label::envelope()), &symbols),
        ];
        let cells = |Forces { axial, shears, moments_major: major, moments_minor: minor }: Forces| {
            [axial, shears[0], major[0], major[1], shears[1], minor[0], minor[1]].map(|force| writer.fixed(force, 1))
        };
        let rows = members.iter().map(|member| {
            [Cell::from(member.member.as_str())]
                .into_iter()
                .chain(cells(member.forces))
                .chain(cells(member.envelope))
                .collect()
        });
        writer.table(self.titled(label::member_forces()), &columns, rows)
    }
}
