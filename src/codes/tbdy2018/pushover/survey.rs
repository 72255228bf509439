//! The damage of the whole building under one direction of loading, with 30 % of either sense of the other (4.9).

use super::span::Span;
use crate::analysis::{Direction, MemberResponse};
use crate::codes::tbdy2018::damage::{Inspector, MemberDamage, ShearCheck};
use crate::codes::tbdy2018::joint::Joint;
use crate::codes::tbdy2018::levels::{BeamDamage, Level, StoreyDamage, VerticalDamage, Zone};
use crate::model::BothEndsLimit;

const CROSS_SHARE: f64 = 0.3;

/// What every direction's survey shares.
pub(super) struct Surveyor<'a> {
    pub inspector: Inspector<'a>,
    pub joints: Vec<Joint>,
    pub spans: Vec<Span>,
}

/// The record of one of the eight combinations.
#[derive(Clone)]
pub(super) struct Record {
    pub members: Vec<MemberDamage>,
    pub joints: Vec<ShearCheck>,
    pub storeys: Vec<StoreyDamage>,
}

/// The records of one direction, for the two senses of the other.
pub(super) type Survey = [Record; 2];

impl<'a> Surveyor<'a> {
    pub fn new(inspector: Inspector<'a>) -> Self {
        Self { inspector, joints: Joint::all(inspector.structure), spans: Span::all(&inspector.structure.building) }
    }

    pub fn blank(&self) -> Survey {
        let members = vec![MemberDamage::default(); self.inspector.gravity.len()];
        let record = Record { members, joints: vec![ShearCheck::default(); self.joints.len()], storeys: Vec::new() };
        [record.clone(), record]
    }

    /// Adds a state of the push, and the matching states of the two pushes across it.
    pub fn observe(
        &self,
        survey: &mut Survey,
        direction: Direction,
        main: &[MemberResponse],
        across: [&[MemberResponse]; 2],
        in_full: bool,
    ) {
        for (record, across) in survey.iter_mut().zip(across) {
            let parts = main.iter().zip(across).zip(self.inspector.gravity);
            let mut combined: Vec<_> =
                parts.map(|((main, across), gravity)| main.plus_change(gravity, across, CROSS_SHARE)).collect();
            self.spans.iter().for_each(|span| span.pool_rotations(&mut combined));
            for (index, (response, damage)) in combined.iter().zip(&mut record.members).enumerate() {
                self.inspector.inspect(index, response, in_full, damage);
            }
            for (joint, check) in self.joints.iter().zip(&mut record.joints) {
                check.keep_worse(ShearCheck {
                    demand: joint.shear(self.inspector.frame, &combined),
                    strength: joint.strength,
                    parts: None,
                });
            }
            record.storeys = self.storeys(record, direction, &combined);
        }
    }

    fn storeys(&self, record: &Record, direction: Direction, responses: &[MemberResponse]) -> Vec<StoreyDamage> {
        let Inspector { structure, frame, choices, .. } = self.inspector;
        let (members, count) = (&structure.building.members, structure.building.storeys());
        let mut storeys: Vec<_> =
            (1..=count).map(|storey| StoreyDamage { is_top: storey == count, ..Default::default() }).collect();
        let mut brittle: Vec<bool> = record.members.iter().map(MemberDamage::is_brittle).collect();
        self.joints.iter().zip(&record.joints).for_each(|(joint, check)| brittle[joint.column] |= check.fails());
        let both_ends_zone =
            if choices.both_ends_limit == BothEndsLimit::SH { Zone::Significant } else { Zone::Advanced };
        for (index, member) in members.iter().enumerate().filter(|(_, member)| member.is_vertical()) {
            let damage = &record.members[index];
            storeys[member.storey - 1].verticals.push(VerticalDamage {
                zone: damage.zone(),
                brittle: brittle[index],
                both_ends: damage.hinges[..2].iter().all(|hinge| hinge.zone >= both_ends_zone),
                shear: frame.elements[index].storey_shear(&responses[index].forces)[direction.axis()].abs(),
            });
        }
        for Span { pieces, secondary } in &self.spans {
            let (first, brittle) = (&members[pieces[0]], pieces.iter().any(|&piece| brittle[piece]));
            let zone = pieces.iter().map(|&piece| record.members[piece].zone()).max().unwrap_or_default();
            let storey = &mut storeys[first.storey - 1];
            // A beam at 45° counts in both directions.
            if first.direction[direction.axis()].abs() > 0.707 {
                storey.beams.push(BeamDamage { zone, brittle, secondary: *secondary });
            } else {
                storey.brittle_across |= brittle;
            }
        }
        storeys
    }
}

/// The level of the worst storey in the worse combination.
pub(super) fn worst_level(survey: &Survey, strengthened: bool) -> Level {
    let storeys = survey.iter().flat_map(|record| &record.storeys);
    storeys.map(|storey| storey.level(strengthened).0).max().unwrap_or(Level::LimitedDamage)
}
