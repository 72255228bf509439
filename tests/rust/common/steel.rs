//! Steel frames: one to work by hand, and random ones whose hinges degrade.

use proptest::prelude::*;
use serde_json::{Value, json};

/// A plane portal of 6 m by 3 m with 20 t on top, HE300B columns and an IPE400 beam, of S235 with no P-Δ.
pub fn portal() -> Value {
    json!({
        "format": 1,
        "grid": { "x": { "A": 0, "B": 6 }, "y": { "1": 0 } },
        "storeys": [{ "height": 3, "mass": { "total": 20, "centre": [3, 0], "inertia": 60 } }],
        "materials": { "S": { "type": "steel", "grade": "S235", "expected": 235 } },
        "sections": {
            "C": { "type": "steel", "profile": "HE300B", "steel": "S" },
            "B": { "type": "steel", "profile": "IPE400", "steel": "S" },
            "D": { "type": "steel", "shape": { "type": "pipe", "diameter": 140, "thickness": 8 }, "steel": "S" }
        },
        "columns": [{ "at": "all", "section": "C" }],
        "beams": [{ "along": "all", "section": "B" }],
        "site": { "soil": "ZB", "DD-2": { "Ss": 1.0, "S1": 0.4 } },
        "knowledge": "comprehensive",
        "modelling": { "p_delta": false, "panel_zones": false }
    })
}

pub fn frames() -> impl Strategy<Value = Value> {
    let one_of = |names: &'static [&'static str]| prop::sample::select(names);
    let sizes = (1..4_usize, 0..3_usize, 1..5_usize, 3.5..7.0, 2.8..4.0, 2.0..25.0);
    let members = (one_of(&["HE240B", "HE300A", "HE400B", "HE300M"]), one_of(&["IPE300", "IPE400", "HE300A"]));
    let joints = (one_of(&["", "wuf", "end-plate-bolts", "bolted-flange-plate", "angle-or-tee-flexure"]), 80..300);
    (sizes, members, joints, any::<[bool; 6]>()).prop_map(
        |((along, across, storeys, span, height, load), (column, beam), (joint, strength), has)| {
            let axes = |names: &str, count: usize| {
                names
                    .chars()
                    .take(count + 1)
                    .zip(0..)
                    .map(|(name, index)| (name.to_string(), json!(span * f64::from(index))))
                    .collect::<Value>()
            };
            let mut value = portal();
            value["grid"] = json!({ "x": axes("ABCD", along), "y": axes("123", across) });
            value["storeys"] = json!(vec![json!({ "height": height }); storeys]);
            (value["sections"]["C"]["profile"], value["sections"]["B"]["profile"], value["beams"][0]["dead"]) =
                (json!(column), json!(beam), json!(load));
            value["modelling"] = json!({ "p_delta": has[0], "panel_zones": has[1], "degradation": "tables" });
            if !joint.is_empty() {
                value["sections"]["B"]["connection"] = json!({ "type": joint, "strength": strength });
            }
            if has[2] {
                value["sections"]["C"]["base"] = json!({ "major": strength });
            }
            let diagonals =
                [("A1", "B1"), ("B1", "A1"), ("A1", if across > 0 { "A2" } else { "B1" })].into_iter().zip(&has[3..]);
            value["braces"] = diagonals
                .filter(|(_, has)| **has)
                .map(|((from, to), _)| json!({ "from": from, "to": to, "section": "D" }))
                .collect();
            value
        },
    )
}
