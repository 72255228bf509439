//! The damage of each member: its hinges' zones (15.3) and whether it is brittle (15.5.2).

use super::Structure;
use super::deformation::{HingeShape, plain_bar_factor, reduced_strain_limits, rotation_limits, shear_reduction};
use super::levels::Zone;
use super::rc::{CodeSection, Sense};
use super::shear::{ShearParts, loses_concrete_shear, shear_ratio};
use crate::analysis::MemberResponse;
use crate::frame::Frame;
use crate::model::{Choices, ConcreteShear, DamageMeasure};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A hinge's rotation about one axis, against its limits.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct RotationCheck {
    /// The plastic rotation. In a beam sagging is positive, and its largest sagging hinge has all of it, rad.
    pub rotation: f64,
    /// Whether the limits are those of a beam with tension at the top.
    pub hogging: bool,
    /// Its size, times 1.5 for plain bars when damage is judged by rotation, rad.
    pub demand: f64,
    /// The demands at which SH, KH and GÖ are passed, after the shear reduction, rad.
    pub limits: [f64; 3],
    /// What the limits follow from.
    #[serde(flatten)]
    pub shape: HingeShape,
}

/// The worst state that a hinge has been in.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct HingeCheck {
    /// Its damage zone.
    pub zone: Zone,
    /// Demand over the GÖ limit, with both axes together.
    pub usage: f64,
    /// The axial force that the limits were found for, kN.
    pub axial: f64,
    /// Plastic shortening over the hinge's length; negative if it has lengthened.
    pub axial_strain: f64,
    /// Bending along the depth.
    pub major: RotationCheck,
    /// Bending along the width of a column or wall.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub minor: Option<RotationCheck>,
}

/// A shear force against its strength, at the point of the push where it came nearest.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct ShearCheck {
    /// V_e, kN.
    pub demand: f64,
    /// V_r with the knowledge factor, kN.
    pub strength: f64,
    /// What a member's strength is made of.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub parts: Option<ShearParts>,
}

impl ShearCheck {
    /// Whether the strength is exceeded.
    pub fn fails(&self) -> bool {
        self.demand > self.strength
    }

    /// Becomes the other check if that is nearer to failing.
    pub fn keep_worse(&mut self, other: Self) {
        if other.demand * self.strength >= self.demand * other.strength {
            *self = other;
        }
    }
}

/// The worst that a member has been through. Damage does not heal when the forces fall again.
#[derive(Clone, Copy, Debug, Default)]
pub struct MemberDamage {
    /// At i, at j and in the span.
    pub hinges: [HingeCheck; 3],
    /// Along the depth and along the width.
    pub shear: [ShearCheck; 2],
    /// The largest V/(b_w·d·f_ctm) along each.
    pub shear_ratio: [f64; 2],
}

impl MemberDamage {
    /// The zone of its worst hinge.
    pub fn zone(&self) -> Zone {
        self.hinges[0].zone.max(self.hinges[1].zone).max(self.hinges[2].zone)
    }

    /// Whether it has failed in shear.
    pub fn is_brittle(&self) -> bool {
        self.shear.iter().any(ShearCheck::fails)
    }

    /// Takes over whatever is worse in another record of the same member.
    pub fn merge(&mut self, other: &Self) {
        self.hinges.iter_mut().zip(other.hinges).for_each(|(own, other)| own.keep_worse(other));
        for axis in 0..2 {
            self.shear[axis].keep_worse(other.shear[axis]);
            self.shear_ratio[axis] = self.shear_ratio[axis].max(other.shear_ratio[axis]);
        }
    }
}

impl HingeCheck {
    fn keep_worse(&mut self, other: Self) {
        if (other.zone, other.usage) >= (self.zone, self.usage) {
            *self = other;
        }
    }
}

/// Holds members' forces and deformations against the code's limits.
#[derive(Clone, Copy)]
pub struct Inspector<'a> {
    /// The building.
    pub structure: &'a Structure,
    /// Its frame under the gravity of this assessment.
    pub frame: &'a Frame<'a>,
    /// Each member under gravity alone.
    pub gravity: &'a [MemberResponse],
    /// The readings of the code.
    pub choices: Choices,
}

impl Inspector<'_> {
    /// Adds a state to a member's record. Limits are only worked out for hinges that have yielded, unless `in_full`.
    pub fn inspect(&self, index: usize, response: &MemberResponse, in_full: bool, damage: &mut MemberDamage) {
        let (member, element) = (&self.structure.building.members[index], &self.frame.elements[index]);
        let Some(section) = self.structure.section_of(member) else { return };
        let (detail, axial) = (&section.detail, response.forces[0]);
        for (axis, demand) in
            element.largest_shears(&response.forces).into_iter().enumerate().take(1 + usize::from(member.is_vertical()))
        {
            let without_concrete = self.choices.concrete_shear == ConcreteShear::Dropped
                && loses_concrete_shear(
                    detail,
                    member.kind,
                    axial,
                    demand,
                    element.largest_shears(&self.gravity[index].forces)[axis],
                );
            let mut parts = ShearParts::new(detail, member.kind, axis, axial);
            if without_concrete {
                parts.concrete = 0.0;
            }
            let strength = self.structure.knowledge_factor * parts.strength();
            damage.shear[axis].keep_worse(ShearCheck { demand, strength, parts: Some(parts) });
            damage.shear_ratio[axis] = damage.shear_ratio[axis].max(shear_ratio(detail, axis, demand));
        }
        for hinge in (0..element.hinges.len()).filter(|&hinge| response.has_yielded(hinge) || (in_full && hinge < 2)) {
            damage.hinges[hinge].keep_worse(self.check_hinge(index, section, response, hinge, damage.shear_ratio));
        }
    }

    fn check_hinge(
        &self,
        index: usize,
        section: &CodeSection,
        response: &MemberResponse,
        hinge: usize,
        shear_ratio: [f64; 2],
    ) -> HingeCheck {
        let (is_vertical, measure) =
            (self.structure.building.members[index].is_vertical(), self.choices.damage_measure);
        let axial = if is_vertical { response.forces[0] } else { 0.0 };
        let check = |sense: Sense, rotation: f64| {
            let shape = HingeShape::new(section, sense, axial, self.structure.shear_spans[index][sense.axis()]);
            let limits =
                rotation_limits(section, sense, axial, &shape, shear_reduction(shear_ratio[sense.axis()]), measure);
            let factor = if measure == DamageMeasure::Rotation { plain_bar_factor(section) } else { 1.0 };
            RotationCheck { rotation, hogging: sense == Sense::Hogging, demand: factor * rotation.abs(), limits, shape }
        };
        let [rotation, minor_rotation] = response.rotations(hinge);
        let hogging =
            !is_vertical && if response.has_yielded(hinge) { rotation < 0.0 } else { response.forces[2 + hinge] < 0.0 };
        let major = check(if hogging { Sense::Hogging } else { Sense::Sagging }, rotation);
        let minor = is_vertical.then(|| check(Sense::Minor, minor_rotation));
        let axial_strain = if is_vertical {
            response.plastic[hinge][0] / (section.detail.depth.max(section.detail.width) / 2.0)
        } else {
            0.0
        };
        let strain_limits = reduced_strain_limits(section, 1.0);
        let usage = [0, 1, 2].map(|level| {
            let share = |check: &RotationCheck| check.demand / check.limits[level].max(1e-10);
            let along_axis =
                (axial_strain / strain_limits[level].concrete).max(-axial_strain / strain_limits[level].steel);
            share(&major).hypot(minor.as_ref().map_or(0.0, share)).max(along_axis)
        });
        let passed = usage.iter().rposition(|&usage| usage > 1.0).map_or(0, |level| level + 1);
        let yielded = measure == DamageMeasure::Rotation && response.has_yielded(hinge);
        HingeCheck {
            zone: Zone::ALL[passed.max(usize::from(yielded))],
            usage: usage[2],
            axial,
            axial_strain,
            major,
            minor,
        }
    }
}
