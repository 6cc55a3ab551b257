//! Compound auxiliaries, such as なければならない. A parser of short units often takes the verb inside
//! one for the clause's predicate, or leaves a part out.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::super::units::{spans, stated_join};
use super::super::words::misc;
use crate::corpus::{Sentence, Tree, Word};

/// Of short units.
const LENGTHS: Range<usize> = 3..8;
const LEAST_COUNT: usize = 2;

/// Runs of forms, parted by spaces, that nine times in ten are one auxiliary.
#[derive(Debug, Clone, Default)]
pub struct Auxiliaries(pub BTreeSet<String>);

fn run(words: &[Word]) -> String {
    Vec::from_iter(words.iter().map(|word| &*word.form)).join(" ")
}

impl Auxiliaries {
    /// From short units that state their long units.
    pub fn learn(sentences: &[Sentence]) -> Self {
        let mut counts = BTreeMap::<String, [usize; 2]>::new();
        for Sentence { words, .. } in sentences {
            for span in spans(words.len(), |index| stated_join(&words[index]) == Some(true)) {
                let tag = misc(&words[span.start], "LUWPOS").unwrap_or_default();
                if tag.starts_with("助動詞") && LENGTHS.contains(&span.len()) {
                    counts.entry(run(&words[span])).or_default()[0] += 1;
                }
            }
        }
        for Sentence { words, .. } in sentences {
            for window in LENGTHS.flat_map(|length| words.windows(length)) {
                counts.entry(run(window)).and_modify(|[_, all]| *all += 1);
            }
        }
        counts.retain(|_, &mut [joined, all]| joined >= LEAST_COUNT && 10 * joined >= 9 * all);
        Self(counts.into_keys().collect())
    }

    /// The tree with each listed auxiliary put under its predicate, as one long unit.
    pub fn mended(&self, sentence: &Sentence) -> Sentence {
        let mut mended = sentence.clone();
        let (words, mut start) = (&mut mended.words, 1);
        while start < words.len() {
            let is_listed = |&end: &usize| {
                words.get(start..end).is_some_and(|unit| {
                    stated_join(&unit[0]).is_none() && self.0.contains(&run(unit))
                })
            };
            let end = LENGTHS.map(|length| start + length).rfind(is_listed);
            if let Some(end) = end {
                demote(words, start + 1..end + 1);
            }
            start = end.unwrap_or(start + 1);
        }
        if Tree::of(&mended).is_ok() { mended } else { sentence.clone() }
    }
}

/// Hands the arcs of the words with these ids to the predicate before them.
fn demote(words: &mut [Word], unit: Range<usize>) -> Option<()> {
    let highest = |from: usize, within: Range<usize>| {
        let above = |&id: &usize| words[id - 1].head.filter(|head| within.contains(head));
        std::iter::successors(Some(from), above).take(words.len()).last()
    };
    let predicate = highest(unit.start - 1, 1..unit.start)?;
    let above = words[predicate - 1].head.filter(|head| unit.contains(head));
    let top = &words[above.and_then(|id| highest(id, unit.clone())).unwrap_or(predicate) - 1];
    let arc = (top.head, top.deprel.clone());
    for (word, id) in words.iter_mut().zip(1..) {
        if id == predicate {
            (word.head, word.deprel) = arc.clone();
        } else if id == unit.start {
            (word.head, word.deprel) = (Some(predicate), "aux".into());
        } else if unit.contains(&id) {
            (word.head, word.deprel) = (Some(unit.start), "fixed".into());
            word.misc = format!("LUWBILabel=I|{}", word.misc);
        } else if word.head.is_some_and(|head| unit.contains(&head)) {
            word.head = Some(predicate);
        }
    }
    Some(())
}
