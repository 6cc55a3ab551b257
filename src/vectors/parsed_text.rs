//! A large parsed text as numbers: six bytes a word.

use rustc_hash::FxHashMap;

use super::UNKNOWN_WORD;
use crate::Result;
use crate::corpus::{Sentence, Tree};
use crate::score::KeyMap;
use crate::text::key_of_word;
use crate::transition::{Position, SystemName};

#[derive(Debug, Default)]
pub struct ParsedText {
    spellings: FxHashMap<String, u32>,
    /// For each word of the text, the number of its spelling.
    words: Vec<u32>,
    heads: Vec<Position>,
    /// Where each sentence ends.
    ends: Vec<usize>,
}

/// The words that get a vector, the most frequent first.
pub(super) struct Vocabulary {
    /// Each word's commonest spelling.
    pub words: Vec<String>,
    /// For each spelling, its word's index.
    indices: Vec<u32>,
}

impl ParsedText {
    /// Takes a sentence with a tree.
    pub fn add(&mut self, sentence: &Sentence) -> Result<()> {
        let limit = SystemName::ArcStandard.system().max_words();
        if sentence.words.len() > limit {
            return Err(sentence.error(format!("it has more than {limit} words")));
        }
        let tree = Tree::of(sentence)?;
        for (word, id) in sentence.words.iter().zip(tree.words()) {
            let next = self.spellings.len() as u32;
            let known = self.spellings.get(&word.form).copied();
            let new = || *self.spellings.entry(word.form.clone()).or_insert(next);
            self.words.push(known.unwrap_or_else(new));
            self.heads.push(tree.head(id) as Position);
        }
        self.ends.push(self.words.len());
        Ok(())
    }

    pub fn word_count(&self) -> usize {
        self.words.len()
    }

    /// Spellings that a parser folds alike are one word, and so are all the rare words together.
    pub(super) fn vocabulary(&self, min_count: usize, most_words: usize) -> Vocabulary {
        let mut counts = vec![0_usize; self.spellings.len()];
        self.words.iter().for_each(|&spelling| counts[spelling as usize] += 1);
        let total = |group: &[(&str, u32)]| -> usize {
            group.iter().map(|spelling| counts[spelling.1 as usize]).sum()
        };
        let mut groups = KeyMap::<Vec<(&str, u32)>>::default();
        for (spelling, &number) in &self.spellings {
            groups.entry(key_of_word(spelling)).or_default().push((spelling, number));
        }
        let (mut named, mut rare) = (Vec::new(), Vec::new());
        for group in groups.into_values() {
            let commonest =
                group.iter().max_by_key(|(text, number)| (counts[*number as usize], text));
            let name = commonest.map_or("", |spelling| spelling.0);
            if total(&group) < min_count || name == UNKNOWN_WORD || name.trim_ascii().is_empty() {
                rare.extend(group);
            } else {
                named.push((name, group));
            }
        }
        named.sort_by_cached_key(|(name, group)| (std::cmp::Reverse(total(group)), *name));
        rare.extend(named.drain(most_words.min(named.len())..).flat_map(|word| word.1));
        if !rare.is_empty() {
            let rank = named.partition_point(|word| total(&word.1) >= total(&rare));
            named.insert(rank, (UNKNOWN_WORD, rare));
        }

        let mut indices = vec![0; counts.len()];
        for ((_, group), index) in named.iter().zip(0..) {
            group.iter().for_each(|spelling| indices[spelling.1 as usize] = index);
        }
        Vocabulary { words: named.into_iter().map(|word| word.0.into()).collect(), indices }
    }

    /// Each sentence's words as indices into the vocabulary, and their heads.
    pub(super) fn sentences<'a>(
        &'a self,
        vocabulary: &'a Vocabulary,
    ) -> impl Iterator<Item = (Vec<u32>, &'a [Position])> {
        let starts = std::iter::once(&0).chain(&self.ends);
        starts.zip(&self.ends).map(|(&start, &end)| {
            let index = |&spelling: &u32| vocabulary.indices[spelling as usize];
            (self.words[start..end].iter().map(index).collect(), &self.heads[start..end])
        })
    }
}
