//! The network's probabilities for one sentence, each worked out when it is first needed.

use std::ops::Range;

use super::NeuralModel;
use crate::network::functions::{add_scaled, dot, log_softmax, log_sum_exp, relu};
use crate::network::{Matrix, Quantised};
use crate::score::KeyMap;
use crate::transition::{Position, ROOT};

/// Arcs of this length or more are alike.
pub const REACH: usize = 24;
/// Heads farther away are left out of a word's distribution, so time grows only with the length.
const WINDOW: Position = 160;

pub fn distance_index(head: usize, child: usize) -> usize {
    // An arc from ROOT has no length; it takes the entry that no other arc can have.
    if head == 0 { REACH } else { (head + REACH).saturating_sub(child).min(2 * REACH) }
}

pub struct SentenceScores<'a> {
    model: &'a NeuralModel,
    queries: Matrix,
    keys: Matrix,
    as_children: Matrix,
    as_heads: Matrix,
    positions: Matrix,
    /// For each word, the logarithm of the sum over its heads.
    totals: Vec<Option<f32>>,
    /// For each head and child, where their labels start in `labels`.
    label_starts: KeyMap<u32>,
    labels: Vec<f32>,
    floats: Vec<f32>,
    rounded: Quantised,
    outputs: Matrix,
}

impl<'a> SentenceScores<'a> {
    /// `vectors` start with ROOT's.
    pub fn new(model: &'a NeuralModel, vectors: &Quantised) -> Self {
        let heads = &model.heads;
        let keys = heads.arc_head.apply_with_relu(vectors);
        Self {
            model,
            queries: heads.arc_query.apply(&heads.arc_child.apply_with_relu(vectors).quantised()),
            as_children: heads.label_child.apply_with_relu(vectors),
            as_heads: heads.label_head.apply_with_relu(vectors),
            positions: heads.positions.apply(vectors),
            totals: vec![None; keys.rows().len()],
            keys,
            label_starts: KeyMap::default(),
            labels: Vec::new(),
            floats: Vec::new(),
            rounded: Quantised::default(),
            outputs: Matrix::default(),
        }
    }

    /// The words near enough to count, the word itself among them.
    pub(super) fn around(&self, word: Position, reach: Position) -> Range<Position> {
        word.saturating_sub(reach).max(1)..(word + reach + 1).min(self.totals.len() as Position)
    }

    pub fn possible_heads(&self, child: Position) -> impl Iterator<Item = Position> + use<> {
        std::iter::once(ROOT).chain(self.around(child, WINDOW).filter(move |&head| head != child))
    }

    fn arc_logit(&self, head: Position, child: Position) -> f32 {
        let (head, child) = (head.into(), child.into());
        dot(self.queries.row(child), self.keys.row(head))
            + self.model.distances[distance_index(head, child)]
    }

    /// The log-probability that the child has this head.
    pub fn head(&mut self, head: Position, child: Position) -> f32 {
        let total = self.totals[usize::from(child)].unwrap_or_else(|| {
            let mut logits = std::mem::take(&mut self.floats);
            logits.clear();
            logits.extend(self.possible_heads(child).map(|head| self.arc_logit(head, child)));
            self.floats = logits;
            log_sum_exp(&self.floats)
        });
        self.totals[usize::from(child)] = Some(total);
        (self.arc_logit(head, child) - total).min(0.0)
    }

    /// The log-probability of each label on an arc between two words. The root's is of no use.
    pub fn labels(&mut self, head: Position, child: Position) -> &[f32] {
        let (key, end) = (u64::from(head) << 16 | u64::from(child), self.labels.len());
        let start = *self.label_starts.entry(key).or_insert(end as u32) as usize;
        if start == end {
            let (child, head) =
                (self.as_children.row(child.into()), self.as_heads.row(head.into()));
            self.floats.clear();
            self.floats.extend_from_slice(child);
            self.floats.extend_from_slice(head);
            self.floats.extend(child.iter().zip(head).map(|(child, head)| child * head));
            self.rounded.set(&self.floats, self.floats.len());
            self.model.heads.label.apply_into(&self.rounded, &mut self.outputs);
            log_softmax(&mut self.outputs.values[1..]);
            self.labels.extend_from_slice(&self.outputs.values);
        }
        &self.labels[start..][..self.model.labels.len()]
    }

    /// The logits of the moves, with these words as s0, s1, s2 and q0.
    pub fn moves(&mut self, words: [Position; 4]) -> [f32; 3] {
        let layer = &self.model.heads.moves;
        self.floats.clear();
        self.floats.resize(layer.inputs, 0.0);
        for (place, word) in words.map(usize::from).into_iter().enumerate() {
            if word < self.totals.len() {
                add_scaled(
                    &mut self.floats,
                    &self.positions.row(word)[place * layer.inputs..],
                    1.0,
                );
            }
        }
        relu(&mut self.floats);
        self.rounded.set(&self.floats, layer.inputs);
        layer.apply_into(&self.rounded, &mut self.outputs);
        std::array::from_fn(|kind| self.outputs.values[kind])
    }
}
