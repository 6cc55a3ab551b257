//! A vector for each word: in floats, or rounded for the kernel.

use super::functions::{larger, largest_magnitude, round};

/// The largest magnitude of a rounded input. With 8-bit weights, 2,048 products fit in 32 bits.
const RANGE: f32 = 8191.0;

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Matrix {
    pub width: usize,
    pub values: Vec<f32>,
}

impl Matrix {
    pub fn zeros(rows: usize, width: usize) -> Self {
        Self { width, values: vec![0.0; rows * width] }
    }

    pub fn row(&self, row: usize) -> &[f32] {
        &self.values[row * self.width..][..self.width]
    }

    pub fn row_mut(&mut self, row: usize) -> &mut [f32] {
        &mut self.values[row * self.width..][..self.width]
    }

    pub fn rows(&self) -> std::slice::ChunksExact<'_, f32> {
        self.values.chunks_exact(self.width)
    }

    pub fn rows_mut(&mut self) -> std::slice::ChunksExactMut<'_, f32> {
        self.values.chunks_exact_mut(self.width)
    }

    pub fn quantised(&self) -> Quantised {
        let mut quantised = Quantised::default();
        quantised.set(&self.values, self.width);
        quantised
    }
}

/// Rows of 16-bit integers, each with the factor that gives its floats back.
#[derive(Debug, Clone, Default)]
pub struct Quantised {
    pub(super) values: Vec<i16>,
    pub(super) scales: Vec<f32>,
}

impl Quantised {
    pub fn set(&mut self, values: &[f32], width: usize) {
        self.values.resize(values.len(), 0);
        self.scales.clear();
        for (row, rounded) in values.chunks_exact(width).zip(self.values.chunks_exact_mut(width)) {
            let scale = larger(largest_magnitude(row), 1e-6) / RANGE;
            let factor = 1.0 / scale;
            rounded.iter_mut().zip(row).for_each(|(cell, value)| *cell = round(value * factor));
            self.scales.push(scale);
        }
    }
}
