//! Records for a building: artificial ones, scaling, and the demand and fragility that they give.

use crate::analysis::{Direction, dominant_mode};
use crate::codes::assessment::{LevelLimit, Request};
use crate::codes::records::{Fragility, IncrementalCurve, RecordDemand, ScaledSet, artificial_set, incremental};
use crate::codes::{Code, Condition, Method, Purpose, Spectrum, Structure, Subject};
use crate::message::{Note, Result, input, motion as say};
use crate::model::{Hazard, Model};
use crate::motion::Recording;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Which artificial records to make.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ArtificialOptions {
    /// The code; by default the model's.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub code: Option<Code>,
    /// The earthquake; by default that of 10 % in 50 years.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub hazard: Option<Hazard>,
    /// How many recordings, each with two components; 11 if left out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 1, max = 100))]
    pub count: Option<usize>,
    /// The same seed always gives the same records; 1 if left out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub seed: Option<u32>,
}

/// A set of recordings to scale.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ScaleOptions {
    /// The recordings.
    #[schemars(length(min = 1, max = 200))]
    pub records: Vec<Recording>,
    /// The code; by default the model's.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub code: Option<Code>,
    /// The earthquake; by default that of 10 % in 50 years.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub hazard: Option<Hazard>,
    /// The building's period; by default those of its dominant modes, s.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.02, max = 20))]
    pub period: Option<f64>,
    /// Whether both horizontal components will act together.
    #[serde(default, skip_serializing_if = "crate::model::is_default")]
    pub pairs: bool,
    /// One for each recording, to check and not to find.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[schemars(inner(range(min = 0.001, max = 1e6)))]
    pub factors: Vec<f64>,
}

/// The records that a building is run under.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DemandOptions {
    /// The recordings; without any, artificial ones.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[schemars(length(max = 200))]
    pub records: Vec<Recording>,
    /// The code; by default the model's.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub code: Option<Code>,
    /// The earthquake; by default that of 10 % in 50 years.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub hazard: Option<Hazard>,
    /// Whether the levels' limits are those with the brittle members strengthened.
    #[serde(default, skip_serializing_if = "crate::model::is_default")]
    pub strengthened: bool,
}

/// A building's equivalent systems under a set of records. It is no verdict.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct RecordStudy {
    /// The records as they were scaled.
    pub scaled: ScaledSet,
    /// One for each direction that has an equivalent system.
    pub cases: Vec<StudyCase>,
    /// What the reader must know before trusting it.
    pub notes: Vec<Note>,
}

/// One direction of that.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct StudyCase {
    /// The direction.
    pub direction: Direction,
    /// Each record's demand, their mean, and the code's.
    #[serde(flatten)]
    pub demand: RecordDemand,
    /// The roof displacements at which the levels are lost.
    pub limits: Vec<LevelLimit>,
    /// Each record's peaks as it grows.
    pub incremental: Vec<IncrementalCurve>,
    /// For each level that is lost; none with fewer than three records.
    pub fragility: Vec<Fragility>,
}

/// The code, the earthquake and its spectrum that options name.
pub(super) fn earthquake(
    model: &Model,
    code: Option<Code>,
    hazard: Option<Hazard>,
) -> Result<(Code, Hazard, Spectrum)> {
    let code = model.code(code);
    let hazard = hazard.unwrap_or(code.facts().hazards[1]);
    code.check_hazard(hazard, "options.hazard")?;
    Ok((code, hazard, code.rules().spectrum(model.site()?, hazard)?))
}

/// Artificial records that follow the spectrum of the model's site.
pub fn artificial_records(model: &Model, options: &ArtificialOptions) -> Result<Vec<Recording>> {
    super::check_options(options)?;
    let (.., spectrum) = earthquake(model, options.code, options.hazard)?;
    Ok(artificial_set(&spectrum, options.count.unwrap_or(11), 2, options.seed.unwrap_or(1)))
}

/// Scales a set of recordings by a code's rules, and says which of them it misses.
pub fn scale_records(model: &Model, options: &ScaleOptions) -> Result<ScaledSet> {
    let (ScaleOptions { records, factors, .. }, (code, hazard, spectrum)) =
        (options, earthquake(model, options.code, options.hazard)?);
    Recording::check_all(records, "options.records")?;
    if records.is_empty() || (!factors.is_empty() && factors.len() != records.len()) {
        return Err(input::lengths_differ("records", records.len(), "factors", factors.len())
            .at("options.factors")
            .into());
    }
    let dominant = match options.period {
        Some(period) => [period; 2],
        None => {
            let structure = Structure::elastic(model, code, Purpose::Assessment)?;
            let (modes, _) = structure.elastic_modes(&structure.frame(1.0)?)?;
            let periods = structure.building.axes().map(|axis| dominant_mode(&modes, axis).period);
            [periods.clone().fold(f64::MAX, f64::min), periods.fold(0.0, f64::max)]
        }
    };
    Ok(ScaledSet::new(
        records,
        (code, hazard, &spectrum),
        dominant,
        options.pairs,
        (!factors.is_empty()).then_some(factors),
    ))
}

/// Each record's roof demand beside the code's and the levels' limits, and the fragility curves of those levels.
pub fn record_demand(model: &Model, options: &DemandOptions) -> Result<RecordStudy> {
    record_demand_with_progress(model, options, &mut |_| {})
}

/// The same, telling `progress` the share of the work that is done.
pub fn record_demand_with_progress(
    model: &Model,
    options: &DemandOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<RecordStudy> {
    Recording::check_all(&options.records, "options.records")?;
    let (code, hazard, spectrum) = earthquake(model, options.code, options.hazard)?;
    let made = if options.records.is_empty() { artificial_set(&spectrum, 11, 1, 1) } else { Vec::new() };
    let records = if made.is_empty() { &options.records } else { &made };
    Subject::study(model, &Structure::new(model, code)?, |subject| {
        let request = Request { method: Method::Pushover, further: &[hazard], records: &options.records, runs: &[] };
        let assessment = subject.assess(request, &mut |share| progress(0.3 * share))?;
        let result = assessment.hazards.iter().find(|result| result.hazard == hazard).unwrap_or(&assessment.hazards[0]);
        let scaled = subject.scale(records, hazard, &spectrum, &result.cases);
        let mut notes = Condition::unmet(&[&assessment.conditions[..], &scaled.conditions].concat());
        notes.extend(scaled.artificial.then(say::artificial_scatter).into_iter().chain([say::fragility_limits()]));
        let mut cases = Vec::new();
        for (case, demand) in result.cases.iter().zip(subject.record_demands(
            result.dead_load_factor,
            &result.cases,
            (records, &scaled),
        )?) {
            progress(0.3 + 0.7 * cases.len() as f64 / result.cases.len() as f64);
            let Some(demand) = demand else {
                notes.push(say::no_equivalent_system(case.direction.label()));
                continue;
            };
            notes.extend(
                (demand.unstable() > 0)
                    .then(|| say::falls_over(case.direction.label(), demand.unstable(), demand.peaks.len())),
            );
            let limits = if options.strengthened { &case.if_strengthened } else { &case.as_is }.limits.clone();
            cases.push(study_case(model, code, case.direction, demand, limits, records));
        }
        Ok(RecordStudy { scaled, cases, notes })
    })
}

fn study_case(
    model: &Model,
    code: Code,
    direction: Direction,
    demand: RecordDemand,
    limits: Vec<LevelLimit>,
    records: &[Recording],
) -> StudyCase {
    let runs = records.iter().flat_map(Recording::horizontal).map(|record| incremental(&demand, record, &limits));
    let (incremental, capacities): (Vec<_>, Vec<_>) = runs.unzip();
    let spectra = code.facts().hazards.iter().filter_map(|&hazard| earthquake(model, Some(code), Some(hazard)).ok());
    let hazards: Vec<_> =
        spectra.map(|(_, hazard, spectrum)| (hazard, spectrum.acceleration(demand.system.period))).collect();
    let fragility = limits.iter().enumerate().filter(|_| capacities.len() >= 3).map(|(index, limit)| {
        Fragility::new(limit.level, &capacities.iter().map(|own| own[index]).collect::<Vec<_>>(), &hazards)
    });
    StudyCase { direction, fragility: fragility.collect(), demand, limits, incremental }
}
