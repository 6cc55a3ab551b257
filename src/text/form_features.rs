//! The keys by which the classifiers know a word.

use super::WordList;
use super::letters::{Class, Letter, read_word};
use super::plain_form::unhyphenated;
use crate::corpus::{Sentence, Word};
use crate::score::{Key, join};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct FormFeatures {
    pub word: Key,
    /// The classes of the letters, with runs shortened to two.
    pub shape: Key,
    /// The class of the first letter, and whether the second is a capital.
    pub initial: Key,
    pub prefixes: [Key; 3],
    pub suffixes: [Key; 4],
    /// From the word list; zero for an unlisted word.
    pub classes: [Key; 2],
}

pub fn key_of_letters(letters: &[Letter]) -> Key {
    letters.iter().fold(0, |key, letter| join(key, letter.folded.into()))
}

/// Equal for the words that differ only in case, width, quotes or digits.
pub fn key_of_word(form: &str) -> Key {
    let mut letters = Vec::new();
    read_word(form, &mut letters);
    key_of_letters(&letters)
}

impl FormFeatures {
    /// What lies beyond either end of the text.
    pub const NONE: Self =
        Self { word: 0, shape: 0, initial: 0, prefixes: [0; _], suffixes: [0; _], classes: [1; _] };

    pub fn new(letters: &[Letter], list: &WordList) -> Self {
        let word = key_of_letters(letters);
        let mark = |letter: &Letter| match letter.class.is_alphanumeric() {
            true => letter.class as u64,
            false => letter.folded.into(),
        };
        let runs = letters.chunk_by(|a, b| mark(a) == mark(b));
        let shape = runs.flat_map(|run| run.iter().take(2)).take(8).map(mark).fold(1, join);
        let second_capital = letters.get(1).is_some_and(|letter| letter.class == Class::Upper);
        let length = letters.len();
        Self {
            word,
            shape,
            initial: join(
                letters.first().map_or(0, |letter| letter.class as u64 + 1),
                second_capital.into(),
            ),
            prefixes: std::array::from_fn(|index| {
                key_of_letters(&letters[..length.min(index + 1)])
            }),
            suffixes: std::array::from_fn(|index| {
                key_of_letters(&letters[length.saturating_sub(index + 1)..])
            }),
            classes: list.classes(word).unwrap_or_default(),
        }
    }
}

/// The features of each of a sentence's words.
pub fn form_features(sentence: &Sentence, list: &WordList) -> Vec<FormFeatures> {
    let mut letters = Vec::new();
    let describe = |word: &Word| {
        read_word(unhyphenated(word), &mut letters);
        FormFeatures::new(&letters, list)
    };
    sentence.words.iter().map(describe).collect()
}

/// Collects a classifier's features. Each is told apart by its place in the list.
#[derive(Debug, Default)]
pub struct Features(pub Vec<Key>);

impl Features {
    #[inline]
    pub fn add<const N: usize>(&mut self, values: [u64; N]) {
        let place = self.0.len() as u64 + 1;
        self.0.push(values.into_iter().fold(place, join));
    }
}
