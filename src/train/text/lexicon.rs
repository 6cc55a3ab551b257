//! Reading a lexicon, and learning from a treebank when each of its analyses is right.

use std::collections::BTreeMap;

use unicode_normalization::UnicodeNormalization;

use super::lemmatiser::casings;
use crate::corpus::{BLANK, Sentence, UNIVERSAL_TAGS, lines};
use crate::score::{KeyMap, KeyTable, WeightTable};
use crate::text::lemmatiser::{Ending, full_casing_context};
use crate::text::lexicon::{Analysis, Candidate, Lexicon, key_of_form, key_of_lemma};
use crate::text::suffix_rules::folded;
use crate::train::BinaryExamples;
use crate::{Error, Result};

#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct LexiconEntry {
    pub form: String,
    pub lemma: String,
    pub upos: String,
    pub inflection: String,
}

impl LexiconEntry {
    /// Reads a line an entry: form, lemma, UPOS and optionally the inflection, parted by tabs.
    /// `ADJ/ADV` stands for an entry of each.
    pub fn read(text: &str) -> Result<Vec<Self>> {
        let mut entries = Vec::new();
        for (line, text) in (1..).zip(lines(text)).filter(|line| !line.1.trim().is_empty()) {
            let fault = |cause: String| Err(Error::Syntax { line, cause });
            let columns: Vec<_> = text.trim().split('\t').map(str::trim).collect();
            let (&[form, lemma, tags], inflection) = match columns.split_first_chunk() {
                Some((first, rest)) if rest.len() <= 1 && !first.contains(&"") => {
                    (first, rest.concat())
                }
                _ => return fault(
                    "expected a form, a lemma, a UPOS and at most an inflection, parted by tabs"
                        .into(),
                ),
            };
            for upos in tags.split('/') {
                if !UNIVERSAL_TAGS.contains(&upos) {
                    return fault(format!("\"{upos}\" is no UPOS, such as NOUN or VERB"));
                }
                let [form, lemma, upos, inflection] =
                    [form, lemma, upos, &inflection].map(|column| column.nfc().collect());
                entries.push(Self { form, lemma, upos, inflection });
            }
        }
        Ok(entries)
    }
}

/// Numbers things from 0 in the order in which they first come.
fn number<T: Ord + Clone>(numbers: &mut BTreeMap<T, u32>, all: &mut Vec<T>, item: T) -> u32 {
    *numbers.entry(item).or_insert_with_key(|item| {
        all.push(item.clone());
        all.len() as u32 - 1
    })
}

impl Lexicon {
    /// Nothing if the treebank has no lemmas.
    pub fn train(
        sentences: &[Sentence],
        entries: &[LexiconEntry],
        seed: u64,
        bytes: usize,
    ) -> Option<Self> {
        let words = sentences.iter().flat_map(|it| &it.words).filter(|word| word.lemma != BLANK);
        words.clone().next()?;
        let tagged = words.filter(|word| word.upos != BLANK);
        let mut counts = KeyMap::<usize>::default();
        for word in tagged.clone() {
            *counts.entry(key_of_lemma(&word.lemma, &word.upos)).or_default() += 1;
        }
        let lemmas = |least: usize| {
            let attested = counts.iter().filter(|entry| *entry.1 >= least).map(|entry| *entry.0);
            let listed = entries.iter().map(|entry| key_of_lemma(&entry.lemma, &entry.upos));
            KeyTable::new(attested.chain(listed).map(|key| (key, 1)))
        };

        let (mut analyses, mut numbers, mut by_form) =
            (Vec::new(), BTreeMap::new(), BTreeMap::<_, Vec<u32>>::new());
        for LexiconEntry { form, lemma, upos, inflection } in entries.iter().cloned() {
            let analysis = Analysis { ending: Ending::between(&form, &lemma), upos, inflection };
            let (index, set) = (
                number(&mut numbers, &mut analyses, analysis),
                by_form.entry(key_of_form(&form)).or_default(),
            );
            set.extend((!set.contains(&index)).then_some(index));
        }
        let (mut sets, mut numbers) = (Vec::new(), BTreeMap::new());
        let forms = KeyTable::new(
            by_form.into_iter().map(|(form, set)| (form, number(&mut numbers, &mut sets, set) + 1)),
        );
        let (weights, casings) =
            (WeightTable::new(1, std::iter::empty()), casings(tagged, full_casing_context));
        // While learning, a rare lemma is unknown, as new ones will be in use.
        let learner = Self { forms, sets, analyses, lemmas: lemmas(4), weights, casings };
        Some(Self {
            weights: learner.examples(sentences).learn(seed, bytes),
            lemmas: lemmas(1),
            ..learner
        })
    }

    fn examples(&self, sentences: &[Sentence]) -> BinaryExamples {
        let mut examples = BinaryExamples::default();
        for Sentence { words, .. } in sentences {
            for (index, word) in words.iter().enumerate().filter(|word| word.1.lemma != BLANK) {
                let found = self.candidates(&word.form, words, index);
                let is_right = |lemma: &str| folded(lemma) == folded(&word.lemma);
                // Without a tag, a word can only show which of its listed lemmas the context wants.
                if word.upos != BLANK || found.iter().any(|it| is_right(&it.lemma)) {
                    // The verb "leaves" says nothing about which lemma the noun has.
                    let mut suited = found.iter().filter(|it| it.analysis.upos == word.upos);
                    let tag_decides =
                        suited.clone().next().is_some() && suited.all(|it| is_right(&it.lemma));
                    for Candidate { lemma, of_tag, of_context, .. } in &found {
                        let of_context = if tag_decides { &[][..] } else { of_context };
                        examples.push(&[&of_tag.0, of_context].concat(), is_right(lemma));
                    }
                }
            }
        }
        examples
    }
}
