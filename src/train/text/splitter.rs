//! Learning where sentences end.

use std::ops::Range;

use super::layouts::LayoutAugmenter;
use crate::corpus::Sentence;
use crate::text::WordList;
use crate::text::splitter::{Splitter, scan};
use crate::train::BinaryExamples;

impl Splitter {
    pub fn train(sentences: &[Sentence], list: &WordList, seed: u64, bytes: usize) -> Self {
        let mut augmenter = LayoutAugmenter::new(list, seed);
        let mut examples = BinaryExamples::default();
        let marked = sentences.iter().filter(|sentence| sentence.starts_paragraph()).count() > 1;
        let paragraphs: Vec<_> = match marked {
            true => sentences.chunk_by(|_, next| !next.starts_paragraph()).collect(),
            false => sentences.chunks(5).collect(),
        };
        for page in paragraphs.chunks(2) {
            let (tokens, starts) = augmenter.lay_out(page);
            scan(&tokens, |Range { end: index, .. }, features| {
                features.inspect(|features| examples.push(&features.0, starts[index]));
                starts[index]
            });
        }
        Self { weights: examples.learn(seed, bytes) }
    }
}
