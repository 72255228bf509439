//! Stress-strain laws without unloading, in kPa.

use crate::model::{FibreWrap, MPA};

/// Where unconfined concrete reaches its strength.
const PEAK_STRAIN: f64 = 0.002;

/// Mander's curve, or two lines inside FRP. Concrete carries no tension.
#[derive(Clone, Copy, Debug)]
pub struct Concrete {
    /// f_cc, kPa.
    pub strength: f64,
    /// ε_cc.
    pub peak_strain: f64,
    /// Mander's r.
    shape: f64,
    /// Where cover leaves the curve, and where its stress is down to zero.
    spalling: Option<[f64; 2]>,
    /// Inside FRP the law is two straight lines instead, which meet at this stress, kPa.
    knee: Option<f64>,
}

impl Concrete {
    /// Concrete of unconfined strength f_co under a lateral pressure f_e, both in kPa.
    pub fn confined(unconfined_strength: f64, pressure: f64) -> Self {
        // The formula peaks here, far beyond any real confinement.
        let ratio = (pressure / unconfined_strength).min(2.39);
        let gain = 2.254 * (1.0 + 7.94 * ratio).sqrt() - 2.0 * ratio - 1.254;
        let (strength, peak_strain) = (gain * unconfined_strength, PEAK_STRAIN * (1.0 + 5.0 * (gain - 1.0)));
        let modulus = 5000.0 * (unconfined_strength / MPA).sqrt() * MPA;
        Self { strength, peak_strain, shape: modulus / (modulus - strength / peak_strain), spalling: None, knee: None }
    }

    /// Unconfined concrete whose stress falls in a straight line to zero between two strains.
    pub fn cover(strength: f64, spalling: [f64; 2]) -> Self {
        Self { spalling: Some(spalling), ..Self::confined(strength, 0.0) }
    }

    /// Concrete of an unconfined strength (kPa) inside a wrap of FRP.
    pub fn wrapped(unconfined_strength: f64, wrap: FibreWrap) -> Self {
        Self {
            strength: wrap.strength,
            peak_strain: wrap.strain,
            shape: 2.0,
            spalling: None,
            knee: Some(unconfined_strength),
        }
    }

    /// The stress at a strain, kPa.
    pub fn stress(&self, strain: f64) -> f64 {
        if let Some(knee) = self.knee {
            let beyond = ((strain - PEAK_STRAIN) / (self.peak_strain - PEAK_STRAIN)).clamp(0.0, 1.0);
            return knee * (strain / PEAK_STRAIN).clamp(0.0, 1.0) + (self.strength - knee) * beyond;
        }
        let curve = |strain: f64| {
            let x = strain / self.peak_strain;
            self.strength * x * self.shape / (self.shape - 1.0 + x.powf(self.shape))
        };
        match self.spalling {
            _ if strain <= 0.0 => 0.0,
            Some([start, end]) if strain > start => curve(start) * ((end - strain) / (end - start)).max(0.0),
            _ => curve(strain),
        }
    }

    /// Strains that bound the smooth, loaded stretches of the law.
    pub(super) fn stretches(&self) -> [f64; 4] {
        if self.knee.is_some() {
            return [0.0, PEAK_STRAIN, self.peak_strain, f64::INFINITY];
        }
        let [start, end] = self.spalling.unwrap_or([2.0 * self.peak_strain, f64::INFINITY]);
        [0.0, self.peak_strain, start, end]
    }
}

/// Steel with a yield plateau and parabolic hardening, alike in tension and compression.
#[derive(Clone, Copy, Debug)]
pub struct Steel {
    /// f_sy, kPa.
    pub yield_strength: f64,
    /// f_su, kPa.
    pub ultimate_strength: f64,
    /// ε_sh.
    pub hardening_strain: f64,
    /// ε_su.
    pub ultimate_strain: f64,
}

impl Steel {
    /// E_s, kPa.
    pub const MODULUS: f64 = 200_000.0 * MPA;

    /// ε_sy.
    pub fn yield_strain(&self) -> f64 {
        self.yield_strength / Self::MODULUS
    }

    /// The stress at a strain, kPa.
    pub fn stress(&self, strain: f64) -> f64 {
        let to_go =
            ((self.ultimate_strain - strain.abs()) / (self.ultimate_strain - self.hardening_strain)).clamp(0.0, 1.0);
        let ceiling = self.ultimate_strength - (self.ultimate_strength - self.yield_strength) * to_go * to_go;
        (Self::MODULUS * strain).clamp(-ceiling, ceiling)
    }
}
