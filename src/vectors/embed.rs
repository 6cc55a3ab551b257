//! Vectors as a parser takes them.

use super::{UNKNOWN_WORD, Vectors};
use crate::score::{Embedding, KeyMap, to_unit_length};
use crate::text::key_of_word;

impl Vectors {
    /// Of words that a parser folds alike, the first lends its vector to all.
    pub fn embedding(&self) -> Embedding {
        let (mut rows, mut unknown, mut values) = (KeyMap::default(), None, Vec::new());
        for (word, row) in self.words().iter().zip(self.standardised()) {
            let next = (values.len() / self.dimensions()) as u32;
            let taken = match word.as_str() {
                UNKNOWN_WORD => unknown.get_or_insert(next),
                word => rows.entry(key_of_word(word)).or_insert(next),
            };
            if *taken == next {
                values.extend(to_unit_length(&row));
            }
        }
        Embedding { dimensions: self.dimensions(), rows, unknown, values }
    }

    /// The rows with each dimension centred and scaled. A few dimensions of an SVD would otherwise
    /// drown the rest, and all words would look alike.
    pub(super) fn standardised(&self) -> impl Iterator<Item = Vec<f32>> {
        let count = self.words().len() as f64;
        let mut moments = vec![(0.0, 0.0); self.dimensions()];
        for row in self.rows() {
            for ((mean, square), &value) in moments.iter_mut().zip(row) {
                *mean += f64::from(value) / count;
                *square += f64::from(value).powi(2) / count;
            }
        }
        let scale = |(mean, square): (f64, f64)| {
            let variance = square - mean * mean;
            (mean, if variance > 0.0 { variance.powf(-0.25) } else { 0.0 })
        };
        let scales: Vec<_> = moments.into_iter().map(scale).collect();
        self.rows().map(move |row| {
            let scaled = |(&value, (mean, scale)): (&f32, &(f64, f64))| {
                ((f64::from(value) - mean) * scale) as f32
            };
            row.iter().zip(&scales).map(scaled).collect()
        })
    }
}
