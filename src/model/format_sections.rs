//! The materials and sections of a model file.

use super::{Defects, InfillSpec, Retrofit, SteelGrade, SteelSpec};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A material, with its existing strength.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "type", rename_all = "lowercase", deny_unknown_fields)]
pub enum Material {
    /// Concrete.
    Concrete {
        /// Existing cylinder strength, MPa.
        #[schemars(range(min = 2, max = 90))]
        fc: f64,
        /// The core results that `fc` was found from. An assessment notes it if they give another strength, MPa.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        #[schemars(inner(range(min = 1, max = 120)))]
        cores: Vec<f64>,
    },
    /// Reinforcing steel.
    Rebar {
        /// The grade.
        grade: Grade,
        /// A tested yield strength that replaces the grade's, MPa.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        #[schemars(range(min = 100, max = 800))]
        fy: Option<f64>,
        /// Whether the bars have no ribs. By default only S220 is plain.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        plain: Option<bool>,
    },
    /// Structural steel.
    Steel {
        /// The grade.
        grade: SteelGrade,
        /// An existing or lower-bound yield strength that replaces the grade's, MPa.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        #[schemars(range(min = 100, max = 900))]
        fy: Option<f64>,
        /// F_ye; by default f_y, or under FEMA 356 1.1 times that, MPa.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        #[schemars(range(min = 100, max = 1000))]
        expected: Option<f64>,
        /// Young's modulus; 200 000 if left out, MPa.
        #[serde(rename = "E", default, skip_serializing_if = "Option::is_none")]
        #[schemars(range(min = 150_000, max = 230_000))]
        modulus: Option<f64>,
    },
}

/// A grade of reinforcing steel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[allow(missing_docs, reason = "the names say it all")]
pub enum Grade {
    S220,
    S420,
    B420C,
    B500C,
}

impl Grade {
    /// The characteristic yield strength, MPa.
    pub fn yield_strength(self) -> f64 {
        [220.0, 420.0, 420.0, 500.0][self as usize]
    }
}

/// A cross-section.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "type", rename_all = "kebab-case")]
#[schemars(inline)]
pub enum SectionSpec {
    /// A rectangular RC column.
    RcColumn(ColumnSpec),
    /// A circular RC column.
    RcCircular(CircularSpec),
    /// An RC beam, with or without a flange.
    RcBeam(BeamSpec),
    /// A rectangular RC wall. Its length comes from the points that it joins.
    RcWall(WallSpec),
    /// A steel column, beam or brace.
    Steel(SteelSpec),
    /// Stiffness and strength given directly.
    Generic(GenericSpec),
    /// A masonry wall inside the frame.
    Infill(InfillSpec),
}

impl SectionSpec {
    /// Whether it can stand where a section of a `type` is expected.
    pub(super) fn fits(&self, expected: &str) -> bool {
        let fitting: &[&str] = match self {
            Self::RcColumn(_) | Self::RcCircular(_) => &["rc-column"],
            Self::RcBeam(_) => &["rc-beam"],
            Self::RcWall(_) => &["rc-wall"],
            Self::Infill(_) => &["infill"],
            Self::Steel(_) => &["rc-column", "rc-beam", "steel"],
            Self::Generic(_) => &["rc-column", "rc-beam", "rc-wall", "steel"],
        };
        fitting.contains(&expected)
    }
}

/// A rectangular RC column.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
pub struct ColumnSpec {
    /// Width, mm.
    #[schemars(range(min = 120, max = 4000))]
    pub b: f64,
    /// Depth, mm.
    #[schemars(range(min = 120, max = 4000))]
    pub h: f64,
    /// The concrete's name.
    pub concrete: String,
    /// The name of the steel of bars and hoops.
    pub rebar: String,
    /// Clear cover to the hoop, mm.
    #[schemars(range(min = 6, max = 150))]
    pub cover: f64,
    /// The longitudinal bars.
    pub bars: BarLayout,
    /// The hoops and ties at the ends.
    pub hoops: HoopSpec,
    /// How it falls short of its drawings.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub defects: Option<Defects>,
    /// How it is strengthened.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub retrofit: Option<Retrofit>,
    /// Whether it is added to strengthen the building. Its materials then count with their design strengths.
    #[serde(default, skip_serializing_if = "super::is_default")]
    pub added: bool,
}

/// A column's bars: evenly spaced, or each in its place.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(untagged)]
pub enum BarLayout {
    /// Equal bars round the column.
    Even(ColumnBars),
    /// Any bars, with one in each corner.
    Listed(#[schemars(length(min = 4, max = 400))] Vec<BarSpec>),
}

/// A bar in its place, measured from the centre of the `b` × `h` rectangle.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BarSpec {
    /// Along `h`; upwards in a beam, and along X in a column at angle 0, mm.
    #[schemars(range(min = -2000, max = 2000))]
    pub y: f64,
    /// Along `b`, mm.
    #[schemars(range(min = -2000, max = 2000))]
    pub z: f64,
    /// Diameter, mm.
    #[schemars(range(min = 5, max = 50))]
    pub diameter: f64,
}

/// A circular RC column.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
pub struct CircularSpec {
    /// Diameter, mm.
    #[schemars(range(min = 150, max = 4000))]
    pub diameter: f64,
    /// The concrete's name.
    pub concrete: String,
    /// The name of the steel of bars and hoops.
    pub rebar: String,
    /// Clear cover to the hoop, mm.
    #[schemars(range(min = 6, max = 150))]
    pub cover: f64,
    /// Bars evenly spaced round it, as in `8ø16`.
    pub bars: String,
    /// The hoops or the spiral at the ends.
    pub hoops: RingSpec,
    /// How it falls short of its drawings.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub defects: Option<Defects>,
    /// How it is strengthened.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub retrofit: Option<Retrofit>,
    /// Whether it is added to strengthen the building. Its materials then count with their design strengths.
    #[serde(default, skip_serializing_if = "super::is_default")]
    pub added: bool,
}

/// Circular hoops, or a spiral.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RingSpec {
    /// Diameter, mm.
    #[schemars(range(min = 4, max = 25))]
    pub diameter: f64,
    /// Spacing or pitch, mm.
    #[schemars(range(min = 36, max = 1000))]
    pub spacing: f64,
    /// Angle of the hooks, degrees.
    #[schemars(extend("enum" = [90, 135]))]
    pub hook: u32,
    /// Whether they are one spiral.
    #[serde(default, skip_serializing_if = "super::is_default")]
    pub spiral: bool,
    /// The name of their steel, if it is not that of the bars.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rebar: Option<String>,
}

/// The bars of one part of a beam.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BeamBars {
    /// Top bars, as in `3ø14`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub top: Option<String>,
    /// Bottom bars.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bottom: Option<String>,
}

/// The part of the slab that acts with a beam. Its weight stays the slab's.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FlangeSpec {
    /// Effective width, with the web, mm.
    #[schemars(range(min = 100, max = 10000))]
    pub width: f64,
    /// Thickness, mm.
    #[schemars(range(min = 40, max = 1000))]
    pub thickness: f64,
    /// Slab bars that run along the beam within that width, as in `4ø8`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bars: Option<String>,
}

/// Equal bars, evenly spaced round a column.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ColumnBars {
    /// Diameter, mm.
    #[schemars(range(min = 5, max = 50))]
    pub diameter: f64,
    /// Bars on each face of width `b`, corners included.
    #[schemars(range(min = 2, max = 100))]
    pub along_b: usize,
    /// Bars on each face of depth `h`, corners included.
    #[schemars(range(min = 2, max = 100))]
    pub along_h: usize,
}

/// Hoops and ties.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct HoopSpec {
    /// Diameter, mm.
    #[schemars(range(min = 4, max = 25))]
    pub diameter: f64,
    /// Spacing along the member, mm.
    #[schemars(range(min = 36, max = 1000))]
    pub spacing: f64,
    /// Legs parallel to the side `b`; in a wall, across the thickness.
    #[schemars(range(min = 2, max = 50))]
    pub legs_b: usize,
    /// Legs parallel to the side `h`; in a wall, along the length.
    #[schemars(range(min = 2, max = 50))]
    pub legs_h: usize,
    /// Angle of the hooks, degrees.
    #[schemars(extend("enum" = [90, 135]))]
    pub hook: u32,
    /// The name of their steel, if it is not that of the bars.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rebar: Option<String>,
}

/// An RC beam, with or without a flange.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
pub struct BeamSpec {
    /// Width, mm.
    #[schemars(range(min = 100, max = 4000))]
    pub b: f64,
    /// Depth, mm.
    #[schemars(range(min = 120, max = 4000))]
    pub h: f64,
    /// The concrete's name.
    pub concrete: String,
    /// The name of the steel of bars and hoops.
    pub rebar: String,
    /// Clear cover to the hoop, mm.
    #[schemars(range(min = 6, max = 150))]
    pub cover: f64,
    /// Top bars in one layer, as in `3ø14` or `2ø12+2ø16`.
    pub top: String,
    /// Bottom bars in one layer, written like the top ones.
    pub bottom: String,
    /// The hoops at the ends.
    pub hoops: HoopSpec,
    /// The bars at end j, where they differ from `top` and `bottom`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub end_j: Option<BeamBars>,
    /// The bars between the supports, where they differ from those of the end with less bottom steel.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub span: Option<BeamBars>,
    /// Further bars along the whole beam, such as a second layer.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub extra_bars: Vec<BarSpec>,
    /// The slab that acts with it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub flange: Option<FlangeSpec>,
    /// How it falls short of its drawings.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub defects: Option<Defects>,
    /// How it is strengthened.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub retrofit: Option<Retrofit>,
    /// Whether it is added to strengthen the building. Its materials then count with their design strengths.
    #[serde(default, skip_serializing_if = "super::is_default")]
    pub added: bool,
}

/// A rectangular RC wall.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
pub struct WallSpec {
    /// Thickness, mm.
    #[schemars(range(min = 100, max = 2000))]
    pub thickness: f64,
    /// The concrete's name.
    pub concrete: String,
    /// The name of the steel of bars and hoops.
    pub rebar: String,
    /// Clear cover to the outermost steel, mm.
    #[schemars(range(min = 6, max = 150))]
    pub cover: f64,
    /// The confined zone at each end, if there is one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub boundary: Option<BoundarySpec>,
    /// The steel between the boundary zones.
    pub web: WebSpec,
    /// How it falls short of its drawings.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub defects: Option<Defects>,
    /// Whether it is added to strengthen the building. Its materials then count with their design strengths.
    #[serde(default, skip_serializing_if = "super::is_default")]
    pub added: bool,
}

/// The confined zone at each end of a wall.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BoundarySpec {
    /// Length from the wall's end, mm.
    #[schemars(range(min = 150, max = 5000))]
    pub length: f64,
    /// All the bars of one zone, half on each face, as in `8ø16`.
    pub bars: String,
    /// The hoops and ties.
    pub hoops: HoopSpec,
}

/// The steel on each face of a wall's web.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct WebSpec {
    /// Diameter and spacing in mm, as in `ø10/200`.
    pub vertical: String,
    /// Diameter and spacing in mm, as in `ø10/200`.
    pub horizontal: String,
}

/// A section given by its properties, for textbook problems. No stiffness or knowledge factor applies.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
pub struct GenericSpec {
    /// Young's modulus, MPa.
    #[serde(rename = "E")]
    #[schemars(range(min = 500, max = 1e6))]
    pub elastic_modulus: f64,
    /// Shear modulus, MPa.
    #[serde(rename = "G")]
    #[schemars(range(min = 100, max = 1e6))]
    pub shear_modulus: f64,
    /// Area, m².
    #[serde(rename = "A")]
    #[schemars(range(min = 1e-6, max = 1e4))]
    pub area: f64,
    /// Second moment of area for bending along the depth, m⁴.
    #[serde(rename = "I_major")]
    #[schemars(range(min = 1e-10, max = 1e4))]
    pub inertia_major: f64,
    /// Second moment of area for bending along the width, m⁴.
    #[serde(rename = "I_minor")]
    #[schemars(range(min = 1e-10, max = 1e4))]
    pub inertia_minor: f64,
    /// Torsion constant, m⁴.
    #[serde(rename = "J")]
    #[schemars(range(min = 1e-12, max = 1e4))]
    pub torsion_constant: f64,
    /// Shear area along the depth; rigid in shear without it, m².
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 1e-6, max = 1e4))]
    pub shear_area_major: Option<f64>,
    /// Shear area along the width; rigid in shear without it, m².
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 1e-6, max = 1e4))]
    pub shear_area_minor: Option<f64>,
    /// Own weight, kN/m.
    #[serde(default)]
    #[schemars(range(min = 0, max = 100_000))]
    pub weight: f64,
    /// Without a hinge the member stays elastic.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub hinge: Option<GenericHinge>,
}

/// Yield moments without interaction. An axis with no moment stays elastic.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct GenericHinge {
    /// For bending along the depth in either sense, kNm.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.001, max = 1e12))]
    pub major: Option<f64>,
    /// For bending along the width in either sense, kNm.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.001, max = 1e12))]
    pub minor: Option<f64>,
    /// With tension at the bottom, kNm.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.001, max = 1e12))]
    pub sagging: Option<f64>,
    /// With tension at the top, kNm.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.001, max = 1e12))]
    pub hogging: Option<f64>,
    /// Slope dM/dθp as a share of 6EI/L.
    #[serde(default)]
    #[schemars(range(min = 0, max = 10))]
    pub hardening: f64,
}
