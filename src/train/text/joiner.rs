//! Learning which spaces lie inside words.

use super::segmenter::{letters_and_starts, vocabulary};
use crate::corpus::Sentence;
use crate::score::WeightTable;
use crate::text::WordList;
use crate::text::joiner::Joiner;
use crate::text::letters::Gap;
use crate::train::BinaryExamples;

/// With fewer words with spaces than one in so many, guessing would do more harm than good.
const RARELY: usize = 2_000;

impl Joiner {
    /// Nothing if the treebank has hardly a word with a space.
    pub fn train(sentences: &[Sentence], list: &WordList, seed: u64, bytes: usize) -> Option<Self> {
        let tokens = || sentences.iter().flat_map(Sentence::tokens);
        let spaced = tokens().filter(|token| token.form.trim().contains(char::is_whitespace));
        if spaced.count() * RARELY <= tokens().count() {
            return None;
        }
        // While learning, a word seen once is unknown, as new words will be in use.
        let weights = WeightTable::new(1, std::iter::empty());
        let learner = Self { vocabulary: vocabulary(sentences, 2), weights };
        let mut examples = BinaryExamples::default();
        for (letters, starts) in sentences.iter().map(letters_and_starts) {
            let is_edge = |&at: &usize| {
                at == 0 || at == letters.len() || starts[at] || letters[at].gap != Gap::None
            };
            let edges: Vec<_> = (0..=letters.len()).filter(is_edge).collect();
            let pieces: Vec<_> = edges.windows(2).map(|pair| pair[0]..pair[1]).collect();
            learner.visit_spaces(&letters, &pieces, list, |index, keys| {
                examples.push(keys, !starts[pieces[index].start]);
            });
        }
        Some(Self { vocabulary: vocabulary(sentences, 1), weights: examples.learn(seed, bytes) })
    }
}
