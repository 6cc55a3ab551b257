//! The columns of CoNLL-U after the id.

use serde::{Deserialize, Serialize};

use crate::corpus::{BLANK, Word};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Column {
    Form,
    Lemma,
    Upos,
    Xpos,
    Feats,
    Head,
    Deprel,
    Deps,
    Misc,
}

/// The columns that a parser fills, with their names in a comment.
pub(super) const PREDICTED: [(Column, &str); 6] = [
    (Column::Lemma, "lemma"),
    (Column::Upos, "upos"),
    (Column::Xpos, "xpos"),
    (Column::Feats, "feats"),
    (Column::Head, "head"),
    (Column::Deprel, "deprel"),
];

/// A set of columns.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Columns(u16);

impl Columns {
    pub fn has(self, column: Column) -> bool {
        self.0 & 1 << column as u16 != 0
    }

    pub fn set(&mut self, column: Column, present: bool) {
        self.0 = self.0 & !(1 << column as u16) | u16::from(present) << column as u16;
    }

    pub fn iter(self) -> impl Iterator<Item = Column> {
        PREDICTED.into_iter().map(|entry| entry.0).filter(move |&column| self.has(column))
    }
}

impl Column {
    pub(super) const ALL: [Self; 9] = {
        use Column::*;
        [Form, Lemma, Upos, Xpos, Feats, Head, Deprel, Deps, Misc]
    };

    /// Nothing for HEAD.
    pub(super) fn get(self, word: &Word) -> Option<&str> {
        let Word { form, lemma, upos, xpos, feats, deprel, deps, misc, .. } = word;
        let cells = [form, lemma, upos, xpos, feats, deprel, deprel, deps, misc];
        (self != Self::Head).then(|| cells[self as usize].as_str())
    }

    /// Nothing for HEAD, which is a number.
    pub(super) fn of(self, word: &mut Word) -> Option<&mut String> {
        Some(match self {
            Self::Form => &mut word.form,
            Self::Lemma => &mut word.lemma,
            Self::Upos => &mut word.upos,
            Self::Xpos => &mut word.xpos,
            Self::Feats => &mut word.feats,
            Self::Head => return None,
            Self::Deprel => &mut word.deprel,
            Self::Deps => &mut word.deps,
            Self::Misc => &mut word.misc,
        })
    }

    pub(super) fn clear(self, word: &mut Word) {
        match self.of(word) {
            Some(cell) => BLANK.clone_into(cell),
            None => word.head = None,
        }
    }
}
