//! What the `.meaning` files hold. An English word is named by its index among the entries.

use serde::{Deserialize, Serialize};

use crate::format::StoredFile;
use crate::message;

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct English {
    pub credit: String,
    pub entries: Vec<EnglishEntry>,
    /// Inflections, each with its lemma.
    pub inflections: Vec<(String, u32)>,
    /// For each WordNet synset, how far before it its hypernym stands; 0 for none.
    pub parents: Vec<u32>,
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct EnglishEntry {
    pub word: String,
    /// How much the word tells: about 255 for one that is one in a million, or rarer.
    pub rarity: u8,
    /// Four bits a dimension.
    pub vector: Vec<u8>,
    /// Likewise, in the space that both languages share; empty if the word has none.
    pub bilingual: Vec<u8>,
    /// Its first synsets as a noun, as a verb, and as an adjective or adverb.
    pub senses: [Vec<u32>; 3],
    /// Words of the same root.
    pub relatives: Vec<u32>,
    pub opposites: Vec<u32>,
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Japanese {
    /// The checksum of the English file that the glosses refer to.
    #[serde(default)]
    pub english: u32,
    pub credit: String,
    /// Sorted by word.
    pub entries: Vec<JapaneseEntry>,
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct JapaneseEntry {
    pub word: String,
    pub rarity: u8,
    pub bilingual: Vec<u8>,
    /// English words, the best first, each with a weight of up to 255.
    pub glosses: Vec<(u32, u8)>,
}

impl StoredFile for English {
    const SECTION: &str = "lexicon-en";
    const FORMAT_1_MAGIC: &[u8] = b"arcmean\0e";
    const NAME: &str = message::THE_ENGLISH_LEXICON;

    fn is_sound(&self) -> bool {
        let is_word = |&word: &u32| (word as usize) < self.entries.len();
        let is_synset = |&synset: &u32| (synset as usize) < self.parents.len();
        self.parents.iter().enumerate().all(|(synset, &back)| back as usize <= synset)
            && self.inflections.iter().all(|(_, lemma)| is_word(lemma))
            && self.entries.iter().all(|entry| {
                entry.senses.iter().flatten().all(is_synset)
                    && entry.relatives.iter().chain(&entry.opposites).all(is_word)
            })
    }
}

impl StoredFile for Japanese {
    const SECTION: &str = "lexicon-ja";
    const FORMAT_1_MAGIC: &[u8] = b"arcmean\0j";
    const NAME: &str = message::THE_JAPANESE_LEXICON;

    fn is_sound(&self) -> bool {
        self.entries.is_sorted_by(|a, b| a.word < b.word)
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Regressions {
    pub credit: String,
    /// For two English passages, one of each language, and two Japanese ones.
    pub fits: [Fit; 3],
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Fit {
    pub inputs: Vec<Input>,
    pub gamma: f64,
    pub intercept: f64,
    /// One for each support vector.
    pub weights: Vec<f32>,
    /// The support vectors one after another, a byte for each input.
    pub vectors: Vec<i8>,
}

/// A part, and how it is brought to the scale of the support vectors.
#[derive(Debug, Serialize, Deserialize)]
pub struct Input {
    pub name: String,
    pub centre: f32,
    pub scale: f32,
}

impl StoredFile for Regressions {
    const SECTION: &str = "regression";
    const FORMAT_1_MAGIC: &[u8] = b"arcmean\0r";
    const NAME: &str = message::THE_REGRESSION;

    fn is_sound(&self) -> bool {
        self.fits.iter().all(|fit| {
            let scales = fit.inputs.iter().flat_map(|input| [&input.centre, &input.scale]);
            !fit.inputs.is_empty()
                && fit.vectors.len() == fit.inputs.len() * fit.weights.len()
                && scales.chain(&fit.weights).all(|number| number.is_finite())
                && fit.intercept.is_finite()
                && (0.0..1.0).contains(&fit.gamma)
        })
    }
}
