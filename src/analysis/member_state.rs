//! A member's forces and plastic deformations, and how far it is from its next event.

use super::bounds::Bound;
use crate::frame::{Basic, Block, Element, Flow, FlowRates, LAST_STRENGTH, Plane, SLOTS, Trigger};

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
    /// How many times the strength of the hinge at i and at j has dropped.
    pub drops: [u8; 2],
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
            ..*self
        }
    }

    /// The major and minor plastic rotation of the hinge at i (0), at j (1) or in the span (2).
    pub fn rotations(&self, hinge: usize) -> [f64; 2] {
        let [first, second, third] = self.plastic[hinge];
        if hinge == 2 { [first + second, 0.0] } else { [second, third] }
    }

    /// The plastic deformations of the hinges at its ends, in the order of the basic forces.
    pub(super) fn at_ends(&self) -> Basic {
        let [first, second, _] = self.plastic;
        Basic::new(first[0] + second[0], 0.0, first[1], second[1], first[2], second[2])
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
    losses: [f64; SLOTS],
    bounds: Vec<Bound>,
    pub deformation_rate: Basic,
    /// The first basic deformation, m.
    shortening: f64,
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
    /// One of its bounds drops, or has reloaded to its end.
    Changes(usize),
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
        Self {
            strength,
            residual: strength,
            bounds: element.decays.iter().map(Bound::falling).collect(),
            ..Self::default()
        }
    }

    /// From now on its hinges reload by the peak-oriented rule, if that is theirs.
    pub fn start_cycling(&mut self, element: &Element) {
        self.bounds.extend(Bound::reloading(element, self.response.at_ends()));
    }

    /// A facet of one of its hinges or bounds.
    pub fn plane(&self, element: &Element, hinge: usize, facet: usize) -> Plane {
        match hinge.checked_sub(SLOTS) {
            Some(index) => self.bounds[index].plane(index, element, &self.response.forces, &self.response.at_ends()),
            None => element.plane(hinge, facet),
        }
    }

    /// Changes a bound. If that leaves it idle while it flows, returns its place among the flowing facets.
    pub fn change_bound(&mut self, index: usize) -> Option<usize> {
        let bound = &mut self.bounds[index];
        let is_idle = bound.change(&self.response.forces);
        let drops = &mut self.response.drops[bound.part % 2];
        *drops = (*drops).max(bound.drops() as u8);
        self.flow.facets().position(|(hinge, _)| is_idle && hinge == SLOTS + index)
    }

    /// How many units of the control it is until a hinge that has lost strength has turned by a radian. Only a
    /// mechanism under gravity does that.
    pub fn until_fallen(&self, element: &Element) -> f64 {
        if self.flow.is_empty() || self.response.drops == [0; 2] {
            return f64::INFINITY;
        }
        let (turned, rate) = (self.response.at_ends(), self.plastic_rate(element));
        (2..6)
            .map(|part| (1.0 - turned[part] * rate[part].signum()).max(0.0) / rate[part].abs())
            .fold(f64::INFINITY, f64::min)
    }

    /// Makes every drop in strength that it has all but reached.
    pub fn drop_if_due(&mut self) {
        for index in 0..self.bounds.len() {
            while self.bounds[index].is_about_to_drop(&self.response.at_ends()) {
                self.change_bound(index);
            }
        }
    }

    /// Whether it is a strut whose gap is open, so that its flow may go either way.
    pub fn is_slack(&self) -> bool {
        self.gap > 1e-12
    }

    /// Whether a hinge has strength left to lose. Each that has will lose it within one unit of the control.
    pub fn plan_losses(&mut self) -> bool {
        self.losses = std::array::from_fn(|hinge| (self.strength[hinge] - self.residual[hinge]).max(0.0));
        self.bounds.iter_mut().fold(self.losses != [0.0; SLOTS], |falls, bound| bound.plan_loss() | falls)
    }

    pub fn finish_losses(&mut self) {
        (self.strength, self.losses) = (self.residual, [0.0; SLOTS]);
        self.bounds.iter_mut().for_each(Bound::finish_loss);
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
            Trigger::Shortening(last) if self.deformation_rate[0] > 0.0 => {
                ((last - self.shortening) / self.deformation_rate[0]).max(0.0)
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

    /// The rates of its forces and flows, from the rates that the forces would have with no flow.
    pub fn rates(&self, elastic: Basic, gravity_rate: f64) -> (Basic, FlowRates) {
        let loss =
            |hinge: usize| hinge.checked_sub(SLOTS).map_or_else(|| self.losses[hinge], |index| self.bounds[index].loss);
        self.flow.respond(elastic, gravity_rate, loss)
    }

    pub fn respond(&mut self, element: &Element, displacement_rates: &[Block], gravity_rate: f64) {
        self.deformation_rate = element.deformation(displacement_rates);
        self.take_rates(
            element,
            element.stiffness * self.deformation_rate + element.fixed_end * gravity_rate,
            gravity_rate,
        );
    }

    #[inline(always)]
    pub fn take_rates(&mut self, element: &Element, elastic: Basic, gravity_rate: f64) {
        (self.force_rate, self.relative_rate) = (elastic, elastic);
        if !self.flow.is_empty() {
            (self.force_rate, self.trial_rates) = self.rates(elastic, gravity_rate);
            let hardening = self.flow.plastic_rate(&self.trial_rates, |plane| plane.modulus.is_none());
            self.relative_rate = self.force_rate - element.hardening.component_mul(&hardening);
        }
    }

    /// Takes the last solution's flow rates. Only a gap may flow backwards.
    pub fn accept_rates(&mut self) {
        let is_slack = self.is_slack();
        self.flow_rates = self.trial_rates.map(|rate| if is_slack { rate } else { rate.max(0.0) });
    }

    /// The rate of [`MemberResponse::at_ends`].
    fn plastic_rate(&self, element: &Element) -> Basic {
        self.flow
            .plastic_rate(&self.flow_rates, |plane| element.hinges.get(plane.id.0).is_none_or(|hinge| hinge.slot < 2))
    }

    /// The first event of a bound that comes in less than `within`.
    fn next_bound(
        &self,
        element: &Element,
        mut within: f64,
        ignored: impl Fn(usize, usize) -> bool,
    ) -> Option<Contact> {
        let turning = (!self.flow.is_empty()).then(|| [self.response.at_ends(), self.plastic_rate(element)]);
        let mut first = None;
        for (index, bound) in self.bounds.iter().enumerate() {
            let (along, hinge) = (|basic: &Basic| bound.sense * basic[bound.part], SLOTS + index);
            if let Some([plastic, rate]) = turning.as_ref().map(|pair| pair.each_ref().map(along)) {
                let gap = (bound.next_change() - plastic).max(0.0);
                if gap < within * rate {
                    within = gap / rate;
                    first = Some(Contact { event: Event::Changes(index), distance: within });
                }
            }
            let (gap, rate) =
                ((bound.limit - along(&self.response.forces)).max(0.0), along(&self.force_rate) + bound.loss);
            if gap < within * rate
                && rate * bound.scale > RATE_TOLERANCE
                && self.flow.facets().all(|(flowing, _)| flowing != hinge)
                && !ignored(hinge, 0)
            {
                within = gap / rate;
                first = Some(Contact { event: Event::Yields { hinge, facet: 0 }, distance: within });
            }
        }
        first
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
        if gravity[1] == 0.0
            && !self.bounds.is_empty()
            && let Some(contact) = self.next_bound(element, within, &ignored)
        {
            (within, first) = (contact.distance, Some(contact));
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
            self.shortening += self.deformation_rate[0] * distance;
            self.gap += self.gap_rate(element) * distance;
        }
        self.bounds.iter_mut().for_each(|bound| bound.limit -= bound.loss * distance);
        if !self.flow.is_empty() {
            self.deform(element, distance);
        }
    }

    fn deform(&mut self, element: &Element, distance: f64) {
        for (plane, rate) in self.flow.planes().zip(self.flow_rates) {
            let ((hinge, facet), flow) = (plane.id, rate * distance);
            if let Some(modulus) = plane.modulus {
                let bound = &mut self.bounds[hinge - SLOTS];
                bound.limit += modulus * flow / bound.scale;
                self.response.plastic[bound.part % 2][bound.part / 2] += plane.normal[bound.part] * flow;
            } else {
                let hinge = &element.hinges[hinge];
                let sums = self.response.plastic.get_mut(hinge.slot).into_iter().flatten();
                sums.zip(hinge.facets()[facet].normal).for_each(|(sum, part)| *sum += part * flow);
            }
        }
        if !self.bounds.is_empty() {
            let (plastic, change) = (self.response.at_ends(), self.plastic_rate(element) * distance);
            for (bound, hinge) in self.bounds.iter_mut().zip(SLOTS..) {
                if self.flow.facets().all(|(flowing, _)| flowing != hinge) {
                    bound.follow(&self.response.forces, &plastic, &change);
                }
            }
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
        let bounded = self
            .bounds
            .iter()
            .map(|bound| (bound.sense * self.response.forces[bound.part] - bound.limit) * bound.scale);
        values.chain(bounded).fold(-1.0, f64::max)
    }
}
