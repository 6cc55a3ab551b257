//! Kaede withholds its text, so all that it shares with another corpus is how its words are read.

use rustc_hash::{FxHashMap, FxHashSet};
use unicode_normalization::UnicodeNormalization;

use super::super::words::{conjugates, lemma};
use crate::corpus::Word;

/// No listed word has more letters, written or read.
pub const LONGEST: usize = 8;

/// Stored as its lines: a word with kanji, a tab, and its reading in katakana.
#[derive(Debug, Clone, Default)]
pub struct Readings {
    lines: String,
    by_word: FxHashMap<String, String>,
    readings: FxHashSet<String>,
}

impl From<String> for Readings {
    fn from(lines: String) -> Self {
        let entries = lines.lines().filter_map(|line| line.split_once('\t'));
        let by_word: FxHashMap<String, String> =
            entries.map(|(word, reading)| (word.into(), reading.into())).collect();
        Self { readings: by_word.values().cloned().collect(), by_word, lines }
    }
}

impl From<Readings> for String {
    fn from(readings: Readings) -> Self {
        readings.lines
    }
}

impl Readings {
    /// The reading of the word's dictionary form, as Kaede gives it.
    pub fn of_word(&self, word: &Word) -> String {
        self.of(if conjugates(word) && word.upos != "ADP" { lemma(word) } else { &word.form })
    }

    /// Takes the longest listed words from the right, where a compound's head is.
    pub fn of(&self, written: &str) -> String {
        let usual_width: String = written.nfkc().collect();
        let mut text = &*usual_width;
        let mut backwards = String::new();
        while let Some((last_start, last)) = text.char_indices().next_back() {
            let starts = text.char_indices().rev().take(LONGEST).map(|letter| letter.0);
            let listed =
                starts.filter_map(|start| Some((start, self.by_word.get(&text[start..])?)));
            match listed.last() {
                Some((start, reading)) => {
                    backwards.extend(reading.chars().rev());
                    text = &text[..start];
                }
                None => {
                    backwards.push(katakana(last));
                    text = &text[..last_start];
                }
            }
        }
        backwards.chars().rev().collect()
    }

    /// Whether the text is a listed word or the reading of one.
    pub fn lists(&self, text: &str) -> bool {
        self.by_word.contains_key(text) || self.readings.contains(text)
    }
}

fn katakana(letter: char) -> char {
    const OFFSET: u32 = 'ア' as u32 - 'あ' as u32;
    match letter {
        'ぁ'..='ゖ' => char::from_u32(u32::from(letter) + OFFSET).unwrap_or(letter),
        _ => letter,
    }
}
