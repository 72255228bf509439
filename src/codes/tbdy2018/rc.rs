//! The material laws (Annex 5A), strain limits (5.8.1) and effective stiffness (4.5.8, 5.4.5) of RC members.

use crate::analysis::elastic_gravity;
use crate::codes::rc::{CodeSection, HingeShape, SectionRules, Sense, root_strength};
use crate::codes::{Purpose, Structure};
use crate::message::Result;
use crate::model::{Cracking, Grade, MemberKind, RcSection, Rebar};
use crate::section::{Steel, StrainLimit, confinement};

/// Table 5A.1, with the lower end of its range of f_su/f_sy.
fn steel(rebar: Rebar) -> Steel {
    let (hardening_strain, ultimate_strain, gain) =
        if rebar.grade == Grade::S220 { (0.011, 0.12, 1.2) } else { (0.008, 0.08, 1.15) };
    let yield_strength = rebar.yield_strength;
    Steel { yield_strength, ultimate_strength: gain * yield_strength, hardening_strain, ultimate_strain }
}

/// ω_we (5.4c). Only 30 % of hoops with 90° hooks count (15.7.1.3).
fn effective_confinement(section: &RcSection) -> f64 {
    let core = &section.cores[0];
    core.hoops.map_or(0.0, |hoops| {
        let [first, second] = confinement::hoop_ratios(core, &hoops);
        let ratio = first.min(second) * if hoops.seismic_hooks { 1.0 } else { 0.3 };
        confinement::held_effectiveness(section, core, &hoops) * ratio * section.rebar.yield_strength
            / section.concrete_strength
    })
}

pub(super) fn section(detail: &RcSection) -> CodeSection {
    let (steel, confinement, root) = (steel(detail.rebar), effective_confinement(detail), root_strength(detail));
    let concrete = (0.0035 + 0.04 * confinement.sqrt()).min(0.018);
    let at_core = |share: f64| StrainLimit {
        concrete: share * concrete,
        at_core: true,
        steel: share * 0.4 * steel.ultimate_strain,
    };
    let rules = SectionRules {
        steel,
        spalling: [0.0035, 0.005],
        // 15.4.9.
        nominal: StrainLimit { concrete: 0.0035, at_core: false, steel: 0.01 },
        // (5.8a), (5.7a), and (5.4) with (5.5).
        limits: (
            confinement,
            [StrainLimit { concrete: 0.0025, at_core: false, steel: 0.0075 }, at_core(0.75), at_core(1.0)],
        ),
        heavy_limits: None,
        // 15.7.1.2.
        bond_factor: if detail.rebar.plain { 1.5 } else { 1.0 },
        // TS 500 with (7.10), and 7.6.7.
        crushing_shear: [(0.22 * detail.concrete_strength).min(0.85 * root), 0.85 * root],
        // (7.13) and (7.12).
        joint_shear: [root, 1.7 * root],
    };
    CodeSection::new(detail, rules)
}

pub(super) fn crack(structure: &mut Structure, purpose: Purpose) -> Result<()> {
    // Table 4.2.
    structure.apply_factors(&|_, section| match section.kind {
        MemberKind::Beam => [0.35, 1.0],
        MemberKind::Column => [0.7, 1.0],
        MemberKind::Wall => [0.5, 0.5],
    });
    if purpose == Purpose::Assessment && structure.modelling.cracking == Cracking::YieldRotation {
        crack_by_yield_rotation(structure)?;
    }
    Ok(())
}

/// (5.2), under the axial forces of a first gravity analysis. θ_y includes shear, so none is added.
fn crack_by_yield_rotation(structure: &mut Structure) -> Result<()> {
    let gravity = elastic_gravity(&structure.frame(1.0)?)?;
    for (index, member) in structure.building.members.iter().enumerate() {
        let Some(section) = &structure.sections[member.section] else { continue };
        let (axial, detail, spans) = (gravity[index][0], &section.detail, structure.shear_spans[index]);
        let at_yield = |sense: Sense| {
            let shape = HingeShape::new(section, sense, axial, spans[sense.axis()]);
            let is_wall = member.kind == MemberKind::Wall && sense != Sense::Minor;
            let [moment] = section.under(sense, axial, |curve| [curve.nominal.moment]);
            (moment, shape.yield_rotation(is_wall, detail.rebar.yield_strength, detail.concrete_strength))
        };
        let other_end = if member.is_vertical() { Sense::Sagging } else { Sense::Hogging };
        let [first, second, minor] = [Sense::Sagging, other_end, Sense::Minor].map(at_yield);
        let secants = [(first.0 + second.0) / (first.1 + second.1), minor.0 / minor.1];
        structure.properties[index].bending = [0, 1].map(|axis| secants[axis] * spans[axis] / 3.0);
        structure.properties[index].shear = [f64::INFINITY; 2];
    }
    Ok(())
}
