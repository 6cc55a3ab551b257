//! Teaching a finished model more: its scorer goes on learning, and its tagger is overruled where
//! people disagree with it.

use super::trainer::examples;
use super::{DenseLearner, ParserSettings, ParserTrainer, Progress, Reporter};
use crate::corpus::{Sentence, Tree};
use crate::pipeline::treebank::{MAX_LABELS, labels_of};
use crate::pipeline::{About, Model};
use crate::score::{Groups, Layered, LinearModel, LinearWeights, Prior, ScorerModel};
use crate::search::{SearchSettings, WidthPolicy};
use crate::tag::{Stages, TaggerModel};
use crate::{Error, Result, message};

const EPOCHS: usize = 5;
/// The most that the new weights add to the model's size.
const BYTES: usize = 2_000_000;

impl Model {
    /// This model, further trained on sentences that it has not seen, with any new labels.
    #[doc(hidden)]
    pub fn adapted(&self, sentences: &[Sentence], name: &str, report: Reporter) -> Result<Self> {
        let about = About { name: name.into(), ..self.about.clone() };
        let mut model = Self { about, calibration: None, ..self.clone() };
        let labels = self.labels_with_those_of(sentences)?;
        let trees = sentences.iter().map(Tree::of).collect::<Result<Vec<_>>>()?;
        match (&self.scorer, &self.stages.tagger) {
            (ScorerModel::Neural(scorer), TaggerModel::Neural(tagger)) => {
                let text = self.stages.text.clone();
                let (tagger, scorer) = scorer.adapted(
                    (tagger, &text.word_list),
                    (sentences, &trees),
                    labels,
                    report,
                )?;
                model.stages = Stages { text, tagger: TaggerModel::Neural(tagger) }.into();
                model.overrides = self.overrides.revised(&model.stages, sentences);
                model.scorer = ScorerModel::Neural(scorer.into());
            }
            (ScorerModel::Linear(weights), _) if self.training.system.is_plain() => {
                model.overrides = self.overrides.revised(&self.stages, sentences);
                let weights = model.further_trained(weights, sentences, labels, report)?;
                model.scorer = ScorerModel::Linear(weights.into());
            }
            _ => {
                let cause = message::CANNOT_ADAPT;
                return Err(Error::Invalid(cause.into()));
            }
        }
        Ok(model)
    }

    fn labels_with_those_of(&self, sentences: &[Sentence]) -> Result<Vec<String>> {
        let mut labels = self.scorer.labels().to_vec();
        for label in labels_of(sentences)?.into_iter().skip(1) {
            labels.extend((!labels[1..].contains(&label)).then_some(label));
        }
        if labels.len() > MAX_LABELS {
            return Err(Error::Invalid(message::label_limit(MAX_LABELS)));
        }
        Ok(labels)
    }

    fn further_trained(
        &self,
        weights: &LinearWeights,
        sentences: &[Sentence],
        labels: Vec<String>,
        report: Reporter,
    ) -> Result<LinearWeights> {
        let LinearWeights { sparse: linear, scale, norm, dense } = weights;
        let (training, system) = (&self.training, self.training.system.system());
        let tag =
            |sentence: &Sentence| self.overrides.tag(&self.stages, &mut sentence.clone(), false);
        let tagged: Vec<_> = sentences.iter().map(|sentence| tag(sentence).words).collect();
        let examples = examples(system, sentences, &tagged, &labels, report)?;

        // The trainer knows only the norm of what it adds.
        let search = match training.search {
            SearchSettings { policy: WidthPolicy::Norm, gap, .. } => {
                SearchSettings { policy: WidthPolicy::Gap, gap: gap * norm, ..training.search }
            }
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
        let sparse =
            with_weights(added, |group, table| prior(group).beneath(table, scale / added_scale));
        Ok(LinearWeights { sparse, scale: *scale, norm: *norm, dense: dense.clone() })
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
