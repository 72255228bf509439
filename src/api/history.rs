//! One time history of the whole frame.

use crate::analysis::{Collapse, DampingModel, Energy, FloorMotion, Loaded, MemberResponse, Shaking};
use crate::codes::assessment::{Inspector, MemberDamage};
use crate::codes::{Code, Structure};
use crate::message::{Note, Result, history as say, input, suggestion};
use crate::model::{End, MemberKind, Model};
use crate::motion::{DAMPING, Record};
use crate::order::SortByNumber;
use nalgebra::DVector;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A trace has about this many instants.
const TRACED_INSTANTS: f64 = 1200.0;

/// A ground motion, and how the building is damped.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct HistoryOptions {
    /// The record along x.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub x: Option<Record>,
    /// The record along y.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub y: Option<Record>,
    /// A factor on both.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = -1000, max = 1000))]
    pub scale: Option<f64>,
    /// A share of the critical damping; 0.05 if left out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0, max = 0.99))]
    pub damping: Option<f64>,
    /// How that varies from mode to mode.
    #[serde(default, skip_serializing_if = "crate::model::is_default")]
    pub damping_model: DampingModel,
    /// Whether to return the motion in time, with the hinges' zones and one hinge's loop.
    #[serde(default, skip_serializing_if = "crate::model::is_default")]
    pub trace: bool,
    /// Whose loop; by default that of the hinge that turns furthest.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub hinge: Option<HingeName>,
    /// The code; by default the model's, or else TBDY 2018.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub code: Option<Code>,
}

/// A hinge.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct HingeName {
    /// Its member's name.
    pub member: String,
    /// Where in that it is.
    pub end: End,
}

/// A building's response to a ground motion. Peaks are absolute, and from the gravity state.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct HistoryResult {
    /// Of each floor's mass centre.
    pub peak_floors: Vec<FloorMotion>,
    /// Each storey's largest drift ratio at a column or wall.
    pub peak_drifts: Vec<f64>,
    /// Along x and y, kN.
    pub peak_base_shear: [f64; 2],
    /// The hinges that have yielded, the furthest turned first.
    pub hinges: Vec<HingePeak>,
    /// The members and infills that have lost strength. The energy that this sets free is lost, and stands in no balance.
    pub failures: Vec<String>,
    /// Null unless the building fell, which ends the run.
    pub collapse: Option<Collapse>,
    /// Where the ground's work has gone.
    pub energy: Energy,
    /// The time step, s.
    pub dt: f64,
    /// The motion in time, if it was asked for.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub trace: Option<Motion>,
    /// What the reader must know.
    pub notes: Vec<Note>,
}

/// A hinge that has yielded in a time history.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct HingePeak {
    /// Its member's name.
    pub member: String,
    /// Where in that it is.
    pub end: End,
    /// Its largest plastic rotation, with both axes together; in a brace, its largest plastic change of length (m), rad.
    pub rotation: f64,
    /// With a trace: the times by which it is in the significant, advanced and collapse zones, s.
    pub enters: Vec<f64>,
}

/// A time history at some of its instants.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct Motion {
    /// Those instants, s.
    pub time: Vec<f64>,
    /// At each, every floor's motion.
    pub floors: Vec<Vec<FloorMotion>>,
    /// The hinge whose loop this is; null if none has yielded.
    pub hinge: Option<HingeName>,
    /// At every step in which it changes or turns back, its plastic rotation along the depth (rad), or a brace's shortening (m).
    pub deformation: Vec<f64>,
    /// Its moment there (kNm), or a brace's compression (kN).
    pub force: Vec<f64>,
}

/// How far a hinge has deformed plastically, and the force that goes with that along the depth.
fn hinge_state(kind: MemberKind, response: &MemberResponse, hinge: usize) -> ([f64; 2], f64) {
    if kind == MemberKind::Brace {
        return ([response.plastic[hinge][0], 0.0], response.forces[0]);
    }
    (response.rotations(hinge), response.forces[2 + hinge % 2])
}

/// Follows the building through a ground motion, after G + nQ.
pub fn history(model: &Model, options: &HistoryOptions) -> Result<HistoryResult> {
    history_with_progress(model, options, &mut |_| {})
}

/// The same, telling `progress` the share of the work that is done.
pub fn history_with_progress(
    model: &Model,
    options: &HistoryOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<HistoryResult> {
    super::check_options(&HistoryOptions {
        scale: options.scale,
        damping: options.damping,
        ..HistoryOptions::default()
    })?;
    for (record, path) in [(&options.x, "options.x"), (&options.y, "options.y")] {
        record.iter().try_for_each(|record| record.check(path))?;
    }
    if options.x.is_none() && options.y.is_none() {
        return Err(input::missing_key("x").at("options.x").into());
    }
    let structure = Structure::new(model, model.code(options.code))?;
    let frame = structure.frame(1.0)?;
    let (loaded, (_, notes)) = (Loaded::new(&frame, model.modelling.p_delta)?, structure.elastic_modes(&frame)?);
    let (gravity, choices) = (loaded.responses(), structure.code.rules().readings(model.choices));
    let inspector = Inspector { structure: &structure, frame: &frame, gravity: &gravity, choices, judges_steel: true };
    let mut hinge = options.hinge.clone();
    // The hinge that turns furthest is only known after a first run.
    let first = if options.trace && hinge.is_none() { 0.5 } else { 0.0 };
    if first > 0.0 {
        let hinges = shake(inspector, &loaded, options, None, &mut |share| progress(first * share))?.hinges;
        hinge = hinges
            .into_iter()
            .find(|hinge| hinge.end != End::Span)
            .map(|HingePeak { member, end, .. }| HingeName { member, end });
    }
    let motion = options.trace.then(|| Motion { hinge, ..Motion::default() });
    let mut result = shake(inspector, &loaded, options, motion, &mut |share| progress(first + (1.0 - first) * share))?;
    result.notes.extend(notes.into_iter().chain(loaded.note()));
    Ok(result)
}

impl Motion {
    /// The index of the member whose loop is wanted, and of its hinge.
    fn find_hinge(&self, structure: &Structure) -> Result<Option<(usize, usize)>> {
        let Some(HingeName { member: name, end }) = &self.hinge else { return Ok(None) };
        let mut names = structure.building.members.iter().map(|member| member.name.as_str());
        let unknown = input::unknown_member(name, suggestion(name, names.clone())).at("options.hinge.member");
        if *end == End::Span {
            return Err(input::either_or("“i”", "“j”").at("options.hinge.end").into());
        }
        Ok(Some((names.position(|own| own == name).ok_or(unknown)?, *end as usize)))
    }

    /// A point that only goes on along the same rigid line replaces the last.
    fn add_to_loop(&mut self, deformation: f64, force: f64) {
        if let ([.., earlier, last], [.., before, now]) = (&self.deformation[..], &mut self.force[..])
            && *earlier == deformation
            && *last == deformation
            && (force - *now) * (*now - *before) >= 0.0
        {
            *now = force;
        } else {
            self.deformation.push(deformation);
            self.force.push(force);
        }
    }
}

fn shake(
    inspector: Inspector,
    loaded: &Loaded,
    options: &HistoryOptions,
    mut motion: Option<Motion>,
    progress: &mut dyn FnMut(f64),
) -> Result<HistoryResult> {
    let (members, ground) = (
        &inspector.structure.building.members,
        [&options.x, &options.y].map(|record| Some((record.as_ref()?, options.scale.unwrap_or(1.0)))),
    );
    let mut shaking = Shaking::new(loaded, ground, options.damping.unwrap_or(DAMPING), options.damping_model)?;
    let looped = motion.as_ref().map_or(Ok(None), |motion| motion.find_hinge(inspector.structure))?;
    let (mut floors, mut result) = (
        DVector::zeros(shaking.floors.len()),
        HistoryResult { peak_drifts: shaking.drifts.clone(), ..Default::default() },
    );
    let mut hinges: Vec<[(f64, Vec<f64>); 3]> = vec![Default::default(); members.len()];
    let mut damages = vec![MemberDamage::default(); if motion.is_some() { members.len() } else { 0 }];
    let stride = (shaking.duration() / shaking.dt / TRACED_INSTANTS).ceil().max(1.0) as usize;
    let mut has_grown = vec![false; members.len()];
    for step in 0.. {
        floors.zip_apply(&shaking.floors, |peak: &mut f64, now| *peak = peak.max(now.abs()));
        let peaks = result.peak_drifts.iter_mut().chain(&mut result.peak_base_shear);
        peaks
            .zip(shaking.drifts.iter().copied().chain(shaking.base_shear()))
            .for_each(|(peak, now)| *peak = peak.max(now.abs()));
        for (index, (response, member)) in shaking.members().zip(members).enumerate() {
            for (hinge, (peak, _)) in hinges[index].iter_mut().enumerate() {
                let ([major, minor], _) = hinge_state(member.kind, response, hinge);
                if major * major + minor * minor > *peak * *peak * (1.0 + 1e-12) {
                    (*peak, has_grown[index]) = (major.hypot(minor), true);
                }
            }
            if let Some(damage) = damages.get_mut(index).filter(|_| std::mem::take(&mut has_grown[index])) {
                inspector.inspect(index, response, false, damage);
                for ((_, enters), check) in hinges[index].iter_mut().zip(damage.hinges) {
                    enters.resize(enters.len().max(check.zone as usize), shaking.time);
                }
            }
            if let (Some(motion), Some((_, hinge))) = (&mut motion, looped.filter(|(own, _)| *own == index)) {
                let ([deformation, _], force) = hinge_state(member.kind, response, hinge);
                motion.add_to_loop(deformation, force);
            }
        }
        if let Some(motion) = motion.as_mut().filter(|_| step % stride == 0 || shaking.collapse.is_some()) {
            motion.time.push(shaking.time);
            motion.floors.push(FloorMotion::list(&shaking.floors));
        }
        if step % (20 * stride) == 0 {
            progress(shaking.time / shaking.duration());
        }
        if !shaking.advance()? {
            break;
        }
    }
    for (member, own) in members.iter().zip(hinges) {
        let yielded = End::ALL.into_iter().zip(own).filter(|(_, (rotation, _))| *rotation > 1e-10);
        result.hinges.extend(yielded.map(|(end, (rotation, enters))| HingePeak {
            member: member.name.clone(),
            end,
            rotation,
            enters,
        }));
    }
    result.hinges.sort_by_number(|hinge| -(1e9 * hinge.rotation).round());
    Ok(HistoryResult {
        peak_floors: FloorMotion::list(&floors),
        failures: inspector
            .structure
            .weakened(shaking.members(), |state| state.failed != [false; 2] || state.drops != [0; 2]),
        collapse: shaking.collapse,
        energy: shaking.energy(),
        dt: shaking.dt,
        trace: motion,
        notes: shaking
            .collapse
            .map(|Collapse { time, storey }| say::history_collapse(time, storey))
            .into_iter()
            .collect(),
        ..result
    })
}
