//! Weights learned on top of others. A stored table cannot list its keys, so it cannot be
//! changed; what is learned later lies in a second table, and the two are added when scoring.

use crate::score::{Key, WeightTable, Weights};

/// Factors are fixed-point numbers with so many binary places.
const PLACES: u32 = 16;

/// A table, and those that were learned on top of it.
#[derive(Debug, Clone)]
pub struct Layered {
    pub(crate) table: WeightTable,
    pub layers: Vec<Layer>,
}

#[derive(Debug, Clone)]
pub struct Layer {
    /// How many classes the weights below have; new labels add some.
    pub(crate) classes_below: u32,
    pub(crate) table: WeightTable,
    pub(crate) factor: i32,
}

/// Finished weights that a perceptron starts from, in its own units.
#[derive(Debug, Clone)]
pub struct Prior {
    weights: Layered,
    classes: usize,
    factor: i32,
}

impl From<WeightTable> for Layered {
    fn from(table: WeightTable) -> Self {
        Self { table, layers: Vec::new() }
    }
}

impl Prior {
    /// `weights` have so many `classes`, and were multiplied by `scale`.
    pub fn new(weights: Layered, classes: usize, scale: f32) -> Self {
        Self { weights, classes, factor: fixed(1.0 / scale) }
    }

    /// The prior's weights, in their own scale, with a table that is to be multiplied by `factor`.
    pub fn beneath(mut self, table: WeightTable, factor: f32) -> Layered {
        let classes_below = self.classes as u32;
        self.weights.layers.push(Layer { classes_below, table, factor: fixed(factor) });
        self.weights
    }
}

fn fixed(factor: f32) -> i32 {
    (factor * (1 << PLACES) as f32).round() as i32
}

/// Adds weights that may have fewer classes. Only labels gain classes, and theirs come in two
/// halves, one a direction.
fn add(weights: &dyn Weights, classes: usize, factor: i32, keys: &[Key], scores: &mut [i32]) {
    let mut sums = vec![0; classes.min(scores.len())];
    weights.accumulate(keys, &mut sums);
    let (half, gained) = (sums.len() / 2, (scores.len() - sums.len()) / 2);
    for (class, sum) in sums.into_iter().enumerate() {
        let score = &mut scores[if class < half { class } else { class + gained }];
        *score = score.wrapping_add(((i64::from(sum) * i64::from(factor)) >> PLACES) as i32);
    }
}

impl Weights for Layered {
    #[inline]
    fn accumulate(&self, keys: &[Key], scores: &mut [i32]) {
        let Some(top) = self.layers.last() else { return self.table.accumulate(keys, scores) };
        let mut below = (&self.table, 1 << PLACES);
        for layer in &self.layers {
            add(below.0, layer.classes_below as usize, below.1, keys, scores);
            below = (&layer.table, layer.factor);
        }
        add(&top.table, scores.len(), top.factor, keys, scores);
    }
}

impl Weights for Prior {
    fn accumulate(&self, keys: &[Key], scores: &mut [i32]) {
        add(&self.weights, self.classes, self.factor, keys, scores);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::score::mix;

    #[test]
    fn a_new_label_keeps_each_direction_in_its_half() {
        let table = |classes, row| WeightTable::new(classes, [(mix(1), row)].into_iter());
        let prior = Prior::new(table(4, vec![(1, 10), (2, 20)]).into(), 4, 2.0);
        let mut scores = [0; 6];
        prior.accumulate(&[mix(1)], &mut scores);
        assert_eq!(scores, [0, 5, 0, 10, 0, 0]);
        let mut scores = [0; 6];
        prior.beneath(table(6, vec![(2, 8), (3, 4)]), 0.5).accumulate(&[mix(1)], &mut scores);
        assert_eq!(scores, [0, 10, 4, 22, 0, 0]);
    }
}
