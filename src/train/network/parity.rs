//! How far a quantised network is from the floats that it was trained in.

use serde::Deserialize;

use crate::corpus::{Sentence, Word};
use crate::network::functions::{exp, log_softmax};
use crate::pipeline::Model;
use crate::score::ScorerModel;
use crate::score::neural::SentenceScores;
use crate::transition::Position;
use crate::{Error, Result};

/// PyTorch's numbers for a few sentences.
#[derive(Debug, Deserialize)]
pub struct Sample {
    labels: Vec<String>,
    sentences: Vec<SampleSentence>,
}

#[derive(Debug, Deserialize)]
struct SampleSentence {
    forms: Vec<String>,
    /// The probability of each word's best tag.
    tags: Vec<f32>,
    /// For each word, that of each head.
    heads: Vec<Vec<f32>>,
    /// From the second word on, the labels' logits under the word before.
    labels: Vec<Vec<f32>>,
    /// From the second word on, the moves' probabilities with the words up to it on the stack.
    moves: Vec<Vec<f32>>,
}

/// Between the two probabilities of each outcome.
#[derive(Debug, Clone, Copy, Default)]
pub struct Differences {
    pub largest: f32,
    total: f32,
    count: usize,
}

impl Differences {
    pub fn mean(&self) -> f32 {
        self.total / self.count as f32
    }

    /// Notes the largest difference within one distribution.
    fn note(&mut self, logarithms: impl Iterator<Item = f32>, expected: impl Iterator<Item = f32>) {
        let gap = logarithms
            .zip(expected)
            .map(|(log, chance)| (exp(log) - chance).abs())
            .fold(0.0, f32::max);
        *self =
            Self { largest: self.largest.max(gap), total: self.total + gap, count: self.count + 1 };
    }
}

impl Model {
    /// The differences for tags, heads, labels and moves.
    #[doc(hidden)]
    pub fn differences_from(&self, sample: &Sample) -> Result<[Differences; 4]> {
        let unfit = || Error::Invalid("the sample is not of this model's network".into());
        let ScorerModel::Neural(model) = &self.scorer else { return Err(unfit()) };
        let place = |label| sample.labels.iter().position(|known| known == label).ok_or_else(unfit);
        let places = model.labels[1..].iter().map(place).collect::<Result<Vec<_>>>()?;
        let [mut tags, mut heads, mut labels, mut moves] = [Differences::default(); 4];
        for expected in &sample.sentences {
            let words = expected.forms.iter().zip(1..).map(|(form, id)| Word::new(id, form));
            let mut sentence = Sentence { words: words.collect(), ..Sentence::default() };
            crate::pipeline::treebank::check_length(&sentence, self.training.system.system())?;
            let encoding = self.stages.tag(&mut sentence, false).network.ok_or_else(unfit)?;
            let (mut scores, last) =
                (SentenceScores::new(model, &encoding.vectors), sentence.words.len() as Position);
            for (options, &chance) in encoding.tag_options.iter().zip(&expected.tags) {
                let best = options.iter().map(|tag| tag.log_probability).reduce(f32::max);
                tags.note(best.into_iter(), [chance].into_iter());
            }
            for (word, chances) in (1..=last).zip(&expected.heads) {
                let of = |head| if head == word { f32::MIN } else { scores.head(head, word) };
                heads.note((0..=last).map(of), chances.iter().copied());
            }
            for (word, logits) in (2..=last).zip(&expected.labels) {
                let logits =
                    places.iter().map(|&place| logits.get(place).copied().ok_or_else(unfit));
                let mut logits = logits.collect::<Result<Vec<_>>>()?;
                log_softmax(&mut logits);
                labels.note(
                    scores.labels(word - 1, word)[1..].iter().copied(),
                    logits.into_iter().map(exp),
                );
            }
            for (word, chances) in (2..last).zip(&expected.moves) {
                let mut logits = scores.moves([word, word - 1, word - 2, word + 1]);
                log_softmax(&mut logits);
                moves.note(logits.into_iter(), chances.iter().copied());
            }
        }
        Ok([tags, heads, labels, moves])
    }
}
