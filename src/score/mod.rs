//! How good is an action, why, and how sure is an arc? Nothing here knows about search.

mod added_term;
mod confidence;
pub(crate) mod context_tree;
mod key;
mod key_table;
mod linear;
mod model;
pub mod neural;
mod perturbed;
mod weights;

pub use added_term::AddedTerm;
pub use confidence::{
    ArcChoice, ArcEvidence, Calibration, Decoded, Evidence, PREDICTORS, evidence, logistic,
};
pub use context_tree::{Context, ContextScorer, ContextTree, History, HistoryLeaf, LanguageModel};
pub use key::{Key, KeyMap, join, key_of, mix};
pub use key_table::KeyTable;
pub use linear::*;
pub use model::{EncodedSentence, ScorerModel};
pub use perturbed::PerturbedScorer;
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

    /// The chance of a legal action in its state, if the scores are probabilities.
    fn probability(&mut self, _at: Cursor, _action: Action) -> Option<f64> {
        None
    }

    /// What a legal action depends on, from a scorer whose score has no shares.
    fn attribute(&mut self, _at: Cursor, _action: Action) -> Option<neural::Attribution> {
        None
    }

    /// What speaks for each word's arc, from a scorer that can tell without searching again.
    fn evidence(&mut self, _decoded: &Decoded) -> Option<Vec<ArcEvidence>> {
        None
    }

    /// Equal for two states only if all that follows scores the same until their top is popped.
    fn signature(&mut self, at: Cursor) -> Key;
}
