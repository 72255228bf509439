//! Building codes: hazard, hinge rules, demand, damage and verdict.

pub mod tbdy2018;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A building code.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Code {
    /// Türkiye Bina Deprem Yönetmeliği, 2018.
    #[default]
    Tbdy2018,
}

/// A way of finding an earthquake's demand on a building.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Method {
    /// Single-mode pushover with a constant load pattern.
    #[default]
    Pushover,
}
