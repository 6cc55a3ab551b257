//! The values that a column may want: those of UD, and those that the document uses.

use serde::Serialize;

use crate::corpus::{BLANK, Sentence, UNIVERSAL_TAGS};

#[rustfmt::skip]
pub(super) const UNIVERSAL_LABELS: [&str; 37] = [
    "acl", "advcl", "advmod", "amod", "appos", "aux", "case", "cc", "ccomp", "clf", "compound",
    "conj", "cop", "csubj", "dep", "det", "discourse", "dislocated", "expl", "fixed", "flat",
    "goeswith", "iobj", "list", "mark", "nmod", "nsubj", "nummod", "obj", "obl", "orphan",
    "parataxis", "punct", "reparandum", "root", "vocative", "xcomp",
];

/// No list of suggestions is of use beyond this length.
const MOST_VALUES: usize = 2_000;

/// Each list is sorted.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Vocabulary {
    pub upos: Vec<String>,
    pub xpos: Vec<String>,
    pub feats: Vec<String>,
    pub deprel: Vec<String>,
}

impl Vocabulary {
    pub(super) fn universal() -> Self {
        let owned = |names: &[&str]| names.iter().map(|&name| name.into()).collect();
        Self { upos: owned(&UNIVERSAL_TAGS), deprel: owned(&UNIVERSAL_LABELS), ..Self::default() }
    }

    pub(super) fn learn(&mut self, sentence: &Sentence) {
        for word in &sentence.words {
            add(&mut self.upos, &word.upos);
            add(&mut self.xpos, &word.xpos);
            add(&mut self.feats, &word.feats);
            add(&mut self.deprel, &word.deprel);
        }
    }

    pub(super) fn len(&self) -> usize {
        self.upos.len() + self.xpos.len() + self.feats.len() + self.deprel.len()
    }
}

fn add(values: &mut Vec<String>, value: &String) {
    if value != BLANK
        && values.len() < MOST_VALUES
        && let Err(place) = values.binary_search(value)
    {
        values.insert(place, value.clone());
    }
}
