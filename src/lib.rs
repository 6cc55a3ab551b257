//! Transition-based dependency parsing of raw text, natively and in the browser.
//!
//! ```
//! use arcstep::{Model, corpus::conllu};
//!
//! let model = Model::from_bytes(&std::fs::read("models/en.arcstep")?)?;
//! let sentences = model.parse("She reads books.")?;
//! assert_eq!(sentences[0].words[0].deprel, "nsubj");
//! print!("{}", conllu::write(&sentences));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The names at this level and in [`corpus`] are the library's stable surface. The hidden modules
//! are the machinery, open to the command, the tests and the benchmarks.

#[doc(hidden)]
pub mod annotate;
pub mod corpus;
mod error;
#[doc(hidden)]
pub mod learn;
#[doc(hidden)]
pub mod model;
#[doc(hidden)]
pub mod score;
#[doc(hidden)]
pub mod search;
#[doc(hidden)]
pub mod teach;
#[doc(hidden)]
pub mod text;
#[doc(hidden)]
pub mod transition;
#[cfg(feature = "wasm")]
mod wasm;

pub use error::{Error, Result};
#[doc(inline)]
pub use model::{
    InputFormat, Keep, Model, ModelInfo, ParseOptions, Parser, Ranking, ScoredTree, trace_oracle,
};
#[doc(inline)]
pub use search::{Trace, WidthPolicy};
#[doc(inline)]
pub use transition::SystemName;
