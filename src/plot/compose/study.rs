//! The figures of a building's equivalent systems under a set of records.

use super::{Writer, pairs};
use crate::analysis::Direction;
use crate::codes::assessment::{LevelLimit, Zone};
use crate::codes::records::RecordDemand;
use crate::message::{Note, label, motion as say};
use crate::model::MM;
use crate::plot::{Chart, Figure, Ink, Series, Stroke, Table};
use crate::{RecordStudy, StudyCase};

/// The demands of all directions; and of one its records, its incremental curves and its fragility.
pub fn study(study: &RecordStudy, direction: Direction, writer: Writer) -> Vec<Figure> {
    let mut figures = vec![Figure::Table(demands(study, writer))];
    if let Some(case) = study.cases.iter().find(|case| case.direction == direction).or(study.cases.first()) {
        let view = View { study, case, writer };
        figures.extend([view.on_curve(), view.incremental()].map(Figure::Chart));
        figures.extend(
            (!case.fragility.is_empty())
                .then(|| [Figure::Chart(view.fragility()), Figure::Table(view.chances())])
                .into_iter()
                .flatten(),
        );
        figures.push(Figure::Table(record_peaks(view.titled(say::each_demand()), &case.demand, writer)));
    }
    figures
}

/// Each record's factor and roof demand.
pub fn record_peaks(title: Note, demand: &RecordDemand, writer: Writer) -> Table {
    let rows = demand.peaks.iter().map(|peak| {
        let roof = if peak.unstable {
            writer.word(say::fell_over()).tinted(Ink::Collapse, true)
        } else {
            writer.fixed(peak.roof / MM, 1)
        };
        vec![writer.word(peak.recording.clone()), peak.component.as_str().into(), writer.number(peak.factor), roof]
    });
    writer.table(
        title,
        &[writer.columns([say::record(), say::component(), say::factor(), label::roof_displacement()])],
        rows,
    )
}

fn demands(study: &RecordStudy, writer: Writer) -> Table {
    let levels = &study.scaled.code.facts().levels[..3];
    let headings = [say::mean(), say::deviation(), say::largest(), say::by_spectrum()]
        .into_iter()
        .chain(levels.iter().map(|level| label::limit_of(level.short_label())));
    let columns = [
        writer.columns([label::direction()]),
        writer.symbols(None, &["T₁ (s)"]),
        writer.grouped(label::roof_displacement(), headings),
        writer.columns([say::fell_over()]),
    ];
    let rows = study.cases.iter().map(|StudyCase { direction, demand, limits, .. }| {
        let largest = demand.peaks.iter().map(|peak| peak.roof).fold(0.0, f64::max);
        let mut row = vec![direction.label().into(), writer.fixed(demand.system.period, 3)];
        row.extend(
            [demand.mean, demand.deviation, largest, demand.spectral_roof].map(|roof| writer.fixed(roof / MM, 1)),
        );
        if demand.unstable() > 0 {
            [2, 4].into_iter().for_each(|bound| row[bound].text.insert_str(0, "> "));
        }
        row.extend(levels.iter().map(|&level| {
            writer.maybe(limits.iter().find(|limit| limit.level == level).map(|limit| limit.roof / MM), 1)
        }));
        row.push(writer.fixed(demand.unstable() as f64, 0).tinted(Ink::Collapse, demand.unstable() > 0));
        row
    });
    let title = if study.scaled.artificial { say::demands_by_artificial } else { say::demands_by_records };
    writer.table(title(study.scaled.hazard.label()), &columns, rows)
}

struct View<'a> {
    study: &'a RecordStudy,
    case: &'a StudyCase,
    writer: Writer,
}

/// The colour of what lies beyond a level's limit.
fn beyond(rank: usize) -> Ink {
    Zone::ALL[(rank + 1).min(3)].into()
}

impl View<'_> {
    fn titled(&self, title: Note) -> Note {
        label::of_case(title, self.study.scaled.hazard.label(), self.case.direction.label())
    }

    fn each(&self) -> Note {
        if self.study.scaled.artificial { say::each_artificial() } else { say::each_record() }
    }

    fn limits(&self, place: impl Fn(&LevelLimit) -> f64) -> impl Iterator<Item = Series> {
        self.case.limits.iter().map(move |limit| {
            self.writer.series(
                label::limit_of(limit.level.short_label()),
                beyond(limit.level.rank()),
                Stroke::Marks,
                [[limit.roof / MM, place(limit)]],
            )
        })
    }

    fn on_curve(&self) -> Chart {
        let (writer, demand) = (self.writer, &self.case.demand);
        let reach = demand
            .peaks
            .iter()
            .map(|peak| peak.roof)
            .chain(self.case.limits.iter().map(|limit| limit.roof))
            .fold(demand.spectral_roof, f64::max);
        let (curve, top) = (demand.backbone.cut_at(1.1 * reach), demand.backbone.peak());
        let upright = |name, ink, stroke, roof: f64| {
            writer.series(name, ink, stroke, [[roof / MM, 0.0], [roof / MM, 1.03 * top]])
        };
        let mut series = vec![
            writer.series(
                label::capacity(),
                Ink::First,
                Stroke::Bold,
                pairs(&curve.roof, &curve.shear, [1.0 / MM, 1.0]),
            ),
            upright(say::mean(), Ink::Text, Stroke::Thin, demand.mean),
            upright(say::by_spectrum(), Ink::Third, Stroke::Dashed, demand.spectral_roof),
            writer.series(
                self.each(),
                Ink::Second,
                Stroke::Marks,
                demand.peaks.iter().map(|peak| [peak.roof / MM, 0.5 * top]),
            ),
        ];
        series.extend(self.limits(|limit| curve.shear_at(limit.roof)));
        writer.chart(self.titled(say::each_demand()), label::roof_displacement(), label::base_shear(), series)
    }

    fn incremental(&self) -> Chart {
        let (writer, case) = (self.writer, self.case);
        let reach = 1.3 * case.limits.iter().map(|limit| limit.roof).fold(case.demand.spectral_roof, f64::max);
        let names = [self.each()].into_iter().chain(std::iter::repeat(label::verbatim("")));
        let lines = case.incremental.iter().zip(names).map(|(curve, name)| {
            let points =
                pairs(&curve.roof, &curve.acceleration, [1.0 / MM, 1.0]).filter(|point| point[0] <= reach / MM);
            writer.series(name, Ink::Concrete, Stroke::Thin, points)
        });
        let median = |limit: &LevelLimit| {
            case.fragility.iter().find(|own| own.level == limit.level).map_or(0.0, |own| own.median)
        };
        let title = label::of_part(say::incremental_analysis(), label::verbatim(case.direction.label()));
        writer.chart(
            title,
            label::roof_displacement(),
            label::verbatim("Sa(T₁) (g)"),
            lines.chain(self.limits(median)).collect(),
        )
    }

    fn fragility(&self) -> Chart {
        let (writer, curves) = (self.writer, &self.case.fragility);
        let hazards = &curves[0].chances;
        let ends = curves
            .iter()
            .map(|own| own.median * (2.5 * own.dispersion).exp())
            .chain(hazards.iter().map(|own| 1.05 * own.acceleration));
        let reach = ends.fold(0.0, f64::max);
        let lines = curves.iter().map(|own| {
            let points = (1..=300).map(|step| reach * f64::from(step) / 300.0).map(|at| [at, 100.0 * own.chance(at)]);
            writer.series(
                say::beyond_level(own.level.short_label()),
                beyond(own.level.rank()),
                [Stroke::Dashed, Stroke::Thin, Stroke::Bold][own.level.rank().min(2)],
                points,
            )
        });
        let uprights = hazards.iter().zip([Ink::Text, Ink::First, Ink::Second, Ink::Third]).map(|(own, ink)| {
            writer.series(own.hazard.label(), ink, Stroke::Dotted, [[own.acceleration, 0.0], [own.acceleration, 100.0]])
        });
        let title = label::of_part(say::fragility_curves(), label::verbatim(self.case.direction.label()));
        writer.chart(title, label::verbatim("Sa(T₁) (g)"), say::chance_percent(), lines.chain(uprights).collect())
    }

    fn chances(&self) -> Table {
        let (writer, curves) = (self.writer, &self.case.fragility);
        let columns = [
            writer.columns([label::level(), say::median(), say::dispersion()]),
            writer.grouped(say::chance_percent(), curves[0].chances.iter().map(|own| own.hazard.label())),
        ];
        let rows = curves.iter().map(|own| {
            let mut row = vec![
                writer.word(own.level.short_label()),
                writer.fixed(own.median, 3),
                writer.fixed(own.dispersion, 2),
            ];
            // The fit cannot bear out a chance of exactly none or all.
            row.extend(own.chances.iter().map(|at| match 100.0 * at.chance {
                ..1.0 => "< 1".into(),
                99.0.. => "> 99".into(),
                percent => writer.fixed(percent, 0),
            }));
            row
        });
        writer.table(
            label::of_part(say::chance_of_passing(), label::verbatim(self.case.direction.label())),
            &columns,
            rows,
        )
    }
}
