//! The load cases of the design earthquake along one axis.

use super::regularity::{eccentricities, top_force_share, torques};
use super::{Basis, ModalShear, ModeShear, StaticShear, lateral_forces};
use crate::analysis::{Effects, Mode, combine_modes, enough_modes};
use crate::codes::{Method, Subject};
use crate::message::{Result, design as say};
use crate::model::{GRAVITY, Point};

pub(super) struct Loading {
    pub basis: Basis,
    pub static_shear: StaticShear,
    pub modal: Option<ModalShear>,
    /// Without the accidental eccentricity, and with either sense of it.
    pub cases: [Effects; 3],
    /// D_bi of each floor.
    pub amplifications: Vec<f64>,
    /// With D_bi, m.
    pub eccentricities: Vec<f64>,
    /// What turns the cases into those of the drift check.
    pub drift_scale: f64,
}

impl Loading {
    pub fn new(subject: &Subject, method: Method, axis: usize, modes: Option<usize>) -> Result<Self> {
        let (structure, elastic) = (subject.structure, &subject.elastic);
        let mut basis = structure.code.rules().design(subject, method, axis)?;
        let (period, weight) = (basis.periods.used, structure.weight());
        let (spectral, minimum) = (weight * basis.spectrum.acceleration(period), weight * basis.least_shear);
        let base_shear = spectral.max(minimum);
        let drift_shear = basis.drift_period.map_or(base_shear, |period| weight * basis.spectrum.acceleration(period));
        let static_shear = StaticShear {
            behaviour: basis.behaviour,
            overstrength: basis.overstrength,
            importance: basis.importance,
            reduction: basis.spectrum.reduction(period),
            acceleration: basis.spectrum.unreduced(period),
            spectral,
            minimum,
            top_force: top_force_share(structure.building.free_storeys()) * base_shear,
        };
        let [along_x, along_y] = &subject.regularity.storeys;
        let amplifications = along_x.iter().zip(along_y).map(|(x, y)| {
            if method == Method::LinearStatic { (x.torsion.max(y.torsion).clamp(1.2, 2.0) / 1.2).powi(2) } else { 1.0 }
        });
        let amplifications: Vec<_> = amplifications.collect();
        let offsets: Vec<_> = eccentricities(&structure.building, axis)
            .iter()
            .zip(&amplifications)
            .map(|(offset, factor)| offset * factor)
            .collect();
        let (cases, modal, drift_scale) = if method == Method::LinearStatic {
            let forces = lateral_forces(elastic.frame, axis) * base_shear;
            let [centred, twist] = [&forces, &torques(&forces, axis, &offsets)].map(|load| elastic.effects(load));
            ([0.0, 1.0, -1.0].map(|sense| centred.plus(&twist, sense)), None, drift_shear / base_shear)
        } else {
            let enough = |found: &[Mode]| {
                enough_modes(found, structure.mass(), structure.code.facts().modal_mass, structure.building.axes())
            };
            let count = |found: &[Mode]| modes.unwrap_or_else(|| enough(found)).min(found.len());
            let combine = |found: &[Mode]| {
                combine_modes(elastic, &found[..count(found)], axis, &|period| basis.spectrum.acceleration(period))
            };
            let shifted = |sense: f64| {
                let shifts = offsets.iter().map(|offset| Point::ith(1 - axis, sense * offset));
                elastic.modes_with(&shifts.collect::<Vec<_>>())
            };
            let cases = [combine(subject.modes), combine(&shifted(1.0)?), combine(&shifted(-1.0)?)];
            let combined = cases[0].floor(0).shear[axis].abs();
            let scale_to = |shear: f64| {
                if combined > 1e-9 * shear { (basis.modal_floor * shear / combined).max(1.0) } else { 1.0 }
            };
            let (scale, drift_scale) = (scale_to(base_shear), scale_to(drift_shear));
            let taken = subject.modes[..count(subject.modes)].iter().map(|mode| {
                let (mass, acceleration) = (mode.participation[axis].powi(2), basis.spectrum.acceleration(mode.period));
                let mass_ratio = mass / structure.mass();
                ModeShear { period: mode.period, mass_ratio, acceleration, base_shear: mass * GRAVITY * acceleration }
            });
            let note = say::modal_scaling(combined.round(), 100.0 * basis.modal_floor, base_shear.round(), scale);
            let note = structure.code.cite(note, basis.clauses[2]);
            let modal = ModalShear { modes: taken.collect(), combined, scale, note };
            let (needed, facts) = (enough(subject.modes), structure.code.facts());
            let note = say::condition_modes(100.0 * facts.modal_mass, needed, modal.modes.len());
            basis.conditions.push(structure.code.require(modal.modes.len() >= needed, note, facts.clauses.modal));
            (cases.map(|case| case.times(scale)), Some(modal), drift_scale / scale)
        };
        Ok(Self { basis, static_shear, modal, cases, amplifications, eccentricities: offsets, drift_scale })
    }
}
