//! Learning where long units start, and with which UPOS.

use crate::corpus::units::Levels;
use crate::pipeline::treebank::unit_tag;
use crate::score::WordFeatures;
use crate::text::chunker::{CONTINUES, Chunker, best, features};
use crate::train::{Perceptron, compress};

fn labels_of(Levels { long, spans, .. }: &Levels) -> Vec<usize> {
    let units = long.words.iter().zip(spans);
    let labels = units.flat_map(|(unit, span)| {
        std::iter::once(unit_tag(&unit.upos).into()).chain(span.clone().skip(1).map(|_| CONTINUES))
    });
    labels.collect()
}

impl Chunker {
    /// `words` are the features of each sentence's short units.
    pub fn train(
        treebank: &[Levels],
        words: &[Vec<WordFeatures>],
        epochs: usize,
        seed: u64,
        bytes: usize,
    ) -> Self {
        let mut sentences = Vec::from_iter(words.iter().zip(treebank.iter().map(labels_of)));
        let (mut weights, mut random) =
            (Perceptron::new(CONTINUES + 1), fastrand::Rng::with_seed(seed));
        for _ in 0..epochs {
            random.shuffle(&mut sentences);
            for (words, labels) in &sentences {
                for (index, &label) in labels.iter().enumerate() {
                    let keys = features(words, &labels[..index]);
                    let guess = best(&weights, &keys, index > 0);
                    if guess != label {
                        weights.update(&keys, label, 1);
                        weights.update(&keys, guess, -1);
                    }
                    weights.tick();
                }
            }
        }
        let [weights] = compress([&weights], bytes).tables;
        Self { weights }
    }
}
