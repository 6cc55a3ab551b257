//! Words with spaces in them, as Vietnamese has: at each space, whether the word goes on.

use std::ops::Range;

use super::WordList;
use super::form_features::{Features, FormFeatures};
use super::letters::{Gap, Letter};
use super::segmenter::matches::{Matches, match_words};
use crate::score::{Key, KeyTable, WeightTable, Weights, join};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Joiner {
    /// The treebank's words.
    pub(crate) vocabulary: KeyTable,
    pub(crate) weights: WeightTable,
}

impl Joiner {
    /// Joins tokens, which are ranges of the letters.
    pub fn join(
        &self,
        letters: &[Letter],
        tokens: &[Range<usize>],
        list: &WordList,
    ) -> Vec<Range<usize>> {
        let mut goes_on = vec![false; tokens.len()];
        self.visit_spaces(letters, tokens, list, |index, keys| {
            goes_on[index] = self.weights.sum(keys) > 0
        });
        let mut joined: Vec<Range<usize>> = Vec::new();
        for (token, goes_on) in tokens.iter().zip(goes_on) {
            match joined.last_mut() {
                Some(word) if goes_on => word.end = token.end,
                _ => joined.push(token.clone()),
            }
        }
        joined
    }

    /// Visits each token that follows a space, with the features of that space.
    pub(crate) fn visit_spaces(
        &self,
        letters: &[Letter],
        tokens: &[Range<usize>],
        list: &WordList,
        mut visit: impl FnMut(usize, &[Key]),
    ) {
        let is_spaced = |index: usize| letters[tokens[index].start].gap != Gap::None;
        let extend = |key: Key, index: usize| {
            let key = if key != 0 && is_spaced(index) { join(key, ' '.into()) } else { key };
            letters[tokens[index].clone()].iter().fold(key, |key, it| join(key, it.folded.into()))
        };
        let class_of = |word| {
            let listed = list.classes(word).map(|classes| classes[0]);
            listed.or_else(|| (self.vocabulary.get(word) != 0).then_some(1))
        };
        let (mut matches, mut features) = (Vec::new(), Features::default());
        match_words(tokens.len(), extend, |_| false, class_of, &mut matches);
        let forms: Vec<_> =
            tokens.iter().map(|it| FormFeatures::new(&letters[it.clone()], list)).collect();
        for index in
            (1..tokens.len()).filter(|&index| letters[tokens[index].start].gap == Gap::Space)
        {
            let at = |offset| {
                index
                    .checked_add_signed(offset)
                    .and_then(|at| forms.get(at))
                    .unwrap_or(&FormFeatures::NONE)
            };
            describe([-2, -1, 0, 1].map(at), &matches[index], &mut features);
            visit(index, &features.0);
        }
    }
}

/// The space lies between `b` and `c`.
fn describe([a, b, c, d]: [&FormFeatures; 4], matches: &Matches, features: &mut Features) {
    let Matches { lengths, classes: [ending, starting, spanning], on_cheapest_path, .. } = *matches;
    let (longest, path) =
        (lengths.map(|bits| bits.leading_zeros().into()), on_cheapest_path.into());
    features.0.clear();
    [a, b, c, d].into_iter().for_each(|token| features.add([token.word]));
    [[a, b], [b, c], [c, d]].into_iter().for_each(|pair| features.add(pair.map(|it| it.word)));
    features.add([a.word, b.word, c.word]);
    features.add([b.word, c.word, d.word]);
    features.add([b.word, c.word, d.initial]);
    features.add([b.shape, c.shape]);
    features.add([b.word, c.shape]);
    features.add([b.shape, c.word]);
    features.add([a.word, b.initial, c.initial]);
    features.add([a.initial, b.initial, c.initial, d.initial]);
    features.add([b.classes[0], c.classes[0], b.initial, c.initial]);
    features.add([(b.word == c.word).into(), (b.prefixes[0] == c.prefixes[0]).into()]);
    lengths.into_iter().for_each(|bits| features.add([bits.into(), b.initial, c.initial]));
    features.add(longest);
    features.add([path, longest[2], spanning]);
    features.add([path, ending, starting]);
    features.add([path, b.word]);
    features.add([path, c.word]);
}
