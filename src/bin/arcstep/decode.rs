//! Turns bytes into text, and never replaces one that it cannot read.

use std::io::Read;

use anyhow::{Result, bail};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    Decoder, DecoderResult, EUC_JP, Encoding, ISO_2022_JP, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE,
};

/// The most bytes that are read at once, and from which an encoding is guessed.
const BLOCK: usize = 1 << 20;

/// An encoding that the bytes only suggest, with what lets the user judge it.
pub struct Guess {
    pub encoding: &'static Encoding,
    /// The first line that is not plain ASCII.
    pub line: usize,
    /// A few of that line's characters, as they were read.
    pub sample: String,
}

/// How the bytes so far were saved.
#[derive(Clone, Copy)]
pub struct Saved {
    pub has_mark: bool,
    pub is_utf8: bool,
}

/// Decodes a stream block by block. The encoding stays open while the bytes are plain ASCII.
pub struct TextReader<R> {
    source: R,
    stated: Option<&'static Encoding>,
    decoder: Option<Decoder>,
    /// What the user should hear of.
    pub guess: Option<Guess>,
    lines: LineCounter,
    has_mark: bool,
    at_start: bool,
    at_end: bool,
}

impl<R: Read> TextReader<R> {
    /// A byte-order mark decides the encoding; failing that `stated`, and failing that the bytes.
    pub fn new(source: R, stated: Option<&'static Encoding>) -> Self {
        let lines = LineCounter::default();
        Self {
            source,
            stated,
            decoder: None,
            guess: None,
            lines,
            has_mark: false,
            at_start: true,
            at_end: false,
        }
    }

    pub fn saved(&self) -> Saved {
        let is_utf8 = self.decoder.as_ref().is_none_or(|decoder| decoder.encoding() == UTF_8);
        Saved { has_mark: self.has_mark, is_utf8 }
    }

    /// The text that has arrived, or nothing after the end.
    pub fn next_block(&mut self) -> Result<Option<String>> {
        if self.at_end {
            return Ok(None);
        }
        let mut bytes = vec![0; BLOCK];
        let count = self.source.read(&mut bytes)?;
        bytes.truncate(count);
        self.at_end = count == 0;
        let must_choose =
            self.decoder.is_none() && (self.stated.is_some() || !is_plain_ascii(&bytes));
        let is_guess = must_choose && !self.choose_encoding(&mut bytes)?;
        self.at_start = false;

        let mut ascii = UTF_8.new_decoder_without_bom_handling();
        let decoder = self.decoder.as_mut().unwrap_or(&mut ascii);
        let (text, is_whole) = readable_start(&bytes, decoder, self.at_end);
        let encoding = decoder.encoding();
        if is_guess {
            self.guess = Some(Guess::of(encoding, &text, self.lines));
        }
        let zero = text.find('\0');
        self.lines.count(&text[..zero.unwrap_or(text.len())]);
        let line = self.lines.ended + 1;
        if zero.is_some() || (!is_whole && !is_wide(encoding) && bytes.contains(&0)) {
            bail!("line {line}: binary data, not text; unpack the file or save it as plain text");
        }
        if !is_whole {
            let name = encoding.name();
            bail!("line {line}: a byte is not valid {name}; mend it, or give the right --encoding");
        }
        Ok(Some(text))
    }

    /// Waits for more bytes if these leave a doubt, and takes off a byte-order mark. Says
    /// whether the choice is sure.
    fn choose_encoding(&mut self, bytes: &mut Vec<u8>) -> Result<bool> {
        let is_plain = |text: &str| !text.contains(is_control);
        if !str::from_utf8(bytes).is_ok_and(is_plain) {
            let wanted = (BLOCK - bytes.len()) as u64;
            self.at_end = (self.source.by_ref().take(wanted).read_to_end(bytes)? as u64) < wanted;
        }
        let mut known = self.stated;
        if self.at_start {
            if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
                bail!("line 1: UTF-32 cannot be read; save the file as UTF-8");
            }
            if let Some((marked, length)) = Encoding::for_bom(bytes) {
                (known, self.has_mark) = (Some(marked), true);
                bytes.drain(..length);
            }
        }
        let encoding = known.unwrap_or_else(|| detect(bytes, self.at_end));
        self.decoder = Some(encoding.new_decoder_without_bom_handling());
        Ok(known.is_some() || encoding == UTF_8 || (is_wide(encoding) && bytes.contains(&0)))
    }
}

impl Guess {
    fn of(encoding: &'static Encoding, text: &str, mut lines: LineCounter) -> Self {
        let (before, after) = text.split_at(text.find(|c: char| !c.is_ascii()).unwrap_or(0));
        lines.count(before);
        let is_shown = |character: &char| !character.is_whitespace() && !character.is_control();
        let lead = before.chars().rev().take(8).take_while(is_shown).count();
        let rest = after.chars().take(12).take_while(is_shown);
        let sample = before[before.len() - lead..].chars().chain(rest).collect();
        Self { encoding, line: lines.ended + 1, sample }
    }
}

/// Counts line ends of any style in a text that comes in parts.
#[derive(Clone, Copy, Default)]
pub struct LineCounter {
    pub ended: usize,
    after_return: bool,
}

impl LineCounter {
    pub fn count(&mut self, text: &str) {
        for byte in text.bytes() {
            self.ended += usize::from(byte == b'\r' || (byte == b'\n' && !self.after_return));
            self.after_return = byte == b'\r';
        }
    }
}

fn is_control(character: char) -> bool {
    character < ' ' && !character.is_whitespace()
}

fn is_plain_ascii(bytes: &[u8]) -> bool {
    bytes.is_ascii() && !bytes.iter().any(|&byte| is_control(byte.into()))
}

fn is_wide(encoding: &Encoding) -> bool {
    encoding == UTF_16LE || encoding == UTF_16BE
}

/// The text before the first malformed byte, and whether that is all of it.
fn readable_start(bytes: &[u8], decoder: &mut Decoder, at_end: bool) -> (String, bool) {
    let most = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(most.unwrap_or_default());
    let (result, _) = decoder.decode_to_string_without_replacement(bytes, &mut text, at_end);
    (text, result == DecoderResult::InputEmpty)
}

fn detect(bytes: &[u8], at_end: bool) -> &'static Encoding {
    let is_utf8 = readable_start(bytes, &mut UTF_8.new_decoder_without_bom_handling(), at_end).1;
    if let Some(wide) = unmarked_utf16(bytes, is_utf8) {
        return wide;
    }
    if bytes.is_ascii() && bytes.windows(3).any(|escape| escape == b"\x1b$B") {
        return ISO_2022_JP;
    }
    if bytes.contains(&0) || is_utf8 {
        return UTF_8;
    }
    let is_japanese = |encoding: &&'static Encoding| shows_hiragana(bytes, encoding, at_end);
    if let Some(japanese) = [EUC_JP, SHIFT_JIS].into_iter().find(is_japanese) {
        return japanese;
    }
    if is_mostly_utf8(bytes) {
        return UTF_8;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, at_end);
    let guess = detector.guess(None, Utf8Detection::Deny);
    // A few distinct bytes fit many code pages (£5 or Ł5); a Western domain tips the balance.
    let is_vague =
        guess.is_single_byte() && (0x80..=0xff).filter(|b| bytes.contains(b)).count() < 8;
    if is_vague { detector.guess(Some(b"uk"), Utf8Detection::Deny) } else { guess }
}

/// A single sentence is too little for the detector, but hiragana seldom appear by chance.
fn shows_hiragana(bytes: &[u8], encoding: &'static Encoding, at_end: bool) -> bool {
    let (text, is_whole) =
        readable_start(bytes, &mut encoding.new_decoder_without_bom_handling(), at_end);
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
fn unmarked_utf16(bytes: &[u8], is_utf8: bool) -> Option<&'static Encoding> {
    const SAMPLE_BYTES: usize = 8192;
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let has_zero_byte = sample.contains(&0);
    let has_control_byte = sample.iter().any(|&byte| is_control(byte.into()));
    if !has_control_byte && is_utf8 {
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
