//! Word2vec's binary format: a line that counts the words and the dimensions, then each word, a
//! space, its numbers in four bytes each, and perhaps a line break.

use std::io::{BufRead, Read};

use super::text_file::counts;
use super::{MOST_DIMENSIONS, Vectors};
use crate::{Error, Result};

const MOST_WORD_BYTES: u64 = 10_000;
/// Word2vec's tool cuts a word at a number of bytes, which is 50 or more in each of its versions.
const LEAST_CUT_BYTES: usize = 40;

/// The word without the first bytes of a character that word2vec's tool has cut it in.
pub fn without_cut_character(word: &[u8]) -> &[u8] {
    match std::str::from_utf8(word) {
        Err(fault) if fault.error_len().is_none() && word.len() >= LEAST_CUT_BYTES => {
            &word[..fault.valid_up_to()]
        }
        _ => word,
    }
}

fn header(line: &[u8]) -> Option<[usize; 2]> {
    counts(std::str::from_utf8(line).ok()?)
}

impl Vectors {
    /// Whether a file that starts with these bytes is binary.
    pub fn is_binary(start: &[u8]) -> bool {
        let mut parts = start.splitn(2, |&byte| byte == b'\n');
        let (Some([_, dimensions]), Some(rest)) = (parts.next().and_then(header), parts.next())
        else {
            return false;
        };
        let numbers = rest.splitn(2, |&byte| byte == b' ').nth(1).unwrap_or_default();
        let is_text = |byte: &u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
        let (first_line, first_vector) = (
            numbers.split(|&byte| byte == b'\n').next().unwrap_or_default(),
            &numbers[..numbers.len().min(dimensions.saturating_mul(4))],
        );
        let is_row =
            Self::read(&format!("1 {dimensions}\nword {}", String::from_utf8_lossy(first_line)))
                .is_ok();
        !is_row && !first_vector.iter().all(is_text)
    }

    /// Reads at most so many words, and refuses to hold more than so many bytes of numbers.
    pub fn read_binary(mut source: impl BufRead, most: usize, most_bytes: u64) -> Result<Self> {
        let until = |source: &mut dyn BufRead, end: u8| {
            let mut bytes = Vec::new();
            source.take(MOST_WORD_BYTES).read_until(end, &mut bytes).ok()?;
            (bytes.pop() == Some(end)).then_some(bytes)
        };
        let counts = until(&mut source, b'\n').and_then(|line| header(&line));
        let Some([promised, dimensions @ 1..=MOST_DIMENSIONS]) = counts else {
            return Err(Error::Invalid(format!(
                "the first line must count the words and up to {MOST_DIMENSIONS} dimensions"
            )));
        };
        let count = promised.min(most);
        if (count as u64).saturating_mul(4 * dimensions as u64) > most_bytes {
            return Err(Error::Invalid(format!(
                "the vectors take more than {} MB; keep the first of them with \
                 `arcstep vectors convert --words N`",
                most_bytes / 1_000_000
            )));
        }
        let (mut words, mut values, mut row) = (Vec::new(), Vec::new(), vec![0; 4 * dimensions]);
        for number in 1..=count {
            let word = until(&mut source, b' ').filter(|_| source.read_exact(&mut row).is_ok());
            let word = word.ok_or_else(|| {
                Error::Invalid(format!(
                    "the file is cut short or damaged at word {number} of {promised}"
                ))
            })?;
            words.push(
                String::from_utf8_lossy(without_cut_character(word.trim_ascii_start()))
                    .into_owned(),
            );
            values.extend(row.as_chunks().0.iter().map(|&bytes| f32::from_le_bytes(bytes)));
        }
        Self::new(words, dimensions, values)
    }
}
