//! Moment-curvature and interaction of one section.

use crate::codes::{Code, rc::CodeSection};
use crate::message::{Result, analysis, input};
use crate::model::{Building, CrossSection, End, MPA, Model, SectionSpec};
use crate::section::{Governing, SectionState, Stepping, StrainLimit};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Which section to bend, and how.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SectionOptions {
    /// The section's name, or that of a group of walls.
    pub section: String,
    /// Compression positive, kN.
    #[serde(default)]
    pub axial: f64,
    /// The direction in which strain rises: 0 is sagging or along `h`, 90 along `b`, 180 hogging, degrees.
    #[serde(default)]
    #[schemars(range(min = -360, max = 360))]
    pub angle: f64,
    /// A wall's length; by default that of the first wall with this section, m.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0.2, max = 60))]
    pub length: Option<f64>,
    /// The place in a member, where its bars or laps differ; by default end i.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub end: Option<End>,
    /// The code; by default the model's, or else TBDY 2018.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub code: Option<Code>,
}

/// A section's behaviour under one axial force and one direction of bending. No knowledge factor is applied.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct SectionResult {
    /// The code whose laws and limits were applied.
    pub code: Code,
    /// From zero curvature to the ultimate state.
    pub curve: SectionCurve,
    /// The steel yields, or the concrete's edge reaches 0.002.
    pub first_yield: SectionState,
    /// The moment at the strains that the code reads it at, and the first-yield curvature scaled to it.
    #[serde(rename = "yield")]
    pub effective_yield: CurvePoint,
    /// The core's edge or the steel reaches its collapse-prevention strain.
    pub ultimate: SectionState,
    /// What ends the curve.
    pub governing: Governing,
    /// The strains at which each damage zone is left.
    pub strain_limits: [StrainLimit; 3],
    /// f_cc, MPa.
    pub confined_strength: f64,
    /// ω_we in TBDY 2018, and ρ_s/ρ_sm in DBYBHY 2007.
    pub confinement: f64,
    /// The axial forces and moments at which the section yields in this direction.
    pub interaction: Interaction,
}

/// A moment-curvature curve.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct SectionCurve {
    /// Ascending, 1/m.
    pub curvature: Vec<f64>,
    /// In the direction of bending, kNm.
    pub moment: Vec<f64>,
}

/// A point of the bilinear curve.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct CurvePoint {
    /// Curvature, 1/m.
    pub curvature: f64,
    /// Moment, kNm.
    pub moment: f64,
}

/// An interaction diagram, from pure tension to pure compression.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Interaction {
    /// Compression positive, kN.
    pub axial: Vec<f64>,
    /// In the direction of bending, kNm.
    pub moment: Vec<f64>,
}

/// The section that options name. Only a group of walls, or a wall without a length, needs the rest of the model to be valid.
pub(super) fn cross_section(
    model: &Model,
    SectionOptions { section: name, length, end, .. }: &SectionOptions,
) -> Result<CrossSection> {
    model.check_shape()?;
    let (end, spec) = (end.unwrap_or(End::I), model.sections.get(name));
    let is_group = spec.is_none() && model.walls.iter().any(|wall| wall.group.as_ref() == Some(name));
    if is_group || (length.is_none() && matches!(spec, Some(SectionSpec::RcWall(_)))) {
        let building = Building::new(model)?;
        let sections = building.members.iter().map(|member| &building.sections[member.hinge_sections[end as usize]]);
        let used = sections.chain(&building.sections).find(|section| section.name == *name).cloned();
        return Ok(used.ok_or_else(|| input::wall_length_needed(name).at("options.length"))?);
    }
    CrossSection::new(model, name, end, length.unwrap_or_default(), "options.section")
}

/// Moment-curvature with a code's material laws and strain limits.
pub fn section(model: &Model, options: &SectionOptions) -> Result<SectionResult> {
    super::check_options(options)?;
    let found = cross_section(model, options)?;
    let code = model.code(options.code);
    let section =
        code.rules().section(found.rc().ok_or_else(|| analysis::not_an_rc_section(&found.name).at("options.section"))?);
    let [tension, compression] = section.axial_range;
    let beyond =
        || analysis::axial_beyond_capacity(options.axial, tension.ceil(), compression.floor()).at("options.axial");
    Ok(SectionResult::new(code, &section, options.axial, options.angle.to_radians()).ok_or_else(beyond)?)
}

impl SectionResult {
    /// None if the section cannot bend under the axial force (kN). The angle is in radians.
    pub(crate) fn new(code: Code, section: &CodeSection, axial: f64, angle: f64) -> Option<Self> {
        let (confinement, strain_limits) = section.limits(axial);
        let bending = section.laws.bending(angle);
        let curve = bending.moment_curvature(axial, &section.strains(axial), Stepping::Fine)?;
        let (curvature, moment) = curve.points.iter().map(|point| (point.curvature, point.moment)).unzip();
        let mut states = section.unwrapped.bending(angle).interaction(&section.rules.nominal);
        // Past its peak stress the concrete softens, and the diagram would curl back on itself.
        let squashed = (0..states.len()).max_by(|&a, &b| states[a][0].total_cmp(&states[b][0]))?;
        states.truncate(squashed + 1);
        let (axial, yield_moment) = states.into_iter().map(|[axial, moment, _]| (axial, moment)).unzip();
        Some(Self {
            curve: SectionCurve { curvature, moment },
            first_yield: curve.first_yield,
            effective_yield: CurvePoint { curvature: curve.yield_curvature, moment: curve.nominal.moment },
            ultimate: curve.ultimate,
            governing: curve.governing,
            code,
            strain_limits,
            confined_strength: section.laws.core().strength / MPA,
            confinement,
            interaction: Interaction { axial, moment: yield_moment },
        })
    }
}
