//! Performance assessment.

use crate::codes::assessment::{Assessment, Request};
use crate::codes::{Code, Method, Structure, Subject};
use crate::message::Result;
use crate::model::{Hazard, Model};
use crate::motion::Recording;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How to assess a building.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct AssessOptions {
    /// The code; by default the model's, or else TBDY 2018.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub code: Option<Code>,
    /// The method; by default the model's, or else pushover.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub method: Option<Method>,
    /// Earthquakes to assess besides those that the code asks about.
    pub hazards: Vec<Hazard>,
    /// Records for where TBDY 2018 rejects the spectral demand. Away from faults, artificial ones stand in for them.
    #[schemars(length(max = 200))]
    pub records: Vec<Recording>,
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
    let method = options.method.unwrap_or(model.assessment.unwrap_or_default().method);
    Recording::check_all(&options.records, "options.records")?;
    let structure = Structure::new(model, model.code(options.code))?;
    Subject::study(model, &structure, |subject| {
        subject.assess(Request { method, further: &options.hazards, records: &options.records }, progress)
    })
}
