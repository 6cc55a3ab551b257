//! Features are known by 64-bit keys. Model files depend on these exact functions.

use rustc_hash::FxHashMap;

pub type Key = u64;
pub type KeyMap<V> = FxHashMap<Key, V>;

const ODD_CONSTANT: u64 = 0x9E37_79B9_7F4A_7C15;

/// Spreads a number over all 64 bits.
pub const fn mix(value: u64) -> Key {
    let spread = value.wrapping_add(ODD_CONSTANT).wrapping_mul(0xD6E8_FEB8_6659_FD93);
    let spread = (spread ^ (spread >> 32)).wrapping_mul(ODD_CONSTANT);
    spread ^ (spread >> 29)
}

/// The key of a sequence, from the key of its start and one more value.
pub const fn join(start: Key, value: u64) -> Key {
    mix(start.rotate_left(23) ^ value)
}

pub fn key_of(text: &str) -> Key {
    text.chars().fold(0, |key, character| join(key, character.into()))
}
