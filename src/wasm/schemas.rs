//! The bindings of the schemas module: head schemas and predicate-argument triples.

use wasm_bindgen::prelude::*;

use super::{from_js, to_js};
use crate::Result;
use crate::corpus::Sentence;
use crate::schemas;

#[wasm_bindgen(typescript_custom_section)]
const CONVERSION: &str =
    "export interface Conversion { schema: Schema; units?: SchemaUnits; labels?: Labels }";

fn each<T>(sentences: &[Sentence], work: impl Fn(&Sentence) -> Result<T>) -> Result<Vec<T>> {
    sentences.iter().map(work).collect()
}

#[wasm_bindgen]
pub struct Converter(schemas::Converter);

#[wasm_bindgen]
impl Converter {
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &[u8]) -> Result<Converter, JsError> {
        Ok(Self(schemas::Converter::from_bytes(bytes)?))
    }

    pub fn credit(&self) -> String {
        self.0.credit()
    }

    #[wasm_bindgen(unchecked_return_type = "Sentence[]")]
    pub fn convert(
        &self,
        #[wasm_bindgen(unchecked_param_type = "readonly Sentence[]")] sentences: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Conversion")] to: JsValue,
    ) -> Result<JsValue, JsError> {
        let sentences: Vec<Sentence> = from_js(sentences, "sentences")?;
        let to = from_js(to, "options")?;
        schemas::check_japanese(&sentences)?;
        to_js(&each(&sentences, |sentence| self.0.convert(sentence, to))?)
    }

    #[wasm_bindgen(unchecked_return_type = "Triple[][]")]
    pub fn triples(
        &self,
        #[wasm_bindgen(unchecked_param_type = "readonly Sentence[]")] sentences: JsValue,
    ) -> Result<JsValue, JsError> {
        let sentences: Vec<Sentence> = from_js(sentences, "sentences")?;
        to_js(&each(&sentences, |sentence| self.0.triples(sentence))?)
    }
}

/// The sentences' triples, or null if some need a converter.
#[wasm_bindgen(js_name = plainTriples, unchecked_return_type = "Triple[][] | null")]
pub fn plain_triples(
    #[wasm_bindgen(unchecked_param_type = "readonly Sentence[]")] sentences: JsValue,
) -> Result<JsValue, JsError> {
    let sentences: Vec<Sentence> = from_js(sentences, "sentences")?;
    if sentences.iter().any(schemas::needs_converter) {
        return Ok(JsValue::NULL);
    }
    to_js(&each(&sentences, schemas::triples)?)
}
