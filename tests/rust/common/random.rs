//! Random buildings: RC or generic, with L plans, setbacks, walls, turned columns and columns that stand on beams.

use proptest::prelude::*;
use serde_json::{Value, json};

#[derive(Clone, Debug)]
pub struct Plan {
    bays: [Vec<f64>; 2],
    heights: Vec<f64>,
    sections: Value,
    materials: Value,
    angles: Vec<f64>,
    line_load: f64,
    features: [bool; 7],
    hardening: f64,
}

fn rc_sections() -> impl Strategy<Value = Value> {
    let column = (250..500, 300..700, 14..22, 2..4, 3..5);
    let beam = (250..350, 400..650, 2..6, 2..5);
    let hoops = (80..300, prop::sample::select(vec![90, 135]));
    (column, beam, hoops, any::<bool>()).prop_map(|((b, h, diameter, along_b, along_h), beam, (spacing, hook), confined)| {
        let hoops = json!({ "diameter": 8, "spacing": spacing, "legs_b": 2, "legs_h": 2, "hook": hook });
        let rc = |mut section: Value| {
            (section["concrete"], section["rebar"], section["cover"]) = (json!("c"), json!("s"), json!(25));
            section
        };
        let bars = json!({ "diameter": diameter, "along_b": along_b, "along_h": along_h });
        let (top, bottom) = (format!("{}ø16", beam.2), format!("{}ø16", beam.3));
        let mut wall = json!({ "type": "rc-wall", "thickness": 250, "web": { "vertical": "ø10/250", "horizontal": "ø10/250" } });
        if confined {
            wall["boundary"] = json!({ "length": 500, "bars": "6ø16", "hoops": hoops });
        }
        json!({
            "C": rc(json!({ "type": "rc-column", "b": b, "h": h, "bars": bars, "hoops": hoops })),
            "B": rc(json!({ "type": "rc-beam", "b": beam.0, "h": beam.1, "top": top, "bottom": bottom, "hoops": hoops })),
            "T": rc(json!({ "type": "rc-beam", "b": 400, "h": 900, "top": "6ø22", "bottom": "6ø22", "hoops": hoops })),
            "W": rc(wall),
        })
    })
}

fn generic_sections() -> impl Strategy<Value = Value> {
    // Round strengths make many hinges form at the same instant.
    (1..6, 1..4, 1..4, 1..4, prop::sample::select(vec![0.0, 0.001, 0.02])).prop_map(
        |(major, minor, sagging, hogging, hardening)| {
            let section = |inertia: f64, mut hinge: Value| {
                hinge["hardening"] = json!(hardening);
                json!({
                    "type": "generic", "E": 28000, "G": 11700, "A": 0.16, "I_major": inertia, "I_minor": 0.001,
                    "J": 0.0003, "shear_area_major": 0.13, "weight": 4, "hinge": hinge
                })
            };
            json!({
                "C": section(0.002, json!({ "major": 60 * major, "minor": 60 * minor })),
                "B": section(0.001, json!({ "sagging": 60 * sagging, "hogging": 60 * hogging })),
                "T": section(0.008, json!({ "sagging": 900, "hogging": 900 })),
                "W": section(0.3, json!({ "major": 2000, "minor": 120 })),
            })
        },
    )
}

pub fn plans() -> impl Strategy<Value = Plan> {
    let bays = || prop::collection::vec(prop_oneof![Just(4.0), 2.5..6.0], 1..4);
    let materials = (10..35, prop::sample::select(vec!["S220", "S420", "B500C"])).prop_map(
        |(fc, grade)| json!({ "c": { "type": "concrete", "fc": fc }, "s": { "type": "rebar", "grade": grade } }),
    );
    let angles = prop::collection::vec(prop::sample::select(vec![0.0, 0.0, 90.0, 90.0, 30.0]), 1..6);
    let sections = prop_oneof![2 => rc_sections(), 1 => generic_sections()];
    let hardening = prop::sample::select(vec![0.0, 0.0, 0.01]);
    (
        [bays(), bays()],
        prop::collection::vec(2.7..4.2, 1..6),
        sections,
        materials,
        angles,
        0.0..14.0,
        any::<[bool; 7]>(),
        hardening,
    )
        .prop_map(|(bays, heights, sections, materials, angles, line_load, features, hardening)| Plan {
            bays,
            heights,
            sections,
            materials,
            angles,
            line_load,
            features,
            hardening,
        })
}

impl Plan {
    /// The model, or the same building turned by 90° so that its +x points along +y.
    pub fn model(&self, turned: bool) -> Value {
        let [notched, planted, walled, setback, p_delta, rigid, span_hinges] = self.features;
        let (letter, number) = (|i: usize| ["A", "B", "C", "D"][i], |j: usize| ["1", "2", "3", "4"][j]);
        let point =
            |i, j| if turned { format!("{}{}", number(j), letter(i)) } else { format!("{}{}", letter(i), number(j)) };
        let axes = |bays: &[f64], name: &dyn Fn(usize) -> &'static str, sign: f64| -> Value {
            (0..=bays.len()).map(|index| (name(index), sign * bays[..index].iter().sum::<f64>())).collect()
        };
        let (letters, numbers) =
            (axes(&self.bays[0], &letter, 1.0), axes(&self.bays[1], &number, if turned { -1.0 } else { 1.0 }));
        let (last_i, last_j, top) = (self.bays[0].len(), self.bays[1].len(), self.heights.len());
        let places = (0..=last_i).flat_map(|i| (0..=last_j).map(move |j| (i, j))).zip(self.angles.iter().cycle());
        let turn = if turned { 90.0 } else { 0.0 };
        let mut columns: Vec<_> = places
            .map(|((i, j), angle)| json!({ "at": [point(i, j)], "section": "C", "angle": angle + turn }))
            .collect();
        let mut beams = vec![json!({ "along": "all", "section": "B", "dead": self.line_load })];
        if notched && last_i > 1 && last_j > 1 {
            let (corner, storeys): (_, Vec<_>) =
                (point(last_i, last_j), (if setback { top } else { 1 }..=top).collect());
            columns.push(json!({ "at": [corner], "section": null, "storeys": storeys }));
            for from in [point(last_i - 1, last_j), point(last_i, last_j - 1)] {
                beams.push(json!({ "from": from, "to": corner, "section": null, "storeys": storeys }));
            }
        }
        if planted && last_i > 1 {
            columns.push(json!({ "at": [point(1, 0)], "section": null, "storeys": [1] }));
            beams.push(json!({ "from": point(0, 0), "to": point(2, 0), "section": "T", "storeys": [1] }));
        }
        let wall_storeys: Vec<_> = (1..=if setback { top.div_ceil(2) } else { top }).collect();
        let wall = json!({ "from": point(0, 0), "to": point(0, 1), "section": "W", "storeys": wall_storeys });
        json!({
            "format": 1,
            "grid": if turned { json!({ "x": numbers, "y": letters }) } else { json!({ "x": letters, "y": numbers }) },
            "storeys": self.heights.iter().map(|height| json!({ "height": height, "slab": 120, "dead": 1.5, "live": 2 })).collect::<Value>(),
            "materials": self.materials,
            "sections": self.sections,
            "columns": columns,
            "beams": beams,
            "walls": if walled { vec![wall] } else { vec![] },
            "site": { "soil": "ZD", "DD-2": { "Ss": 0.9, "S1": 0.25 } },
            "modelling": {
                "p_delta": p_delta, "span_hinges": span_hinges, "hardening": self.hardening,
                "joints": if rigid { "rigid" } else { "centreline" }
            }
        })
    }
}
