//! A model expanded into nodes, members and loads, in kN and m.

use super::assembly::Assembly;
use super::{CrossSection, FloorMass, Joints, Model, Panel, Point, Slab};
use super::{floor_loads, infill, placement, plausibility, topology};
use crate::message::{Note, Result};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The structure that a model describes.
#[derive(Clone, Debug)]
pub struct Building {
    /// Height of each floor above the base, which is floor 0, m.
    pub levels: Vec<f64>,
    /// How many of the lowest storeys are rigid basements.
    pub basements: usize,
    /// How many of the storeys are the existing building. Those above are added to it.
    pub existing: usize,
    /// For a plane frame, whether it lies along x (0) or y (1). It is held out of that plane.
    pub plane: Option<usize>,
    /// The points that members end at.
    pub nodes: Vec<Node>,
    /// By storey: columns, walls, beams, braces.
    pub members: Vec<Member>,
    /// The sections in use.
    pub sections: Vec<CrossSection>,
    /// The slab panels.
    pub slabs: Vec<Slab>,
    /// The infill walls.
    pub panels: Vec<Panel>,
    /// The loads that no beam carries.
    pub node_loads: Vec<NodeLoad>,
    /// What weighs on a floor besides slabs and members: the floor, the weight (kN) and the line that it is spread on.
    pub other_weights: Vec<(usize, Weight, [Point; 2])>,
    /// For each storey, the mass that replaces the computed one.
    pub given_masses: Vec<Option<FloorMass>>,
    /// What looks implausible in the model.
    pub notes: Vec<Note>,
}

/// A point of a floor.
#[derive(Clone, Debug)]
pub struct Node {
    /// The grid point, or a wall's two end points.
    pub name: String,
    /// 0 is the fixed base.
    pub floor: usize,
    /// Position in plan, m.
    pub at: Point,
    /// The node that this one moves rigidly with: itself, unless a wall ties it to others.
    pub leader: usize,
    /// Whether the base or a basement's walls hold it.
    pub held: bool,
    /// The members that end here, and the walls that pass.
    pub members: Vec<usize>,
}

/// What a member is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs, reason = "the names say it all")]
pub enum MemberKind {
    Column,
    Wall,
    Beam,
    Brace,
}

/// Where in a member a hinge is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum End {
    /// A column's or wall's foot, or the beam end with the smaller x, then the smaller y.
    I,
    /// The other end.
    J,
    /// Between a beam's ends.
    Span,
}

impl End {
    /// In the order of a member's hinges.
    pub const ALL: [Self; 3] = [Self::I, Self::J, Self::Span];
}

/// A column, wall, beam or brace of one storey.
#[derive(Clone, Debug)]
pub struct Member {
    /// As in `A1/2`, `A1-B1/2` or, for a brace from its foot to its head, `A1>B1/2`.
    pub name: String,
    /// The entry that placed it, as in `columns[0]`.
    pub path: String,
    /// That entry's index in its list.
    pub entry: usize,
    /// What it is.
    pub kind: MemberKind,
    /// From 1. A beam belongs to the storey under it.
    pub storey: usize,
    /// Index into the building's sections.
    pub section: usize,
    /// The same at i, at j and in the span, where the steel may differ.
    pub hinge_sections: [usize; 3],
    /// Ends i and j.
    pub nodes: [usize; 2],
    /// The straight parts of a wall, the longest first.
    pub legs: Vec<Leg>,
    /// Unit vector in plan: along a beam, or along the depth of a column or wall.
    pub direction: Point,
    /// From node to node, m.
    pub length: f64,
    /// How far node j lies above node i, m.
    pub rise: f64,
    /// Length of the rigid zone at each end, m.
    pub rigid_ends: [f64; 2],
    /// How much more of a short column's foot is held, against sway along its depth and its width, m.
    pub restrained: [f64; 2],
    /// Whether each end carries no moment.
    pub pinned: [bool; 2],
    /// The loads on a beam, its own weight included.
    pub loads: Vec<Patch>,
    /// A beam's own weight and line load, without the slabs, kN/m.
    pub line_load: Weight,
}

/// A straight part of a wall.
#[derive(Clone, Debug)]
pub struct Leg {
    /// The index of the entry that placed it.
    pub entry: usize,
    /// The nodes along its head, in order.
    pub head: Vec<usize>,
    /// Its thickness; 0 for a generic section, m.
    pub thickness: f64,
}

impl Leg {
    /// The nodes at its two ends.
    pub fn ends(&self) -> [usize; 2] {
        [self.head[0], self.head[self.head.len() - 1]]
    }
}

impl Member {
    /// Whether it is a column or a wall.
    pub fn is_vertical(&self) -> bool {
        matches!(self.kind, MemberKind::Column | MemberKind::Wall)
    }

    /// Whether it is a beam.
    pub fn is_beam(&self) -> bool {
        self.kind == MemberKind::Beam
    }

    /// The cosine and the sine of its angle to the horizontal.
    pub fn slope(&self) -> [f64; 2] {
        let sine = self.rise / self.length;
        [(1.0 - sine * sine).sqrt(), sine]
    }

    /// The nodes at the top of a column, or along a wall's head.
    pub fn head(&self) -> impl Iterator<Item = usize> {
        self.legs.iter().flat_map(|leg| leg.head.iter().copied()).chain(self.legs.is_empty().then_some(self.nodes[1]))
    }

    /// The nodes at its two ends in plan, or at those of its longest leg.
    pub fn plan_nodes(&self) -> [usize; 2] {
        self.legs.first().map_or(self.nodes, Leg::ends)
    }

    /// Between the rigid zones, m.
    pub fn clear_length(&self) -> f64 {
        self.length - self.rigid_ends[0] - self.rigid_ends[1]
    }

    /// The length that bends along the depth and along the width, m.
    pub fn free_lengths(&self) -> [f64; 2] {
        self.restrained.map(|restrained| self.clear_length() - restrained)
    }
}

/// The parts of a load.
#[derive(Clone, Copy, Debug, Default)]
pub struct Weight {
    /// G.
    pub dead: f64,
    /// Q.
    pub live: f64,
    /// S.
    pub snow: f64,
}

impl Weight {
    pub(super) fn new(dead: f64, live: f64) -> Self {
        Self { dead, live, snow: 0.0 }
    }

    pub(super) fn plus(self, other: Self) -> Self {
        Self { dead: self.dead + other.dead, live: self.live + other.live, snow: self.snow + other.snow }
    }

    pub(super) fn times(self, factor: f64) -> Self {
        Self { dead: self.dead * factor, live: self.live * factor, snow: self.snow * factor }
    }
}

/// The factors of a gravity combination, such as G + nQ.
#[derive(Clone, Copy, Debug)]
pub struct Loading {
    /// On G.
    pub dead: f64,
    /// On Q.
    pub live: f64,
    /// On S.
    pub snow: f64,
}

impl Loading {
    /// The combined load.
    pub fn of(self, weight: Weight) -> f64 {
        self.dead * weight.dead + self.live * weight.live + self.snow * weight.snow
    }
}

/// A load that varies linearly along part of a beam.
#[derive(Clone, Copy, Debug)]
pub struct Patch {
    /// Where it starts and ends, from node i, m.
    pub range: [f64; 2],
    /// Intensity at those two places, kN/m.
    pub intensity: [Weight; 2],
}

/// A downward force that acts rigidly on a node.
#[derive(Clone, Copy, Debug)]
pub struct NodeLoad {
    /// Index into the building's nodes.
    pub node: usize,
    /// Its line of action, m.
    pub at: Point,
    /// The force, kN.
    pub force: Weight,
}

impl Building {
    /// Checks a model and expands it.
    pub fn new(model: &Model) -> Result<Self> {
        let Assembly { mut building, plans, points, .. } = Assembly::new(model)?;
        placement::check(&plans, &points)?;
        topology::tie_walls(&mut building);
        topology::check_support(&building)?;
        if model.modelling.joints == Joints::Rigid {
            topology::add_rigid_ends(&mut building)?;
        }
        topology::shorten_columns(&mut building, model)?;
        topology::place_beam_steel(&mut building);
        topology::hold_basements(&mut building);
        floor_loads::add(&mut building, model, &plans, &points)?;
        infill::add(&mut building, model)?;
        building.notes = plausibility::notes(model, &building);
        Ok(building)
    }

    /// Only the members in their places, for drawing a building that may not stand yet.
    pub fn draft(model: &Model) -> Result<Self> {
        Ok(Assembly::new(model)?.building)
    }

    /// How many storeys there are.
    pub fn storeys(&self) -> usize {
        self.levels.len() - 1
    }

    /// How many of them are above the basements.
    pub fn free_storeys(&self) -> usize {
        self.storeys() - self.basements
    }

    /// From the base, or from the top of the basements, to the roof, m.
    pub fn height(&self) -> f64 {
        self.levels[self.storeys()] - self.levels[self.basements]
    }

    /// Whether a member is in the lowest storey that can sway.
    pub fn is_grounded(&self, member: &Member) -> bool {
        member.storey == self.basements + 1
    }

    /// The directions that it can sway in: x (0), y (1) or both.
    pub fn axes(&self) -> std::ops::Range<usize> {
        self.plane.map_or(0..2, |axis| axis..axis + 1)
    }

    /// Whether one of the floors' unknowns, which are x, y and rotation for each, is held.
    pub fn holds(&self, unknown: usize) -> bool {
        unknown < 3 * self.basements || self.plane.is_some_and(|axis| unknown % 3 != axis)
    }

    /// A member's section.
    pub fn section_of(&self, member: &Member) -> &CrossSection {
        &self.sections[member.section]
    }

    /// The members at a node, with their indices.
    pub fn members_at(&self, node: usize) -> impl Iterator<Item = (usize, &Member)> {
        self.nodes[node].members.iter().map(|&index| (index, &self.members[index]))
    }

    /// The two ends in plan of a beam or wall, or twice a column's position, m.
    pub fn footprint(&self, member: &Member) -> [Point; 2] {
        member.plan_nodes().map(|node| self.nodes[node].at)
    }

    /// Two opposite corners of the rectangle that a member fills in plan, m.
    pub fn bounds(&self, member: &Member) -> [Point; 2] {
        let places = member.head().chain(member.nodes).map(|node| self.nodes[node].at);
        places.fold([self.nodes[member.nodes[0]].at; 2], |[low, high], at| [low.inf(&at), high.sup(&at)])
    }

    /// The area of a wall's legs, as far as they lie along x (0) or y (1), m².
    pub fn wall_area(&self, wall: &Member, axis: usize) -> f64 {
        let (section, along) = (self.section_of(wall), wall.direction[axis].powi(2));
        let areas = section
            .rc()
            .map_or([section.area(), 0.0], |rc| rc.webs.map(|web| if web.is_wall { web.area } else { 0.0 }));
        areas[0] * along + areas[1] * (1.0 - along)
    }
}
