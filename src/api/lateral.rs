//! The reduced earthquake forces of a design.

use crate::analysis::Direction;
use crate::codes::design::LateralResult;
use crate::codes::{Code, Method, Purpose, Structure, Subject};
use crate::message::Result;
use crate::model::Model;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The code and the direction of an analysis with reduced forces.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct LateralOptions {
    /// The code; by default the model's, or else TBDY 2018.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub code: Option<Code>,
    /// The direction of loading.
    pub direction: LoadDirection,
}

/// The same for a modal combination.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct CombinationOptions {
    /// The code; by default the model's, or else TBDY 2018.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub code: Option<Code>,
    /// The direction of loading.
    pub direction: LoadDirection,
    /// How many of the longest modes to take; by default as many as the code asks for.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 1, max = 180))]
    pub modes: Option<usize>,
}

/// A direction, whose plus sign may be left out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs, reason = "the names say it all")]
pub enum LoadDirection {
    #[default]
    X,
    Y,
    #[serde(rename = "+x")]
    PlusX,
    #[serde(rename = "-x")]
    MinusX,
    #[serde(rename = "+y")]
    PlusY,
    #[serde(rename = "-y")]
    MinusY,
}

impl From<LoadDirection> for Direction {
    fn from(direction: LoadDirection) -> Self {
        Self::ALL[[0, 2, 0, 1, 2, 3][direction as usize]]
    }
}

fn analyse(model: &Model, method: Method, options: &CombinationOptions) -> Result<LateralResult> {
    let structure = Structure::elastic(model, model.code(options.code), Purpose::Design)?;
    Subject::study(model, &structure, |subject| subject.lateral(method, options.direction.into(), options.modes))
}

/// Equivalent lateral forces, reduced by the model's `design`.
pub fn lateral(model: &Model, &LateralOptions { code, direction }: &LateralOptions) -> Result<LateralResult> {
    analyse(model, Method::LinearStatic, &CombinationOptions { code, direction, modes: None })
}

/// Modal combination under the spectrum that the model's `design` reduces.
pub fn modal_combination(model: &Model, options: &CombinationOptions) -> Result<LateralResult> {
    super::check_options(options)?;
    analyse(model, Method::LinearModal, options)
}
