//! The stages before the parser.

use serde::{Deserialize, Serialize};

use super::tables::{KeyTable, WeightTable};
use crate::format::stored::{Fault, Stored, stored_enums, stored_structs, stored_wrappers};
use crate::tag::{self, perceptron};
use crate::text::{self, lemmatiser, multiword, segmenter, splitter, suffix_rules};

stored_structs! {
    WordList for text::WordList { words: KeyTable, classes: Vec<[u16; 2]> }
    Segmenter for segmenter::Segmenter {
        inseparable: [u16; 11],
        vocabulary: KeyTable,
        weights: WeightTable,
    }
    Splitter for splitter::Splitter { weights: WeightTable }
    TagSet for perceptron::TagSet where perceptron::TagSet::is_sound {
        parts: Vec<(u8, String)>,
        tags: Vec<[u16; 3]>,
    }
    Tagger for tag::PerceptronTagger { tags: TagSet, ambiguity: KeyTable, weights: WeightTable }
    Ending for lemmatiser::Ending { strip: String, add: String }
    Lemmatiser for lemmatiser::Lemmatiser {
        endings: SuffixRules<Ending>,
        casings: SuffixRules<Casing>,
    }
    LongUnits for text::LongUnits {
        compounds: KeyTable,
        tags: SuffixRules<(String, String)>,
        lemmatiser: Option<Lemmatiser>,
    }
}

stored_enums! {
    Casing for lemmatiser::Casing { Keep, Lower, Capitalise }
}

stored_wrappers! {
    MultiwordRules(SuffixRules<Expansion>) for multiword::MultiwordRules;
    TagOverrides(Vec<(String, String)>) for tag::TagOverrides;
}

#[derive(Serialize, Deserialize)]
pub(crate) struct SuffixRules<R>(KeyTable, Vec<R>);

impl<R: Stored> Stored for SuffixRules<R> {
    type Working = suffix_rules::SuffixRules<R::Working>;

    fn store(working: &Self::Working) -> Self {
        Self(Stored::store(&working.choices), Stored::store(&working.rules))
    }

    fn restore(self) -> Result<Self::Working, Fault> {
        Ok(suffix_rules::SuffixRules { choices: self.0.restore()?, rules: self.1.restore()? })
    }
}

#[derive(Serialize, Deserialize)]
pub(crate) enum Expansion {
    Cut(Vec<String>),
    Replace(String, Vec<String>),
}

impl Stored for Expansion {
    type Working = multiword::Expansion;

    fn store(working: &Self::Working) -> Self {
        match working.clone() {
            multiword::Expansion::Cut(endings) => Self::Cut(endings),
            multiword::Expansion::Replace { token, words } => Self::Replace(token, words),
        }
    }

    fn restore(self) -> Result<Self::Working, Fault> {
        Ok(match self {
            Self::Cut(endings) => multiword::Expansion::Cut(endings),
            Self::Replace(token, words) => multiword::Expansion::Replace { token, words },
        })
    }
}
