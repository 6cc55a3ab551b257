//! Dense features: where a template of the moves asks which word stands somewhere, it gets the
//! word's vector, and its other atoms choose the weights to multiply that by.

mod layer;
mod templates;

use crate::score::{Key, KeyMap};
pub use layer::DenseLayer;
pub use templates::{DenseTemplates, VectorUse};

/// The length of a stored vector.
pub const UNIT_LENGTH: f32 = i8::MAX as f32;

/// Word vectors of about [`UNIT_LENGTH`], found by the keys of the words' forms.
#[derive(Debug, Clone)]
pub struct Embedding {
    pub dimensions: usize,
    pub rows: KeyMap<u32>,
    /// The row of the words that have none.
    pub unknown: Option<u32>,
    pub values: Vec<i8>,
}

#[derive(Debug, Clone)]
pub struct DenseModel {
    pub embedding: Embedding,
    pub templates: DenseTemplates,
    /// For each template with the values of its other atoms, where its weights start.
    pub starts: KeyMap<u32>,
    /// From each start, one weight a dimension for each move in turn.
    pub weights: Vec<i16>,
    /// Turns a product of weights and a vector into a score.
    pub factor: f32,
}

/// The same direction with [`UNIT_LENGTH`]; zeros stay zeros.
pub fn to_unit_length(vector: &[f32]) -> impl Iterator<Item = i8> {
    let norm = vector.iter().map(|&value| f64::from(value) * f64::from(value)).sum::<f64>().sqrt();
    let scale = f64::from(UNIT_LENGTH) / norm;
    // Casting truncates, and is much faster than a call to round.
    vector
        .iter()
        .map(move |&value| (f64::from(value) * scale + 0.5_f64.copysign(value.into())) as i8)
}

/// So many numbers from a start, or none if a damaged file lacks them.
fn stretch<T>(numbers: &[T], start: usize, length: usize) -> &[T] {
    numbers.get(start..).and_then(|rest| rest.get(..length)).unwrap_or_default()
}

impl Embedding {
    fn vector(&self, form: Key) -> Option<&[i8]> {
        let row = self.rows.get(&form).copied().or(self.unknown)?;
        let start = (row as usize).checked_mul(self.dimensions)?;
        Some(stretch(&self.values, start, self.dimensions))
    }
}
