//! The averaged perceptron's weights while they learn.

use crate::score::{BATCH, Key, KeyMap, KeySet, NARROW, Weights, add_dense, is_dense, padded};

/// Averaging costs nothing per step: each update is also added up times its clock time, and the
/// average is `weight - timed / clock` (the word-vector paper, algorithm 2).
#[derive(Debug, Clone, Default)]
pub struct Perceptron {
    classes: usize,
    narrow: KeyMap<NarrowRow>,
    wide: KeyMap<WideRow>,
    /// If set, other features never gain a weight.
    allowed: Option<KeySet>,
    clock: i64,
    squared_norm: i64,
}

#[derive(Debug, Clone, Default)]
struct NarrowRow {
    weights: [i16; NARROW],
    timed: [f32; NARROW],
}

#[derive(Debug, Clone)]
enum WideRow {
    /// By ascending class.
    Sparse(Vec<Cell>),
    Dense { weights: Box<[i16]>, timed: Box<[f32]> },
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

    pub fn restrict_to(&mut self, features: KeySet) {
        self.allowed = Some(features);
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
        for &key in keys {
            if self.allowed.as_ref().is_some_and(|allowed| !allowed.contains(&key)) {
                continue;
            }
            let (weight, timed) = if self.classes <= NARROW {
                let row = self.narrow.entry(key).or_default();
                (&mut row.weights[class], &mut row.timed[class])
            } else {
                self.wide.entry(key).or_insert(WideRow::Sparse(Vec::new())).cell(class, self.classes)
            };
            let (old, new) = (i64::from(*weight), weight.saturating_add(change));
            self.squared_norm += i64::from(new).pow(2) - old.pow(2);
            *timed += ((i64::from(new) - old) * self.clock) as f32;
            *weight = new;
        }
    }

    /// Visits each feature's averaged weights, by ascending class.
    pub fn each_average(&self, mut visit: impl FnMut(Key, &[(u16, f32)])) {
        let average = |weight: i16, timed: f32| f32::from(weight) - timed / self.clock.max(1) as f32;
        let mut averages = Vec::new();
        let mut visit_dense = |key, weights: &[i16], timed: &[f32]| {
            averages.clear();
            averages.extend((0..self.classes).map(|class| (class as u16, average(weights[class], timed[class]))));
            visit(key, &averages);
        };
        self.narrow.iter().for_each(|(&key, row)| visit_dense(key, &row.weights, &row.timed));
        for (&key, row) in &self.wide {
            if let WideRow::Dense { weights, timed } = row {
                visit_dense(key, weights, timed);
            }
        }
        for (&key, row) in &self.wide {
            if let WideRow::Sparse(cells) = row {
                averages.clear();
                averages.extend(cells.iter().map(|cell| (cell.class, average(cell.weight, cell.timed))));
                visit(key, &averages);
            }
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
                let index = cells.binary_search_by_key(&class, |cell| cell.class).unwrap_or_else(|index| {
                    cells.insert(index, Cell { class, weight: 0, timed: 0.0 });
                    index
                });
                let Cell { weight, timed, .. } = &mut cells[index];
                (weight, timed)
            }
        }
    }
}

impl Weights for Perceptron {
    fn accumulate(&self, keys: &[Key], scores: &mut [i32]) {
        if self.classes <= NARROW {
            let mut sums = [0; NARROW];
            for row in keys.iter().filter_map(|key| self.narrow.get(key)) {
                sums = std::array::from_fn(|class| sums[class] + i32::from(row.weights[class]));
            }
            scores.iter_mut().zip(sums).for_each(|(score, sum)| *score += sum);
            return;
        }
        for batch in keys.chunks(BATCH) {
            let mut rows = [None; BATCH];
            rows.iter_mut().zip(batch).for_each(|(row, key)| *row = self.wide.get(key));
            let (mut dense, mut dense_count) = ([&[][..]; BATCH], 0);
            for row in rows[..batch.len()].iter().flatten() {
                match row {
                    WideRow::Sparse(cells) => {
                        cells.iter().for_each(|cell| scores[usize::from(cell.class)] += i32::from(cell.weight));
                    }
                    WideRow::Dense { weights, .. } => {
                        dense[dense_count] = weights.as_chunks().0;
                        dense_count += 1;
                    }
                }
            }
            add_dense(&dense[..dense_count], |weight| weight, scores);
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
