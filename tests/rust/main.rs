//! The tests of the Rust core and the command. They are one program, which builds much faster than many.

mod assessment;
mod bad_input;
mod closed_forms;
mod command;
mod common;
mod dbybhy2007;
mod failures;
mod files;
mod geometry;
mod lateral;
mod linear_assessment;
mod motion;
mod properties;
mod record_files;
mod sections;
mod storey_rules;
mod tbdy2018_rules;
mod variants;
