//! Sentences, trees, CoNLL-U, and what is done with whole treebanks.

pub(crate) mod cells;
mod confidence;
pub mod conllu;
mod contradiction;
pub mod eval;
pub(crate) mod graph;
#[doc(hidden)]
pub mod guidelines;
mod lines;
pub mod patterns;
mod sentence;
mod tree;
mod treebank;
pub mod typed;
pub mod units;
pub mod validation;
mod variation;

#[doc(hidden)]
pub use confidence::{forget_confidence, state_confidence, stated_confidence};
#[doc(hidden)]
pub use contradiction::{Contradiction, contradictions};
pub(crate) use lines::lines;
pub use sentence::{BLANK, EmptyNode, MultiwordToken, Sentence, Token, Word};
pub use tree::Tree;
pub use treebank::Treebank;
pub use variation::{Variant, Variation};

/// The values of UPOS.
pub const UNIVERSAL_TAGS: [&str; 17] = [
    "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN",
    "PUNCT", "SCONJ", "SYM", "VERB", "X",
];
