//! Infill walls: their weight, and the diagonal strut of those that brace the frame (TBDY 2018 Annex 15C).

use super::bars::parse_mesh;
use super::rc::{MATERIAL_FACTORS, circle_area};
use super::{
    Building, CONCRETE_WEIGHT, InfillAction, InfillEntry, InfillSpec, InfillStrengthening, MM, MPA, Masonry, Member,
};
use super::{MemberKind, Model, Point, SectionShape, SectionSpec, Weight, slab};
use crate::message::{Result, input};

/// 20 mm of plaster on each face, kN/m².
const PLASTER: f64 = 0.8;

/// An infill wall from column to column.
#[derive(Clone, Debug)]
pub struct Panel {
    /// As in `A1-B1/2`.
    pub name: String,
    /// The index of the entry that placed it.
    pub entry: usize,
    /// The storey that it fills.
    pub storey: usize,
    /// The points at its ends.
    pub points: [String; 2],
    /// Their x and y, m.
    pub ends: [Point; 2],
    /// Its area in plan, less the share of its openings, m².
    pub area: f64,
    /// Whether it is strengthened.
    pub strengthened: bool,
    /// Its strut, or why it only weighs.
    pub bracing: Result<Bracing>,
}

/// How a panel braces its frame. Forces and stiffnesses are horizontal.
#[derive(Clone, Copy, Debug)]
pub struct Bracing {
    /// The columns or walls at its two ends.
    pub sides: [usize; 2],
    /// The nodes at the foot and at the head of each.
    pub corners: [[usize; 2]; 2],
    /// Its clear length over its clear height.
    pub aspect: f64,
    /// a_d, m.
    pub strut_width: f64,
    /// The strut's stiffness (kN/m) and its strength V_d (kN).
    pub strut: [f64; 2],
    /// The same of a tie of FRP.
    pub tie: Option<[f64; 2]>,
}

impl Masonry {
    /// E, the compressive and the shear strength (MPa, by 15C.5), and a usual unit weight (kN/m³).
    fn preset(self) -> [f64; 4] {
        [[2000.0, 3.0, 0.2, 8.0], [2000.0, 5.0, 0.25, 18.0], [1000.0, 2.5, 0.2, 6.0]][self as usize]
    }
}

impl Panel {
    pub(super) fn new(entry: usize, storey: usize, points: [String; 2], ends: [Point; 2]) -> Self {
        let (name, bracing) = (format!("{}-{}/{storey}", points[0], points[1]), Err(input::infill_not_framed().into()));
        Self { name, entry, storey, points, ends, area: 0.0, strengthened: false, bracing }
    }

    /// Its entry, as in `infills[0]`.
    pub fn path(&self) -> String {
        format!("infills[{}]", self.entry)
    }

    /// The unit vector along it in plan.
    pub fn direction(&self) -> Point {
        (self.ends[1] - self.ends[0]).normalize()
    }
}

/// The thickness of a strengthening plaster (m), and the design force of its horizontal bars per height (kN/m).
pub(super) fn mesh_strength(spec: &InfillSpec, name: &str) -> Result<[f64; 2]> {
    let Some(InfillStrengthening::Mesh { plaster, mesh, fy }) = &spec.strengthening else { return Ok([0.0; 2]) };
    let (diameter, spacing) =
        parse_mesh(mesh).ok_or_else(|| input::bad_mesh(mesh).at(format!("sections.{name}.strengthening.mesh")))?;
    Ok([plaster * MM, circle_area(diameter) / spacing * fy * MPA / MATERIAL_FACTORS[1]])
}

/// A panel with what it is made of, and its clear height.
#[derive(Clone, Copy)]
struct Wall<'a> {
    panel: &'a Panel,
    entry: &'a InfillEntry,
    spec: &'a InfillSpec,
    mesh: [f64; 2],
    height: f64,
}

pub(super) fn add(building: &mut Building, model: &Model) -> Result<()> {
    for mut panel in std::mem::take(&mut building.panels) {
        let (entry, storey) = (&model.infills[panel.entry], panel.storey);
        let name = entry.section.as_deref().unwrap_or_default();
        let SectionSpec::Infill(spec) = &model.sections[name] else { continue };
        let above = slab::along(building, storey, panel.ends);
        let below = if storey == 1 { Some(Vec::new()) } else { slab::along(building, storey - 1, panel.ends) };
        // Axes name every span, also those outside a plan that is not a rectangle.
        if entry.along.is_some() && above.is_none() {
            continue;
        }
        let below = below.ok_or_else(|| input::infill_without_support(&panel.name).at(panel.path()))?;
        let beams =
            above.iter().flatten().filter_map(|stretch| building.section_of(&building.members[stretch.member]).rc());
        let height = model.storeys[storey - 1].height - beams.map(|beam| beam.depth).fold(0.0, f64::max);
        let wall = Wall { panel: &panel, entry, spec, mesh: mesh_strength(spec, name)?, height: height.max(0.1) };
        let bracing = match above {
            _ if spec.strengthening.is_none() && model.modelling.infills == InfillAction::Weight => {
                Err(input::infill_only_weighs().into())
            }
            Some(_) => wall.bracing(building),
            None => Err(input::infill_not_framed().into()),
        };
        let own = spec.weight.unwrap_or(spec.masonry.preset()[3] * spec.thickness * MM + PLASTER);
        let load = Weight::new((own + CONCRETE_WEIGHT * wall.mesh[0]) * wall.height * (1.0 - entry.opening), 0.0);
        below.iter().for_each(|stretch| stretch.load(building, load));
        building.other_weights.push((storey - 1, load.times((panel.ends[1] - panel.ends[0]).norm()), panel.ends));
        (panel.bracing, panel.strengthened) = (bracing, spec.strengthening.is_some());
        panel.area = (panel.ends[1] - panel.ends[0]).norm() * spec.thickness * MM * (1.0 - entry.opening);
        building.panels.push(panel);
    }
    Ok(())
}

impl Wall<'_> {
    /// The column or wall at one end, and its nodes there at the foot and the head of the storey.
    fn side(&self, building: &Building, end: usize) -> Option<(usize, [usize; 2])> {
        let (at, storey) = (self.panel.ends[end], self.panel.storey);
        let node = |floor: usize| building.nodes.iter().position(|node| node.floor == floor && node.at == at);
        let nodes = [node(storey - 1)?, node(storey)?];
        Some((
            building.members_at(nodes[1]).find(|(_, member)| member.is_vertical() && member.storey == storey)?.0,
            nodes,
        ))
    }

    /// The uncracked EI of a column or wall, for sway along the panel, kN·m².
    fn rigidity(&self, building: &Building, member: &Member) -> f64 {
        let [major, minor] = match &building.section_of(member).shape {
            SectionShape::Rc(section) => section.gross_rigidity(),
            SectionShape::Steel(section) => section.inertia.map(|inertia| section.modulus * inertia),
            SectionShape::Generic(spec) => {
                [spec.inertia_major, spec.inertia_minor].map(|inertia| spec.elastic_modulus * MPA * inertia)
            }
        };
        let along = member.direction.dot(&self.panel.direction()).powi(2);
        major * along + minor * (1.0 - along)
    }

    /// (15C.1) to (15C.7), with the mean of the columns at its two ends.
    fn bracing(&self, building: &Building) -> Result<Bracing> {
        let (Self { panel, entry, spec, height, .. }, [plaster, mesh]) = (*self, self.mesh);
        let (first, second) =
            self.side(building, 0).zip(self.side(building, 1)).ok_or_else(input::infill_not_framed)?;
        let sides = [first, second].map(|(member, nodes)| (&building.members[member], nodes[1]));
        let inside: f64 = sides.iter().map(|(member, node)| building.reach(member, *node, panel.direction())).sum();
        let length = ((panel.ends[1] - panel.ends[0]).norm() - inside).max(0.01);
        let (diagonal, aspect) = (length.hypot(height), length / height);
        if entry.opening > 0.1 + 1e-9 || entry.cuts_diagonal {
            return Err(input::infill_open().into());
        }
        if diagonal >= 30.0 * spec.thickness * MM {
            return Err(input::infill_slender().into());
        }
        let has_columns = sides.iter().any(|(member, _)| member.kind == MemberKind::Column);
        let columns = sides.iter().filter(|(member, _)| member.kind == MemberKind::Column || !has_columns);
        let rigidity =
            columns.clone().map(|(member, _)| self.rigidity(building, member)).sum::<f64>() / columns.count() as f64;
        let [modulus, strength, shear] = [0, 1, 2].map(|part| {
            [spec.modulus, spec.strength, spec.shear_strength][part].unwrap_or(spec.masonry.preset()[part]) * MPA
        });
        let (thickness, cosine) = (spec.thickness * MM + plaster, length / diagonal);
        let stiffness_ratio =
            (modulus * thickness * 2.0 * cosine * height / diagonal / (4.0 * rigidity * height)).powf(0.25);
        let strut_width = 0.175 * (stiffness_ratio * sides[0].0.length).powf(-0.4) * diagonal;
        let horizontal = |rigidity: f64| rigidity / diagonal * cosine * cosine;
        let tie = match spec.strengthening {
            Some(InfillStrengthening::Frp { .. }) if !(0.5..=2.0).contains(&aspect) => {
                return Err(input::infill_misshapen().into());
            }
            Some(InfillStrengthening::Frp { width, thickness, modulus }) => {
                let rigidity = (width * MM).min(strut_width) * thickness * MM * modulus * MPA;
                Some([horizontal(rigidity), 0.003 * rigidity * cosine])
            }
            _ => None,
        };
        let strut = [
            horizontal(strut_width * thickness * modulus),
            length * (thickness * shear + mesh).min(0.22 * thickness * strength),
        ];
        Ok(Bracing { sides: [first.0, second.0], corners: [first.1, second.1], aspect, strut_width, strut, tie })
    }
}
