//! Word vectors of unit length.

use std::borrow::Borrow;

/// Empty for a word that has none.
#[derive(Debug, Clone, Default)]
pub struct Vector(Vec<f32>);

impl Vector {
    /// Reads four bits a dimension, the low half of a byte first.
    pub fn unpack(bytes: &[u8]) -> Self {
        let levels = bytes.iter().flat_map(|byte| [byte & 15, byte >> 4]);
        Self::along(levels.map(|level| f32::from(level) - 7.5).collect())
    }

    /// The direction of a weighted sum.
    pub fn mean(vectors: impl Iterator<Item = (impl Borrow<Self>, f32)>) -> Self {
        let mut sum = Vec::new();
        for (vector, weight) in vectors {
            let values = &vector.borrow().0;
            sum.resize(sum.len().max(values.len()), 0.0);
            sum.iter_mut().zip(values).for_each(|(total, value)| *total += weight * value);
        }
        Self::along(sum)
    }

    fn along(values: Vec<f32>) -> Self {
        let length = values.iter().map(|value| value * value).sum::<f32>().sqrt();
        Self(values.into_iter().filter(|_| length > 0.0).map(|value| value / length).collect())
    }

    /// The cosine, or 0 if that is negative (equation 4.4).
    pub fn similarity(&self, other: &Self) -> f32 {
        self.0.iter().zip(&other.0).fold(0.0, |sum, (a, b)| sum + a * b).clamp(0.0, 1.0)
    }
}
