//! WebAssembly bindings. Input arrives as JSON text, which bounds its depth; `js/core.ts` gives these their types.

use crate::files::parse_json;
use crate::{Model, Result};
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

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

#[wasm_bindgen]
pub fn read_model(bytes: &[u8]) -> Reply {
    reply(|| crate::read_model(bytes))
}

#[wasm_bindgen]
pub fn section(building: &str, given: &str) -> Reply {
    reply(|| crate::section(&model(building)?, &options(given)?))
}

#[wasm_bindgen]
pub fn gravity(building: &str) -> Reply {
    reply(|| crate::gravity(&model(building)?))
}

#[wasm_bindgen]
pub fn modal(building: &str) -> Reply {
    reply(|| crate::modal(&model(building)?))
}

#[wasm_bindgen]
pub fn spectrum(building: &str) -> Reply {
    reply(|| crate::spectrum(&model(building)?))
}

#[wasm_bindgen]
pub fn pushover(building: &str, given: &str) -> Reply {
    reply(|| crate::pushover(&model(building)?, &options(given)?))
}

#[wasm_bindgen]
pub fn assess(building: &str, given: &str, progress: &js_sys::Function) -> Reply {
    let mut progress = |share: f64| drop(progress.call1(&JsValue::NULL, &share.into()));
    reply(|| crate::assess_with_progress(&model(building)?, &options(given)?, &mut progress))
}
