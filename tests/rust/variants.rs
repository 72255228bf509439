//! Variants and sweeps, the trends of Meral (2010), and a retrofit.

use crate::common::{example, model, period, rc_bay, result, weight, with};
use approx::assert_relative_eq;
use itme::codes::assessment::Level;
use itme::{VariantCase, VariantRun};
use serde_json::{Value, json};

fn changed(value: &Value, changes: Value) -> Value {
    let value = with(value.clone(), "/variants", json!([with(changes, "/name", json!("v"))]));
    json!(model(value).variant("v").unwrap())
}

fn usual(value: &Value, kind: &str) -> Value {
    changed(
        value,
        json!(
            itme::usual_variant(&model(value.clone()), &itme::parse_options(json!({ "kind": kind })).unwrap()).unwrap()
        ),
    )
}

/// The mean of X and Y.
fn mean(run: &VariantRun, value: fn(&VariantCase) -> Option<f64>) -> f64 {
    run.hazards[0].cases.iter().map(|case| value(case).unwrap() / 2.0).sum()
}

#[test]
fn frames_of_merals_kind_show_the_trends_of_the_thesis() {
    for storeys in [2, 4, 7] {
        let ratios = [1975, 1998].map(|year| {
            let runs = itme::compare_variants(&model(example(&format!("stock-{storeys}-{year}"))), &Default::default())
                .unwrap()
                .runs;
            let over_base = |value: fn(&VariantCase) -> Option<f64>| {
                [1, 2, 3, 4, 5].map(|run| mean(&runs[run], value) / mean(&runs[0], value))
            };
            let ([hoops, concrete, ..], strengths) = (over_base(|case| case.capacity), over_base(|case| case.strength));
            let (demands, usages) = (over_base(|case| Some(case.demand)), over_base(VariantCase::usage));
            assert!(
                hoops > 1.2 && (strengths[0] - 1.0).abs() < 0.01 && (demands[0] - 1.0).abs() < 0.01,
                "closer hoops"
            );
            assert!(concrete > 1.0 && demands[1] < 1.0, "better concrete");
            assert!(demands[2] < 0.95, "infills");
            assert!(usages.iter().all(|usage| *usage <= usages[3]) && usages[3] > 1.2, "the soft storey");
            mean(&runs[0], VariantCase::usage)
        });
        assert!(ratios[1] < ratios[0], "the later code");
    }
}

#[test]
fn the_old_apartment_meets_its_target_with_walls_or_jackets() {
    let apartment = example("apartment-1975");
    let runs = itme::compare_variants(&model(apartment.clone()), &Default::default()).unwrap().runs;
    let levels: Vec<_> = runs.iter().map(|run| run.hazards[0].verdict.level.unwrap()).collect();
    assert_eq!(levels, [Level::Collapse, Level::ControlledDamage, Level::ControlledDamage]);
    assert_eq!(result(&usual(&apartment, "jackets")).verdict.met, Some(true));
    let sound =
        itme::usual_variant(&model(example("frame-5")), &itme::parse_options(json!({ "kind": "jackets" })).unwrap());
    assert_eq!(sound.unwrap_err().code, "nothing_to_jacket");
}

#[test]
fn the_usual_variants_change_what_they_say() {
    let apartment = example("apartment-1975");
    let masses = |value: &Value| -> Vec<f64> {
        itme::modal(&model(value.clone()), &Default::default())
            .unwrap()
            .masses
            .iter()
            .map(|mass| (1e6 * mass.total).round())
            .collect()
    };
    let (before, after) = (masses(&apartment), masses(&usual(&apartment, "added-storey")));
    assert_eq!(after, [before[0], before[1], before[2], before[2], before[3]]);
    assert_eq!(usual(&apartment, "soft-storey")["storeys"][0]["height"], 3.9);
    assert_eq!(usual(&apartment, "concrete")["materials"]["concrete"]["fc"], 19.0);
    assert_eq!(usual(&apartment, "hoops")["sections"]["K1"]["hoops"]["spacing"], 100.0);
    let infilled = usual(&apartment, "infills");
    assert!(period(&infilled, 0) < 0.85 * period(&apartment, 0));
    assert_eq!(period(&usual(&infilled, "infills"), 0), period(&apartment, 0));
    // 4 m² more slab and two cantilevers of 1 m. The façade's beam only moves.
    assert_relative_eq!(
        weight(&usual(&rc_bay(), "overhang")) - weight(&rc_bay()),
        4.0 * 5.6 + 2.0 * 3.75,
        epsilon = 1e-9
    );
    // The moved façade's infills go with it, and then only weigh.
    let layout = itme::layout(&model(usual(&infilled, "overhang"))).unwrap();
    assert_eq!(layout.infills.iter().filter(|infill| infill.ends[0][0] == 18.4 && !infill.braces).count(), 9);
}

#[test]
fn edits_set_add_and_remove_and_a_fault_names_its_variant() {
    let value = with(rc_bay(), "/sections/S1.5", rc_bay()["sections"]["C"].clone());
    let edits = json!([
        { "path": "sections.S1.5.b", "value": 300 }, { "path": "storeys[]", "value": { "height": 2.5 } }, { "path": "knowledge", "value": null },
        { "path": "storeys[0]", "value": null }
    ]);
    let edited = changed(&value, json!({ "edits": edits }));
    assert_eq!(
        [&edited["sections"]["S1.5"]["b"], &edited["storeys"][0]["height"], &edited["knowledge"]],
        [&json!(300.0), &json!(2.5), &Value::Null]
    );
    for (path, cause) in
        [("storeys[4].height", "no_such_place"), ("sections.C.bb", "unknown_key"), ("sections.C.b", "wrong_unit")]
    {
        let faulty = with(rc_bay(), "/variants", json!([{ "name": "v", "edits": [{ "path": path, "value": 30 }] }]));
        let runs = itme::compare_variants(&model(faulty), &Default::default()).unwrap().runs;
        let error = runs[1].error.as_ref().unwrap();
        assert_eq!(
            (error.path.as_str(), &error.params["cause"]["code"], runs[0].hazards.len()),
            ("variants[0]", &json!(cause), 1)
        );
    }
}

#[test]
fn a_sweep_equals_its_single_runs_and_reports_its_progress() {
    let options = itme::parse_options(json!({ "parameter": "sections.C.h", "values": [400, 500, 50] })).unwrap();
    let mut shares = Vec::new();
    let swept = itme::sweep_with_progress(&model(rc_bay()), &options, &mut |share| shares.push(share)).unwrap();
    let single = result(&with(rc_bay(), "/sections/C/h", json!(500)));
    assert_eq!(swept.runs[1].hazards[0].cases[0].demand, single.cases[0].target_roof);
    assert_eq!(swept.runs[2].error.as_ref().unwrap().path, "sections.C.h");
    assert!(shares.is_sorted() && shares[shares.len() - 1] > 0.5);
    assert_eq!(itme::variant_figures(&swept, itme::Language::Tr).len(), 3);
}
