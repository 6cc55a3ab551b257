//! Training the two systems that have an analysis of their own.

use super::is_whole;
use super::trainer::{Judge, attachment_scores};
use super::{Progress, Reporter, Trainer, TrainingSettings};
use crate::corpus::eval::evaluate;
use crate::corpus::units::{self, Levels};
use crate::corpus::{Sentence, Tree};
use crate::pipeline::treebank::{analysed, gold_tree, labels_for};
use crate::pipeline::{InputFormat, Model, ParseOptions, Parser};
use crate::score::{LanguageModel, ScorerModel};
use crate::text::LongUnits;
use crate::text::chunker::Chunker;
use crate::transition::{Derivation, SystemName};
use crate::{Error, Result};

const CHUNKER_EPOCHS: usize = 10;
/// On top of the size that the settings ask for.
const CHUNKER_BYTES: usize = 500_000;

/// These systems learn only from whole trees, though context trees have no use for labels.
fn is_usable(sentence: &Sentence, system: SystemName) -> bool {
    match system {
        SystemName::ContextTree => sentence.words.iter().all(|word| word.head.is_some()),
        _ => is_whole(sentence),
    }
}

fn all_analysed(sentences: &[Sentence], system: SystemName) -> Result<Vec<Sentence>> {
    let usable = sentences.iter().filter(|sentence| is_usable(sentence, system));
    usable.map(|sentence| analysed(sentence.clone(), system)).collect()
}

impl Trainer<'_> {
    fn analysed(&self, system: SystemName, report: Reporter) -> Result<Vec<Sentence>> {
        let sentences = all_analysed(self.sentences, system)?;
        if sentences.is_empty() {
            return Err(Error::Invalid(
                "this system learns from whole trees, and there is none".into(),
            ));
        }
        let partial = self.sentences.len() - sentences.len();
        if partial > 0 {
            report(Progress::Note(format!(
                "this system learns from whole trees, so {partial} are left out"
            )));
        }
        Ok(sentences)
    }

    pub(super) fn train_joint(
        &self,
        settings: &TrainingSettings,
        dev: &[Sentence],
        report: Reporter,
    ) -> Result<Model> {
        if !self.sentences.iter().any(units::is_marked) {
            report(Progress::Note(
                "the treebank has one level of words, so none will be joined".into(),
            ));
        }
        let sentences = self.analysed(SystemName::Joint, report)?;
        let levels = Vec::from_iter(sentences.iter().cloned().map(Levels::read));
        let units = LongUnits::train(&levels);
        let usable =
            self.sentences.iter().zip(&self.tagged).filter(|it| is_usable(it.0, SystemName::Joint));
        let mut tagged: Vec<_> = usable.map(|it| it.1.clone()).collect();
        for (sentence, words) in sentences.iter().zip(&mut tagged) {
            units.flag_compounds(&sentence.words, words);
        }
        let chunker = settings.chunk_first.then(|| {
            Chunker::train(&levels, &tagged, CHUNKER_EPOCHS, settings.parser.seed, CHUNKER_BYTES)
                .into()
        });
        let trainer = Trainer {
            sentences: &sentences,
            labels: labels_for(SystemName::Joint.system(), &sentences)?,
            stages: self.stages.clone(),
            tagged,
            long_units: Some(units.into()),
        };
        let dev: Vec<_> = dev.iter().map(|sentence| Levels::read(sentence.clone()).long).collect();
        let judge = |model: &Model| scores_from_text(model, &dev);
        let judge = Judge { scores: &judge, is_of_dev: true };
        let model = trainer.train_judged(settings, (!dev.is_empty()).then_some(judge), report)?;
        Model { chunker, ..model }.calibrated(&dev)
    }

    pub(super) fn train_language_model(
        &self,
        settings: &TrainingSettings,
        dev: &[Sentence],
        report: Reporter,
    ) -> Result<Model> {
        settings.check()?;
        report(Progress::Stage { name: "context trees".into(), total: 1 });
        let (name, system) = (SystemName::ContextTree, SystemName::ContextTree.system());
        let sentences = self.analysed(name, report)?;
        let labels = labels_for(system, &sentences)?;
        let derive = |sentence| {
            Ok(Derivation::of_tree(system, &gold_tree(sentence, &Tree::of(sentence)?, &labels)))
        };
        let derivations = sentences.iter().map(derive).collect::<Result<Vec<_>>>()?;
        let learned = LanguageModel::learn(&sentences, &derivations, settings.history);
        report(Progress::Note(format!(
            "{} contexts predict words, and {} structure",
            learned.words.contexts(),
            learned.structure.contexts()
        )));
        let model =
            self.model(ScorerModel::ContextTree { model: learned.into(), labels }, settings);
        let dev = all_analysed(dev, name)?;
        if !dev.is_empty() {
            report(Progress::Note(format!(
                "dev UAS {:.2} on head-final trees",
                attachment_scores(&model, &dev)?.0
            )));
        }
        model.calibrated(&dev)
    }
}

/// UAS and LAS in percent. Chunking is part of the task, so it starts from each sentence's text.
fn scores_from_text(model: &Model, gold: &[Sentence]) -> Result<(f64, f64)> {
    let options = ParseOptions { input: Some(InputFormat::Lines), ..ParseOptions::default() };
    let lines: Vec<_> = gold.iter().map(Sentence::spelled_text).collect();
    let evaluation = evaluate(gold, &Parser::new(model, options)?.parse(&lines.join("\n"))?)?;
    Ok((100.0 * evaluation.uas.f1(), 100.0 * evaluation.las.f1()))
}
