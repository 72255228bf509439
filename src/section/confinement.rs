//! How well hoops confine a rectangular core, after Mander, Priestley and Park (1988).

use crate::model::{Bar, Core, Hoops, RcSection};

/// The share of the core inside the arches that span between bars and between hoops.
fn arched_share(core: &Core, hoops: &Hoops, squared_gaps: f64) -> f64 {
    let lost = [
        squared_gaps / (6.0 * core.width * core.depth),
        hoops.spacing / (2.0 * core.width),
        hoops.spacing / (2.0 * core.depth),
    ];
    lost.iter().map(|lost| (1.0 - lost).max(0.0)).product()
}

/// Leg area over spacing times the core size across the legs, for the two directions (ρ_x and ρ_y).
pub fn hoop_ratios(core: &Core, hoops: &Hoops) -> [f64; 2] {
    let [along_depth, along_width] = hoops.steel();
    [along_depth / core.width, along_width / core.depth]
}

/// k_e, with arches between all the bars.
pub fn effectiveness(section: &RcSection, core: &Core, hoops: &Hoops) -> f64 {
    let mut ring: Vec<&Bar> = section.bars_in(core).collect();
    let bearing = |bar: &Bar| (bar.y - core.centre).atan2(bar.z);
    ring.sort_by(|a, b| bearing(a).total_cmp(&bearing(b)));
    let neighbours = ring.iter().zip(ring.iter().cycle().skip(1));
    let squared_gaps = neighbours.map(|(a, b)| (a.y - b.y).powi(2) + (a.z - b.z).powi(2)).sum();
    let steel: f64 = ring.iter().map(|bar| bar.area()).sum();
    arched_share(core, hoops, squared_gaps) / (1.0 - steel / (core.width * core.depth))
}

/// α_se, with arches only between the legs, taken as evenly spaced from corner bar to corner bar.
pub fn held_effectiveness(section: &RcSection, core: &Core, hoops: &Hoops) -> f64 {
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
        effectiveness(section, core, &hoops) * (first + second) / 2.0 * section.rebar.yield_strength
    })
}
