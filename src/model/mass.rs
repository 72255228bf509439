//! Floor masses.

use super::{Building, FloorMass, GRAVITY, Loading, Point};
use crate::message::{Note, Result, input};

/// A weight (kN), its centre (m) and its own squared radius of gyration (m²).
type Part = (f64, Point, f64);

impl Building {
    /// The mass of each floor: as given, or else from its loads. That of a floor which basement walls hold is left out.
    pub fn masses(&self, live_share: f64) -> Result<Vec<FloorMass>> {
        let mut masses: Vec<_> = self
            .masses_of_loads(live_share)
            .into_iter()
            .zip(&self.given_masses)
            .map(|(loads, given)| given.unwrap_or(loads))
            .collect();
        masses[..self.basements].iter_mut().for_each(|mass| (mass.total, mass.inertia) = (0.0, 0.0));
        if masses[self.storeys() - 1].total <= 0.0 {
            return Err(input::no_mass().at(format!("storeys[{}]", self.storeys() - 1)).into());
        }
        Ok(masses)
    }

    /// A note on each floor whose given mass is more than a fifth off that of its loads.
    pub fn mass_notes(&self, live_share: f64) -> impl Iterator<Item = Note> {
        self.masses_of_loads(live_share).into_iter().zip(&self.given_masses).enumerate().filter_map(
            |(index, (loads, given))| {
                let given = given.filter(|given| (given.total - loads.total).abs() > 0.2 * given.total)?;
                Some(
                    input::mass_differs_from_loads(index + 1, given.total, loads.total)
                        .at(format!("storeys[{index}].mass")),
                )
            },
        )
    }

    /// From G + nQ + 0.3·S, with half of each column and wall above and below the floor.
    fn masses_of_loads(&self, live_share: f64) -> Vec<FloorMass> {
        let loading = Loading { dead: 1.0, live: live_share, snow: 0.3 };
        let mut floors: Vec<Vec<Part>> = vec![Vec::new(); self.levels.len()];
        for slab in &self.slabs {
            let (area, centre, polar) = slab.moments();
            floors[slab.floor].push((loading.of(slab.load) * area, centre, polar / area));
        }
        for member in &self.members {
            let [start, end] = self.footprint(member);
            let part =
                |per_metre: f64| (per_metre * member.length, (start + end) / 2.0, (end - start).norm_squared() / 12.0);
            if !member.is_beam() {
                let mut half = part(self.section_of(member).weight() / 2.0);
                if let Some(section) = self.section_of(member).rc().filter(|_| member.legs.len() > 1) {
                    let [major, minor, _] = section.inertia();
                    half = (half.0, self.nodes[member.nodes[0]].at, (major + minor) / section.area());
                }
                floors[member.storey - 1].push(half);
                floors[member.storey].push(half);
            } else {
                floors[member.storey].push(part(loading.of(member.line_load)));
            }
        }
        for &(floor, weight, [start, end]) in &self.other_weights {
            floors[floor].push((loading.of(weight), (start + end) / 2.0, (end - start).norm_squared() / 12.0));
        }
        floors[1..].iter().map(|parts| sum(parts)).collect()
    }
}

fn sum(parts: &[Part]) -> FloorMass {
    let weight: f64 = parts.iter().map(|part| part.0).sum();
    let share = |part: &Part| if weight > 0.0 { part.0 / weight } else { 1.0 / parts.len() as f64 };
    let centre: Point = parts.iter().map(|part| part.1 * share(part)).sum();
    let inertia: f64 = parts.iter().map(|(weight, at, own)| weight * (own + (at - centre).norm_squared())).sum();
    FloorMass { total: weight / GRAVITY, centre: centre.into(), inertia: inertia / GRAVITY }
}
