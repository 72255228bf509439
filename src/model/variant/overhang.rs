//! Moves a façade out onto cantilevers, as in the closed overhangs of Meral (2010).

use super::keep;
use crate::message::{Result, input};
use crate::model::{
    BarSpec, BeamEntry, BeamSpec, Building, ClosedOverhang, InfillEntry, MM, Member, MemberKind, Model, Node,
    SectionSpec,
};

/// The name of the point that lies `shift` further along x (0) or y (1) than a node, which is added if need be.
fn moved(model: &mut Model, node: &Node, axis: usize, shift: f64) -> Option<String> {
    let mut at = node.at;
    at[axis] += shift;
    Some(keep(&mut model.grid.points, &format!("{}′", node.name), at.into()))
}

/// The name of a beam's section with its top bars doubled by a second layer, as a cantilever would have been given.
fn cantilever_section(model: &mut Model, building: &Building, beam: &Member) -> String {
    let own = building.section_of(beam);
    let (Some(SectionSpec::RcBeam(spec)), Some(section)) = (model.sections.get(&own.name), own.rc()) else {
        return own.name.clone();
    };
    let top =
        section.bars_in(&section.cores[0]).filter(|bar| bar.y > section.depth / 6.0 && spec.extra_bars.is_empty());
    let layer = top.map(|bar| BarSpec {
        y: (bar.y - 2.5 * section.bars[0].diameter) / MM,
        z: bar.z / MM,
        diameter: (bar.diameter / MM).round(),
    });
    let doubled = BeamSpec {
        end_j: None,
        span: None,
        extra_bars: layer.chain(spec.extra_bars.iter().copied()).collect(),
        ..spec.clone()
    };
    keep(&mut model.sections, &format!("{}′", own.name), SectionSpec::RcBeam(doubled))
}

pub(super) fn add(model: &mut Model, ClosedOverhang { side, length }: ClosedOverhang) -> Result<()> {
    let building = Building::new(model)?;
    let (axis, is_near) = (side as usize / 2, side as usize % 2 == 1);
    let (shift, beams_before) = (if is_near { -length } else { length }, model.beams.len());
    for floor in building.basements + 1..=building.storeys() {
        let edge = building.extent(floor, axis)[usize::from(!is_near)];
        let is_on_edge = |node: &usize| building.nodes[*node].at[axis] == edge;
        let beams = || building.of_kind(MemberKind::Beam).filter(|beam| beam.storey == floor);
        let like = |model: &Model, beam: &Member, [from, to]: [Option<String>; 2]| BeamEntry {
            along: None,
            from,
            to,
            pinned: None,
            storeys: Some(vec![floor]),
            ..model.beams[beam.entry].clone()
        };
        let mut roots = Vec::new();
        for beam in beams().filter(|beam| beam.nodes.iter().all(is_on_edge)) {
            let nodes = beam.nodes.map(|node| &building.nodes[node]);
            let outer = nodes.map(|node| moved(model, node, axis, shift));
            let removed = BeamEntry { section: None, ..like(model, beam, nodes.map(|node| Some(node.name.clone()))) };
            model.beams.extend([removed, like(model, beam, outer)]);
            roots.extend(beam.nodes.map(|node| (node, beam)));
        }
        // A cantilever continues the beam behind it, where there is one.
        let behind = beams().filter(|beam| beam.direction[axis].abs() > 0.999);
        roots.extend(behind.filter_map(|beam| Some((beam.nodes.into_iter().find(is_on_edge)?, beam))));
        for (node, beam) in roots.into_iter().collect::<std::collections::BTreeMap<_, _>>() {
            let ends = [Some(building.nodes[node].name.clone()), moved(model, &building.nodes[node], axis, shift)];
            let section = Some(cantilever_section(model, &building, beam));
            model.beams.push(BeamEntry { section, ..like(model, beam, ends) });
        }
        for panel in building
            .panels
            .iter()
            .filter(|panel| panel.storey == floor + 1 && panel.ends.iter().all(|at| at[axis] == edge))
        {
            let node =
                |end: usize| building.nodes.iter().find(|node| node.floor == floor && node.at == panel.ends[end]);
            let [from, to] = [0, 1].map(|end| moved(model, node(end)?, axis, shift));
            let outer = InfillEntry {
                along: None,
                from,
                to,
                storeys: Some(vec![floor + 1]),
                ..model.infills[panel.entry].clone()
            };
            let [from, to] = panel.points.clone().map(Some);
            model.infills.extend([InfillEntry { from, to, section: None, ..outer.clone() }, outer]);
        }
    }
    if model.beams.len() == beams_before { Err(input::no_facade().at("overhang.side").into()) } else { Ok(()) }
}
