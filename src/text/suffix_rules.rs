//! Picks a rule for a word by the word itself or else by its longest telling suffix.

use super::letters::fold_simply;
use crate::score::{Key, KeyTable, join};

const LONGEST_SUFFIX: usize = 6;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SuffixRules<R> {
    /// One more than an index into `rules`. Only what differs from a shorter suffix is stored.
    pub(crate) choices: KeyTable,
    pub(crate) rules: Vec<R>,
}

/// The keys of a word's suffixes from the empty one up, and the key of the whole word.
pub(crate) fn keys(context: Key, word: &str) -> (impl Iterator<Item = Key>, Key) {
    let extend = |key, character| join(key, fold_simply(character).into());
    let mut characters = word.chars().rev().take(LONGEST_SUFFIX);
    let suffixes = std::iter::successors(Some(join(context, 0)), move |&key| {
        Some(extend(key, characters.next()?))
    });
    (suffixes, word.chars().fold(join(context, 1), extend))
}

impl<R> SuffixRules<R> {
    /// The word's own rule, if it differs from that of its suffixes.
    pub fn exception(&self, context: Key, word: &str) -> Option<&R> {
        self.rules.get((self.choices.get(keys(context, word).1) as usize).checked_sub(1)?)
    }

    /// The rules that may suit the word, the most specific first.
    pub fn candidates(&self, context: Key, word: &str) -> impl Iterator<Item = &R> {
        let (suffixes, whole) = keys(context, word);
        let mut numbers = [0; LONGEST_SUFFIX + 2];
        numbers
            .iter_mut()
            .zip(suffixes.chain([whole]))
            .for_each(|(number, key)| *number = self.choices.get(key));
        numbers
            .into_iter()
            .rev()
            .filter_map(|number| self.rules.get((number as usize).checked_sub(1)?))
    }
}

/// The word without `ending`, which is in folded form, if it ends so.
pub fn strip_folded<'a>(word: &'a str, ending: &str) -> Option<&'a str> {
    let mut characters = word.chars();
    let ends_so =
        ending.chars().rev().all(|wanted| characters.next_back().map(fold_simply) == Some(wanted));
    ends_so.then_some(characters.as_str())
}

pub fn folded(word: &str) -> String {
    word.chars().map(fold_simply).collect()
}

pub fn capitalised(word: &str) -> String {
    let mut characters = word.chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).collect()
}
