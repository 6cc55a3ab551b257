//! The bindings with which Annotate trains a model.

use std::cell::RefCell;

use wasm_bindgen::prelude::*;

use super::{model_of, to_js};
use crate::annotate;
use crate::train::Progress;

thread_local! {
    /// A reporter may be called from any thread, and a JavaScript function from only its own.
    static LISTENER: RefCell<Option<js_sys::Function>> = const { RefCell::new(None) };
}

/// Trains from nothing, or on top of the model in `bytes`, and gives the new model's file.
#[wasm_bindgen(unchecked_return_type = "[Uint8Array, Learned]")]
pub fn learn(
    conllu: &str,
    name: &str,
    #[wasm_bindgen(js_name = onProgress, unchecked_param_type = "(units: number, stage?: string) => void")]
    on_progress: js_sys::Function,
    bytes: Option<Vec<u8>>,
    base: Option<Vec<u8>>,
) -> Result<JsValue, JsError> {
    let start = bytes.map(|bytes| model_of(&bytes, base)).transpose()?;
    LISTENER.set(Some(on_progress));
    let outcome = annotate::learn(conllu, name, start.as_ref(), &report);
    LISTENER.set(None);
    let (model, learned) = outcome?;
    let bytes = js_sys::Uint8Array::from(&model.to_bytes()[..]);
    Ok(js_sys::Array::of2(&bytes, &to_js(&learned)?).into())
}

/// A stage begins with its name and its total; after that come the units done.
fn report(progress: Progress) {
    let (units, stage) = match progress {
        Progress::Stage { name, total } => (total, name.into()),
        Progress::Advanced(units) => (units, JsValue::UNDEFINED),
        Progress::Note(_) => return,
    };
    LISTENER.with_borrow(|listener| {
        listener.as_ref()?.call2(&JsValue::NULL, &units.into(), &stage).ok()
    });
}
