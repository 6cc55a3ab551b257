//! The combinations of UPOS, XPOS and FEATS that a treebank has.

use std::collections::BTreeMap;

use crate::corpus::Word;
use crate::order::sorted;
use crate::{Error, Result, message};

/// The numbers of a UPOS, an XPOS and a FEATS value.
pub type Tag = [u16; 3];

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TagSet {
    /// Each a column's index and a value in it, sorted.
    pub(crate) parts: Vec<(u8, String)>,
    pub(crate) tags: Vec<Tag>,
}

fn columns(word: &Word) -> [(u8, &str); 3] {
    [(0, &word.upos), (1, &word.xpos), (2, &word.feats)]
}

impl TagSet {
    pub fn of<'a>(words: impl Iterator<Item = &'a Word>) -> Result<Self> {
        let mut counts = BTreeMap::new();
        words.for_each(|word| *counts.entry(columns(word)).or_insert(0_usize) += 1);
        let parts = counts.keys().flatten().map(|&(column, name)| (column, name.to_owned()));
        let mut parts = sorted(parts.collect());
        parts.dedup();
        if parts.len() > usize::from(u16::MAX) {
            return Err(Error::Invalid(message::too_many_tags(parts.len())));
        }
        let mut set = Self { parts, tags: Vec::new() };
        let by_count = counts.into_iter().map(|(tag, count)| (std::cmp::Reverse(count), tag));
        set.tags =
            sorted(by_count.collect()).into_iter().map(|entry| set.numbers(entry.1)).collect();
        Ok(set)
    }

    pub fn is_sound(&self) -> bool {
        !self.tags.is_empty()
            && self.tags.as_flattened().iter().all(|&part| usize::from(part) < self.parts.len())
    }

    pub fn part_count(&self) -> usize {
        self.parts.len()
    }

    /// The tag of a word that the set was made from.
    pub fn tag_of(&self, word: &Word) -> Tag {
        self.numbers(columns(word))
    }

    pub fn names(&self, tag: Tag) -> [&str; 3] {
        tag.map(|part| self.parts[usize::from(part)].1.as_str())
    }

    pub fn is_verb(&self, tag: Tag) -> bool {
        matches!(self.parts[usize::from(tag[0])].1.as_str(), "VERB" | "AUX")
    }

    /// Makes the given parts outweigh everything else.
    pub fn favour(&self, given: [Option<&str>; 3], scores: &mut [i32]) {
        for (column, name) in (0..).zip(given) {
            if let Some(part) = name.and_then(|name| self.find((column, name))) {
                scores[part] = 1 << 24;
            }
        }
    }

    /// Of equal tags, the most frequent.
    pub fn best(&self, scores: &[i32]) -> Tag {
        let mut best = (i32::MIN, Tag::default());
        for &tag in &self.tags {
            let score =
                tag.iter().fold(0_i32, |sum, &part| sum.wrapping_add(scores[usize::from(part)]));
            if score > best.0 {
                best = (score, tag);
            }
        }
        best.1
    }

    fn numbers(&self, columns: [(u8, &str); 3]) -> Tag {
        columns.map(|part| self.find(part).unwrap_or_default() as u16)
    }

    fn find(&self, part: (u8, &str)) -> Option<usize> {
        self.parts.binary_search_by(|known| (known.0, known.1.as_str()).cmp(&part)).ok()
    }
}
