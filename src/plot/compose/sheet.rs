//! A member's calculation sheet: every number behind its zone, with its clause.

use super::members::kind_label;
use super::{SectionFigures, Writer, section_drawing};
use crate::SectionResult;
use crate::codes::tbdy2018::damage::{RotationCheck, ShearCheck};
use crate::codes::tbdy2018::levels::Level;
use crate::codes::tbdy2018::pushover::{HingeResult, JointResult, MemberResult, ShearResult};
use crate::codes::tbdy2018::rc::{CodeSection, Sense};
use crate::message::{Note, label};
use crate::model::{MM, MemberKind, RcSection};
use crate::plot::{Cell, Column, Figure, Ink, Table};

/// A line of a sheet: a quantity, its clause, and its cell for each thing checked.
type Line<'a, T> = (Note, &'a str, &'a dyn Fn(&T) -> Cell);

fn table<T>(title: Note, headings: Vec<Column>, things: &[T], lines: &[Line<T>], writer: Writer) -> Figure {
    let rows = lines.iter().map(|(name, clause, cell)| {
        [writer.word(name.clone())].into_iter().chain(things.iter().map(cell)).chain([(*clause).into()]).collect()
    });
    let columns = [writer.columns([label::quantity()]), headings, writer.columns([label::clause()])].concat();
    Figure::Table(Table { title: writer.say(title), columns, rows: rows.collect() })
}

fn axis_label(axis: usize) -> Note {
    if axis == 0 { label::along_depth() } else { label::along_width() }
}

fn verdict(check: &ShearCheck, writer: Writer) -> Cell {
    writer
        .word(if check.fails() { label::brittle() } else { label::ductile() })
        .tinted(if check.fails() { Ink::Collapse } else { Ink::Limited }, true)
}

fn hinge_table(member: &MemberResult, writer: Writer) -> Figure {
    let is_beam = member.kind == MemberKind::Beam;
    let mut headings = Vec::new();
    let mut checks = Vec::new();
    for hinge in &member.hinges {
        let place =
            if is_beam { [label::end_i, label::end_j, label::span] } else { [label::foot, label::head, label::span] }
                [hinge.end as usize]();
        let bending = if hinge.check.major.hogging { label::hogging() } else { label::sagging() };
        headings.extend(if is_beam {
            writer.grouped(place, [bending])
        } else {
            writer.grouped(place, [0, 1].map(axis_label))
        });
        checks.extend([Some(hinge.check.major), hinge.check.minor].into_iter().flatten().map(|check| (hinge, check)));
    }
    let limit = |level: Level| label::rotation_limit(level.short_label());
    let lines: [Line<(&HingeResult, RotationCheck)>; 14] = [
        (label::axial_force(), "5.6", &|(hinge, _)| writer.fixed(hinge.check.axial, 0)),
        (label::yield_curvature(), "15.5.4.3", &|(_, check)| writer.fixed(check.shape.yield_curvature, 5)),
        (label::ultimate_curvature(), "5.8.1.2", &|(_, check)| writer.fixed(check.shape.ultimate_curvature, 5)),
        (label::plastic_length(), "5.3.1.2", &|(_, check)| writer.fixed(check.shape.plastic_length, 3)),
        (label::shear_span(), "5.4.5.2", &|(_, check)| writer.fixed(check.shape.shear_span, 3)),
        (label::bar_diameter(), "5.8.1.2", &|(_, check)| writer.fixed(check.shape.bar_diameter / MM, 1)),
        (label::plastic_rotation(), "5.6", &|(_, check)| writer.fixed(check.rotation, 5)),
        (label::rotation_demand(), "15.7.1.2", &|(_, check)| writer.fixed(check.demand, 5)),
        (limit(Level::LimitedDamage), "5.8.1.4", &|(_, check)| writer.fixed(check.limits[0], 5)),
        (limit(Level::ControlledDamage), "5.8.1.3", &|(_, check)| writer.fixed(check.limits[1], 5)),
        (limit(Level::CollapsePrevention), "5.8.1.2", &|(_, check)| writer.fixed(check.limits[2], 5)),
        (label::axial_strain(), "5.8.1.1", &|(hinge, _)| writer.fixed(hinge.check.axial_strain, 5)),
        (if is_beam { label::over_collapse_limit() } else { label::both_axes() }, "15.7", &|(hinge, _)| {
            writer.fixed(hinge.check.usage.min(999.0), 2)
        }),
        (label::zone(), "15.3", &|(hinge, _)| writer.word(hinge.check.zone.label()).tinted(hinge.check.zone, true)),
    ];
    table(label::hinges(), headings, &checks, &lines, writer)
}

fn shear_table(member: &MemberResult, section: &RcSection, writer: Writer) -> Figure {
    let shears: Vec<_> = member.shear.iter().copied().enumerate().take(2).collect();
    let part = |shear: &ShearResult, index: usize| {
        shear
            .check
            .parts
            .map_or_else(Cell::default, |parts| writer.fixed([parts.concrete, parts.steel, parts.ceiling][index], 1))
    };
    let source = if member.kind == MemberKind::Wall { "7.6.7; TS 500 8.1" } else { "TS 500 8.1" };
    let lines: [Line<(usize, ShearResult)>; 9] = [
        (label::shear_demand(), "15.5.2", &|(_, shear)| writer.fixed(shear.check.demand, 1)),
        (label::effective_depth(), "TS 500 8.1", &|(axis, _)| writer.fixed(section.effective_depth[*axis] / MM, 0)),
        (label::concrete_shear(), source, &|(_, shear)| part(shear, 0)),
        (label::steel_shear(), source, &|(_, shear)| part(shear, 1)),
        (label::shear_ceiling(), source, &|(_, shear)| part(shear, 2)),
        (label::shear_strength(), "15.5.2", &|(_, shear)| writer.fixed(shear.check.strength, 1)),
        (label::shear_ratio(), "15.7.1.4", &|(_, shear)| writer.fixed(shear.ratio, 2)),
        (label::shear_reduction(), "15.7.1.4", &|(_, shear)| writer.fixed(shear.reduction, 2)),
        (label::failure(), "15.5.2", &|(_, shear)| verdict(&shear.check, writer)),
    ];
    table(label::shear(), writer.columns((0..shears.len()).map(axis_label)), &shears, &lines, writer)
}

fn joint_table(joints: &[JointResult], writer: Writer) -> Figure {
    let lines: [Line<JointResult>; 4] = [
        (label::confined(), "7.5.1", &|joint| writer.word(if joint.confined { label::yes() } else { label::no() })),
        (label::shear_demand(), "7.5.2.1", &|joint| writer.fixed(joint.check.demand, 1)),
        (label::shear_strength(), "7.5.2.2", &|joint| writer.fixed(joint.check.strength, 1)),
        (label::failure(), "15.5.2.5", &|joint| verdict(&joint.check, writer)),
    ];
    table(
        label::joint_at_head(),
        writer.columns(joints.iter().map(|joint| axis_label(joint.axis))),
        joints,
        &lines,
        writer,
    )
}

/// The sheet's figures, with the section's curves under the axial force of the member's worst hinge.
pub fn member_sheet(member: &MemberResult, section_name: &str, detail: &RcSection, writer: Writer) -> Vec<Figure> {
    let is_beam = member.kind == MemberKind::Beam;
    let title = writer.say(label::section_of(kind_label(member.kind), section_name));
    let mut figures = vec![hinge_table(member, writer), shear_table(member, detail, writer)];
    figures.extend((!member.joints.is_empty()).then(|| joint_table(&member.joints, writer)));
    figures.push(Figure::Drawing(section_drawing(&title, detail, is_beam, writer)));
    let section = CodeSection::new(detail);
    let senses = if is_beam {
        [(Sense::Sagging, label::sagging()), (Sense::Hogging, label::hogging())]
    } else {
        [(Sense::Sagging, axis_label(0)), (Sense::Minor, axis_label(1))]
    };
    for (index, (sense, name)) in senses.into_iter().enumerate() {
        let checks = member
            .hinges
            .iter()
            .map(|hinge| hinge.check)
            .filter(|check| !is_beam || check.major.hogging == (sense == Sense::Hogging));
        let worst = checks.max_by(|a, b| a.usage.total_cmp(&b.usage)).unwrap_or_default();
        let Some(result) = SectionResult::new(&section, worst.axial, sense.angle()) else { continue };
        let check = if sense == Sense::Minor { worst.minor.unwrap_or_default() } else { worst.major };
        let demand = (check.rotation != 0.0)
            .then(|| check.shape.yield_curvature + check.rotation.abs() / check.shape.plastic_length);
        let curves = SectionFigures { result: &result, axial: worst.axial, writer };
        figures.extend((index == 0).then(|| Figure::Table(curves.values())));
        figures.push(Figure::Chart(
            curves.moment_curvature(label::of_part(label::moment_curvature(), name.clone()), demand),
        ));
        figures
            .extend((!is_beam).then(|| Figure::Chart(curves.interaction(label::of_part(label::interaction(), name)))));
    }
    figures
}
