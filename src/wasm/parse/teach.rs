//! The bindings of the classroom.

use wasm_bindgen::prelude::*;

use super::{Parser, from_js, nth, to_js};
use crate::corpus::conllu;
use crate::teach;

#[wasm_bindgen]
impl Parser {
    /// Follows one hypothesis of the search for the text's first sentence.
    #[wasm_bindgen(unchecked_return_type = "Lineage")]
    pub fn follow(
        &self,
        text: &str,
        #[wasm_bindgen(unchecked_param_type = "ParseOptions")] options: JsValue,
        step: usize,
        place: usize,
    ) -> Result<JsValue, JsError> {
        let (mut parser, sentences) = self.begin(text, options)?;
        to_js(&parser.follow(nth(sentences, 0)?, step, place)?)
    }

    /// What the last of these actions depends on; null unless the model is a network.
    #[wasm_bindgen(unchecked_return_type = "Attribution | null")]
    pub fn attribute(
        &self,
        text: &str,
        #[wasm_bindgen(unchecked_param_type = "ParseOptions")] options: JsValue,
        actions: &str,
    ) -> Result<JsValue, JsError> {
        let (mut parser, sentences) = self.begin(text, options)?;
        to_js(&parser.attribute(nth(sentences, 0)?, actions)?)
    }

    /// Explains what may follow these actions in the text's first sentence.
    #[wasm_bindgen(unchecked_return_type = "Explanation[]")]
    pub fn explain(
        &self,
        text: &str,
        #[wasm_bindgen(unchecked_param_type = "ParseOptions")] options: JsValue,
        actions: &str,
    ) -> Result<JsValue, JsError> {
        let (mut parser, sentences) = self.begin(text, options)?;
        to_js(&parser.explain(nth(sentences, 0)?, actions)?)
    }
}

#[wasm_bindgen(unchecked_return_type = "Exercise")]
pub fn drive(
    conllu: &str,
    #[wasm_bindgen(unchecked_param_type = "SystemName")] system: JsValue,
    actions: &str,
) -> Result<JsValue, JsError> {
    let sentence = nth(conllu::sentences(conllu), 0)?;
    to_js(&teach::drive(sentence, from_js(system, "system")?, actions)?)
}

#[wasm_bindgen(unchecked_return_type = "Review")]
pub fn review(
    conllu: &str,
    #[wasm_bindgen(unchecked_param_type = "SystemName")] system: JsValue,
    typed: &str,
    labelled: bool,
) -> Result<JsValue, JsError> {
    let sentence = nth(conllu::sentences(conllu), 0)?;
    to_js(&teach::review(sentence, from_js(system, "system")?, typed, labelled)?)
}

/// The actions, parted by spaces.
#[wasm_bindgen(js_name = flawedDerivation)]
pub fn flawed_derivation(
    conllu: &str,
    #[wasm_bindgen(unchecked_param_type = "SystemName")] system: JsValue,
    step: usize,
) -> Result<String, JsError> {
    let sentence = nth(conllu::sentences(conllu), 0)?;
    Ok(teach::flawed_derivation(sentence, from_js(system, "system")?, step)?.join(" "))
}

#[wasm_bindgen(js_name = traceTraining, unchecked_return_type = "TrainingTrace")]
pub fn trace_training(
    conllu: &str,
    #[wasm_bindgen(unchecked_param_type = "TrainingTraceSettings")] settings: JsValue,
) -> Result<JsValue, JsError> {
    to_js(&teach::trace_training(conllu::read(conllu)?, from_js(settings, "settings")?)?)
}
