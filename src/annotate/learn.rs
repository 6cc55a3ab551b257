//! A model from an annotator's own sentences, with an honest score.

use serde::Serialize;

use super::edit::invalid;
use crate::corpus::conllu::{Layout, blocks};
use crate::corpus::{BLANK, Sentence, Tree};
use crate::pipeline::About;
use crate::text::WordList;
use crate::train::Reporter;
use crate::train::{Trainer, TrainingSettings};
use crate::{Model, ParseOptions, Parser, Result, message};

/// One sentence in so many is held back, to score the model and to fit its confidence.
const HELD_BACK_ONE_IN: usize = 10;
/// Enough to score by; the rest are better learned from.
const MOST_HELD_BACK: usize = 300;
const LEAST_SENTENCES: usize = 3;

/// What went into a model, and how it does on the held-back sentences from their gold words.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct Learned {
    pub trained: usize,
    pub held_back: usize,
    /// The sentences that had no whole, labelled tree.
    pub skipped: usize,
    pub scores: Scores,
    /// How the model that it started from does on the same sentences.
    pub before: Option<Scores>,
}

/// In percent. Unlike in `eval`, a label counts only with its subtype, as an annotator needs it.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Scores {
    pub tags: f64,
    pub heads: f64,
    pub arcs: f64,
}

/// Trains on the sentences of a CoNLL-U text, from nothing or on top of `base`.
pub fn learn(
    text: &str,
    name: &str,
    base: Option<&Model>,
    report: Reporter,
) -> Result<(Model, Learned)> {
    let is_whole = |sentence: &Sentence| {
        Tree::of(sentence).is_ok() && sentence.words.iter().all(|word| word.deprel != BLANK)
    };
    let (mut train, mut skipped) = (Vec::new(), 0);
    let mut layout = Layout::default();
    for source in blocks(text) {
        // The text may be of several files, each under its own line `global.columns`.
        layout = Layout::declared(source).unwrap_or(layout);
        match layout.read(source).ok().filter(is_whole) {
            Some(sentence) => train.push(sentence),
            None => skipped += 1,
        }
    }
    if train.len() < LEAST_SENTENCES {
        return invalid(&message::too_few_sentences(LEAST_SENTENCES, train.len()));
    }
    let stride = HELD_BACK_ONE_IN.min(train.len()).max(train.len() / MOST_HELD_BACK);
    let places = (stride - 1..train.len()).step_by(stride).rev();
    let held_back: Vec<Sentence> = places.map(|place| train.remove(place)).collect();

    let model = match base {
        Some(base) => base.adapted(&train, name, report)?,
        None => {
            let about = About { name: name.into(), ..About::default() };
            let settings = TrainingSettings { about, ..TrainingSettings::default() };
            Trainer::new(&train, WordList::default(), &settings, report)?
                .train_judged(&settings, None, report)?
        }
    };
    let learned = Learned {
        trained: train.len(),
        held_back: held_back.len(),
        skipped,
        scores: score(&model, &held_back)?,
        before: base.map(|base| score(base, &held_back)).transpose()?,
    };
    Ok((model.calibrated(&held_back)?, learned))
}

/// How the model does from the gold words.
pub fn score(model: &Model, gold: &[Sentence]) -> Result<Scores> {
    let mut parser = Parser::new(model, ParseOptions::default())?;
    let (mut right, mut words) = ([0.0; 3], 0.0);
    for sentence in gold {
        let mut parsed = sentence.clone();
        parser.annotate(&mut parsed)?;
        for (word, gold) in parsed.words.iter().zip(&sentence.words) {
            let head = word.head == gold.head;
            let hits = [word.upos == gold.upos, head, head && word.deprel == gold.deprel];
            right.iter_mut().zip(hits).for_each(|(count, hit)| *count += f64::from(hit));
            words += 1.0;
        }
    }
    let [tags, heads, arcs] = right.map(|count| 100.0 * count / words);
    Ok(Scores { tags, heads, arcs })
}
