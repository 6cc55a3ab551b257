//! The bindings of the core module: parsing and tracing.

mod teach;

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::{from_js, to_js};
use crate::corpus::{Sentence, conllu, typed};
use crate::pipeline::{Model, ParseOptions, ScoredTree, trace_oracle};
use crate::text::{detect_language, offsets_to_utf16};
use crate::{Error, Result, message, pipeline};

/// How many sentences are parsed between two reports of progress.
const PROGRESS_INTERVAL: usize = 200;

fn nth(mut sentences: impl Iterator<Item = Result<Sentence>>, index: usize) -> Result<Sentence> {
    sentences.by_ref().take(index).try_for_each(|sentence| sentence.map(drop))?;
    let missing = || Err(Error::Invalid(message::text_lacks_sentence(index.saturating_add(1))));
    sentences.next().unwrap_or_else(missing)
}

/// Milliseconds by the clock of the page, the worker or Node.
fn now() -> f64 {
    let clock = js_sys::Reflect::get(&js_sys::global(), &"performance".into());
    clock.map_or(0.0, |clock| clock.unchecked_into::<web_sys::Performance>().now())
}

/// A sentence's best distinct trees, best first, and what finding them cost.
#[derive(Serialize, tsify::Tsify)]
struct Ranking {
    trees: Vec<ScoredTree>,
    /// How many states the search scored.
    states: usize,
    /// For tagging and search.
    milliseconds: f64,
}

#[wasm_bindgen]
pub struct Parser(Model);

#[wasm_bindgen]
impl Parser {
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &[u8]) -> Result<Parser, JsError> {
        Ok(Self(Model::from_bytes(bytes)?))
    }

    /// A parser for a model file that shares this one's segmenter and tagger.
    pub fn sibling(&self, bytes: &[u8]) -> Result<Parser, JsError> {
        Ok(Self(self.0.sibling(bytes)?))
    }

    #[wasm_bindgen(unchecked_return_type = "ModelInfo")]
    pub fn info(&self) -> Result<JsValue, JsError> {
        to_js(&self.0.info())
    }

    /// The sentences as JSON: one string crosses to the page far faster than many small objects.
    pub fn parse(
        &self,
        text: &str,
        #[wasm_bindgen(unchecked_param_type = "ParseOptions")] options: JsValue,
        #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(done: number, total: number) => void")]
        on_progress: Option<js_sys::Function>,
    ) -> Result<String, JsError> {
        let (mut parser, sentences) = self.begin(text, options)?;
        let mut sentences = sentences.collect::<Result<Vec<_>>>()?;
        let (total, mut done, mut to_utf16) = (sentences.len(), 0, offsets_to_utf16(text));
        for batch in sentences.chunks_mut(PROGRESS_INTERVAL) {
            for sentence in batch.iter_mut() {
                parser.annotate(sentence)?;
                to_utf16(sentence);
            }
            done += batch.len();
            if let Some(callback) = &on_progress {
                // A failing listener is no reason to lose the parse.
                callback.call2(&JsValue::NULL, &done.into(), &total.into()).ok();
            }
        }
        Ok(serde_json::to_string(&sentences)?)
    }

    /// Whether the text seems to be in another language than the model's.
    #[wasm_bindgen(js_name = seemsForeign)]
    pub fn seems_foreign(
        &self,
        text: &str,
        #[wasm_bindgen(unchecked_param_type = "InputFormat")] format: JsValue,
    ) -> Result<bool, JsError> {
        Ok(self.0.text_seems_foreign(text, from_js(format, "format")?))
    }

    /// The `count` best distinct trees of each sentence.
    #[wasm_bindgen(unchecked_return_type = "Ranking[]")]
    pub fn rank(
        &self,
        text: &str,
        count: usize,
        #[wasm_bindgen(unchecked_param_type = "ParseOptions")] options: JsValue,
    ) -> Result<JsValue, JsError> {
        let (mut parser, sentences) = self.begin(text, options)?;
        let (mut rankings, mut to_utf16) = (Vec::new(), offsets_to_utf16(text));
        for sentence in sentences {
            let mut sentence = sentence?;
            to_utf16(&mut sentence);
            let started = now();
            let pipeline::Ranking { trees, states } = parser.rank(sentence, count)?;
            rankings.push(Ranking { trees, states, milliseconds: now() - started });
        }
        to_js(&rankings)
    }

    /// Traces one sentence of the text, counted from 0.
    #[wasm_bindgen(unchecked_return_type = "Trace")]
    pub fn trace(
        &self,
        text: &str,
        sentence: usize,
        #[wasm_bindgen(unchecked_param_type = "ParseOptions")] options: JsValue,
    ) -> Result<JsValue, JsError> {
        let (mut parser, sentences) = self.begin(text, options)?;
        let mut sentence = nth(sentences, sentence)?;
        offsets_to_utf16(text)(&mut sentence);
        to_js(&parser.trace(sentence)?)
    }

    fn begin<'a>(
        &'a self,
        text: &'a str,
        options: JsValue,
    ) -> Result<(pipeline::Parser<'a>, impl Iterator<Item = Result<Sentence>>)> {
        let options: ParseOptions = from_js(options, "options")?;
        Ok((
            pipeline::Parser::new(&self.0, options)?,
            self.0.sentences(text, options.input.unwrap_or_default()),
        ))
    }
}

/// The name of the file, beside this one, whose segmenter and tagger the model shares.
#[wasm_bindgen(js_name = baseOf)]
pub fn base_of(bytes: &[u8]) -> Result<Option<String>, JsError> {
    Ok(Model::base_of(bytes)?)
}

#[wasm_bindgen(js_name = readConllu, unchecked_return_type = "Sentence[]")]
pub fn read_conllu(text: &str) -> Result<JsValue, JsError> {
    to_js(&conllu::read(text)?)
}

#[wasm_bindgen(js_name = readTrees, unchecked_return_type = "Sentence[]")]
pub fn read_trees(text: &str) -> Result<JsValue, JsError> {
    to_js(&typed::read(text)?)
}

#[wasm_bindgen(js_name = traceOracle, unchecked_return_type = "Trace")]
pub fn trace_tree(
    conllu: &str,
    sentence: usize,
    #[wasm_bindgen(unchecked_param_type = "SystemName")] system: JsValue,
) -> Result<JsValue, JsError> {
    to_js(&trace_oracle(nth(conllu::sentences(conllu), sentence)?, from_js(system, "system")?)?)
}

#[wasm_bindgen(js_name = detectLanguage, unchecked_return_type = "Language")]
pub fn language_of(text: &str) -> Result<JsValue, JsError> {
    to_js(&detect_language(text))
}
