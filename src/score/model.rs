//! The kinds of scorer that a model may hold, behind one set of questions.

use std::sync::Arc;

use super::confidence::by_perturbing;
use super::{
    ArcEvidence, Calibration, ContextScorer, Decoded, LanguageModel, LinearWeights, Scorer,
    ScorerScratch, WordFeatures,
};
use crate::corpus::Sentence;
use crate::transition::TransitionSystem;

/// A language model has no weights. With this for their norm, that policy's usual gap is 10 bits.
const LANGUAGE_MODEL_NORM: f64 = 500.0;

/// What the tagger found out about a sentence, for the scorer to use.
#[derive(Debug, Clone)]
pub struct EncodedSentence {
    pub words: Vec<WordFeatures>,
}

#[derive(Debug, Clone)]
pub enum ScorerModel {
    Linear(Box<LinearWeights>),
    ContextTree { model: Arc<LanguageModel>, labels: Vec<String> },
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
        }
    }

    /// The root's label, then at least one other.
    pub fn labels(&self) -> &[String] {
        match self {
            Self::Linear(weights) => &weights.sparse.labels,
            Self::ContextTree { labels, .. } => labels,
        }
    }

    /// How many integer scores make one of the units that people see.
    pub fn scale(&self) -> f64 {
        match self {
            Self::Linear(weights) => weights.scale.into(),
            Self::ContextTree { .. } => LanguageModel::SCALE.into(),
        }
    }

    /// What the `norm` width policy takes a multiple of.
    pub fn weight_norm(&self) -> f64 {
        match self {
            Self::Linear(weights) => weights.norm,
            Self::ContextTree { .. } => LANGUAGE_MODEL_NORM,
        }
    }

    pub fn templates(&self) -> Vec<String> {
        match self {
            Self::Linear(weights) => weights.template_names(),
            Self::ContextTree { .. } => Vec::new(),
        }
    }

    /// Set if a derivation's score is the logarithm of its sentence's probability.
    pub fn language_model(&self) -> Option<&LanguageModel> {
        match self {
            Self::ContextTree { model, .. } => Some(model),
            _ => None,
        }
    }

    /// For each word, what speaks for its arc and what else that might be.
    pub fn evidence(&self, scorer: &mut dyn Scorer, decoded: Decoded) -> Vec<ArcEvidence> {
        by_perturbing(scorer, decoded)
    }

    /// For a model that had no held-back sentences: the fit for English.
    pub fn usual_calibration(&self) -> Calibration {
        Calibration([-0.486, 0.607, 0.182, 0.152, 0.568, -0.047, -0.053])
    }
}
