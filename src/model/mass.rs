//! Floor masses.

use super::{Building, FloorMass, GRAVITY, Loading, Point};
use crate::message::{Result, input};

/// A weight (kN), its centre (m) and its own squared radius of gyration (m²).
type Part = (f64, Point, f64);

impl Building {
    /// The mass of each floor from G + nQ, with half of each column and wall above and below it.
    pub fn masses(&self, live_share: f64) -> Result<Vec<FloorMass>> {
        let loading = Loading { dead: 1.0, live: live_share };
        let mut floors: Vec<Vec<Part>> = vec![Vec::new(); self.levels.len()];
        for slab in &self.slabs {
            let (area, centre, polar) = slab.moments();
            floors[slab.floor].push((loading.of(slab.load) * area, centre, polar / area));
        }
        for member in &self.members {
            let [start, end] = self.footprint(member);
            let part =
                |per_metre: f64| (per_metre * member.length, (start + end) / 2.0, (end - start).norm_squared() / 12.0);
            if member.is_vertical() {
                let half = part(self.section_of(member).weight() / 2.0);
                floors[member.storey - 1].push(half);
                floors[member.storey].push(half);
            } else {
                floors[member.storey].push(part(loading.of(member.line_load)));
            }
        }
        let masses: Vec<_> = floors[1..]
            .iter()
            .zip(&self.given_masses)
            .map(|(parts, given)| given.unwrap_or_else(|| sum(parts)))
            .collect();
        if masses[self.storeys() - 1].total <= 0.0 {
            return Err(input::no_mass().at(format!("storeys[{}]", self.storeys() - 1)).into());
        }
        Ok(masses)
    }
}

fn sum(parts: &[Part]) -> FloorMass {
    let weight: f64 = parts.iter().map(|part| part.0).sum();
    let share = |part: &Part| if weight > 0.0 { part.0 / weight } else { 1.0 / parts.len() as f64 };
    let centre: Point = parts.iter().map(|part| part.1 * share(part)).sum();
    let inertia: f64 = parts.iter().map(|(weight, at, own)| weight * (own + (at - centre).norm_squared())).sum();
    FloorMass { total: weight / GRAVITY, centre: centre.into(), inertia: inertia / GRAVITY }
}
