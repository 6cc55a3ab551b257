//! The network as a scorer for arc-standard. An action scores the logarithms of the probabilities
//! of its move and, where it builds an arc, of that head and that label.

mod attribution;
mod confidence;
mod legality;
mod scorer;
mod sentence;

use std::sync::Arc;

pub use attribution::{Attribution, HeadChance, HeadDistribution, Influence};
pub use legality::Legality;
pub use scorer::NeuralScorer;
pub(crate) use scorer::{MOVES, anchors};
pub use sentence::{REACH, SentenceScores, distance_index};

use crate::corpus::UNIVERSAL_TAGS;
use crate::network::{Dense, Encoder, Quantised, WordInput};

/// People see scores in tenths of a nat, so the width policies' usual gaps suit this scorer too.
pub(super) const SCORES_A_UNIT: f32 = 100.0;
const SCORES_A_NAT: f32 = 10.0 * SCORES_A_UNIT;

/// One for each universal tag, and a last one for any other.
pub const TAG_CLASSES: usize = UNIVERSAL_TAGS.len() + 1;

/// The tagger's best tag of one class.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TagOption {
    pub tag: u16,
    pub log_probability: f32,
}

/// What the encoder and the tagger made of a sentence.
#[derive(Debug, Clone)]
pub struct Encoding {
    pub encoder: Arc<Encoder>,
    /// ROOT's first, as with `vectors`.
    pub inputs: Vec<WordInput>,
    pub vectors: Quantised,
    /// For each word.
    pub tag_options: Vec<[TagOption; TAG_CLASSES]>,
}

/// The layers over the encoder. `L` is [`Dense`] except while they learn.
#[derive(Debug, Clone, PartialEq)]
pub struct Heads<L = Dense> {
    pub arc_child: L,
    pub arc_head: L,
    pub arc_query: L,
    pub label_child: L,
    pub label_head: L,
    /// Over the child, the head and their product.
    pub label: L,
    /// Each word as s0, s1, s2 and q0, side by side.
    pub positions: L,
    pub moves: L,
}

#[derive(Debug, Clone)]
pub struct NeuralModel {
    pub heads: Heads,
    /// A term of an arc's score for each [`distance_index`].
    pub distances: Vec<f32>,
    pub labels: Vec<String>,
    pub legality: Legality,
    /// The settings of the recipe that made it.
    pub recipe: String,
}

impl NeuralModel {
    /// Whether its layers fit each other and an encoder of this width.
    pub fn fits(&self, width: usize) -> bool {
        let Heads { arc_child, arc_head, arc_query, label_child, label_head, .. } = &self.heads;
        let Heads { label, positions, moves, .. } = &self.heads;
        let (arc_size, label_size) = (arc_child.outputs(), label_child.outputs());
        [arc_child, arc_head].iter().all(|layer| layer.has_shape(width, arc_size))
            && arc_query.has_shape(arc_size, arc_size)
            && [label_child, label_head].iter().all(|layer| layer.has_shape(width, label_size))
            && label.has_shape(3 * label_size, self.labels.len())
            && moves.has_shape(moves.inputs, MOVES.len())
            && positions.has_shape(width, 4 * moves.inputs)
            && self.distances.len() == 2 * REACH + 1
            && self.distances.iter().all(|term| term.is_finite())
    }
}
