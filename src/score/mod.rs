//! Feature templates and weights: how good is an action? Nothing here knows about search.

mod atom;
mod context_tree;
mod dense;
mod first;
mod focus;
mod key;
mod key_table;
mod layered;
mod linear;
mod sentence;
mod template;
mod template_sets;
mod weights;

pub use atom::Condition;
pub use context_tree::{Context, ContextScorer, ContextTree, History, HistoryLeaf, LanguageModel};
pub use dense::{
    DenseLayer, DenseModel, DenseTemplates, Embedding, UNIT_LENGTH, VectorUse, to_unit_length,
};
pub use first::FirstSets;
pub use key::{Key, KeyMap, join, key_of, mix};
pub use key_table::KeyTable;
pub use layered::{Layer, Layered, Prior};
pub use linear::{Groups, LinearModel, LinearScorer, ScorerScratch};
pub use sentence::{SentenceFeatures, WordFeatures};
pub use template::{FeatureSet, Templates};
pub use template_sets::TemplateSet;
pub use weights::{BATCH, NARROW, Row, WeightTable, Weights, add_dense, is_dense, padded};

use crate::transition::{Action, Cursor};

/// Scores are integers, so that every platform finds the same trees.
pub type Score = i64;

/// One feature's share of an action's score.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Contribution {
    pub template: String,
    pub conditions: Vec<Condition>,
    /// Which weight it is: its group, its class and its feature.
    pub cell: (usize, usize, Key),
    /// Whether it weighs on the action's label, not only on its move.
    pub of_label: bool,
    pub weight: Score,
}

/// Scores the actions of the states of one sentence.
pub trait Scorer {
    /// Appends the legal actions that are worth trying: at least one, unless the state is final.
    fn propose(&mut self, at: Cursor, proposals: &mut Vec<(Action, Score)>);

    /// The score of any legal action, proposed or not.
    fn score(&mut self, at: Cursor, action: Action) -> Score;

    /// The shares that add up to a legal action's score, if the scorer can tell them apart.
    fn explain(&mut self, _at: Cursor, _action: Action) -> Vec<Contribution> {
        Vec::new()
    }

    /// What a language model predicts a legal action from.
    fn context(&mut self, _at: Cursor, _action: Action) -> Option<Context> {
        None
    }

    /// Equal for two states only if all that follows scores the same until their top is popped.
    fn signature(&mut self, at: Cursor) -> Key;
}
