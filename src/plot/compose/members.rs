//! The table of members.

use super::CaseFigures;
use crate::codes::tbdy2018::damage::ShearCheck;
use crate::codes::tbdy2018::pushover::MemberResult;
use crate::message::{Note, label};
use crate::model::MemberKind;
use crate::plot::{Cell, Ink, Table};

pub(super) fn kind_label(kind: MemberKind) -> Note {
    [label::column, label::wall, label::beam][kind as usize]()
}

fn worst(checks: impl Iterator<Item = ShearCheck>) -> Option<ShearCheck> {
    checks.reduce(|mut worst, check| {
        worst.keep_worse(check);
        worst
    })
}

impl CaseFigures<'_> {
    /// Each member's worst hinge, shear and joint, the most damaged member first.
    pub fn members(&self) -> Table {
        let writer = self.writer;
        let columns = [
            writer.columns([label::member(), label::kind(), label::storey(), label::zone()]),
            writer.grouped(label::worst_hinge(), [label::plastic_rotation(), label::over_collapse_limit()]),
            writer.grouped(label::shear(), ["V_e (kN)", "V_r (kN)"].map(label::verbatim)),
            writer.grouped(label::joint(), ["V_e (kN)", "V_r (kN)"].map(label::verbatim)),
            writer.columns([label::brittle()]),
        ];
        let hinge_of = |member: &MemberResult| {
            member.hinges.iter().map(|hinge| hinge.check).max_by(|a, b| a.usage.total_cmp(&b.usage)).unwrap_or_default()
        };
        let mut members: Vec<_> = self
            .case
            .members
            .iter()
            .map(|member| (member, member.brittle || member.has_brittle_joint(), hinge_of(member)))
            .collect();
        members.sort_by(|a, b| (b.1, b.0.zone).cmp(&(a.1, a.0.zone)).then(b.2.usage.total_cmp(&a.2.usage)));
        let rows = members.into_iter().map(|(member, brittle, hinge)| {
            let forces = |check: Option<ShearCheck>| {
                check.map_or_else(<[Cell; 2]>::default, |check| {
                    [
                        writer.fixed(check.demand, 1).tinted(Ink::Collapse, check.fails()),
                        writer.fixed(check.strength, 1),
                    ]
                })
            };
            let mut row = vec![
                member.member.as_str().into(),
                writer.word(kind_label(member.kind)),
                writer.fixed(member.storey as f64, 0),
                writer.word(member.zone.label()).tinted(member.zone, true),
                writer.fixed(hinge.major.rotation.hypot(hinge.minor.map_or(0.0, |minor| minor.rotation)), 4),
                writer.fixed(hinge.usage.min(999.0), 2),
            ];
            row.extend(forces(worst(member.shear.iter().map(|shear| shear.check))));
            row.extend(forces(worst(member.joints.iter().map(|joint| joint.check))));
            row.push(writer.word(if brittle { label::yes() } else { label::no() }).tinted(Ink::Collapse, brittle));
            row
        });
        Table { title: writer.say(self.titled(label::members())), columns: columns.concat(), rows: rows.collect() }
    }
}
