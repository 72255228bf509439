//! What any code needs of a model before a verdict can be trusted, and the notes that the codes share.

use super::{Case, Surveyor, Zone};
use crate::analysis::dominant_mode;
use crate::codes::{Condition, Method, Subject};
use crate::message::{Note, assessment as say, choice};
use crate::model::{ConcreteShear, Joints, Knowledge, Material, Member, MemberKind, StiffnessFactors};

impl Subject<'_> {
    /// The conditions that the model does not meet, and the notes on its cores.
    pub(super) fn model_faults(&self) -> (Vec<Condition>, Vec<Note>) {
        let (building, code) = (&self.structure.building, self.structure.code);
        let (clauses, mut faults, mut notes) = (&code.facts().clauses, Vec::new(), Vec::new());
        if let Some(section) = building.sections.iter().find(|section| section.rc().is_none()) {
            let note = say::condition_generic(&section.name).at(format!("sections.{}", section.name));
            faults.push(code.require(false, note, clauses.strain_limits));
        }
        // A weight that is left out, or a strength that the tests do not bear out, would make any verdict too favourable.
        let unloaded = building.notes.iter().filter(|note| note.code == "slab_not_enclosed");
        faults.extend(unloaded.map(|note| code.require(false, note.clone(), clauses.masses)));
        for (name, material) in &self.model.materials {
            let Material::Concrete { fc, cores } = material else { continue };
            let knowledge = self.model.knowledge.unwrap_or(Knowledge::Comprehensive);
            let shortfall = match code.rules().existing_strength(cores, knowledge) {
                Ok(tested) => {
                    let note =
                        say::strength_differs_from_cores(name, *fc, tested.fc).at(format!("materials.{name}.fc"));
                    faults.extend((*fc > tested.fc + 0.05).then(|| code.require(false, note, clauses.cores)));
                    tested.shortfall
                }
                Err(error) => (!cores.is_empty()).then(|| Note::clone(&error)),
            };
            notes.extend(shortfall.map(|note| note.at(format!("materials.{name}.cores"))));
        }
        (faults, notes)
    }

    /// That η_bi without eccentricity is below 1.4 along x (0) or y (1).
    pub fn torsion_condition(&self, method: Method, axis: usize, clause: &str) -> Condition {
        let (storey, ratio) = self.regularity.largest(axis, |storey| storey.centred_torsion);
        let note = say::condition_torsion(Note::of_word("method", method), ["X", "Y"][axis], ratio, storey);
        self.structure.code.require(ratio < 1.4, note, clause)
    }

    /// That the dominant mode along x (0) or y (1) holds 70 % of the mass.
    pub fn mass_condition(&self, axis: usize, clause: &str) -> Condition {
        let share = dominant_mode(self.modes, axis).participation[axis].powi(2) / self.structure.mass();
        self.structure.code.require(share >= 0.7, say::condition_mass(["X", "Y"][axis], share), clause)
    }

    /// What the model leaves unsaid or does otherwise than the codes ask. The clauses are those on the knowledge
    /// level, on stiffness, and for a pushover on P-Δ, span hinges and hardening.
    pub fn doubts(&self, method: Method, clauses: [&str; 5]) -> Vec<Note> {
        let (modelling, pushes) = (&self.model.modelling, method == Method::Pushover);
        let doubts = [
            (self.model.knowledge.is_none(), say::knowledge_assumed(), "knowledge"),
            (modelling.stiffness != StiffnessFactors::default(), say::own_stiffness(), "modelling.stiffness"),
            (pushes && !modelling.p_delta, say::p_delta_off(), "modelling.p_delta"),
            (pushes && !modelling.span_hinges, say::span_hinges_off(), "modelling.span_hinges"),
            (pushes && modelling.hardening > 0.0, say::hardening_on(modelling.hardening), "modelling.hardening"),
        ];
        let found = doubts.into_iter().zip(clauses).filter(|((applies, ..), _)| *applies);
        found.map(|((_, note, path), clause)| self.structure.code.cite(note, clause).at(path)).collect()
    }

    /// The choices that the codes share, and those of a code's own that apply. The clauses are those on the model,
    /// on joints' size, on walls' hinges and on the knowledge factor.
    pub fn choices(&self, method: Method, clauses: [&str; 4], own: &[(bool, Note, &str)]) -> Vec<Note> {
        let (code, pushes) = (self.structure.code, method == Method::Pushover);
        let (rigid, cited) = (self.model.modelling.joints == Joints::Rigid, &code.facts().clauses);
        let kept = self.model.choices.concrete_shear == ConcreteShear::Kept;
        let first = [
            (true, choice::choice_not_modelled(), clauses[0]),
            (true, if rigid { choice::choice_rigid_joints() } else { choice::choice_centreline() }, clauses[1]),
            (self.structure.has_walls(), choice::choice_wall_hinges(), clauses[2]),
        ];
        let last = [
            (self.structure.knowledge_factor < 1.0, choice::choice_knowledge(), clauses[3]),
            (
                true,
                if pushes { choice::choice_computed_shear() } else { choice::choice_capacity_shear() },
                cited.brittle,
            ),
            (
                true,
                if kept { choice::choice_concrete_shear_kept() } else { choice::choice_concrete_shear_dropped() },
                cited.brittle,
            ),
            (true, choice::choice_hoops(), cited.brittle),
            (
                true,
                choice::choice_joints(if pushes { choice::pull_in_proportion() } else { choice::pull_in_full() }),
                cited.joints,
            ),
            (!pushes, choice::choice_strong_columns(), cited.both_ends),
            (true, if pushes { choice::choice_beam_count() } else { choice::choice_beam_ends() }, cited.levels[1]),
        ];
        let applying = first.iter().chain(own).chain(&last).filter(|(applies, ..)| *applies);
        applying.map(|(_, note, clause)| code.cite(note.clone(), clause)).collect()
    }

    /// The first column or wall that has nothing of its kind under it.
    pub fn planted(&self, kind: MemberKind) -> Option<&Member> {
        self.structure.building.of_kind(kind).find(|member| self.structure.building.is_planted(member))
    }

    /// A note on the first two walls that meet.
    pub fn joined_walls(&self) -> Option<Note> {
        let building = &self.structure.building;
        building.of_kind(MemberKind::Wall).find_map(|wall| {
            let mut around = wall.head.iter().flat_map(|&node| building.members_at(node)).map(|(_, other)| other);
            let other = around.find(|other| {
                other.kind == MemberKind::Wall && other.storey == wall.storey && other.name != wall.name
            })?;
            Some(say::walls_joined(&wall.name, &other.name).at(&wall.path))
        })
    }
}

/// A beam that has failed where the storey rules do not look.
pub(super) fn collapsed_secondary_beam(surveyor: &Surveyor, cases: &[Case]) -> Option<Note> {
    let (members, code) = (&surveyor.inspector.structure.building.members, surveyor.inspector.structure.code);
    let spans = surveyor.spans.iter().filter(|span| span.secondary);
    let secondary: Vec<_> = spans.flat_map(|span| &span.pieces).map(|&piece| &members[piece]).collect();
    let mut collapsed = cases.iter().flat_map(|case| &case.members).filter(|result| result.zone == Zone::Collapse);
    let beam = collapsed.find_map(|result| secondary.iter().find(|beam| beam.name == result.member))?;
    Some(code.cite(say::secondary_beam_collapsed(&beam.name), code.facts().clauses.levels[1]).at(&beam.path))
}
