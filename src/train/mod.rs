//! Everything that learns: the perceptron and its updates, pruning, each stage's trainer,
//! calibration and adaptation.

mod adapt;
mod analyses;
mod binary;
mod calibration;
mod context_trees;
mod dense;
mod feature_index;
mod network;
mod overrides;
mod parser;
mod partial;
mod perceptron;
mod progress;
mod prune;
mod tagger;
mod text;
mod trainer;
mod violation;

pub use binary::BinaryExamples;
pub use dense::DenseLearner;
#[cfg(feature = "cli")]
pub use network::{NetworkDescription, Tensors};
pub use parser::{Example, ParserTrainer};
pub use partial::{check_learnable, is_whole};
pub use perceptron::Perceptron;
pub use progress::{Progress, Reporter, in_parallel};
pub use prune::{Compressed, compress};
pub use text::LexiconEntry;
pub use trainer::{Trainer, TrainingSettings};
pub use violation::{Violation, find_violation};

pub use crate::pipeline::{ParserSettings, UpdateRule};
