//! The FIRST filter of top-down parsing (Hayashi and others, section 5.4).

use super::SentenceFeatures;
use crate::score::{KeyTable, join};
use crate::transition::{Derivation, Position};

/// For each tag, the tags seen on the first word of a subtree that it heads.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct FirstSets(pub(crate) KeyTable);

impl FirstSets {
    /// Nothing for a system that predicts no words.
    pub fn learn(gold: impl Iterator<Item = (SentenceFeatures, Derivation)>) -> Option<Self> {
        let mut pairs = Vec::new();
        for (sentence, derivation) in gold {
            // When a word is predicted, the front of the queue is the first word of its subtree.
            pairs.extend(derivation.steps().filter_map(|(at, action)| {
                Some((join(sentence.tag(action.target()?), sentence.tag(at.state.next())), 1))
            }));
        }
        (!pairs.is_empty()).then(|| Self(KeyTable::new(pairs)))
    }

    pub fn allows(&self, sentence: &SentenceFeatures, head: Position, first: Position) -> bool {
        self.0.get(join(sentence.tag(head), sentence.tag(first))) != 0
    }
}
