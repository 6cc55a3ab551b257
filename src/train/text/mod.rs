//! Learning the stages before the parser.

mod layouts;
mod lemmatiser;
mod long_units;
mod multiword;
mod segmenter;
mod splitter;
mod suffix_rules;

use super::{Progress, Reporter};
use crate::corpus::Sentence;
use crate::text::lemmatiser::Lemmatiser;
use crate::text::multiword::MultiwordRules;
use crate::text::segmenter::Segmenter;
use crate::text::splitter::Splitter;
use crate::text::{TextStages, WordList};

/// The most that each classifier may take of a model's size, in hundredths.
const SEGMENTER_SHARE: usize = 10;
const SPLITTER_SHARE: usize = 3;

impl TextStages {
    /// `model_bytes` is the size of the whole model, of which these stages take their share.
    pub fn train(
        sentences: &[Sentence],
        word_list: WordList,
        seed: u64,
        model_bytes: usize,
        report: Reporter,
    ) -> Self {
        report(Progress::Stage { name: "words and sentences".into(), total: 2 });
        let share = |hundredths| model_bytes / 100 * hundredths;
        let segmenter = Segmenter::train(sentences, &word_list, seed, share(SEGMENTER_SHARE));
        report(Progress::Advanced(1));
        let splitter = Splitter::train(sentences, &word_list, seed, share(SPLITTER_SHARE));
        report(Progress::Advanced(1));
        let (multiword, lemmatiser) =
            (MultiwordRules::train(sentences), Lemmatiser::train(sentences));
        Self { word_list, segmenter, splitter, multiword, lemmatiser }
    }
}
