//! The compact file has one byte a number. It keeps each vector's direction, not its length.

use super::Vectors;
use crate::Result;
use crate::format::StoredFile;
use crate::format::v1::vectors::CompactVectors;

impl Vectors {
    /// What a compact file starts with; those of format 1 start otherwise.
    pub const MAGIC: &[u8; 8] = crate::format::MAGIC;

    /// Whether a file that starts with these bytes, as many as [`Self::MAGIC`] has, is not text.
    pub fn is_compact(start: &[u8]) -> bool {
        CompactVectors::may_start_with(start)
    }

    pub fn to_compact(&self) -> Vec<u8> {
        let values = self.rows().flat_map(|row| {
            let largest = row.iter().fold(0.0, |largest, value| value.abs().max(largest));
            row.iter().map(move |value| (value / largest * f32::from(i8::MAX)).round() as i8)
        });
        let (dimensions, words) = (self.dimensions(), self.words().to_vec());
        CompactVectors { dimensions, words, values: values.collect() }.to_bytes()
    }

    pub fn from_compact(bytes: &[u8]) -> Result<Self> {
        let CompactVectors { dimensions, words, values } = CompactVectors::from_bytes(bytes)?;
        let number = |value| f32::from(value) / f32::from(i8::MAX);
        Self::new(words, dimensions, values.into_iter().map(number).collect())
    }
}
