//! Stored weights: for each feature, one 8-bit weight a class.

use rustc_hash::FxHashMap;

use super::{Key, KeyTable};

/// With at most this many classes, a feature's weights fit in its slot.
pub const NARROW: usize = 4;

/// How many weights of a dense row are added at once.
pub const LANES: usize = 16;
/// How many features are looked up at once.
pub const BATCH: usize = 64;
const DENSE: u16 = 1 << 15;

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

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum WeightTable {
    /// Each value is the classes' weights, one a byte.
    Narrow(KeyTable),
    /// Each value is an offset into `rows`, where equal rows are stored once. A sparse row is a
    /// 16-bit count and that many pairs: the distance from the class before, and a weight. A dense
    /// row has the count's top bit set, and that many blocks of [`LANES`] weights.
    Wide { offsets: KeyTable, rows: Vec<u8> },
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
        let mut rows = encode(&[], classes);
        let mut known = FxHashMap::default();
        let offsets = KeyTable::new(features.filter(|row| !row.1.is_empty()).map(|(key, row)| {
            let offset = known.entry(encode(&row, classes)).or_insert_with_key(|bytes| {
                rows.extend_from_slice(bytes);
                (rows.len() - bytes.len()) as u32
            });
            (key, *offset)
        }));
        Self::Wide { offsets, rows }
    }
}

/// Whether a row with so many weights is worth storing with all its zeros, to be summed by SIMD.
pub fn is_dense(weights: usize, classes: usize) -> bool {
    weights > 4 + classes / 12
}

/// The length of a dense row.
pub fn padded(classes: usize) -> usize {
    classes.next_multiple_of(LANES)
}

/// Adds dense rows of small numbers to the scores, a SIMD register at a time.
#[inline]
pub fn add_dense<T: Copy>(rows: &[&[[T; LANES]]], widen: impl Fn(T) -> i16, scores: &mut [i32]) {
    for (block, scores) in scores.chunks_mut(LANES).enumerate() {
        let mut sums = [0_i16; LANES];
        for weights in rows.iter().filter_map(|row| row.get(block)) {
            sums = std::array::from_fn(|lane| sums[lane].saturating_add(widen(weights[lane])));
        }
        scores
            .iter_mut()
            .zip(sums)
            .for_each(|(score, sum)| *score = score.wrapping_add(sum.into()));
    }
}

fn encode(row: &[(u16, i8)], classes: usize) -> Vec<u8> {
    if is_dense(row.len(), classes) {
        let mut weights = vec![0; padded(classes)];
        row.iter().for_each(|&(class, weight)| weights[usize::from(class)] = weight as u8);
        return [&(DENSE | (weights.len() / LANES) as u16).to_le_bytes()[..], &weights].concat();
    }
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

fn add_rows(rows: &[u8], offsets: &[u32], scores: &mut [i32]) {
    let (mut dense, mut dense_count) = ([&[][..]; BATCH], 0);
    for &offset in offsets {
        let Some((&header, body)) = rows.get(offset as usize..).and_then(<[u8]>::split_first_chunk)
        else {
            continue;
        };
        let header = u16::from_le_bytes(header);
        let length = usize::from(header & !DENSE);
        if header & DENSE != 0 {
            dense[dense_count] = body.as_chunks().0.get(..length).unwrap_or_default();
            dense_count += 1;
            continue;
        }
        let mut class = 0;
        for &[distance, weight] in body.as_chunks().0.get(..length).unwrap_or_default() {
            class += usize::from(distance);
            if let Some(score) = scores.get_mut(class) {
                *score = score.wrapping_add((weight as i8).into());
            }
        }
    }
    add_dense(&dense[..dense_count], |weight| (weight as i8).into(), scores);
}

impl Weights for WeightTable {
    fn accumulate(&self, keys: &[Key], scores: &mut [i32]) {
        // Looking up a batch before using any of it lets the cache misses overlap.
        let mut found = [0; BATCH];
        for batch in keys.chunks(BATCH) {
            let found = &mut found[..batch.len()];
            match self {
                Self::Narrow(table) => {
                    table.get_all(batch, found);
                    add_narrow(found, scores);
                }
                Self::Wide { offsets, rows } => {
                    offsets.get_all(batch, found);
                    add_rows(rows, found, scores);
                }
            }
        }
    }
}

fn add_narrow(rows: &[u32], scores: &mut [i32]) {
    for (class, score) in scores.iter_mut().take(NARROW).enumerate() {
        *score += rows.iter().map(|&row| ((row << (24 - 8 * class)) as i32) >> 24).sum::<i32>();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::score::mix;

    #[test]
    fn dense_rows_add_up_with_sparse_ones() {
        let full = |weight| (0..40).map(|class| (class, weight)).collect();
        let rows = [(mix(1), full(127)), (mix(2), full(100)), (mix(3), vec![(39, -27)])];
        let mut scores = vec![0; 40];
        WeightTable::new(40, rows.into_iter()).accumulate(&[mix(1), mix(2), mix(3)], &mut scores);
        assert_eq!(scores, [vec![227; 39], vec![200]].concat());
    }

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
