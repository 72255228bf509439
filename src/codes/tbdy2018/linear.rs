//! The linear assessment (15.5, Annex 15A): EKO decides whether it applies, and chord rotations give the damage.

use super::period::periods;
use crate::analysis::MemberResponse;
use crate::codes::assessment::{ChordCheck, MemberDamage, RatioCheck, Zone};
use crate::codes::design::StaticDemand;
use crate::codes::linear::{Combination, EndDetail};
use crate::codes::rc::CodeSection;
use crate::codes::{Spectrum, Subject};
use crate::model::{MemberKind, PeriodSource};

/// Ra for the axial forces that go with the capacities of columns and walls (15.5.2.3).
const AXIAL_REDUCTION: f64 = 4.0;

/// (4.19) with Ra = 1 and I = 1 (15.5.1.1).
pub(super) fn static_demand(subject: &Subject, spectrum: &Spectrum, axis: usize) -> StaticDemand {
    let periods = periods(subject, axis, PeriodSource::Rayleigh);
    let acceleration = spectrum.acceleration(periods.used).max(0.04 * spectrum.plateau());
    StaticDemand { period: periods.used, base_shear: subject.structure.weight() * acceleration, note: periods.note }
}

/// EKO (15.5.2.3). The two moments of a column or wall count together, against its yield surface.
pub(super) fn moment_ratio(combination: &Combination, member: usize, end: usize) -> RatioCheck {
    let [gravity, quake] = combination.forces(member);
    let total = gravity + quake;
    let Some(surface) = combination.surface(member, end) else {
        let [sagging, hogging] = combination.beam_strengths(member, end);
        let capacity = if total[2 + end] < 0.0 { -hogging } else { sagging };
        let value = Some(total[2 + end] / capacity);
        return RatioCheck {
            value,
            earthquake: quake[2 + end],
            gravity: gravity[2 + end],
            capacity,
            ..Default::default()
        };
    };
    let axial = gravity[0] + quake[0] / AXIAL_REDUCTION;
    let [of_gravity, earthquake, moment] = [gravity, quake, total].map(|forces| forces[2 + end].hypot(forces[4 + end]));
    let bending = if moment > 1e-9 { [0.0, total[2 + end] / moment, total[4 + end] / moment] } else { [0.0, 1.0, 0.0] };
    let capacity = surface.reach([axial, 0.0, 0.0], bending);
    RatioCheck {
        value: (capacity > 0.0).then(|| moment / capacity),
        earthquake,
        gravity: of_gravity,
        capacity,
        axial,
        ..Default::default()
    }
}

/// θ_k and θ_y (15A.3, 15A.4) about one axis. The far end is taken to yield in the opposite sense.
fn chord(
    combination: &Combination,
    member: usize,
    section: &CodeSection,
    axial: f64,
    axis: usize,
    end: usize,
) -> ChordCheck {
    let structure = combination.inspector.structure;
    let rotation: f64 = [combination.gravity, &combination.quake]
        .iter()
        .map(|effects| effects.member(member).chord_rotations[2 * axis + end])
        .sum();
    let (own, sign) = (&structure.building.members[member], if rotation < 0.0 { -1.0 } else { 1.0 });
    let [near, far] = [(end, sign), (1 - end, -sign)].map(|(end, sign)| {
        let Some(section) = structure.section_at(own, end).filter(|_| !own.pinned[end]) else { return 0.0 };
        let [moment] = section.under(section.sense(axis, sign), axial, |curve| [curve.nominal.moment]);
        structure.factor(&section.detail) * moment.max(0.0)
    });
    let (rigidity, shear_span) = (section.detail.gross_rigidity()[axis], structure.shear_spans[member][axis]);
    let yield_rotation = if section.detail.webs[axis].is_wall {
        near * shear_span / (3.0 * rigidity)
    } else {
        (near - far / 2.0).max(0.0) * own.free_lengths()[axis] / (3.0 * rigidity)
    };
    // A pin turns freely.
    ChordCheck { rotation: if own.pinned[end] { 0.0 } else { rotation }, yield_moment: near, yield_rotation }
}

/// θ_p = θ_k − θ_y (15A.2), held against the limits of the nonlinear methods.
pub(super) fn chord_damage(
    combination: &Combination,
    member: usize,
    ends: &mut [EndDetail; 2],
    damage: &mut MemberDamage,
) {
    let (inspector, structure) = (combination.inspector, combination.inspector.structure);
    for (end, detail) in ends.iter_mut().enumerate() {
        let Some(section) = structure.section_at(&structure.building.members[member], end) else { return };
        let (axial, mut response) = (detail.ratio.axial, MemberResponse::default());
        let axes = 0..=usize::from(section.detail.kind != MemberKind::Beam);
        detail.chords = axes.map(|axis| chord(combination, member, section, axial, axis, end)).collect();
        for (axis, chord) in detail.chords.iter().enumerate() {
            response.plastic[end][1 + axis] =
                (chord.rotation.abs() - chord.yield_rotation).max(0.0).copysign(chord.rotation);
        }
        // The sign of the moment picks the limits of a beam's end that has not yielded.
        (response.forces[0], response.forces[2 + end]) = (axial, detail.chords[0].rotation);
        damage.hinges[end] = inspector.check_hinge(member, &response, end, damage.shear_ratio);
        if axial >= section.axial_range[1] {
            damage.hinges[end].zone = Zone::Collapse;
        }
    }
}
