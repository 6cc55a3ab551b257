//! Learning a rule for each word, or for its longest telling suffix.

use std::collections::BTreeMap;

use crate::score::{Key, KeyTable};
use crate::text::suffix_rules::{SuffixRules, keys};

pub struct Observation<'a, R> {
    /// Words are compared only within a context, such as a tag.
    pub context: Key,
    pub word: &'a str,
    pub rule: R,
    /// How many of the word's last characters the rule depends on.
    pub reach: usize,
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
}
