//! Force against displacement under reversals. Forces are per unit of mass.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How a system unloads and yields again.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Hysteresis {
    /// Bilinear, with an elastic range that keeps its width.
    #[default]
    Kinematic,
    /// It unloads at the first slope, and reloads towards the furthest point reached (Clough's rule).
    PeakOriented,
}

/// The curve of a steady push, which is the same in both senses.
#[derive(Clone, Debug)]
pub struct Backbone {
    /// Displacement (m) and force (m/s²), from the yield point on. The last slope goes on for ever.
    corners: Vec<[f64; 2]>,
    /// The first slope, 1/s².
    pub(super) stiffness: f64,
    /// Where its force has fallen to nothing; endless if it never does, m.
    pub(super) spent: f64,
}

impl Backbone {
    /// From at least two points after the origin, in m and m/s².
    pub fn new(corners: Vec<[f64; 2]>) -> Self {
        let last = corners.len() - 2;
        let zeros = corners
            .windows(2)
            .enumerate()
            .filter(|(index, pair)| pair[1][1] < pair[0][1] && (pair[1][1] <= 0.0 || *index == last));
        let spent = zeros
            .map(|(_, pair)| pair[0][0] + (pair[1][0] - pair[0][0]) * pair[0][1] / (pair[0][1] - pair[1][1]))
            .next();
        Self { stiffness: corners[0][1] / corners[0][0], spent: spent.unwrap_or(f64::INFINITY), corners }
    }

    /// Two lines, the second with a share of the first's slope (1/s²), from a yield force (m/s²).
    pub fn bilinear(stiffness: f64, strength: f64, hardening: f64) -> Self {
        Self::new(vec![[strength / stiffness, strength], [2.0 * strength / stiffness, strength * (1.0 + hardening)]])
    }

    /// The displacement at which it yields, m.
    pub fn yield_displacement(&self) -> f64 {
        self.corners[0][0]
    }

    fn last_slope(&self) -> f64 {
        let [before, last] = [2, 1].map(|back| self.corners[self.corners.len() - back]);
        (last[1] - before[1]) / (last[0] - before[0])
    }
}

/// A spring as it stands.
pub(super) struct Spring<'a> {
    backbone: &'a Backbone,
    rule: Hysteresis,
    pub displacement: f64,
    pub force: f64,
    /// In the positive and the negative sense, mirrored: the furthest point reached, and where the last unloading began.
    furthest: [[f64; 2]; 2],
    left: [[f64; 2]; 2],
}

impl<'a> Spring<'a> {
    pub fn new(backbone: &'a Backbone, rule: Hysteresis) -> Self {
        let first = [backbone.corners[0]; 2];
        Self { backbone, rule, displacement: 0.0, force: 0.0, furthest: first, left: first }
    }

    /// Moves until its force plus `rigidity` times the move equals `load`, and returns that move.
    pub fn balance(&mut self, rigidity: f64, load: f64) -> f64 {
        let (start, stiffness) = (self.displacement, self.backbone.stiffness);
        if self.rule == Hysteresis::PeakOriented {
            self.aim_at_peaks(rigidity, load);
            return self.displacement - start;
        }
        let ([yielding, strength], slope) = (self.backbone.corners[0], self.backbone.last_slope());
        let (mut moved, reach) = ((load - self.force) / (rigidity + stiffness), strength - slope * yielding);
        let beyond = self.force + stiffness * moved - slope * (start + moved);
        if beyond.abs() > reach {
            moved = (load - slope * start - reach.copysign(beyond)) / (rigidity + slope);
        }
        (self.displacement, self.force) = (start + moved, load - rigidity * moved);
        moved
    }

    /// Follows the path ahead from corner to corner, in a mirror if it leads the negative way.
    fn aim_at_peaks(&mut self, rigidity: f64, load: f64) {
        let (side, Backbone { corners, stiffness, .. }) = (usize::from(load < self.force), self.backbone);
        let sense = [1.0, -1.0][side];
        let (mut at, peak) = ([sense * self.displacement, sense * self.force], self.furthest[side]);
        let (goal, mut last) = (sense * load + rigidity * at[0], self.left[side]);
        let unloaded = [at[0] - at[1].min(0.0) / stiffness, at[1].max(0.0)];
        // After a partial unloading it climbs back to where that began.
        if at[1] <= 0.0 {
            (last, self.left[side]) = (unloaded, unloaded);
        }
        let ahead = &corners[corners.partition_point(|corner| corner[0] <= peak[0])..];
        let mut slope = self.backbone.last_slope();
        for next in [unloaded, last, peak].iter().chain(ahead) {
            if next[0] > at[0] && next[1] + rigidity * next[0] >= goal {
                slope = (next[1] - at[1]) / (next[0] - at[0]);
                break;
            }
            at = if next[0] > at[0] { *next } else { at };
        }
        let further = (goal - at[1] - rigidity * at[0]) / (rigidity + slope).max(0.1 * rigidity);
        at = [at[0] + further, at[1] + slope * further];
        if at[0] > peak[0] {
            self.furthest[side] = at;
        }
        if at[0] > last[0] && at[1] > 0.0 {
            self.left[side] = at;
        }
        [self.displacement, self.force] = at.map(|part| sense * part);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The force at each of some displacements, reached in small steps.
    fn forces(rule: Hysteresis, displacements: &[f64]) -> Vec<f64> {
        let backbone = Backbone::bilinear(1.0, 1.0, 0.1);
        let mut spring = Spring::new(&backbone, rule);
        let reached = displacements.iter().map(|&to| {
            let step = (to - spring.displacement) / 7.0;
            (0..7).for_each(|_| _ = spring.balance(1e7, spring.force + 1e7 * step));
            (1e4 * spring.force).round() / 1e4
        });
        reached.collect()
    }

    #[test]
    fn each_rule_draws_its_loop() {
        assert_eq!(forces(Hysteresis::Kinematic, &[3.0, 1.0, -2.0, 0.0, 3.0]), [1.2, -0.8, -1.1, 0.9, 1.2]);
        // It unloads to 1.8, aims at (−1, −1), unloads from (−2, −1.1) to −0.9, and aims at (3, 1.2).
        let path = [3.0, 1.8, 0.4, -2.0, -0.9, 1.05, 0.75, 1.05, 3.0, 4.0];
        assert_eq!(forces(Hysteresis::PeakOriented, &path), [1.2, 0.0, -0.5, -1.1, 0.0, 0.6, 0.3, 0.6, 1.2, 1.3]);
    }
}
