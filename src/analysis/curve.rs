//! The terms that a push is told in: its direction, its curve, its end, and the floors' motion.

use crate::message::{Result, input};
use crate::model::Building;
use nalgebra::DVector;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The way that a building is pushed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[allow(missing_docs, reason = "the names say it all")]
pub enum Direction {
    #[default]
    #[serde(rename = "+x")]
    PlusX,
    #[serde(rename = "-x")]
    MinusX,
    #[serde(rename = "+y")]
    PlusY,
    #[serde(rename = "-y")]
    MinusY,
}

impl Direction {
    /// Both senses of both axes.
    pub const ALL: [Self; 4] = [Self::PlusX, Self::MinusX, Self::PlusY, Self::MinusY];

    /// Those that a building can sway in.
    pub fn of(building: &Building) -> &'static [Self] {
        &Self::ALL[2 * building.axes().start..2 * building.axes().end]
    }

    /// Fails if a building is a plane frame that is held in this direction.
    pub fn check(self, building: &Building) -> Result<()> {
        let held = building.plane.filter(|&axis| axis != self.axis());
        held.map_or(Ok(()), |axis| Err(input::out_of_plane(["X", "Y"][axis]).at("options.direction").into()))
    }

    /// 0 for x and 1 for y.
    pub fn axis(self) -> usize {
        self as usize / 2
    }

    /// 1 or −1.
    pub fn sense(self) -> f64 {
        [1.0, -1.0][self as usize % 2]
    }

    /// The two directions at right angles to this one.
    pub fn across(self) -> [Self; 2] {
        [[Self::PlusY, Self::MinusY], [Self::PlusX, Self::MinusX]][self.axis()]
    }

    /// As it is printed.
    pub fn label(self) -> &'static str {
        ["+X", "−X", "+Y", "−Y"][self as usize]
    }
}

/// Why a push ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Stop {
    /// The roof reached the displacement asked for.
    Reached,
    /// With no displacement asked for, the base shear fell to 80 % of its peak.
    StrengthLoss,
    /// With no displacement asked for, a storey's drift ratio reached 5 %.
    DriftLimit,
    /// The building collapsed: P-Δ or failures used up all its strength, or left it no stable state.
    Collapse,
    /// The roof's centre began to move against the push while the load still rose, as in a building that mostly twists.
    RoofReversed,
    /// The solver failed. This says nothing about the building.
    Numerical,
}

/// Base shear against the displacement of the roof's mass centre, both positive along the push.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct Curve {
    /// From the gravity state, ascending, m.
    pub roof: Vec<f64>,
    /// Base shear, kN.
    pub shear: Vec<f64>,
}

impl Curve {
    /// The points up to a roof displacement, ending exactly on it unless the curve ends first.
    pub fn up_to(&self, roof: f64) -> Vec<(f64, f64)> {
        let count = self.roof.partition_point(|&at| at < roof).max(1);
        let mut points: Vec<_> = self.roof.iter().copied().zip(self.shear.iter().copied()).take(count).collect();
        if let Some(&next) = self.roof.get(count).filter(|_| roof > 0.0) {
            let (start, shear) = points[count - 1];
            points.push((roof, shear + (self.shear[count] - shear) * (roof - start) / (next - start)));
        }
        points
    }

    /// The same as a curve.
    pub fn cut_at(&self, roof: f64) -> Self {
        let (roof, shear) = self.up_to(roof).into_iter().unzip();
        Self { roof, shear }
    }

    /// The base shear at a roof displacement, or the last one beyond the curve's end, kN.
    pub fn shear_at(&self, roof: f64) -> f64 {
        self.up_to(roof).last().map_or(0.0, |point| point.1)
    }

    /// Whether the base shear at a roof displacement is below an earlier one.
    pub fn is_past_peak(&self, roof: f64) -> bool {
        self.shear_at(roof) < (1.0 - 1e-6) * self.cut_at(roof).peak()
    }

    /// The steepest line from the origin to a point up to a roof displacement, kN/m.
    pub fn steepest_secant(&self, roof: f64) -> f64 {
        self.up_to(roof).iter().skip(1).map(|(roof, shear)| shear / roof).fold(0.0, f64::max)
    }

    /// The last roof displacement, m.
    pub fn end(&self) -> f64 {
        self.roof.last().copied().unwrap_or(0.0)
    }

    /// The area under it, kNm.
    pub fn area(&self) -> f64 {
        (1..self.roof.len())
            .map(|at| (self.roof[at] - self.roof[at - 1]) * (self.shear[at] + self.shear[at - 1]) / 2.0)
            .sum()
    }

    /// The roof displacement at which it first reaches a base shear (kN), or else its end, m.
    pub fn first_reaches(&self, shear: f64) -> f64 {
        (1..self.roof.len()).find(|&at| self.shear[at] >= shear).map_or(self.end(), |at| {
            self.roof[at]
                - (self.roof[at] - self.roof[at - 1]) * (self.shear[at] - shear) / (self.shear[at] - self.shear[at - 1])
        })
    }

    /// The largest base shear, kN.
    pub fn peak(&self) -> f64 {
        self.shear.iter().copied().fold(0.0, f64::max)
    }
}

/// The motion of a floor's mass centre.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct FloorMotion {
    /// Along x, m.
    pub x: f64,
    /// Along y, m.
    pub y: f64,
    /// Anticlockwise from above, rad.
    pub rotation: f64,
}

impl FloorMotion {
    /// One for each three entries of a vector.
    pub fn list(floors: &DVector<f64>) -> Vec<Self> {
        floors.as_slice().chunks(3).map(|floor| Self { x: floor[0], y: floor[1], rotation: floor[2] }).collect()
    }
}
