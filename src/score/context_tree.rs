//! The structured language model (Mori): one arbori-context tree predicts the next word from the
//! partial trees so far, and another how many of them attach to it.

mod alphabet;
mod grow;
mod history;
mod scorer;
mod tree;

use serde::{Deserialize, Serialize};

use crate::corpus::Sentence;
use crate::transition::{Derivation, Move};
use alphabet::{Alphabet, END};
use grow::Event;
pub use scorer::{Context, ContextScorer, HistoryLeaf};
pub use tree::ContextTree;

/// A word as the model sees it, or a number of trees.
type Symbol = u16;

/// Attaching so many trees or more is one outcome, within which each further tree halves the chance.
const MANY_TREES: Symbol = 9;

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

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct LanguageModel {
    alphabet: Alphabet,
    pub words: ContextTree,
    pub structure: ContextTree,
}

impl LanguageModel {
    /// Scores are logarithms of probabilities, in so many parts of a bit.
    pub const SCALE: u16 = 128;

    /// Takes tagged sentences with their derivations.
    pub fn learn(sentences: &[Sentence], derivations: &[Derivation], history: History) -> Self {
        let alphabet = Alphabet::of(sentences);
        let spelled: Vec<_> = sentences.iter().map(|sentence| alphabet.spell(sentence)).collect();
        let (mut words, mut structure) = (Vec::new(), Vec::new());
        for (symbols, derivation) in spelled.iter().zip(derivations) {
            for (at, action) in derivation.steps() {
                let (events, outcome) = match action.kind {
                    Move::Attach => (&mut structure, action.target.min(MANY_TREES)),
                    Move::Generate => (&mut words, symbols[usize::from(at.state.front.word)].whole),
                    _ => (&mut words, END),
                };
                events.push(Event { at, symbols, outcome, chance: 0.0 });
            }
        }
        // When structure is predicted, the new word is itself the rightmost tree.
        let fixed = |places| (history == History::Fixed).then_some(places);
        let of_words: &[&[u8]] = &[&[0], &[0, 0], &[1], &[1, 0]];
        let of_structure: &[&[u8]] = &[&[0], &[1], &[2], &[1, 0], &[2, 0]];
        Self {
            words: grow::grow(words, alphabet.len(), fixed(of_words)),
            structure: grow::grow(structure, MANY_TREES + 1, fixed(of_structure)),
            alphabet,
        }
    }

    pub fn is_sound(&self) -> bool {
        self.alphabet.is_sound()
            && self.words.is_sound(self.alphabet.len())
            && self.structure.is_sound(MANY_TREES + 1)
    }
}
