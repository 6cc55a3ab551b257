//! The compact file of word vectors.

use serde::{Deserialize, Serialize};

use crate::format::StoredFile;
use crate::message;

#[derive(Serialize, Deserialize)]
pub struct CompactVectors {
    pub dimensions: usize,
    pub words: Vec<String>,
    pub values: Vec<i8>,
}

impl StoredFile for CompactVectors {
    const SECTION: &str = "vectors";
    const NAME: &str = message::THE_VECTORS;
    const FORMAT_1_MAGIC: &[u8] = b"arcvect\0";
}
