//! UPOS, XPOS and FEATS together, left to right. A tag's score is the sum of its three parts',
//! so rare combinations share what is known about their parts.

pub(crate) mod features;
mod tag_set;

use super::{KnownTags, Tagger, Tagging};
use crate::score::{KeyTable, WeightTable, Weights};
use crate::text::form_features::{Features, FormFeatures};
use features::{Context, History};
pub use tag_set::{Tag, TagSet};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PerceptronTagger {
    pub(crate) tags: TagSet,
    /// For each known word, a number that stands for the set of tags that it takes.
    pub(crate) ambiguity: KeyTable,
    pub(crate) weights: WeightTable,
}

impl Tagger for PerceptronTagger {
    fn tag(&self, words: &[FormFeatures], known: &[KnownTags]) -> Tagging<'_> {
        let context = Context::new(words, &self.ambiguity);
        let (mut features, mut scores) = (Features::default(), vec![0; self.tags.part_count()]);
        let mut history = History::default();
        for &known in known {
            context.describe(&history, &mut features);
            scores.fill(0);
            self.weights.accumulate(&features.0, &mut scores);
            self.tags.favour(known, &mut scores);
            history.push(self.tags.best(&scores), &self.tags);
        }
        Tagging {
            tags: history.tags.into_iter().map(|tag| self.tags.names(tag)).collect(),
            encoding: None,
        }
    }
}
