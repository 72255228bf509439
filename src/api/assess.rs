//! Performance assessment.

use crate::codes::tbdy2018::pushover::{self, Assessment};
use crate::codes::{Code, Method};
use crate::message::Result;
use crate::model::{Hazard, Model};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How to assess a building.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct AssessOptions {
    /// The code.
    pub code: Code,
    /// The method.
    pub method: Method,
    /// Earthquakes to assess besides those that the code asks about.
    pub hazards: Vec<Hazard>,
}

/// A building's performance level, with everything that it follows from.
pub fn assess(model: &Model, options: &AssessOptions) -> Result<Assessment> {
    assess_with_progress(model, options, &mut |_| {})
}

/// The same, telling `progress` the share of the work that is done.
pub fn assess_with_progress(
    model: &Model,
    options: &AssessOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<Assessment> {
    match (options.code, options.method) {
        (Code::Tbdy2018, Method::Pushover) => pushover::assess(model, &options.hazards, progress),
    }
}
