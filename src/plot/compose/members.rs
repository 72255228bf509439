//! The tables of members.

use super::{CaseFigures, Writer};
use crate::codes::assessment::{Case, HazardResult, HingeResult, MemberResult, ShearCheck, Zone};
use crate::message::{Note, label, steel};
use crate::model::{Code, MM, MemberKind};
use crate::order::SortByNumber;
use crate::plot::{Cell, Ink, Table};

pub(super) fn kind_label(kind: MemberKind) -> Note {
    [label::column, label::wall, label::beam, steel::brace][kind as usize]()
}

/// A member in one direction of loading.
struct Row<'a> {
    case: &'a Case,
    member: &'a MemberResult,
    brittle: bool,
    hinge: Option<&'a HingeResult>,
}

impl<'a> Row<'a> {
    fn new(case: &'a Case, member: &'a MemberResult) -> Self {
        let hinge = member.hinges.iter().max_by(|a, b| a.check.usage.total_cmp(&b.check.usage));
        Self { case, member, brittle: member.brittle || member.has_brittle_joint(), hinge }
    }

    fn usage(&self) -> f64 {
        self.hinge.map_or(0.0, |hinge| hinge.check.usage.min(999.0))
    }

    /// Orders the most damaged first. Rounding keeps mirrored members in the model's order.
    fn rank(&self) -> std::cmp::Reverse<(bool, Zone, u64)> {
        std::cmp::Reverse((self.brittle, self.member.zone, (1e6 * self.usage()).round() as u64))
    }

    fn cells(&self, code: Code, writer: Writer) -> Vec<Cell> {
        let Self { case, member, brittle, hinge } = *self;
        let forces = |checks: Vec<ShearCheck>| {
            let worst = checks.into_iter().reduce(|mut worst, check| {
                worst.keep_worse(check);
                worst
            });
            worst.map_or_else(<[Cell; 2]>::default, |check| {
                [writer.fixed(check.demand, 1).tinted(Ink::Collapse, check.fails()), writer.fixed(check.strength, 1)]
            })
        };
        let mut cells = vec![
            member.member.as_str().into(),
            writer.word(kind_label(member.kind)),
            case.direction.label().into(),
            writer.word(member.zone.label(code)).tinted(member.zone, true),
        ];
        let rotation = hinge.and_then(|HingeResult { check, .. }| {
            Some(check.major?.rotation.hypot(check.minor.map_or(0.0, |minor| minor.rotation)))
        });
        cells.extend(rotation.map(|rotation| writer.maybe((member.kind != MemberKind::Brace).then_some(rotation), 4)));
        cells.extend(hinge.and_then(|hinge| hinge.ratio).map(|ratio| writer.ratio(ratio.value)));
        cells.push(writer.fixed(self.usage(), 2));
        cells.extend(forces(member.shear.iter().map(|shear| shear.check).collect()));
        cells.extend(forces(member.joints.iter().map(|joint| joint.check).collect()));
        cells.push(writer.word(if brittle { label::yes() } else { label::no() }).tinted(Ink::Collapse, brittle));
        cells
    }
}

fn table(title: Note, code: Code, mut rows: Vec<Row>, writer: Writer) -> Table {
    let (facts, sample) = (code.facts(), rows.first().and_then(|row| row.hinge));
    let measures = [
        sample.and_then(|hinge| hinge.check.major).map(|_| label::plastic_rotation()),
        sample.and_then(|hinge| hinge.ratio).map(|_| label::verbatim(facts.ratio)),
        Some(label::over_collapse_limit(facts.limits[2])),
    ];
    let columns = [
        writer.columns([label::member(), label::kind(), label::direction(), label::zone()]),
        writer.grouped(label::worst_hinge(), measures.into_iter().flatten()),
        writer.grouped(label::shear(), ["V_e (kN)", "V_r (kN)"].map(label::verbatim)),
        writer.grouped(label::joint(), ["V_e (kN)", "V_r (kN)"].map(label::verbatim)),
        writer.columns([label::brittle()]),
    ];
    rows.sort_by_key(Row::rank);
    Table {
        title: writer.say(title),
        columns: columns.concat(),
        rows: rows.iter().map(|row| row.cells(code, writer)).collect(),
    }
}

impl CaseFigures<'_> {
    /// Each member's worst hinge, shear and joint, the most damaged member first.
    pub fn members(&self) -> Table {
        table(
            self.titled(label::members()),
            self.hazard.code,
            self.case.members.iter().map(|member| Row::new(self.case, member)).collect(),
            self.writer,
        )
    }

    /// The infills that brace the frame, the furthest drifted first.
    pub fn infills(&self) -> Option<Table> {
        let (writer, mut infills): (_, Vec<_>) = (self.writer, self.case.infills.iter().collect());
        infills.sort_by_number(|infill| -(1e7 * infill.drift).floor());
        let word = |yes: bool| writer.word(if yes { label::yes() } else { label::no() });
        let rows = infills.iter().map(|infill| {
            let zone = infill.zone.map(|zone| writer.word(zone.label(self.hazard.code)).tinted(zone, true));
            let numbers = [
                (infill.strut_width / MM, 0),
                (infill.shear, 1),
                (infill.strength, 1),
                (100.0 * infill.drift, 2),
                (100.0 * infill.last_drift, 2),
            ];
            let mut row = vec![infill.member.as_str().into(), word(infill.strengthened)];
            row.extend(numbers.map(|(number, decimals)| writer.fixed(number, decimals)));
            row.extend([word(infill.lost).tinted(Ink::Collapse, infill.lost), zone.unwrap_or("–".into())]);
            row
        });
        let columns = [
            writer.columns([label::member(), label::strengthened(), label::strut_width()]),
            writer.symbols(None, &["V (kN)", "V_d (kN)"]),
            writer.columns([label::drift_percent(), label::last_drift(), label::strength_lost(), label::zone()]),
        ];
        (!infills.is_empty()).then(|| writer.table(self.titled(label::infills()), &columns, rows))
    }
}

/// The same, with each member in the direction that damages it most.
pub fn worst_members(hazard: &HazardResult, writer: Writer) -> Table {
    let worst = |index: usize| {
        hazard.cases.iter().filter_map(|case| Some(Row::new(case, case.members.get(index)?))).min_by_key(Row::rank)
    };
    table(label::worst_direction(hazard.hazard.label()), hazard.code, (0..).map_while(worst).collect(), writer)
}
