//! TBDY 2018, the Turkish building earthquake code. Numbers in comments are its clauses, tables and equations.

pub mod classes;
pub mod cores;
pub mod damage;
pub mod deformation;
pub mod joint;
pub mod levels;
pub mod pushover;
pub mod rc;
pub mod shear;
pub mod spectrum;
mod structure;

pub use structure::Structure;

use crate::message::Note;

/// Adds a clause of this code to a note.
fn cite(note: Note, clause: &str) -> Note {
    note.citing(&format!("TBDY 2018 {clause}"))
}
