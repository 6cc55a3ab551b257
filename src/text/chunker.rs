//! Long units by sequence labelling: each short unit continues a long unit, or starts one with
//! some UPOS. A perceptron labels from left to right.

use crate::corpus::UNIVERSAL_TAGS;
use crate::score::{Key, WeightTable, Weights, WordFeatures, join};

/// The other labels are indices into the universal tags.
pub const CONTINUES: usize = UNIVERSAL_TAGS.len();

#[derive(Debug, Clone)]
pub struct Chunker {
    pub(crate) weights: WeightTable,
}

/// Of the word after those that have `labels`.
pub(crate) fn features(words: &[WordFeatures], labels: &[usize]) -> Vec<Key> {
    let at = |offset| {
        let word = labels.len().checked_add_signed(offset).and_then(|index| words.get(index));
        word.copied().unwrap_or_default()
    };
    let [w2, w1, w, n1, n2] = [-2, -1, 0, 1, 2].map(|offset| at(offset).form);
    let [t2, t1, t, u1, u2, u3] = [-2, -1, 0, 1, 2, 3].map(|offset| at(offset).tag);
    let start = labels.iter().rposition(|&label| label != CONTINUES);
    let open = start.map_or(Key::MAX, |start| labels[start] as Key);
    let spelled =
        words[start.unwrap_or(0)..labels.len()].iter().map(|word| word.form).fold(0, join);
    let compound = at(0).starts_compound.into();
    #[rustfmt::skip]
    let templates: &[&[Key]] = &[
        &[w], &[t], &[w1], &[t1], &[n1], &[u1], &[n2], &[u2], &[at(0).ending], &[at(0).upos],
        &[w1, w], &[t1, w], &[w1, t], &[t1, t], &[w, n1], &[w, u1], &[t, n1], &[t, u1],
        &[t2, t1, t], &[t1, t, u1], &[t, u1, u2], &[t, u1, n2], &[t, u1, u2, u3],
        &[w2, w1, w], &[w1, w, n1], &[w, n1, n2], &[t1, w, n1],
        &[open], &[open, t], &[open, w], &[open, t1, t], &[open, t1, w], &[open, w1, t],
        &[open, spelled], &[open, spelled, w], &[open, spelled, w, n1], &[open, t1, t, u1],
        &[compound, t1], &[compound, t1, t], &[compound, w], &[compound, w1, w], &[compound, w, n1],
    ];
    templates.iter().zip(1..).map(|(atoms, seed)| atoms.iter().copied().fold(seed, join)).collect()
}

pub(crate) fn best(weights: &impl Weights, keys: &[Key], may_continue: bool) -> usize {
    let mut scores = [0; CONTINUES + 1];
    weights.accumulate(keys, &mut scores);
    (0..CONTINUES + usize::from(may_continue)).max_by_key(|&label| scores[label]).unwrap_or(0)
}

impl Chunker {
    pub fn label(&self, words: &[WordFeatures]) -> Vec<usize> {
        let mut labels = Vec::new();
        for index in 0..words.len() {
            labels.push(best(&self.weights, &features(words, &labels), index > 0));
        }
        labels
    }
}
