//! The kinds of scorer that a model may hold, behind one set of questions.

use std::sync::Arc;

use super::neural::{self, Encoding, NeuralModel, NeuralScorer};
use super::{
    Calibration, ContextScorer, LanguageModel, LinearWeights, Scorer, ScorerScratch, WordFeatures,
};
use crate::corpus::Sentence;
use crate::network::Encoder;
use crate::transition::{Label, SystemName, TransitionSystem};

/// A language model has no weights. With this for their norm, that policy's usual gap is 10 bits.
const LANGUAGE_MODEL_NORM: f64 = 500.0;
/// Likewise for a network, where it makes that gap 8 nats.
const NETWORK_NORM: f64 = 4_000.0;

/// What the tagger found out about a sentence, for the scorer to use.
#[derive(Debug, Clone)]
pub struct EncodedSentence {
    pub words: Vec<WordFeatures>,
    /// Which of each word's UPOS, XPOS, FEATS and lemma were given, and must stay.
    pub kept: Vec<[bool; 4]>,
    /// From a neural tagger.
    pub network: Option<Encoding>,
}

#[derive(Debug, Clone)]
pub enum ScorerModel {
    Linear(Box<LinearWeights>),
    ContextTree { model: Arc<LanguageModel>, labels: Vec<String> },
    Neural(Arc<NeuralModel>),
}

impl ScorerModel {
    /// Lends out a scorer for one sentence.
    pub fn with_scorer<R>(
        &self,
        system: &'static dyn TransitionSystem,
        sentence: &mut Sentence,
        encoded: &EncodedSentence,
        scratch: &mut ScorerScratch,
        run: impl FnOnce(&mut Sentence, &mut dyn Scorer) -> R,
    ) -> R {
        match self {
            Self::Linear(weights) => {
                weights.with_scorer(system, &encoded.words, scratch, |scorer| run(sentence, scorer))
            }
            Self::ContextTree { model, .. } => {
                let mut scorer = ContextScorer::new(model, sentence);
                run(sentence, &mut scorer)
            }
            Self::Neural(model) => {
                let encoding = encoded.network.as_ref().expect("the scorer suits the tagger");
                run(sentence, &mut NeuralScorer::new(model, encoding))
            }
        }
    }

    /// The root's label, then at least one other.
    pub fn labels(&self) -> &[String] {
        match self {
            Self::Linear(weights) => &weights.sparse.labels,
            Self::ContextTree { labels, .. } => labels,
            Self::Neural(model) => &model.labels,
        }
    }

    /// How many integer scores make one of the units that people see.
    pub fn scale(&self) -> f64 {
        match self {
            Self::Linear(weights) => weights.scale.into(),
            Self::ContextTree { .. } => LanguageModel::SCALE.into(),
            Self::Neural(_) => neural::SCORES_A_UNIT.into(),
        }
    }

    /// What the `norm` width policy takes a multiple of.
    pub fn weight_norm(&self) -> f64 {
        match self {
            Self::Linear(weights) => weights.norm,
            Self::ContextTree { .. } => LANGUAGE_MODEL_NORM,
            Self::Neural(_) => NETWORK_NORM,
        }
    }

    pub fn templates(&self) -> Vec<String> {
        match self {
            Self::Linear(weights) => weights.template_names(),
            _ => Vec::new(),
        }
    }

    /// Set if a derivation's score is the logarithm of its sentence's probability.
    pub fn language_model(&self) -> Option<&LanguageModel> {
        match self {
            Self::ContextTree { model, .. } => Some(model),
            _ => None,
        }
    }

    /// The best of a word's tags that go with its label, from a scorer that chooses the two together.
    pub fn tag_for(&self, label: &str, word: usize, encoded: &EncodedSentence) -> Option<u16> {
        let (Self::Neural(model), Some(encoding)) = (self, &encoded.network) else { return None };
        let label = model.labels.iter().position(|known| known == label)?;
        Some(model.legality.best_tag(label as Label, &encoding.tag_options[word]).tag)
    }

    /// Whether it can score this system's actions after a tagger with this encoder.
    pub fn suits(&self, system: SystemName, encoder: Option<&Encoder>) -> bool {
        match self {
            Self::Linear(_) => system != SystemName::ContextTree,
            Self::ContextTree { .. } => system == SystemName::ContextTree,
            Self::Neural(model) => {
                system == SystemName::ArcStandard
                    && encoder.is_some_and(|it| model.fits(it.width()))
            }
        }
    }

    /// For a model that had no held-back sentences. A network keeps its own odds, tempered, and
    /// any other takes the fit for English.
    pub fn usual_calibration(&self) -> Calibration {
        Calibration(match self {
            Self::Neural(_) => [0.0, 0.7, 0.0, 0.0, 0.0, 0.0, 0.0],
            _ => [-0.486, 0.607, 0.182, 0.152, 0.568, -0.047, -0.053],
        })
    }
}
