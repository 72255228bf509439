//! The plan of a storey.

use super::Writer;
use crate::message::label;
use crate::model::{Grid, Layout, MemberKind};
use crate::plot::{Drawing, Form, Ink, Shape};

/// A storey's columns and walls and the floor on top of them, with the names of axes and sections.
pub fn plan(grid: &Grid, layout: &Layout, storey: usize, writer: Writer) -> Drawing {
    let places = layout.points.iter().map(|(_, at)| at).chain(layout.slabs.iter().flat_map(|slab| &slab.outline));
    let extent = |axis: usize| {
        places.clone().fold([f64::MAX, f64::MIN], |[low, high], at| [low.min(at[axis]), high.max(at[axis])])
    };
    let ([left, right], [bottom, top]) = (extent(0), extent(1));
    let step = 0.035 * (right - left).max(top - bottom).max(8.0);
    let mut shapes = Vec::new();
    let mut add = |form, ink, points: &[[f64; 2]]| shapes.push(Shape { form, ink, points: points.into() });
    layout
        .slabs
        .iter()
        .filter(|slab| slab.storey == storey)
        .for_each(|slab| add(Form::Area(0.12 * (1.0 - slab.opening)), Ink::Concrete, &slab.outline));
    for (name, &x) in &grid.x {
        add(Form::Line(1.0), Ink::Rule, &[[x, bottom - step], [x, top + step]]);
        add(Form::Text(name.clone()), Ink::Text, &[[x, bottom - 2.0 * step]]);
    }
    for (name, &y) in &grid.y {
        add(Form::Line(1.0), Ink::Rule, &[[left - step, y], [right + step, y]]);
        add(Form::Text(name.clone()), Ink::Text, &[[left - 2.0 * step, y]]);
    }
    for member in layout.members.iter().rev().filter(|member| member.storey == storey) {
        let [[x1, y1], [x2, y2]] = member.ends;
        if member.kind == MemberKind::Brace {
            add(Form::Line(2.5), Ink::Second, &member.ends.map(|[x, y]| [x - 0.3 * step, y - 0.3 * step]));
            continue;
        }
        let (ink, label_ink) =
            if member.kind == MemberKind::Beam { (Ink::Concrete, Ink::Muted) } else { (Ink::Text, Ink::First) };
        let [dx, dy] = [x2 - x1, y2 - y1].map(|length| if length.abs() < 1e-6 { step } else { 0.0 });
        add(Form::Area(0.8), ink, &member.outline);
        add(Form::Text(member.section.clone()), label_ink, &[[(x1 + x2) / 2.0 + dx, (y1 + y2) / 2.0 + 0.8 * dy]]);
    }
    for infill in layout.infills.iter().filter(|infill| infill.storey == storey) {
        add(Form::Line(if infill.braces { 2.5 } else { 1.0 }), Ink::Third, &infill.ends);
    }
    for (name, [x, y]) in &grid.points {
        add(Form::Text(name.clone()), Ink::Text, &[[x - step, y - 0.8 * step]]);
    }
    let bounds = [[left - 2.3 * step, bottom - 2.3 * step], [right + 1.6 * step, top + 1.2 * step]];
    Drawing { title: writer.say(label::plan_of(storey)), bounds, shapes }
}
