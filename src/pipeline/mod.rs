//! Models, and the parser that runs their stages in order.

mod chunking;
mod confidence;
mod constraints;
mod inspect;
mod model;
mod options;
mod oracle;
mod output;
mod parser;
mod perplexity;
mod settings;
mod tagging;
pub mod treebank;

pub use crate::corpus::{Contradiction, contradictions};
pub use chunking::pins_of_chunks;
pub use model::{About, Model, ModelInfo};
pub use options::{InputFormat, Keep, ParseOptions, Units};
pub use oracle::trace_oracle;
pub use parser::{Parser, Ranking, ScoredTree};
pub use perplexity::Surprise;
pub use settings::{ParserSettings, UpdateRule};
