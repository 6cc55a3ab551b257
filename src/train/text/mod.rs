//! Learning the stages before the parser.

mod chunker;
mod joiner;
mod layouts;
mod lemmatiser;
mod lexicon;
mod long_units;
mod multiword;
mod segmenter;
mod splitter;
mod suffix_rules;

pub use lexicon::LexiconEntry;

use super::{Progress, Reporter};
use crate::corpus::Sentence;
use crate::text::joiner::Joiner;
use crate::text::lemmatiser::Lemmatiser;
use crate::text::lexicon::Lexicon;
use crate::text::multiword::MultiwordRules;
use crate::text::segmenter::Segmenter;
use crate::text::splitter::Splitter;
use crate::text::{TextStages, WordList};

/// The most that each classifier may take of a model's size, in hundredths.
const SEGMENTER_SHARE: usize = 10;
const SPLITTER_SHARE: usize = 3;
const JOINER_SHARE: usize = 6;
const LEXICON_SHARE: usize = 2;

impl TextStages {
    /// `model_bytes` is the size of the whole model, of which these stages take their share.
    pub fn train(
        sentences: &[Sentence],
        (word_list, entries): (WordList, &[LexiconEntry]),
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
        let joiner = Joiner::train(sentences, &word_list, seed, share(JOINER_SHARE));
        let lexicon = Lexicon::train(sentences, entries, seed, share(LEXICON_SHARE));
        Self { word_list, segmenter, joiner, splitter, multiword, lemmatiser, lexicon }
    }
}
