//! How well a structured language model predicts a text.

use super::Parser;
use crate::corpus::Sentence;
use crate::score::Score;
use crate::{Error, Result};

/// Adds up over sentences.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct Surprise {
    /// The words, and each sentence's end.
    pub events: usize,
    /// Of the words, summed over the trees in the last beam. All trees would give a little less.
    pub bits: f64,
    /// Of the words together with their best tree.
    pub bits_with_tree: f64,
}

impl Surprise {
    pub fn perplexity(&self) -> f64 {
        (self.bits / self.events.max(1) as f64).exp2()
    }
}

impl std::ops::AddAssign for Surprise {
    fn add_assign(&mut self, other: Self) {
        self.events += other.events;
        self.bits += other.bits;
        self.bits_with_tree += other.bits_with_tree;
    }
}

impl Parser<'_> {
    /// How improbable a context-tree model finds the sentence.
    pub fn surprise(&mut self, mut sentence: Sentence) -> Result<Surprise> {
        if self.model.language_model().is_none() {
            let cause = "only a context-tree model, such as ja-context-tree, gives probabilities";
            return Err(Error::Invalid(cause.into()));
        }
        let scale = self.model.scorer.scale();
        let bits = |score: Score| -score as f64 / scale;
        self.with_search(&mut sentence, self.search, |sentence, search, scorer, _| {
            search.finish(scorer);
            let best = search.score(search.best());
            let shares = search.hypotheses().map(|id| bits(best - search.score(id)).exp2());
            Surprise {
                events: sentence.words.len() + usize::from(!sentence.words.is_empty()),
                bits: bits(best) - shares.sum::<f64>().log2(),
                bits_with_tree: bits(best),
            }
        })
    }
}
