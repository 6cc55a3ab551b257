//! Annotating a corpus: edits, undo, validation, and the parser's proposals.
//!
//! A document is nothing but the CoNLL-U text of each sentence. Two comments hold what annotation
//! adds, so whatever stores or exports the text keeps all of it.

mod assist;
mod column;
mod discards;
mod disputes;
mod document;
mod draft;
mod edit;
mod enhanced;
mod learn;
mod nodes;
mod query;
mod renumber;
mod retype;
mod segments;
mod sentences;
mod sources;
mod vocabulary;
mod words;

pub use assist::View;
pub use column::Column;
pub use discards::Discard;
pub use disputes::{Dispute, Side, merge};
pub use document::{Change, Document, Splice, Summary};
pub use draft::Status;
pub use edit::Edit;
pub use learn::{Learned, Scores, learn, score};
pub use query::Field;
pub use segments::{conllu_of_segments, conllu_of_text};
pub use vocabulary::Vocabulary;

pub use crate::corpus::validation::{Problem, ProblemKind};
