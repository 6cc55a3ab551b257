//! The averaged perceptron's weights while they learn.

use super::feature_index::{FeatureIndex, Slot};
use crate::score::{BATCH, Key, NARROW, Prior, Weights, add_dense, is_dense, padded};

/// Averaging costs nothing per step: each update is also added up times its clock time, and the
/// average is `weight - timed / clock` (the word-vector paper, algorithm 2).
#[derive(Debug, Clone, Default)]
pub struct Perceptron {
    classes: usize,
    features: FeatureIndex,
    /// By feature, with few classes. The weights are in the index's slots.
    narrow_timed: Vec<[f32; NARROW]>,
    /// By feature, with many classes.
    wide: Vec<WideRow>,
    /// If set, features that the index lacks never gain a weight.
    closed: bool,
    clock: i64,
    squared_norm: i64,
    /// Added to every score, and never changed or averaged.
    pub prior: Option<Prior>,
}

#[derive(Debug, Clone)]
enum WideRow {
    /// By ascending class.
    Sparse(Vec<Cell>),
    Dense {
        weights: Box<[i16]>,
        timed: Box<[f32]>,
    },
}

#[derive(Debug, Clone, Copy)]
struct Cell {
    class: u16,
    weight: i16,
    timed: f32,
}

impl Perceptron {
    pub fn new(classes: usize) -> Self {
        Self { classes, ..Self::default() }
    }

    pub fn classes(&self) -> usize {
        self.classes
    }

    pub fn restrict_to(&mut self, keys: impl Iterator<Item = Key>) {
        keys.for_each(|key| self.admit(key));
        self.closed = true;
    }

    /// Counts one example towards the average.
    pub fn tick(&mut self) {
        self.clock += 1;
    }

    /// The sum of the squared weights, kept up to date by every update.
    pub fn squared_norm(&self) -> i64 {
        self.squared_norm
    }

    pub fn update(&mut self, keys: &[Key], class: usize, change: i16) {
        for batch in keys.chunks(BATCH) {
            let mut found = [Slot::default(); BATCH];
            self.features.get_all(batch, &mut found);
            for (&key, slot) in batch.iter().zip(found) {
                if slot.index().is_none() && !self.closed {
                    self.admit(key);
                }
                self.change(key, class, change);
            }
        }
    }

    fn admit(&mut self, key: Key) {
        let count = self.features.insert(key).index().map_or(0, |index| index + 1);
        if self.classes <= NARROW {
            self.narrow_timed.resize(count.max(self.narrow_timed.len()), [0.0; NARROW]);
        } else {
            self.wide.resize(count.max(self.wide.len()), WideRow::Sparse(Vec::new()));
        }
    }

    fn change(&mut self, key: Key, class: usize, change: i16) {
        let slot = self.features.get_mut(key);
        let Some(index) = slot.index() else { return };
        let (weight, timed) = if self.classes <= NARROW {
            (&mut slot.weights[class], &mut self.narrow_timed[index][class])
        } else {
            self.wide[index].cell(class, self.classes)
        };
        let (old, new) = (i64::from(*weight), weight.saturating_add(change));
        self.squared_norm += i64::from(new).pow(2) - old.pow(2);
        *timed += ((i64::from(new) - old) * self.clock) as f32;
        *weight = new;
    }

    /// Visits each feature's averaged weights, by ascending class.
    pub fn each_average(&self, mut visit: impl FnMut(Key, &[(u16, f32)])) {
        let average =
            |weight: i16, timed: f32| f32::from(weight) - timed / self.clock.max(1) as f32;
        let mut averages = Vec::new();
        for (key, index, slot) in self.features.iter() {
            let dense = |weights: &[i16], timed: &[f32], class: usize| {
                (class as u16, average(weights[class], timed[class]))
            };
            averages.clear();
            match self.wide.get(index) {
                None => averages.extend(
                    (0..self.classes)
                        .map(|class| dense(&slot.weights, &self.narrow_timed[index], class)),
                ),
                Some(WideRow::Dense { weights, timed }) => {
                    averages.extend((0..self.classes).map(|class| dense(weights, timed, class)))
                }
                Some(WideRow::Sparse(cells)) => averages.extend(
                    cells.iter().map(|cell| (cell.class, average(cell.weight, cell.timed))),
                ),
            }
            visit(key, &averages);
        }
    }
}

impl WideRow {
    fn cell(&mut self, class: usize, classes: usize) -> (&mut i16, &mut f32) {
        if let Self::Sparse(cells) = self
            && is_dense(cells.len(), classes)
        {
            let (mut weights, mut timed) = (vec![0; padded(classes)], vec![0.0; classes]);
            for cell in cells {
                let class = usize::from(cell.class);
                (weights[class], timed[class]) = (cell.weight, cell.timed);
            }
            *self = Self::Dense { weights: weights.into(), timed: timed.into() };
        }
        match self {
            Self::Dense { weights, timed } => (&mut weights[class], &mut timed[class]),
            Self::Sparse(cells) => {
                let class = class as u16;
                let index =
                    cells.binary_search_by_key(&class, |cell| cell.class).unwrap_or_else(|index| {
                        cells.insert(index, Cell { class, weight: 0, timed: 0.0 });
                        index
                    });
                let Cell { weight, timed, .. } = &mut cells[index];
                (weight, timed)
            }
        }
    }
}

impl Perceptron {
    fn add_wide(&self, slots: &[Slot], scores: &mut [i32]) {
        let (mut dense, mut dense_count) = ([&[][..]; BATCH], 0);
        let (mut sparse, mut sparse_count) = ([&[][..]; BATCH], 0);
        for index in slots.iter().filter_map(Slot::index) {
            match &self.wide[index] {
                WideRow::Sparse(cells) => {
                    (sparse[sparse_count], sparse_count) = (cells, sparse_count + 1)
                }
                WideRow::Dense { weights, .. } => {
                    (dense[dense_count], dense_count) = (weights.as_chunks().0, dense_count + 1)
                }
            }
        }
        add_dense(&dense[..dense_count], |weight| weight, scores);
        for cell in sparse[..sparse_count].iter().copied().flatten() {
            scores[usize::from(cell.class)] += i32::from(cell.weight);
        }
    }
}

impl Weights for Perceptron {
    fn accumulate(&self, keys: &[Key], scores: &mut [i32]) {
        self.prior.iter().for_each(|prior| prior.accumulate(keys, scores));
        let mut found = [Slot::default(); BATCH];
        for batch in keys.chunks(BATCH) {
            self.features.get_all(batch, &mut found);
            let slots = &found[..batch.len()];
            if self.classes > NARROW {
                self.add_wide(slots, scores);
                continue;
            }
            let add = |sums: [i32; NARROW], slot: &Slot| {
                std::array::from_fn(|class| sums[class] + i32::from(slot.weights[class]))
            };
            let sums = slots.iter().fold([0; NARROW], add);
            scores.iter_mut().zip(sums).for_each(|(score, sum)| *score += sum);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn averages_over_time_and_keeps_the_norm() {
        for classes in [2, 9] {
            let mut perceptron = Perceptron::new(classes);
            for change in [4, 0, -1, 0] {
                perceptron.update(&[7, 8], 1, change);
                perceptron.tick();
            }
            assert_eq!(perceptron.squared_norm(), 2 * 3 * 3);
            let mut averages = Vec::new();
            perceptron.each_average(|_, row| averages.push(row[row.len() - 1]));
            assert_eq!(averages, [(1, (4.0 + 4.0 + 3.0 + 3.0) / 4.0); 2]);
        }
    }
}
