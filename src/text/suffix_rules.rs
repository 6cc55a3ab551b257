//! Picks a rule for a word by the word itself or else by its longest telling suffix.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::letters::fold_simply;
use crate::score::{Key, KeyTable, join};

const LONGEST_SUFFIX: usize = 6;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct SuffixRules<R> {
    /// One more than an index into `rules`. Only what differs from a shorter suffix is stored.
    choices: KeyTable,
    rules: Vec<R>,
}

pub struct Observation<'a, R> {
    /// Words are compared only within a context, such as a tag.
    pub context: Key,
    pub word: &'a str,
    pub rule: R,
    /// How many of the word's last characters the rule depends on.
    pub reach: usize,
}

/// The keys of a word's suffixes from the empty one up, and the key of the whole word.
fn keys(context: Key, word: &str) -> (impl Iterator<Item = Key>, Key) {
    let extend = |key, character| join(key, fold_simply(character).into());
    let mut characters = word.chars().rev().take(LONGEST_SUFFIX);
    let suffixes = std::iter::successors(Some(join(context, 0)), move |&key| {
        Some(extend(key, characters.next()?))
    });
    (suffixes, word.chars().fold(join(context, 1), extend))
}

fn majority(votes: &BTreeMap<u32, usize>) -> (u32, usize) {
    votes.iter().max_by_key(|vote| vote.1).map_or((0, 0), |(&rule, &count)| (rule, count))
}

impl<R: Ord + Clone> SuffixRules<R> {
    /// A suffix gets a rule that most of its words follow, and at least `support` of them.
    pub fn learn<'a>(
        observations: impl Iterator<Item = Observation<'a, R>>,
        support: usize,
    ) -> Self {
        let (mut rules, mut numbers) = (Vec::new(), BTreeMap::new());
        let mut words: BTreeMap<Key, (Vec<Key>, BTreeMap<u32, usize>)> = BTreeMap::new();
        for Observation { context, word, rule, reach } in observations {
            let number = *numbers.entry(rule.clone()).or_insert_with(|| {
                rules.push((rule, reach));
                rules.len() as u32
            });
            let (suffixes, whole) = keys(context, word);
            let entry = words.entry(whole).or_insert_with(|| (suffixes.collect(), BTreeMap::new()));
            *entry.1.entry(number).or_default() += 1;
        }

        // Each distinct word votes once, since unknown words resemble rare ones.
        let mut votes: BTreeMap<Key, BTreeMap<u32, usize>> = BTreeMap::new();
        for (suffixes, seen) in words.values() {
            let number = majority(seen).0;
            for &suffix in suffixes.iter().skip(rules[number as usize - 1].1) {
                *votes.entry(suffix).or_default().entry(number).or_default() += 1;
            }
        }
        let mut choices = Vec::new();
        for (&whole, (suffixes, seen)) in &words {
            let mut inherited = 0;
            for (&suffix, votes) in suffixes.iter().filter_map(|suffix| votes.get_key_value(suffix))
            {
                let (number, count) = majority(votes);
                if number != inherited && count >= support && 2 * count > votes.values().sum() {
                    choices.push((suffix, number));
                    inherited = number;
                }
            }
            choices.extend(Some((whole, majority(seen).0)).filter(|choice| choice.1 != inherited));
        }
        Self {
            choices: KeyTable::new(choices),
            rules: rules.into_iter().map(|rule| rule.0).collect(),
        }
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
