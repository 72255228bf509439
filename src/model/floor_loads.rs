//! What the floors carry: slabs bay by bay, overhangs and point loads.

use super::grid::Points;
use super::placement::{StoreyPlan, listed_storeys};
use super::slab::{self, Slab, encloses};
use super::{
    BayEntry, Building, CONCRETE_WEIGHT, MM, MemberKind, Model, NodeLoad, OverhangEntry, Point, Storey, Weight, left_of,
};
use crate::message::{Result, input};

pub(super) fn add(building: &mut Building, model: &Model, plans: &[StoreyPlan], points: &Points) -> Result<()> {
    add_bays(building, model, points)?;
    for (index, overhang) in model.overhangs.iter().enumerate() {
        let path = format!("overhangs[{index}]");
        let line = points.between(&overhang.from, &overhang.to, &path)?;
        let ends = [line[0], line[line.len() - 1]].map(|point| points.positions[point]);
        for floor in listed_storeys(model, &overhang.storeys, &path)? {
            add_overhang(building, overhang, &model.storeys[floor - 1], (floor, ends), &path)?;
        }
    }
    for (plan, floor) in plans.iter().zip(1..) {
        for placed in &plan.loaded {
            let (load, at) = (&model.point_loads[placed.entry], points.positions[placed.points[0]]);
            let unsupported =
                || input::load_without_support(&load.at, floor).at(format!("point_loads[{}]", placed.entry));
            let node =
                building.nodes.iter().position(|node| node.floor == floor && node.at == at).ok_or_else(unsupported)?;
            let force = Weight::new(load.dead, load.live);
            building.node_loads.push(NodeLoad { node, at, force });
            building.other_weights.push((floor, force, [at; 2]));
        }
    }
    Ok(())
}

/// A storey's slab load, with the thickness (mm), dead load, live load and snow that are given in its place, kN/m².
fn slab_load(storey: &Storey, [slab, dead, live, snow]: [Option<f64>; 4]) -> Weight {
    let dead = slab.unwrap_or(storey.slab) * MM * CONCRETE_WEIGHT + dead.unwrap_or(storey.dead);
    Weight { dead, live: live.unwrap_or(storey.live), snow: snow.unwrap_or(storey.snow) }
}

/// The edges of the region that an entry names.
fn region(bay: &BayEntry, points: &Points, path: &str) -> Result<Vec<[Point; 2]>> {
    let place =
        |(index, name): (usize, &String)| Ok(points.positions[points.find(name, &format!("{path}.corners[{index}]"))?]);
    let mut corners: Vec<Point> = bay.corners.iter().enumerate().map(place).collect::<Result<_>>()?;
    if let [first, second] = corners[..] {
        corners = vec![first, Point::new(second.x, first.y), second, Point::new(first.x, second.y)];
    }
    Ok(corners.iter().zip(corners.iter().cycle().skip(1)).map(|(a, b)| [*a, *b]).collect())
}

/// Whether a slab lies wholly in a region, by points just inside each end of its edges.
fn lies_in(slab: &Slab, region: &[[Point; 2]]) -> bool {
    let inside =
        |&[a, b]: &[Point; 2]| [0.25, 0.75].map(|share| a.lerp(&b, share) + left_of((b - a).normalize()) * 0.011);
    slab.edges.iter().flat_map(inside).all(|point| encloses(region.iter().copied(), point))
}

fn add_bays(building: &mut Building, model: &Model, points: &Points) -> Result<()> {
    let entries = model.bays.iter().enumerate().map(|(index, bay)| {
        let path = format!("bays[{index}]");
        Ok((bay, region(bay, points, &path)?, listed_storeys(model, &bay.storeys, &path)?, path))
    });
    let entries: Vec<_> = entries.collect::<Result<_>>()?;
    let mut found = vec![Vec::new(); entries.len()];
    for (storey, floor) in model.storeys.iter().zip(1..) {
        slab::add_slabs(building, floor, &mut |slab| {
            slab.load = slab_load(storey, [None; 4]);
            for ((bay, region, storeys, path), found) in entries.iter().zip(&mut found) {
                if storeys.contains(&floor) && lies_in(slab, region) {
                    slab.load = slab_load(storey, [bay.slab, bay.dead, bay.live, bay.snow]).times(1.0 - bay.opening);
                    (slab.opening, slab.path) = (bay.opening, path.clone());
                    found.push(floor);
                }
            }
            slab.load.dead + slab.load.live + slab.load.snow + slab.opening > 0.0
        });
    }
    for ((bay, _, storeys, path), found) in entries.iter().zip(found) {
        // An entry for all storeys may miss those that are set back.
        let missed =
            storeys.iter().find(|floor| !found.contains(floor)).filter(|_| bay.storeys.is_some() || found.is_empty());
        if let Some(&floor) = missed {
            return Err(input::slab_without_support(&bay.corners.join("–"), floor).at(path).into());
        }
    }
    Ok(())
}

/// The edge carries the weight, and the joints at its ends the moment.
fn add_overhang(
    building: &mut Building,
    overhang: &OverhangEntry,
    storey: &Storey,
    (floor, [start, end]): (usize, [Point; 2]),
    path: &str,
) -> Result<()> {
    let name = format!("{}–{}", overhang.from, overhang.to);
    let stretches =
        slab::along(building, floor, [start, end]).ok_or_else(|| input::slab_without_support(&name, floor).at(path))?;
    let left = left_of((end - start).normalize());
    let is_covered = |side: f64| {
        let places = stretches.iter().map(|stretch| stretch.ends[0].lerp(&stretch.ends[1], 0.49) + left * 0.03 * side);
        places
            .into_iter()
            .any(|at| building.slabs.iter().any(|slab| slab.floor == floor && slab.opening < 1.0 && slab.covers(at)))
    };
    let (outward, [first, second]) = match [1.0, -1.0].map(is_covered) {
        [false, true] => (left * overhang.length, [start, end]),
        [true, false] => (-left * overhang.length, [end, start]),
        _ => return Err(input::overhang_without_side(&name, floor).at(path).into()),
    };
    let (load, wall) =
        (slab_load(storey, [overhang.slab, overhang.dead, overhang.live, None]), Weight::new(overhang.wall, 0.0));
    for stretch in &stretches {
        stretch.load(building, load.times(overhang.length).plus(wall));
        let (member, length) = (&building.members[stretch.member], stretch.range[1] - stretch.range[0]);
        let at_tip = load.times(overhang.length / 2.0).plus(wall).times(length);
        let far = if member.kind == MemberKind::Beam { (stretch.range[0] + length / 2.0) / member.length } else { 1.0 };
        for (node, share) in member.nodes.into_iter().zip([1.0 - far, far]) {
            let at = building.nodes[node].at;
            let couple = [(at + outward, share), (at, -share)].map(|(at, share)| NodeLoad {
                node,
                at,
                force: at_tip.times(share),
            });
            building.node_loads.extend(couple);
        }
    }
    let corners = [first, second, second + outward, first + outward];
    let edges = (0..4).map(|corner| [corners[corner], corners[(corner + 1) % 4]]).collect();
    building.slabs.push(Slab { floor, edges, load, opening: 0.0, path: path.into() });
    building.other_weights.push((floor, wall.times((end - start).norm()), [start + outward, end + outward]));
    Ok(())
}
