//! Annotating a corpus: edits, undo, validation, and the parser's proposals.
//!
//! A document is nothing but the CoNLL-U text of each sentence. Two comments hold what annotation
//! adds, so whatever stores or exports the text keeps all of it.

mod assist;
mod column;
mod document;
mod draft;
mod edit;
mod learn;
mod query;
mod renumber;
mod sentences;
mod source;
mod validate;
mod vocabulary;
mod words;

pub use assist::View;
pub use column::Column;
pub use document::{Change, Document, Splice, Summary};
pub use draft::Status;
pub use edit::Edit;
pub use learn::{Learned, Scores, learn, score};
pub use query::Field;
pub use source::{conllu_of_segments, conllu_of_text};
pub use validate::{Problem, ProblemKind};
pub use vocabulary::Vocabulary;
