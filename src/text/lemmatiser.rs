//! Lemmas, by a change of ending and a change of case, each chosen by the word and its tag.

use unicode_normalization::UnicodeNormalization;

use super::letters::has_unusual_width;
use super::suffix_rules::{SuffixRules, capitalised, strip_folded};
use crate::corpus::{BLANK, Word};
use crate::score::{Key, join, key_of};

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Ending {
    pub(crate) strip: String,
    pub(crate) add: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Casing {
    Keep,
    Lower,
    Capitalise,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Lemmatiser {
    pub(crate) endings: SuffixRules<Ending>,
    pub(crate) casings: SuffixRules<Casing>,
}

/// XPOS tells the inflection where a treebank has it, and else FEATS does.
pub(crate) fn inflection(word: &Word) -> Key {
    join(key_of(&word.upos), key_of(if word.xpos == BLANK { &word.feats } else { &word.xpos }))
}

pub(crate) fn casing_context(word: &Word) -> Key {
    let capitals = word.form.chars().take(2).filter(|character| character.is_uppercase()).count();
    join(key_of(&word.upos), capitals as u64)
}

impl Lemmatiser {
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
