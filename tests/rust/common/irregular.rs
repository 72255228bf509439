//! Random buildings with everything that a clean grid lacks, and their weight from their own dimensions.

use super::{rc_bay, with};
use proptest::prelude::*;
use serde_json::{Value, json};

#[derive(Clone, Debug)]
pub struct Irregular {
    /// Two bays along x, one along y, where the secondary beam lies, and how far the skew corner stands out.
    sizes: [f64; 5],
    storeys: usize,
    features: [bool; 10],
}

pub fn irregular_plans() -> impl Strategy<Value = Irregular> {
    let sizes = [3.0..5.5, 3.0..5.0, 3.0..5.5, 0.25..0.75, 1.5..3.0];
    (sizes, 2..5usize, any::<[bool; 10]>()).prop_map(|(sizes, storeys, features)| Irregular {
        sizes,
        storeys,
        features,
    })
}

impl Irregular {
    /// The model, and G + 0.3·Q + 0.2·S of all of it, kN.
    pub fn model(&self) -> (Value, f64) {
        let [first, second, deep, share, nose] = self.sizes;
        let [infills, brittle, basement, core, round, pinned, short, balcony, opening, p_delta] = self.features;
        let (long, count, mut value) = (first + second, self.storeys as f64, rc_bay());
        let points = json!({ "P": [first * share, 0], "Q": [first * share, deep], "N": [long + nose, 0.4 * deep], "M": [first * share, deep / 2.0] });
        value["grid"] = json!({ "x": { "A": 0, "B": first, "C": long }, "y": { "1": 0, "2": deep }, "points": points });
        value["storeys"] = json!(vec![json!({ "height": 3, "slab": 120, "dead": 2, "live": 2 }); self.storeys]);
        (value["storeys"][0]["basement"], value["storeys"][self.storeys - 1]["snow"]) = (json!(basement), json!(1));
        value["modelling"] = json!({ "brittle_shear": brittle, "p_delta": p_delta });
        value["sections"]["C"]["hoops"] =
            json!({ "diameter": 6, "spacing": 300, "legs_b": 2, "legs_h": 2, "hook": 90 });
        value["sections"]["O"] = json!({
            "type": "rc-circular", "diameter": 400, "concrete": "C20", "rebar": "S420", "cover": 25, "bars": "8ø16",
            "hoops": { "diameter": 8, "spacing": 150, "hook": 135 }, "defects": { "lap": 0.6 }
        });
        value["sections"]["D"] = json!({ "type": "infill", "masonry": "hollow-brick", "thickness": 250, "weight": 2 });
        value["columns"] =
            json!([{ "at": "all", "section": "C" }, { "at": ["N"], "section": if round { "O" } else { "C" } }]);
        let mut secondary = json!({ "from": "P", "to": "Q", "section": "B", "dead": 4 });
        if pinned {
            secondary["pinned"] = json!("both");
        }
        let skew = ["C1", "C2"].map(|from| json!({ "from": from, "to": "N", "section": "B" }));
        value["beams"] = json!([{ "along": "all", "section": "B" }, secondary, skew[0], skew[1]]);
        value["point_loads"] = json!([{ "at": "M", "dead": 10, "live": 10 }]);
        let mut beams = 2.0 * long + 4.0 * deep + nose.hypot(0.4 * deep) + nose.hypot(0.6 * deep);
        let mut area = long * deep + nose * deep / 2.0;
        let mut others = count * (13.0 + 4.0 * deep + 3.0 * (24.0 + if round { std::f64::consts::PI } else { 4.0 }));
        if core {
            let walls = ["B1", "C2"].map(|to| json!({ "from": "C1", "to": to, "section": "W", "group": "L" }));
            value["walls"] = json!(walls);
            beams -= second + deep;
            others += count * 3.0 * (6.25 * (second + deep) - 12.0);
        }
        if short {
            value = with(value, "/columns/-", json!({ "at": ["A2"], "section": "C", "free_length": { "y": 0.9 } }));
        }
        if infills {
            value["infills"] =
                json!([{ "from": "A1", "to": "B1", "section": "D" }, { "along": ["B"], "section": "D" }]);
            others += (count - 1.0) * 2.0 * 2.5 * (first + deep);
        }
        if balcony {
            value["overhangs"] = json!([{ "from": "A2", "to": "C2", "length": 1.2, "wall": 3 }]);
            (area, others) = (area + 1.2 * long, others + count * 3.0 * long);
        }
        if opening {
            value["bays"] = json!([{ "corners": ["C1", "N", "C2"], "opening": 1 }]);
            area -= nose * deep / 2.0;
        }
        (value, others + count * 3.75 * beams + area * (count * 5.6 + 0.2))
    }
}
