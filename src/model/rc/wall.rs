//! The sections of walls, alone and joined.

use super::{Bar, Block, Core, Hoops, Place, RcSection, Web, circle_area, spread};
use crate::message::{Result, input};
use crate::model::bars::{parse_bars, parse_mesh, thickest_outside};
use crate::model::{BoundarySpec, End, MM, MemberKind, Model, Point, WallSpec, left_of};

impl RcSection {
    /// One bar on each face of a wall.
    fn add_pair(&mut self, y: f64, room: f64, diameter: f64) {
        self.bars.extend([-1.0, 1.0].map(|face| Bar::new(y, face * (room - diameter) / 2.0, diameter)));
    }

    /// Turns the section by 90° if it lies `across`, and moves it.
    fn shift(&mut self, across: bool, by: [f64; 2]) {
        let turned = |[y, z]: [f64; 2]| if across { [z, y] } else { [y, z] };
        let moved = |at: [f64; 2]| [turned(at)[0] + by[0], turned(at)[1] + by[1]];
        self.blocks
            .iter_mut()
            .for_each(|block| *block = Block { centre: moved(block.centre), sides: turned(block.sides) });
        self.bars.iter_mut().for_each(|bar| [bar.y, bar.z] = moved([bar.y, bar.z]));
        for core in &mut self.cores {
            (core.centre, [core.depth, core.width]) = (moved(core.centre), turned([core.depth, core.width]));
            core.hoops.iter_mut().filter(|_| across).for_each(|hoops| hoops.legs.reverse());
        }
    }
}

impl Place<'_> {
    pub(in crate::model) fn wall(&self, spec: &WallSpec, length: f64) -> Result<RcSection> {
        let (sides, names) = ([length, spec.thickness * MM], [&spec.concrete, &spec.rebar]);
        let mut wall = self.unreinforced(MemberKind::Wall, sides, names, spec.added)?;
        let mesh = |text: &str, key| -> Result<_> {
            Ok(parse_mesh(text).ok_or_else(|| input::bad_mesh(text).at(self.key(key)))?)
        };
        let (diameter, spacing) = mesh(&spec.web.vertical, "web.vertical")?;
        let (horizontal, pitch) = mesh(&spec.web.horizontal, "web.horizontal")?;
        let room = sides.map(|side| side - 2.0 * (spec.cover * MM + horizontal));
        wall.fit(&[diameter; 2], room[1], &self.key("thickness"))?;
        wall.fit(&[diameter; 2], room[0], &self.key("web.vertical"))?;
        let steel = 2.0 * circle_area(horizontal) / pitch * wall.rebar.yield_strength * length;
        let zone = spec.boundary.as_ref().map(|boundary| boundary.length * MM);
        let effective_depth = zone.map_or(0.8 * length, |zone| length - zone / 2.0);
        wall.webs[0] = Web { effective_depth, steel, is_wall: true, ..wall.webs[0] };
        wall.webs[1].effective_depth = (wall.width + room[1] - diameter) / 2.0;
        let web_bars: Vec<f64> = if let Some(boundary) = &spec.boundary {
            self.add_boundaries(&mut wall, boundary, spec.cover * MM)?;
            let web = length - 2.0 * boundary.length * MM;
            let count = (web / spacing + 1e-6).round() as usize;
            (0..count).map(|index| web * ((index as f64 + 0.5) / count as f64 - 0.5)).collect()
        } else {
            wall.cores.push(Core {
                centre: [0.0; 2],
                depth: room[0] + horizontal,
                width: room[1] + horizontal,
                hoops: None,
            });
            let web = room[0] - diameter;
            let count = (web / spacing + 1e-6).round().max(1.0) as usize + 1;
            (0..count).map(|index| spread(index, count) * web / 2.0).collect()
        };
        web_bars.into_iter().for_each(|y| wall.add_pair(y, room[1], diameter));
        self.weaken(&mut wall, spec.defects);
        Ok(wall)
    }

    fn add_boundaries(&self, wall: &mut RcSection, boundary: &BoundarySpec, cover: f64) -> Result<()> {
        let (zone, hoops) = (boundary.length * MM, self.hoops(wall, &boundary.hoops, "boundary.hoops")?);
        if 2.0 * zone > wall.depth + 1e-9 {
            return Err(input::boundaries_do_not_fit(boundary.length, wall.depth / MM)
                .at(self.key("boundary.length"))
                .into());
        }
        let place = self.key("boundary.bars");
        let bars = parse_bars(&boundary.bars).ok_or_else(|| input::bad_bars(&boundary.bars).at(&place))?;
        if bars.len() < 4 || bars.chunks(2).any(|pair| pair.len() < 2 || pair[0] != pair[1]) {
            return Err(input::bad_boundary_bars(&boundary.bars).at(place).into());
        }
        let row = thickest_outside(&bars.into_iter().step_by(2).collect::<Vec<_>>());
        let (depth, width) = (zone - cover - hoops.diameter, wall.width - 2.0 * cover - hoops.diameter);
        wall.fit(&row, depth - hoops.diameter, &place)?;
        wall.fit(&[row[0]; 2], width - hoops.diameter, &place)?;
        for end in [-1.0, 1.0] {
            let centre = end * (wall.depth - zone - cover) / 2.0;
            wall.cores.push(Core { centre: [centre, 0.0], width, depth, hoops: Some(hoops) });
            for (index, &diameter) in row.iter().enumerate() {
                let offset = spread(index, row.len()) * (depth - hoops.diameter - row[0]) / 2.0;
                wall.add_pair(centre - end * offset, width - hoops.diameter, diameter);
            }
        }
        Ok(())
    }
}

/// One straight part of joined walls.
pub(in crate::model) struct WallLeg<'a> {
    pub name: &'a str,
    pub spec: &'a WallSpec,
    /// In plan, m.
    pub ends: [Point; 2],
}

/// A leg in the section's own axes: whether it lies along y (0) or z (1), where it starts and ends, and where it lies.
#[derive(Clone, Copy)]
struct Strip {
    axis: usize,
    range: [f64; 2],
    offset: f64,
    thickness: f64,
}

impl Strip {
    const TOUCH: f64 = 0.01;

    fn holds(&self, at: [f64; 2], margin: f64) -> bool {
        let along = self.range[0] - margin..=self.range[1] + margin;
        (at[1 - self.axis] - self.offset).abs() < Self::TOUCH && along.contains(&at[self.axis])
    }

    /// How much longer an end gets, so that the legs fill a corner once, m.
    fn extension(&self, end: usize, all: &[Self]) -> f64 {
        let mut at = [self.offset; 2];
        at[self.axis] = self.range[end];
        let there = |axis: usize| all.iter().filter(move |strip| strip.axis == axis && strip.holds(at, Self::TOUCH));
        let passes = |axis: usize| there(axis).count() > 1 || there(axis).any(|strip| strip.holds(at, -Self::TOUCH));
        let half = there(1 - self.axis).map(|strip| strip.thickness / 2.0).fold(0.0, f64::max);
        match (passes(self.axis), passes(1 - self.axis), self.axis) {
            (true, false, _) | (true, true, 0) => 0.0,
            (false, false, 0) => half,
            _ => -half,
        }
    }
}

/// Walls that meet at right angles as one section, whose depth lies along the first; and its centroid in plan.
pub(in crate::model) fn join_walls(
    model: &Model,
    legs: &[WallLeg],
    end: End,
    path: &str,
) -> Result<(RcSection, Point)> {
    let (origin, along) = (legs[0].ends[0], (legs[0].ends[1] - legs[0].ends[0]).normalize());
    let mut strips = Vec::new();
    for leg in legs {
        let [first, second] = leg.ends.map(|at| [(at - origin).dot(&along), (at - origin).dot(&left_of(along))]);
        let axis = (0..2).find(|&axis| (first[1 - axis] - second[1 - axis]).abs() < Strip::TOUCH);
        let axis = axis.ok_or_else(|| input::walls_not_square().at(path))?;
        let range = [first[axis].min(second[axis]), first[axis].max(second[axis])];
        strips.push(Strip { axis, range, offset: first[1 - axis], thickness: leg.spec.thickness * MM });
        if (&leg.spec.concrete, &leg.spec.rebar, leg.spec.added)
            != (&legs[0].spec.concrete, &legs[0].spec.rebar, legs[0].spec.added)
        {
            return Err(input::walls_of_other_materials().at(path).into());
        }
    }
    let crosses = |a: &Strip, b: &Strip| {
        a.axis < b.axis && [a, b].iter().all(|strip| strip.holds([b.offset, a.offset], -Strip::TOUCH))
    };
    if strips.iter().any(|a| strips.iter().any(|b| crosses(a, b))) {
        return Err(input::walls_not_square().at(path).into());
    }
    let mut parts = Vec::new();
    for (leg, strip) in legs.iter().zip(&strips) {
        let [start, finish] =
            [strip.range[0] - strip.extension(0, &strips), strip.range[1] + strip.extension(1, &strips)];
        let mut part = Place { model, end, path: &format!("sections.{}", leg.name) }.wall(leg.spec, finish - start)?;
        let mut centre = [strip.offset; 2];
        centre[strip.axis] = (start + finish) / 2.0;
        part.shift(strip.axis == 1, centre);
        parts.push((strip.axis, part));
    }
    let mut whole = merge(&parts);
    let [y, z] = whole.centroid();
    whole.shift(false, [-y, -z]);
    Ok((whole, origin + along * y + left_of(along) * z))
}

/// Shear in each direction is left to the legs that lie along it, or to all of them if none does.
fn merge(parts: &[(usize, RcSection)]) -> RcSection {
    let mut whole = parts[0].1.clone();
    for (_, part) in &parts[1..] {
        whole.blocks.extend(&part.blocks);
        whole.bars.extend(&part.bars);
        whole.cores.extend(&part.cores);
        (whole.weight, whole.least_gap) = (whole.weight + part.weight, whole.least_gap.min(part.least_gap));
    }
    let confinement = |core: &Core| {
        let ratio = |hoops: Hoops| (hoops.steel()[0] / core.width).min(hoops.steel()[1] / core.depth);
        core.hoops.map_or(0.0, |hoops| ratio(hoops) * if hoops.seismic_hooks { 1.0 } else { 0.3 })
    };
    let weakest =
        (0..whole.cores.len()).min_by(|&a, &b| confinement(&whole.cores[a]).total_cmp(&confinement(&whole.cores[b])));
    whole.cores.swap(0, weakest.unwrap_or(0));
    [whole.depth, whole.width] = [0, 1].map(|axis| {
        let edges =
            |side: f64| whole.blocks.iter().map(move |block| side * block.centre[axis] + block.sides[axis] / 2.0);
        edges(1.0).fold(f64::MIN, f64::max) + edges(-1.0).fold(f64::MIN, f64::max)
    });
    whole.webs = [0, 1].map(|axis| {
        let is_wall = parts.iter().any(|(along, _)| *along == axis);
        let webs = parts
            .iter()
            .filter(|(along, _)| *along == axis || !is_wall)
            .map(|(_, part)| part.webs[usize::from(!is_wall)]);
        let (area, steel, working) = webs.clone().fold((0.0, 0.0, 0.0), |(area, steel, working), web| {
            (area + web.area, steel + web.steel, working + web.width * web.effective_depth)
        });
        let effective_depth = webs.map(|web| web.effective_depth).fold(0.0, f64::max);
        Web { area, steel, effective_depth, width: working / effective_depth, added: 0.0, is_wall }
    });
    whole
}
