//! The gradients of the cross-entropy of heads, labels and moves, for one sentence.

use super::layer::LearningLayer;
use crate::network::Matrix;
use crate::network::functions::{add_scaled, dot, exp, log_softmax, relu};
use crate::score::neural::{Heads, MOVES, anchors, distance_index};
use crate::transition::{Derivation, ROOT};

const IMPOSSIBLE: f32 = -1e4;

/// Turns logits into the loss's slope along each.
pub fn slopes(mut logits: Vec<f32>, right: usize) -> Vec<f32> {
    log_softmax(&mut logits);
    logits.iter_mut().for_each(|logit| *logit = exp(*logit));
    logits[right] -= 1.0;
    logits
}

/// A layer's outputs for each word, and the slopes that come back to them.
struct Projected {
    values: Matrix,
    slopes: Matrix,
}

impl Projected {
    fn new(layer: &LearningLayer, vectors: &Matrix) -> Self {
        let (rows, values) = (vectors.rows(), vectors.rows().flat_map(|row| layer.forward(row)));
        let values: Vec<_> = values.collect();
        let width = values.len() / rows.len();
        Self { slopes: Matrix::zeros(rows.len(), width), values: Matrix { width, values } }
    }

    fn with_relu(layer: &LearningLayer, vectors: &Matrix) -> Self {
        let mut projected = Self::new(layer, vectors);
        relu(&mut projected.values.values);
        projected
    }

    fn teach(&self, layer: &mut LearningLayer, vectors: &Matrix) {
        vectors.rows().zip(self.slopes.rows()).for_each(|(row, slopes)| layer.learn(row, slopes));
    }

    fn teach_through_relu(mut self, layer: &mut LearningLayer, vectors: &Matrix) {
        through_relu(&mut self.slopes.values, &self.values.values);
        self.teach(layer, vectors);
    }
}

fn through_relu(slopes: &mut [f32], outputs: &[f32]) {
    slopes.iter_mut().zip(outputs).filter(|cell| *cell.1 <= 0.0).for_each(|cell| *cell.0 = 0.0);
}

impl Heads<LearningLayer> {
    pub(super) fn learn_arcs(&mut self, vectors: &Matrix, distances: &[f32], gold: &Derivation) {
        let mut children = Projected::with_relu(&self.arc_child, vectors);
        let mut heads = Projected::with_relu(&self.arc_head, vectors);
        for arc in gold.attachments() {
            let word = usize::from(arc.dependent);
            let query = self.arc_query.forward(children.values.row(word));
            let logit = |(head, key)| match head == word {
                true => IMPOSSIBLE,
                false => dot(&query, key) + distances[distance_index(head, word)],
            };
            let slopes =
                slopes(heads.values.rows().enumerate().map(logit).collect(), arc.head.into());
            let mut of_query = vec![0.0; query.len()];
            for (head, &slope) in slopes.iter().enumerate() {
                add_scaled(&mut of_query, heads.values.row(head), slope);
                add_scaled(heads.slopes.row_mut(head), &query, slope);
            }
            let of_child = self.arc_query.backward(children.values.row(word), &of_query);
            add_scaled(children.slopes.row_mut(word), &of_child, 1.0);
        }
        children.teach_through_relu(&mut self.arc_child, vectors);
        heads.teach_through_relu(&mut self.arc_head, vectors);
    }

    pub(super) fn learn_labels(&mut self, vectors: &Matrix, gold: &Derivation) {
        let mut children = Projected::with_relu(&self.label_child, vectors);
        let mut heads = Projected::with_relu(&self.label_head, vectors);
        for arc in gold.attachments().filter(|arc| arc.head != ROOT) {
            let (word, above) = (arc.dependent.into(), arc.head.into());
            let (child, head) = (children.values.row(word), heads.values.row(above));
            let product: Vec<_> =
                child.iter().zip(head).map(|(child, head)| child * head).collect();
            let input = [child, head, &product].concat();
            let mut logits = self.label.forward(&input);
            logits[0] = IMPOSSIBLE;
            let below = self.label.backward(&input, &slopes(logits, arc.label.into()));
            let size = child.len();
            for unit in 0..size {
                children.slopes.row_mut(word)[unit] +=
                    below[unit] + below[2 * size + unit] * head[unit];
                heads.slopes.row_mut(above)[unit] +=
                    below[size + unit] + below[2 * size + unit] * child[unit];
            }
        }
        children.teach_through_relu(&mut self.label_child, vectors);
        heads.teach_through_relu(&mut self.label_head, vectors);
    }

    pub(super) fn learn_moves(&mut self, vectors: &Matrix, gold: &Derivation) {
        let mut positions = Projected::new(&self.positions, vectors);
        let size = positions.values.width / 4;
        for (at, action) in gold.steps() {
            let words = anchors(at).map(usize::from).into_iter().enumerate();
            let words = words.filter(|&(_, word)| word < vectors.rows().len());
            let mut hidden = vec![0.0; size];
            for (place, word) in words.clone() {
                add_scaled(&mut hidden, &positions.values.row(word)[place * size..], 1.0);
            }
            relu(&mut hidden);
            let mut logits = self.moves.forward(&hidden);
            for (logit, kind) in logits.iter_mut().zip(MOVES) {
                *logit = gold.system().check(at, kind).map_or(IMPOSSIBLE, |()| *logit);
            }
            let right = MOVES.iter().position(|&kind| kind == action.kind).unwrap_or_default();
            let mut below = self.moves.backward(&hidden, &slopes(logits, right));
            through_relu(&mut below, &hidden);
            for (place, word) in words {
                add_scaled(&mut positions.slopes.row_mut(word)[place * size..], &below, 1.0);
            }
        }
        positions.teach(&mut self.positions, vectors);
    }
}
