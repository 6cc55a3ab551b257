//! The network as a tagger. It encodes the sentence once, for itself and for the scorer.

use std::sync::Arc;

use super::{KnownTags, Tagger, Tagging};
use crate::corpus::UNIVERSAL_TAGS;
use crate::corpus::guidelines::external_tag;
use crate::network::functions::log_softmax;
use crate::network::{Dense, Encoder, HASHED_FEATURES, WordInput};
use crate::score::neural::{Encoding, TAG_CLASSES, TagOption};
use crate::score::{KeyTable, join};
use crate::text::form_features::FormFeatures;

/// What a tag loses, in nats, for differing from a given UPOS, XPOS or FEATS.
const MISMATCH_COSTS: [f32; 3] = [400.0, 200.0, 100.0];

#[derive(Debug, Clone)]
pub struct NeuralTagger {
    pub(crate) encoder: Arc<Encoder>,
    /// Each word's row among the encoder's.
    pub(crate) vocabulary: KeyTable,
    pub(crate) output: Dense,
    /// UPOS, XPOS and FEATS, for each output.
    pub(crate) tags: Vec<[String; 3]>,
    classes: Vec<u8>,
}

/// A word's affixes, shape and listed classes. Model files depend on these exact numbers.
pub fn hashed_features(form: &FormFeatures) -> [u32; HASHED_FEATURES] {
    let FormFeatures {
        prefixes: [a, b, c], suffixes: [d, e, f, g], classes: [h, i], shape, ..
    } = *form;
    let keys = [a, b, c, d, e, f, g, h, i, shape];
    std::array::from_fn(|place| (join(keys[place], place as u64) >> 32) as u32)
}

impl NeuralTagger {
    pub fn new(
        encoder: Arc<Encoder>,
        vocabulary: KeyTable,
        output: Dense,
        tags: Vec<[String; 3]>,
    ) -> Self {
        let class =
            |[upos, _, feats]: &[String; 3]| external_tag(upos, feats).unwrap_or(TAG_CLASSES - 1);
        let classes = tags.iter().map(|tag| class(tag) as u8).collect();
        Self { encoder, vocabulary, output, tags, classes }
    }

    pub fn is_sound(&self) -> bool {
        self.encoder.is_sound()
            && self.output.has_shape(self.encoder.width(), self.tags.len())
            && self.tags.len() <= usize::from(u16::MAX)
    }

    /// ROOT's, then the words'.
    pub fn inputs(&self, words: &[FormFeatures], known: &[KnownTags]) -> Vec<WordInput> {
        let input = |(form, [upos, ..]): (&FormFeatures, &KnownTags)| WordInput {
            word: self.vocabulary.get(form.word),
            hashes: Some(hashed_features(form)),
            tag: UNIVERSAL_TAGS
                .iter()
                .position(|&tag| Some(tag) == *upos)
                .map_or(0, |it| it as u8 + 1),
        };
        std::iter::once(WordInput::ROOT).chain(words.iter().zip(known).map(input)).collect()
    }

    fn options(&self, scores: &mut [f32], known: &KnownTags) -> [TagOption; TAG_CLASSES] {
        for (column, name) in known.iter().enumerate().filter_map(|it| Some((it.0, (*it.1)?))) {
            let others = scores.iter_mut().zip(&self.tags).filter(|(_, tag)| tag[column] != name);
            others.for_each(|(score, _)| *score -= MISMATCH_COSTS[column]);
        }
        log_softmax(scores);
        let mut options = [TagOption { tag: 0, log_probability: f32::MIN }; TAG_CLASSES];
        for ((&log_probability, &class), tag) in scores.iter().zip(&self.classes).zip(0..) {
            let best = &mut options[usize::from(class)];
            if log_probability > best.log_probability {
                *best = TagOption { tag, log_probability };
            }
        }
        options
    }
}

impl Tagger for NeuralTagger {
    fn tag(&self, words: &[FormFeatures], known: &[KnownTags]) -> Tagging<'_> {
        let inputs = self.inputs(words, known);
        let vectors = self.encoder.encode(&inputs).quantised();
        let mut scores = self.output.apply(&vectors);
        let rows = scores.rows_mut().skip(1).zip(known);
        let tag_options: Vec<_> = rows.map(|(scores, known)| self.options(scores, known)).collect();
        let best = |options: &[TagOption; _]| {
            let best =
                options.iter().max_by(|a, b| a.log_probability.total_cmp(&b.log_probability));
            best.and_then(|best| self.tag_named(best.tag)).unwrap_or_default()
        };
        let tags = tag_options.iter().map(best).collect();
        let encoder = self.encoder.clone();
        Tagging { tags, encoding: Some(Encoding { encoder, inputs, vectors, tag_options }) }
    }

    fn tag_named(&self, number: u16) -> Option<[&str; 3]> {
        Some(self.tags.get(usize::from(number))?.each_ref().map(String::as_str))
    }

    fn encoder(&self) -> Option<&Encoder> {
        Some(&self.encoder)
    }
}
