//! Sections with every bar in its place, in kN and m. y runs along the depth and z along the width, from the centre.

use super::bars::{parse_bars, parse_mesh, thickest_outside};
use super::placement::find_section;
use super::{BeamSpec, ColumnSpec, GenericSpec, Grade, HoopSpec, Material, MemberKind, Model, SectionSpec, WallSpec};
use super::{CONCRETE_WEIGHT, MM, MPA};
use crate::message::{Result, input, suggestion};
use std::f64::consts::PI;

/// Bars with less room between them than this cannot have been cast, m.
const LEAST_GAP: f64 = 0.005;

/// A named section of the model. A wall section stands once for each length that it is used at.
#[derive(Clone, Debug)]
pub struct CrossSection {
    /// Its name in the model.
    pub name: String,
    /// What it is made of.
    pub shape: SectionShape,
}

/// What a section is made of.
#[derive(Clone, Debug)]
pub enum SectionShape {
    /// Reinforced concrete.
    Rc(RcSection),
    /// Properties as given, in the units of the model file.
    Generic(GenericSpec),
}

/// A rectangle of reinforced concrete.
#[derive(Clone, Debug)]
pub struct RcSection {
    /// What it is the section of.
    pub kind: MemberKind,
    /// `b`, or a wall's thickness, m.
    pub width: f64,
    /// `h`, or a wall's length, m.
    pub depth: f64,
    /// Existing concrete strength, kPa.
    pub concrete_strength: f64,
    /// The steel of bars and hoops.
    pub rebar: Rebar,
    /// The longitudinal bars.
    pub bars: Vec<Bar>,
    /// One core, or a wall's two boundary zones.
    pub cores: Vec<Core>,
    /// Area of shear steel per length of member, for shear along the depth and along the width, m²/m.
    pub shear_steel: [f64; 2],
    /// Effective depth `d` for shear along the depth and along the width, m.
    pub effective_depth: [f64; 2],
    /// The narrowest clear gap between neighbouring bars, m.
    pub least_gap: f64,
}

/// Reinforcing steel.
#[derive(Clone, Copy, Debug)]
pub struct Rebar {
    /// The grade.
    pub grade: Grade,
    /// Existing yield strength, kPa.
    pub yield_strength: f64,
    /// Whether the bars have no ribs.
    pub plain: bool,
}

/// A longitudinal bar.
#[derive(Clone, Copy, Debug)]
pub struct Bar {
    /// Position along the depth, m.
    pub y: f64,
    /// Position along the width, m.
    pub z: f64,
    /// Diameter, m.
    pub diameter: f64,
}

/// The concrete inside the centreline of the outer hoop.
#[derive(Clone, Copy, Debug)]
pub struct Core {
    /// Position of its centre along the depth, m.
    pub centre: f64,
    /// Size along the width, m.
    pub width: f64,
    /// Size along the depth, m.
    pub depth: f64,
    /// None for a wall without boundary zones, whose core is not confined.
    pub hoops: Option<Hoops>,
}

/// Hoops and ties.
#[derive(Clone, Copy, Debug)]
pub struct Hoops {
    /// Diameter, m.
    pub diameter: f64,
    /// Spacing along the member, m.
    pub spacing: f64,
    /// Legs parallel to the depth and to the width.
    pub legs: [usize; 2],
    /// Whether the hooks are bent to 135°.
    pub seismic_hooks: bool,
}

fn circle_area(diameter: f64) -> f64 {
    PI * diameter * diameter / 4.0
}

impl Bar {
    /// Area, m².
    pub fn area(&self) -> f64 {
        circle_area(self.diameter)
    }
}

impl Hoops {
    fn new(spec: &HoopSpec) -> Self {
        let legs = [spec.legs_h, spec.legs_b];
        Self { diameter: spec.diameter * MM, spacing: spec.spacing * MM, legs, seismic_hooks: spec.hook == 135 }
    }

    /// Leg area per length of member, parallel to the depth and to the width, m²/m.
    pub fn steel(&self) -> [f64; 2] {
        self.legs.map(|legs| legs as f64 * circle_area(self.diameter) / self.spacing)
    }
}

impl CrossSection {
    /// Expands a named section. Only a wall uses `wall_length`, m.
    pub fn new(model: &Model, name: &str, wall_length: f64, path: &str) -> Result<Self> {
        let spec = find_section(model, name, path)?;
        let path = format!("sections.{name}");
        let shape = match spec {
            SectionSpec::RcColumn(spec) => SectionShape::Rc(RcSection::column(model, spec, &path)?),
            SectionSpec::RcBeam(spec) => SectionShape::Rc(RcSection::beam(model, spec, &path)?),
            SectionSpec::RcWall(spec) => SectionShape::Rc(RcSection::wall(model, spec, wall_length, &path)?),
            SectionSpec::Generic(spec) => {
                let conflicts = spec.hinge.as_ref().is_some_and(|hinge| {
                    hinge.sagging.is_some() != hinge.hogging.is_some() || hinge.sagging.and(hinge.major).is_some()
                });
                if conflicts {
                    return Err(input::either_or("“major”", "“sagging” + “hogging”").at(path + ".hinge").into());
                }
                SectionShape::Generic(spec.clone())
            }
        };
        Ok(Self { name: name.into(), shape })
    }

    /// The section, if it is of reinforced concrete.
    pub fn rc(&self) -> Option<&RcSection> {
        match &self.shape {
            SectionShape::Rc(section) => Some(section),
            SectionShape::Generic(_) => None,
        }
    }

    /// Whether it is of steel. A generic section is, if it is at least half as stiff.
    pub fn is_steel(&self) -> bool {
        matches!(&self.shape, SectionShape::Generic(spec) if spec.elastic_modulus >= 100_000.0)
    }

    /// Gross area, m².
    pub fn area(&self) -> f64 {
        match &self.shape {
            SectionShape::Rc(section) => section.area(),
            SectionShape::Generic(spec) => spec.area,
        }
    }

    /// Own weight, kN/m.
    pub fn weight(&self) -> f64 {
        match &self.shape {
            SectionShape::Rc(section) => CONCRETE_WEIGHT * section.area(),
            SectionShape::Generic(spec) => spec.weight,
        }
    }
}

fn find_material<'a>(model: &'a Model, name: &str, path: &str) -> Result<&'a Material> {
    let unknown =
        || input::unknown_material(name, suggestion(name, model.materials.keys().map(String::as_str))).at(path);
    Ok(model.materials.get(name).ok_or_else(unknown)?)
}

/// Position of the `index`th of `count` evenly spaced things, from −1 to 1.
fn spread(index: usize, count: usize) -> f64 {
    2.0 * index as f64 / (count - 1) as f64 - 1.0
}

impl RcSection {
    fn unreinforced(
        model: &Model,
        kind: MemberKind,
        [depth, width]: [f64; 2],
        concrete: &str,
        rebar: &str,
        path: &str,
    ) -> Result<Self> {
        let (concrete_path, rebar_path) = (format!("{path}.concrete"), format!("{path}.rebar"));
        let Material::Concrete { fc, .. } = find_material(model, concrete, &concrete_path)? else {
            return Err(input::wrong_material_type(concrete, "concrete").at(concrete_path).into());
        };
        let &Material::Rebar { grade, fy, plain } = find_material(model, rebar, &rebar_path)? else {
            return Err(input::wrong_material_type(rebar, "rebar").at(rebar_path).into());
        };
        Ok(Self {
            kind,
            width,
            depth,
            concrete_strength: fc * MPA,
            rebar: Rebar {
                grade,
                yield_strength: fy.unwrap_or(grade.yield_strength()) * MPA,
                plain: plain.unwrap_or(grade == Grade::S220),
            },
            bars: Vec::new(),
            cores: Vec::new(),
            shear_steel: [0.0; 2],
            effective_depth: [0.0; 2],
            least_gap: f64::INFINITY,
        })
    }

    /// Checks that a row of bars fits in `room`, m.
    fn fit(&mut self, diameters: &[f64], room: f64, path: &str) -> Result<()> {
        let (steel, gaps) = (diameters.iter().sum::<f64>(), (diameters.len() - 1) as f64);
        let needed = steel + gaps * LEAST_GAP;
        if needed > room {
            return Err(input::bars_do_not_fit(needed / MM, room.max(0.0) / MM).at(path).into());
        }
        self.least_gap = self.least_gap.min((room - steel) / gaps);
        Ok(())
    }

    /// Puts one hoop round the whole section, and returns the room inside it along the depth and the width, m.
    fn enclose(&mut self, cover: f64, spec: &HoopSpec) -> [f64; 2] {
        let hoops = Hoops::new(spec);
        let [depth, width] = [self.depth, self.width].map(|side| side - 2.0 * cover * MM - hoops.diameter);
        self.cores.push(Core { centre: 0.0, width, depth, hoops: Some(hoops) });
        self.shear_steel = hoops.steel();
        [depth - hoops.diameter, width - hoops.diameter]
    }

    fn set_effective_depth(&mut self, room: [f64; 2], diameter: f64) {
        self.effective_depth = [(self.depth + room[0] - diameter) / 2.0, (self.width + room[1] - diameter) / 2.0];
    }

    fn column(model: &Model, spec: &ColumnSpec, path: &str) -> Result<Self> {
        let mut section = Self::unreinforced(
            model,
            MemberKind::Column,
            [spec.h * MM, spec.b * MM],
            &spec.concrete,
            &spec.rebar,
            path,
        )?;
        let room = section.enclose(spec.cover, &spec.hoops);
        let (diameter, rows, across) = (spec.bars.diameter * MM, spec.bars.along_h, spec.bars.along_b);
        section.fit(&vec![diameter; rows], room[0], &format!("{path}.bars.along_h"))?;
        section.fit(&vec![diameter; across], room[1], &format!("{path}.bars.along_b"))?;
        let reach = room.map(|room| (room - diameter) / 2.0);
        for row in 0..rows {
            let step = if row == 0 || row == rows - 1 { 1 } else { across - 1 };
            let bar = |place| Bar { y: spread(row, rows) * reach[0], z: spread(place, across) * reach[1], diameter };
            section.bars.extend((0..across).step_by(step).map(bar));
        }
        section.set_effective_depth(room, diameter);
        Ok(section)
    }

    fn beam(model: &Model, spec: &BeamSpec, path: &str) -> Result<Self> {
        let mut section =
            Self::unreinforced(model, MemberKind::Beam, [spec.h * MM, spec.b * MM], &spec.concrete, &spec.rebar, path)?;
        let room = section.enclose(spec.cover, &spec.hoops);
        let mut thickest = Vec::new();
        for (side, face, text) in [(1.0, "top", &spec.top), (-1.0, "bottom", &spec.bottom)] {
            let place = format!("{path}.{face}");
            let layer = thickest_outside(&parse_bars(text).ok_or_else(|| input::bad_bars(text).at(&place))?);
            section.fit(&layer, room[1], &place)?;
            thickest.push(layer[0]);
            section.bars.extend(layer.iter().enumerate().map(|(index, &diameter)| Bar {
                y: side * (room[0] - diameter) / 2.0,
                z: spread(index, layer.len()) * (room[1] - layer[0]) / 2.0,
                diameter,
            }));
        }
        section.fit(&thickest, room[0], &format!("{path}.h"))?;
        section.set_effective_depth(room, thickest[0].max(thickest[1]));
        Ok(section)
    }

    fn wall(model: &Model, spec: &WallSpec, length: f64, path: &str) -> Result<Self> {
        let mut wall = Self::unreinforced(
            model,
            MemberKind::Wall,
            [length, spec.thickness * MM],
            &spec.concrete,
            &spec.rebar,
            path,
        )?;
        let mesh = |text: &str, key| -> Result<_> {
            Ok(parse_mesh(text).ok_or_else(|| input::bad_mesh(text).at(format!("{path}.web.{key}")))?)
        };
        let (diameter, spacing) = mesh(&spec.web.vertical, "vertical")?;
        let (horizontal, pitch) = mesh(&spec.web.horizontal, "horizontal")?;
        let cover = spec.cover * MM;
        let room = [length, wall.width].map(|side| side - 2.0 * (cover + horizontal));
        wall.fit(&[diameter; 2], room[1], &format!("{path}.thickness"))?;
        wall.fit(&[diameter; 2], room[0], &format!("{path}.web.vertical"))?;
        wall.shear_steel = [2.0 * circle_area(horizontal) / pitch, 0.0];
        wall.set_effective_depth(room, diameter);
        let web_bars: Vec<f64> = match wall.add_boundaries(spec, path)? {
            Some(boundary) => {
                wall.effective_depth[0] = length - boundary / 2.0;
                let web = length - 2.0 * boundary;
                let count = (web / spacing + 1e-6).round() as usize;
                (0..count).map(|index| web * ((index as f64 + 0.5) / count as f64 - 0.5)).collect()
            }
            None => {
                wall.effective_depth[0] = 0.8 * length;
                wall.cores.push(Core {
                    centre: 0.0,
                    depth: room[0] + horizontal,
                    width: room[1] + horizontal,
                    hoops: None,
                });
                let web = room[0] - diameter;
                let count = (web / spacing + 1e-6).round().max(1.0) as usize + 1;
                (0..count).map(|index| spread(index, count) * web / 2.0).collect()
            }
        };
        for y in web_bars {
            wall.add_pair(y, room[1], diameter);
        }
        Ok(wall)
    }

    /// One bar on each face of a wall.
    fn add_pair(&mut self, y: f64, room: f64, diameter: f64) {
        self.bars.extend([-1.0, 1.0].map(|face| Bar { y, z: face * (room - diameter) / 2.0, diameter }));
    }

    /// Returns the length of a boundary zone, m.
    fn add_boundaries(&mut self, spec: &WallSpec, path: &str) -> Result<Option<f64>> {
        let Some(boundary) = &spec.boundary else { return Ok(None) };
        let (zone, cover, hoops) = (boundary.length * MM, spec.cover * MM, Hoops::new(&boundary.hoops));
        if 2.0 * zone > self.depth + 1e-9 {
            return Err(input::boundaries_do_not_fit(boundary.length, self.depth / MM)
                .at(format!("{path}.boundary.length"))
                .into());
        }
        let place = format!("{path}.boundary.bars");
        let bars = parse_bars(&boundary.bars).ok_or_else(|| input::bad_bars(&boundary.bars).at(&place))?;
        if bars.len() < 4 || bars.chunks(2).any(|pair| pair.len() < 2 || pair[0] != pair[1]) {
            return Err(input::bad_boundary_bars(&boundary.bars).at(place).into());
        }
        let row = thickest_outside(&bars.into_iter().step_by(2).collect::<Vec<_>>());
        let (depth, width) = (zone - cover - hoops.diameter, self.width - 2.0 * cover - hoops.diameter);
        self.fit(&row, depth - hoops.diameter, &place)?;
        self.fit(&[row[0]; 2], width - hoops.diameter, &place)?;
        for end in [-1.0, 1.0] {
            let centre = end * (self.depth - zone - cover) / 2.0;
            self.cores.push(Core { centre, width, depth, hoops: Some(hoops) });
            for (index, &diameter) in row.iter().enumerate() {
                let offset = spread(index, row.len()) * (depth - hoops.diameter - row[0]) / 2.0;
                self.add_pair(centre - end * offset, width - hoops.diameter, diameter);
            }
        }
        Ok(Some(zone))
    }

    /// Gross area, m².
    pub fn area(&self) -> f64 {
        self.width * self.depth
    }

    /// The concrete's modulus by TS 500, kPa.
    pub fn modulus(&self) -> f64 {
        (3250.0 * (self.concrete_strength / MPA).sqrt() + 14000.0) * MPA
    }

    /// The uncracked EI for bending along the depth and along the width, kN·m².
    pub fn gross_rigidity(&self) -> [f64; 2] {
        self.sides().map(|side| self.modulus() * self.area() * side * side / 12.0)
    }

    /// An axial force (kN) over A_c·f_cm.
    pub fn axial_ratio(&self, axial: f64) -> f64 {
        axial / (self.area() * self.concrete_strength)
    }

    /// The depth and the width, m.
    pub fn sides(&self) -> [f64; 2] {
        [self.depth, self.width]
    }

    /// The bars inside a core.
    pub fn bars_in(&self, core: &Core) -> impl Iterator<Item = &Bar> {
        self.bars.iter().filter(|bar| (bar.y - core.centre).abs() < core.depth / 2.0)
    }

    /// Area of a beam's top or bottom bars, m².
    pub fn layer_area(&self, top: bool) -> f64 {
        self.bars.iter().filter(|bar| (bar.y > 0.0) == top).map(Bar::area).sum()
    }
}
