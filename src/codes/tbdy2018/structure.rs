//! A building with this code's masses, stiffnesses and hinges.

use super::classes::live_load_share;
use super::deformation::HingeShape;
use super::rc::{CodeSection, NOMINAL, Sense};
use crate::analysis::{Mode, elastic_gravity, modes};
use crate::frame::{Frame, FrameSettings, MemberProperties, Yielding};
use crate::message::{Note, Result, analysis};
use crate::model::{
    Building, Cracking, FloorMass, GRAVITY, GenericSpec, Knowledge, Loading, MPA, Member, MemberKind, Model, Modelling,
    RcSection, SectionShape,
};
use crate::section::YieldSurface;
use std::rc::Rc;

/// A building ready for analysis.
pub struct Structure {
    /// Its members and loads.
    pub building: Building,
    /// Of each floor, from G + nQ.
    pub masses: Vec<FloorMass>,
    /// n.
    pub live_share: f64,
    /// The factor on the strengths of RC members (Table 15.1).
    pub knowledge_factor: f64,
    /// How it is idealised.
    pub modelling: Modelling,
    /// Each member's stiffness and hinges.
    pub properties: Vec<MemberProperties>,
    /// For each of the building's sections, unless it is generic.
    pub sections: Vec<Option<CodeSection>>,
    /// Each member's L_s, for bending along the depth and along the width, m.
    pub shear_spans: Vec<[f64; 2]>,
}

impl Structure {
    /// Checks a model and derives everything that its analyses need.
    pub fn new(model: &Model) -> Result<Self> {
        let building = Building::new(model)?;
        let live_share = live_load_share(model.usage);
        let mut structure = Self {
            masses: building.masses(live_share)?,
            live_share,
            knowledge_factor: if model.knowledge == Some(Knowledge::Limited) { 0.75 } else { 1.0 },
            modelling: model.modelling.clone(),
            properties: Vec::new(),
            sections: building.sections.iter().map(|section| section.rc().map(CodeSection::new)).collect(),
            shear_spans: (0..building.members.len()).map(|member| shear_spans(&building, member)).collect(),
            building,
        };
        structure.properties = structure.member_properties();
        if model.modelling.cracking == Cracking::YieldRotation {
            structure.crack_by_yield_rotation()?;
        }
        Ok(structure)
    }

    /// The frame under `dead_factor`·G + nQ.
    pub fn frame(&self, dead_factor: f64) -> Result<Frame<'_>> {
        let loading = Loading { dead: dead_factor, live: self.live_share };
        Frame::new(
            &self.building,
            &self.masses,
            &self.properties,
            FrameSettings { loading, span_hinges: self.modelling.span_hinges },
        )
    }

    /// A member's section, unless it is generic.
    pub fn section_of(&self, member: &Member) -> Option<&CodeSection> {
        self.sections[member.section].as_ref()
    }

    /// The mass of all floors, t.
    pub fn mass(&self) -> f64 {
        self.masses.iter().map(|mass| mass.total).sum()
    }

    /// The weight of that mass, kN.
    pub fn weight(&self) -> f64 {
        self.mass() * GRAVITY
    }

    /// The first-order elastic modes, and the notes on the model, among them one if its period is implausible.
    pub fn elastic_modes(&self, frame: &Frame) -> Result<(Vec<Mode>, Vec<Note>)> {
        let modes =
            modes(frame.elastic.floors().clone(), &frame.mass_diagonal()).ok_or_else(analysis::no_lateral_stiffness)?;
        let has_walls = self.building.members.iter().any(|member| member.kind == MemberKind::Wall);
        // T_pA (4.27).
        let empirical = if has_walls { 0.07 } else { 0.1 } * self.building.height().powf(0.75);
        let mut notes = self.building.notes.clone();
        notes.extend(self.building.mass_notes(self.live_share));
        if !(0.25..=2.5).contains(&(modes[0].period / empirical)) {
            notes.push(super::cite(analysis::unusual_period(modes[0].period, empirical), "4.7.3.4"));
        }
        Ok((modes, notes))
    }

    fn member_properties(&self) -> Vec<MemberProperties> {
        let mut by_section = vec![None; self.sections.len()];
        let properties = self.building.members.iter().map(|member| {
            let derive = || match (&self.building.section_of(member).shape, self.section_of(member)) {
                (SectionShape::Generic(spec), _) => generic_properties(spec),
                (SectionShape::Rc(detail), section) => {
                    let yielding = section.map_or(Yielding::ELASTIC, |section| self.yielding(section, member.kind));
                    self.rc_properties(detail, member.kind, yielding)
                }
            };
            by_section[member.section].get_or_insert_with(derive).clone()
        });
        properties.collect()
    }

    fn yielding(&self, section: &CodeSection, kind: MemberKind) -> Yielding {
        if kind == MemberKind::Beam {
            let strength = |sense| self.knowledge_factor * section.unloaded(sense).nominal.moment;
            Yielding::Moments { major: Some([Sense::Sagging, Sense::Hogging].map(strength)), minor: None }
        } else {
            Yielding::Surface(Rc::new(YieldSurface::new(&section.laws, &NOMINAL, self.knowledge_factor)))
        }
    }

    /// Gross properties with TS 500's modulus and the factors of Table 4.2.
    fn rc_properties(&self, section: &RcSection, kind: MemberKind, yielding: Yielding) -> MemberProperties {
        let given = &self.modelling.stiffness;
        let (bending, shear) = match kind {
            MemberKind::Beam => (given.beam.unwrap_or(0.35), 1.0),
            MemberKind::Column => (given.column.unwrap_or(0.7), 1.0),
            MemberKind::Wall => (given.wall.unwrap_or(0.5), given.wall_shear.unwrap_or(0.5)),
        };
        let modulus = (3250.0 * (section.concrete_strength / MPA).sqrt() + 14000.0) * MPA;
        let shear_modulus = modulus / 2.4;
        let (thin, wide) = (section.width.min(section.depth), section.width.max(section.depth));
        // Roark's fit for a solid rectangle.
        let torsion_constant =
            wide * thin.powi(3) * (1.0 / 3.0 - 0.21 * thin / wide * (1.0 - (thin / wide).powi(4) / 12.0));
        MemberProperties {
            axial: modulus * section.area(),
            torsion: given.torsion.unwrap_or(0.1) * shear_modulus * torsion_constant,
            bending: section.sides().map(|side| bending * modulus * section.area() * side * side / 12.0),
            shear: [shear * shear_modulus * section.area() * 5.0 / 6.0; 2],
            yielding,
            hardening: self.modelling.hardening,
        }
    }

    /// (5.2), under the axial forces of a first gravity analysis. θ_y includes shear, so none is added.
    fn crack_by_yield_rotation(&mut self) -> Result<()> {
        let gravity = elastic_gravity(&self.frame(1.0)?)?;
        for (index, member) in self.building.members.iter().enumerate() {
            let Some(section) = &self.sections[member.section] else { continue };
            let (axial, detail, spans) = (gravity[index][0], &section.detail, self.shear_spans[index]);
            let at_yield = |sense: Sense| {
                let shape = HingeShape::new(section, sense, axial, spans[sense.axis()]);
                let is_wall = member.kind == MemberKind::Wall && sense != Sense::Minor;
                let [moment] = section.under(sense, axial, |curve| [curve.nominal.moment]);
                (moment, shape.yield_rotation(is_wall, detail.rebar.yield_strength, detail.concrete_strength))
            };
            let other_end = if member.is_vertical() { Sense::Sagging } else { Sense::Hogging };
            let [first, second, minor] = [Sense::Sagging, other_end, Sense::Minor].map(at_yield);
            let secants = [(first.0 + second.0) / (first.1 + second.1), minor.0 / minor.1];
            self.properties[index].bending = [0, 1].map(|axis| secants[axis] * spans[axis] / 3.0);
            self.properties[index].shear = [f64::INFINITY; 2];
        }
        Ok(())
    }
}

fn generic_properties(spec: &GenericSpec) -> MemberProperties {
    let (modulus, shear_modulus) = (spec.elastic_modulus * MPA, spec.shear_modulus * MPA);
    let yielding = spec.hinge.as_ref().map_or(Yielding::ELASTIC, |hinge| {
        let major = hinge.sagging.or(hinge.major).zip(hinge.hogging.or(hinge.major));
        Yielding::Moments { major: major.map(Into::into), minor: hinge.minor }
    });
    MemberProperties {
        axial: modulus * spec.area,
        torsion: shear_modulus * spec.torsion_constant,
        bending: [modulus * spec.inertia_major, modulus * spec.inertia_minor],
        shear: [spec.shear_area_major, spec.shear_area_minor].map(|area| shear_modulus * area.unwrap_or(f64::INFINITY)),
        yielding,
        hardening: spec.hinge.as_ref().map_or(0.0, |hinge| hinge.hardening),
    }
}

/// Half the clear span between supports; in a wall's plane, half the way from the storey's foot to the wall's top (5.4.5.2).
fn shear_spans(building: &Building, index: usize) -> [f64; 2] {
    let member = &building.members[index];
    let own = member.clear_length() / 2.0;
    match member.kind {
        MemberKind::Column => [own; 2],
        MemberKind::Beam => {
            [building.beam_run(index).0.iter().map(|&piece| building.members[piece].clear_length() / 2.0).sum(); 2]
        }
        MemberKind::Wall => [building.wall_height(member) / 2.0, own],
    }
}
