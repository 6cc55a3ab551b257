//! What templates may ask about the words of a sentence, worked out once before the search.

use crate::corpus::UNIVERSAL_TAGS;
use crate::score::{Key, mix};
use crate::transition::Position;

/// How far a template may look to either side of a word.
pub(super) const REACH: usize = 2;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct WordFeatures {
    pub form: Key,
    /// UPOS and XPOS together.
    pub tag: Key,
    pub upos: Key,
    pub feats: Key,
    /// The word list's coarse and fine class.
    pub classes: [Key; 2],
    pub ending: Key,
    /// The index of the UPOS among the universal tags, if it is one.
    pub universal_tag: Option<u8>,
    /// Whether a known compound function word starts here; set for the joint system only.
    pub starts_compound: bool,
}

/// The properties' names in templates, in the order of [`WordFeatures::properties`].
pub(super) const PROPERTIES: [&str; 7] = ["w", "t", "u", "f", "c", "k", "x"];
type Properties = [Key; PROPERTIES.len()];

impl WordFeatures {
    fn properties(&self) -> Properties {
        [self.form, self.tag, self.upos, self.feats, self.classes[0], self.classes[1], self.ending]
    }
}

#[derive(Debug, Clone)]
pub struct SentenceFeatures {
    /// Padding, ROOT, the words, and one row for whatever lies beyond.
    rows: Vec<Properties>,
    /// For each position, how many words of each universal tag stand before it.
    tags_before: Vec<[u16; UNIVERSAL_TAGS.len()]>,
    universal_tags: Vec<Option<u8>>,
    compound_starts: Vec<Position>,
}

impl SentenceFeatures {
    pub fn new(words: &[WordFeatures]) -> Self {
        let filled = |value| [mix(value); PROPERTIES.len()];
        let mut rows = vec![filled(1); REACH];
        rows.push(filled(2));
        rows.extend(words.iter().map(WordFeatures::properties));
        rows.push(filled(3));

        let universal_tags: Vec<_> =
            std::iter::once(None).chain(words.iter().map(|word| word.universal_tag)).collect();
        let mut counts = [0_u16; UNIVERSAL_TAGS.len()];
        let mut tags_before = vec![counts];
        for tag in &universal_tags {
            tag.iter().for_each(|&tag| counts[usize::from(tag)] += 1);
            tags_before.push(counts);
        }
        let starts = words.iter().zip(1..).filter(|(word, _)| word.starts_compound);
        Self {
            rows,
            tags_before,
            universal_tags,
            compound_starts: starts.map(|start| start.1).collect(),
        }
    }

    pub fn word_count(&self) -> Position {
        (self.universal_tags.len() - 1) as Position
    }

    pub(super) fn form(&self, word: Position) -> Key {
        self.property(word, REACH as u8, 0)
    }

    pub(super) fn starts_compound(&self, word: Position) -> bool {
        self.compound_starts.binary_search(&word).is_ok()
    }

    pub fn tag(&self, word: Position) -> Key {
        self.property(word, REACH as u8, 1)
    }

    /// `shift` is the offset from the word plus [`REACH`].
    #[inline]
    pub(super) fn property(&self, word: Position, shift: u8, property: u8) -> Key {
        let row = (usize::from(word) + usize::from(shift)).min(self.rows.len() - 1);
        self.rows[row][usize::from(property)]
    }

    pub(super) fn universal_tag(&self, word: Position) -> Option<u8> {
        self.universal_tags.get(usize::from(word)).copied().flatten()
    }

    /// How many words with this universal tag stand strictly between two positions.
    pub(super) fn count_between(&self, one: Position, other: Position, tag: u8) -> u16 {
        let last = self.tags_before.len() - 1;
        let before = |position: usize| self.tags_before[position.min(last)][usize::from(tag)];
        before(one.max(other).into()).saturating_sub(before(usize::from(one.min(other)) + 1))
    }
}
