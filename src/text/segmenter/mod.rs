//! Word boundaries, decided one at a time from the letters around and the listed words that
//! end at, start at or span the place.

mod features;
pub(super) mod matches;

use std::ops::Range;

use super::WordList;
use super::form_features::Features;
use super::letters::{Boundary, Class, Letter};
use crate::score::{Key, KeyTable, WeightTable, Weights, join};
use features::describe;
use matches::match_words;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Segmenter {
    /// For each class, a bit for each class that is never parted from it.
    pub(crate) inseparable: [u16; Class::COUNT],
    /// The treebank's own tokens.
    pub(crate) vocabulary: KeyTable,
    pub(crate) weights: WeightTable,
}

impl Segmenter {
    /// The tokens, as ranges of letters.
    pub fn segment(&self, letters: &mut [Letter], list: &WordList) -> Vec<Range<usize>> {
        let mut starts: Vec<_> =
            letters.iter().map(|letter| letter.boundary == Boundary::Forced).collect();
        self.visit_undecided(letters, list, |index, keys| {
            starts[index] = self.weights.sum(keys) > 0
        });
        let mut tokens: Vec<Range<usize>> = Vec::new();
        for (index, starts) in starts.into_iter().enumerate() {
            match tokens.last_mut() {
                Some(token) if !starts => token.end = index + 1,
                _ => tokens.push(index..index + 1),
            }
        }
        tokens
    }

    pub(crate) fn visit_undecided(
        &self,
        letters: &mut [Letter],
        list: &WordList,
        mut visit: impl FnMut(usize, &[Key]),
    ) {
        for index in 1..letters.len() {
            let joined = self.inseparable[letters[index - 1].class as usize]
                >> letters[index].class as u8
                & 1;
            if joined == 1 && letters[index].boundary == Boundary::Undecided {
                letters[index].boundary = Boundary::Forbidden;
            }
        }
        // A word that only the treebank has is in a class of its own.
        let class_of = |word| {
            let listed = list.classes(word).map(|classes| classes[0]);
            listed.or_else(|| (self.vocabulary.get(word) != 0).then_some(1))
        };
        let (mut start, mut matches, mut features) = (0, Vec::new(), Features::default());
        for piece in letters.chunk_by(|_, next| next.boundary != Boundary::Forced) {
            if piece[1..].iter().any(|letter| letter.boundary == Boundary::Undecided) {
                let extend = |key, index: usize| join(key, piece[index].folded.into());
                let is_forbidden = |index: usize| piece[index].boundary == Boundary::Forbidden;
                match_words(piece.len(), extend, is_forbidden, class_of, &mut matches);
                for index in
                    (1..piece.len()).filter(|&index| piece[index].boundary == Boundary::Undecided)
                {
                    describe(letters, start..start + index, &matches[index], &mut features);
                    visit(start + index, &features.0);
                }
            }
            start += piece.len();
        }
    }
}
