//! A member's forces and plastic deformations, and how far it is from its next event.

use crate::frame::{Basic, Block, Element, Flow, FlowRates, LAST_STRENGTH, SLOTS, Trigger};

/// Rates of a facet's value below this, per unit of the control, count as zero.
pub(super) const RATE_TOLERANCE: f64 = 1e-6;

/// A member's forces and plastic deformations.
#[derive(Clone, Copy, Debug, Default)]
pub struct MemberResponse {
    /// The basic forces, kN and kNm.
    pub forces: Basic,
    /// At i and j: shortening (m), major and minor rotation. In the span: the rotation's shares that turn i and j.
    pub plastic: [[f64; 3]; 3],
    /// Whether it has failed in shear along the depth and along the width. A strut has only the first.
    pub failed: [bool; 2],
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
            failed: self.failed,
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
    slack: [f64; SLOTS],
    /// The share of its strength that each hinge has, and the share that it is falling to.
    strength: [f64; SLOTS],
    residual: [f64; SLOTS],
    /// How fast each is falling.
    pub losses: [f64; SLOTS],
    /// The first basic deformation and its rate, m.
    shortening: [f64; 2],
    /// How far a strut is from bearing, m.
    gap: f64,
}

/// What happens to a member at the end of a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Event {
    /// A hinge's forces reach one of its facets.
    Yields { hinge: usize, facet: usize },
    /// A strut's gap closes.
    Bears,
    /// One of its fuses blows.
    Fails(usize),
}

/// An event that comes after `distance` units of the control.
#[derive(Clone, Copy, Debug)]
pub(super) struct Contact {
    pub event: Event,
    pub distance: f64,
}

fn dot(a: &[f64; 3], b: &[f64; 3]) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

impl MemberState {
    pub fn new(element: &Element) -> Self {
        let mut strength = [1.0; SLOTS];
        element
            .fuses
            .iter()
            .filter(|fuse| matches!(fuse.trigger, Trigger::Shear(..)))
            .for_each(|fuse| strength[fuse.hinge] = f64::INFINITY);
        Self { strength, residual: strength, ..Self::default() }
    }

    /// Whether it is a strut whose gap is open, so that its flow may go either way.
    pub fn is_slack(&self) -> bool {
        self.gap > 1e-12
    }

    /// Whether a hinge has strength left to lose. Each that has will lose it within one unit of the control.
    pub fn plan_losses(&mut self) -> bool {
        self.losses = std::array::from_fn(|hinge| (self.strength[hinge] - self.residual[hinge]).max(0.0));
        self.losses != [0.0; SLOTS]
    }

    pub fn finish_losses(&mut self) {
        (self.strength, self.losses) = (self.residual, [0.0; SLOTS]);
    }

    /// Sets a failed hinge on its way down from the force that it has now.
    pub fn fail(&mut self, element: &Element, fuse: usize) {
        let (index, trigger) = (element.fuses[fuse].hinge, element.fuses[fuse].trigger);
        if let Trigger::Shear(..) = trigger {
            let hinge = &element.hinges[index];
            self.strength[index] =
                dot(&hinge.facets()[0].normal, &hinge.pick(&self.relative, 0.0)).abs().max(LAST_STRENGTH);
        }
        (self.residual[index], self.response.failed[fuse]) = (LAST_STRENGTH, true);
    }

    /// How many units of the control it is until a fuse blows.
    fn to_fuse(&self, element: &Element, trigger: Trigger) -> f64 {
        match trigger {
            Trigger::Shortening(last) if self.shortening[1] > 0.0 => {
                ((last - self.shortening[0]) / self.shortening[1]).max(0.0)
            }
            Trigger::Shortening(_) => f64::INFINITY,
            Trigger::Shear(axis, strength) => {
                let [shear, rate] =
                    [&self.response.forces, &self.force_rate].map(|forces| element.moment_shears(forces)[axis]);
                let shears = if axis == 0 { element.end_shears(shear) } else { [shear; 2] };
                let axial = [self.response.forces[0], self.force_rate[0]];
                strength.distance([shears[0], rate], axial).min(strength.distance([-shears[1], -rate], axial))
            }
        }
    }

    pub fn respond(&mut self, element: &Element, displacement_rates: &[Block], gravity_rate: f64) {
        let deformation = element.deformation(displacement_rates);
        (self.force_rate, self.trial_rates) = self.flow.respond(element, &deformation, gravity_rate, &self.losses);
        self.shortening[1] = deformation[0];
        self.relative_rate = self.force_rate;
        if !self.flow.is_empty() {
            self.relative_rate -= element.hardening.component_mul(&self.flow.plastic_rate(&self.trial_rates));
        }
    }

    /// The first event that comes in less than `within`. `gravity` is its share and that share's rate.
    pub fn next_contact(
        &mut self,
        element: &Element,
        gravity: [f64; 2],
        mut within: f64,
        ignored: impl Fn(usize, usize) -> bool,
    ) -> Option<Contact> {
        let mut first = None;
        if gravity[1] == 0.0 && !element.fuses.is_empty() {
            let fuses = element.fuses.iter().enumerate().filter(|(index, _)| !self.response.failed[*index]);
            let failures = fuses.map(|(index, fuse)| (Event::Fails(index), self.to_fuse(element, fuse.trigger)));
            let closing = (self.is_slack() && self.gap_rate(element) < 0.0)
                .then(|| (Event::Bears, -self.gap / self.gap_rate(element)));
            for (event, distance) in failures.chain(closing) {
                if distance < within {
                    (within, first) = (distance, Some(Contact { event, distance }));
                }
            }
        }
        for (index, hinge) in element.hinges.iter().enumerate() {
            let (rates, strength, loss) =
                (hinge.pick(&self.relative_rate, gravity[1]), self.strength[index], self.losses[index]);
            if strength.is_infinite() || (loss == 0.0 && hinge.speed_bound(&rates) * within <= self.slack[index]) {
                continue;
            }
            let forces = hinge.pick(&self.relative, gravity[0]);
            let mut slack = f64::INFINITY;
            for (facet, plane) in hinge.facets().iter().enumerate() {
                let gap = (strength * plane.limit - dot(&plane.normal, &forces)).max(0.0);
                if gap < 1e-3 && self.flow.facets().any(|flowing| flowing == (index, facet)) {
                    continue;
                }
                slack = if gap < slack { gap } else { slack };
                let rate = dot(&plane.normal, &rates) + loss * plane.limit;
                if gap < within * rate && rate > RATE_TOLERANCE && !ignored(index, facet) {
                    within = gap / rate;
                    first = Some(Contact { event: Event::Yields { hinge: index, facet }, distance: within });
                }
            }
            self.slack[index] = if loss == 0.0 { slack } else { 0.0 };
        }
        first
    }

    /// How fast a strut's gap opens.
    fn gap_rate(&self, element: &Element) -> f64 {
        let is_open = element.is_strut && self.flow.facets().next() == Some((0, 0));
        if is_open { -element.hinges[0].facets()[0].normal[0] * self.flow_rates[0] } else { 0.0 }
    }

    pub fn advance(&mut self, element: &Element, distance: f64, gravity_rate: f64) {
        self.response.forces += self.force_rate * distance;
        self.relative += self.relative_rate * distance;
        for (hinge, slack) in element.hinges.iter().zip(&mut self.slack) {
            *slack -= distance * hinge.speed_bound(&hinge.pick(&self.relative_rate, gravity_rate));
        }
        if !element.fuses.is_empty() {
            self.strength.iter_mut().zip(self.losses).for_each(|(strength, loss)| *strength -= loss * distance);
            self.shortening[0] += self.shortening[1] * distance;
            self.gap += self.gap_rate(element) * distance;
        }
        for ((hinge, facet), rate) in self.flow.facets().zip(self.flow_rates) {
            let hinge = &element.hinges[hinge];
            let sums = self.response.plastic.get_mut(hinge.slot).into_iter().flatten();
            sums.zip(hinge.facets()[facet].normal).for_each(|(sum, part)| *sum += part * rate * distance);
        }
    }

    /// Ends flow on the facet at `index`, and returns the vector whose outer product the stiffness regains.
    pub fn unload(&mut self, element: &Element, index: usize) -> Basic {
        (self.slack, self.gap) = ([0.0; SLOTS], 0.0);
        self.flow_rates[index] = 0.0;
        self.flow_rates[index..].rotate_left(1);
        self.flow.stop(element, index)
    }

    /// How far the forces lie outside the yield surfaces, as a share of the strength; negative inside.
    pub fn overshoot(&self, element: &Element, gravity: f64) -> f64 {
        let values = element.hinges.iter().zip(self.strength).flat_map(|(hinge, strength)| {
            let forces = hinge.pick(&self.relative, gravity);
            hinge.facets().iter().map(move |plane| dot(&plane.normal, &forces) - strength * plane.limit)
        });
        values.fold(-1.0, f64::max)
    }
}
