//! Learning weights: the averaged perceptron, its update rules, and pruning.

mod binary;
mod dense;
mod feature_index;
mod parser;
mod perceptron;
mod progress;
mod prune;
mod violation;

pub use binary::BinaryExamples;
pub use dense::DenseLearner;
pub use parser::{Example, ParserSettings, ParserTrainer};
pub use perceptron::Perceptron;
pub use progress::{Progress, Reporter, in_parallel};
pub use prune::{Compressed, compress};
pub use violation::{UpdateRule, Violation, find_violation};
