//! The model file, key by key. The JSON Schema and the range checks are generated from these types.
//! A doc comment that ends in a unit, as in "Depth, mm.", gives that unit to the error messages.

use super::{Choices, Design, Knowledge, Material, Procedure, SectionSpec, Site, Use};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// The format that this version writes.
pub const FORMAT: u32 = 1;

/// A building, as stored in a model file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Model {
    /// Where an editor finds this schema. İtme ignores it.
    #[serde(rename = "$schema", default, skip_serializing_if = "Option::is_none")]
    pub schema: Option<String>,
    /// The version of the file format.
    #[schemars(range(min = 1, max = 1))]
    pub format: u32,
    /// The building's name.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// Free text about the building.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub description: Option<String>,
    /// The axes of the plan.
    pub grid: Grid,
    /// From the ground up, numbered from 1.
    #[schemars(length(min = 1, max = 60))]
    pub storeys: Vec<Storey>,
    /// Materials by name.
    #[serde(default)]
    pub materials: BTreeMap<String, Material>,
    /// Sections by name.
    pub sections: BTreeMap<String, SectionSpec>,
    /// A later entry replaces an earlier one at the same place.
    #[serde(default)]
    pub columns: Vec<ColumnEntry>,
    /// A later entry replaces an earlier one at the same place.
    #[serde(default)]
    pub beams: Vec<BeamEntry>,
    /// A wall replaces the columns and beams along it.
    #[serde(default)]
    pub walls: Vec<WallEntry>,
    /// The soil and the hazard. Only an assessment needs it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub site: Option<Site>,
    /// What the building is used for.
    #[serde(rename = "use", default)]
    pub usage: Use,
    /// How well the building has been surveyed. Without it strengths are not reduced, and an assessment says so.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub knowledge: Option<Knowledge>,
    /// How the frame is idealised.
    #[serde(default)]
    pub modelling: Modelling,
    /// Readings of the code where it allows more than one.
    #[serde(default)]
    pub choices: Choices,
    /// The code and method that apply unless a function's options name others.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub assessment: Option<Procedure>,
    /// What the reduced earthquake forces of a design follow from.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub design: Option<Design>,
}

/// Axis names and their coordinates. The crossing of `A` and `1` is the point `A1`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Grid {
    /// Axes by their x coordinate, m.
    pub x: BTreeMap<String, f64>,
    /// Axes by their y coordinate, m.
    pub y: BTreeMap<String, f64>,
}

/// A storey and the floor on top of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Storey {
    /// Floor to floor, m.
    #[schemars(range(min = 0.5, max = 50))]
    pub height: f64,
    /// Thickness of the slab, mm.
    #[serde(default)]
    #[schemars(range(min = 0, max = 1000))]
    pub slab: f64,
    /// Dead load on the slab besides its own weight, kN/m².
    #[serde(default)]
    #[schemars(range(min = 0, max = 10000))]
    pub dead: f64,
    /// Live load on the slab, kN/m².
    #[serde(default)]
    #[schemars(range(min = 0, max = 10000))]
    pub live: f64,
    /// Replaces the computed mass. The gravity loads stay as they are.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub mass: Option<FloorMass>,
}

/// The mass of a rigid floor.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FloorMass {
    /// Mass, t.
    #[schemars(range(min = 0.001, max = 1e6))]
    pub total: f64,
    /// The x and y of the mass centre, m.
    #[schemars(inner(range(min = -1e7, max = 1e7)))]
    pub centre: [f64; 2],
    /// Rotational inertia about the centre, t·m².
    #[schemars(range(min = 0, max = 1e11))]
    pub inertia: f64,
}

/// The word `"all"`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum All {
    /// Every place of the grid.
    All,
}

/// `"all"` or a list of names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(untagged)]
pub enum Selection {
    /// Every place of the grid.
    All(All),
    /// The named points or axes.
    Named(Vec<String>),
}

/// The ends of a member that carry no moment.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Pinned {
    /// A column's foot, or the beam end with the smaller x, then the smaller y.
    I,
    /// The other end.
    J,
    /// Both.
    Both,
}

impl Pinned {
    /// Whether each of the ends i and j is.
    pub fn ends(pinned: Option<Self>) -> [bool; 2] {
        pinned.map_or([false; 2], |pinned| [pinned != Self::J, pinned != Self::I])
    }
}

/// Columns at grid points.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ColumnEntry {
    /// The points.
    pub at: Selection,
    /// A section's name, or null to remove the columns.
    #[schemars(required, extend("type" = ["string", "null"]))]
    pub section: Option<String>,
    /// At 0 the depth lies along X, and the angle turns it towards Y, degrees.
    #[serde(default)]
    #[schemars(range(min = -360, max = 360))]
    pub angle: f64,
    /// The ends that carry no moment about either axis.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub pinned: Option<Pinned>,
    /// The storeys that the entry holds for; all of them if left out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub storeys: Option<Vec<usize>>,
}

/// Beams along axes, or between two points.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BeamEntry {
    /// Axes, each of whose spans gets a beam.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub along: Option<Selection>,
    /// One end point.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub from: Option<String>,
    /// The other end point.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub to: Option<String>,
    /// A section's name, or null to remove the beams.
    #[schemars(required, extend("type" = ["string", "null"]))]
    pub section: Option<String>,
    /// Dead load besides the beam's own weight and the slabs, kN/m.
    #[serde(default)]
    #[schemars(range(min = 0, max = 100_000))]
    pub dead: f64,
    /// Live load besides the slabs, kN/m.
    #[serde(default)]
    #[schemars(range(min = 0, max = 100_000))]
    pub live: f64,
    /// The ends that carry no moment: of each span with `along`, and of the whole beam with `from` and `to`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub pinned: Option<Pinned>,
    /// The storeys that the entry holds for; all of them if left out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub storeys: Option<Vec<usize>>,
}

/// A wall between two points.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct WallEntry {
    /// One end point.
    pub from: String,
    /// The other end point.
    pub to: String,
    /// A section's name, or null to remove the wall.
    #[schemars(required, extend("type" = ["string", "null"]))]
    pub section: Option<String>,
    /// The storeys that the entry holds for; all of them if left out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub storeys: Option<Vec<usize>>,
}

/// How the frame is idealised.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct Modelling {
    /// Where members end and hinge.
    pub joints: Joints,
    /// Whether gravity acts on the swayed storeys.
    pub p_delta: bool,
    /// Whether beams may also hinge between their ends.
    pub span_hinges: bool,
    /// Slope dM/dθp of RC hinges, as a share of 6EI/L.
    #[schemars(range(min = 0, max = 0.5))]
    pub hardening: f64,
    /// Where the cracked stiffness of RC members comes from.
    pub cracking: Cracking,
    /// Factors on the gross stiffness of RC members that replace the code's.
    pub stiffness: StiffnessFactors,
}

impl Default for Modelling {
    fn default() -> Self {
        Self {
            joints: Joints::Rigid,
            p_delta: true,
            span_hinges: true,
            hardening: 0.0,
            cracking: Cracking::Table,
            stiffness: StiffnessFactors::default(),
        }
    }
}

/// Where members end and hinge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Joints {
    /// Rigid end zones, with hinges at the faces of RC members.
    Rigid,
    /// Members run from axis to axis.
    Centreline,
}

/// Where the cracked stiffness of RC members comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Cracking {
    /// The code's fixed factors.
    Table,
    /// Each member's yield moment and yield rotation.
    YieldRotation,
}

/// Factors on the gross stiffness of RC members.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct StiffnessFactors {
    /// Bending of beams.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.01, max = 10000))]
    pub beam: Option<f64>,
    /// Bending of columns.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.01, max = 10000))]
    pub column: Option<f64>,
    /// Bending of walls.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.01, max = 10000))]
    pub wall: Option<f64>,
    /// Shear of walls.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.01, max = 10000))]
    pub wall_shear: Option<f64>,
    /// Torsion of all members.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 1e-6, max = 10))]
    pub torsion: Option<f64>,
}
