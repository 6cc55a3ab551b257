//! The structured language model (Mori): one arbori-context tree predicts the next word from the
//! partial trees so far, and another how many of them attach to it.

pub(crate) mod alphabet;
pub(crate) mod history;
mod scorer;
pub(crate) mod tree;

use alphabet::Alphabet;
pub use scorer::{Context, ContextScorer, HistoryLeaf};
pub use tree::ContextTree;

/// A word as the model sees it, or a number of trees.
pub(crate) type Symbol = u16;

/// Attaching so many trees or more is one outcome, within which each further tree halves the chance.
pub(crate) const MANY_TREES: Symbol = 9;

/// How much of the partial trees a prediction looks at.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum History {
    /// As much as the treebank shows to be of use
    #[default]
    Variable,
    /// Always the heads of the two rightmost trees, and the nearest dependent of each
    Fixed,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct LanguageModel {
    pub(crate) alphabet: Alphabet,
    pub words: ContextTree,
    pub structure: ContextTree,
}

impl LanguageModel {
    /// Scores are logarithms of probabilities, in so many parts of a bit.
    pub const SCALE: u16 = 128;

    pub fn is_sound(&self) -> bool {
        self.alphabet.is_sound()
            && self.words.is_sound(self.alphabet.len())
            && self.structure.is_sound(MANY_TREES + 1)
    }
}
