//! Training a whole model from a treebank.

use std::sync::Arc;

use super::adapt::with_weights;
use super::partial::{PartialExample, check_learnable, is_whole, known_labels};
use super::tagger::jackknife;
use super::{
    DenseLearner, Example, LexiconEntry, ParserSettings, ParserTrainer, Progress, Reporter,
};
use crate::corpus::{Sentence, Tree};
use crate::format::StoredSize;
use crate::pipeline::treebank::{check_length, gold_tree_for};
use crate::pipeline::{About, Model, ParseOptions, Parser};
use crate::score::{
    DenseTemplates, Embedding, History, LinearWeights, ScorerModel, TemplateSet, Templates,
    VectorUse, WordFeatures,
};
use crate::search::SearchSettings;
use crate::tag::{PerceptronTagger, Stages, TaggerModel};
use crate::text::{LongUnits, TextStages, WordList};
use crate::transition::{SystemName, TransitionSystem};
use crate::{Error, Result, message};

/// The most that the tagger may take of a model's size, in hundredths.
const TAGGER_SHARE: usize = 22;
/// The least that the parser gets of a model's size, in hundredths, however large the word list.
const LEAST_PARSER_SHARE: usize = 25;
/// The most that the weights of word vectors get of the parser's size, in hundredths.
const DENSE_SHARE: usize = 50;

/// How many training sentences show the cost of pruning, and the cost in LAS that is worth a word.
const PRUNING_SAMPLE: usize = 500;
const NOTABLE_LOSS: f64 = 1.0;

#[derive(Clone, Copy)]
pub(crate) struct Judge<'a> {
    /// Gives a model's UAS and LAS.
    pub scores: &'a dyn Fn(&Model) -> Result<(f64, f64)>,
    /// Whether the model has not learned from the sentences scored, which can then choose the epoch.
    pub is_of_dev: bool,
}

/// The sentences that have all their heads and labels.
pub(super) fn whole<'a>(sentences: impl Iterator<Item = &'a Sentence>) -> Vec<Sentence> {
    sentences.filter(|sentence| is_whole(sentence)).cloned().collect()
}

#[derive(Debug, Clone)]
pub struct TrainingSettings {
    pub about: About,
    pub parser: ParserSettings,
    /// The system's rich set unless given.
    pub templates: Option<Templates>,
    /// The model's default search; that of training unless given.
    pub search: Option<SearchSettings>,
    /// The size to prune the model to, with its segmenter and tagger.
    pub bytes: usize,
    /// What a context-tree model looks at.
    pub history: History,
    /// Word vectors as features of the moves.
    pub vectors: Option<(Embedding, VectorUse)>,
    /// Forms with their lemmas, from outside the treebank.
    pub lexicon: Vec<LexiconEntry>,
    /// Whether a joint model gets a chunker.
    pub chunk_first: bool,
}

impl Default for TrainingSettings {
    fn default() -> Self {
        Self {
            about: About::default(),
            parser: ParserSettings::default(),
            templates: None,
            search: None,
            bytes: 4_900_000,
            history: History::default(),
            vectors: None,
            lexicon: Vec::new(),
            chunk_first: false,
        }
    }
}

impl TrainingSettings {
    /// Finds mistakes before any time is spent on training.
    pub fn check(&self) -> Result<()> {
        let system = self.parser.system.system();
        self.search
            .iter()
            .chain([&self.parser.search])
            .try_for_each(|search| search.check(system))?;
        crate::score::FeatureSet::try_from(self.templates())?;
        self.features()?;
        let cause = match &self.parser {
            parser if self.vectors.is_some() && !parser.system.is_plain() => {
                "the joint and context-tree systems take vectors only as clusters"
            }
            _ if self.chunk_first && !system.chunks() => "only the joint system takes a chunker",
            parser if parser.epochs == 0 => "training needs at least one epoch",
            parser if parser.prediction_size == 0 => "the prediction size must be at least 1",
            parser if !(0.0..1.0).contains(&parser.dropout) => {
                "the dropout must be at least 0 and below 1"
            }
            _ => return Ok(()),
        };
        Err(Error::Invalid(cause.into()))
    }

    fn templates(&self) -> Templates {
        self.templates.clone().unwrap_or_else(|| TemplateSet::Rich.templates(self.parser.system))
    }

    /// The sparse templates, and a learner for those that take vectors.
    fn features(&self) -> Result<(Templates, Option<DenseLearner>)> {
        let mut sparse = self.templates();
        let Some((embedding, usage)) = &self.vectors else { return Ok((sparse, None)) };
        let dense = DenseTemplates::take(&mut sparse, *usage)?;
        let moves = self.parser.system.system().moves().len();
        Ok((sparse, Some(DenseLearner::new(embedding.clone(), dense, moves))))
    }
}

/// A treebank with its text stages and jack-knifed tags, ready to train any number of parsers.
pub struct Trainer<'a> {
    pub(super) sentences: &'a [Sentence],
    pub(super) labels: Vec<String>,
    pub(super) stages: Arc<Stages>,
    /// Empty for the structured language model, which counts the given tags.
    pub(super) tagged: Vec<Vec<WordFeatures>>,
    pub(super) long_units: Option<Arc<LongUnits>>,
}

impl<'a> Trainer<'a> {
    /// Trains the segmenter, the tagger and the lemmatiser.
    pub fn new(
        sentences: &'a [Sentence],
        word_list: WordList,
        settings: &TrainingSettings,
        report: Reporter,
    ) -> Result<Self> {
        let (seed, bytes) = (settings.parser.seed, settings.bytes);
        let stages = || {
            let text =
                TextStages::train(sentences, (word_list, &settings.lexicon), seed, bytes, report);
            report(Progress::Stage { name: "tagger".into(), total: 1 });
            let share = bytes / 100 * TAGGER_SHARE;
            let tagger = PerceptronTagger::train(sentences, &text.word_list, seed, share)?;
            Ok(Arc::new(Stages { text, tagger: TaggerModel::Perceptron(tagger) }))
        };
        Self::prepare(sentences, stages, settings, report)
    }

    /// Takes the segmenter, the tagger and the lemmatiser from another model.
    pub fn sharing(
        sentences: &'a [Sentence],
        base: &Model,
        settings: &TrainingSettings,
        report: Reporter,
    ) -> Result<Self> {
        Self::prepare(sentences, || Ok(base.stages.clone()), settings, report)
    }

    fn prepare(
        sentences: &'a [Sentence],
        stages: impl FnOnce() -> Result<Arc<Stages>>,
        settings: &TrainingSettings,
        report: Reporter,
    ) -> Result<Self> {
        settings.check()?;
        if sentences.iter().all(|sentence| sentence.words.is_empty()) {
            return Err(Error::Invalid(message::NOTHING_TO_TRAIN_ON.into()));
        }
        sentences
            .iter()
            .try_for_each(|sentence| check_learnable(sentence, settings.parser.system))?;
        let mut words = sentences.iter().flat_map(|sentence| &sentence.words);
        if !words.any(|word| word.head.is_some()) {
            return Err(Error::Invalid(message::NO_TREES_TO_LEARN.into()));
        }
        let labels = known_labels(sentences)?;
        let stages = stages()?;
        let tagged = match settings.parser.system {
            SystemName::ContextTree => Vec::new(),
            _ => jackknife(sentences, &stages.text.word_list, settings.parser.seed, report)?,
        };
        Ok(Self { sentences, labels, stages, tagged, long_units: None })
    }

    /// Trains a parser. With `dev` sentences, the epoch that scores best on them is kept, and
    /// confidence is fitted to them.
    pub fn train(
        &self,
        settings: &TrainingSettings,
        dev: &[Sentence],
        report: Reporter,
    ) -> Result<Model> {
        let dev = &whole(dev.iter());
        match settings.parser.system {
            SystemName::ContextTree => return self.train_language_model(settings, dev, report),
            _ if self.tagged.is_empty() => {
                return Err(Error::Invalid("this trainer was made for context trees only".into()));
            }
            SystemName::Joint => return self.train_joint(settings, dev, report),
            _ => {}
        }
        // Without dev, the training trees still show what pruning loses.
        let stride = self.sentences.len().div_ceil(PRUNING_SAMPLE);
        let scored = if dev.is_empty() {
            whole(self.sentences.iter().step_by(stride))
        } else {
            dev.to_vec()
        };
        let judge = |model: &Model| attachment_scores(model, &scored);
        let judge = Judge { scores: &judge, is_of_dev: !dev.is_empty() };
        self.train_judged(settings, (!scored.is_empty()).then_some(judge), report)?.calibrated(dev)
    }

    pub(super) fn model(&self, scorer: ScorerModel, settings: &TrainingSettings) -> Model {
        let TrainingSettings { about, parser, search, .. } = settings;
        let search = search.unwrap_or(parser.search);
        let model = Model::new(about.clone(), self.stages.clone(), scorer, search, parser.clone());
        Model { long_units: self.long_units.clone(), ..model }
    }

    /// Trains with any measure of an epoch, or none. A build that passes none has no scorer.
    pub(crate) fn train_judged(
        &self,
        settings: &TrainingSettings,
        judge: Option<Judge>,
        report: Reporter,
    ) -> Result<Model> {
        settings.check()?;
        let epochs = settings.parser.epochs;
        let system = settings.parser.system.system();
        let examples = examples(system, self.sentences, &self.tagged, &self.labels, report)?;
        let (count, (templates, dense)) = (examples.len(), settings.features()?);
        let mut trainer =
            ParserTrainer::new(examples, self.labels.clone(), templates, &settings.parser)?;
        trainer.dense = dense;
        let unfinished = self.sentences.iter().zip(&self.tagged).filter(|it| !is_whole(it.0));
        trainer.partial = unfinished
            .filter_map(|(it, words)| PartialExample::of(it, words, &self.labels))
            .collect();
        if !trainer.partial.is_empty() {
            report(Progress::Note(format!(
                "{} trees are partial, and teach what they have",
                trainer.partial.len()
            )));
        }
        let count = count + trainer.partial.len();
        let embedding = settings.vectors.as_ref().map_or(0, |vectors| vectors.0.stored_size());
        let bytes = settings
            .bytes
            .saturating_sub(self.stages.stored_size() + embedding)
            .max(settings.bytes / 100 * LEAST_PARSER_SHARE);
        let snapshot = |trainer: &ParserTrainer, epochs, bytes: usize| {
            let mut dense =
                trainer.dense.as_ref().map(|dense| dense.averaged(bytes / 100 * DENSE_SHARE));
            let spent = dense.as_ref().map_or(0, |dense| dense.stored_size() - embedding);
            let (linear, scale) = trainer.snapshot(bytes.saturating_sub(spent));
            dense.iter_mut().for_each(|dense| dense.factor *= scale);
            let weights = LinearWeights {
                sparse: with_weights(linear, |_, table| table.into()),
                scale,
                norm: trainer.weight_norm(),
                dense: dense.map(Arc::new),
            };
            let mut model = self.model(ScorerModel::Linear(weights.into()), settings);
            model.training.epochs = epochs;
            model
        };

        report(Progress::Stage { name: "parser".into(), total: epochs * count });
        let mut best: Option<(f64, Model)> = None;
        for epoch in 1..=epochs {
            let updates = trainer.epoch(|| report(Progress::Advanced(1)));
            let mut note = format!("epoch {epoch}: updated on {updates} of {count} sentences");
            if let Some(judge) = judge.filter(|judge| judge.is_of_dev) {
                let model = snapshot(&trainer, epoch, bytes);
                let (uas, las) = (judge.scores)(&model)?;
                note += &format!("; dev UAS {uas:.2}, LAS {las:.2}");
                best = best.filter(|best| best.0 > las).or(Some((las, model)));
            }
            report(Progress::Note(note));
        }
        let model = best.map_or_else(|| snapshot(&trainer, epochs, bytes), |best| best.1);
        if let Some(judge) = judge {
            note_cost_of_pruning(&model, &snapshot(&trainer, epochs, usize::MAX), judge, report)?;
        }
        Ok(model)
    }
}

fn note_cost_of_pruning(
    model: &Model,
    unpruned: &Model,
    judge: Judge,
    report: Reporter,
) -> Result<()> {
    let [size, full_size] = [model, unpruned].map(|model| model.to_bytes().len());
    if full_size <= size + size / 10 {
        return Ok(());
    }
    let loss = (judge.scores)(unpruned)?.1 - (judge.scores)(model)?.1;
    if loss >= NOTABLE_LOSS {
        let part = if judge.is_of_dev { "dev" } else { "the training trees" };
        let megabytes = full_size as f64 / 1e6;
        report(Progress::Note(format!(
            "warning: pruning the parser costs {loss:.1} LAS on {part}; unpruned, the model would take {megabytes:.1} MB"
        )));
    }
    Ok(())
}

/// The tagged words of the whole trees, whose crossing arcs are lifted if the system builds none.
pub(super) fn examples(
    system: &dyn TransitionSystem,
    sentences: &[Sentence],
    tagged: &[Vec<WordFeatures>],
    labels: &[String],
    report: Reporter,
) -> Result<Vec<Example>> {
    let (mut examples, mut lifted) = (Vec::new(), 0);
    for (sentence, words) in sentences.iter().zip(tagged).filter(|it| is_whole(it.0)) {
        check_length(sentence, system)?;
        let tree = &Tree::of(sentence)?;
        let lifts = !system.builds_crossing_arcs() && !tree.is_projective();
        lifted += usize::from(lifts);
        let tree = if lifts { &tree.clone().lifted() } else { tree };
        examples.push(Example {
            words: words.clone(),
            gold: gold_tree_for(system, sentence, tree, labels),
        });
    }
    if lifted > 0 {
        report(Progress::Note(format!(
            "lifted the crossing arcs of {lifted} of {} trees",
            examples.len()
        )));
    }
    Ok(examples)
}

/// UAS and LAS in percent, from gold words with predicted tags.
pub(super) fn attachment_scores(model: &Model, gold: &[Sentence]) -> Result<(f64, f64)> {
    let mut parser = Parser::new(model, ParseOptions::default())?;
    let mut parsed = gold.to_vec();
    parsed.iter_mut().try_for_each(|sentence| parser.annotate(sentence).map(drop))?;
    let evaluation = crate::corpus::eval::evaluate(gold, &parsed)?;
    Ok((100.0 * evaluation.uas.f1(), 100.0 * evaluation.las.f1()))
}
