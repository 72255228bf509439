//! A row of the tables of hinges, and interpolation between rows.

use crate::codes::{HingePlace, Row, TableRow};

/// a, b and c of the backbone; IO; LS and CP of a primary component; and those of a secondary one.
pub(super) type Values = [f64; 8];

/// What the tables give for one hinge. Deformations are plastic: rad, or m in a brace.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    /// The kind of row.
    pub row: Row,
    /// a, b and c of the backbone; IO; LS and CP of a primary component; and those of a secondary one.
    pub values: Values,
    pub(super) unit: Option<f64>,
    pub(super) index: Option<f64>,
    /// Whether the primary and the secondary limits are confirmed.
    pub(super) confirmed: [bool; 2],
}

/// The share of the way from one value to another, within 0 and 1.
pub(super) fn between(value: f64, from: f64, to: f64) -> f64 {
    ((value - from) / (to - from)).clamp(0.0, 1.0)
}

pub(super) fn blend<const N: usize>([first, second]: [[f64; N]; 2], share: f64) -> [f64; N] {
    std::array::from_fn(|index| first[index] + share * (second[index] - first[index]))
}

/// Every deformation times a factor. The residual strength c stays.
pub(super) fn times(values: Values, factor: f64) -> Values {
    std::array::from_fn(|index| if index == 2 { values[index] } else { factor * values[index] })
}

pub(super) fn least(first: Values, second: Values) -> Values {
    std::array::from_fn(|index| first[index].min(second[index]))
}

/// Some rows have a limit above the next one. No level may then hold where the next does not.
fn in_order([first, second, third]: [f64; 3]) -> [f64; 3] {
    [first.min(second).min(third), second.min(third), third].map(|limit| limit.max(0.0))
}

impl Entry {
    pub(super) fn new(row: Row, values: Values, confirmed: [bool; 2]) -> Self {
        Self { row, values, unit: None, index: None, confirmed }
    }

    /// IO, LS and CP of a primary component.
    pub fn primary(&self) -> [f64; 3] {
        in_order([3, 4, 5].map(|index| self.values[index]))
    }

    /// The limits times κ. A hinge that degrades in the analysis is held to those of a secondary component (3.4.3.2).
    pub(super) fn limits(&self, place: &HingePlace, knowledge: f64) -> (TableRow, [f64; 3]) {
        let (degrades, Self { row, unit, index, .. }) = (place.degrades() && place.hinge < 2, *self);
        let limits = if degrades { in_order([3, 6, 7].map(|index| self.values[index])) } else { self.primary() };
        let confirmed = self.confirmed[usize::from(degrades)];
        (TableRow { row, strength: place.strength(), unit, index, confirmed }, limits.map(|limit| knowledge * limit))
    }
}
