//! Sentences, trees, CoNLL-U and scoring against gold.

mod confidence;
pub mod conllu;
pub mod eval;
#[doc(hidden)]
pub mod guidelines;
mod lines;
mod sentence;
mod tree;
pub mod units;

#[doc(hidden)]
pub use confidence::{forget_confidence, state_confidence, stated_confidence};
pub(crate) use lines::lines;
pub use sentence::{BLANK, EmptyNode, MultiwordToken, Sentence, Token, Word};
pub use tree::Tree;

/// The values of UPOS.
pub const UNIVERSAL_TAGS: [&str; 17] = [
    "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN",
    "PUNCT", "SCONJ", "SYM", "VERB", "X",
];
