//! The sections of each kind of scorer.

use super::section;
use crate::format::Sections;
use crate::format::stored::{Fault, Stored, decode, encode};
use crate::format::v1::context_tree::LanguageModel;
use crate::format::v1::linear::{DenseModel, LinearWeights};
use crate::format::v1::model::Layers;
use crate::format::v2::network::NeuralScorer;
use crate::score::ScorerModel;
use crate::transition::SystemName;

impl Sections<'_> {
    pub(super) fn put_scorer(&mut self, scorer: &ScorerModel) {
        match scorer {
            ScorerModel::Linear(weights) => {
                self.put::<LinearWeights>(section::LINEAR, Some(weights));
                self.put::<DenseModel>(section::WORD_VECTORS, weights.dense.as_deref());
                let layers: Layers =
                    weights.sparse.weights.each().map(|it| Stored::store(&it.layers));
                if layers.iter().any(|layers| !layers.is_empty()) {
                    self.set(section::LAYERS, encode(&layers));
                }
            }
            ScorerModel::Neural(model) => {
                self.put::<NeuralScorer>(section::NEURAL_SCORER, Some(model))
            }
            ScorerModel::ContextTree { model, labels } => {
                self.set(section::CONTEXT_TREES, encode(&(LanguageModel::store(model), labels)));
            }
        }
    }

    pub(super) fn scorer(&self, system: SystemName) -> Result<ScorerModel, Fault> {
        if system == SystemName::ContextTree {
            let (model, labels) =
                self.need::<(LanguageModel, Vec<String>)>(section::CONTEXT_TREES)?;
            return Ok(ScorerModel::ContextTree { model: model.into(), labels });
        }
        if let Some(model) = self.get::<NeuralScorer>(section::NEURAL_SCORER)? {
            return Ok(ScorerModel::Neural(model.into()));
        }
        let mut weights = self.need::<LinearWeights>(section::LINEAR)?;
        weights.dense = self.get::<DenseModel>(section::WORD_VECTORS)?.map(Into::into);
        let layers: Option<Layers> = self.payload(section::LAYERS).map(decode).transpose()?;
        let groups = weights.sparse.weights.each_mut();
        for (group, layers) in groups.into_iter().zip(layers.into_iter().flatten()) {
            group.layers = layers.restore()?;
        }
        Ok(ScorerModel::Linear(weights.into()))
    }
}
