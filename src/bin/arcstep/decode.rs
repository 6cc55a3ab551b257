//! Turns bytes into text, and never replaces one that it cannot read.

use anyhow::{Result, bail};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    DecoderResult, EUC_JP, Encoding, ISO_2022_JP, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE,
};

pub struct Decoded {
    pub text: String,
    /// The encoding, if it was a guess that the user should hear of.
    pub guess: Option<&'static Encoding>,
}

/// A byte-order mark decides the encoding; failing that `stated`, and failing that the bytes.
pub fn decode(bytes: &[u8], stated: Option<&'static Encoding>) -> Result<Decoded> {
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        bail!("line 1: UTF-32 cannot be read; save the file as UTF-8");
    }
    let (known, bytes) = match Encoding::for_bom(bytes) {
        Some((marked, length)) => (Some(marked), &bytes[length..]),
        None => (stated, bytes),
    };
    let encoding = known.unwrap_or_else(|| detect(bytes));
    let (text, is_whole) = readable_start(bytes, encoding);
    let is_wide = encoding == UTF_16LE || encoding == UTF_16BE;
    let has_zero_byte = bytes.contains(&0);
    let zero = text.find('\0');
    if zero.is_some() || (!is_whole && !is_wide && has_zero_byte) {
        let line = last_line(&text[..zero.unwrap_or(text.len())]);
        bail!("line {line}: binary data, not text; unpack the file or save it as plain text");
    }
    if !is_whole {
        let (line, name) = (last_line(&text), encoding.name());
        bail!("line {line}: a byte is not valid {name}; mend it, or give the right --encoding");
    }
    let is_sure = known.is_some() || encoding == UTF_8 || (is_wide && has_zero_byte);
    Ok(Decoded { text, guess: (!is_sure).then_some(encoding) })
}

/// The text before the first malformed byte, and whether that is all of it.
fn readable_start(bytes: &[u8], encoding: &'static Encoding) -> (String, bool) {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let most = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(most.unwrap_or_default());
    let (result, _) = decoder.decode_to_string_without_replacement(bytes, &mut text, true);
    (text, result == DecoderResult::InputEmpty)
}

fn last_line(text: &str) -> usize {
    1 + text.matches(['\n', '\r']).count() - text.matches("\r\n").count()
}

fn detect(bytes: &[u8]) -> &'static Encoding {
    if let Some(wide) = unmarked_utf16(bytes) {
        return wide;
    }
    if bytes.is_ascii() && bytes.windows(3).any(|escape| escape == b"\x1b$B") {
        return ISO_2022_JP;
    }
    if bytes.contains(&0) || str::from_utf8(bytes).is_ok() {
        return UTF_8;
    }
    if let Some(japanese) = [EUC_JP, SHIFT_JIS].into_iter().find(|e| shows_hiragana(bytes, e)) {
        return japanese;
    }
    if is_mostly_utf8(bytes) {
        return UTF_8;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let guess = detector.guess(None, Utf8Detection::Deny);
    // A few distinct bytes fit many code pages (£5 or Ł5); a Western domain tips the balance.
    let is_vague =
        guess.is_single_byte() && (0x80..=0xff).filter(|b| bytes.contains(b)).count() < 8;
    if is_vague { detector.guess(Some(b"uk"), Utf8Detection::Deny) } else { guess }
}

/// A single sentence is too little for the detector, but hiragana seldom appear by chance.
fn shows_hiragana(bytes: &[u8], encoding: &'static Encoding) -> bool {
    let (text, is_whole) = readable_start(bytes, encoding);
    let others = text.chars().filter(|character| !character.is_ascii());
    is_whole && others.clone().filter(|c| ('ぁ'..='ん').contains(c)).count() * 3 > others.count()
}

/// Legacy text seldom forms UTF-8 by chance, so a few faults among many characters are damage.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut sound, mut broken) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|character| !character.is_ascii()).count();
        broken += usize::from(!chunk.invalid().is_empty());
    }
    sound >= broken
}

/// In the right byte order, UTF-16 shows ASCII (which has zero bytes) or Japanese kana.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    const SAMPLE_BYTES: usize = 8192;
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let has_zero_byte = sample.contains(&0);
    let is_control = |unit: u16| unit < 0x20 && !(0x09..=0x0d).contains(&unit);
    let has_control_byte = sample.iter().any(|&byte| is_control(byte.into()));
    if !has_control_byte && str::from_utf8(bytes).is_ok() {
        return None;
    }
    let familiar = |unit_of: fn([u8; 2]) -> u16| {
        let units = sample.as_chunks().0.iter().map(|&pair| unit_of(pair));
        let is_familiar = |unit: &u16| matches!(unit, ..0x7f | 0x3001..=0x3002 | 0x3041..=0x30ff);
        if units.clone().any(|unit| unit == 0) { 0 } else { units.filter(is_familiar).count() }
    };
    let (little, big) = (familiar(u16::from_le_bytes), familiar(u16::from_be_bytes));
    // Without a zero byte the evidence is weaker, so more of it is needed.
    let one_in = if has_zero_byte { 10 } else { 3 };
    let encoding = if little >= big { UTF_16LE } else { UTF_16BE };
    (little.max(big) * one_in > sample.len() / 2).then_some(encoding)
}
