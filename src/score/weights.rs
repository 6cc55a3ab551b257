//! Stored weights: for each feature, one 8-bit weight a class.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{Key, KeyTable};

/// With at most this many classes, a feature's weights fit in its slot.
pub const NARROW: usize = 4;

/// A feature's key and its weights other than zero, by ascending class.
pub type Row<W> = (Key, Vec<(u16, W)>);

/// A linear model, stored or still learning.
pub trait Weights {
    /// Adds the weights of these features to the score of each class.
    fn accumulate(&self, keys: &[Key], scores: &mut [i32]);

    /// The score of the first class.
    fn sum(&self, keys: &[Key]) -> i32 {
        let mut score = [0];
        self.accumulate(keys, &mut score);
        score[0]
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum WeightTable {
    /// Each value is the classes' weights, one a byte.
    Narrow(KeyTable),
    /// Each value is an offset into `rows`: a 16-bit count, then that many pairs of the distance
    /// from the class before and a weight. Equal rows are stored once.
    Wide {
        offsets: KeyTable,
        #[serde(with = "serde_bytes")]
        rows: Vec<u8>,
    },
}

impl WeightTable {
    pub fn new(classes: usize, features: impl Iterator<Item = Row<i8>>) -> Self {
        if classes <= NARROW {
            return Self::Narrow(KeyTable::new(features.map(|(key, row)| {
                let mut bytes = [0; NARROW];
                row.iter().for_each(|&(class, weight)| bytes[usize::from(class)] = weight as u8);
                (key, u32::from_le_bytes(bytes))
            })));
        }
        // Absent features land on the empty row at offset zero.
        let mut rows = encode(&[]);
        let mut known = FxHashMap::default();
        let offsets = KeyTable::new(features.filter(|row| !row.1.is_empty()).map(|(key, row)| {
            let offset = known.entry(encode(&row)).or_insert_with_key(|bytes| {
                rows.extend_from_slice(bytes);
                (rows.len() - bytes.len()) as u32
            });
            (key, *offset)
        }));
        Self::Wide { offsets, rows }
    }
}

fn encode(row: &[(u16, i8)]) -> Vec<u8> {
    let mut bytes = vec![0, 0];
    let mut reached = 0;
    for &(class, weight) in row {
        while class - reached > 255 {
            bytes.extend([255, 0]);
            reached += 255;
        }
        bytes.extend([(class - reached) as u8, weight as u8]);
        reached = class;
    }
    let pairs = (bytes.len() / 2 - 1) as u16;
    bytes[..2].copy_from_slice(&pairs.to_le_bytes());
    bytes
}

fn pairs_at(rows: &[u8], offset: u32) -> Option<&[[u8; 2]]> {
    let (count, pairs) = rows.get(offset as usize..)?.split_first_chunk()?;
    pairs.as_chunks().0.get(..usize::from(u16::from_le_bytes(*count)))
}

impl Weights for WeightTable {
    fn accumulate(&self, keys: &[Key], scores: &mut [i32]) {
        match self {
            Self::Narrow(table) => {
                let mut sums = [0_i32; NARROW];
                for &key in keys {
                    let weights = table.get(key).to_le_bytes();
                    sums =
                        std::array::from_fn(|class| sums[class] + i32::from(weights[class] as i8));
                }
                scores.iter_mut().zip(sums).for_each(|(score, sum)| *score += sum);
            }
            Self::Wide { offsets, rows } => {
                // Looking up a batch before reading its rows lets the cache misses overlap.
                let mut found = [0; 32];
                for batch in keys.chunks(found.len()) {
                    found
                        .iter_mut()
                        .zip(batch)
                        .for_each(|(offset, &key)| *offset = offsets.get(key));
                    for &offset in &found[..batch.len()] {
                        let mut class = 0;
                        for &[distance, weight] in pairs_at(rows, offset).unwrap_or_default() {
                            class += usize::from(distance);
                            if let Some(score) = scores.get_mut(class) {
                                *score = score.wrapping_add((weight as i8).into());
                            }
                        }
                    }
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::score::mix;

    #[test]
    fn both_layouts_sum_the_rows_of_present_features() {
        for (classes, last) in [(3, 2), (1000, 999)] {
            let rows = [(mix(1), vec![(0, -128), (last, 5)]), (mix(2), vec![(1, 127), (last, -7)])];
            let mut scores = vec![0; classes];
            WeightTable::new(classes, rows.into_iter())
                .accumulate(&[mix(1), mix(2), mix(3)], &mut scores);
            assert_eq!([scores[0], scores[1], scores[last as usize]], [-128, 127, -2]);
            assert_eq!(scores.iter().filter(|&&score| score != 0).count(), 3);
        }
    }
}
