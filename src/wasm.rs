//! WebAssembly bindings. Input arrives as JSON text, which bounds its depth; `js/core.ts` gives these their types.

use crate::files::{parse_json, write_csv};
use crate::message::input;
use crate::{Model, Note, Result, plot};
use schemars::JsonSchema;
use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;

type Reply = std::result::Result<JsValue, JsValue>;

fn reply<T: Serialize>(work: impl FnOnce() -> Result<T>) -> Reply {
    let serializer = serde_wasm_bindgen::Serializer::json_compatible();
    match work() {
        Ok(result) => Ok(result.serialize(&serializer)?),
        Err(error) => Err(error.serialize(&serializer)?),
    }
}

fn model(json: &str) -> Result<Model> {
    Model::from_value(parse_json(json)?)
}

fn options<T: DeserializeOwned + JsonSchema>(json: &str) -> Result<T> {
    crate::parse_options(parse_json(json)?)
}

/// A result or a figure that comes back as an argument.
fn data<T: DeserializeOwned>(json: &str) -> Result<T> {
    serde_json::from_str(json).map_err(|error| input::wrong_argument(&error.to_string()).into())
}

fn reporter(progress: &js_sys::Function) -> impl FnMut(f64) {
    |share| drop(progress.call1(&JsValue::NULL, &share.into()))
}

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

macro_rules! export {
    ($($name:ident($($argument:ident: $kind:ty),*) => $result:expr;)*) => {
        $(#[wasm_bindgen]
        pub fn $name($($argument: $kind),*) -> Reply {
            reply(|| $result)
        })*
    };
}

export! {
    read_model(bytes: &[u8]) => crate::read_model(bytes);
    parse_model(bytes: &[u8]) => crate::parse_model(bytes);
    read_hazard_grid(bytes: &[u8]) => crate::read_hazard_grid(bytes);
    site_hazard(bytes: &[u8], given: &str) => crate::site_hazard(bytes, &options(given)?);
    concrete_strength(given: &str) => crate::concrete_strength(&options(given)?);
    template(given: &str) => crate::template(&options(given)?);
    layout(building: &str) => crate::layout(&model(building)?);
    section(building: &str, given: &str) => crate::section(&model(building)?, &options(given)?);
    gravity(building: &str, given: &str) => crate::gravity(&model(building)?, &options(given)?);
    modal(building: &str, given: &str) => crate::modal(&model(building)?, &options(given)?);
    spectrum(building: &str, given: &str) => crate::spectrum(&model(building)?, &options(given)?);
    pushover(building: &str, given: &str) => crate::pushover(&model(building)?, &options(given)?);
    assess(building: &str, given: &str, progress: &js_sys::Function) => {
        crate::assess_with_progress(&model(building)?, &options(given)?, &mut reporter(progress))
    };
    compare(building: &str, given: &str, progress: &js_sys::Function) => {
        crate::compare_with_progress(&model(building)?, &options(given)?, &mut reporter(progress))
    };
    variant(building: &str, given: &str) => crate::variant(&model(building)?, &options(given)?);
    usual_variant(building: &str, given: &str) => crate::usual_variant(&model(building)?, &options(given)?);
    compare_variants(building: &str, given: &str, progress: &js_sys::Function) => {
        crate::compare_variants_with_progress(&model(building)?, &options(given)?, &mut reporter(progress))
    };
    sweep(building: &str, given: &str, progress: &js_sys::Function) => {
        crate::sweep_with_progress(&model(building)?, &options(given)?, &mut reporter(progress))
    };
    variant_figures(result: &str, language: &str) => Ok(crate::variant_figures(&data(result)?, options(language)?));
    simplest_method(building: &str, given: &str) => crate::simplest_method(&model(building)?, &options(given)?);
    lateral(building: &str, given: &str) => crate::lateral(&model(building)?, &options(given)?);
    modal_combination(building: &str, given: &str) => crate::modal_combination(&model(building)?, &options(given)?);
    target(given: &str) => crate::target(&options(given)?);
    modal_factors(given: &str) => crate::modal_factors(&options(given)?);
    ratio_damage(given: &str) => crate::ratio_damage(&options(given)?);
    lateral_figures(result: &str, language: &str) => Ok(crate::lateral_figures(&data(result)?, options(language)?));
    comparison_figures(result: &str, language: &str) => Ok(crate::comparison_figures(&data(result)?, options(language)?));
    report(building: &str, given: &str) => crate::report(&model(building)?, &options(given)?);
    case_figures(hazard: &str, given: &str) => crate::case_figures(&data(hazard)?, &options(given)?);
    member_sheet(building: &str, member: &str, code: &str, language: &str) => {
        crate::member_sheet(&model(building)?, &data(member)?, options(code)?, options(language)?)
    };
    section_figures(building: &str, given: &str, language: &str) => {
        crate::section_figures(&model(building)?, &options(given)?, options(language)?)
    };
    spectrum_figures(building: &str, given: &str, language: &str) => {
        crate::spectrum_figures(&model(building)?, &options(given)?, options(language)?)
    };
    describe(note: &str, language: &str) => Ok(data::<Note>(note)?.text(options(language)?));
    csv(table: &str, language: &str) => Ok(write_csv(&data(table)?, options(language)?));
    svg(figure: &str, canvas: &str) => plot::svg(&data(figure)?, &data(canvas)?);
    draw(element: web_sys::HtmlCanvasElement, figure: &str, canvas: &str) => {
        plot::draw(&data(figure)?, &data(canvas)?, |(width, height)| {
            element.set_width(width);
            element.set_height(height);
            plotters_canvas::CanvasBackend::with_canvas_object(element)
        })
    };
}
