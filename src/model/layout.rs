//! Where everything is, for drawing.

use super::grid::Points;
use super::{Block, Building, Leg, Member, MemberKind, Model, left_of};
use crate::message::Result;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A building's members and slabs in their places.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Layout {
    /// Height of each floor above the base, starting with the base, m.
    pub levels: Vec<f64>,
    /// By storey: columns, walls, beams. The further legs of joined walls follow after them all, under the same name.
    pub members: Vec<MemberLayout>,
    /// The slab panels; none while the building does not stand.
    pub slabs: Vec<SlabLayout>,
    /// The infill walls.
    #[serde(default)]
    pub infills: Vec<InfillLayout>,
    /// Every point by its name, m.
    #[serde(default)]
    pub points: Vec<(String, [f64; 2])>,
}

/// An infill wall in its place.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct InfillLayout {
    /// Its name.
    pub member: String,
    /// The storey that it fills.
    pub storey: usize,
    /// The entry that placed it, as in `infills[0]`.
    pub path: String,
    /// The points at its ends.
    pub points: [String; 2],
    /// Their x and y, m.
    pub ends: [[f64; 2]; 2],
    /// Whether it braces the frame, and does not only weigh.
    pub braces: bool,
}

/// A member in its place.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct MemberLayout {
    /// Its name.
    pub member: String,
    /// What it is.
    pub kind: MemberKind,
    /// From 1.
    pub storey: usize,
    /// Its section's name.
    pub section: String,
    /// The entry that placed it, as in `columns[0]`.
    pub path: String,
    /// The grid points at its two ends in plan; the same twice for a column.
    pub points: [String; 2],
    /// Their x and y, m.
    pub ends: [[f64; 2]; 2],
    /// Its corners in plan. A generic section gets a nominal size, m.
    pub outline: Vec<[f64; 2]>,
    /// The unit vector along a beam, or along the depth of a column or wall.
    pub direction: [f64; 2],
    /// Whether each end carries no moment.
    pub pinned: [bool; 2],
    /// Length of the rigid zone at i and j, m.
    pub rigid_ends: [f64; 2],
}

/// A slab panel in its place.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct SlabLayout {
    /// The storey under it.
    pub storey: usize,
    /// The corners of its outer edge, m.
    pub outline: Vec<[f64; 2]>,
    /// The share of it that is a hole.
    pub opening: f64,
    /// The entry that describes it, as in `bays[0]`; empty if it is as its storey says.
    pub path: String,
}

impl MemberLayout {
    fn new(model: &Model, building: &Building, member: &Member, leg: Option<&Leg>) -> Self {
        let (section, nodes) =
            (building.section_of(member), leg.map_or(member.nodes, Leg::ends).map(|node| &building.nodes[node]));
        let [mut depth, mut width] = section
            .rc()
            .map(|section| section.in_shear().sides())
            .or(section.steel().map(|section| section.sides))
            .unwrap_or([0.4, 0.25]);
        let (span, mut along) = (nodes[1].at - nodes[0].at, member.direction);
        if member.kind != MemberKind::Column {
            (depth, along) = (span.norm(), span.normalize());
            width = leg.map(|leg| leg.thickness).filter(|thickness| *thickness > 0.0).unwrap_or(width);
        }
        let corners =
            Block { centre: [0.0; 2], sides: [depth, width] }.outline(section.rc().is_some_and(|rc| rc.round));
        let place = |[y, z]: [f64; 2]| (nodes[0].at + span / 2.0 + along * y + left_of(along) * z).into();
        Self {
            member: member.name.clone(),
            kind: member.kind,
            storey: member.storey,
            section: leg.and_then(|leg| model.walls[leg.entry].section.clone()).unwrap_or_else(|| section.name.clone()),
            path: leg.map_or_else(|| member.path.clone(), |leg| format!("walls[{}]", leg.entry)),
            points: nodes.map(|node| node.name.clone()),
            ends: nodes.map(|node| node.at.into()),
            outline: match section.steel().filter(|_| member.kind == MemberKind::Column) {
                Some(steel) => steel.outlines()[0].iter().copied().map(place).collect(),
                None => corners.into_iter().map(place).collect(),
            },
            direction: member.direction.into(),
            pinned: member.pinned,
            rigid_ends: member.rigid_ends,
        }
    }
}

impl Layout {
    /// Lays out a model, even one with a floating beam or a storey without columns.
    pub fn new(model: &Model) -> Result<Self> {
        let building = Building::new(model).or_else(|_| Building::draft(model))?;
        let whole =
            building.members.iter().map(|member| MemberLayout::new(model, &building, member, member.legs.first()));
        let further = building.members.iter().flat_map(|wall| wall.legs.iter().skip(1).map(move |leg| (wall, leg)));
        let members = whole.chain(further.map(|(wall, leg)| MemberLayout::new(model, &building, wall, Some(leg))));
        let infills = building.panels.iter().map(|panel| InfillLayout {
            member: panel.name.clone(),
            storey: panel.storey,
            path: panel.path(),
            points: panel.points.clone(),
            ends: panel.ends.map(Into::into),
            braces: panel.bracing.is_ok(),
        });
        let Points { names, positions, .. } = Points::new(&model.grid)?;
        let points = names.into_iter().zip(positions.into_iter().map(Into::into)).collect();
        let slabs = building.slabs.iter().map(|slab| {
            let closed = slab
                .edges
                .windows(2)
                .position(|pair| pair[0][1] != pair[1][0])
                .map_or(slab.edges.len(), |last| last + 1);
            let outline = slab.edges[..closed].iter().map(|edge| edge[0].into()).collect();
            SlabLayout { storey: slab.floor, outline, opening: slab.opening, path: slab.path.clone() }
        });
        Ok(Self {
            members: members.collect(),
            slabs: slabs.collect(),
            infills: infills.collect(),
            points,
            levels: building.levels,
        })
    }
}
