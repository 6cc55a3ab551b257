//! Sentences, trees, CoNLL-U and scoring against gold.

pub mod conllu;
pub mod eval;
mod sentence;

pub use sentence::{BLANK, EmptyNode, MultiwordToken, Sentence, Token, Word};
