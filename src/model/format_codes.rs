//! What a model file says about the codes: which one applies, by what method, and how it is read.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A building code.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Code {
    /// Türkiye Bina Deprem Yönetmeliği, 2018.
    #[default]
    Tbdy2018,
    /// Deprem Bölgelerinde Yapılacak Binalar Hakkında Yönetmelik, 2007.
    Dbybhy2007,
    /// The prestandard for the seismic rehabilitation of buildings, 2000.
    Fema356,
}

/// A way of finding an earthquake's demand on a building.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Method {
    /// Linear, with equivalent lateral forces.
    LinearStatic,
    /// Linear, with modal combination.
    LinearModal,
    /// Single-mode pushover with a constant load pattern.
    #[default]
    Pushover,
    /// Single-mode pushover with a pattern that follows the mode.
    VariablePushover,
    /// Multi-mode pushover, by incremental response spectrum analysis (ARSA).
    MultiMode,
    /// Nonlinear time history under a set of records.
    TimeHistory,
}

impl Method {
    /// From the simplest.
    pub const ALL: [Self; 6] = [
        Self::LinearStatic,
        Self::LinearModal,
        Self::Pushover,
        Self::VariablePushover,
        Self::MultiMode,
        Self::TimeHistory,
    ];

    /// Whether the frame stays elastic in it.
    pub fn is_linear(self) -> bool {
        matches!(self, Self::LinearStatic | Self::LinearModal)
    }

    /// Whether it is a pushover by one mode.
    pub fn is_single_mode(self) -> bool {
        matches!(self, Self::Pushover | Self::VariablePushover)
    }
}

/// A code and one of its methods.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct Procedure {
    /// The code.
    pub code: Code,
    /// The method. Without it, an assessment picks one and a comparison takes all.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub method: Option<Method>,
}

/// What the reduced earthquake forces of a design follow from. An assessment does not reduce its forces.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct Design {
    /// The structural system, which gives R and D.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub system: Option<System>,
    /// The behaviour factor, in place of the system's.
    #[serde(rename = "R", skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 1, max = 10))]
    pub behaviour: Option<f64>,
    /// The overstrength factor of TBDY 2018, in place of the system's.
    #[serde(rename = "D", skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 1, max = 5))]
    pub overstrength: Option<f64>,
    /// The period that the base shear is found from.
    pub period: PeriodSource,
    /// How the infill walls meet the frame, which sets the drift limit of TBDY 2018.
    pub infill_joints: InfillJoints,
}

/// A structural system, by its name in Table 4.1 of TBDY 2018.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[allow(missing_docs, reason = "the names are the code's")]
#[rustfmt::skip]
pub enum System {
    A11, A12, A13, A14, A15, A16, A21, A22, A23, A24, A31, A32, A33,
    C11, C12, C13, C14, C15, C16, C21, C22, C31, C32, C33,
}

/// Where a period comes from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum PeriodSource {
    /// Rayleigh's formula.
    #[default]
    Rayleigh,
    /// The mode with the most mass in the direction.
    Modal,
    /// The code's formula in the building's height.
    Empirical,
}

/// How infill walls meet the frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum InfillJoints {
    /// Brittle infills touch the frame.
    #[default]
    Rigid,
    /// They have flexible joints, or stand free of it.
    Flexible,
}

/// Readings of the code where it allows more than one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct Choices {
    /// What a hinge's damage is judged by.
    pub damage_measure: DamageMeasure,
    /// The limit that both ends of a column or wall must pass to count in the both-ends rule.
    pub both_ends_limit: BothEndsLimit,
    /// Whether concrete carries shear where the earthquake causes most of it.
    pub concrete_shear: ConcreteShear,
}

/// What a hinge's damage is judged by.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum DamageMeasure {
    /// Plastic rotation.
    #[default]
    Rotation,
    /// The strains of concrete and steel.
    Strain,
}

/// The limit that both ends of a column or wall must pass to count in the both-ends rule.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub enum BothEndsLimit {
    /// Limited damage: the safer reading.
    #[default]
    SH,
    /// Controlled damage.
    KH,
}

/// Whether concrete carries shear where the earthquake causes most of it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum ConcreteShear {
    /// It always does.
    #[default]
    Kept,
    /// It does not, as in the design of new beams and lightly loaded columns.
    Dropped,
}
