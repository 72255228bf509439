//! The linear assessment (7.5.2, Annex 7A): each section's ratio r of earthquake moment to residual capacity,
//! against the limits of Tables 7.2 to 7.4, and each column's drift against those of Table 7.6.

use super::rc::is_confined;
use crate::codes::assessment::{DriftCheck, HingeCheck, MemberDamage, RatioCheck, RatioLimits, Zone};
use crate::codes::linear::{Combination, EndDetail};
use crate::codes::rc::steel_index;
use crate::model::MemberKind;

const DRIFT_LIMITS: [f64; 3] = [0.01, 0.03, 0.04];
/// A ratio with no capacity left ranks as this.
const ENDLESS: f64 = 999.0;

/// MN, GV and GÇ: unconfined and confined, at the low and the high index, and at the low and the high shear ratio.
type Corners = [[[[f64; 3]; 2]; 2]; 2];
const BEAMS: Corners = [
    [[[2.5, 4.0, 6.0], [2.0, 3.0, 5.0]], [[2.0, 3.0, 5.0], [1.5, 2.5, 4.0]]],
    [[[3.0, 7.0, 10.0], [2.5, 5.0, 8.0]], [[3.0, 5.0, 7.0], [2.5, 4.0, 5.0]]],
];
const COLUMNS: Corners = [
    [[[2.0, 3.5, 5.0], [1.5, 2.5, 3.5]], [[1.5, 2.0, 3.0], [1.0, 1.5, 2.0]]],
    [[[3.0, 6.0, 8.0], [2.5, 5.0, 6.0]], [[2.0, 4.0, 6.0], [1.5, 2.5, 3.5]]],
];

impl RatioLimits {
    /// Reads the tables. `index` is (ρ − ρ′)/ρ_b of a beam, or N_K/(A_c·f_cm) of a column.
    pub fn new(kind: MemberKind, confined: bool, index: f64, shear_ratio: f64) -> Self {
        let read = |corners: &Corners, [low, high]: [f64; 2]| {
            let mix = |[from, to]: [f64; 2], share: f64| from + (to - from) * share.clamp(0.0, 1.0);
            [0, 1, 2].map(|limit| {
                let rows = corners[usize::from(confined)]
                    .map(|row| mix(row.map(|cell| cell[limit]), (shear_ratio - 0.65) / 0.65));
                mix(rows, (index - low) / (high - low))
            })
        };
        let limits = match kind {
            MemberKind::Beam | MemberKind::Brace => read(&BEAMS, [0.0, 0.5]),
            MemberKind::Column if index > 0.7 => [1.0; 3],
            MemberKind::Column => read(&COLUMNS, [0.1, 0.4]),
            MemberKind::Wall if confined => [3.0, 6.0, 8.0],
            MemberKind::Wall => [2.0, 4.0, 6.0],
        };
        Self { confined, index, shear_ratio, limits }
    }

    /// The zone of a ratio; none stands for an endless one.
    pub fn zone(&self, ratio: Option<f64>) -> Zone {
        Zone::of(ratio.unwrap_or(f64::INFINITY), self.limits)
    }
}

/// r from signed moments, with the capacity in the sense of the earthquake. None if gravity uses it all.
pub fn residual_ratio(earthquake: f64, gravity: f64, capacity: f64) -> Option<f64> {
    ((capacity - gravity) * capacity > 0.0).then(|| (earthquake / (capacity - gravity)).abs())
}

pub(super) fn moment_ratio(combination: &Combination, member: usize, end: usize) -> RatioCheck {
    let [gravity, quake] = combination.forces(member).map(|forces| [forces[0], forces[2 + end], forces[4 + end]]);
    let Some(surface) = combination.surface(member, end) else {
        let [sagging, hogging] = combination.beam_strengths(member, end);
        let capacity = if quake[1] < 0.0 { -hogging } else { sagging };
        let value = residual_ratio(quake[1], gravity[1], capacity);
        return RatioCheck { value, earthquake: quake[1], gravity: gravity[1], capacity, ..Default::default() };
    };
    // From the gravity point along the earthquake's forces to the yield surface. A cap keeps an idle section finite.
    let reach_from = |start: [f64; 3], change: [f64; 3]| (start, change, surface.reach(start, change).min(1e6));
    let (mut start, mut change, mut reach) = reach_from(gravity, quake);
    // The beams above cannot deliver more axial force than they can carry themselves.
    let most = combination.axial_reach[member].map(|most| if most * quake[0] > 0.0 { most } else { 0.0 });
    if let Some(most) = most.filter(|most| (reach * quake[0]).abs() > most.abs()) {
        (start, change, reach) = reach_from([gravity[0] + most, gravity[1], gravity[2]], [0.0, quake[1], quake[2]]);
    }
    let met = [0, 1, 2].map(|part| start[part] + reach * change[part]);
    let [of_gravity, earthquake, capacity] = [gravity, quake, met].map(|forces| forces[1].hypot(forces[2]));
    RatioCheck {
        value: (reach > 0.0).then(|| 1.0 / reach),
        earthquake,
        gravity: of_gravity,
        capacity,
        axial: met[0],
        ..Default::default()
    }
}

pub(super) fn ratio_damage(
    combination: &Combination,
    index: usize,
    ends: &mut [EndDetail; 2],
    damage: &mut MemberDamage,
) {
    let building = &combination.inspector.structure.building;
    let member = &building.members[index];
    let shear_ratio = damage.shear_ratio[0].max(damage.shear_ratio[1]);
    for (end, (EndDetail { ratio, .. }, hinge)) in ends.iter_mut().zip(&mut damage.hinges).enumerate() {
        let Some(section) = building.sections[member.hinge_sections[end]].rc() else { return };
        let load = if member.is_vertical() {
            section.axial_ratio(ratio.axial)
        } else {
            steel_index(section, ratio.capacity < 0.0)
        };
        let table = RatioLimits::new(member.kind, is_confined(section, ratio.axial), load, shear_ratio);
        let usage = ratio.value.map_or(ENDLESS, |value| value / table.limits[2]);
        *hinge = HingeCheck { zone: table.zone(ratio.value), usage, axial: ratio.axial, ..Default::default() };
        ratio.table = Some(table);
    }
    if member.is_vertical() {
        let drifts = combination.quake.member(index).drifts.map(|drift| drift[combination.direction.axis()].abs());
        let ratio = drifts[0].max(drifts[1]) / member.length;
        damage.drift = Some(DriftCheck { ratio, limits: DRIFT_LIMITS, zone: Zone::of(ratio, DRIFT_LIMITS) });
    }
    damage.squat = member.kind == MemberKind::Wall && building.is_squat(member);
}
