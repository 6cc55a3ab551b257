//! UPOS, XPOS and FEATS together, left to right. A tag's score is the sum of its three parts',
//! so rare combinations share what is known about their parts.

mod features;
mod tag_set;
mod train;

use serde::{Deserialize, Serialize};

use super::spelling::{Features, Spelling};
use crate::score::{KeyTable, WeightTable, Weights};
use features::{Context, History};
pub use tag_set::{Tag, TagSet};
pub use train::TaggedSentence;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tagger {
    tags: TagSet,
    /// For each known word, a number that stands for the set of tags that it takes.
    ambiguity: KeyTable,
    weights: WeightTable,
}

impl Tagger {
    pub fn tags(&self) -> &TagSet {
        &self.tags
    }

    /// `given` says which of a word's UPOS, XPOS and FEATS are settled already.
    pub fn tag<'a>(
        &self,
        words: &[Spelling],
        given: impl Fn(usize) -> [Option<&'a str>; 3],
    ) -> Vec<Tag> {
        let context = Context::new(words, &self.ambiguity);
        let (mut features, mut scores) = (Features::default(), vec![0; self.tags.part_count()]);
        let mut history = History::default();
        for index in 0..words.len() {
            context.describe(&history, &mut features);
            scores.fill(0);
            self.weights.accumulate(&features.0, &mut scores);
            self.tags.favour(given(index), &mut scores);
            history.push(self.tags.best(&scores), &self.tags);
        }
        history.tags
    }
}
