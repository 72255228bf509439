//! DBYBHY 2007, the Turkish code before TBDY 2018. Numbers in comments are its clauses and tables.
//! Its printed text was not at hand: the rules come from theses that apply it, and every result says so.

pub mod classes;
mod cores;
mod design;
mod permit;
pub mod ratios;
pub mod rc;
pub mod spectrum;

use super::assessment::{Case, Level, MemberDamage, RatioCheck};
use super::design::{Basis, StaticDemand};
use super::linear::{Combination, EndDetail};
use super::pushover::Fit;
use super::rc::CodeSection;
use super::records::ScalingRules;
use super::{
    Classes, Clauses, Code, Condition, ExistingStrength, Facts, Method, Purpose, Rules, Spectrum, Structure, Subject,
};
use crate::message::{Note, Result, label};
use crate::model::{BothEndsLimit, Choices, DamageMeasure, Hazard, Knowledge, Model, RcSection, Site, Use};
use classes::DbybhyClasses;
use spectrum::DbybhySpectrum;

pub(super) const FACTS: Facts = Facts {
    name: "DBYBHY 2007",
    hazards: &[Hazard::TwoInFifty, Hazard::TenInFifty, Hazard::FiftyInFifty],
    methods: &[
        Method::LinearStatic,
        Method::LinearModal,
        Method::Pushover,
        Method::VariablePushover,
        Method::MultiMode,
    ],
    levels: [Level::ImmediateOccupancy, Level::LifeSafety, Level::CollapsePrevention, Level::Collapse],
    zones: [label::zone_minimum, label::zone_significant, label::zone_advanced, label::zone_collapse],
    limits: ["MN", "GV", "GÇ"],
    ratio: "r",
    beam_allowances: Some([0.1, 0.3]),
    walls_share_shear: false,
    cross_share: 0.0,
    snow_share: 0.3,
    infill_limits: None,
    live_in_gravity: None,
    expected_steel: 1.0,
    knowledge_on_limits: false,
    degradation: None,
    reach: 1.2,
    fit: Fit::Sloping,
    rejects_falling_curve: false,
    scaling: ScalingRules {
        range: [0.2, 2.0],
        floor: 0.9,
        pair_floor: None,
        least: 3,
        per_earthquake: None,
        duration: Some([15.0, 5.0]),
        clause: "2.9",
    },
    modal_mass: 0.9,
    clauses: Clauses {
        levels: ["7.7.2", "7.7.3", "7.7.4"],
        both_ends: "7.7.3, 7.7.4",
        endangers_life: "7.7.4, 7.7.5",
        zones: "7.3",
        cores: "7.2",
        masses: "7.4",
        gravity: "7.4",
        demand: "7C",
        modal: "2.8",
        falling_curve: "7C",
        materials: "7B",
        yield_moment: "7.4",
        curvatures: "7.6.8",
        hinge_length: "7.6.4",
        strain_limits: "7.6.9",
        moment_ratio: "7.5.2",
        brittle: "7.5.2",
        wall_shear: "3.6.7",
        joints: "3.5, 7.5.2",
        irregularities: "2.3",
    },
};

/// The rules of DBYBHY 2007.
pub struct Dbybhy2007;

impl Rules for Dbybhy2007 {
    fn spectrum(&self, site: &Site, hazard: Hazard) -> Result<Spectrum> {
        Ok(Spectrum::Dbybhy2007(DbybhySpectrum::new(spectrum::zoned(site)?, hazard)))
    }

    fn classes(&self, model: &Model, height: f64) -> Result<Classes> {
        DbybhyClasses::of(model, height).map(Classes::Dbybhy2007)
    }

    fn targets(&self, model: &Model, _: f64) -> Result<Vec<(Hazard, Level)>> {
        Ok(classes::targets(model.usage))
    }

    fn live_load_share(&self, usage: Use) -> f64 {
        classes::live_load_share(usage)
    }

    /// Table 7.1.
    fn knowledge_factor(&self, knowledge: Knowledge) -> f64 {
        [0.75, 0.9, 1.0][knowledge as usize]
    }

    fn existing_strength(&self, cores: &[f64], knowledge: Knowledge) -> Result<ExistingStrength> {
        cores::existing_strength(cores, knowledge)
    }

    fn section(&self, detail: &RcSection) -> CodeSection {
        rc::section(detail)
    }

    fn crack(&self, structure: &mut Structure, purpose: Purpose) -> Result<()> {
        rc::crack(structure, purpose)
    }

    /// The code has only strain limits, and counts columns that are past the first at both ends.
    fn readings(&self, chosen: Choices) -> Choices {
        Choices { damage_measure: DamageMeasure::Strain, both_ends_limit: BothEndsLimit::SH, ..chosen }
    }

    fn shear_reduction(&self, _: f64) -> f64 {
        1.0
    }

    fn conditions(&self, subject: &Subject, method: Method) -> Result<Vec<Condition>> {
        Ok(permit::conditions(subject, method))
    }

    fn remarks(&self, subject: &Subject, method: Method) -> [Vec<Note>; 2] {
        [permit::notes(subject, method), permit::choices(subject, method)]
    }

    fn static_demand(&self, subject: &Subject, spectrum: &Spectrum, axis: usize) -> StaticDemand {
        design::static_demand(subject, spectrum, axis)
    }

    fn moment_ratios(&self, combination: &Combination, member: usize) -> [RatioCheck; 2] {
        [0, 1].map(|end| ratios::moment_ratio(combination, member, end))
    }

    fn linear_damage(
        &self,
        combination: &Combination,
        member: usize,
        ends: &mut [EndDetail; 2],
        damage: &mut MemberDamage,
    ) {
        ratios::ratio_damage(combination, member, ends, damage);
    }

    fn linear_conditions(&self, _: &Subject, _: Hazard, _: &[Case]) -> Vec<Condition> {
        Vec::new()
    }

    fn design(&self, subject: &Subject, method: Method, axis: usize) -> Result<Basis> {
        design::basis(subject, method, axis)
    }
}

/// Adds a clause of this code to a note.
fn cite(note: Note, clause: &str) -> Note {
    Code::Dbybhy2007.cite(note, clause)
}

fn require(met: bool, note: Note, clause: &str) -> Condition {
    Code::Dbybhy2007.require(met, note, clause)
}
