//! Yes-or-no classifiers, learned by the averaged perceptron with a margin.

use std::ops::Range;

use super::{Perceptron, compress};
use crate::score::{Key, WeightTable, Weights};

const EPOCHS: usize = 12;
const MARGIN: i32 = 40;
/// Each feature is hidden this often, so that none is relied on alone.
const DROPOUT: f32 = 0.2;

#[derive(Debug, Default)]
pub struct BinaryExamples {
    keys: Vec<Key>,
    examples: Vec<(Range<usize>, bool)>,
}

impl BinaryExamples {
    pub fn push(&mut self, keys: &[Key], answer: bool) {
        self.examples.push((self.keys.len()..self.keys.len() + keys.len(), answer));
        self.keys.extend_from_slice(keys);
    }

    /// Weights of one class, whose sum is above zero for yes.
    pub fn learn(mut self, seed: u64, bytes: usize) -> WeightTable {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut perceptron = Perceptron::new(1);
        let mut keys = Vec::new();
        for _ in 0..EPOCHS {
            random.shuffle(&mut self.examples);
            for (range, answer) in &self.examples {
                keys.clear();
                keys.extend(self.keys[range.clone()].iter().filter(|_| random.f32() >= DROPOUT));
                let sign: i16 = if *answer { 1 } else { -1 };
                if i32::from(sign) * perceptron.sum(&keys) <= MARGIN {
                    perceptron.update(&keys, 0, sign);
                }
                perceptron.tick();
            }
        }
        let [table] = compress([&perceptron], bytes).tables;
        table
    }
}
