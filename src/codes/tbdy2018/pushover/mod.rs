//! Assessment of an existing building by single-mode pushover (5.6, 15.6).

mod case;
mod demand;
mod march;
mod permit;
mod remarks;
mod result;
mod span;
mod survey;
mod verdict;

pub use demand::{Demand, ModalSystem};
pub use permit::Condition;
pub use result::*;

use super::Structure;
use super::classes::Classes;
use super::damage::Inspector;
use super::levels::Level;
use super::spectrum::Spectrum;
use crate::analysis::{Direction, Loaded};
use crate::codes::{Code, Method};
use crate::message::{Error, Note, Result, assessment as say, input};
use crate::model::{Hazard, Model};
use march::{Push, march};
use survey::Surveyor;

/// Assesses a building for the earthquakes that the code asks about, and for any in `further`.
/// `progress` is told the share of the work that is done.
pub fn assess(model: &Model, further: &[Hazard], progress: &mut dyn FnMut(f64)) -> Result<Assessment> {
    let structure = Structure::new(model)?;
    let site = model.site.as_ref().ok_or_else(|| input::missing_site().at("site"))?;
    let classes = Classes::new(model.usage, Spectrum::at_site(site, Hazard::Dd2)?.plateau, structure.building.height());
    let mut earthquakes = Vec::new();
    for hazard in Hazard::ALL {
        let target = classes.targets().into_iter().find(|(asked, _)| *asked == hazard).map(|(_, level)| level);
        if target.is_some() || further.contains(&hazard) {
            earthquakes.push(Earthquake { hazard, target, spectrum: Spectrum::at_site(site, hazard)? });
        }
    }
    let frame = structure.frame(1.0)?;
    let (modes, mut notes) = structure.elastic_modes(&frame)?;
    let conditions = permit::conditions(model, &structure, &frame, &modes, &classes)?;
    let barred: Vec<Note> =
        conditions.iter().filter(|condition| !condition.met).map(|condition| condition.note.clone()).collect();
    notes.retain(|note| !barred.iter().any(|bar| bar.code == note.code));
    notes.extend(barred.iter().cloned().chain(remarks::model_notes(model, &structure)));
    let mut hazards = Vec::new();
    for (index, earthquake) in earthquakes.iter().enumerate() {
        let mut progress = |share: f64| progress((index as f64 + share) / earthquakes.len() as f64);
        let (hazard, found) = earthquake.assess(model, &structure, &barred, &mut progress)?;
        for note in found {
            if !notes.contains(&note) {
                notes.push(note);
            }
        }
        hazards.push(hazard);
    }
    Ok(Assessment {
        code: Code::Tbdy2018,
        method: Method::Pushover,
        classes,
        weight: structure.weight(),
        live_load_share: structure.live_share,
        knowledge_factor: structure.knowledge_factor,
        conditions,
        permitted: barred.is_empty(),
        hazards,
        notes,
        choices: remarks::choices(model, &structure),
    })
}

struct Earthquake {
    hazard: Hazard,
    target: Option<Level>,
    spectrum: Spectrum,
}

impl Earthquake {
    /// The result, and the notes that it calls for.
    fn assess(
        &self,
        model: &Model,
        structure: &Structure,
        barred: &[Note],
        progress: &mut dyn FnMut(f64),
    ) -> Result<(HazardResult, Vec<Note>)> {
        let Self { hazard, target, spectrum } = *self;
        let frame = structure.frame(spectrum.dead_load_factor())?;
        let loaded = Loaded::new(&frame, model.modelling.p_delta).map_err(|error| self.blame(structure, error))?;
        let (modes, gravity) = (loaded.modes()?, loaded.responses());
        let surveyor = Surveyor::new(Inspector { structure, frame: &frame, gravity: &gravity, choices: model.choices });
        let mut pushes = Direction::ALL.map(|direction| Push::new(&loaded, &modes, &spectrum, direction));
        let logs = march(&surveyor, &mut pushes, progress);
        let cases: Vec<_> =
            pushes.into_iter().zip(logs).map(|(push, log)| case::case(&surveyor, &spectrum, push, log)).collect();
        let failing = |fails: fn(&MemberResult) -> bool| {
            let anywhere = |(index, _): &(usize, &MemberResult)| cases.iter().any(|case| fails(&case.members[*index]));
            cases[0].members.iter().enumerate().filter(anywhere).map(|(_, member)| member.member.clone()).collect()
        };
        let mut notes: Vec<_> = loaded.note().into_iter().collect();
        let as_is = verdict::verdict(hazard, target, &cases, barred, |case| &case.as_is);
        notes.extend(verdict::falling_curves(&cases, as_is.level));
        notes.extend(remarks::collapsed_secondary_beam(&surveyor, &cases));
        let result = HazardResult {
            hazard,
            spectrum,
            dead_load_factor: spectrum.dead_load_factor(),
            target,
            verdict: as_is,
            if_strengthened: verdict::verdict(hazard, target, &cases, barred, |case| &case.if_strengthened),
            brittle: failing(|member| member.brittle),
            brittle_joints: failing(MemberResult::has_brittle_joint),
            cases,
        };
        Ok((result, notes))
    }

    /// A failure under gravity must say so if only the vertical earthquake brings it about.
    fn blame(&self, structure: &Structure, error: Error) -> Error {
        match structure.frame(1.0).and_then(|frame| Loaded::new(&frame, structure.modelling.p_delta).map(drop)) {
            Err(plain) => plain,
            Ok(()) => {
                let note = say::fails_under_vertical_earthquake(
                    self.hazard.name(),
                    self.spectrum.dead_load_factor(),
                    Note::clone(&error),
                );
                super::cite(note, "5.2.2").at(&error.path).into()
            }
        }
    }
}
