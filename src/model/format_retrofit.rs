//! What a model file says of defects, of strengthening, and of infill walls.

use super::{ColumnBars, HoopSpec};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How an RC section falls short of its drawings.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Defects {
    /// Lap or anchorage length, over the length needed: at a column's or wall's foot, or of a beam's bottom bars.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.05, max = 1))]
    pub lap: Option<f64>,
    /// The same at a column's or wall's head, or of a beam's top bars.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.05, max = 1))]
    pub top_lap: Option<f64>,
    /// The share of the bars' area that corrosion has taken.
    #[serde(default, skip_serializing_if = "super::is_default")]
    #[schemars(range(min = 0, max = 0.9))]
    pub bar_loss: f64,
    /// The same of the hoops, and of a wall's horizontal bars.
    #[serde(default, skip_serializing_if = "super::is_default")]
    #[schemars(range(min = 0, max = 0.95))]
    pub hoop_loss: f64,
    /// The steel that was found, over that on the drawings.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.1, max = 1))]
    pub realisation: Option<f64>,
}

/// How a column or beam is strengthened.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "type", rename_all = "kebab-case")]
pub enum Retrofit {
    /// Reinforced concrete round a rectangular column.
    RcJacket(JacketSpec),
    /// Angles and straps round a column, or stirrups added outside a beam.
    SteelJacket(StrapSpec),
    /// A full wrap of fibre-reinforced polymer.
    Frp(FibreSpec),
}

/// Reinforced concrete round a rectangular column.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
pub struct JacketSpec {
    /// On each face, mm.
    #[schemars(range(min = 100, max = 1000))]
    pub thickness: f64,
    /// The name of the new concrete, whose `fc` is its characteristic strength.
    pub concrete: String,
    /// The name of the new steel.
    pub rebar: String,
    /// Clear cover to the new hoops, mm.
    #[schemars(range(min = 6, max = 90))]
    pub cover: f64,
    /// The new bars.
    pub bars: ColumnBars,
    /// The new hoops.
    pub hoops: HoopSpec,
    /// Whether the bars pass through the floors. If not, the jacket only adds shear strength.
    pub continuous: bool,
}

/// Steel straps round a member.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
pub struct StrapSpec {
    /// Thickness of a strap, mm.
    #[schemars(range(min = 1, max = 50))]
    pub thickness: f64,
    /// Width of a strap, mm.
    #[schemars(range(min = 5, max = 1000))]
    pub width: f64,
    /// From centre to centre, mm.
    #[schemars(range(min = 20, max = 1000))]
    pub spacing: f64,
    /// Yield strength of the straps, MPa.
    #[schemars(range(min = 100, max = 800))]
    pub fy: f64,
    /// Whether a column's jacket is 1.5 times as long as its laps, which cures them.
    #[serde(default, skip_serializing_if = "super::is_default")]
    pub covers_lap: bool,
}

/// A full wrap of fibre-reinforced polymer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
pub struct FibreSpec {
    /// How many layers.
    #[schemars(range(min = 1, max = 20))]
    pub plies: usize,
    /// Effective thickness of one layer, mm.
    #[schemars(range(min = 0.05, max = 5))]
    pub thickness: f64,
    /// Young's modulus, MPa.
    #[serde(rename = "E")]
    #[schemars(range(min = 10000, max = 700_000))]
    pub modulus: f64,
    /// ε_fu.
    #[schemars(range(min = 0.002, max = 0.06))]
    pub rupture_strain: f64,
    /// How far the corners are rounded; 30 if left out, mm.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 30, max = 500))]
    pub corner_radius: Option<f64>,
    /// Left out for a continuous sheet, which also confines a column.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub strips: Option<StripSpec>,
}

/// Strips of a wrap.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct StripSpec {
    /// Width, mm.
    #[schemars(range(min = 20, max = 2000))]
    pub width: f64,
    /// From centre to centre, mm.
    #[schemars(range(min = 20, max = 2000))]
    pub spacing: f64,
}

/// A masonry wall inside the frame. What is left out is its masonry's.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
pub struct InfillSpec {
    /// What it is built of.
    pub masonry: Masonry,
    /// Without plaster, mm.
    #[schemars(range(min = 50, max = 600))]
    pub thickness: f64,
    /// Young's modulus, MPa.
    #[serde(rename = "E", default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 200, max = 30000))]
    pub modulus: Option<f64>,
    /// Compressive strength, MPa.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.2, max = 40))]
    pub strength: Option<f64>,
    /// Shear strength, MPa.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.02, max = 3))]
    pub shear_strength: Option<f64>,
    /// With plaster; 0 if the beams' loads hold it already, kN/m².
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0, max = 20))]
    pub weight: Option<f64>,
    /// How it is strengthened.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub strengthening: Option<InfillStrengthening>,
}

/// What an infill wall is built of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[allow(missing_docs, reason = "the names say it all")]
pub enum Masonry {
    HollowBrick,
    SolidBrick,
    AeratedConcrete,
}

/// How an infill wall is strengthened.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "type", rename_all = "lowercase", deny_unknown_fields)]
pub enum InfillStrengthening {
    /// Plaster with a steel mesh, on one face.
    Mesh {
        /// Thickness of the plaster, mm.
        #[schemars(range(min = 30, max = 150))]
        plaster: f64,
        /// Diameter and spacing in mm, as in `ø6/150`.
        mesh: String,
        /// Characteristic yield strength of the mesh, MPa.
        #[schemars(range(min = 200, max = 700))]
        fy: f64,
    },
    /// Strips of fibre-reinforced polymer along both diagonals.
    Frp {
        /// Width of a strip, mm.
        #[schemars(range(min = 50, max = 2000))]
        width: f64,
        /// Thickness of all the layers on both faces, mm.
        #[schemars(range(min = 0.05, max = 10))]
        thickness: f64,
        /// Young's modulus, MPa.
        #[serde(rename = "E")]
        #[schemars(range(min = 10000, max = 700_000))]
        modulus: f64,
    },
}
