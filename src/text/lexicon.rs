//! The forms and lemmas that a model knows, and which lemma a form has where it stands.

use super::form_features::Features;
use super::lemmatiser::{Casing, Ending, inflection};
use super::letters::fold_simply;
use super::suffix_rules::SuffixRules;
use crate::corpus::{BLANK, Word};
use crate::score::{Key, KeyTable, WeightTable, Weights, join, key_of};

/// One way to read a form.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Analysis {
    pub(crate) ending: Ending,
    pub(crate) upos: String,
    /// In the lexicon's own terms; the weights learn which tags those go with.
    pub(crate) inflection: String,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Lexicon {
    /// One more than an index into `sets`.
    pub(crate) forms: KeyTable,
    /// Indices into `analyses`, in the lexicon's order.
    pub(crate) sets: Vec<Vec<u32>>,
    pub(crate) analyses: Vec<Analysis>,
    /// The lemmas of the lexicon and of the treebank, each with its UPOS.
    pub(crate) lemmas: KeyTable,
    /// Their sum is above zero for an analysis that is right.
    pub(crate) weights: WeightTable,
    /// By the whole tag; the lemmatiser's own go by UPOS.
    pub(crate) casings: SuffixRules<Casing>,
}

/// An analysis of one word of a sentence.
pub(crate) struct Candidate<'a> {
    pub lemma: String,
    pub analysis: &'a Analysis,
    /// How it goes with the word's tag; none for a word without one.
    pub of_tag: Features,
    /// How it goes with the words around; none unless the form has several lemmas besides itself.
    pub of_context: Vec<Key>,
}

pub(crate) fn key_of_form(form: &str) -> Key {
    form.chars().fold(0, |key, character| join(key, fold_simply(character).into()))
}

pub(crate) fn key_of_lemma(lemma: &str, upos: &str) -> Key {
    join(key_of_form(lemma), key_of(upos))
}

impl Lexicon {
    fn analyses(&self, form: &str) -> impl Iterator<Item = &Analysis> + Clone {
        let number = self.forms.get(key_of_form(form)) as usize;
        let set = number.checked_sub(1).and_then(|index| self.sets.get(index));
        set.into_iter().flatten().filter_map(|&index| self.analyses.get(index as usize))
    }

    pub fn has_form(&self, form: &str) -> bool {
        self.analyses(form).next().is_some()
    }

    pub fn has_lemma(&self, lemma: &str, upos: &str) -> bool {
        self.lemmas.get(key_of_lemma(lemma, upos)) != 0
    }

    /// The likeliest lemma that the form has as this part of speech, in any inflection.
    pub(super) fn first_lemma(&self, form: &str, upos: &str) -> Option<String> {
        self.analyses(form).find(|it| it.upos == upos)?.ending.applied_to(form)
    }

    /// `form` is that of the word at `index`, made plain.
    pub(crate) fn candidates(
        &self,
        form: &str,
        words: &[Word],
        index: usize,
    ) -> Vec<Candidate<'_>> {
        let (word, analyses) = (&words[index], self.analyses(form));
        let mut changes = analyses.clone().map(|it| &it.ending).filter(|it| !it.is_empty());
        let is_ambiguous = changes.next().is_some_and(|first| changes.any(|other| other != first));
        let near = |offset| {
            index
                .checked_add_signed(offset)
                .and_then(|at| words.get(at))
                .map_or(0, |it| key_of(&it.form))
        };
        let describe = |(rank, analysis): (u64, &'_ Analysis), lemma: &str| {
            let (mut of_tag, own, lemma) =
                (Features::default(), key_of_form(form), key_of_form(lemma));
            if word.upos != BLANK {
                let (tag, upos, listed) =
                    (inflection(word), key_of(&word.upos), key_of(&analysis.upos));
                let (kind, is_lemma) =
                    (key_of(&analysis.inflection), self.has_lemma(form, &word.upos).into());
                let [same_upos, same_xpos] =
                    [word.upos == analysis.upos, word.xpos == analysis.inflection].map(u64::from);
                of_tag.add([tag, listed, kind]);
                of_tag.add([tag, listed]);
                of_tag.add([tag, listed, is_lemma]);
                of_tag.add([upos, listed, is_lemma]);
                of_tag.add([same_upos, same_xpos]);
                of_tag.add([same_upos, is_lemma, rank.min(2)]);
                of_tag.add([own, lemma, if is_ambiguous { upos } else { 0 }]);
                of_tag.add([own, lemma, upos]);
                of_tag.add([own, lemma, tag]);
            }
            let of_context = is_ambiguous.then(|| {
                let [a, b, c, d, e] = [-3, -2, -1, 1, 2].map(near);
                let contexts = [0, c, b, join(b, c), join(a, b), d, join(d, e), join(c, d)];
                (0..)
                    .zip(contexts)
                    .map(|(place, context)| join(join(join(own, lemma), place), context))
                    .collect()
            });
            (of_tag, of_context.unwrap_or_default())
        };
        let mut found = Vec::new();
        for entry in (0..).zip(analyses) {
            let Some(lemma) = entry.1.ending.applied_to(form) else { continue };
            let (of_tag, of_context) = describe(entry, &lemma);
            found.push(Candidate { lemma, analysis: entry.1, of_tag, of_context });
        }
        found
    }

    /// The listed lemma that suits the word's tag and neighbours best. Nothing if none suits its
    /// tag, or if its treebank has it with a change of ending, `attested`, that is not listed.
    pub(super) fn lemma(
        &self,
        form: &str,
        words: &[Word],
        index: usize,
        attested: Option<&Ending>,
    ) -> Option<String> {
        let found = self.candidates(form, words, index);
        let of_tag = |candidate: &Candidate| self.weights.sum(&candidate.of_tag.0);
        let is_overruled =
            attested.is_some_and(|ending| found.iter().all(|it| it.analysis.ending != *ending));
        if is_overruled || found.iter().all(|candidate| of_tag(candidate) <= 0) {
            return None;
        }
        // The weights were learned on gold tags, and a predicted one deserves less trust.
        let score = |it: &Candidate| of_tag(it) + 2 * self.weights.sum(&it.of_context);
        found.into_iter().rev().max_by_key(score).map(|best| best.lemma)
    }
}
