//! One building by several codes and methods.

use super::CodeOptions;
use crate::analysis::Direction;
use crate::codes::assessment::{Assessment, Case, HazardResult, Level, Request, StoreyResult, Verdict};
use crate::codes::{Code, Condition, Method, Structure, Subject};
use crate::message::{Note, Result, assessment as say};
use crate::model::{Building, Hazard, Model, Procedure};
use crate::motion::Recording;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// What to compare.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct CompareOptions {
    /// The codes and methods; without any, all but time history.
    #[schemars(length(max = 50))]
    pub procedures: Vec<Procedure>,
    /// As in an assessment.
    #[schemars(length(max = 200))]
    pub records: Vec<Recording>,
}

/// A building's assessments side by side.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Comparison {
    /// Height of each floor above the base, starting with the base, m.
    pub levels: Vec<f64>,
    /// By code, and then from the simplest method.
    pub runs: Vec<ComparedRun>,
    /// For each of the codes that could be applied.
    pub simplest: Vec<Proposal>,
}

/// One assessment in a comparison.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ComparedRun {
    /// The code.
    pub code: Code,
    /// The method.
    pub method: Method,
    /// Why it has no result, such as a site that lacks what this code needs.
    pub error: Option<Note>,
    /// One for each earthquake that the code asks about.
    pub hazards: Vec<ComparedHazard>,
    /// What the reader must know before trusting it.
    pub notes: Vec<Note>,
}

/// One earthquake of such an assessment.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ComparedHazard {
    /// The earthquake.
    pub hazard: Hazard,
    /// The level that the code asks for.
    pub target: Option<Level>,
    /// As the building stands.
    #[serde(flatten)]
    pub verdict: Verdict,
    /// The level with the brittle members strengthened.
    pub level_if_strengthened: Option<Level>,
    /// The larger roof demand of the two senses, along x and y; 0 where a plane frame is held, m.
    pub target_roof: [f64; 2],
    /// The base shear that goes with each; null if a push ended sooner, kN.
    pub target_shear: [Option<f64>; 2],
    /// From the ground up, each in the direction that damages it most.
    pub storeys: Vec<ComparedStorey>,
}

/// A storey in the direction that damages it most.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ComparedStorey {
    /// That direction.
    pub direction: Direction,
    /// Its damage there.
    #[serde(flatten)]
    pub result: StoreyResult,
}

/// The simplest method that a code permits for a building.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Proposal {
    /// The code.
    pub code: Code,
    /// Null if it permits none.
    pub method: Option<Method>,
    /// The same in a sentence.
    pub note: Note,
    /// The conditions that rule out the simpler ones.
    pub reasons: Vec<Note>,
}

fn compared(hazard: HazardResult) -> ComparedHazard {
    let larger = |axis: usize| {
        hazard
            .cases
            .iter()
            .filter(|case| case.direction.axis() == axis)
            .max_by(|a, b| a.target_roof.total_cmp(&b.target_roof))
    };
    let severity = |row: &StoreyResult| {
        let damage: usize = (1..4).map(|zone| zone * (row.beams[zone] + row.verticals[zone])).sum();
        (row.level, row.level_if_strengthened, damage, (1e7 * row.drift).round() as u64)
    };
    let storeys = (0..hazard.cases[0].storeys.len()).filter_map(|index| {
        let case: &Case = hazard.cases.iter().rev().max_by_key(|case| severity(&case.storeys[index]))?;
        Some(ComparedStorey { direction: case.direction, result: case.storeys[index].clone() })
    });
    ComparedHazard {
        hazard: hazard.hazard,
        target: hazard.target,
        level_if_strengthened: hazard.if_strengthened.level,
        target_roof: [0, 1].map(|axis| larger(axis).map_or(0.0, |case| case.target_roof)),
        target_shear: [0, 1].map(|axis| larger(axis)?.target_shear),
        storeys: storeys.collect(),
        verdict: hazard.verdict,
    }
}

/// A linear method must be run to know whether it is permitted, since its results are among its conditions.
fn propose(subject: &Subject) -> Result<Proposal> {
    let (code, mut reasons) = (subject.structure.code, Vec::new());
    for &method in code.facts().methods {
        let mut unmet = Condition::unmet(&subject.conditions(method)?);
        if unmet.is_empty() && method.is_linear() {
            unmet =
                Condition::unmet(&subject.assess(Request { method, ..Request::default() }, &mut |_| {})?.conditions);
        }
        if unmet.is_empty() {
            let note = say::simplest_permitted(code.facts().name, Note::of_word("method", method));
            return Ok(Proposal { code, method: Some(method), note, reasons });
        }
        unmet.retain(|note| !reasons.contains(note));
        reasons.extend(unmet);
    }
    Ok(Proposal { code, method: None, note: say::none_permitted(code.facts().name), reasons })
}

/// The simplest method whose limits of use the building meets.
pub fn simplest_method(model: &Model, options: &CodeOptions) -> Result<Proposal> {
    Subject::study(model, &Structure::new(model, model.code(options.code))?, propose)
}

/// Assesses a building by several codes and methods. One that fails does not stop the others.
pub fn compare(model: &Model, options: &CompareOptions) -> Result<Comparison> {
    compare_with_progress(model, options, &mut |_| {})
}

/// The same, telling `progress` the share of the work that is done.
pub fn compare_with_progress(
    model: &Model,
    options: &CompareOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<Comparison> {
    Recording::check_all(&options.records, "options.records")?;
    let mut comparison = Comparison { levels: Building::new(model)?.levels, runs: Vec::new(), simplest: Vec::new() };
    let methods = Code::ALL.map(|code| {
        let named = |method| options.procedures.contains(&Procedure { code, method });
        let is_usual = |method| method != Method::TimeHistory && code.facts().methods.contains(&method);
        let asked = |&method: &Method| {
            named(Some(method)) || (is_usual(method) && (options.procedures.is_empty() || named(None)))
        };
        Method::ALL.into_iter().filter(asked).collect::<Vec<_>>()
    });
    let total = methods.iter().map(Vec::len).sum::<usize>() as f64;
    for (code, methods) in Code::ALL.into_iter().zip(methods).filter(|(_, methods)| !methods.is_empty()) {
        let done = comparison.runs.len();
        let all = Structure::new(model, code).and_then(|structure| {
            Subject::study(model, &structure, |subject| {
                comparison.simplest.extend(propose(subject).ok());
                let runs = methods.iter().zip(done..).map(|(&method, done)| {
                    run(
                        code,
                        method,
                        subject.assess(
                            Request { method, records: &options.records, ..Request::default() },
                            &mut |share| progress((done as f64 + share) / total),
                        ),
                    )
                });
                Ok(runs.collect::<Vec<_>>())
            })
        });
        let failed =
            |error: crate::Error| methods.iter().map(|&method| run(code, method, Err(error.clone()))).collect();
        comparison.runs.extend(all.unwrap_or_else(failed));
    }
    Ok(comparison)
}

fn run(code: Code, method: Method, outcome: Result<Assessment>) -> ComparedRun {
    let (error, hazards, notes) = match outcome {
        Ok(Assessment { hazards, notes, .. }) => (None, hazards.into_iter().map(compared).collect(), notes),
        Err(error) => (Some(Note::clone(&error)), Vec::new(), Vec::new()),
    };
    ComparedRun { code, method, error, hazards, notes }
}
