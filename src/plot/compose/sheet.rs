//! A member's calculation sheet: every number behind its zone, with its clause.

use super::members::kind_label;
use super::section::confinement_label;
use super::{SectionFigures, Writer, section_drawing, steel_section};
use crate::SectionResult;
use crate::codes::assessment::{
    ChordCheck, DriftCheck, HingeResult, JointResult, MemberResult, RatioCheck, RatioLimits, RotationCheck, ShearCheck,
    ShearResult, StrainCheck, Zone,
};
use crate::codes::{Row, rc::Sense};
use crate::message::{Note, label, steel};
use crate::model::{Code, CrossSection, MM, MemberKind, RcSection};
use crate::plot::{Cell, Column, Figure, Ink};

/// A line of a sheet: a quantity, its clause, and its cell for each thing checked. It is left out where none has one.
type Line<'a, T> = (Note, &'a str, &'a dyn Fn(&T) -> Option<Cell>);

/// A hinge about one axis.
struct Bent<'a> {
    hinge: &'a HingeResult,
    rotation: RotationCheck,
    chord: Option<&'a ChordCheck>,
    strains: Option<&'a StrainCheck>,
}

#[derive(Clone, Copy)]
struct Sheet<'a> {
    code: Code,
    member: &'a MemberResult,
    writer: Writer,
}

fn axis_label(axis: usize) -> Note {
    if axis == 0 { label::along_depth() } else { label::along_width() }
}

impl Sheet<'_> {
    fn table<T>(self, title: Note, headings: Vec<Column>, things: &[T], lines: &[Line<T>]) -> Option<Figure> {
        let writer = self.writer;
        let rows = lines.iter().filter_map(|(name, clause, cell)| {
            let cells: Vec<_> = things.iter().map(cell).collect::<Option<_>>()?;
            Some([vec![writer.word(name.clone())], cells, vec![(*clause).into()]].concat())
        });
        let columns =
            [writer.columns([label::quantity()]), headings, writer.columns([label::clause(self.code.facts().name)])];
        (!things.is_empty()).then(|| Figure::Table(writer.table(title, &columns, rows)))
    }

    fn fixed(self, number: f64, decimals: usize) -> Option<Cell> {
        Some(self.writer.fixed(number, decimals))
    }

    fn zone(self, zone: Zone) -> Option<Cell> {
        Some(self.writer.word(zone.label(self.code)).tinted(zone, true))
    }

    fn yes_or_no(self, yes: bool) -> Option<Cell> {
        Some(self.writer.word(if yes { label::yes() } else { label::no() }))
    }

    fn behaviour(self, check: &ShearCheck) -> Option<Cell> {
        let (name, ink) =
            if check.fails() { (label::brittle(), Ink::Collapse) } else { (label::ductile(), Ink::Limited) };
        Some(self.writer.word(name).tinted(ink, true))
    }

    fn is_beam(self) -> bool {
        self.member.kind == MemberKind::Beam
    }

    fn place(self, hinge: &HingeResult) -> Note {
        (if self.member.kind == MemberKind::Brace {
            [steel::brace as fn() -> Note; 3]
        } else if self.is_beam() {
            [label::end_i, label::end_j, label::span]
        } else {
            [label::foot, label::head, label::span]
        })[hinge.end as usize]()
    }

    fn hinges(self) -> Option<Figure> {
        let (mut headings, mut checks, facts) = (Vec::new(), Vec::new(), self.code.facts());
        for hinge in &self.member.hinges {
            for (axis, rotation) in hinge.check.major.into_iter().chain(hinge.check.minor).enumerate() {
                let sense = match self.member.kind {
                    MemberKind::Beam => [label::sagging, label::hogging][usize::from(rotation.hogging)](),
                    MemberKind::Brace => [steel::shortening, steel::lengthening][usize::from(rotation.hogging)](),
                    _ => axis_label(axis),
                };
                headings.extend(self.writer.grouped(self.place(hinge), [sense]));
                checks.push(Bent { hinge, rotation, chord: hinge.chords.get(axis), strains: hinge.strains.get(axis) });
            }
        }
        let (cited, [first, second, last]) = (&facts.clauses, facts.limits);
        let unless_strains =
            |bent: &Bent, number: f64, decimals: usize| self.fixed(number, decimals).filter(|_| bent.strains.is_none());
        let strain_limits = |bent: &Bent, limit: usize| {
            let limit = bent.strains?.limits[limit];
            Some(Cell::from(
                [limit.concrete, limit.steel].map(|strain| self.writer.fixed(strain, 4).text).join(" / ").as_str(),
            ))
        };
        let usage = if checks.iter().all(|bent| bent.hinge.check.minor.is_none()) {
            label::over_collapse_limit(last)
        } else {
            label::both_axes(last)
        };
        let is_brace = self.member.kind == MemberKind::Brace;
        let tabled = checks.iter().find_map(|bent| bent.rotation.table);
        let source = match tabled.map(|table| table.row) {
            Some(Row::Given) => "–",
            Some(_) if self.code != Code::Fema356 => "5C",
            _ => cited.strain_limits,
        };
        let limit = |name| if is_brace { steel::length_limit(name) } else { label::rotation_limit(name) };
        let lines: [Line<Bent>; 30] = [
            (label::axial_force(), cited.yield_moment, &|bent| self.fixed(bent.hinge.check.axial, 0)),
            (steel::what_yields(), source, &|bent| {
                Some(self.writer.word(Note::of_word("row", bent.rotation.table?.row)))
            }),
            (steel::row_confirmed(), source, &|bent| self.yes_or_no(bent.rotation.table?.confirmed)),
            ([steel::hinge_moment, steel::brace_strength][usize::from(is_brace)](), source, &|bent| {
                self.fixed(bent.rotation.table?.strength, 1)
            }),
            (steel::row_index(), source, &|bent| self.fixed(bent.rotation.table?.index?, 3)),
            ([steel::unit_rotation, steel::unit_length][usize::from(is_brace)](), source, &|bent| {
                Some(self.writer.maybe(bent.rotation.table?.unit, 5))
                    .filter(|_| checks.iter().any(|own| own.rotation.table.is_some_and(|table| table.unit.is_some())))
            }),
            (label::chord_rotation(), "15A.1", &|bent| self.fixed(bent.chord?.rotation, 5)),
            (label::factored_yield_moment(), cited.curvatures, &|bent| self.fixed(bent.chord?.yield_moment, 1)),
            (label::yield_rotation(), "15A.3, 15A.4", &|bent| self.fixed(bent.chord?.yield_rotation, 5)),
            (
                [label::plastic_rotation, steel::plastic_length_change][usize::from(is_brace)](),
                tabled.map_or(cited.curvatures, |_| source),
                &|bent| self.fixed(bent.rotation.rotation, 5),
            ),
            (label::yield_curvature(), cited.curvatures, &|bent| self.fixed(bent.rotation.shape?.yield_curvature, 5)),
            (label::ultimate_curvature(last), cited.strain_limits, &|bent| {
                self.fixed(bent.rotation.shape?.ultimate_curvature, 5)
            }),
            (label::plastic_length(), cited.hinge_length, &|bent| self.fixed(bent.rotation.shape?.plastic_length, 3)),
            (label::shear_span(), "5.4.5.2", &|bent| unless_strains(bent, bent.rotation.shape?.shear_span, 3)),
            (label::bar_diameter(), "5.8.1.2", &|bent| unless_strains(bent, bent.rotation.shape?.bar_diameter / MM, 1)),
            (label::rotation_demand(), "15.7.1.2", &|bent| {
                bent.rotation.shape.and(unless_strains(bent, bent.rotation.demand, 5))
            }),
            (label::total_curvature(), cited.curvatures, &|bent| self.fixed(bent.strains?.curvature, 5)),
            (label::edge_strain(), cited.curvatures, &|bent| self.fixed(bent.strains?.edge, 5)),
            (label::core_strain(), cited.curvatures, &|bent| self.fixed(bent.strains?.core, 5)),
            (label::steel_strain(), cited.curvatures, &|bent| self.fixed(bent.strains?.steel, 5)),
            (confinement_label(self.code), cited.strain_limits, &|bent| self.fixed(bent.strains?.confinement, 3)),
            (label::strain_limits(first), cited.strain_limits, &|bent| strain_limits(bent, 0)),
            (label::strain_limits(second), cited.strain_limits, &|bent| strain_limits(bent, 1)),
            (label::strain_limits(last), cited.strain_limits, &|bent| strain_limits(bent, 2)),
            (limit(first), source, &|bent| self.fixed(bent.rotation.limits[0], 5)),
            (limit(second), source, &|bent| self.fixed(bent.rotation.limits[1], 5)),
            (limit(last), source, &|bent| self.fixed(bent.rotation.limits[2], 5)),
            (label::axial_strain(), cited.strain_limits, &|bent| {
                self.fixed(bent.hinge.check.axial_strain, 5)
                    .filter(|_| !self.is_beam() && bent.chord.is_none() && tabled.is_none())
            }),
            (usage, source, &|bent| self.fixed(bent.hinge.check.usage.min(999.0), 2)),
            (label::zone(), cited.zones, &|bent| self.zone(bent.hinge.check.zone)),
        ];
        self.table(label::hinges(), headings, &checks, &lines)
    }

    fn ratios(self) -> Option<Figure> {
        let ends: Vec<_> = self.member.hinges.iter().filter_map(|hinge| Some((hinge, hinge.ratio?))).collect();
        let (facts, clause) = (self.code.facts(), self.code.facts().clauses.moment_ratio);
        let read = |ratio: &RatioCheck, value: fn(RatioLimits) -> f64| self.fixed(value(ratio.table?), 2);
        let index = if self.is_beam() { "(ρ − ρ′)/ρ_b" } else { "N_K/(A_c·f_cm)" };
        let lines: [Line<(&HingeResult, RatioCheck)>; 13] = [
            (label::earthquake_moment(), clause, &|(_, ratio)| self.fixed(ratio.earthquake, 1)),
            (label::gravity_moment(), clause, &|(_, ratio)| self.fixed(ratio.gravity, 1)),
            (label::capacity_axial(), clause, &|(_, ratio)| self.fixed(ratio.axial, 0).filter(|_| !self.is_beam())),
            (label::moment_capacity(), clause, &|(_, ratio)| self.fixed(ratio.capacity, 1)),
            (label::verbatim(facts.ratio), clause, &|(_, ratio)| Some(self.writer.ratio(ratio.value))),
            (label::confined_by_hoops(), clause, &|(_, ratio)| self.yes_or_no(ratio.table?.confined)),
            (label::verbatim(index), clause, &|(_, ratio)| read(ratio, |table| table.index)),
            (label::shear_ratio(), clause, &|(_, ratio)| read(ratio, |table| table.shear_ratio)),
            (label::limit_of(label::verbatim(facts.limits[0])), clause, &|(_, ratio)| {
                read(ratio, |table| table.limits[0])
            }),
            (label::limit_of(label::verbatim(facts.limits[1])), clause, &|(_, ratio)| {
                read(ratio, |table| table.limits[1])
            }),
            (label::limit_of(label::verbatim(facts.limits[2])), clause, &|(_, ratio)| {
                read(ratio, |table| table.limits[2])
            }),
            (label::verbatim("m (IO / LS / CP)"), clause, &|(_, ratio)| {
                Some(ratio.m_factors?.map(|factor| self.writer.fixed(factor, 2).text).join(" / ").as_str().into())
            }),
            (label::zone(), facts.clauses.zones, &|(hinge, _)| {
                self.zone(hinge.check.zone).filter(|_| hinge.check.major.is_none())
            }),
        ];
        self.table(
            label::moment_ratios(),
            self.writer.columns(ends.iter().map(|(hinge, _)| self.place(hinge))),
            &ends,
            &lines,
        )
    }

    fn drift(self) -> Option<Figure> {
        let facts = self.code.facts();
        let limit = |index: usize| label::limit_of(label::verbatim(facts.limits[index]));
        let lines: [Line<DriftCheck>; 5] = [
            (label::verbatim("δ/h"), "7.5.3", &|drift| self.fixed(drift.ratio, 4)),
            (limit(0), "7.5.3", &|drift| self.fixed(drift.limits[0], 2)),
            (limit(1), "7.5.3", &|drift| self.fixed(drift.limits[1], 2)),
            (limit(2), "7.5.3", &|drift| self.fixed(drift.limits[2], 2)),
            (label::zone(), facts.clauses.zones, &|drift| self.zone(drift.zone)),
        ];
        self.table(label::storey_drifts(), self.writer.columns([label::value()]), self.member.drift.as_slice(), &lines)
    }

    fn shear(self, section: Option<&RcSection>) -> Option<Figure> {
        let (cited, shears) =
            (&self.code.facts().clauses, self.member.shear.iter().copied().enumerate().take(2).collect::<Vec<_>>());
        let of_walls = format!("{}; TS 500 8.1", cited.wall_shear);
        let source = if self.member.kind == MemberKind::Wall { &of_walls } else { "TS 500 8.1" };
        let reduces = section.is_some() && self.code.rules().shear_reduction(f64::MAX) < 1.0;
        let lines: [Line<(usize, ShearResult)>; 11] = [
            (label::shear_demand(), cited.brittle, &|(_, shear)| self.fixed(shear.check.demand, 1)),
            (label::effective_depth(), "TS 500 8.1", &|(axis, _)| {
                self.fixed(section?.in_shear().webs[*axis].effective_depth / MM, 0)
            }),
            (label::concrete_shear(), source, &|(_, shear)| self.fixed(shear.check.parts?.concrete, 1)),
            (label::steel_shear(), source, &|(_, shear)| self.fixed(shear.check.parts?.steel, 1)),
            (label::added_shear(), "15.10, 15B.1", &|(_, shear)| {
                self.fixed(shear.check.parts?.added, 1)
                    .filter(|_| section.is_some_and(|section| section.webs[0].added > 0.0))
            }),
            (label::shear_ceiling(), source, &|(_, shear)| self.fixed(shear.check.parts?.ceiling, 1)),
            (label::shear_strength(), cited.brittle, &|(_, shear)| self.fixed(shear.check.strength, 1)),
            (label::shear_ratio(), "15.7.1.4", &|(_, shear)| self.fixed(shear.ratio, 2).filter(|_| reduces)),
            (label::shear_reduction(), "15.7.1.4", &|(_, shear)| self.fixed(shear.reduction, 2).filter(|_| reduces)),
            (label::failure(), cited.brittle, &|(_, shear)| self.behaviour(&shear.check)),
            (label::squat(), cited.brittle, &|_| self.yes_or_no(true).filter(|_| self.member.squat)),
        ];
        self.table(label::shear(), self.writer.columns((0..shears.len()).map(axis_label)), &shears, &lines)
    }

    fn joints(self) -> Option<Figure> {
        let (clause, joints) = (self.code.facts().clauses.joints, &self.member.joints);
        let lines: [Line<JointResult>; 4] = [
            (label::confined(), clause, &|joint| self.yes_or_no(joint.confined)),
            (label::shear_demand(), clause, &|joint| self.fixed(joint.check.demand, 1)),
            (label::shear_strength(), clause, &|joint| self.fixed(joint.check.strength, 1)),
            (label::failure(), clause, &|joint| self.behaviour(&joint.check)),
        ];
        self.table(
            label::joint_at_head(),
            self.writer.columns(joints.iter().map(|joint| axis_label(joint.axis))),
            joints,
            &lines,
        )
    }
}

/// The sheet's figures, with the section's curves under the axial force of the member's worst hinge.
pub fn member_sheet(code: Code, member: &MemberResult, section: &CrossSection, writer: Writer) -> Vec<Figure> {
    let sheet = Sheet { code, member, writer };
    let (is_beam, title) = (sheet.is_beam(), writer.say(label::section_of(kind_label(member.kind), &section.name)));
    let tables = [sheet.hinges(), sheet.ratios(), sheet.drift(), sheet.shear(section.rc()), sheet.joints()];
    let mut figures: Vec<_> = tables.into_iter().flatten().collect();
    figures.extend(section.steel().into_iter().flat_map(|steel| steel_section(&title, steel, code, writer)));
    let Some(detail) = section.rc() else { return figures };
    figures.push(Figure::Drawing(section_drawing(&title, detail, writer)));
    let section = code.rules().section(detail);
    let senses = if is_beam {
        [(Sense::Sagging, label::sagging()), (Sense::Hogging, label::hogging())]
    } else {
        [(Sense::Sagging, axis_label(0)), (Sense::Minor, axis_label(1))]
    };
    for (index, (sense, name)) in senses.into_iter().enumerate() {
        let checks = member.hinges.iter().map(|hinge| hinge.check);
        let checks = checks
            .filter(|check| !is_beam || check.major.is_some_and(|major| major.hogging == (sense == Sense::Hogging)));
        let worst = checks.max_by(|a, b| a.usage.total_cmp(&b.usage)).unwrap_or_default();
        let check = if sense == Sense::Minor { worst.minor } else { worst.major };
        let sense = if is_beam { sense } else { Sense::of(index, check.is_some_and(|check| check.hogging)) };
        let Some(result) = SectionResult::new(code, &section, worst.axial, sense.angle()) else { continue };
        let demand = check
            .filter(|check| check.rotation != 0.0)
            .and_then(|check| Some(check.shape?.total_curvature(check.rotation)));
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
