//! The material laws (Annex 5A) and strain limits (5.8.1) of an RC section, and its moment-curvature curves.

use crate::model::{Grade, RcSection, Rebar};
use crate::section::{MomentCurvature, Section, Steel, Stepping, StrainLimit, StrainLimits, confinement};
use std::cell::OnceCell;
use std::f64::consts::{FRAC_PI_2, PI};

/// The cover follows its curve to the first strain, and carries nothing from the second.
const SPALLING: [f64; 2] = [0.0035, 0.005];
/// Where yield moments and interaction diagrams are read (15.4.9).
pub const NOMINAL: StrainLimit = StrainLimit { concrete: 0.0035, at_core: false, steel: 0.01 };
/// Curves are kept for this many axial forces, which lie closer together where the force is low.
const AXIAL_LEVELS: usize = 80;

/// A way of bending a section.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sense {
    /// Along the depth; in a beam, with tension at the bottom.
    Sagging,
    /// Along the depth of a beam, with tension at the top.
    Hogging,
    /// Along the width.
    Minor,
}

impl Sense {
    /// The bending angle, rad.
    pub fn angle(self) -> f64 {
        [0.0, PI, FRAC_PI_2][self as usize]
    }

    /// 0 along the depth, 1 along the width.
    pub fn axis(self) -> usize {
        usize::from(self == Self::Minor)
    }
}

/// An RC section as this code sees it.
#[derive(Clone, Debug)]
pub struct CodeSection {
    /// Its sizes and reinforcement.
    pub detail: RcSection,
    /// Its materials.
    pub laws: Section,
    /// ω_we, the effective confinement.
    pub confinement: f64,
    /// The nominal strains, and those of collapse prevention.
    pub strains: StrainLimits,
    /// The axial forces between which it has a curve, kN.
    pub axial_range: [f64; 2],
    unloaded: [OnceCell<MomentCurvature>; 3],
    loaded: Vec<[OnceCell<MomentCurvature>; 3]>,
}

/// Table 5A.1, with the lower end of its range of f_su/f_sy.
fn steel(rebar: Rebar) -> Steel {
    let (hardening_strain, ultimate_strain, gain) =
        if rebar.grade == Grade::S220 { (0.011, 0.12, 1.2) } else { (0.008, 0.08, 1.15) };
    Steel {
        yield_strength: rebar.yield_strength,
        ultimate_strength: gain * rebar.yield_strength,
        hardening_strain,
        ultimate_strain,
    }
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

impl CodeSection {
    /// Applies the code's laws to a section.
    pub fn new(detail: &RcSection) -> Self {
        let laws = Section::new(detail, steel(detail.rebar), SPALLING);
        let confinement = effective_confinement(detail);
        let concrete = (0.0035 + 0.04 * confinement.sqrt()).min(0.018);
        let ultimate = StrainLimit { concrete, at_core: true, steel: 0.4 * laws.steel.ultimate_strain };
        Self {
            detail: detail.clone(),
            confinement,
            strains: StrainLimits { nominal: NOMINAL, ultimate },
            axial_range: laws.bending(0.0).axial_range(),
            laws,
            unloaded: Default::default(),
            loaded: vec![Default::default(); AXIAL_LEVELS],
        }
    }

    /// The strain limits of SH, KH and GÖ (5.4, 5.5, 5.7a, 5.8a).
    pub fn strain_limits(&self) -> [StrainLimit; 3] {
        let last = self.strains.ultimate;
        let controlled = StrainLimit { concrete: 0.75 * last.concrete, steel: 0.75 * last.steel, ..last };
        [StrainLimit { concrete: 0.0025, at_core: false, steel: 0.0075 }, controlled, last]
    }

    fn trace(&self, sense: Sense, axial: f64) -> MomentCurvature {
        let curve = self.laws.bending(sense.angle()).moment_curvature(axial, &self.strains, Stepping::Coarse);
        curve.expect("the axial force lies inside the section's range")
    }

    /// The curve without axial force.
    pub fn unloaded(&self, sense: Sense) -> &MomentCurvature {
        self.unloaded[sense as usize].get_or_init(|| self.trace(sense, 0.0))
    }

    /// Values read from the curves under an axial force (kN), interpolated between the two nearest that are kept.
    pub fn under<const N: usize>(
        &self,
        sense: Sense,
        axial: f64,
        read: impl Fn(&MomentCurvature) -> [f64; N],
    ) -> [f64; N] {
        if axial == 0.0 {
            return read(self.unloaded(sense));
        }
        let [tension, compression] = self.axial_range;
        let force = |level: usize| tension + (compression - tension) * (level as f64 / AXIAL_LEVELS as f64).powi(2);
        let position = ((axial - tension) / (compression - tension)).max(0.0).sqrt() * AXIAL_LEVELS as f64;
        let below = (position as usize).clamp(1, AXIAL_LEVELS - 2);
        let share = ((axial - force(below)) / (force(below + 1) - force(below))).clamp(0.0, 1.0);
        let [low, high] = [below, below + 1]
            .map(|level| read(self.loaded[level][sense as usize].get_or_init(|| self.trace(sense, force(level)))));
        std::array::from_fn(|index| low[index] + share * (high[index] - low[index]))
    }

    /// d_b: the mean diameter of the bars that a sense of bending pulls on, m. In a wall, of those at its ends.
    pub fn bar_diameter(&self, sense: Sense) -> f64 {
        let core = &self.detail.cores[0];
        let pulled = self.detail.bars_in(core).filter(|bar| match sense {
            _ if core.centre != 0.0 => true,
            Sense::Sagging => bar.y < 0.0,
            Sense::Hogging => bar.y > 0.0,
            Sense::Minor => true,
        });
        let (sum, count) = pulled.fold((0.0, 0.0), |(sum, count), bar| (sum + bar.diameter, count + 1.0));
        sum / count
    }
}
