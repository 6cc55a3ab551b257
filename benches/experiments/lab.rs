//! Trains each setting with every seed, and parses dev with the results.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::path::PathBuf;
use std::{cell::RefCell, fs};

use anyhow::Result;
use arcstep::corpus::Sentence;
use arcstep::corpus::eval::{Evaluation, evaluate};
use arcstep::score::{TemplateSet, key_of};
use arcstep::search::SearchSettings;
use arcstep::train::{ParserSettings, UpdateRule, in_parallel};
use arcstep::train::{Trainer, TrainingSettings};
use arcstep::{Model, ParseOptions, Parser, SystemName, WidthPolicy};

pub const SEEDS: [u64; 3] = [1, 2, 3];

/// The papers' set-up, from which each experiment changes one thing.
pub fn baseline() -> ParserSettings {
    ParserSettings {
        system: SystemName::ArcStandard,
        search: SearchSettings { beam: 8, policy: WidthPolicy::Count, gap: 0.0, merge: false },
        epochs: 4,
        update: UpdateRule::MaxViolation,
        margin: 0,
        min_count: 0,
        dropout: 0.0,
        ..ParserSettings::default()
    }
}

pub struct Lab<'a> {
    train: &'a [Sentence],
    pub dev: &'a [Sentence],
    /// Lends its tagger to every run.
    base: Model,
    trainer: OnceCell<Trainer<'a>>,
    keep: Option<PathBuf>,
    trained: RefCell<HashMap<String, Vec<u8>>>,
}

pub struct Outcome {
    pub parsed: Vec<Sentence>,
    pub scores: Evaluation,
    pub states_per_word: f64,
}

impl<'a> Lab<'a> {
    pub fn new(train: &'a [Sentence], dev: &'a [Sentence], keep: Option<PathBuf>) -> Result<Self> {
        keep.iter().try_for_each(fs::create_dir_all)?;
        let base = Model::from_bytes(&fs::read("models/en-linear.arcstep")?)?;
        Ok(Self { train, dev, base, trainer: OnceCell::new(), keep, trained: RefCell::default() })
    }

    /// For each setting, a model for each seed.
    pub fn models(&self, settings: &[ParserSettings]) -> Result<Vec<Vec<Model>>> {
        self.models_with(settings, &[])
    }

    /// The same, with these templates over each arc's head and child besides the papers' own.
    pub fn models_with(
        &self,
        settings: &[ParserSettings],
        arcs: &[String],
    ) -> Result<Vec<Vec<Model>>> {
        let file_name = |run: &ParserSettings| {
            format!("{:016x}.arcstep", key_of(&format!("{run:?}{}", arcs.concat())))
        };
        let recall = |run: &ParserSettings| self.recall(&file_name(run));
        let seeded = |settings: &ParserSettings| {
            SEEDS.map(|seed| ParserSettings { seed, ..settings.clone() })
        };
        let runs: Vec<_> = settings.iter().flat_map(seeded).collect();
        let missing: Vec<_> = runs.iter().filter(|run| recall(run).is_none()).collect();
        if !missing.is_empty() {
            let (trainer, keep) = (self.trainer()?, self.keep.as_ref());
            let files = in_parallel(missing, |run| -> Result<_> {
                eprintln!("training {run:?}");
                let mut templates = TemplateSet::Paper.templates(run.system);
                templates.arcs.extend_from_slice(arcs);
                let settings = TrainingSettings {
                    parser: run.clone(),
                    templates: Some(templates),
                    ..TrainingSettings::default()
                };
                let bytes = trainer
                    .train(&settings, &[], &|_| {})?
                    .to_bytes_sharing("en-linear.arcstep")?;
                keep.iter()
                    .try_for_each(|folder| fs::write(folder.join(file_name(run)), &bytes))?;
                Ok((file_name(run), bytes))
            });
            self.trained.borrow_mut().extend(files.into_iter().collect::<Result<Vec<_>>>()?);
        }
        let models = runs.iter().map(|run| self.base.sibling(&recall(run).unwrap_or_default()));
        let models = models.collect::<Result<Vec<_>, _>>()?;
        Ok(models.chunks(SEEDS.len()).map(<[Model]>::to_vec).collect())
    }

    /// Parses dev from gold words, with each model's own search.
    pub fn parse(&self, models: &[Model]) -> Result<Vec<Outcome>> {
        let (dev, options) = (self.dev, ParseOptions::default());
        let words: usize = dev.iter().map(|sentence| sentence.words.len()).sum();
        let outcomes = in_parallel(models.iter().collect(), |model| {
            let (mut parser, mut parsed) = (Parser::new(model, options)?, dev.to_vec());
            let states = parsed.iter_mut().map(|sentence| parser.annotate(sentence)).sum::<Result<
                usize,
                _,
            >>(
            )?;
            Ok(Outcome {
                scores: evaluate(dev, &parsed)?,
                parsed,
                states_per_word: states as f64 / words as f64,
            })
        });
        outcomes.into_iter().collect()
    }

    fn recall(&self, file_name: &str) -> Option<Vec<u8>> {
        let kept = || fs::read(self.keep.as_ref()?.join(file_name)).ok();
        self.trained.borrow().get(file_name).cloned().or_else(kept)
    }

    fn trainer(&self) -> Result<&Trainer<'a>> {
        if let Some(trainer) = self.trainer.get() {
            return Ok(trainer);
        }
        let trainer =
            Trainer::sharing(self.train, &self.base, &TrainingSettings::default(), &|_| {})?;
        Ok(self.trainer.get_or_init(|| trainer))
    }
}
