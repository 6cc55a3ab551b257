//! Learning compound function words, and the finer tags of long units.

use super::suffix_rules::Observation;
use crate::corpus::units::Levels;
use crate::score::{KeyTable, join, key_of};
use crate::text::lemmatiser::Lemmatiser;
use crate::text::long_units::{LongUnits, contexts};
use crate::text::suffix_rules::SuffixRules;

const FUNCTION_TAGS: [&str; 5] = ["ADP", "AUX", "CCONJ", "PART", "SCONJ"];

impl LongUnits {
    pub fn train(treebank: &[Levels]) -> Self {
        let units = || {
            treebank.iter().flat_map(|Levels { long, short, spans }| {
                long.words.iter().zip(spans).map(|(unit, span)| (unit, &short.words[span.clone()]))
            })
        };
        let compounds = units()
            .filter(|(unit, words)| words.len() > 1 && FUNCTION_TAGS.contains(&unit.upos.as_str()))
            .map(|(_, words)| (words.iter().map(|word| key_of(&word.form)).fold(0, join), 1));
        let tags = units().flat_map(|(unit, words)| {
            contexts(unit, &words[words.len() - 1]).map(|context| Observation {
                context,
                word: &unit.form,
                rule: (unit.xpos.clone(), unit.feats.clone()),
                reach: 0,
            })
        });
        let long: Vec<_> = treebank.iter().map(|levels| levels.long.clone()).collect();
        Self {
            compounds: KeyTable::new(compounds),
            tags: SuffixRules::learn(tags, 2),
            lemmatiser: Lemmatiser::train(&long),
        }
    }
}
