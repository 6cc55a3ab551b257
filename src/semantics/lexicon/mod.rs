//! What is known of words: WordNet, vectors and a dictionary.
//!
//! A Japanese word reaches WordNet and the English vectors through its glosses.

mod likeness;
mod spelling;
mod vector;
mod wordnet;

use rustc_hash::FxHashMap;

use self::file::{English, EnglishEntry, Japanese, JapaneseEntry};
pub use self::likeness::{Basis, Likeness};
pub use self::vector::Vector;
use self::wordnet::Ancestry;
use super::graph::{Node, NodeKind};
use crate::format::StoredFile;
pub use crate::format::v1::meaning as file;
use crate::text::Language;
use crate::{Result, message};

/// The rarity of a word that no lexicon lists.
const UNLISTED: f32 = 0.95;
/// A lesser gloss is too doubtful to lead into WordNet.
const SURE_GLOSS: f32 = 0.5;

pub struct Lexicon {
    english: English,
    english_checksum: u32,
    /// Lemmas and their inflections.
    numbers: FxHashMap<String, u32>,
    japanese: Option<Japanese>,
}

/// A node's concept with all that the lexicon knows of it.
#[derive(Debug, Clone)]
pub struct Term {
    pub text: String,
    pub language: Language,
    pub kind: NodeKind,
    /// From 0 to 1.
    pub rarity: f32,
    pub is_listed: bool,
    /// The English word itself, or a Japanese word's glosses, with weights up to 1.
    pub english: Vec<(u32, f32)>,
    pub vector: Vector,
    pub bilingual: Vector,
    relatives: Vec<(u32, f32)>,
    opposites: Vec<(u32, f32)>,
    ancestry: Ancestry,
}

impl Lexicon {
    pub fn from_bytes(english: &[u8]) -> Result<Self> {
        let english_checksum = English::checksum_of(english)?;
        let mut english = English::from_bytes(english)?;
        let inflections = std::mem::take(&mut english.inflections);
        let lemmas = english.entries.iter().map(|entry| entry.word.clone()).zip(0..);
        let numbers = inflections.into_iter().chain(lemmas).collect();
        Ok(Self { english, english_checksum, numbers, japanese: None })
    }

    pub fn add_japanese(&mut self, bytes: &[u8]) -> Result<()> {
        let japanese = Japanese::from_bytes(bytes)?;
        let mut glosses = japanese.entries.iter().flat_map(|entry| &entry.glosses);
        if japanese.english != self.english_checksum
            || glosses.any(|gloss| gloss.0 as usize >= self.english.entries.len())
        {
            return Err(Japanese::fault(message::OTHER_LEXICON));
        }
        self.japanese = Some(japanese);
        Ok(())
    }

    pub fn speaks(&self, language: Language) -> bool {
        language == Language::En || self.japanese.is_some()
    }

    /// The credit for the data that a comparison draws on.
    pub fn credits(&self, languages: [Language; 2]) -> Vec<String> {
        let japanese = self.japanese.as_ref().filter(|_| languages.contains(&Language::Ja));
        [&self.english.credit].into_iter().chain(japanese.map(|j| &j.credit)).cloned().collect()
    }

    pub(super) fn japanese_entry(&self, word: &str) -> Option<&JapaneseEntry> {
        let entries = &self.japanese.as_ref()?.entries;
        Some(&entries[entries.binary_search_by(|entry| entry.word.as_str().cmp(word)).ok()?])
    }

    /// `form` is the node's folded spelling in the text, for when its lemma is wrong.
    pub(super) fn term(&self, node: &Node, form: &str, language: Language) -> Term {
        let spellings = [node.concept.as_str(), form];
        let is_japanese = language == Language::Ja && !node.concept.is_ascii();
        let mut text = node.concept.clone();
        let found = if is_japanese {
            // 愛する is listed; 勉強する is listed as 勉強.
            let stems = spellings.into_iter().chain(node.concept.strip_suffix("する"));
            stems.into_iter().find_map(|word| self.japanese_entry(word)).map(|entry| {
                let glosses = entry.glosses.iter().map(|&(word, weight)| (word, fraction(weight)));
                (glosses.collect(), entry.rarity, &entry.bilingual)
            })
        } else {
            // "Pick up" is looked up as "pick".
            let mut words = spellings.into_iter().chain(node.concept.split(' ').next());
            words.find_map(|word| self.numbers.get(word)).map(|&number| {
                let entry = self.entry(number);
                if node.kind != NodeKind::Number && !text.contains(' ') {
                    text.clone_from(&entry.word);
                }
                (vec![(number, 1.0)], entry.rarity, &entry.bilingual)
            })
        };
        let is_listed = found.is_some();
        let (english, rarity, bilingual): (Vec<(u32, f32)>, _, _) = found
            .map_or((Vec::new(), UNLISTED, Vector::default()), |(english, rarity, bilingual)| {
                (english, fraction(rarity), Vector::unpack(bilingual))
            });
        let entries = english.iter().map(|&(word, weight)| (self.entry(word), weight));
        let linked = |words: fn(&EnglishEntry) -> &Vec<u32>| {
            let each = |(entry, weight)| words(entry).iter().map(move |&word| (word, weight));
            entries.clone().flat_map(each).collect()
        };
        let sure = entries.clone().filter(|&(_, weight)| weight >= SURE_GLOSS);
        let senses = sure.flat_map(|(entry, _)| senses(entry, node.kind));
        let vectors =
            entries.clone().map(|(entry, weight)| (Vector::unpack(&entry.vector), weight));
        Term {
            text,
            language,
            kind: node.kind,
            rarity,
            is_listed,
            vector: Vector::mean(vectors),
            bilingual,
            relatives: linked(|entry| &entry.relatives),
            opposites: linked(|entry| &entry.opposites),
            ancestry: Ancestry::of(senses, &self.english.parents),
            english,
        }
    }

    fn entry(&self, word: u32) -> &EnglishEntry {
        &self.english.entries[word as usize]
    }
}

fn fraction(byte: u8) -> f32 {
    f32::from(byte) / 255.0
}

/// The word's senses in the part of speech that suits the node, or else in the first that has any.
fn senses(entry: &EnglishEntry, kind: NodeKind) -> impl Iterator<Item = u32> {
    let [nouns, verbs, qualities] = &entry.senses;
    let order = match kind {
        NodeKind::Event => [verbs, nouns, qualities],
        NodeKind::Quality => [qualities, nouns, verbs],
        _ => [nouns, verbs, qualities],
    };
    order.into_iter().find(|senses| !senses.is_empty()).into_iter().flatten().copied()
}
