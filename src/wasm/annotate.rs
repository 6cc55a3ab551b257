//! The bindings of the Annotate view.

use wasm_bindgen::prelude::*;

use super::{from_js, model_of, to_js};
use crate::Model;
use crate::annotate::{self, Document};
use crate::message;

type Js = Result<JsValue, JsError>;

/// One open document, and the model that helps with it.
#[wasm_bindgen]
#[derive(Default)]
pub struct Editor {
    document: Option<Document>,
    model: Option<Model>,
}

fn closed() -> JsError {
    JsError::new(message::NO_DOCUMENT)
}

#[wasm_bindgen]
impl Editor {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// The name of the file whose segmenter and tagger the model shares.
    #[wasm_bindgen(js_name = baseOf)]
    pub fn base_of(bytes: &[u8]) -> Result<Option<String>, JsError> {
        Ok(Model::base_of(bytes)?)
    }

    #[wasm_bindgen(js_name = setModel, unchecked_return_type = "ModelInfo")]
    pub fn set_model(&mut self, bytes: &[u8], base: Option<Vec<u8>>) -> Js {
        self.clear_model();
        to_js(&self.model.insert(model_of(bytes, base)?).info())
    }

    #[wasm_bindgen(js_name = clearModel)]
    pub fn clear_model(&mut self) {
        self.model = None;
    }

    #[wasm_bindgen(unchecked_return_type = "Change")]
    pub fn open(
        &mut self,
        conllu: &str,
        #[wasm_bindgen(unchecked_param_type = "Scheme")] scheme: JsValue,
    ) -> Js {
        let (document, change) = Document::open_in(conllu, from_js(scheme, "scheme")?)?;
        self.document = Some(document);
        to_js(&change)
    }

    pub fn text(&self) -> Result<String, JsError> {
        Ok(self.document.as_ref().ok_or_else(closed)?.export())
    }

    #[wasm_bindgen(unchecked_return_type = "View")]
    pub fn view(&self, at: usize) -> Js {
        to_js(&self.document.as_ref().ok_or_else(closed)?.view(at, self.model.as_ref())?)
    }

    /// How many of the sentence's proposed arcs are expected to be wrong.
    pub fn doubt(&self, at: usize) -> Result<f64, JsError> {
        Ok(self.document.as_ref().ok_or_else(closed)?.view(at, self.model.as_ref())?.doubt())
    }

    #[wasm_bindgen(unchecked_return_type = "number[]")]
    pub fn find(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Field")] field: JsValue,
        wanted: &str,
    ) -> Js {
        to_js(&self.document.as_ref().ok_or_else(closed)?.find(from_js(field, "field")?, wanted))
    }

    #[wasm_bindgen(unchecked_return_type = "Change")]
    pub fn edit(
        &mut self,
        at: usize,
        #[wasm_bindgen(unchecked_param_type = "Edit")] edit: JsValue,
    ) -> Js {
        let document = self.document.as_mut().ok_or_else(closed)?;
        to_js(&document.edit(at, &from_js(edit, "edit")?, self.model.as_ref())?)
    }

    /// What the edit would throw away of the annotator's work.
    #[wasm_bindgen(unchecked_return_type = "Discard[]")]
    pub fn discards(
        &self,
        at: usize,
        #[wasm_bindgen(unchecked_param_type = "Edit")] edit: JsValue,
    ) -> Js {
        to_js(&self.document.as_ref().ok_or_else(closed)?.discards(at, &from_js(edit, "edit")?)?)
    }

    /// Takes the sentences that a rule has changed, as one step.
    #[wasm_bindgen(unchecked_return_type = "Change")]
    pub fn replace(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Replacement[]")] replacements: JsValue,
    ) -> Js {
        let document = self.document.as_mut().ok_or_else(closed)?;
        to_js(&document.replace(&from_js::<Vec<_>>(replacements, "replacements")?)?)
    }

    /// Gives the values to suggest, and how many mistakes each sentence has now.
    #[wasm_bindgen(js_name = setScheme, unchecked_return_type = "[Vocabulary, number[]]")]
    pub fn set_scheme(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Scheme")] scheme: JsValue,
    ) -> Js {
        to_js(&self.document.as_mut().ok_or_else(closed)?.set_scheme(from_js(scheme, "scheme")?))
    }

    #[wasm_bindgen(unchecked_return_type = "Change")]
    pub fn propose(&mut self, start: usize, end: usize, continues: bool) -> Js {
        let model = self.model.as_ref().ok_or_else(|| JsError::new(message::NO_MODEL))?;
        to_js(&self.document.as_mut().ok_or_else(closed)?.propose(start..end, model, continues))
    }

    #[wasm_bindgen(unchecked_return_type = "Change")]
    pub fn undo(&mut self) -> Js {
        to_js(&self.document.as_mut().ok_or_else(closed)?.undo())
    }

    #[wasm_bindgen(unchecked_return_type = "Change")]
    pub fn redo(&mut self) -> Js {
        to_js(&self.document.as_mut().ok_or_else(closed)?.redo())
    }

    /// Whether the text seems to be in another language than the model's.
    #[wasm_bindgen(js_name = seemsForeign)]
    pub fn seems_foreign(
        &self,
        text: &str,
        #[wasm_bindgen(unchecked_param_type = "InputFormat")] format: JsValue,
    ) -> Result<bool, JsError> {
        let format = from_js(format, "format")?;
        Ok(self.model.as_ref().is_some_and(|model| model.text_seems_foreign(text, format)))
    }

    /// The text as CoNLL-U, split by the model.
    pub fn split(
        &self,
        text: &str,
        #[wasm_bindgen(unchecked_param_type = "InputFormat")] format: JsValue,
    ) -> Result<String, JsError> {
        let model = self.model.as_ref().ok_or_else(|| JsError::new(message::NO_MODEL))?;
        Ok(annotate::conllu_of_text(model, text, from_js(format, "format")?)?)
    }
}

#[wasm_bindgen(js_name = conlluOfSegments)]
pub fn conllu_of_segments(
    #[wasm_bindgen(unchecked_param_type = "string[][]")] sentences: JsValue,
) -> Result<String, JsError> {
    Ok(annotate::conllu_of_segments(&from_js::<Vec<_>>(sentences, "segments")?))
}
