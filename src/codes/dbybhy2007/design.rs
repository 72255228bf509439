//! Equivalent lateral forces and modal combination (2.5 to 2.10, 7.5.1.1).

use super::classes::DbybhyClasses;
use super::spectrum::{DbybhySpectrum, zoned};
use super::{cite, require};
use crate::analysis::dominant_mode;
use crate::codes::design::{Basis, Periods, ReducedSpectrum, StaticDemand};
use crate::codes::{Condition, Method, Spectrum, Subject};
use crate::message::{Note, Result, assessment, design as say, input};
use crate::model::{Hazard, PeriodSource, StiffnessFactors, System};

/// R of the row of Table 2.5 that matches a system of TBDY 2018. Mixed ductility counts as nominal.
fn behaviour_factor(system: System) -> Option<f64> {
    use System::*;
    match system {
        A11 | C11 | C14 => Some(8.0),
        A12 | A14 | A15 | C12 => Some(7.0),
        A13 | C15 => Some(6.0),
        C13 | C21 | C22 | C31 | C33 => Some(5.0),
        A21 | A22 | A23 | A24 | A31 | A32 | A33 | C32 => Some(4.0),
        A16 | C16 => None,
    }
}

/// T₁ is never longer than Rayleigh's, nor above 13 storeys than 0.1·N (2.7.4).
fn periods(subject: &Subject, axis: usize, source: PeriodSource) -> Periods {
    let (rayleigh, modal) = (subject.elastic.rayleigh_period(axis), dominant_mode(subject.modes, axis).period);
    let storeys = subject.structure.building.free_storeys();
    let cap = (storeys > 13).then_some(0.1 * storeys as f64);
    let by_mode = source == PeriodSource::Modal && modal < rayleigh;
    let (found, name) = if by_mode { (modal, say::period_modal()) } else { (rayleigh, say::period_rayleigh()) };
    let note = match cap.filter(|cap| found > *cap) {
        Some(cap) => say::period_capped_by_storeys(cap, name, found),
        None => say::period_without_formula(name, found),
    };
    Periods { rayleigh, modal, empirical: None, cap, used: found.min(cap.unwrap_or(found)), note: cite(note, "2.7.4") }
}

/// V_t = λ·W·A(T₁), with Ra = 1 and I = 1.
pub(super) fn static_demand(subject: &Subject, spectrum: &Spectrum, axis: usize) -> StaticDemand {
    let (period, structure) = (periods(subject, axis, PeriodSource::Rayleigh).used, subject.structure);
    let factor = if structure.building.free_storeys() <= 2 { 1.0 } else { 0.85 };
    let note = cite(say::static_with_factor(period, factor), "7.5.1.1");
    StaticDemand { period, base_shear: factor * structure.weight() * spectrum.acceleration(period), note }
}

/// Table 2.6.
fn static_conditions(subject: &Subject, classes: &DbybhyClasses) -> Vec<Condition> {
    let (is_severe, torsion) = (classes.zone <= 2, subject.regularity.torsion());
    let highest = if is_severe && subject.regularity.has_soft_storey() { 25.0 } else { 40.0 };
    let height =
        require(classes.height <= highest + 1e-9, say::condition_static_metres(highest, classes.height), "2.6.2");
    let twist = is_severe.then(|| require(torsion <= 2.0, say::condition_static_torsion(torsion), "2.6.2"));
    [height].into_iter().chain(twist).collect()
}

pub(super) fn basis(subject: &Subject, method: Method, axis: usize) -> Result<Basis> {
    let (model, design) = (subject.model, subject.design()?);
    let classes = DbybhyClasses::of(model, subject.structure.building.height())?;
    let spectrum = DbybhySpectrum::new(zoned(model.site()?)?, Hazard::TenInFifty);
    let mut conditions = if method == Method::LinearStatic { static_conditions(subject, &classes) } else { Vec::new() };
    let mut notes = vec![assessment::rules_not_confirmed()];
    let listed = design.system.and_then(behaviour_factor);
    let mut behaviour = design.behaviour.or(listed).ok_or_else(|| input::missing_key("R").at("design.R"))?;
    let mut choices = vec![cite(say::choice_uncracked(), "3.2.3"), cite(say::choice_drift_with_minimum(), "2.10.1")];
    if let (Some(system), None) = (design.system, design.behaviour) {
        choices.push(cite(say::choice_matching_system(Note::of_word("system", system), behaviour), "2.5"));
        let wall_shear: f64 = subject.wall_shares(axis).iter().map(|wall| wall.shear).sum();
        if system == System::A15 && wall_shear > 0.75 {
            behaviour = 10.0 - 4.0 * wall_shear.min(1.0);
            notes.push(cite(say::walls_take_shear((100.0 * wall_shear).round(), behaviour), "2.5.2"));
        }
    }
    behaviour *= subject.weak_storey_factor("2.3.2.3", &mut conditions);
    if model.modelling.stiffness != StiffnessFactors::default() {
        notes.push(cite(assessment::own_stiffness(), "3.2.3").at("modelling.stiffness"));
    }
    choices.push(cite(say::choice_unchecked_irregularities(), "2.3"));
    choices.push(if method == Method::LinearStatic {
        cite(say::choice_torque(), "2.7.3")
    } else {
        cite(say::choice_shifted_masses(), "2.8")
    });
    Ok(Basis {
        spectrum: ReducedSpectrum {
            elastic: Spectrum::Dbybhy2007(spectrum),
            factor: classes.importance,
            reductions: [1.5, behaviour],
            corner: spectrum.plateau_start,
        },
        importance: classes.importance,
        behaviour,
        overstrength: None,
        least_shear: 0.1 * spectrum.ground * classes.importance,
        periods: periods(subject, axis, design.period),
        drift_period: None,
        drift_amplification: behaviour,
        drift_factor: Some(1.0),
        drift_limit: 0.02,
        stability_limit: 0.12,
        amplifies: false,
        modal_floor: if subject.regularity.is_irregular() { 0.9 } else { 0.8 },
        conditions,
        notes,
        choices,
        clauses: ["2.10.1", "2.10.2", "2.8.5"],
    })
}
