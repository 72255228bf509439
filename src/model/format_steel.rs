//! Steel sections, their connections, braces, and hinges that are typed in.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A grade of structural steel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[allow(missing_docs, reason = "the names say it all")]
pub enum SteelGrade {
    S235,
    S275,
    S355,
    S460,
}

impl SteelGrade {
    /// The characteristic yield strength, MPa.
    pub fn yield_strength(self) -> f64 {
        [235.0, 275.0, 355.0, 460.0][self as usize]
    }
}

/// A steel column, beam or brace.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
pub struct SteelSpec {
    /// A rolled profile: IPE, HEA, HEB or HEM, as in `IPE300` or `HE400A`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub profile: Option<String>,
    /// Its sizes, if it is no profile.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub shape: Option<SteelShape>,
    /// The name of its material.
    pub steel: String,
    /// As a beam: how it is joined to columns. Without it, the joint is taken to hold.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub connection: Option<ConnectionSpec>,
    /// As a column: its base, wherever it stands on no steel column.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub base: Option<BaseSpec>,
    /// As a column: the thickness of doubler plates in its panel zones, mm.
    #[serde(default, skip_serializing_if = "super::is_default")]
    #[schemars(range(min = 0, max = 200))]
    pub doubler: f64,
    /// K, its buckling length over its length; 1 if left out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.1, max = 5))]
    pub length_factor: Option<f64>,
    /// Whether it is new, so that no knowledge factor applies.
    #[serde(default, skip_serializing_if = "super::is_default")]
    pub added: bool,
}

/// A steel shape by its sizes.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "type", rename_all = "lowercase", deny_unknown_fields)]
pub enum SteelShape {
    /// An I or H.
    I {
        /// Depth, mm.
        #[schemars(range(min = 20, max = 4000))]
        h: f64,
        /// Width of the flanges, mm.
        #[schemars(range(min = 20, max = 2000))]
        b: f64,
        /// Thickness of the web, mm.
        #[schemars(range(min = 1, max = 200))]
        web: f64,
        /// Thickness of the flanges, mm.
        #[schemars(range(min = 1, max = 200))]
        flange: f64,
        /// Radius of the fillets, mm.
        #[serde(default, skip_serializing_if = "super::is_default")]
        #[schemars(range(min = 0, max = 100))]
        radius: f64,
    },
    /// A rectangular tube.
    Box {
        /// Depth, mm.
        #[schemars(range(min = 20, max = 4000))]
        h: f64,
        /// Width, mm.
        #[schemars(range(min = 20, max = 2000))]
        b: f64,
        /// Thickness of the walls, mm.
        #[schemars(range(min = 1, max = 200))]
        thickness: f64,
        /// Outer radius of the corners, mm.
        #[serde(default, skip_serializing_if = "super::is_default")]
        #[schemars(range(min = 0, max = 200))]
        radius: f64,
    },
    /// A round tube.
    Pipe {
        /// Outer diameter, mm.
        #[schemars(range(min = 20, max = 4000))]
        diameter: f64,
        /// Thickness of the wall, mm.
        #[schemars(range(min = 1, max = 200))]
        thickness: f64,
    },
}

/// A connection of a beam to a column.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ConnectionSpec {
    /// Its kind and, for a partly restrained one, its weakest failure mode.
    #[serde(rename = "type")]
    pub kind: ConnectionType,
    /// M_CE. A partly restrained one needs this or `plates`; a fully restrained one is by default as strong as its beam, kNm.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.1, max = 1e6))]
    pub strength: Option<f64>,
    /// Bolted flange plates, whose weakest failure mode gives the strength and the kind.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub plates: Option<FlangePlates>,
    /// Its elastic rotation at that strength; by default 0.005 if it is partly restrained, and otherwise 0, rad.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0, max = 0.05))]
    pub yield_rotation: Option<f64>,
    /// The thickness of the column's continuity plates, mm.
    #[serde(default, skip_serializing_if = "super::is_default")]
    #[schemars(range(min = 0, max = 200))]
    pub continuity_plates: f64,
    /// The depth of a shear tab's group of bolts, mm.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 20, max = 1000))]
    pub bolt_depth: Option<f64>,
}

/// A plate on each flange of a beam, welded to the column and bolted to the beam.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FlangePlates {
    /// Width, mm.
    #[schemars(range(min = 30, max = 2000))]
    pub width: f64,
    /// Thickness, mm.
    #[schemars(range(min = 3, max = 200))]
    pub thickness: f64,
    /// The bolts in each plate, in two rows along it.
    #[schemars(range(min = 2, max = 100))]
    pub bolts: usize,
    /// Their diameter, mm.
    #[schemars(range(min = 8, max = 60))]
    pub diameter: f64,
    /// Their tensile strength: 800 for grade 8.8, and 1000 for 10.9, MPa.
    #[schemars(range(min = 300, max = 1400))]
    pub bolt_strength: f64,
    /// The strength of each plate's weld, unless it is of full strength, kN.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 1, max = 1e6))]
    pub weld: Option<f64>,
}

/// A row of Table 5-6 of FEMA 356. The first twelve are fully restrained; WUF is a welded unreinforced flange.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[allow(missing_docs, reason = "the names are the table's")]
#[rustfmt::skip]
pub enum ConnectionType {
    Wuf, WufHaunchWithSlab, WufHaunch, WufCoverPlate, ImprovedWufBoltedWeb, ImprovedWufWeldedWeb, FreeFlange,
    ReducedBeamSection, WeldedFlangePlate, WeldedBottomHaunch, WeldedDoubleHaunch, WeldedCoverPlates,
    AngleOrTeeBoltShear, AngleOrTeeTension, AngleOrTeeFlexure, AngleBoltTension, TeeBoltTension,
    BoltedFlangePlate, BoltedFlangePlateWeld, EndPlateYield, EndPlateBolts, EndPlateWeld,
    CompositeDeckBars, CompositeColumn, CompositeAngle, CompositeBoltTension, CompositeFlangeShear,
    ShearTabWithSlab, ShearTab,
}

impl ConnectionType {
    /// Whether it is fully restrained.
    pub fn is_rigid(self) -> bool {
        self as usize <= Self::WeldedCoverPlates as usize
    }
}

/// The least strength of a base plate, its welds and its anchors.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BaseSpec {
    /// For bending along the depth, kNm.
    #[schemars(range(min = 0.1, max = 1e6))]
    pub major: f64,
    /// For bending along the width; by default the column's, kNm.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.1, max = 1e6))]
    pub minor: Option<f64>,
}

/// A concentric brace, pinned at both ends.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BraceEntry {
    /// The point at its foot, on the floor under the storey.
    pub from: String,
    /// The point at its head.
    pub to: String,
    /// A steel section's name, or null to remove the brace.
    #[schemars(required, extend("type" = ["string", "null"]))]
    pub section: Option<String>,
    /// The storeys that the entry holds for; all of them if left out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub storeys: Option<Vec<usize>>,
}

/// What replaces the tables for the hinges of one section. Deformations are plastic: rad, or m in a brace.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct HingeSpec {
    /// How it loses strength, whatever `degradation` says.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub backbone: Option<Backbone>,
    /// The deformations at which it leaves the first three damage zones.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(inner(range(min = 0, max = 1)))]
    pub limits: Option<[f64; 3]>,
    /// Slope dM/dθp as a share of 6EI/L.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0, max = 1))]
    pub hardening: Option<f64>,
}

/// The points C, D and E of a hinge.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Backbone {
    /// The plastic deformation at which its strength drops.
    #[schemars(range(min = 0, max = 1))]
    pub a: f64,
    /// That at which it loses the rest.
    #[schemars(range(min = 0, max = 1))]
    pub b: f64,
    /// The share of its yield strength that is left in between.
    #[schemars(range(min = 0, max = 1))]
    pub c: f64,
}

/// Whether hinges lose strength as they turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Degradation {
    /// They never do.
    None,
    /// By the tables of FEMA 356.
    Tables,
    /// RC hinges by their moment-curvature curves, and steel ones by those tables.
    Curvature,
}
