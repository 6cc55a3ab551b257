//! Sentences, trees, CoNLL-U and scoring against gold.

mod sentence;

pub use sentence::{BLANK, EmptyNode, MultiwordToken, Sentence, Token, Word};
