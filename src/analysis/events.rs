//! The nonlinear solver. It moves in straight lines from one event to the next, so it has no step size
//! and no iteration that could diverge.
//!
//! At an event, the hinges that flow are those that minimise the rate of energy with no flow negative.
//! They are found by an active-set method that lowers that rate at every change, and so cannot cycle.

use super::control::{self, Control};
use super::member_state::{Contact, MemberState, RATE_TOLERANCE};
use crate::frame::{Basic, Block, Factor, Frame};
use nalgebra::{DMatrix, DVector};
use std::rc::Rc;

/// Solutions between two checks that the updated factor is still accurate.
const CHECK_INTERVAL: usize = 16;
/// Unbalance, as a share of the forces that elastic members would carry, at which the factor is made anew.
const REFACTOR_AT: f64 = 1e-9;
/// Unbalance or overshoot of a yield surface at which results are no longer trusted.
const TRUSTED_ERROR: f64 = 1e-3;

/// Why the solver cannot go on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Halt {
    /// No set of hinges holds the frame in stable equilibrium: it collapses.
    Unstable,
    /// Rounding has spoilt the solution. This says nothing about the building.
    Numerical,
}

/// A facet of a hinge of a member.
type FacetId = (usize, usize, usize);

#[derive(Clone)]
pub(super) struct Solver<'a> {
    pub frame: &'a Frame<'a>,
    pub members: Vec<MemberState>,
    /// x, y and rotation of each floor.
    pub floors: DVector<f64>,
    pub floor_rates: DVector<f64>,
    /// The share of gravity that is on.
    pub gravity: f64,
    /// The factor on the lateral pattern.
    pub load: f64,
    pub load_rate: f64,
    control: Control,
    factor: Factor,
    pub p_delta: Rc<DMatrix<f64>>,
    rates: Vec<Block>,
    /// Facets that only rounding made seem to yield, until the next real step.
    ignored: Vec<FacetId>,
    solutions: usize,
}

impl<'a> Solver<'a> {
    /// An unloaded frame, whose floors lose the stiffness `p_delta`.
    pub fn new(frame: &'a Frame<'a>, p_delta: DMatrix<f64>) -> Self {
        let floors = DVector::zeros(3 * frame.masses.len());
        Self {
            frame,
            members: vec![MemberState::default(); frame.elements.len()],
            floor_rates: floors.clone(),
            floors,
            gravity: 0.0,
            load: 0.0,
            load_rate: 0.0,
            control: Control::Gravity,
            factor: frame.elastic.clone(),
            p_delta: Rc::new(p_delta),
            rates: vec![Block::zeros(); frame.gravity.len()],
            ignored: Vec::new(),
            solutions: 0,
        }
    }

    /// The floors' stiffness with the hinges that are flowing now.
    pub fn tangent_stiffness(&self) -> DMatrix<f64> {
        self.factor.floors() - &*self.p_delta
    }

    /// Changes what drives the analysis. Hinges that go on flowing are found again by the next steps.
    pub fn drive(&mut self, control: Control) -> Result<(), Halt> {
        for (state, element) in self.members.iter_mut().zip(&self.frame.elements) {
            while !state.flow.is_empty() {
                state.unload(element, 0);
            }
        }
        self.factor.clone_from(&self.frame.elastic);
        self.control = control;
        self.settle(None)
    }

    /// Advances to the next event, but by at most `limit` units of the control. Returns the member and hinge
    /// that reached a facet; [`Self::yield_at`] must then be called before the next step.
    pub fn step(&mut self, limit: f64) -> Option<(usize, Contact)> {
        let gravity = [self.gravity, self.gravity_rate()];
        let (mut distance, mut first) = (limit, None);
        for (member, (state, element)) in self.members.iter_mut().zip(&self.frame.elements).enumerate() {
            let ignored = |hinge, facet| self.ignored.contains(&(member, hinge, facet));
            if let Some(contact) = state.next_contact(element, gravity, distance, ignored) {
                (distance, first) = (contact.distance, Some((member, contact)));
                if distance == 0.0 {
                    return first;
                }
            }
        }
        self.members
            .iter_mut()
            .zip(&self.frame.elements)
            .for_each(|(state, element)| state.advance(element, distance, gravity[1]));
        self.floors.axpy(distance, &self.floor_rates, 1.0);
        self.gravity += distance * gravity[1];
        self.load += distance * self.load_rate;
        if distance > 1e-9 {
            self.ignored.clear();
        }
        first
    }

    /// Lets a facet flow, and unloads the hinges that this relieves.
    pub fn yield_at(&mut self, member: usize, contact: Contact) -> Result<(), Halt> {
        let flow = &mut self.members[member].flow;
        let lost = flow.start(&self.frame.elements[member], contact.hinge, contact.facet).ok_or(Halt::Numerical)?;
        self.change_stiffness(member, -1.0, &lost)?;
        self.settle(Some((member, contact.hinge, contact.facet)))
    }

    /// Checks from the members' forces alone that the state is in balance and inside every yield surface.
    pub fn verify(&self) -> Result<(), Halt> {
        let unbalance = self.unbalance(|state| &state.response.forces, &self.floors, self.gravity, self.load);
        let scale = self.members.iter().map(|state| state.response.forces.amax()).fold(1e-6, f64::max);
        let mut states = self.members.iter().zip(&self.frame.elements);
        let inside = states.all(|(state, element)| state.overshoot(element, self.gravity) < TRUSTED_ERROR);
        if inside && unbalance < TRUSTED_ERROR * scale { Ok(()) } else { Err(Halt::Numerical) }
    }

    fn gravity_rate(&self) -> f64 {
        if matches!(self.control, Control::Gravity) { 1.0 } else { 0.0 }
    }

    /// The largest force or moment left over at any joint or floor.
    fn unbalance(
        &self,
        forces: impl Fn(&MemberState) -> &Basic,
        floors: &DVector<f64>,
        gravity: f64,
        load: f64,
    ) -> f64 {
        let mut blocks: Vec<Block> = self.frame.gravity.iter().map(|block| block * -gravity).collect();
        self.members
            .iter()
            .zip(&self.frame.elements)
            .for_each(|(state, element)| element.spread(forces(state), &mut blocks));
        let mut on_floors = self.factor.floor_part(&blocks) - &*self.p_delta * floors;
        if let Control::Lateral { pattern, .. } = &self.control {
            on_floors.axpy(-load, pattern, 1.0);
        }
        let sizes = blocks[..self.frame.joints()].iter().flatten().chain(&on_floors).map(|force| force.abs());
        sizes.fold(0.0, |largest, size| if size.is_nan() { f64::INFINITY } else { largest.max(size) })
    }

    fn change_stiffness(&mut self, member: usize, sign: f64, relief: &Basic) -> Result<(), Halt> {
        let vector = self.frame.elements[member].strains.iter().map(|(block, strain)| (*block, strain.tr_mul(relief)));
        if self.factor.update(sign, vector) { Ok(()) } else { self.refactorise() }
    }

    fn refactorise(&mut self) -> Result<(), Halt> {
        let stiffness = |member: usize| self.members[member].flow.stiffness(&self.frame.elements[member]);
        self.frame.factorise(&mut self.factor, stiffness).map_err(|_| Halt::Numerical)
    }

    /// Finds all rates with the facets that flow now, and says whether the frame is stable with them.
    fn solve(&mut self) -> Result<bool, Halt> {
        let (frame, gravity_rate) = (self.frame, self.gravity_rate());
        self.rates.fill(Block::zeros());
        let floors = match &self.control {
            Control::Lateral { pattern, reach } => control::under_pattern(self.tangent_stiffness(), pattern, *reach),
            Control::Gravity => {
                self.rates.copy_from_slice(&frame.gravity);
                for (state, element) in self.members.iter().zip(&frame.elements) {
                    element.spread(&-state.flow.respond(element, &Basic::zeros(), 1.0).0, &mut self.rates);
                }
                control::under_forces(self.tangent_stiffness(), &self.factor.condense(&mut self.rates))
            }
        };
        let floors =
            floors.filter(|floors| floors.displacements.iter().all(|rate| rate.is_finite())).ok_or(Halt::Numerical)?;
        self.factor.expand(&floors.displacements, &mut self.rates);
        self.members
            .iter_mut()
            .zip(&frame.elements)
            .for_each(|(state, element)| state.respond(element, &self.rates, gravity_rate));
        (self.floor_rates, self.load_rate) = (floors.displacements, floors.load);
        Ok(floors.stable)
    }

    fn solve_accurately(&mut self) -> Result<bool, Halt> {
        self.solutions += 1;
        if self.solutions > 10_000 + 400 * self.members.len() {
            return Err(Halt::Numerical);
        }
        let stable = self.solve()?;
        // Instability is only believed from an accurate factor.
        if !stable || self.solutions.is_multiple_of(CHECK_INTERVAL) {
            let elastic =
                self.frame.elements.iter().map(|element| (element.stiffness * element.deformation(&self.rates)).amax());
            let allowed = REFACTOR_AT * elastic.fold(0.0, f64::max);
            if self.unbalance(|state| &state.force_rate, &self.floor_rates, self.gravity_rate(), self.load_rate)
                > allowed
            {
                self.refactorise()?;
                return self.solve();
            }
        }
        Ok(stable)
    }

    /// Moves the flow rates towards each new solution, and unloads every facet whose rate reaches zero on the way.
    /// Where the `newest` facet makes the frame unstable, the solution is a maximum, and they move away from it.
    fn settle(&mut self, newest: Option<FacetId>) -> Result<(), Halt> {
        loop {
            let stable = self.solve_accurately()?;
            let (sense, reach) =
                if stable { (1.0, 1.0) } else { (self.growth(newest).ok_or(Halt::Unstable)?, f64::INFINITY) };
            let Some((member, index, share)) = self.first_to_unload(sense, reach) else {
                for state in self.members.iter_mut().filter(|state| !state.flow.is_empty()) {
                    state.flow_rates = state.trial_rates.map(|rate| rate.max(0.0));
                }
                return if stable { Ok(()) } else { Err(Halt::Unstable) };
            };
            for state in self.members.iter_mut().filter(|state| !state.flow.is_empty()) {
                for (rate, trial) in state.flow_rates.iter_mut().zip(state.trial_rates) {
                    *rate = (*rate + sense * share * (trial - *rate)).max(0.0);
                }
            }
            let unloaded = self.members[member].flow.facets().nth(index).map(|(hinge, facet)| (member, hinge, facet));
            if unloaded == newest {
                self.ignored.extend(newest);
            }
            let regained = self.members[member].unload(&self.frame.elements[member], index);
            self.change_stiffness(member, 1.0, &regained)?;
        }
    }

    /// Whether a facet's flow grows (1) or shrinks (−1) towards the last solution.
    fn growth(&self, facet: Option<FacetId>) -> Option<f64> {
        let (member, hinge, facet) = facet?;
        let state = &self.members[member];
        let index = state.flow.facets().position(|flowing| flowing == (hinge, facet))?;
        Some((state.trial_rates[index] - state.flow_rates[index]).signum())
    }

    /// The member and index of the first flow rate to reach zero within `reach` of the way, and where it does.
    fn first_to_unload(&self, sense: f64, mut reach: f64) -> Option<(usize, usize, f64)> {
        let mut first = None;
        for (member, state) in self.members.iter().enumerate() {
            for index in 0..state.flow.facets().len() {
                let (rate, fall) =
                    (state.flow_rates[index], sense * (state.flow_rates[index] - state.trial_rates[index]));
                if state.flow.scaled(index, fall) > RATE_TOLERANCE && rate < reach * fall {
                    reach = rate / fall;
                    first = Some((member, index, reach));
                }
            }
        }
        first
    }
}
