//! Shear strength by TS 500, with existing strengths and no material factors. Forces are in kN.

use super::CodeSection;
use crate::model::{MPA, MemberKind, RcSection};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// √f_cm as the formulas use it: the root of MPa, read as a stress, kPa.
pub fn root_strength(section: &RcSection) -> f64 {
    (section.concrete_strength / MPA).sqrt() * MPA
}

/// f_ctm, kPa.
fn tensile_strength(section: &RcSection) -> f64 {
    0.35 * root_strength(section)
}

/// b_w·d for shear along the depth (0) or the width (1), m².
fn shear_area(section: &RcSection, axis: usize) -> f64 {
    section.sides()[1 - axis] * section.effective_depth[axis]
}

/// V/(b_w·d·f_ctm).
pub fn shear_ratio(section: &RcSection, axis: usize, shear: f64) -> f64 {
    shear / (shear_area(section, axis) * tensile_strength(section))
}

/// What a member's shear strength is made of, before the knowledge factor.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ShearParts {
    /// V_c, kN.
    pub concrete: f64,
    /// V_w, kN.
    pub steel: f64,
    /// The shear that crushes the web, kN.
    pub ceiling: f64,
}

impl ShearParts {
    /// Along the depth (0) or the width (1) under an axial force.
    pub fn new(CodeSection { detail: section, rules, .. }: &CodeSection, axis: usize, axial: f64) -> Self {
        let steel_per_length = section.shear_steel[axis] * section.rebar.yield_strength;
        if section.kind == MemberKind::Wall && axis == 0 {
            let [concrete, ceiling] =
                [0.65 * tensile_strength(section), rules.crushing_shear[1]].map(|stress| stress * section.area());
            return Self { concrete, steel: steel_per_length * section.depth, ceiling };
        }
        let mean_stress = axial / section.area() / MPA;
        let gain = (1.0 + if mean_stress > 0.0 { 0.07 } else { 0.3 } * mean_stress).max(0.0);
        Self {
            concrete: 0.8 * 0.65 * tensile_strength(section) * shear_area(section, axis) * gain,
            steel: steel_per_length * section.effective_depth[axis],
            ceiling: rules.crushing_shear[0] * shear_area(section, axis),
        }
    }

    /// V_r.
    pub fn strength(&self) -> f64 {
        (self.concrete + self.steel).min(self.ceiling)
    }
}

/// Whether design would take V_c as zero, given the whole shear and gravity's part of it.
pub fn loses_concrete_shear(section: &RcSection, axial: f64, shear: f64, gravity_shear: f64) -> bool {
    section.kind != MemberKind::Wall
        && gravity_shear < shear / 2.0
        && axial <= 0.05 * section.area() * section.concrete_strength
}
