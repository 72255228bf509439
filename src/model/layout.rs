//! Where everything is, for drawing.

use super::{Building, MemberKind, Model, left_of};
use crate::message::Result;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A building's members and slabs in their places.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Layout {
    /// Height of each floor above the base, starting with the base, m.
    pub levels: Vec<f64>,
    /// By storey: columns, walls, beams.
    pub members: Vec<MemberLayout>,
    /// The slab panels; none while the building does not stand.
    pub slabs: Vec<SlabLayout>,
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
    pub outline: [[f64; 2]; 4],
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
}

impl Layout {
    /// Lays out a model, even one with a floating beam or a storey without columns.
    pub fn new(model: &Model) -> Result<Self> {
        let building = Building::new(model).or_else(|_| Building::draft(model))?;
        let members = building.members.iter().map(|member| {
            let (section, [start, end]) = (building.section_of(member), building.footprint(member));
            let [depth, width] = section.rc().map_or([0.4, 0.25], |section| section.sides());
            let along = if member.kind == MemberKind::Column { member.direction * depth } else { end - start };
            let across = left_of(member.direction) * width;
            let corners = [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]];
            MemberLayout {
                member: member.name.clone(),
                kind: member.kind,
                storey: member.storey,
                section: section.name.clone(),
                path: member.path.clone(),
                points: member.plan_nodes().map(|node| building.nodes[node].name.clone()),
                ends: [start.into(), end.into()],
                outline: corners.map(|[a, b]| ((start + end) / 2.0 + along * a + across * b).into()),
                rigid_ends: member.rigid_ends,
            }
        });
        let slabs = building.slabs.iter().map(|slab| {
            let closed = slab
                .edges
                .windows(2)
                .position(|pair| pair[0][1] != pair[1][0])
                .map_or(slab.edges.len(), |last| last + 1);
            SlabLayout { storey: slab.floor, outline: slab.edges[..closed].iter().map(|edge| edge[0].into()).collect() }
        });
        Ok(Self { members: members.collect(), slabs: slabs.collect(), levels: building.levels })
    }
}
