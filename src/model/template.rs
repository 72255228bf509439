//! A regular building in the manner of its time, as a start for editing. Its sizes are typical, and not a design.

use super::{FORMAT, Model};
use crate::message::Result;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

/// When a building was built, by the Turkish code then in force.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub enum Era {
    /// Weak concrete, plain bars, and sparse hoops with 90° hooks.
    #[serde(rename = "1975")]
    Code1975,
    /// Ribbed bars and confined ends.
    #[serde(rename = "1998")]
    Code1998,
    /// Stronger concrete, larger columns and closer hoops.
    #[serde(rename = "2018")]
    Code2018,
}

/// The outline of a regular building.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct TemplateOptions {
    /// How many bays there are along x and y.
    #[schemars(inner(range(min = 1, max = 12)))]
    pub bays: [usize; 2],
    /// Their length along x and y, m.
    #[schemars(inner(range(min = 2, max = 8)))]
    pub spans: [f64; 2],
    /// How many storeys there are.
    #[schemars(range(min = 1, max = 15))]
    pub storeys: usize,
    /// Floor to floor, m.
    #[schemars(range(min = 2.2, max = 6))]
    pub height: f64,
    /// When it was built.
    pub era: Era,
}

struct Practice {
    /// MPa.
    concrete: f64,
    grade: &'static str,
    /// The stress that bars were sized for, MPa.
    steel_stress: f64,
    /// The gravity stress that columns were sized for, as a share of the concrete's strength.
    column_stress: f64,
    /// Width and depth of the smallest column, mm.
    least_column: [f64; 2],
    /// mm.
    beam_width: f64,
    /// Diameter and spacing in mm, and hook in degrees.
    hoops: [u32; 3],
}

impl Era {
    fn practice(self) -> Practice {
        let (concrete, grade, steel_stress, column_stress, least_column, beam_width, hoops) = match self {
            Self::Code1975 => (14.0, "S220", 170.0, 0.36, [250.0, 400.0], 250.0, [8, 250, 90]),
            Self::Code1998 => (20.0, "S420", 230.0, 0.24, [300.0, 500.0], 250.0, [8, 100, 135]),
            Self::Code2018 => (30.0, "B420C", 200.0, 0.15, [400.0, 550.0], 300.0, [10, 100, 135]),
        };
        Practice { concrete, grade, steel_stress, column_stress, least_column, beam_width, hoops }
    }
}

/// A floor's weight with its beams, columns and partitions, kN/m².
const FLOOR_WEIGHT: f64 = 9.5;

fn round_up(millimetres: f64) -> f64 {
    (millimetres / 50.0).ceil() * 50.0
}

impl Practice {
    fn section(&self, kind: &str, [b, h]: [f64; 2], legs: [usize; 2]) -> Value {
        let [diameter, spacing, hook] = self.hoops;
        let hoops =
            json!({ "diameter": diameter, "spacing": spacing, "legs_b": legs[0], "legs_h": legs[1], "hook": hook });
        json!({ "type": kind, "b": b, "h": h, "concrete": "M1", "rebar": "M2", "cover": 25, "hoops": hoops })
    }

    /// With about 1 % of steel.
    fn column(&self, axial: f64) -> Value {
        let area = 1000.0 * axial / (self.column_stress * self.concrete);
        let b = round_up((area / 1.6).sqrt()).max(self.least_column[0]);
        let h = round_up(area / b).max(self.least_column[1]);
        let [along_b, along_h] = [b, h].map(|side| (side / 150.0).round() as usize + usize::from(side > 270.0));
        let needed = 0.01 * b * h / (2 * (along_b + along_h) - 4) as f64;
        let diameter = (((needed / std::f64::consts::PI).sqrt()).ceil() * 2.0).clamp(14.0, 32.0);
        let legs = if self.hoops[2] == 90 { [2, 2] } else { [along_h.min(along_h / 2 + 2), along_b] };
        let mut section = self.section("rc-column", [b, h], legs);
        section["bars"] = json!({ "diameter": diameter, "along_b": along_b, "along_h": along_h });
        section
    }

    fn beam(&self, [short, long]: [f64; 2]) -> Value {
        let h = round_up(100.0 * long).max(500.0);
        let b = self.beam_width.max(round_up(h / 2.0));
        let load = FLOOR_WEIGHT * short * (1.0 - (short / long).powi(2) / 3.0);
        let bars = |divisor: f64, least: f64| {
            let area = 1e6 * load * long * long / divisor / (self.steel_stress * 0.9 * (h - 40.0));
            let diameter = [14.0, 16.0, 20.0]
                .into_iter()
                .find(|diameter| area / (0.785 * diameter * diameter) <= 4.0)
                .unwrap_or(26.0);
            format!("{}ø{diameter}", (area / (0.785 * diameter * diameter)).ceil().max(least))
        };
        let mut section = self.section("rc-beam", [b, h], [2, 2]);
        (section["top"], section["bottom"]) = (bars(9.0, 4.0).into(), bars(14.0, 3.0).into());
        section
    }
}

impl TemplateOptions {
    /// The model, without a site.
    pub(crate) fn model(&self) -> Result<Model> {
        let (practice, [span_x, span_y]) = (self.era.practice(), self.spans);
        let name = |axis: usize, index: usize| {
            if axis == 0 { char::from(b'A' + index as u8).to_string() } else { (index + 1).to_string() }
        };
        let axes = |axis: usize| -> Value {
            (0..=self.bays[axis])
                .map(|index| (name(axis, index), (index as f64 * self.spans[axis] * 1000.0).round() / 1000.0))
                .collect()
        };
        // Turning every other line of columns gives both directions about the same stiffness, and keeps the plan symmetric.
        let lines = (0..=self.bays[0]).flat_map(|i| (0..=self.bays[1]).map(move |j| (i, j)));
        let turned = lines.filter(|&(i, j)| (i.min(self.bays[0] - i) + j.min(self.bays[1] - j)) % 2 == 1);
        let turned: Vec<_> = turned.map(|(i, j)| name(0, i) + &name(1, j)).collect();
        Model::from_value(json!({
            "format": FORMAT,
            "grid": { "x": axes(0), "y": axes(1) },
            "storeys": vec![json!({ "height": self.height, "slab": 120, "dead": 1.5, "live": 2 }); self.storeys],
            "materials": {
                "M1": { "type": "concrete", "fc": practice.concrete },
                "M2": { "type": "rebar", "grade": practice.grade },
            },
            "sections": {
                "S1": practice.column(FLOOR_WEIGHT * span_x * span_y * self.storeys as f64),
                "K1": practice.beam([span_x.min(span_y), span_x.max(span_y)]),
            },
            "columns": [{ "at": "all", "section": "S1" }, { "at": turned, "section": "S1", "angle": 90 }],
            "beams": [
                { "along": "all", "section": "K1", "dead": 3 },
                { "along": "all", "section": "K1", "storeys": [self.storeys] },
            ],
            "knowledge": "comprehensive",
        }))
    }
}
