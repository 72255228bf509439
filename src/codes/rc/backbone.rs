//! A degrading hinge from its section's moment-curvature curve, by the criteria of Meral (2010).

use super::Sense;
use crate::codes::HingePlace;
use crate::model::Backbone;
use crate::section::{Stepping, StrainLimit, StrainLimits, confinement};

/// None unless the hinge is of RC, and its section can bend under the axial force.
pub fn curvature_backbone(place: &HingePlace) -> Option<Backbone> {
    let section = place.structure.section_at(place.member(), place.hinge)?;
    let (core, steel) = (&section.detail.cores[0], section.rules.steel.ultimate_strain);
    let confining = core
        .hoops
        .map_or(0.0, |hoops| confinement::hoop_ratios(core, &hoops).iter().sum::<f64>() * hoops.yield_strength);
    // Priestley's ε_cu.
    let crushing = 0.004 + 1.4 * confining * steel / section.laws.core().strength;
    let [first, last] = [((0.7 * crushing).min(0.02), 0.5 * steel), (crushing.min(0.03), steel)]
        .map(|(concrete, steel)| StrainLimit { concrete, at_core: true, steel });
    let limits = StrainLimits { nominal: section.rules.nominal, ultimate: last };
    let curve = section.laws.bending(Sense::of(place.axis, place.negative).angle()).moment_curvature(
        place.axial,
        &limits,
        Stepping::Coarse,
    )?;
    let peak = (0..curve.points.len()).max_by(|&a, &b| curve.points[a].moment.total_cmp(&curve.points[b].moment))?;
    let [a, b] = [(first, 0.7), (last, 0.6)].map(|(limit, share)| {
        let moment = share * curve.points[peak].moment;
        let fallen = curve.points[peak..].windows(2).find(|pair| pair[1].moment < moment).map_or(f64::MAX, |pair| {
            pair[0].curvature
                + (pair[1].curvature - pair[0].curvature) * (pair[0].moment - moment)
                    / (pair[0].moment - pair[1].moment)
        });
        (curve.curvature_at(&limit).min(fallen) - curve.yield_curvature).max(0.0) * section.detail.sides()[place.axis]
            / 2.0
    });
    Some(Backbone { a, b: b.max(a), c: 0.2 })
}
