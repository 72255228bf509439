//! What makes a hinge lose its strength.

/// A failed hinge keeps this share of its force, which holds its opposite facets apart.
pub const LAST_STRENGTH: f64 = 0.001;

/// A shear strength that grows with the axial force, kN.
#[derive(Clone, Copy, Debug)]
pub struct ShearStrength {
    /// The part that does not.
    pub steel: f64,
    /// The other part, with no axial force. It is never below zero.
    pub concrete: f64,
    /// What that gains per kN of axial force, in tension and in compression.
    pub gains: [f64; 2],
    /// The most that the two reach together.
    pub ceiling: f64,
}

impl ShearStrength {
    /// Under an axial force, kN.
    pub fn under(&self, axial: f64) -> f64 {
        (self.steel + (self.concrete + self.gains[usize::from(axial > 0.0)] * axial).max(0.0)).min(self.ceiling)
    }

    /// How far a shear and an axial force, each given with its rate, go before the strength is reached.
    pub fn distance(&self, [shear, shear_rate]: [f64; 2], [axial, axial_rate]: [f64; 2]) -> f64 {
        let sloped = self.gains.map(|gain| (self.steel + self.concrete + gain * axial, gain * axial_rate));
        let lines = [(self.steel, 0.0), (self.ceiling, 0.0)].into_iter().chain(sloped);
        let crossings = lines.map(|(strength, rate)| (strength - shear) / (shear_rate - rate)).chain([0.0]);
        let fails =
            |at: &f64| *at >= 0.0 && shear + at * shear_rate >= (1.0 - 1e-9) * self.under(axial + at * axial_rate);
        crossings.filter(fails).fold(f64::INFINITY, f64::min)
    }
}

/// When a hinge fails.
#[derive(Clone, Copy, Debug)]
pub enum Trigger {
    /// The shear along the depth (0) or the width (1) reaches a strength. Until then the hinge is rigid.
    Shear(usize, ShearStrength),
    /// A strut has shortened by this much, m.
    Shortening(f64),
}

/// A hinge that can fail.
#[derive(Clone, Copy, Debug)]
pub struct Fuse {
    /// Index into its element's hinges.
    pub hinge: usize,
    /// When it does.
    pub trigger: Trigger,
}

/// How one of a member's forces falls, in one sense, as its hinge goes on deforming: C to D, and then at E.
#[derive(Clone, Copy, Debug)]
pub struct Decay {
    /// Index into the basic forces: the axial force, or a moment at one end.
    pub part: usize,
    /// 1 or −1.
    pub sense: f64,
    /// The hinge's strength, kN or kNm.
    pub strength: f64,
    /// For each drop, the plastic deformation that brings it, and the share of the strength that is left.
    pub drops: [[f64; 2]; 2],
}
