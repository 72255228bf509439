//! How members are joined: the rigid ties of walls, the path of loads to the ground, and rigid end zones.

use super::{Building, Member, MemberKind};
use crate::message::{Result, input};

/// Sets of indices that can be merged. The least index stands for its set.
pub(super) struct Groups(Vec<usize>);

impl Groups {
    pub fn new(count: usize) -> Self {
        Self((0..count).collect())
    }

    pub fn leader(&mut self, mut index: usize) -> usize {
        while self.0[index] != index {
            self.0[index] = self.0[self.0[index]];
            index = self.0[index];
        }
        index
    }

    pub fn join(&mut self, first: usize, second: usize) {
        let (first, second) = (self.leader(first), self.leader(second));
        self.0[first.max(second)] = first.min(second);
    }
}

/// Joins each wall rigidly to the points along its head and foot.
pub(super) fn tie_walls(building: &mut Building) {
    let mut groups = Groups::new(building.nodes.len());
    for (index, node) in building.nodes.iter().enumerate() {
        for (_, wall) in building.members_at(index).filter(|(_, member)| member.kind == MemberKind::Wall) {
            groups.join(index, wall.nodes[usize::from(node.floor == wall.storey)]);
        }
    }
    for (index, node) in building.nodes.iter_mut().enumerate() {
        node.leader = groups.leader(index);
    }
}

/// Every member needs a path to the base that does not pass through a slab, and no column may merely hang.
pub(super) fn check_support(building: &Building) -> Result<()> {
    let mut groups = Groups::new(building.nodes.len());
    let mut meeting = vec![0; building.nodes.len()];
    for (index, node) in building.nodes.iter().enumerate() {
        // The first node is the foot of a ground-storey member.
        groups.join(index, if node.floor == 0 { 0 } else { node.leader });
    }
    for member in &building.members {
        groups.join(member.nodes[0], member.nodes[1]);
        member.nodes.iter().for_each(|&node| meeting[building.nodes[node].leader] += 1);
    }
    let hangs = |member: &Member| {
        member.is_vertical() && member.storey > 1 && meeting[building.nodes[member.nodes[0]].leader] == 1
    };
    match building.members.iter().find(|member| groups.leader(member.nodes[0]) != 0 || hangs(member)) {
        Some(member) => Err(input::unsupported_member(&member.name).at(&member.path).into()),
        None => Ok(()),
    }
}

/// Ends beams at the faces of columns and walls, and columns at the faces of the deepest beam.
pub(super) fn add_rigid_ends(building: &mut Building) -> Result<()> {
    for index in 0..building.members.len() {
        let member = &building.members[index];
        let zones = member.nodes.map(|node| {
            building.members_at(node).map(|(_, other)| reach_into(building, other, member)).fold(0.0, f64::max)
        });
        let member = &mut building.members[index];
        member.rigid_ends = zones;
        if member.clear_length() < 0.04 {
            return Err(input::member_too_short(&member.name).at(&member.path).into());
        }
    }
    Ok(())
}

/// How far the concrete of `other` reaches along `member` from the node where they meet, m.
fn reach_into(building: &Building, other: &Member, member: &Member) -> f64 {
    let Some(section) = building.section_of(other).rc() else { return 0.0 };
    let (along, across) = (other.direction.dot(&member.direction).abs(), other.direction.perp(&member.direction).abs());
    match (member.kind, other.kind) {
        (MemberKind::Column, MemberKind::Beam) => section.depth / 2.0,
        (MemberKind::Beam, MemberKind::Column) => (section.depth / along).min(section.width / across) / 2.0,
        (MemberKind::Beam, MemberKind::Wall) => section.width / 2.0 * across,
        _ => 0.0,
    }
}

impl Building {
    /// The beams that continue a beam in a straight line, up to the nearest column or wall under each side,
    /// with the beam itself; and for each side, the node where that run ends.
    pub fn beam_run(&self, beam: usize) -> (Vec<usize>, [usize; 2]) {
        let direction = self.members[beam].direction;
        let mut run = vec![beam];
        let ends = [0, 1].map(|side| {
            let mut node = self.members[beam].nodes[side];
            while !self.is_supported(node) {
                let continues = |(_, next): &(usize, &Member)| {
                    !next.is_vertical() && next.nodes[1 - side] == node && next.direction.dot(&direction) > 0.999
                };
                let Some((index, next)) = self.members_at(node).find(continues) else { break };
                run.push(index);
                node = next.nodes[side];
            }
            node
        });
        run.sort_unstable();
        (run, ends)
    }

    /// Whether a column or wall stands under a node.
    pub fn is_supported(&self, node: usize) -> bool {
        self.members_at(node).any(|(_, member)| member.is_vertical() && member.storey == self.nodes[node].floor)
    }

    /// The wall that continues a wall in the storey above (1) or below (−1).
    pub fn wall_beside(&self, wall: &Member, step: isize) -> Option<&Member> {
        let joint = self.nodes[wall.nodes[usize::from(step > 0)]].leader;
        let (storey, centre) = (wall.storey.checked_add_signed(step)?, self.nodes[wall.nodes[0]].at);
        let from_storey = &self.members[self.members.partition_point(|other| other.storey < storey)..];
        let walls = from_storey
            .iter()
            .take_while(|other| other.storey == storey)
            .filter(|other| other.kind == MemberKind::Wall);
        let in_line = |other: &&Member| {
            wall.direction.perp(&other.direction).abs()
                + wall.direction.perp(&(self.nodes[other.nodes[0]].at - centre)).abs()
                < 1e-3
        };
        walls.filter(in_line).find(|other| self.nodes[other.nodes[usize::from(step < 0)]].leader == joint)
    }

    /// The members of one kind.
    pub fn of_kind(&self, kind: MemberKind) -> impl Iterator<Item = &Member> {
        self.members.iter().filter(move |member| member.kind == kind)
    }

    /// Whether a column or wall above the base has nothing of its kind under it.
    pub fn is_planted(&self, member: &Member) -> bool {
        member.storey > 1
            && match member.kind {
                MemberKind::Column => !self.is_supported(member.nodes[0]),
                MemberKind::Wall => self.wall_beside(member, -1).is_none(),
                MemberKind::Beam => false,
            }
    }

    /// The lowest storey of the wall that a wall is part of.
    pub fn wall_foot<'a>(&'a self, wall: &'a Member) -> &'a Member {
        std::iter::successors(Some(wall), |wall| self.wall_beside(wall, -1)).last().unwrap_or(wall)
    }

    /// Whether the whole of a wall is at most twice as high as it is long.
    pub fn is_squat(&self, wall: &Member) -> bool {
        let foot = self.wall_foot(wall);
        self.wall_height(foot) <= 2.0 * self.wall_length(foot) + 1e-9
    }

    /// A wall's length in plan, m.
    pub fn wall_length(&self, wall: &Member) -> f64 {
        let [start, end] = self.footprint(wall);
        (end - start).norm()
    }

    /// The least and the greatest x (0) or y (1) on a floor, m.
    pub fn extent(&self, floor: usize, axis: usize) -> [f64; 2] {
        let places = self.nodes.iter().filter(|node| node.floor == floor).map(|node| node.at[axis]);
        places.fold([f64::MAX, f64::MIN], |[least, most], at| [least.min(at), most.max(at)])
    }

    /// From a wall's foot in its storey to the top of the whole wall, m.
    pub fn wall_height(&self, wall: &Member) -> f64 {
        std::iter::successors(Some(wall), |wall| self.wall_beside(wall, 1)).map(|wall| wall.length).sum()
    }
}
