//! Variants: named sets of changes to the model that they are kept in.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// A named set of changes. They are made in the order of these keys.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Variant {
    /// Its name.
    pub name: String,
    /// The strength of all existing concrete, MPa.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 2, max = 90))]
    pub concrete_strength: Option<f64>,
    /// The spacing of the hoops of all existing columns and beams, mm.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 36, max = 1000))]
    pub hoop_spacing: Option<f64>,
    /// How many copies of the storey under the top one are added.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0, max = 20))]
    pub added_storeys: Option<usize>,
    /// The height of the ground storey, which also loses its infills, m.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.5, max = 50))]
    pub soft_storey: Option<f64>,
    /// A closed overhang on every floor.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub overhang: Option<ClosedOverhang>,
    /// Members to strengthen.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub jackets: Option<Jackets>,
    /// Any other changes.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub edits: Vec<Edit>,
}

/// Moves one façade, with its beams and walls, out onto cantilevers.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ClosedOverhang {
    /// The façade.
    pub side: Side,
    /// How far it moves, m.
    #[schemars(range(min = 0.5, max = 4))]
    pub length: f64,
}

/// A side of the plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[allow(missing_docs, reason = "the names say it all")]
pub enum Side {
    #[serde(rename = "+x")]
    PlusX,
    #[serde(rename = "-x")]
    MinusX,
    #[serde(rename = "+y")]
    PlusY,
    #[serde(rename = "-y")]
    MinusY,
}

/// Rectangular columns get an RC jacket from the base up, and circular columns and beams a wrap of FRP.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Jackets {
    /// Their names, as in `A1/2` and `A1-B1/2`.
    pub members: Vec<String>,
    /// Of the RC jackets; 100 if left out, mm.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 100, max = 400))]
    pub thickness: Option<f64>,
}

/// One change to a model.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Edit {
    /// The place, as errors name it: `sections.S1.b`, `storeys[0].height`. `walls[]` adds to a list.
    pub path: String,
    /// What to put there; null removes it.
    pub value: Value,
}
