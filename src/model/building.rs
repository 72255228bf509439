//! A model expanded into nodes, members and loads, in kN and m.

use super::grid::{Point, Points};
use super::placement::{self, Placed, StoreyPlan};
use super::shape::range_error;
use super::{CrossSection, FloorMass, Joints, Model, Pinned, SectionSpec, Slab, plausibility, slab, topology};
use crate::message::{Note, Result};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// The structure that a model describes.
#[derive(Clone, Debug)]
pub struct Building {
    /// Height of each floor above the base, which is floor 0, m.
    pub levels: Vec<f64>,
    /// The points that members end at.
    pub nodes: Vec<Node>,
    /// By storey: columns, walls, beams.
    pub members: Vec<Member>,
    /// The sections in use.
    pub sections: Vec<CrossSection>,
    /// The slab panels.
    pub slabs: Vec<Slab>,
    /// The weight of columns and walls, and the slab loads on walls.
    pub node_loads: Vec<NodeLoad>,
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
}

/// A column, wall or beam of one storey.
#[derive(Clone, Debug)]
pub struct Member {
    /// As in `A1/2` or `A1-B1/2`.
    pub name: String,
    /// The entry that placed it, as in `columns[0]`.
    pub path: String,
    /// What it is.
    pub kind: MemberKind,
    /// From 1. A beam belongs to the storey under it.
    pub storey: usize,
    /// Index into the building's sections.
    pub section: usize,
    /// Ends i and j.
    pub nodes: [usize; 2],
    /// The nodes along a wall's head, in order.
    pub head: Vec<usize>,
    /// Unit vector in plan: along a beam, or along the depth of a column or wall.
    pub direction: Point,
    /// From node to node, m.
    pub length: f64,
    /// Length of the rigid zone at each end, m.
    pub rigid_ends: [f64; 2],
    /// Whether each end carries no moment.
    pub pinned: [bool; 2],
    /// The loads on a beam, its own weight included.
    pub loads: Vec<Patch>,
    /// A beam's own weight and line load, without the slabs, kN/m.
    pub line_load: Weight,
}

impl Member {
    /// Whether it is a column or a wall.
    pub fn is_vertical(&self) -> bool {
        self.kind != MemberKind::Beam
    }

    /// The nodes at its two ends in plan.
    pub fn plan_nodes(&self) -> [usize; 2] {
        if let [first, .., last] = self.head[..] { [first, last] } else { self.nodes }
    }

    /// Between the rigid zones, m.
    pub fn clear_length(&self) -> f64 {
        self.length - self.rigid_ends[0] - self.rigid_ends[1]
    }
}

/// The dead and live parts of a load.
#[derive(Clone, Copy, Debug, Default)]
pub struct Weight {
    /// G.
    pub dead: f64,
    /// Q.
    pub live: f64,
}

impl Weight {
    pub(super) fn times(self, factor: f64) -> Self {
        Self { dead: self.dead * factor, live: self.live * factor }
    }
}

/// The factors of a gravity combination, such as G + nQ.
#[derive(Clone, Copy, Debug)]
pub struct Loading {
    /// On G.
    pub dead: f64,
    /// On Q.
    pub live: f64,
}

impl Loading {
    /// The combined load.
    pub fn of(self, weight: Weight) -> f64 {
        self.dead * weight.dead + self.live * weight.live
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
        let (mut building, plans, points) = Self::assemble(model)?;
        placement::check(&plans, &points)?;
        topology::tie_walls(&mut building);
        topology::check_support(&building)?;
        if model.modelling.joints == Joints::Rigid {
            topology::add_rigid_ends(&mut building)?;
        }
        slab::add_slabs(&mut building, &model.storeys);
        building.notes = plausibility::notes(model, &building);
        Ok(building)
    }

    /// Only the members in their places, for drawing a building that may not stand yet.
    pub fn draft(model: &Model) -> Result<Self> {
        Ok(Self::assemble(model)?.0)
    }

    fn assemble(model: &Model) -> Result<(Self, Vec<StoreyPlan>, Points)> {
        model.check_shape()?;
        let mut levels = vec![0.0];
        for (index, storey) in model.storeys.iter().enumerate() {
            if storey.slab > 0.0 && storey.slab < 40.0 {
                return Err(range_error(storey.slab, 40.0, 1000.0, "mm").at(format!("storeys[{index}].slab")).into());
            }
            levels.push(levels[index] + storey.height);
        }
        check_sections(model)?;
        let points = Points::new(&model.grid)?;
        let plans = placement::place(model, &points)?;
        let building = Self {
            levels,
            nodes: Vec::new(),
            members: Vec::new(),
            sections: Vec::new(),
            slabs: Vec::new(),
            node_loads: Vec::new(),
            given_masses: model.storeys.iter().map(|storey| storey.mass).collect(),
            notes: Vec::new(),
        };
        let mut builder = Builder { model, points, building, nodes: BTreeMap::new(), sections: BTreeMap::new() };
        for (index, plan) in plans.iter().enumerate() {
            builder.add_storey(plan, index + 1)?;
        }
        Ok((builder.building, plans, builder.points))
    }

    /// How many storeys there are.
    pub fn storeys(&self) -> usize {
        self.levels.len() - 1
    }

    /// From the base to the roof, m.
    pub fn height(&self) -> f64 {
        self.levels[self.storeys()]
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
}

/// A fault in a section is reported even if no member uses it yet.
fn check_sections(model: &Model) -> Result<()> {
    const LONG_WALL: f64 = 10.0;
    model.sections.keys().try_for_each(|name| CrossSection::new(model, name, LONG_WALL, "sections").map(drop))
}

struct Builder<'a> {
    model: &'a Model,
    points: Points,
    building: Building,
    /// By floor and the first and last grid point, which differ only for a wall's centre.
    nodes: BTreeMap<(usize, usize, usize), usize>,
    /// By name and, for a wall, length in µm.
    sections: BTreeMap<(&'a str, u64), usize>,
}

impl<'a> Builder<'a> {
    fn node(&mut self, floor: usize, first: usize, last: usize) -> usize {
        let (points, nodes) = (&self.points, &mut self.building.nodes);
        *self.nodes.entry((floor, first, last)).or_insert_with(|| {
            let name = if first == last { points.names[first].clone() } else { points.span_name(&[first, last]) };
            let at = (points.positions[first] + points.positions[last]) / 2.0;
            nodes.push(Node { name, floor, at, leader: nodes.len(), members: Vec::new() });
            nodes.len() - 1
        })
    }

    fn section(&mut self, name: &'a str, span: f64, path: &str) -> Result<usize> {
        let length = if matches!(self.model.sections[name], SectionSpec::RcWall(_)) { span } else { 0.0 };
        let key = (name, (length * 1e6).round() as u64);
        if !self.sections.contains_key(&key) {
            self.sections.insert(key, self.building.sections.len());
            self.building.sections.push(CrossSection::new(self.model, name, length, path)?);
        }
        Ok(self.sections[&key])
    }

    fn pinned(&self, kind: MemberKind, Placed { entry, points }: &Placed) -> [bool; 2] {
        match kind {
            MemberKind::Column => Pinned::ends(self.model.columns[*entry].pinned),
            MemberKind::Wall => [false; 2],
            MemberKind::Beam => {
                let (beam, ends) = (&self.model.beams[*entry], Pinned::ends(self.model.beams[*entry].pinned));
                let is_end = |point: usize| {
                    [&beam.from, &beam.to].iter().any(|end| end.as_ref() == Some(&self.points.names[point]))
                };
                [0, 1].map(|end| ends[end] && (beam.along.is_some() || is_end(points[end * (points.len() - 1)])))
            }
        }
    }

    fn add_storey(&mut self, plan: &StoreyPlan, storey: usize) -> Result<()> {
        let lists =
            [(MemberKind::Column, &plan.columns), (MemberKind::Wall, &plan.walls), (MemberKind::Beam, &plan.beams)];
        lists.into_iter().try_for_each(|(kind, list)| list.iter().try_for_each(|placed| self.add(kind, placed, storey)))
    }

    fn add(&mut self, kind: MemberKind, placed: &Placed, storey: usize) -> Result<()> {
        let (model, entry, points) = (self.model, placed.entry, &placed.points);
        let (list, section) = match kind {
            MemberKind::Column => ("columns", &model.columns[entry].section),
            MemberKind::Wall => ("walls", &model.walls[entry].section),
            MemberKind::Beam => ("beams", &model.beams[entry].section),
        };
        let (first, last) = (points[0], points[points.len() - 1]);
        let span = self.points.positions[last] - self.points.positions[first];
        let path = format!("{list}[{entry}]");
        let section = self.section(section.as_deref().unwrap_or_default(), span.norm(), &path)?;
        let own_weight = self.building.sections[section].weight();
        let (place, direction) = if kind == MemberKind::Column {
            let (sine, cosine) = model.columns[entry].angle.to_radians().sin_cos();
            (self.points.names[first].clone(), Point::new(cosine, sine))
        } else {
            (self.points.span_name(points), span.normalize())
        };
        let mut member = Member {
            name: format!("{place}/{storey}"),
            path,
            kind,
            storey,
            section,
            nodes: [0; 2],
            head: Vec::new(),
            direction,
            length: span.norm(),
            rigid_ends: [0.0; 2],
            pinned: self.pinned(kind, placed),
            loads: Vec::new(),
            line_load: Weight::default(),
        };
        let mut tied = Vec::new();
        if kind == MemberKind::Beam {
            member.nodes = [first, last].map(|point| self.node(storey, point, point));
            member.line_load = Weight { dead: own_weight + model.beams[entry].dead, live: model.beams[entry].live };
            member.loads.push(Patch { range: [0.0, member.length], intensity: [member.line_load; 2] });
        } else {
            member.nodes = [storey - 1, storey].map(|floor| self.node(floor, first, last));
            member.length = model.storeys[storey - 1].height;
            let force = Weight { dead: own_weight * member.length / 2.0, live: 0.0 };
            let at = self.building.nodes[member.nodes[0]].at;
            self.building.node_loads.extend(member.nodes.map(|node| NodeLoad { node, at, force }));
        }
        if kind == MemberKind::Wall {
            tied = points.iter().map(|&point| self.node(storey - 1, point, point)).collect();
            member.head = points.iter().map(|&point| self.node(storey, point, point)).collect();
        }
        for &node in member.nodes.iter().chain(&member.head).chain(&tied) {
            self.building.nodes[node].members.push(self.building.members.len());
        }
        self.building.members.push(member);
        Ok(())
    }
}
