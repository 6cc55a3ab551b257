//! Learning how endings and case change from a word to its lemma.

use super::suffix_rules::Observation;
use crate::corpus::{BLANK, Sentence, Word};
use crate::score::Key;
use crate::text::lemmatiser::{Casing, Ending, Lemmatiser, casing_context, inflection};
use crate::text::suffix_rules::{SuffixRules, capitalised};

impl Lemmatiser {
    /// Nothing if the treebank has no lemmas.
    pub fn train(sentences: &[Sentence]) -> Option<Self> {
        let all = || sentences.iter().flat_map(|sentence| &sentence.words);
        let has_tags = all().any(|word| word.upos != BLANK);
        let words =
            || all().filter(|word| word.lemma != BLANK && (word.upos != BLANK || !has_tags));
        words().next()?;
        let endings = words().map(|word| {
            let rule = Ending::between(&word.form, &word.lemma);
            Observation {
                context: inflection(word),
                word: &word.form,
                reach: rule.strip.chars().count(),
                rule,
            }
        });
        Some(Self {
            endings: SuffixRules::learn(endings, 2),
            casings: casings(words(), casing_context),
        })
    }
}

pub(super) fn casings<'a>(
    words: impl Iterator<Item = &'a Word>,
    context: fn(&Word) -> Key,
) -> SuffixRules<Casing> {
    let observe = |word: &'a Word| {
        let lower = word.lemma.to_lowercase();
        let rule = match word.form.starts_with(&word.lemma) {
            _ if word.lemma == lower => Casing::Lower,
            false if word.lemma == capitalised(&lower) => Casing::Capitalise,
            _ => Casing::Keep,
        };
        Observation { context: context(word), word: &word.form, rule, reach: 0 }
    };
    SuffixRules::learn(words.map(observe), 4)
}
