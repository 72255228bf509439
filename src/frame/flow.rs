//! Plastic flow condensed into a member. Each yielding facet takes a matrix of rank one from its stiffness.

use super::{Basic, Element, SLOTS};
use nalgebra::Matrix6;

/// A member has five forces that can yield, so more facets than this mean that rounding has taken over.
const MAX_FACETS: usize = 8;
/// Each facet's own hardening, as a share of the member's. It keeps facets that form a mechanism solvable,
/// and must stay too small to make a facet that depends on the flowing ones seem to yield.
const OWN_HARDENING: f64 = 1e-4;

/// One rate for each yielding facet.
pub type FlowRates = [f64; MAX_FACETS];

#[derive(Clone, Debug)]
struct Yielded {
    hinge: usize,
    facet: usize,
    normal: Basic,
    gravity: f64,
    limit: f64,
    /// The facet's row in the Cholesky factor of the facets' coupling matrix.
    row: [f64; MAX_FACETS],
    /// The member's stiffness has lost `relief · reliefᵀ` to this facet.
    relief: Basic,
    /// How fast a unit of flow would move the facet if the member's ends were held.
    stiffness: f64,
}

/// The facets on which a member's hinges are flowing.
#[derive(Clone, Debug, Default)]
pub struct Flow(Vec<Yielded>);

impl Flow {
    /// The (hinge, facet) pairs, in the order of their rates.
    pub fn facets(&self) -> impl ExactSizeIterator<Item = (usize, usize)> {
        self.0.iter().map(|yielded| (yielded.hinge, yielded.facet))
    }

    /// Whether the member is elastic.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Puts the flow rate of the facet at `index` on the scale of the facets' values.
    pub fn scaled(&self, index: usize, rate: f64) -> f64 {
        self.0[index].stiffness * rate
    }

    /// Starts flow on a facet, and returns the vector whose outer product the stiffness loses.
    pub fn start(&mut self, element: &Element, hinge: usize, facet: usize) -> Option<Basic> {
        let count = self.0.len();
        if count == MAX_FACETS {
            return None;
        }
        let (normal, gravity) = element.hinges[hinge].normal(facet);
        let (mut relief, hardening) = (element.stiffness * normal, element.hardening.component_mul(&normal));
        let (stiffness, coupled) = (normal.dot(&relief), relief + hardening);
        let own = (OWN_HARDENING * normal.dot(&hardening)).clamp(1e-14 * stiffness, 1e-10 * stiffness);
        let mut pivot = normal.dot(&coupled);
        let mut row = [0.0; MAX_FACETS];
        for (index, earlier) in self.0.iter().enumerate() {
            let known: f64 = (0..index).map(|column| earlier.row[column] * row[column]).sum();
            row[index] = (earlier.normal.dot(&coupled) - known) / earlier.row[index];
            pivot -= row[index] * row[index];
            relief -= earlier.relief * row[index];
        }
        row[count] = (pivot.max(0.0) + own).sqrt();
        relief /= row[count];
        self.0.push(Yielded {
            hinge,
            facet,
            normal,
            gravity,
            limit: element.hinges[hinge].facets()[facet].limit,
            row,
            relief,
            stiffness,
        });
        Some(relief)
    }

    /// Ends flow on the facet at `index`, and returns the vector whose outer product the stiffness regains.
    pub fn stop(&mut self, element: &Element, index: usize) -> Basic {
        let mut later: Vec<_> = self.0.drain(index..).map(|yielded| (yielded.hinge, yielded.facet)).collect();
        later.rotate_left(1);
        let reliefs = later.into_iter().filter_map(|(hinge, facet)| self.start(element, hinge, facet));
        let regained = reliefs.fold(Basic::zeros(), |_, relief| relief);
        self.0.pop();
        regained
    }

    /// The tangent stiffness.
    pub fn stiffness(&self, element: &Element) -> Matrix6<f64> {
        self.0.iter().fold(element.stiffness, |rest, yielded| rest - yielded.relief * yielded.relief.transpose())
    }

    /// The rates of the basic forces and of each facet's flow, from the rates of deformation, of gravity, and at which
    /// each hinge loses strength.
    pub fn respond(
        &self,
        element: &Element,
        deformation: &Basic,
        gravity: f64,
        losses: &[f64; SLOTS],
    ) -> (Basic, FlowRates) {
        let elastic = element.stiffness * deformation + element.fixed_end * gravity;
        let (mut forces, mut rates) = (elastic, [0.0; MAX_FACETS]);
        for (index, yielded) in self.0.iter().enumerate() {
            let known: f64 = (0..index).map(|column| yielded.row[column] * rates[column]).sum();
            let driven = yielded.gravity * gravity + yielded.limit * losses[yielded.hinge];
            rates[index] = (yielded.normal.dot(&elastic) + driven - known) / yielded.row[index];
            forces -= yielded.relief * rates[index];
        }
        for (index, yielded) in self.0.iter().enumerate().rev() {
            rates[index] /= yielded.row[index];
            (0..index).for_each(|column| rates[column] -= yielded.row[column] * rates[index]);
        }
        (forces, rates)
    }

    /// The rate of the member's plastic deformation.
    pub fn plastic_rate(&self, rates: &FlowRates) -> Basic {
        self.0.iter().zip(rates).map(|(yielded, rate)| yielded.normal * *rate).sum()
    }
}
