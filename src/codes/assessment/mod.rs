//! Assessment of an existing building, by any code and method: from the demand on each member to the verdict.

mod by_records;
mod case;
mod damage;
pub mod levels;
mod member_result;
mod permit;
mod result;
mod span;
mod survey;
mod verdict;

pub(crate) use case::{Finding, findings, infill_rows, storey_rows};
pub use damage::{DriftCheck, HingeCheck, Inspector, MemberDamage, RotationCheck, ShearCheck};
pub use levels::{Level, Zone};
pub use member_result::*;
pub use result::*;
pub(crate) use survey::{Record, Survey, Surveyor, governing, runs_along, worst_level};

use super::{Code, Condition, Method, Spectrum, Structure, Subject, linear};
use crate::analysis::Loaded;
use crate::message::{Error, Note, Result, assessment as say};
use crate::model::{Hazard, InfillAction};
use crate::motion::Recording;
use by_records::Demands;

/// What to assess a building by.
#[derive(Clone, Copy, Default)]
pub struct Request<'a> {
    /// The method.
    pub method: Method,
    /// Earthquakes besides those that the code asks about.
    pub further: &'a [Hazard],
    /// For where the spectral demand is not valid.
    pub records: &'a [Recording],
}

struct Earthquake {
    hazard: Hazard,
    target: Option<Level>,
    spectrum: Spectrum,
}

/// What one earthquake adds to an assessment.
struct Blow {
    result: HazardResult,
    conditions: Vec<Condition>,
    notes: Vec<Note>,
}

impl Subject<'_> {
    /// The limits of use of a method that can be told without running it.
    pub fn conditions(&self, method: Method) -> Result<Vec<Condition>> {
        Ok([self.structure.code.rules().conditions(self, method)?, self.model_faults().0].concat())
    }

    /// Assesses the building for the earthquakes that the code asks about, and for any further ones.
    /// `progress` is told the share of the work that is done.
    pub fn assess(
        &self,
        request @ Request { method, further, .. }: Request,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Assessment> {
        let (structure, rules) = (self.structure, self.structure.code.rules());
        let earthquakes = self.earthquakes(further)?;
        let mut conditions = self.conditions(method)?;
        let barred = Condition::unmet(&conditions);
        let [remarks, choices] = rules.remarks(self, method);
        let mut notes = self.notes.to_vec();
        notes.retain(|note| !barred.iter().any(|bar| bar.code == note.code));
        notes.extend([barred.clone(), remarks, self.model_faults().1].concat());
        let mut hazards = Vec::new();
        for (index, earthquake) in earthquakes.iter().enumerate() {
            let mut progress = |share: f64| progress((index as f64 + share) / earthquakes.len() as f64);
            let blow = self.strike(earthquake, request, &barred, &mut progress)?;
            for note in blow.notes {
                if !notes.contains(&note) {
                    notes.push(note);
                }
            }
            conditions.extend(blow.conditions);
            hazards.push(blow.result);
        }
        self.weigh_plain_infills(request, &mut hazards, &mut notes)?;
        Ok(Assessment {
            code: structure.code,
            method,
            classes: rules.classes(self.model, structure.building.height())?,
            weight: structure.weight(),
            live_load_share: structure.live_share,
            knowledge_factor: structure.knowledge_factor,
            permitted: conditions.iter().all(|condition| condition.met),
            conditions,
            hazards,
            notes,
            choices,
        })
    }

    /// The codes count only strengthened infills, so no target is met that the frame would miss without the others.
    fn weigh_plain_infills(&self, request: Request, hazards: &mut [HazardResult], notes: &mut Vec<Note>) -> Result<()> {
        let (structure, code) = (self.structure, self.structure.code);
        if structure.panels.iter().all(|own| structure.building.panels[own.panel].strengthened) {
            return Ok(());
        }
        notes.push(Code::Tbdy2018.cite(say::plain_infills(), "15.10.4, 15C").at("modelling.infills"));
        if hazards.iter().all(|hazard| hazard.verdict.met != Some(true) && hazard.if_strengthened.met != Some(true)) {
            return Ok(());
        }
        let mut model = self.model.clone();
        model.modelling.infills = InfillAction::Weight;
        let bare = Subject::study(&model, &Structure::new(&model, code)?, |bare| bare.assess(request, &mut |_| {}))?;
        for (own, bare) in hazards.iter_mut().zip(bare.hazards) {
            for (verdict, bare) in [(&mut own.verdict, bare.verdict), (&mut own.if_strengthened, bare.if_strengthened)]
            {
                if let Some(level) = verdict.level.filter(|_| verdict.met == Some(true) && bare.met != Some(true)) {
                    let reason = say::met_only_with_infills(level.short_label(), bare.summary);
                    *verdict = Verdict::none(own.hazard, [reason].into_iter().chain(bare.reasons).collect());
                }
            }
        }
        Ok(())
    }

    fn earthquakes(&self, further: &[Hazard]) -> Result<Vec<Earthquake>> {
        let (rules, facts) = (self.structure.code.rules(), self.structure.code.facts());
        further.iter().try_for_each(|&hazard| self.structure.code.check_hazard(hazard, "options.hazards"))?;
        let targets = rules.targets(self.model, self.structure.building.height())?;
        let mut earthquakes = Vec::new();
        for &hazard in facts.hazards {
            let target = targets.iter().find(|(asked, _)| *asked == hazard).map(|(_, level)| *level);
            if target.is_some() || further.contains(&hazard) {
                earthquakes.push(Earthquake { hazard, target, spectrum: rules.spectrum(self.model.site()?, hazard)? });
            }
        }
        Ok(earthquakes)
    }

    fn strike(
        &self,
        earthquake: &Earthquake,
        Request { method, records, .. }: Request,
        barred: &[Note],
        progress: &mut dyn FnMut(f64),
    ) -> Result<Blow> {
        let (&Earthquake { hazard, target, spectrum }, structure) = (earthquake, self.structure);
        let (code, dead_load_factor) = (structure.code, structure.code.rules().dead_load_factor(&spectrum));
        let frame = structure.frame(dead_load_factor)?;
        // A linear method does not need this state, but must not pass a frame that cannot stand.
        let loaded = Loaded::new(&frame, structure.modelling.p_delta)
            .map_err(|error| self.blame(hazard, dead_load_factor, error))?;
        let (gravity, choices) = (loaded.responses(), code.rules().readings(self.model.choices));
        let surveyor = Surveyor::new(Inspector { structure, frame: &frame, gravity: &gravity, choices });
        let Demands { cases, conditions, scaled, notes: account } = if method == Method::Pushover {
            self.push(&surveyor, &loaded, earthquake, (records, barred.is_empty()), progress)?
        } else {
            let cases = linear::cases(self, &surveyor, method, &spectrum)?;
            Demands { conditions: code.rules().linear_conditions(hazard, &cases), cases, ..Demands::default() }
        };
        let failing = |fails: fn(&MemberResult) -> bool| {
            let anywhere = |(index, _): &(usize, &MemberResult)| cases.iter().any(|case| fails(&case.members[*index]));
            cases[0].members.iter().enumerate().filter(anywhere).map(|(_, member)| member.member.clone()).collect()
        };
        let mut notes = Condition::unmet(&conditions);
        let barred = [barred, &notes].concat();
        let as_is = verdict::verdict(code, earthquake, &cases, &barred, |case| &case.as_is);
        let mut unmended = barred.clone();
        let has_lost_shear = method == Method::Pushover && structure.modelling.brittle_shear;
        unmended.extend(
            (has_lost_shear && cases.iter().flat_map(|case| &case.members).any(|member| member.brittle))
                .then(say::push_has_failures),
        );
        notes.extend(account.into_iter().chain(loaded.note()));
        notes.extend(verdict::falling_curves(code, &cases, as_is.level));
        notes.extend(permit::collapsed_secondary_beam(&surveyor, &cases));
        let result = HazardResult {
            code,
            method,
            hazard,
            spectrum,
            dead_load_factor,
            target,
            verdict: as_is,
            if_strengthened: verdict::verdict(code, earthquake, &cases, &unmended, |case| &case.if_strengthened),
            brittle: failing(|member| member.brittle),
            brittle_joints: failing(MemberResult::has_brittle_joint),
            records: scaled,
            cases,
        };
        Ok(Blow { result, conditions, notes })
    }

    /// A failure under gravity must say so if only the vertical earthquake brings it about.
    fn blame(&self, hazard: Hazard, dead_load_factor: f64, error: Error) -> Error {
        let code = self.structure.code;
        Loaded::new(self.elastic.frame, self.structure.modelling.p_delta).err().unwrap_or_else(|| {
            let note = say::fails_under_vertical_earthquake(hazard.label(), dead_load_factor, Note::clone(&error));
            code.cite(note, code.facts().clauses.gravity).at(&error.path).into()
        })
    }
}
