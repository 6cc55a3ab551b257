//! The compact file: magic bytes, a version byte, a checksum, and in postcard the words with one
//! byte a number. It keeps each vector's direction, not its length.

use serde::{Deserialize, Serialize};

use super::Vectors;
use crate::{Error, Result};

const VERSION: u8 = 1;

#[derive(Serialize, Deserialize)]
struct Payload {
    dimensions: usize,
    words: Vec<String>,
    values: Vec<i8>,
}

impl Vectors {
    /// What a compact file starts with.
    pub const MAGIC: &[u8; 8] = b"arcvect\0";

    pub fn to_compact(&self) -> Vec<u8> {
        let values = self.rows().flat_map(|row| {
            let largest = row.iter().fold(0.0, |largest, value| value.abs().max(largest));
            row.iter().map(move |value| (value / largest * f32::from(i8::MAX)).round() as i8)
        });
        let (dimensions, words) = (self.dimensions(), self.words().to_vec());
        let payload = Payload { dimensions, words, values: values.collect() };
        let payload = postcard::to_allocvec(&payload).expect("the lengths are known");
        [Self::MAGIC, &[VERSION][..], &crc32fast::hash(&payload).to_le_bytes(), &payload].concat()
    }

    pub fn from_compact(bytes: &[u8]) -> Result<Self> {
        let fault = |cause: &str| Error::Invalid(format!("the vectors cannot be read: {cause}"));
        let rest =
            bytes.strip_prefix(Self::MAGIC).ok_or_else(|| fault("it is not a compact file"))?;
        let (&[version, ref checksum @ ..], payload) =
            rest.split_first_chunk::<5>().ok_or_else(|| fault("the file is cut short"))?;
        if version != VERSION {
            return Err(fault(&format!(
                "the file has format version {version}, and this arcstep reads version {VERSION}"
            )));
        }
        if crc32fast::hash(payload).to_le_bytes() != *checksum {
            return Err(fault("the file is damaged or cut short: its checksum does not match"));
        }
        let Ok((Payload { dimensions, words, values }, [])) = postcard::take_from_bytes(payload)
        else {
            return Err(fault("its contents are malformed"));
        };
        let number = |value| f32::from(value) / f32::from(i8::MAX);
        Self::new(words, dimensions, values.into_iter().map(number).collect())
    }
}
