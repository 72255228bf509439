//! The sections of columns and beams.

use super::{Bar, Block, Core, Hoops, Place, RcSection, Web, circle_area, spread};
use crate::message::{Result, input};
use crate::model::bars::{parse_bars, thickest_outside};
use crate::model::{
    BarLayout, BarSpec, BeamBars, BeamSpec, CircularSpec, ColumnSpec, FlangeSpec, HoopSpec, MM, MemberKind,
};
use std::f64::consts::{FRAC_PI_4, TAU};

/// A bar counts as in a corner of its hoop if it is at most this far from both legs, m.
const CORNER: f64 = 0.02;

impl RcSection {
    /// Puts one hoop round the whole section, and returns the room inside it along the depth and the width, m.
    fn enclose(&mut self, cover: f64, hoops: Hoops) -> [f64; 2] {
        let [depth, width] = self.sides().map(|side| side - 2.0 * cover * MM - hoops.diameter);
        self.cores.push(Core { centre: [0.0; 2], width, depth, hoops: Some(hoops) });
        [depth - hoops.diameter, width - hoops.diameter]
    }

    /// `reach` is how far the outer bars lie from the centre along the depth and the width, m.
    fn set_webs(&mut self, hoops: Hoops, reach: [f64; 2]) {
        for (axis, side) in self.sides().into_iter().enumerate() {
            let effective_depth = side / 2.0 + reach[axis];
            let steel = hoops.steel()[axis] * hoops.yield_strength * effective_depth;
            self.webs[axis] = Web { effective_depth, steel, ..self.webs[axis] };
        }
    }

    fn add_listed(&mut self, listed: &[BarSpec], room: [f64; 2], path: &str) -> Result<()> {
        for (index, spec) in listed.iter().enumerate() {
            let (bar, place) = (Bar::new(spec.y * MM, spec.z * MM, spec.diameter * MM), format!("{path}[{index}]"));
            let reach = room.map(|room| (room - bar.diameter) / 2.0 + MM);
            if bar.y.abs() > reach[0] || bar.z.abs() > reach[1] {
                let [y, z] = reach.map(|reach| (reach / MM - 1.0).max(0.0));
                return Err(input::bar_outside_hoop(y, z).at(place).into());
            }
            let gap = |other: &Bar| (bar.y - other.y).hypot(bar.z - other.z) - (bar.diameter + other.diameter) / 2.0;
            self.least_gap = self.bars.iter().map(gap).fold(self.least_gap, f64::min);
            if self.least_gap < -MM / 2.0 {
                return Err(input::bars_overlap().at(place).into());
            }
            self.bars.push(bar);
        }
        Ok(())
    }
}

impl Place<'_> {
    fn layer(&self, text: &str, key: &str) -> Result<Vec<f64>> {
        Ok(parse_bars(text).ok_or_else(|| input::bad_bars(text).at(self.key(key)))?)
    }

    pub(in crate::model) fn column(&self, spec: &ColumnSpec) -> Result<RcSection> {
        let (sides, names) = ([spec.h * MM, spec.b * MM], [&spec.concrete, &spec.rebar]);
        let mut section = self.unreinforced(MemberKind::Column, sides, names, spec.added)?;
        let hoops = self.hoops(&section, &spec.hoops, "hoops")?;
        let room = section.enclose(spec.cover, hoops);
        match &spec.bars {
            BarLayout::Even(bars) => {
                let (diameter, rows, across) = (bars.diameter * MM, bars.along_h, bars.along_b);
                section.fit(&vec![diameter; rows], room[0], &self.key("bars.along_h"))?;
                section.fit(&vec![diameter; across], room[1], &self.key("bars.along_b"))?;
                let reach = room.map(|room| (room - diameter) / 2.0);
                for row in 0..rows {
                    let step = if row == 0 || row == rows - 1 { 1 } else { across - 1 };
                    let bar =
                        |place| Bar::new(spread(row, rows) * reach[0], spread(place, across) * reach[1], diameter);
                    section.bars.extend((0..across).step_by(step).map(bar));
                }
            }
            BarLayout::Listed(bars) => section.add_listed(bars, room, &self.key("bars"))?,
        }
        let mut reach = [f64::MAX; 2];
        for [along, across] in [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]] {
            let is_there = |bar: &&Bar| {
                (room[0] / 2.0 - along * bar.y).max(room[1] / 2.0 - across * bar.z) <= bar.diameter / 2.0 + CORNER
            };
            let bar =
                section.bars.iter().find(is_there).ok_or_else(|| input::corner_without_bar().at(self.key("bars")))?;
            reach = [reach[0].min(bar.y.abs()), reach[1].min(bar.z.abs())];
        }
        section.set_webs(hoops, reach);
        self.weaken(&mut section, spec.defects);
        self.strengthen(section, &spec.retrofit)
    }

    /// In shear it counts as D wide and 0.8·D deep, and its hoops with π/4 of their two legs.
    pub(in crate::model) fn circular(&self, spec: &CircularSpec) -> Result<RcSection> {
        let (diameter, names) = (spec.diameter * MM, [&spec.concrete, &spec.rebar]);
        let mut section = self.unreinforced(MemberKind::Column, [diameter; 2], names, spec.added)?;
        let ring = spec.hoops.clone();
        let two_legs = HoopSpec {
            diameter: ring.diameter,
            spacing: ring.spacing,
            legs_b: 2,
            legs_h: 2,
            hook: ring.hook,
            rebar: ring.rebar,
        };
        let hoops = Hoops { spiral: ring.spiral, ..self.hoops(&section, &two_legs, "hoops")? };
        let bars = self.layer(&spec.bars, "bars")?;
        if bars.len() < 4 || bars[0] != bars[bars.len() - 1] {
            return Err(input::bad_ring_bars(&spec.bars).at(self.key("bars")).into());
        }
        let radius = (section.enclose(spec.cover, hoops)[0] - bars[0]) / 2.0;
        let step = TAU / bars.len() as f64;
        section.fit(&bars[..2], 2.0 * radius * (step / 2.0).sin() + bars[0], &self.key("bars"))?;
        let angles = (0..bars.len()).map(|index| step * (index as f64 + 0.5));
        section.bars = angles.map(|angle| Bar::new(radius * angle.cos(), radius * angle.sin(), bars[0])).collect();
        section.set_webs(hoops, [0.3 * diameter; 2]);
        section.webs = section.webs.map(|web| Web { area: circle_area(diameter), steel: FRAC_PI_4 * web.steel, ..web });
        (section.round, section.weight) = (true, FRAC_PI_4 * section.weight);
        self.weaken(&mut section, spec.defects);
        self.strengthen(section, &spec.retrofit)
    }

    /// The top and bottom bars here, each with its key.
    fn beam_layers<'a>(&self, spec: &'a BeamSpec) -> Result<[(&'a String, &'static str); 2]> {
        let over = |bars: &'a Option<BeamBars>, keys: [&'static str; 2], under: [(&'a String, &'static str); 2]| {
            let own = bars.as_ref().map_or([None; 2], |bars| [bars.top.as_ref(), bars.bottom.as_ref()]);
            [0, 1].map(|face| own[face].map_or(under[face], |text| (text, keys[face])))
        };
        let first = [(&spec.top, "top"), (&spec.bottom, "bottom")];
        let second = over(&spec.end_j, ["end_j.top", "end_j.bottom"], first);
        let steel = |(text, key): (&String, &str)| -> Result<f64> {
            Ok(self.layer(text, key)?.into_iter().map(circle_area).sum())
        };
        let weaker = if steel(second[1])? < steel(first[1])? { second } else { first };
        Ok([first, second, over(&spec.span, ["span.top", "span.bottom"], weaker)][self.end as usize])
    }

    pub(in crate::model) fn beam(&self, spec: &BeamSpec) -> Result<RcSection> {
        let (sides, names) = ([spec.h * MM, spec.b * MM], [&spec.concrete, &spec.rebar]);
        let mut section = self.unreinforced(MemberKind::Beam, sides, names, spec.added)?;
        let hoops = self.hoops(&section, &spec.hoops, "hoops")?;
        let room = section.enclose(spec.cover, hoops);
        let mut thickest = Vec::new();
        for (side, (text, key)) in [1.0, -1.0].into_iter().zip(self.beam_layers(spec)?) {
            let layer = thickest_outside(&self.layer(text, key)?);
            section.fit(&layer, room[1], &self.key(key))?;
            thickest.push(layer[0]);
            section.bars.extend(layer.iter().enumerate().map(|(index, &diameter)| {
                let across = spread(index, layer.len()) * (room[1] - layer[0]) / 2.0;
                Bar::new(side * (room[0] - diameter) / 2.0, across, diameter)
            }));
        }
        section.fit(&thickest, room[0], &self.key("h"))?;
        section.add_listed(&spec.extra_bars, room, &self.key("extra_bars"))?;
        let mut reach = room.map(|room| (room - thickest[0].max(thickest[1])) / 2.0);
        for top in [false, true] {
            // Bars at mid-depth are no tension steel, and a second layer lowers d.
            let tension = || section.layer(top).filter(|bar| bar.y.abs() > section.depth / 6.0);
            let moment: f64 = tension().map(|bar| bar.area() * bar.y.abs()).sum();
            reach[0] = reach[0].min(moment / tension().map(Bar::area).sum::<f64>());
        }
        section.set_webs(hoops, reach);
        spec.flange.iter().try_for_each(|flange| self.add_flange(&mut section, flange))?;
        self.weaken(&mut section, spec.defects);
        self.strengthen(section, &spec.retrofit)
    }

    /// The slab's bars lie at its mid-depth.
    fn add_flange(&self, section: &mut RcSection, flange: &FlangeSpec) -> Result<()> {
        let (thickness, wing) = (flange.thickness * MM, (flange.width * MM - section.width) / 2.0);
        if wing < 0.01 || thickness >= section.depth {
            return Err(input::bad_flange().at(self.key("flange")).into());
        }
        let height = (section.depth - thickness) / 2.0;
        let wings = [-1.0, 1.0]
            .map(|side| Block { centre: [height, side * (section.width + wing) / 2.0], sides: [thickness, wing] });
        section.blocks.extend(wings);
        let bars = flange.bars.as_ref().map(|text| self.layer(text, "flange.bars")).transpose()?.unwrap_or_default();
        for (index, diameter) in bars.iter().enumerate() {
            let outwards = section.width / 2.0 + wing * (index / 2 + 1) as f64 / (bars.len().div_ceil(2) + 1) as f64;
            section.bars.push(Bar::new(height, [1.0, -1.0][index % 2] * outwards, *diameter));
        }
        Ok(())
    }
}
