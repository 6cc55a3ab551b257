//! The bindings of the module that lists a word's neighbours.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::to_js;
use crate::vectors::{Neighbourhood, Vectors};

#[derive(Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
struct Entry {
    found: Option<Neighbourhood>,
    /// Words to offer if none was found.
    spelled_like: Vec<String>,
}

/// A word's nearest words in a compact file of vectors.
#[wasm_bindgen(js_name = lookUpWord, unchecked_return_type = "Entry")]
pub fn look_up_word(file: &[u8], word: &str, count: usize) -> Result<JsValue, JsError> {
    let vectors = Vectors::from_compact(file)?;
    let found = vectors.neighbours(word, count);
    let offered = if found.is_none() { vectors.spelled_like(word, count) } else { Vec::new() };
    to_js(&Entry { found, spelled_like: offered.into_iter().map(String::from).collect() })
}
