//! Learning the words on which people overrule a finished tagger.

use std::collections::BTreeMap;

use crate::corpus::{BLANK, Sentence};
use crate::tag::overrides::{cells, contexts};
use crate::tag::{Stages, TagOverrides};

impl TagOverrides {
    /// These overrides, revised by the gold sentences. A value must be chosen more often than not.
    pub fn revised(&self, stages: &Stages, gold: &[Sentence]) -> Self {
        let mut seen = BTreeMap::<String, Vec<String>>::new();
        for sentence in gold {
            let mut guessed = sentence.clone();
            stages.tag(&mut guessed, false);
            for (guess, mut word) in guessed.words.iter_mut().zip(sentence.words.clone()) {
                for (context, value) in contexts(guess).into_iter().zip(cells(&mut word)) {
                    seen.entry(context).or_default().push(std::mem::take(value));
                }
            }
        }
        let unseen = self.0.iter().filter(|entry| !seen.contains_key(&entry.0));
        let mut overrides: Vec<_> = unseen.cloned().collect();
        for (context, values) in seen {
            let is_usual = |value: &&String| {
                2 * values.iter().filter(|other| other == value).count() > values.len()
            };
            let guess = context.rsplit('\t').next();
            let usual = values.iter().find(is_usual);
            if let Some(value) = usual.filter(|&value| value != BLANK && Some(&**value) != guess) {
                overrides
                    .insert(overrides.partition_point(|h| h.0 < context), (context, value.clone()));
            }
        }
        Self(overrides)
    }
}
