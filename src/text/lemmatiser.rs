//! Lemmas, by a change of ending and a change of case, each chosen by the word and its tag.

use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

use super::letters::has_unusual_width;
use super::suffix_rules::{Observation, SuffixRules, capitalised, folded, strip_folded};
use crate::corpus::{BLANK, Sentence, Word};
use crate::score::{Key, join, key_of};

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
struct Ending {
    strip: String,
    add: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
enum Casing {
    Keep,
    Lower,
    Capitalise,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Lemmatiser {
    endings: SuffixRules<Ending>,
    casings: SuffixRules<Casing>,
}

/// XPOS tells the inflection where a treebank has it, and else FEATS does.
fn inflection(word: &Word) -> Key {
    join(key_of(&word.upos), key_of(if word.xpos == BLANK { &word.feats } else { &word.xpos }))
}

fn casing_context(word: &Word) -> Key {
    let capitals = word.form.chars().take(2).filter(|character| character.is_uppercase()).count();
    join(key_of(&word.upos), capitals as u64)
}

impl Lemmatiser {
    /// Nothing if the treebank has no lemmas.
    pub fn train(sentences: &[Sentence]) -> Option<Self> {
        let words = || {
            sentences.iter().flat_map(|sentence| &sentence.words).filter(|word| word.lemma != BLANK)
        };
        words().next()?;
        let endings = words().map(|word| {
            let (form, lemma) = (folded(&word.form), folded(&word.lemma));
            let shared = form.chars().zip(lemma.chars()).take_while(|(a, b)| a == b).count();
            let rule = Ending {
                strip: form.chars().skip(shared).collect(),
                add: word.lemma.chars().skip(shared).collect(),
            };
            Observation {
                context: inflection(word),
                word: &word.form,
                reach: rule.strip.chars().count(),
                rule,
            }
        });
        let casings = words().map(|word| {
            let lower = word.lemma.to_lowercase();
            let rule = match word.form.starts_with(&word.lemma) {
                _ if word.lemma == lower => Casing::Lower,
                false if word.lemma == capitalised(&lower) => Casing::Capitalise,
                _ => Casing::Keep,
            };
            Observation { context: casing_context(word), word: &word.form, rule, reach: 0 }
        });
        Some(Self {
            endings: SuffixRules::learn(endings, 2),
            casings: SuffixRules::learn(casings, 4),
        })
    }

    pub fn lemma(&self, word: &Word) -> String {
        if word.form.contains(has_unusual_width) {
            let usual = Word { form: word.form.chars().nfkc().collect(), ..word.clone() };
            let lemma = self.lemma(&usual);
            return if lemma == usual.form { word.form.clone() } else { lemma };
        }
        let changed =
            |rule: &Ending| Some([strip_folded(&word.form, &rule.strip)?, &rule.add].concat());
        let lemma = (self.endings.candidates(inflection(word), &word.form).filter_map(changed))
            .find(|lemma| !lemma.is_empty())
            .unwrap_or_else(|| word.form.clone());
        // Case matters in links, model numbers and the like.
        if lemma.contains(['/', '@']) {
            return lemma;
        }
        match self.casings.candidates(casing_context(word), &word.form).next() {
            Some(Casing::Lower) => lemma.to_lowercase(),
            Some(Casing::Capitalise) => capitalised(&lemma.to_lowercase()),
            Some(Casing::Keep) | None => lemma,
        }
    }
}
