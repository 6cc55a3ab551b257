//! The bindings of what works on a whole treebank: validation, patterns and agreement.

use wasm_bindgen::prelude::*;

use super::{from_js, to_js};
use crate::corpus::patterns::{Request, Rule};
use crate::corpus::{self, Sentence, eval};
use crate::{Error, Result, message};

type Js = Result<JsValue, JsError>;

#[wasm_bindgen]
pub struct Treebank(corpus::Treebank);

#[wasm_bindgen]
impl Treebank {
    #[wasm_bindgen(constructor)]
    pub fn new(conllu: &str) -> Self {
        Self(corpus::Treebank::new(conllu))
    }

    pub fn splice(&mut self, at: usize, removed: usize, sources: Vec<String>) {
        self.0.splice(at..at.saturating_add(removed), sources);
    }

    /// Throws the first fault that keeps a sentence from being read.
    #[wasm_bindgen(js_name = checkReadable)]
    pub fn check_readable(&self) -> Result<(), JsError> {
        Ok(self.0.sentences().map(drop)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Finding[]")]
    pub fn validate(&self, #[wasm_bindgen(unchecked_param_type = "Scheme")] scheme: JsValue) -> Js {
        to_js(&self.0.validate(&from_js(scheme, "scheme")?))
    }

    #[wasm_bindgen(unchecked_return_type = "Variation[]")]
    pub fn variations(&self) -> Js {
        to_js(&self.0.variations())
    }

    #[wasm_bindgen(unchecked_return_type = "Found")]
    pub fn search(&self, request: &str, count_by: Option<String>) -> Js {
        to_js(&self.0.search(&Request::parse(request)?, count_by.as_deref())?)
    }

    #[wasm_bindgen(unchecked_return_type = "Highlight")]
    pub fn highlight(&self, request: &str, at: usize) -> Js {
        to_js(&self.0.highlight(&Request::parse(request)?, at)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Rewriting")]
    pub fn rewriting(&self, rule: &str) -> Js {
        to_js(&self.0.rewriting(&Rule::parse(rule)?)?)
    }

    /// Applies the rule, and gives the whole file with what was done.
    #[wasm_bindgen(unchecked_return_type = "[string, Rewriting]")]
    pub fn rewrite(&mut self, rule: &str) -> Js {
        let rewriting = self.0.rewriting(&Rule::parse(rule)?)?;
        self.0.apply(rewriting.clone());
        to_js(&(self.0.text(), rewriting))
    }
}

fn sentences(conllu: &str, name: &str) -> Result<Vec<Sentence>> {
    let named = |error| Error::Invalid(message::in_file(name, error));
    Ok(corpus::Treebank::new(conllu).sentences().map_err(named)?.into_iter().cloned().collect())
}

#[wasm_bindgen(unchecked_return_type = "Agreement")]
pub fn agreement(one: &str, other: &str) -> Js {
    to_js(&eval::agreement(&sentences(one, message::FIRST)?, &sentences(other, message::SECOND)?)?)
}

/// One document that holds the disagreements of both.
#[wasm_bindgen]
pub fn merge(one: &str, other: &str) -> Result<String, JsError> {
    Ok(crate::annotate::merge(
        &sentences(one, message::FIRST)?,
        &sentences(other, message::SECOND)?,
    )?)
}
