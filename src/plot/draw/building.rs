//! The building in a parallel projection, painted from the back to the front.

use super::Spot;
use super::drawing::{self, Fit};
use super::pen::{Outcome, Pen, TEXT, text_width};
use crate::message::{Language, format_fixed};
use crate::model::{InfillLayout, MemberKind, MemberLayout};
use crate::order::SortByNumber;
use crate::plot::{BuildingView, Drawing, Form, Ink, Shape};
use nalgebra::{Matrix3, Vector3};
use plotters::prelude::DrawingBackend;

/// Up to this many force diagrams have their values written on them.
const LABELLED_DIAGRAMS: usize = 110;

type Point = Vector3<f64>;

struct Scene<'a> {
    view: &'a BuildingView,
    /// Gives the distance to the right, upwards and away from the eye.
    camera: Matrix3<f64>,
    shapes: Vec<(f64, Shape)>,
}

impl Scene<'_> {
    /// A point of a floor, carried along by that floor.
    fn moved(&self, floor: usize, [x, y]: [f64; 2]) -> Point {
        let view = self.view;
        let level = view.layout.levels.get(floor).copied().unwrap_or_default();
        match floor.checked_sub(1).and_then(|index| view.floors.get(index).zip(view.centres.get(index))) {
            Some((motion, centre)) => Point::new(
                x + motion.x - motion.rotation * (y - centre[1]),
                y + motion.y + motion.rotation * (x - centre[0]),
                level,
            ),
            None => Point::new(x, y, level),
        }
    }

    fn axis(&self, member: &MemberLayout) -> [Point; 2] {
        let [start, end] = member.ends;
        if member.kind == MemberKind::Beam {
            return [start, end].map(|at| self.moved(member.storey, at));
        }
        if member.kind == MemberKind::Brace {
            return [self.moved(member.storey.saturating_sub(1), start), self.moved(member.storey, end)];
        }
        [member.storey.saturating_sub(1), member.storey]
            .map(|floor| self.moved(floor, [(start[0] + end[0]) / 2.0, (start[1] + end[1]) / 2.0]))
    }

    fn flat(&self, point: &Point) -> [f64; 2] {
        (self.camera * point).xy().into()
    }

    /// `nearer` brings a shape forward in the order of painting, m.
    fn add(&mut self, form: Form, ink: Ink, points: &[Point], nearer: f64) {
        let depth = points.iter().map(|point| (self.camera * point).z).sum::<f64>() / points.len() as f64;
        self.shapes
            .push((depth - nearer, Shape { form, ink, points: points.iter().map(|point| self.flat(point)).collect() }));
    }

    fn add_members(&mut self) {
        let view = self.view;
        for slab in &view.layout.slabs {
            let corners: Vec<_> = slab.outline.iter().map(|&at| self.moved(slab.storey, at)).collect();
            self.add(Form::Area(0.13 * (1.0 - slab.opening)), Ink::Concrete, &corners, 0.0);
        }
        for InfillLayout { storey, ends, braces, .. } in &view.layout.infills {
            let corners = [(storey.saturating_sub(1), 0), (storey.saturating_sub(1), 1), (*storey, 1), (*storey, 0)];
            let corners = corners.map(|(floor, end)| self.moved(floor, ends[end]));
            self.add(Form::Area(0.12), Ink::Third, &corners, 0.0);
            for diagonal in [[0, 2], [1, 3]].into_iter().filter(|_| *braces) {
                self.add(Form::Line(1.0), Ink::Third, &diagonal.map(|corner| corners[corner]), 0.0);
            }
        }
        for (index, member) in view.layout.members.iter().enumerate() {
            let (axis, [start, end], foot) = (self.axis(member), member.ends, member.storey.saturating_sub(1));
            match member.kind {
                MemberKind::Beam => self.add(Form::Line(1.25), Ink::Concrete, &axis, 0.0),
                MemberKind::Column => self.add(Form::Line(2.0), Ink::Muted, &axis, 0.0),
                MemberKind::Brace => self.add(Form::Line(1.5), Ink::Second, &axis, 0.0),
                MemberKind::Wall => {
                    let corners =
                        [(foot, start), (foot, end), (member.storey, end), (member.storey, start), (foot, start)];
                    let corners = corners.map(|(floor, at)| self.moved(floor, at));
                    self.add(Form::Area(0.45), Ink::Muted, &corners[..4], 0.0);
                    self.add(Form::Line(1.25), Ink::Muted, &corners, 0.0);
                }
            }
            if view.selected == Some(index) {
                self.add(Form::Line(5.0), Ink::First, &axis, 1e3);
            }
        }
    }

    fn add_marks(&mut self, radius: f64) {
        let view = self.view;
        for (mark, member) in view.marks.iter().filter_map(|mark| Some((mark, view.layout.members.get(mark.member)?))) {
            let [start, end] = self.axis(member);
            // Marks stand a little way in from the joint, where they would hide each other.
            let [first, last] = member.rigid_ends.map(|rigid| (rigid / (end - start).norm() + 0.06).max(0.12));
            self.add(
                Form::Mark(if mark.ink == Ink::Significant { radius } else { 1.3 * radius }),
                mark.ink,
                &[start.lerp(&end, first + mark.position * (1.0 - first - last))],
                3.0,
            );
        }
    }

    /// `room` is the size of the largest value, m. Values are written out if there are few enough to read.
    fn add_diagrams(&mut self, room: f64, language: Language) {
        let view = self.view;
        let diagrams = view.diagrams.iter().filter_map(|one| Some((one, view.layout.members.get(one.member)?)));
        // A wall's forces would flatten every other diagram, so walls have a scale of their own.
        let largest = [false, true].map(|walls| {
            let alike = diagrams.clone().filter(|(_, member)| (member.kind == MemberKind::Wall) == walls);
            alike.flat_map(|(diagram, _)| diagram.values).fold(1e-9, |most: f64, value| most.max(value.abs()))
        });
        for (diagram, member) in diagrams {
            let largest = largest[usize::from(member.kind == MemberKind::Wall)];
            let [start, end] = self.axis(member);
            let [first, last] = member.rigid_ends.map(|rigid| rigid / (end - start).norm());
            let faces = [first, 1.0 - last].map(|share| start.lerp(&end, share));
            let [x, y] = member.direction;
            let out = if member.kind == MemberKind::Beam {
                -Point::z()
            } else if diagram.minor {
                Point::new(y, -x, 0.0)
            } else {
                Point::new(-x, -y, 0.0)
            };
            let tips = [0, 1].map(|end| faces[end] + out * room * diagram.values[end] / largest);
            let [before, after] = diagram.values;
            let parts = if before * after < 0.0 {
                let zero = faces[0].lerp(&faces[1], before / (before - after));
                vec![(before, vec![faces[0], tips[0], zero]), (after, vec![zero, tips[1], faces[1]])]
            } else {
                vec![(before + after, vec![faces[0], tips[0], tips[1], faces[1]])]
            };
            for (value, outline) in parts {
                let ink = if value < 0.0 { Ink::Second } else { Ink::First };
                self.add(Form::Area(0.3), ink, &outline, 0.5);
                self.add(Form::Line(1.0), ink, &outline, 0.5);
            }
            if view.diagrams.len() <= LABELLED_DIAGRAMS {
                let shares: &[f64] = if before == after { &[0.5] } else { &[0.17, 0.83] };
                for &share in shares {
                    let value = diagram.values[usize::from(share > 0.5)];
                    let at = faces[0].lerp(&faces[1], share) + out * (0.35 * room).copysign(value);
                    self.add(Form::Text(format_fixed(value, 0, language)), Ink::Text, &[at], 2e3 + value.abs());
                }
            }
        }
    }

    fn add_ground(&mut self, low: Point, high: Point) {
        let corners =
            [(low.x, low.y), (high.x, low.y), (high.x, high.y), (low.x, high.y)].map(|(x, y)| Point::new(x, y, 0.0));
        self.add(Form::Area(0.55), Ink::Rule, &corners, -2e3);
        for (name, corner) in [("X", corners[1]), ("Y", corners[3])] {
            let along = (corner - corners[0]).normalize() * 0.16 * (high - low).xy().norm();
            if (self.camera * along).xy().norm() < 0.05 * along.norm() {
                continue;
            }
            self.add(Form::Line(2.0), Ink::First, &[corners[0], corners[0] + along], -1e3);
            self.add(Form::Text(name.into()), Ink::First, &[corners[0] + along * 1.18], 1e3);
        }
    }
}

/// Where labels overlap, only the one that would be painted last stays.
fn drop_hidden_labels(shapes: &mut Vec<(f64, Shape)>, fit: &Fit) {
    let mut taken: Vec<([f64; 2], f64)> = Vec::new();
    shapes.reverse();
    shapes.retain(|(_, shape)| {
        let Form::Text(text) = &shape.form else { return true };
        let (at, reach) = (fit.place(shape.points[0]), text_width(text) / 2.0 + 1.0);
        let clear =
            taken.iter().all(|(other, its)| (at[0] - other[0]).abs() > reach + its || (at[1] - other[1]).abs() > TEXT);
        taken.extend(clear.then_some((at, reach)));
        clear
    });
    shapes.reverse();
}

pub(super) fn draw<B: DrawingBackend>(pen: &Pen<B>, view: &BuildingView) -> Outcome<B, Vec<Spot>> {
    let ((across, along), (down, level)) = (view.yaw.sin_cos(), view.pitch.sin_cos());
    let camera =
        Matrix3::new(along, -across, 0.0, across * down, along * down, level, across * level, along * level, -down);
    let mut scene = Scene { view, camera, shapes: Vec::new() };
    let ends = view.layout.members.iter().flat_map(|member| member.ends).map(|[x, y]| Point::new(x, y, 0.0));
    let Some((low, high)) = ends.map(|end| (end, end)).reduce(|a, b| (a.0.inf(&b.0), a.1.sup(&b.1))) else {
        return Ok(Vec::new());
    };
    let height = view.layout.levels.last().copied().unwrap_or_default();
    // The bounds are those of the building at rest with room to sway, so that the view holds still while it moves.
    let room = Point::new(1.0, 1.0, 0.0) * (0.05 * height + 0.8);
    let diagram_room = 0.3 * height / (view.layout.levels.len().max(2) - 1) as f64;
    let top = height + if view.diagrams.is_empty() { 0.0 } else { diagram_room };
    let (low, high) = (low - room, high + room + Point::z() * top);
    let (centre, reach) = ((camera * (low + high) / 2.0).xy(), (camera.abs() * (high - low) / 2.0).xy());
    let bounds = [(centre - reach).into(), (centre + reach).into()];
    scene.add_ground(low, high);
    scene.add_members();
    scene.add_diagrams(diagram_room, pen.canvas.language);
    scene.add_marks(
        (0.15 * pen.canvas.width.min(pen.canvas.height) / (view.layout.members.len() as f64).sqrt()).clamp(3.0, 5.5),
    );
    let fit = Fit::new(&pen.canvas, bounds);
    let mut axes: Vec<_> = view.layout.members.iter().map(|member| scene.axis(member)).enumerate().collect();
    axes.sort_by_number(|(_, ends)| -(camera * (ends[0] + ends[1])).z);
    let spots = axes
        .into_iter()
        .map(|(member, axis)| Spot { member, ends: axis.map(|end| fit.place(scene.flat(&end))) })
        .collect();
    scene.shapes.sort_by_number(|(depth, _)| -depth);
    drop_hidden_labels(&mut scene.shapes, &fit);
    drawing::draw(
        pen,
        &Drawing { title: String::new(), bounds, shapes: scene.shapes.into_iter().map(|(_, shape)| shape).collect() },
    )?;
    Ok(spots)
}
