//! The JavaScript bindings. They convert and delegate, and nothing else.
//!
//! Each feature makes a WebAssembly module of its own, which holds only what its bindings reach.

#[cfg(feature = "wasm-annotate")]
mod annotate;
#[cfg(feature = "wasm-learn")]
mod learn;
#[cfg(feature = "wasm-meaning")]
mod meaning;
#[cfg(feature = "wasm-core")]
mod parse;
#[cfg(feature = "wasm-schemas")]
mod schemas;
#[cfg(feature = "wasm-treebank")]
mod treebank;
#[cfg(feature = "wasm-vectors")]
mod vectors;

use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use crate::{Error, Result, message};

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsError> {
    let serializer = serde_wasm_bindgen::Serializer::json_compatible();
    value.serialize(&serializer).map_err(|error| JsError::new(&error.to_string()))
}

#[cfg_attr(any(feature = "wasm-learn", feature = "wasm-vectors"), allow(dead_code))]
fn from_js<T: DeserializeOwned>(value: JsValue, what: &str) -> Result<T> {
    serde_wasm_bindgen::from_value(value).map_err(|error| {
        Error::Invalid(message::bad_value(what, error.to_string().trim_start_matches("Error: ")))
    })
}

/// `base` is the file whose segmenter and tagger the model shares.
#[cfg(any(feature = "wasm-annotate", feature = "wasm-learn"))]
fn model_of(bytes: &[u8], base: Option<Vec<u8>>) -> Result<crate::Model> {
    match base {
        Some(base) => crate::Model::from_bytes(&base)?.sibling(bytes),
        None => crate::Model::from_bytes(bytes),
    }
}
