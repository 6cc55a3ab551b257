//! Learning which tokens stand for several words.

use super::suffix_rules::Observation;
use crate::corpus::Sentence;
use crate::text::multiword::{Expansion, MultiwordRules};
use crate::text::suffix_rules::{SuffixRules, folded};

/// A wrong split does harm, so a suffix needs the support of several words.
const SUPPORT: usize = 4;

impl MultiwordRules {
    pub fn train(sentences: &[Sentence]) -> Self {
        let observations = sentences.iter().flat_map(|sentence| {
            sentence.tokens().into_iter().map(|token| {
                let words: Vec<_> =
                    sentence.words[token.words].iter().map(|word| folded(&word.form)).collect();
                let (reach, rule) = if words.concat() == folded(token.form) {
                    (words[1..].concat().chars().count(), Expansion::Cut(words[1..].to_vec()))
                } else {
                    (usize::MAX, Expansion::Replace { token: folded(token.form), words })
                };
                Observation { context: 0, word: token.form, rule, reach }
            })
        });
        Self(SuffixRules::learn(observations, SUPPORT))
    }
}
