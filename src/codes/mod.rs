//! Building codes: hazard, hinge rules, demand, damage and verdict.
//!
//! The methods are written once, in [`assessment`], [`pushover`], [`linear`], [`history`] and [`design`]. Each code's folder holds
//! what is its own, and hands that to them through [`Rules`].

pub mod assessment;
pub mod dbybhy2007;
pub mod design;
pub mod fema356;
mod hinge_table;
pub mod history;
mod infill;
pub mod linear;
pub mod pushover;
pub mod rc;
pub mod records;
mod rules;
mod spectrum;
pub mod steel;
mod structure;
mod subject;
pub mod tbdy2018;

pub use crate::model::{Code, Method};
pub use hinge_table::{HingePlace, Row, TableRow};
pub use rules::{Classes, Clauses, Condition, ExistingStrength, Facts, Rules};
pub use spectrum::Spectrum;
pub use structure::{Purpose, Structure};
pub use subject::Subject;

use crate::message::{Note, Result, input};
use crate::model::Hazard;

impl Code {
    /// From the newest.
    pub const ALL: [Self; 3] = [Self::Tbdy2018, Self::Dbybhy2007, Self::Fema356];

    /// What the code lays down.
    pub fn rules(self) -> &'static dyn Rules {
        match self {
            Self::Tbdy2018 => &tbdy2018::Tbdy2018,
            Self::Dbybhy2007 => &dbybhy2007::Dbybhy2007,
            Self::Fema356 => &fema356::Fema356,
        }
    }

    /// The part of that which is plain data.
    pub fn facts(self) -> &'static Facts {
        [&tbdy2018::FACTS, &dbybhy2007::FACTS, &fema356::FACTS][self as usize]
    }

    /// Adds one of its clauses to a note.
    pub fn cite(self, note: Note, clause: &str) -> Note {
        note.citing(&format!("{} {clause}", self.facts().name))
    }

    /// Fails for an earthquake of another code.
    pub fn check_hazard(self, hazard: Hazard, path: &str) -> Result<()> {
        let Facts { hazards, name, .. } = self.facts();
        let own = || hazards.iter().map(|hazard| hazard.name()).collect::<Vec<_>>().join(", ");
        if hazards.contains(&hazard) {
            Ok(())
        } else {
            Err(input::foreign_hazard(hazard.name(), name, &own()).at(path).into())
        }
    }

    /// A condition that one of its clauses sets.
    fn require(self, met: bool, note: Note, clause: &str) -> Condition {
        Condition { met, note: self.cite(note, clause) }
    }
}
