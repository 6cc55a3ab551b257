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
//! The models are files in the `models/` folder of the repository and of the packaged crate; copy
//! those that you need, or embed one with [`include_bytes!`]. The default feature `cli` builds the
//! command, so a library user turns it off with `default-features = false`.
//!
//! # Options and threads
//!
//! A [`Model`] never changes, so threads share one. Each makes its own [`Parser`], which holds the
//! [`ParseOptions`] and the working buffers.
//!
//! ```
//! use arcstep::{InputFormat, Model, ParseOptions, Parser};
//!
//! let model = Model::from_bytes(&std::fs::read("models/ja.arcstep")?)?;
//! let mut options = ParseOptions::default();
//! options.input = Some(InputFormat::Lines);
//! options.beam = Some(4);
//!
//! let text = "猫が寝る\n犬が走る";
//! let sentences = std::thread::scope(|scope| {
//!     scope.spawn(|| Parser::new(&model, options)?.parse(text)).join().unwrap()
//! })?;
//! let word = &sentences[1].words[0];
//! assert_eq!(&text[word.start.unwrap()..word.end.unwrap()], "犬");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # A sentence at a time
//!
//! [`Model::sentences`] splits lazily. [`Parser::annotate`], [`Parser::rank`] and [`Parser::trace`]
//! each take one sentence, so an [`Error`] about it need not stop the rest.
//!
//! ```
//! use arcstep::{InputFormat, Model, ParseOptions, Parser};
//!
//! let model = Model::from_bytes(&std::fs::read("models/en.arcstep")?)?;
//! let mut parser = Parser::new(&model, ParseOptions::default())?;
//! for sentence in model.sentences("I saw you with her.", InputFormat::Text) {
//!     let sentence = sentence?;
//!     let best = parser.rank(sentence.clone(), 2)?.trees;
//!     assert!(best[0].score >= best[1].score);
//!     assert_eq!(parser.trace(sentence)?.steps.len(), 2 * 6);
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Models that share a tagger
//!
//! ```
//! use arcstep::{Model, SystemName};
//!
//! let bytes = std::fs::read("models/en-top-down.arcstep")?;
//! let base = Model::base_of(&bytes)?.expect("this model has a base");
//! let model = Model::from_bytes(&std::fs::read(format!("models/{base}"))?)?.sibling(&bytes)?;
//! assert_eq!(model.info().system, SystemName::TopDown);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Without a model
//!
//! ```
//! use arcstep::corpus::{conllu, eval};
//! use arcstep::{SystemName, trace_oracle};
//!
//! let text = "1\tBirds\t_\t_\t_\t_\t2\tnsubj\t_\t_\n2\tsing\t_\t_\t_\t_\t0\troot\t_\t_\n";
//! let gold = conllu::read(text)?;
//! let trace = trace_oracle(gold[0].clone(), SystemName::ArcStandard)?;
//! let actions: Vec<_> = trace.steps.iter().map(|step| &step.action).collect();
//! assert_eq!(actions, ["shift", "shift", "left-arc(nsubj)", "right-arc(root)"]);
//!
//! let guess = conllu::read(&text.replace("nsubj", "obj"))?;
//! assert_eq!(eval::evaluate(&gold, &guess)?.las.f1(), 0.5);
//! # Ok::<(), arcstep::Error>(())
//! ```
//!
//! # Stability
//!
//! The names at this level and in [`corpus`], [`schemas`] and [`semantics`] are the library's stable
//! surface. The hidden modules are the machinery, open to the command, the tests and the benchmarks.

#[doc(hidden)]
pub mod annotate;
pub mod corpus;
mod error;
#[doc(hidden)]
pub mod format;
#[doc(hidden)]
pub mod japanese;
#[doc(hidden)]
pub mod message;
#[doc(hidden)]
pub mod network;
mod order;
#[doc(hidden)]
pub mod pipeline;
#[doc(hidden)]
pub mod score;
#[doc(hidden)]
pub mod search;
pub mod semantics;
#[doc(hidden)]
pub mod tag;
#[doc(hidden)]
pub mod teach;
#[doc(hidden)]
pub mod text;
#[doc(hidden)]
pub mod train;
#[doc(hidden)]
pub mod transition;
#[doc(hidden)]
pub mod vectors;
#[cfg(feature = "wasm")]
mod wasm;

pub use error::{Error, Result};
#[doc(inline)]
pub use japanese::schemas;
#[doc(inline)]
pub use pipeline::{
    InputFormat, Keep, Model, ModelInfo, ParseOptions, Parser, Ranking, ScoredTree, Surprise,
    Units, trace_oracle,
};
#[doc(inline)]
pub use search::{Candidate, Hypothesis, SearchSettings, Step, Trace, WidthPolicy};
#[doc(inline)]
pub use transition::{Arc, Configuration, NamedStack, Prediction, SystemName};

// Paths that a release had.
#[doc(hidden)]
pub use train as learn;
#[doc(hidden)]
pub mod model {
    pub use crate::corpus::{forget_confidence, stated_confidence};
    pub use crate::pipeline::*;
    pub use crate::score::ArcChoice;
    pub use crate::train::{Trainer, TrainingSettings};
}
