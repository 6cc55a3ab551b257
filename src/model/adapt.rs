//! Teaching a finished model more: its parser goes on learning, and its tagger gains habits.

use super::train::examples;
use super::treebank::{MAX_LABELS, labels_of};
use super::{About, Model, ParserModel};
use crate::corpus::{Sentence, Tree};
use crate::learn::{DenseLearner, ParserSettings, ParserTrainer, Progress, Reporter};
use crate::score::{Groups, Layered, LinearModel, Prior};
use crate::search::{SearchSettings, WidthPolicy};
use crate::{Error, Result};

const EPOCHS: usize = 5;
/// The most that the new weights add to the model's size.
const BYTES: usize = 2_000_000;

impl Model {
    /// This model, further trained on sentences that it has not seen, with any new labels.
    #[doc(hidden)]
    pub fn adapted(&self, sentences: &[Sentence], name: &str, report: Reporter) -> Result<Self> {
        let ParserModel { linear, scale, weight_norm, training, dense, .. } = &self.parser;
        let system = training.system.system();
        if !training.system.is_plain() {
            return Err(Error::Invalid(
                "a joint or context-tree model cannot go on learning".into(),
            ));
        }
        let mut labels = linear.labels.clone();
        for label in labels_of(sentences)?.into_iter().skip(1) {
            labels.extend((!labels[1..].contains(&label)).then_some(label));
        }
        if labels.len() > MAX_LABELS {
            return Err(Error::Invalid(format!("a model holds at most {MAX_LABELS} labels")));
        }
        let trees = sentences.iter().map(Tree::of).collect::<Result<Vec<_>>>()?;
        let habits = self.habits.revised(&self.text, sentences);
        let tag = |sentence: &Sentence| habits.tag(&self.text, &mut sentence.clone(), false);
        let tagged: Vec<_> = sentences.iter().map(tag).collect();
        let examples = examples(system, sentences, &trees, &tagged, &labels, report)?;

        // The trainer knows only the norm of what it adds.
        let search = match training.search {
            SearchSettings { policy: WidthPolicy::Norm, gap, .. } => SearchSettings {
                policy: WidthPolicy::Gap,
                gap: gap * weight_norm,
                ..training.search
            },
            search => search,
        };
        let settings = ParserSettings { search, min_count: 0, ..training.clone() };
        let templates = linear.features.templates().clone();
        let classes = LinearModel::<Layered>::classes(system, linear.labels.len());
        let prior =
            |group: usize| Prior::new(linear.weights.each()[group].clone(), classes[group], *scale);
        let mut trainer = ParserTrainer::new(examples, labels, templates, &settings)?;
        trainer.start_from(std::array::from_fn(prior), linear.first_sets.clone());
        trainer.dense = dense.as_deref().map(|dense| DenseLearner::frozen(dense, *scale));

        report(Progress::Stage { name: "parser".into(), total: EPOCHS * sentences.len() });
        for _ in 0..EPOCHS {
            trainer.epoch(|| report(Progress::Advanced(1)));
        }
        let (added, added_scale) = trainer.snapshot(BYTES);
        let linear =
            with_weights(added, |group, table| prior(group).beneath(table, scale / added_scale));
        Ok(Self {
            about: About { name: name.into(), ..self.about.clone() },
            text: self.text.clone(),
            parser: ParserModel {
                linear,
                training: training.clone(),
                dense: dense.clone(),
                ..self.parser
            },
            calibration: None,
            habits,
            particulars: None,
        })
    }
}

/// The same model with each group's weights converted.
pub(super) fn with_weights<W>(
    model: LinearModel<W>,
    convert: impl Fn(usize, W) -> Layered,
) -> LinearModel<Layered> {
    let LinearModel { features, weights, labels, prediction_size, first_sets } = model;
    let Groups { moves, labels: of_labels, arcs, predictions } = weights;
    let weights =
        [convert(0, moves), convert(1, of_labels), convert(2, arcs), convert(3, predictions)];
    LinearModel {
        features,
        weights: Groups::from_array(weights),
        labels,
        prediction_size,
        first_sets,
    }
}
