//! Models: their file format, their training, and the pipeline that runs their stages.

mod adapt;
mod calibration;
mod chunking;
mod confidence;
mod file;
mod given;
mod habits;
mod options;
mod oracle;
mod parser;
mod particulars;
mod perplexity;
mod retag;
mod train;
pub mod treebank;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub use confidence::{ArcChoice, forget_confidence, stated_confidence};
pub use given::{Contradiction, contradictions};
pub use options::{InputFormat, Keep, ParseOptions, Units};
pub use oracle::trace_oracle;
pub use parser::{Parser, Ranking, ScoredTree};
pub use perplexity::Surprise;
pub use train::{Trainer, TrainingSettings};

use particulars::Particulars;

use crate::learn::ParserSettings;
use crate::score::{DenseModel, Layered, LinearModel};
use crate::search::SearchSettings;
use crate::text::TextStages;
use crate::transition::SystemName;

/// A trained pipeline. It never changes, so threads and parsers can share it.
#[derive(Debug, Clone)]
pub struct Model {
    about: About,
    text: Arc<TextStages>,
    parser: ParserModel,
    calibration: Option<calibration::Calibration>,
    habits: habits::Habits,
    particulars: Option<Arc<Particulars>>,
}

/// What a model says of itself and of the data that it learned from.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct About {
    pub name: String,
    pub language: String,
    pub credit: String,
    pub licence: String,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
struct ParserModel {
    linear: LinearModel<Layered>,
    /// What the averaged weights were multiplied by to make them integers.
    scale: f32,
    weight_norm: f64,
    /// How to search unless the caller says otherwise.
    search: SearchSettings,
    training: ParserSettings,
    /// Word vectors with their weights, which only the files that have them mention.
    #[serde(skip)]
    dense: Option<Arc<DenseModel>>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ModelInfo {
    pub name: String,
    pub language: String,
    pub system: SystemName,
    pub credit: String,
    pub licence: String,
    /// The model's default search.
    pub search: SearchSettings,
    pub weight_norm: f64,
    pub labels: Vec<String>,
    pub templates: Vec<String>,
}

impl Model {
    pub fn info(&self) -> ModelInfo {
        let About { name, language, credit, licence } = self.about.clone();
        let ParserModel { linear, weight_norm, search, training, dense, .. } = &self.parser;
        let sparse = linear.features.templates().each().into_iter().flatten().cloned();
        ModelInfo {
            name,
            language,
            system: training.system,
            credit,
            licence,
            search: *search,
            weight_norm: *weight_norm,
            labels: linear.labels.clone(),
            templates: sparse
                .chain(dense.iter().flat_map(|dense| dense.templates.names()))
                .collect(),
        }
    }
}
