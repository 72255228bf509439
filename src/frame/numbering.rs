//! Which unknowns move each node.

use crate::model::{Building, FloorMass, Point};
use nalgebra::Matrix6x3;

/// Blocks of unknowns, each with the three translations and three rotations that it gives a node.
pub(super) type Motion = Vec<(usize, Matrix6x3<f64>)>;

pub(super) struct Numbering {
    pub joints: usize,
    /// For each node that leads a joint which is not held.
    joint_by_node: Vec<Option<usize>>,
}

impl Numbering {
    /// Numbers the joints by approximate minimum degree, which keeps the factor sparse.
    pub fn new(building: &Building) -> Self {
        let nodes = &building.nodes;
        let leaders: Vec<usize> =
            (0..nodes.len()).filter(|&node| !nodes[node].held && nodes[node].leader == node).collect();
        let mut neighbours: Vec<Vec<usize>> = (0..leaders.len()).map(|joint| vec![joint]).collect();
        let corners = building.panels.iter().filter_map(|panel| Some(panel.bracing.as_ref().ok()?.corners));
        let diagonals = corners.flat_map(|[first, second]| [[first[0], second[1]], [second[0], first[1]]]);
        for ends in building.members.iter().map(|member| member.nodes).chain(diagonals) {
            if let [Ok(first), Ok(second)] = ends.map(|node| leaders.binary_search(&nodes[node].leader)) {
                neighbours[first].push(second);
                neighbours[second].push(first);
            }
        }
        let (mut starts, mut rows) = (vec![0], Vec::new());
        for mut list in neighbours {
            list.sort_unstable();
            list.dedup();
            rows.extend(list);
            starts.push(rows.len());
        }
        // Any order gives the same answers, so a refusal only costs speed.
        let order = amd::order(leaders.len(), &starts, &rows, &amd::Control::default());
        let order = order.map_or_else(|_| (0..leaders.len()).collect(), |(order, ..)| order);
        let mut joint_by_node = vec![None; nodes.len()];
        for (joint, &leader) in order.iter().enumerate() {
            joint_by_node[leaders[leader]] = Some(joint);
        }
        Self { joints: leaders.len(), joint_by_node }
    }

    /// A node's joint and that joint's position, unless it is held.
    pub fn joint_of(&self, building: &Building, node: usize) -> Option<(usize, Point)> {
        let leader = building.nodes[node].leader;
        Some((self.joint_by_node[leader]?, building.nodes[leader].at))
    }

    pub fn node_of(&self, joint: usize) -> usize {
        self.joint_by_node.iter().position(|found| *found == Some(joint)).unwrap_or(0)
    }

    /// A beam moves with its floor without straining, so it needs no `with_floor`.
    pub fn motion(&self, building: &Building, masses: &[FloorMass], node: usize, with_floor: bool) -> Motion {
        let Some((joint, origin)) = self.joint_of(building, node) else { return Vec::new() };
        let (at, floor) = (building.nodes[node].at, building.nodes[node].floor - 1);
        let sparse = |entries: [(usize, usize, f64); 5]| {
            let mut matrix = Matrix6x3::zeros();
            entries.into_iter().for_each(|(row, column, value)| matrix[(row, column)] = value);
            matrix
        };
        let arm = at - origin;
        let mut motion = vec![(joint, sparse([(2, 0, 1.0), (2, 1, arm.y), (2, 2, -arm.x), (3, 1, 1.0), (4, 2, 1.0)]))];
        if with_floor && floor >= building.basements {
            let arm = at - Point::from(masses[floor].centre);
            motion.push((
                self.joints + floor,
                sparse([(0, 0, 1.0), (1, 1, 1.0), (0, 2, -arm.y), (1, 2, arm.x), (5, 2, 1.0)]),
            ));
        }
        for (block, moves) in &mut motion {
            (0..3).filter(|&part| self.holds(building, *block, part)).for_each(|part| moves.column_mut(part).fill(0.0));
        }
        motion
    }

    /// Whether a basement or the plane of a plane frame holds one unknown of a block.
    pub fn holds(&self, building: &Building, block: usize, part: usize) -> bool {
        match block.checked_sub(self.joints) {
            Some(floor) => building.holds(3 * floor + part),
            None => building.plane.is_some_and(|axis| part == 1 + axis),
        }
    }
}
