//! Performance assessment.

use crate::codes::assessment::{Assessment, Request};
use crate::codes::history::HistoryRun;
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
    /// The method; by default the model's, or else single-mode pushover, or multi-mode where only that is permitted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub method: Option<Method>,
    /// Earthquakes to assess besides those that the code asks about.
    pub hazards: Vec<Hazard>,
    /// Records for a time history, and for where TBDY 2018 rejects the spectral demand. Away from faults, artificial ones stand in for them.
    #[schemars(length(max = 200))]
    pub records: Vec<Recording>,
    /// Results of `historyRuns`, so that a time history need not make them again.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub runs: Vec<HistoryRun>,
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
    Recording::check_all(&options.records, "options.records")?;
    let structure = Structure::new(model, model.code(options.code))?;
    Subject::study(model, &structure, |subject| {
        let named = options.method.or(model.assessment.unwrap_or_default().method);
        subject.assess(options.request(named.map_or_else(|| subject.usual_method(), Ok)?), progress)
    })
}

impl AssessOptions {
    fn request(&self, method: Method) -> Request<'_> {
        Request { method, further: &self.hazards, records: &self.records, runs: &self.runs }
    }
}

/// A part of the runs of an assessment by time history.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RunsOptions {
    /// That assessment.
    #[serde(default)]
    pub assess: AssessOptions,
    /// Which part, from 0.
    #[schemars(range(min = 0, max = 999))]
    pub part: usize,
    /// Into how many parts the runs are shared.
    #[schemars(range(min = 1, max = 1000))]
    pub parts: usize,
}

/// Makes some of the runs of an assessment by time history, so that several threads can share them.
pub fn history_runs(model: &Model, options: &RunsOptions, progress: &mut dyn FnMut(f64)) -> Result<Vec<HistoryRun>> {
    Recording::check_all(&options.assess.records, "options.assess.records")?;
    Subject::study(model, &Structure::new(model, model.code(options.assess.code))?, |subject| {
        subject.history_runs(
            options.assess.request(Method::TimeHistory),
            [options.part, options.parts.max(1)],
            progress,
        )
    })
}
