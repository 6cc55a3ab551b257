//! The values that a column may want: those of its scheme, and those that the document uses.

use serde::Serialize;

use crate::corpus::cells::items;
use crate::corpus::validation::Scheme;
use crate::corpus::{BLANK, Sentence};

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
    /// The items of FEATS, and those of MISC.
    pub features: Vec<String>,
    pub attributes: Vec<String>,
}

impl Vocabulary {
    pub(super) fn of(scheme: &Scheme) -> Self {
        let mut own = Self::default();
        for (values, listed) in [(&mut own.upos, scheme.tags()), (&mut own.deprel, scheme.labels())]
        {
            for value in listed {
                add(values, value);
            }
        }
        own
    }

    /// A tag or label that the scheme forbids is not one to suggest.
    pub(super) fn learn(&mut self, sentence: &Sentence, scheme: &Scheme) {
        for word in &sentence.words {
            if scheme.allows_tag(&word.upos) {
                add(&mut self.upos, &word.upos);
            }
            if scheme.allows_label(&word.deprel) {
                add(&mut self.deprel, &word.deprel);
            }
            add(&mut self.xpos, &word.xpos);
            if add(&mut self.feats, &word.feats) || self.feats.len() == MOST_VALUES {
                for item in items(&word.feats) {
                    add(&mut self.features, item);
                }
            }
            for item in items(&word.misc).filter(|item| !item.starts_with("Confidence=")) {
                add(&mut self.attributes, item);
            }
        }
    }

    pub(super) fn len(&self) -> usize {
        let Self { upos, xpos, feats, deprel, features, attributes } = self;
        [upos, xpos, feats, deprel, features, attributes].iter().map(|list| list.len()).sum()
    }
}

/// Says whether the value is new.
fn add(values: &mut Vec<String>, value: &str) -> bool {
    let has_room = value != BLANK && values.len() < MOST_VALUES;
    let place = has_room.then(|| values.binary_search_by(|known| known.as_str().cmp(value)).err());
    place.flatten().map(|place| values.insert(place, value.into())).is_some()
}
