//! Ways to damage a file.

use fastrand::Rng;

/// What a text format is made of, and what its readers find awkward. Spaces part them.
const PIECES: &str = "\t \n \r \n\n _ # = | - . : , ; ( ) \" 0 1 2 -1 255 65536 4294967296 \
    18446744073709551615 99999999999999999999999 1e39 NaN inf \u{feff} \u{301} \u{3099} \u{200b} \
    \u{a0} \u{3000} \u{2028} \0 İ ß ﾊﾟ 猫 😀";

/// The ends of ranges, as bytes, as postcard's varints and as floats.
const VALUES: &[&[u8]] = &[
    &[0],
    &[1],
    &[2],
    &[0x7f],
    &[0x80],
    &[0xff],
    &[0; 8],
    &[0xff, 0xff, 0x03],
    &[0xff, 0xff, 0xff, 0xff, 0x0f],
    &[0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0x01],
    &f32::NAN.to_le_bytes(),
    &f32::MAX.to_le_bytes(),
    &f32::MIN_POSITIVE.to_le_bytes(),
];

/// Repeats of repeats would grow until mere length passed for a hang.
const MOST_BYTES: usize = 1 << 20;

/// Changes a field, a line or a stretch. Most results are still nearly of the format.
pub fn text(bytes: &mut Vec<u8>, random: &mut Rng) {
    let ends: &[u8] = [&b"\n"[..], b"\t\n ()", b"\t\n ()|=-.:,;"][random.usize(..3)];
    let stretch = |random: &mut Rng| {
        let at = random.usize(..=bytes.len());
        let is_end = |byte: &u8| ends.contains(byte);
        let start = bytes[..at].iter().rposition(is_end).map_or(0, |end| end + 1);
        let end = bytes[at..].iter().position(is_end).map_or(bytes.len(), |end| at + end);
        start..(end + usize::from(ends.len() == 1)).min(bytes.len())
    };
    let (place, other) = (stretch(random), stretch(random));
    let pieces: Vec<_> = PIECES.split(' ').chain([" "]).collect();
    let piece = pieces[random.usize(..pieces.len())].as_bytes();
    let new = match random.u8(..16) {
        0..2 => Vec::new(),
        2..6 => bytes[other].to_vec(),
        6..9 => piece.to_vec(),
        9..11 => [&bytes[place.clone()], piece].concat(),
        11..13 => random.u8(..12).to_string().into_bytes(),
        13 => bytes[place.clone()].repeat(1 << random.u8(1..8)),
        14 => piece.repeat(1 << random.u8(1..14)),
        _ => return binary(bytes, random),
    };
    bytes.splice(place, new);
    bytes.truncate(MOST_BYTES);
}

/// Mostly overwrites, since a change of length puts all that follows out of step.
pub fn binary(bytes: &mut Vec<u8>, random: &mut Rng) {
    let at = random.usize(..=bytes.len());
    let old = bytes.get(at).copied().unwrap_or_default();
    let value = VALUES[random.usize(..VALUES.len())];
    let (removed, new) = match random.u8(..16) {
        0..3 => (1, vec![old ^ (1 << random.u8(..8))]),
        3..5 => (1, vec![old.wrapping_add_signed(random.i8(-2..=2))]),
        5..7 => (1, vec![random.u8(..)]),
        7..10 => (value.len(), value.to_vec()),
        10..13 => (1, value.to_vec()),
        // If the byte is a length, this empties what it counts.
        13..15 => (1 + usize::from(old) * [1, 2, 4, 8][random.usize(..4)], vec![0]),
        _ => (1 << random.u8(..16), Vec::new()),
    };
    bytes.splice(at..(at + removed).min(bytes.len()), new);
}

/// Damages a file's sections and repairs its length and checksum, so that they reach the decoder.
pub fn stored_file(bytes: &mut Vec<u8>, random: &mut Rng) {
    const LENGTH_AT: usize = 12;
    let mut body = bytes.split_off(LENGTH_AT + 8);
    binary(&mut body, random);
    bytes.truncate(LENGTH_AT);
    bytes.extend([body.len() as u32, crc32fast::hash(&body)].map(u32::to_le_bytes).concat());
    bytes.extend(body);
}
