//! The bindings of the module that compares meanings.

use serde::Deserialize;
use wasm_bindgen::prelude::*;

use super::{from_js, to_js};
use crate::corpus::Sentence;
use crate::semantics::{self, Language};

#[derive(Deserialize, tsify::Tsify)]
struct Passage {
    sentences: Vec<Sentence>,
    language: Language,
}

#[wasm_bindgen]
pub struct Comparer(semantics::Comparer);

#[wasm_bindgen]
impl Comparer {
    #[wasm_bindgen(constructor)]
    pub fn new(english: &[u8], regression: &[u8]) -> Result<Comparer, JsError> {
        Ok(Self(semantics::Comparer::from_bytes(english, regression)?))
    }

    #[wasm_bindgen(js_name = addJapanese)]
    pub fn add_japanese(&mut self, lexicon: &[u8]) -> Result<(), JsError> {
        Ok(self.0.add_japanese(lexicon)?)
    }

    #[wasm_bindgen(unchecked_return_type = "MeaningComparison")]
    pub fn compare(
        &self,
        #[wasm_bindgen(unchecked_param_type = "[Passage, Passage]")] passages: JsValue,
    ) -> Result<JsValue, JsError> {
        let passages: [Passage; 2] = from_js(passages, "sentences")?;
        let [first, second] = passages.each_ref().map(|Passage { sentences, language }| {
            semantics::Passage { sentences, language: *language }
        });
        to_js(&self.0.compare(first, second)?)
    }
}

#[wasm_bindgen(js_name = checkText)]
pub fn check_text(text: &str, name: &str) -> Result<(), JsError> {
    Ok(semantics::check_text(text, name)?)
}
