//! Lemmas, by a change of ending and a change of case, each chosen by the word and its tag.

use unicode_normalization::UnicodeNormalization;

use super::letters::{has_unusual_width, is_invisible};
use super::lexicon::Lexicon;
use super::plain_form::plain_form;
use super::suffix_rules::{SuffixRules, capitalised, folded, strip_folded};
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
    let letters = word.form.chars().filter(|&character| !is_invisible(character));
    let capitals = letters.take(2).filter(|character| character.is_uppercase()).count();
    join(key_of(&word.upos), capitals as u64)
}

/// An adjective keeps its capital in a name, which only XPOS tells.
pub(crate) fn full_casing_context(word: &Word) -> Key {
    join(casing_context(word), key_of(&word.xpos))
}

impl Ending {
    pub fn between(form: &str, lemma: &str) -> Self {
        let form = folded(form);
        let shared = form.chars().zip(folded(lemma).chars()).take_while(|(a, b)| a == b).count();
        Self {
            strip: form.chars().skip(shared).collect(),
            add: lemma.chars().skip(shared).collect(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.strip.is_empty() && self.add.is_empty()
    }

    pub fn applied_to(&self, form: &str) -> Option<String> {
        Some([strip_folded(form, &self.strip)?, &self.add].concat()).filter(|it| !it.is_empty())
    }

    /// The lemmas from cutting a letter less or a letter more, as "smile" and "stop" are to "smil"
    /// and "stopp".
    fn near_misses(&self, form: &str) -> impl Iterator<Item = String> {
        let stem =
            strip_folded(form, &self.strip).filter(|_| self.add.is_empty() && !self.is_empty());
        let longer = stem.and_then(|stem| {
            Some(&form[..stem.len() + form[stem.len()..].chars().next()?.len_utf8()])
        });
        let shorter =
            stem.and_then(|stem| stem.strip_suffix(|last| stem.chars().nth_back(1) == Some(last)));
        longer
            .filter(|longer| longer.len() < form.len())
            .into_iter()
            .chain(shorter)
            .map(str::to_owned)
    }
}

impl Lemmatiser {
    /// The lemma of the tagged word at `index`.
    pub fn lemma(&self, lexicon: Option<&Lexicon>, words: &[Word], index: usize) -> String {
        let form = plain_form(&words[index]);
        if !form.contains(has_unusual_width) {
            return self.of_plain(&form, lexicon, words, index);
        }
        let usual: String = form.nfkc().collect();
        let lemma = self.of_plain(&usual, lexicon, words, index);
        if lemma == usual { form.into() } else { lemma }
    }

    /// By the ending of the word or of those like it; of such guesses, the first that is a word.
    fn guess(&self, form: &str, word: &Word, lexicon: Option<&Lexicon>) -> String {
        let rules = || self.endings.candidates(inflection(word), form);
        let first = rules().find_map(|rule| rule.applied_to(form)).unwrap_or_else(|| form.into());
        let Some(lexicon) = lexicon else { return first };
        // A predicted inflection is wrong more often than a part of speech.
        let listed = || lexicon.first_lemma(form, &word.upos);
        if first == form {
            // A noun may only look inflected, as "physics" does.
            let is_word = word.upos == "NOUN" || lexicon.has_lemma(form, &word.upos);
            return listed().filter(|_| !is_word).unwrap_or(first);
        }
        let others =
            rules().filter(|rule| !rule.is_empty()).filter_map(|rule| rule.applied_to(form));
        let mut guesses = others.chain(rules().flat_map(|rule| rule.near_misses(form)));
        guesses.find(|lemma| lexicon.has_lemma(lemma, &word.upos)).or_else(listed).unwrap_or(first)
    }

    fn of_plain(
        &self,
        form: &str,
        lexicon: Option<&Lexicon>,
        words: &[Word],
        index: usize,
    ) -> String {
        let word = &words[index];
        let listed = lexicon.filter(|lexicon| lexicon.has_form(form)).and_then(|lexicon| {
            lexicon.lemma(form, words, index, self.endings.exception(inflection(word), form))
        });
        let lemma = listed.unwrap_or_else(|| self.guess(form, word, lexicon));
        // Case matters in links, model numbers and the like.
        if lemma.contains(['/', '@']) {
            return lemma;
        }
        let by_tag =
            lexicon.and_then(|it| it.casings.candidates(full_casing_context(word), form).next());
        match by_tag.or_else(|| self.casings.candidates(casing_context(word), form).next()) {
            Some(Casing::Lower) => lemma.to_lowercase(),
            Some(Casing::Capitalise) => capitalised(&lemma.to_lowercase()),
            Some(Casing::Keep) | None => lemma,
        }
    }
}
