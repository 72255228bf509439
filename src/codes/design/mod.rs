//! The reduced earthquake forces of a design: equivalent lateral forces, or modal combination.

mod basis;
mod loading;
mod regularity;
mod result;

pub use basis::{Basis, StaticDemand, WallShare};
pub use regularity::{Irregularity, Regularity, StoreyRegularity, lateral_forces};
pub(super) use regularity::{eccentricities, torques};
pub use result::*;

use super::{Condition, Method, Subject};
use crate::analysis::{Direction, Effects, FloorMotion};
use crate::message::{Result, design as say};
use crate::model::GRAVITY;
use loading::Loading;

/// The share of the other direction's effects that goes with each direction's.
const CROSS_SHARE: f64 = 0.3;

impl Subject<'_> {
    /// The building under its code's design earthquake. A modal combination takes `modes`, or else enough of them.
    pub fn lateral(&self, method: Method, direction: Direction, modes: Option<usize>) -> Result<LateralResult> {
        direction.check(&self.structure.building)?;
        let axis = direction.axis();
        // A plane frame has no other direction, so its own stands in, with no share.
        let is_plane = self.structure.building.plane.is_some();
        let (turned, share) = if is_plane { (direction, 0.0) } else { (direction.across()[0], CROSS_SHARE) };
        let (along, across) =
            (Loading::new(self, method, axis, modes)?, Loading::new(self, method, turned.axis(), modes)?);
        let (summary, other) = (self.summary(&along, method, direction)?, self.summary(&across, method, turned)?);
        let [own, other] = [(&along, &summary), (&across, &other)].map(|(loading, summary)| {
            let [centred, first, second] = &loading.cases;
            centred.envelope(first).envelope(second).times(summary.second_order.factor)
        });
        let envelope = own.plus(&other, share).envelope(&other.plus(&own, share));
        let centred = along.cases[0].times(direction.sense());
        let forces = centred.times(summary.second_order.factor);
        let members = self.structure.building.members.iter().enumerate().map(|(index, member)| MemberForces {
            member: member.name.clone(),
            forces: Forces::of(&forces, index),
            envelope: Forces::of(&envelope, index),
        });
        Ok(LateralResult { members: members.collect(), floors: FloorMotion::list(&centred.motions()), summary })
    }

    fn summary(&self, loading: &Loading, method: Method, direction: Direction) -> Result<LateralSummary> {
        let (structure, code, basis) = (self.structure, self.structure.code, &loading.basis);
        let storeys = self.lateral_storeys(loading, direction.axis());
        let barred = Condition::unmet(&basis.conditions);
        let permitted = barred.is_empty();
        let largest = |value: fn(&LateralStorey) -> f64| {
            storeys
                .iter()
                .fold((1, 0.0), |worst, row| if value(row) > worst.1 { (row.storey, value(row)) } else { worst })
        };
        let (storey, effective) = largest(|storey| storey.drift_ratio);
        let (ratio, limit) = (basis.drift_factor.map(|factor| factor * effective), basis.drift_limit);
        let note = match (basis.drift_factor, basis.drift_period) {
            (None, _) => say::drift_unchecked(effective, storey).at("site.DD-3"),
            (Some(factor), Some(_)) => say::drift_with_lambda(factor * effective, storey, factor, limit),
            (Some(_), None) => say::drift_plain(effective, storey, limit),
        };
        let drift = DriftSummary {
            base_shear: storeys[0].shear * loading.drift_scale,
            lambda: basis.drift_factor,
            met: ratio.filter(|_| permitted).map(|ratio| ratio <= limit),
            note: code.cite(note, basis.clauses[0]),
            ratio,
            limit,
        };
        let ((storey, index), limit) = (largest(|storey| storey.stability), basis.stability_limit);
        // This is 0.88 + (C_h·R/D)·θ, since the limit is 0.12·D/(C_h·R).
        let factor = if basis.amplifies { (0.88 + 0.12 * index / limit).max(1.0) } else { 1.0 };
        let note = if factor > 1.0 {
            say::second_order_amplified(index, storey, limit, factor)
        } else {
            say::second_order_index(index, storey, limit)
        };
        let (met, note) = (permitted.then_some(index <= limit), code.cite(note, basis.clauses[1]));
        let cited = |found: Irregularity| Irregularity {
            note: code.cite(found.note, code.facts().clauses.irregularities),
            ..found
        };
        Ok(LateralSummary {
            code,
            method,
            direction,
            period: basis.periods.used,
            base_shear: storeys[0].shear,
            periods: basis.periods.clone(),
            classes: code.rules().classes(self.model, structure.building.height())?.label(),
            weight: structure.weight(),
            spectrum: basis.spectrum,
            static_shear: loading.static_shear,
            modal: loading.modal.clone(),
            storeys,
            drift,
            second_order: SecondOrder { index, limit, factor, met, note },
            irregularities: self.regularity.irregularities().into_iter().map(cited).collect(),
            conditions: basis.conditions.clone(),
            permitted,
            notes: [self.notes, &barred, &basis.notes, &self.form_notes()].concat(),
            choices: basis.choices.clone(),
        })
    }

    fn lateral_storeys(&self, loading: &Loading, axis: usize) -> Vec<LateralStorey> {
        let (masses, levels) = (&self.structure.masses, &self.structure.building.levels);
        let ranges = loading.cases.each_ref().map(|case| case.drift_ranges(self.elastic.frame, axis));
        let storeys = masses.iter().enumerate().map(|(index, mass)| {
            let (floor, height) = (loading.cases[0].floor(index), levels[index + 1] - levels[index]);
            let carried = GRAVITY * masses[index..].iter().map(|mass| mass.total).sum::<f64>();
            let drifts = ranges.iter().map(|ranges| ranges[index]);
            let drift = loading.drift_scale * drifts.clone().map(|[least, most]| most.max(-least)).fold(0.0, f64::max);
            let flexibilities = drifts
                .zip(&loading.cases)
                .map(|([least, most], case)| ((least + most) / 2.0 / case.floor(index).shear[axis]).abs());
            LateralStorey {
                storey: index + 1,
                elevation: levels[index + 1],
                weight: GRAVITY * mass.total,
                force: floor.force[axis].abs(),
                shear: floor.shear[axis].abs(),
                overturning: floor.overturning[axis].abs(),
                amplification: loading.amplifications[index],
                eccentricity: loading.eccentricities[index],
                drift,
                drift_ratio: loading.basis.drift_amplification * drift / height,
                stability: flexibilities.fold(0.0, f64::max) * carried / height,
                regularity: self.regularity.storeys[axis][index],
            }
        });
        storeys.collect()
    }
}

impl Forces {
    fn of(effects: &Effects, member: usize) -> Self {
        let (own, shears) = (effects.member(member).forces, effects.member(member).shears);
        Self { axial: own[0], shears, moments_major: [own[2], own[3]], moments_minor: [own[4], own[5]] }
    }
}
