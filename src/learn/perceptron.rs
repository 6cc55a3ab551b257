//! The averaged perceptron's weights while they learn.

use crate::score::{Key, KeyMap, KeySet, NARROW, Weights};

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
    weights: [i32; NARROW],
    timed: [f32; NARROW],
}

#[derive(Debug, Clone, Default)]
struct WideRow {
    weights: Vec<(u16, i32)>,
    timed: Vec<f32>,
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

    pub fn update(&mut self, keys: &[Key], class: usize, change: i32) {
        for &key in keys {
            if self.allowed.as_ref().is_some_and(|allowed| !allowed.contains(&key)) {
                continue;
            }
            let (weight, timed) = if self.classes <= NARROW {
                let row = self.narrow.entry(key).or_default();
                (&mut row.weights[class], &mut row.timed[class])
            } else {
                self.wide.entry(key).or_default().cell(class as u16)
            };
            self.squared_norm += i64::from(change) * i64::from(2 * *weight + change);
            *weight += change;
            *timed += (i64::from(change) * self.clock) as f32;
        }
    }

    /// Visits each feature's averaged weights, by ascending class.
    pub fn each_average(&self, mut visit: impl FnMut(Key, &[(u16, f32)])) {
        let average = |((class, weight), timed): ((u16, i32), &f32)| {
            (class, weight as f32 - timed / self.clock.max(1) as f32)
        };
        let mut averages = Vec::new();
        for (&key, row) in &self.narrow {
            averages.clear();
            averages.extend((0..self.classes as u16).zip(row.weights).zip(&row.timed).map(average));
            visit(key, &averages);
        }
        for (&key, row) in &self.wide {
            averages.clear();
            averages.extend(row.weights.iter().copied().zip(&row.timed).map(average));
            visit(key, &averages);
        }
    }
}

impl WideRow {
    fn cell(&mut self, class: u16) -> (&mut i32, &mut f32) {
        let index =
            self.weights.binary_search_by_key(&class, |cell| cell.0).unwrap_or_else(|index| {
                self.weights.insert(index, (class, 0));
                self.timed.insert(index, 0.0);
                index
            });
        (&mut self.weights[index].1, &mut self.timed[index])
    }
}

impl Weights for Perceptron {
    fn accumulate(&self, keys: &[Key], scores: &mut [i32]) {
        if self.classes <= NARROW {
            let mut sums = [0; NARROW];
            for row in keys.iter().filter_map(|key| self.narrow.get(key)) {
                sums = std::array::from_fn(|class| sums[class] + row.weights[class]);
            }
            scores.iter_mut().zip(sums).for_each(|(score, sum)| *score += sum);
            return;
        }
        for row in keys.iter().filter_map(|key| self.wide.get(key)) {
            row.weights.iter().for_each(|&(class, weight)| scores[usize::from(class)] += weight);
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
