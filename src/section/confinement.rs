//! How well hoops confine a core, after Mander, Priestley and Park (1988).

use crate::model::{Bar, Core, Hoops, RcSection};
use crate::order::SortByNumber;
use std::f64::consts::FRAC_PI_4;

/// A bar further than this from the hoop's centreline is not held by it, m.
const ON_HOOP: f64 = 0.05;

/// The share of the core inside the arches that span between bars and between hoops.
fn arched_share(core: &Core, hoops: &Hoops, squared_gaps: f64) -> f64 {
    let lost = [
        squared_gaps / (6.0 * core.width * core.depth),
        hoops.spacing / (2.0 * core.width),
        hoops.spacing / (2.0 * core.depth),
    ];
    lost.iter().map(|lost| (1.0 - lost).max(0.0)).product()
}

/// The same inside circular hoops or a spiral.
fn ringed_share(core: &Core, hoops: &Hoops) -> f64 {
    (1.0 - hoops.spacing / (2.0 * core.width)).max(0.0).powi(if hoops.spiral { 1 } else { 2 })
}

/// Leg area over spacing times the core size across the legs, for the two directions (ρ_x and ρ_y).
pub fn hoop_ratios(core: &Core, hoops: &Hoops) -> [f64; 2] {
    let [along_depth, along_width] = hoops.steel();
    [along_depth / core.width, along_width / core.depth]
}

/// k_e, with arches between all the bars on the hoop.
pub fn effectiveness(section: &RcSection, core: &Core, hoops: &Hoops) -> f64 {
    let steel: f64 = section.bars_in(core).map(Bar::area).sum();
    if section.round {
        return ringed_share(core, hoops) / (1.0 - steel / (FRAC_PI_4 * core.width * core.depth));
    }
    let [y, z] = core.centre;
    let is_on_hoop =
        |bar: &&Bar| (core.depth / 2.0 - (bar.y - y).abs()).min(core.width / 2.0 - (bar.z - z).abs()) < ON_HOOP;
    let mut ring: Vec<&Bar> = section.bars_in(core).filter(is_on_hoop).collect();
    let bearing = |bar: &Bar| (bar.y - y).atan2(bar.z - z);
    ring.sort_by_number(|bar| bearing(bar));
    let neighbours = ring.iter().zip(ring.iter().cycle().skip(1));
    let squared_gaps = neighbours.map(|(a, b)| (a.y - b.y).powi(2) + (a.z - b.z).powi(2)).sum();
    arched_share(core, hoops, squared_gaps) / (1.0 - steel / (core.width * core.depth))
}

/// α_se, with arches only between the legs, taken as evenly spaced from corner bar to corner bar.
pub fn held_effectiveness(section: &RcSection, core: &Core, hoops: &Hoops) -> f64 {
    if section.round {
        return ringed_share(core, hoops);
    }
    let extent = |position: fn(&Bar) -> f64| {
        let positions = || section.bars_in(core).map(position);
        positions().fold(f64::MIN, f64::max) - positions().fold(f64::MAX, f64::min)
    };
    let face = |extent: f64, legs: usize| 2.0 * extent * extent / (legs - 1) as f64;
    arched_share(core, hoops, face(extent(|bar| bar.z), hoops.legs[0]) + face(extent(|bar| bar.y), hoops.legs[1]))
}

/// The effective lateral pressure f_e, kPa.
pub fn pressure(section: &RcSection, core: &Core) -> f64 {
    core.hoops.map_or(0.0, |hoops| {
        let [first, second] = hoop_ratios(core, &hoops);
        effectiveness(section, core, &hoops) * (first + second) / 2.0 * hoops.yield_strength
    })
}
