//! The tests of the Rust core and the command. They are one program, which builds much faster than many.

mod assessment;
mod bad_input;
mod closed_forms;
mod command;
mod common;
mod dbybhy2007;
mod degrading;
mod failures;
mod fema356;
mod files;
mod geometry;
mod history;
mod lateral;
mod linear_assessment;
mod motion;
mod multi_mode;
mod properties;
mod record_files;
mod sections;
mod steel;
mod storey_rules;
mod tbdy2018_rules;
mod variants;
