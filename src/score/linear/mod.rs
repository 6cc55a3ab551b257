//! Feature templates and their weights.

mod atom;
mod dense;
mod explain;
mod first;
mod joint;
mod layered;
mod scorer;
mod sentence;
mod template;
mod template_sets;
mod window;

use std::sync::Arc;

pub use atom::Condition;
pub use dense::{
    DenseLayer, DenseModel, DenseTemplates, Embedding, UNIT_LENGTH, VectorUse, to_unit_length,
};
pub use first::FirstSets;
pub use layered::{Layer, Layered, Prior};
pub use scorer::{Groups, LinearModel, LinearScorer, ScorerScratch};
pub use sentence::{SentenceFeatures, WordFeatures};
pub use template::{FeatureSet, Templates};
pub use template_sets::TemplateSet;

use super::Scorer;
use crate::transition::TransitionSystem;

/// A linear model that has finished learning.
#[derive(Debug, Clone)]
pub struct LinearWeights {
    pub sparse: LinearModel<Layered>,
    /// What the averaged weights were multiplied by to make them integers.
    pub scale: f32,
    pub norm: f64,
    /// Word vectors with their weights.
    pub dense: Option<Arc<DenseModel>>,
}

impl LinearWeights {
    pub(super) fn with_scorer<R>(
        &self,
        system: &'static dyn TransitionSystem,
        words: &[WordFeatures],
        scratch: &mut ScorerScratch,
        run: impl FnOnce(&mut dyn Scorer) -> R,
    ) -> R {
        let features = SentenceFeatures::new(words);
        let mut sparse = LinearScorer::new(system, &self.sparse, &features, scratch);
        let mut layer = self
            .dense
            .as_deref()
            .map(|dense| DenseLayer::new(system, (dense, &self.sparse.labels), (words, &features)));
        let scorer: &mut dyn Scorer = match &mut layer {
            Some(layer) => &mut layer.over(&mut sparse),
            None => &mut sparse,
        };
        run(scorer)
    }

    pub(super) fn template_names(&self) -> Vec<String> {
        let sparse = self.sparse.features.templates().each().into_iter().flatten().cloned();
        sparse.chain(self.dense.iter().flat_map(|dense| dense.templates.names())).collect()
    }
}
