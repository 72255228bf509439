//! A member's forces and plastic deformations, and how far it is from its next event.

use crate::frame::{Basic, Block, Element, Flow, FlowRates};

/// Rates of a facet's value below this, per unit of the control, count as zero.
pub(super) const RATE_TOLERANCE: f64 = 1e-6;

/// A member's forces and plastic deformations.
#[derive(Clone, Copy, Debug, Default)]
pub struct MemberResponse {
    /// The basic forces, kN and kNm.
    pub forces: Basic,
    /// At i and j: shortening (m), major and minor rotation. In the span: the rotation's shares that turn i and j.
    pub plastic: [[f64; 3]; 3],
}

impl MemberResponse {
    /// This state plus a share of the change between two others.
    pub fn plus_change(&self, from: &Self, to: &Self, share: f64) -> Self {
        let part = |hinge: usize, part: usize| {
            self.plastic[hinge][part] + share * (to.plastic[hinge][part] - from.plastic[hinge][part])
        };
        Self {
            forces: self.forces + (to.forces - from.forces) * share,
            plastic: [0, 1, 2].map(|hinge| [0, 1, 2].map(|index| part(hinge, index))),
        }
    }

    /// The major and minor plastic rotation of the hinge at i (0), at j (1) or in the span (2).
    pub fn rotations(&self, hinge: usize) -> [f64; 2] {
        let [first, second, third] = self.plastic[hinge];
        if hinge == 2 { [first + second, 0.0] } else { [second, third] }
    }

    /// Where the span hinge is, as a share of the clear length from i.
    pub fn span_position(&self) -> f64 {
        self.plastic[2][1] / self.rotations(2)[0]
    }

    /// Whether a hinge has deformed plastically.
    pub fn has_yielded(&self, hinge: usize) -> bool {
        self.plastic[hinge].iter().any(|part| part.abs() > 1e-10)
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct MemberState {
    pub response: MemberResponse,
    pub flow: Flow,
    /// The accepted flow rates, which are never negative.
    pub flow_rates: FlowRates,
    /// The flow rates of the last solution, which may be.
    pub trial_rates: FlowRates,
    pub force_rate: Basic,
    /// The forces measured from the centre of the yield surfaces, which moves with hardening.
    relative: Basic,
    relative_rate: Basic,
    /// For each hinge, no elastic facet is nearer than this. It spares most hinges a look at their facets.
    slack: [f64; 3],
}

/// A facet that the forces will reach after `distance` units of the control.
#[derive(Clone, Copy, Debug)]
pub(super) struct Contact {
    pub hinge: usize,
    pub facet: usize,
    pub distance: f64,
}

fn dot(a: &[f64; 3], b: &[f64; 3]) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

impl MemberState {
    pub fn respond(&mut self, element: &Element, displacement_rates: &[Block], gravity_rate: f64) {
        (self.force_rate, self.trial_rates) =
            self.flow.respond(element, &element.deformation(displacement_rates), gravity_rate);
        self.relative_rate = self.force_rate;
        if !self.flow.is_empty() {
            self.relative_rate -= element.hardening.component_mul(&self.flow.plastic_rate(&self.trial_rates));
        }
    }

    /// The first facet that is reached in less than `within`. `gravity` is its share and that share's rate.
    pub fn next_contact(
        &mut self,
        element: &Element,
        gravity: [f64; 2],
        mut within: f64,
        ignored: impl Fn(usize, usize) -> bool,
    ) -> Option<Contact> {
        let mut first = None;
        for (index, hinge) in element.hinges.iter().enumerate() {
            let rates = hinge.pick(&self.relative_rate, gravity[1]);
            if hinge.speed_bound(&rates) * within <= self.slack[index] {
                continue;
            }
            let forces = hinge.pick(&self.relative, gravity[0]);
            let mut slack = f64::INFINITY;
            for (facet, plane) in hinge.facets().iter().enumerate() {
                let gap = (plane.limit - dot(&plane.normal, &forces)).max(0.0);
                if gap < 1e-3 && self.flow.facets().any(|flowing| flowing == (index, facet)) {
                    continue;
                }
                slack = if gap < slack { gap } else { slack };
                let rate = dot(&plane.normal, &rates);
                if gap < within * rate && rate > RATE_TOLERANCE && !ignored(index, facet) {
                    within = gap / rate;
                    first = Some(Contact { hinge: index, facet, distance: within });
                }
            }
            self.slack[index] = slack;
        }
        first
    }

    pub fn advance(&mut self, element: &Element, distance: f64, gravity_rate: f64) {
        self.response.forces += self.force_rate * distance;
        self.relative += self.relative_rate * distance;
        for (hinge, slack) in element.hinges.iter().zip(&mut self.slack) {
            *slack -= distance * hinge.speed_bound(&hinge.pick(&self.relative_rate, gravity_rate));
        }
        for ((hinge, facet), rate) in self.flow.facets().zip(self.flow_rates) {
            let normal = element.hinges[hinge].facets()[facet].normal;
            self.response.plastic[hinge].iter_mut().zip(normal).for_each(|(sum, part)| *sum += part * rate * distance);
        }
    }

    /// Ends flow on the facet at `index`, and returns the vector whose outer product the stiffness regains.
    pub fn unload(&mut self, element: &Element, index: usize) -> Basic {
        self.slack = [0.0; 3];
        self.flow_rates[index] = 0.0;
        self.flow_rates[index..].rotate_left(1);
        self.flow.stop(element, index)
    }

    /// How far the forces lie outside the yield surfaces, as a share of the strength; negative inside.
    pub fn overshoot(&self, element: &Element, gravity: f64) -> f64 {
        let values = element.hinges.iter().flat_map(|hinge| {
            let forces = hinge.pick(&self.relative, gravity);
            hinge.facets().iter().map(move |plane| dot(&plane.normal, &forces) - plane.limit)
        });
        values.fold(-1.0, f64::max)
    }
}
