//! Variants of one building side by side, and sweeps of one of its numbers.

use super::{AssessOptions, assess, assess_with_progress};
use crate::analysis::{Curve, Direction};
use crate::codes::assessment::{Assessment, Case, HazardResult, Level, MemberResult, Verdict, Zone};
use crate::message::{Language, Note, Result, input};
use crate::model::{ClosedOverhang, Edit, Hazard, MemberKind, Model, Side, Usual, Variant};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The most assessments that look for members to jacket.
const JACKET_ROUNDS: usize = 5;

/// One of a model's variants.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct VariantOptions {
    /// Its name.
    pub name: String,
}

/// Which usual variant to make.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct UsualOptions {
    /// The kind.
    pub kind: Usual,
    /// The language of its name.
    #[serde(default)]
    pub language: Language,
}

/// Which variants to set beside the base model.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct VariantsOptions {
    /// Their names; without any, all of them.
    #[schemars(length(max = 200))]
    pub names: Vec<String>,
    /// How to assess them.
    pub assess: AssessOptions,
}

/// One number of a model, and the values to give it.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SweepOptions {
    /// `concrete_strength`, `hoop_spacing`, `added_storeys`, `soft_storey`, `overhang`, or a path such as `sections.S1.h`.
    pub parameter: String,
    /// The values.
    #[schemars(length(min = 1, max = 200))]
    pub values: Vec<f64>,
    /// How to assess the building.
    #[serde(default)]
    pub assess: AssessOptions,
}

/// Assessments of several models that differ from one.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct VariantComparison {
    /// What a sweep varies.
    pub parameter: Option<String>,
    /// The base model and then the variants; or one for each value of a sweep.
    pub runs: Vec<VariantRun>,
}

/// One model in such a comparison.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct VariantRun {
    /// The variant's name; null for the base model and in a sweep.
    pub name: Option<String>,
    /// The value that a sweep gave it.
    pub value: Option<f64>,
    /// Why it has no result.
    pub error: Option<Note>,
    /// G + nQ of the floors, kN.
    pub weight: f64,
    /// One for each earthquake, from the rarest.
    pub hazards: Vec<VariantHazard>,
    /// What the reader must know before trusting it.
    pub notes: Vec<Note>,
}

/// That model under one earthquake.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct VariantHazard {
    /// The earthquake.
    pub hazard: Hazard,
    /// The level that the code asks for.
    pub target: Option<Level>,
    /// As the building stands.
    #[serde(flatten)]
    pub verdict: Verdict,
    /// The level with the brittle members strengthened.
    pub level_if_strengthened: Option<Level>,
    /// Along X and along Y, each in the sense that is worse.
    pub cases: Vec<VariantCase>,
}

/// The same in one direction.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct VariantCase {
    /// The direction.
    pub direction: Direction,
    /// The period that the demand follows from; null in a time history, s.
    pub period: Option<f64>,
    /// The largest drift ratio of any storey.
    pub drift: f64,
    /// How many hinges are in the significant, advanced and collapse zones.
    pub hinges: [usize; 3],
    /// The largest base shear of a push, kN.
    pub strength: Option<f64>,
    /// The demand at the roof, m.
    pub demand: f64,
    /// The roof displacement at which the target is lost; null if that is not within a push, m.
    pub capacity: Option<f64>,
    /// The pushover curve.
    pub curve: Curve,
}

impl VariantCase {
    fn new(case: &Case, target: Option<Level>) -> Self {
        let periods =
            case.demand.map(|demand| demand.system.period).or(case.linear.as_ref().map(|linear| linear.period));
        Self {
            direction: case.direction,
            period: periods,
            drift: case.storeys.iter().map(|storey| storey.drift).fold(0.0, f64::max),
            hinges: [Zone::Significant, Zone::Advanced, Zone::Collapse].map(|zone| {
                case.members.iter().flat_map(|member| &member.hinges).filter(|hinge| hinge.check.zone == zone).count()
            }),
            strength: case.demand.map(|_| case.curve.peak()),
            demand: case.target_roof,
            capacity: case.as_is.limits.iter().find(|limit| Some(limit.level) == target).map(|limit| limit.roof),
            curve: case.curve.clone(),
        }
    }

    /// Demand over capacity; endless if the target is lost under gravity alone.
    pub fn usage(&self) -> Option<f64> {
        self.capacity.map(|capacity| self.demand / capacity)
    }
}

fn compared(HazardResult { hazard, target, verdict, if_strengthened, cases, .. }: HazardResult) -> VariantHazard {
    let worse = cases.chunk_by(|a, b| a.direction.axis() == b.direction.axis()).filter_map(|senses| {
        let senses = senses.iter().map(|case| VariantCase::new(case, target));
        senses.reduce(
            |first, second| if second.usage() > first.usage().map(|usage| 1.001 * usage) { second } else { first },
        )
    });
    VariantHazard { hazard, target, verdict, level_if_strengthened: if_strengthened.level, cases: worse.collect() }
}

/// Assesses each model in turn. One that fails does not stop the others.
fn run_all(
    runs: Vec<VariantRun>,
    make: &dyn Fn(&VariantRun) -> Result<Model>,
    options: &AssessOptions,
    progress: &mut dyn FnMut(f64),
) -> Vec<VariantRun> {
    let count = runs.len() as f64;
    let done = runs.into_iter().zip(0..).map(|(run, index)| {
        match make(&run).and_then(|model| {
            assess_with_progress(&model, options, &mut |share| progress((f64::from(index) + share) / count))
        }) {
            Ok(Assessment { weight, hazards, notes, .. }) => {
                VariantRun { weight, notes, hazards: hazards.into_iter().map(compared).collect(), ..run }
            }
            Err(error) => VariantRun { error: Some(Note::clone(&error)), ..run },
        }
    });
    done.collect()
}

/// The model that one of a model's variants stands for.
pub fn variant(model: &Model, options: &VariantOptions) -> Result<Model> {
    model.variant(&options.name)
}

/// A variant that is often asked for, ready to be added to the model's `variants`.
pub fn usual_variant(model: &Model, &UsualOptions { kind, language }: &UsualOptions) -> Result<Variant> {
    let mut failing = Vec::new();
    // Jackets move the damage on to other members, which then need them too.
    for _ in (0..JACKET_ROUNDS).filter(|_| kind == Usual::Jackets) {
        let (assessment, count) = (
            assess(&model.changed_by(&model.usual(kind, failing.clone())?)?, &AssessOptions::default())?,
            failing.len(),
        );
        let missed = assessment.hazards.iter().filter(|hazard| hazard.verdict.met != Some(true));
        for member in missed.flat_map(|hazard| &hazard.cases).flat_map(|case| &case.members) {
            failing.extend((needs_jacket(member) && !failing.contains(&member.member)).then(|| member.member.clone()));
        }
        match failing.len() {
            0 => return Err(input::nothing_to_jacket().into()),
            now if now == count => break,
            _ => {}
        }
    }
    let changes = model.usual(kind, failing)?;
    let stem = changes.label().text(language);
    let names = (1..).map(|count| if count == 1 { stem.clone() } else { format!("{stem} ({count})") });
    let name = names.into_iter().find(|name| model.variants.iter().all(|variant| variant.name != *name));
    Ok(Variant { name: name.unwrap_or_default(), ..changes })
}

/// A column that is brittle, past its second limit or yielding at both ends; or a brittle beam.
fn needs_jacket(member: &MemberResult) -> bool {
    let is_damaged =
        member.zone >= Zone::Advanced || member.hinges.iter().all(|hinge| hinge.check.zone > Zone::Limited);
    match member.kind {
        MemberKind::Column => member.brittle || member.has_brittle_joint() || is_damaged,
        MemberKind::Beam => member.brittle,
        MemberKind::Wall | MemberKind::Brace => false,
    }
}

/// Assesses a model and its variants.
pub fn compare_variants(model: &Model, options: &VariantsOptions) -> Result<VariantComparison> {
    compare_variants_with_progress(model, options, &mut |_| {})
}

/// The same, telling `progress` the share of the work that is done.
pub fn compare_variants_with_progress(
    model: &Model,
    options: &VariantsOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<VariantComparison> {
    let names = if options.names.is_empty() {
        model.variants.iter().map(|variant| variant.name.clone()).collect()
    } else {
        options.names.clone()
    };
    let runs =
        [None].into_iter().chain(names.into_iter().map(Some)).map(|name| VariantRun { name, ..Default::default() });
    let make = |run: &VariantRun| run.name.as_ref().map_or_else(|| Ok(model.clone()), |name| model.variant(name));
    Ok(VariantComparison { parameter: None, runs: run_all(runs.collect(), &make, &options.assess, progress) })
}

/// Assesses a model for each value of one of its numbers.
pub fn sweep(model: &Model, options: &SweepOptions) -> Result<VariantComparison> {
    sweep_with_progress(model, options, &mut |_| {})
}

/// The same, telling `progress` the share of the work that is done.
pub fn sweep_with_progress(
    model: &Model,
    options: &SweepOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<VariantComparison> {
    super::check_options(&SweepOptions {
        assess: AssessOptions::default(),
        parameter: String::new(),
        values: options.values.clone(),
    })?;
    let make = |run: &VariantRun| {
        let (value, mut changes) = (run.value.unwrap_or_default(), Variant::default());
        match options.parameter.as_str() {
            "concrete_strength" => changes.concrete_strength = Some(value),
            "hoop_spacing" => changes.hoop_spacing = Some(value),
            "soft_storey" => changes.soft_storey = Some(value),
            "added_storeys" if value.fract() == 0.0 && (0.0..=20.0).contains(&value) => {
                changes.added_storeys = Some(value as usize)
            }
            "added_storeys" => {
                return Err(input::wrong_type(input::a_whole_number(), &value.to_string()).at("options.values").into());
            }
            "overhang" => {
                changes.overhang = (value != 0.0).then_some(ClosedOverhang { side: Side::PlusX, length: value })
            }
            path => changes.edits.push(Edit { path: path.into(), value: value.into() }),
        }
        super::check_options(&changes)?;
        model.changed_by(&changes)
    };
    let runs = options.values.iter().map(|&value| VariantRun { value: Some(value), ..Default::default() });
    Ok(VariantComparison {
        parameter: Some(options.parameter.clone()),
        runs: run_all(runs.collect(), &make, &options.assess, progress),
    })
}
