//! A read-only map from keys to small numbers, used just as it lies in the model file.
//!
//! It is a perfect hash: each bucket of about four keys has a pilot that sends its keys to free
//! slots. A slot holds 16 bits of its key and the value, so a lookup is two reads and no branch,
//! and one absent key in 65,536 is taken for a present one.

use super::Key;

const KEYS_PER_BUCKET: usize = 4;
const FINGERPRINT_BYTES: usize = 2;
/// Slots are read eight bytes at a time.
const READ_BYTES: usize = 8;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct KeyTable {
    pub(crate) value_bytes: u8,
    pub(crate) slot_count: u32,
    pub(crate) pilots: Vec<u8>,
    pub(crate) slots: Vec<u8>,
}

impl KeyTable {
    /// Of entries with one key, the least value is kept. Zero stands for "absent".
    pub fn new(entries: impl IntoIterator<Item = (Key, u32)>) -> Self {
        let mut entries: Vec<_> = entries.into_iter().filter(|entry| entry.1 != 0).collect();
        entries.sort_unstable();
        entries.dedup_by_key(|entry| entry.0);
        let mut slot_count = entries.len();
        loop {
            slot_count += slot_count / 64 + 1;
            if let Some(table) = Self::place(&entries, slot_count) {
                return table;
            }
        }
    }

    /// The key's value, or zero.
    #[inline]
    pub fn get(&self, key: Key) -> u32 {
        let mut value = [0];
        self.get_all(&[key], &mut value);
        value[0]
    }

    /// Finds all the slots and then reads them all, so that no read waits for another. Offsets
    /// are clamped, so a damaged table cannot panic.
    #[inline]
    pub fn get_all(&self, keys: &[Key], values: &mut [u32]) {
        let (pilots, slots) = (self.pilots.as_chunks().0, &self.slots[..]);
        let (Some(last_pilot), Some(last_slot)) =
            (pilots.len().checked_sub(1), slots.len().checked_sub(READ_BYTES))
        else {
            return values.fill(0);
        };
        let value_bytes = usize::from(self.value_bytes.min(4));
        for (offset, &key) in values.iter_mut().zip(keys) {
            let pilot = u16::from_le_bytes(pilots[scale(key, pilots.len()).min(last_pilot)]);
            let slot = slot_of(key, pilot, self.slot_count as usize);
            *offset = slot.wrapping_mul(FINGERPRINT_BYTES + value_bytes) as u32;
        }
        let mask = ((1_u64 << (8 * value_bytes)) - 1) as u32;
        for (value, &key) in values.iter_mut().zip(keys) {
            let bytes = slots[(*value as usize).min(last_slot)..].first_chunk();
            let stored = u64::from_le_bytes(bytes.copied().unwrap_or_default());
            *value = std::hint::select_unpredictable(
                stored as u16 == key as u16,
                (stored >> 16) as u32 & mask,
                0,
            );
        }
    }

    /// Places sorted entries, fullest bucket first; fails if some bucket finds no pilot.
    fn place(entries: &[(Key, u32)], slot_count: usize) -> Option<Self> {
        let bucket_count = entries.len() / KEYS_PER_BUCKET + 1;
        let mut buckets: Vec<_> =
            entries.chunk_by(|a, b| scale(a.0, bucket_count) == scale(b.0, bucket_count)).collect();
        buckets.sort_by_key(|bucket| std::cmp::Reverse(bucket.len()));

        let largest = entries.iter().map(|entry| entry.1).max().unwrap_or(0);
        let value_bytes = (u32::BITS - largest.leading_zeros()).div_ceil(8) as usize;
        let stride = FINGERPRINT_BYTES + value_bytes;
        let mut pilots = vec![0; 2 * bucket_count];
        let mut slots = vec![0; slot_count * stride + READ_BYTES];
        let mut taken = vec![false; slot_count];
        let mut chosen = Vec::new();
        for bucket in buckets {
            let pilot = (0..=u16::MAX).find(|&pilot| {
                chosen.clear();
                bucket.iter().map(|entry| slot_of(entry.0, pilot, slot_count)).all(|slot| {
                    let free = !taken[slot] && !chosen.contains(&slot);
                    chosen.push(slot);
                    free
                })
            })?;
            pilots[2 * scale(bucket[0].0, bucket_count)..][..2]
                .copy_from_slice(&pilot.to_le_bytes());
            for (&(key, value), &slot) in bucket.iter().zip(&chosen) {
                taken[slot] = true;
                let stored = (u64::from(value) << 16) | (key & 0xFFFF);
                slots[slot * stride..][..stride].copy_from_slice(&stored.to_le_bytes()[..stride]);
            }
        }
        Some(Self { value_bytes: value_bytes as u8, slot_count: slot_count as u32, pilots, slots })
    }
}

/// Maps a hash's upper half evenly onto `0..count`.
#[inline]
fn scale(hash: u64, count: usize) -> usize {
    (((hash >> 32) * count as u64) >> 32) as usize
}

#[inline]
fn slot_of(key: Key, pilot: u16, slot_count: usize) -> usize {
    let steered = key ^ u64::from(pilot).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    scale(steered.wrapping_mul(0xD6E8_FEB8_6659_FD93), slot_count)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::score::mix;

    #[test]
    fn finds_every_entry_and_hardly_anything_else() {
        for count in [0, 1, 5, 50_000] {
            let table = KeyTable::new((1..=count).map(|n| (mix(n.into()), n * 977)));
            assert!((1..=count).all(|n| table.get(mix(n.into())) == n * 977));
            let strangers = (100_000..200_000).filter(|&n| table.get(mix(n)) != 0).count();
            assert!(strangers < 10, "{strangers} false hits among {count} entries");
        }
    }
}
