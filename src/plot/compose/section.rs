//! The figures of one section.

use super::{Writer, pairs};
use crate::SectionResult;
use crate::message::{Note, format_number, label};
use crate::model::{Code, MM, MemberKind, RcSection};
use crate::plot::{Chart, Drawing, Form, Ink, Shape, Stroke, Table};

/// Makes the figures of a section under one axial force.
#[derive(Clone, Copy)]
pub struct SectionFigures<'a> {
    /// The section's behaviour.
    pub result: &'a SectionResult,
    /// The axial force that it was found for, kN.
    pub axial: f64,
    /// The language.
    pub writer: Writer,
}

impl SectionFigures<'_> {
    /// The curve, its bilinear form and its named points; with `demand`, that curvature (1/m) too.
    pub fn moment_curvature(&self, title: Note, demand: Option<f64>) -> Chart {
        let Self { result, writer, .. } = *self;
        let (corner, ultimate) = ([result.effective_yield.curvature, result.effective_yield.moment], result.ultimate);
        let mut series = vec![
            writer.series(
                label::bilinear(),
                Ink::Second,
                Stroke::Dashed,
                [[0.0, 0.0], corner, [ultimate.curvature, corner[1]]],
            ),
            writer.series(
                label::under_axial(self.axial.round()),
                Ink::First,
                Stroke::Bold,
                pairs(&result.curve.curvature, &result.curve.moment, [1.0; 2]),
            ),
            writer.series(
                label::first_yield(),
                Ink::Significant,
                Stroke::Marks,
                [[result.first_yield.curvature, result.first_yield.moment]],
            ),
            writer.series(
                label::ultimate(result.code.facts().limits[2]),
                Ink::Collapse,
                Stroke::Marks,
                [[ultimate.curvature, ultimate.moment]],
            ),
        ];
        series.extend(
            demand.map(|curvature| writer.series(label::demand(), Ink::First, Stroke::Marks, [[curvature, corner[1]]])),
        );
        writer.chart(title, label::curvature(), label::moment(), series)
    }

    /// The interaction diagram, with the yield moment under this axial force.
    pub fn interaction(&self, title: Note) -> Chart {
        let Self { result, axial, writer } = *self;
        let series = vec![
            writer.series(
                label::yield_surface(),
                Ink::First,
                Stroke::Bold,
                pairs(&result.interaction.moment, &result.interaction.axial, [1.0; 2]),
            ),
            writer.series(
                label::under_axial(axial.round()),
                Ink::First,
                Stroke::Marks,
                [[result.effective_yield.moment, axial]],
            ),
        ];
        writer.chart(title, label::moment(), label::axial_force(), series)
    }

    /// The named points, and the confinement and strain limits that they follow from.
    pub fn values(&self) -> Table {
        let Self { result, writer, .. } = *self;
        let (facts, [.., last]) = (result.code.facts(), result.strain_limits);
        let (clauses, limit) = (&facts.clauses, facts.limits[2]);
        let rows = [
            (label::confined_strength(), result.confined_strength, clauses.materials),
            (confinement_label(result.code), result.confinement, clauses.strain_limits),
            (label::concrete_strain_limit(limit), last.concrete, clauses.strain_limits),
            (label::steel_strain_limit(limit), last.steel, clauses.strain_limits),
            (label::yield_moment(), result.effective_yield.moment, clauses.yield_moment),
            (label::yield_curvature(), result.effective_yield.curvature, clauses.curvatures),
            (label::ultimate_curvature(limit), result.ultimate.curvature, clauses.strain_limits),
        ];
        Table {
            title: writer.say(label::section_values(self.axial.round())),
            columns: writer.columns([label::quantity(), label::value(), label::clause(facts.name)]),
            rows: rows.map(|(name, value, clause)| vec![writer.word(name), writer.number(value), clause.into()]).into(),
        }
    }
}

pub(super) fn confinement_label(code: Code) -> Note {
    if code == Code::Dbybhy2007 { label::hoop_share() } else { label::confinement() }
}

/// The section with its hoops and bars. A beam stands upright; a column or wall lies with its depth across the page.
pub fn section_drawing(name: &str, section: &RcSection, writer: Writer) -> Drawing {
    let (upright, mut shapes) = (section.kind == MemberKind::Beam, Vec::new());
    let mut add = |form, ink, points: &[[f64; 2]]| {
        shapes.push(Shape {
            form,
            ink,
            points: points.iter().map(|&[y, z]| if upright { [z, y] } else { [y, z] }).collect(),
        });
    };
    let outline = |centre: f64, [depth, width]: [f64; 2]| {
        [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0], [-1.0, -1.0]]
            .map(|[y, z]| [centre + y * depth / 2.0, z * width / 2.0])
    };
    add(Form::Area(0.3), Ink::Concrete, &outline(0.0, section.sides()));
    add(Form::Line(1.0), Ink::Muted, &outline(0.0, section.sides()));
    for (core, hoops) in section.cores.iter().filter_map(|core| Some((core, core.hoops?))) {
        add(Form::Line(2.0), Ink::First, &outline(core.centre, [core.depth, core.width]));
        let inner = |legs: usize| (1..legs - 1).map(move |leg| leg as f64 / (legs - 1) as f64 - 0.5);
        for z in inner(hoops.legs[0]).map(|share| share * core.width) {
            add(Form::Line(1.5), Ink::First, &[-0.5, 0.5].map(|end| [core.centre + end * core.depth, z]));
        }
        for y in inner(hoops.legs[1]).map(|share| core.centre + share * core.depth) {
            add(Form::Line(1.5), Ink::First, &[-0.5, 0.5].map(|end| [y, end * core.width]));
        }
    }
    section.bars.iter().for_each(|bar| add(Form::Disc(bar.diameter / 2.0), Ink::Text, &[[bar.y, bar.z]]));
    let [across, up] = if upright { [section.width, section.depth] } else { section.sides() };
    let [width, depth] = [section.width, section.depth].map(|side| format_number((side / MM).round(), writer.0));
    let below = -up / 2.0 - 0.09 * up.max(across / 1.6);
    shapes.push(Shape {
        form: Form::Text(format!("{width} × {depth} mm")),
        ink: Ink::Muted,
        points: vec![[0.0, below]],
    });
    Drawing { title: name.into(), bounds: [[-across / 2.0, below], [across / 2.0, up / 2.0]], shapes }
}
