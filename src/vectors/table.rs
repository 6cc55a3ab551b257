//! Words with their vectors, and which of them lie near each other.

use serde::Serialize;
use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::text::key_of_word;
use crate::{Error, Result};

/// Stands for all the words that are too rare for a vector of their own.
pub const UNKNOWN_WORD: &str = "<unk>";
pub const MOST_DIMENSIONS: usize = 4096;

/// At least one word, usually the most frequent first, each with as many finite numbers.
#[derive(Debug, Clone, PartialEq)]
pub struct Vectors {
    words: Vec<String>,
    dimensions: usize,
    values: Vec<f32>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-vectors", derive(tsify::Tsify))]
pub struct Neighbour {
    pub word: String,
    pub cosine: f64,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-vectors", derive(tsify::Tsify))]
pub struct Neighbourhood {
    /// The word that was found, as the vectors spell it.
    pub word: String,
    /// The nearest first.
    pub neighbours: Vec<Neighbour>,
}

impl Vectors {
    /// `values` holds each word's numbers in turn. Accents are composed, as they are in parsed text.
    pub fn new(mut words: Vec<String>, dimensions: usize, values: Vec<f32>) -> Result<Self> {
        if dimensions > MOST_DIMENSIONS {
            return Err(Error::Invalid(format!(
                "the vectors have {dimensions} dimensions; the limit is {MOST_DIMENSIONS}"
            )));
        }
        for word in words.iter_mut().filter(|word| !is_nfc(word)) {
            *word = word.nfc().collect();
        }
        let is_blank = |word: &String| word.trim_ascii().is_empty();
        let cause = if words.is_empty() || dimensions == 0 {
            "there are no vectors"
        } else if words.len().checked_mul(dimensions) != Some(values.len()) {
            "the words and the numbers do not match in count"
        } else if !values.iter().all(|value| value.is_finite()) {
            "a vector holds a number that is not finite"
        } else if words.iter().any(is_blank) {
            "a vector has no word"
        } else {
            return Ok(Self { words, dimensions, values });
        };
        Err(Error::Invalid(cause.into()))
    }

    pub fn words(&self) -> &[String] {
        &self.words
    }

    pub fn dimensions(&self) -> usize {
        self.dimensions
    }

    pub fn rows(&self) -> std::slice::ChunksExact<'_, f32> {
        self.values.chunks_exact(self.dimensions)
    }

    /// At most so many of the first words, with at most so many of the first dimensions.
    pub fn cut(&self, words: usize, dimensions: usize) -> Result<Self> {
        let dimensions = dimensions.min(self.dimensions);
        let values = self.rows().take(words).flat_map(|row| &row[..dimensions]).copied().collect();
        Self::new(self.words.iter().take(words).cloned().collect(), dimensions, values)
    }

    /// The nearest words by cosine. Without this spelling, one that a parser folds alike will do.
    pub fn neighbours(&self, word: &str, count: usize) -> Option<Neighbourhood> {
        let key = key_of_word(word);
        let index = (self.words.iter().position(|known| known == word))
            .or_else(|| self.words.iter().position(|known| key_of_word(known) == key))?;
        let (word, own) = (&self.words[index], self.rows().nth(index)?);
        let own_norm = norm(own);
        let mut near: Vec<_> = (self.words.iter().zip(self.rows()))
            .filter(|(other, _)| *other != word && *other != UNKNOWN_WORD)
            .map(|(other, row)| (other, dot(own, row) / (own_norm * norm(row))))
            // A vector of zeros has no direction.
            .filter(|(_, cosine)| cosine.is_finite())
            .collect();
        near.sort_by(|a, b| b.1.total_cmp(&a.1));
        let neighbour = |(word, cosine): (&String, f64)| Neighbour { word: word.clone(), cosine };
        let neighbours = near.into_iter().take(count).map(neighbour).collect();
        Some(Neighbourhood { word: word.clone(), neighbours })
    }

    /// The words that share the longest start with this one, to offer when it has no vector.
    pub fn spelled_like(&self, word: &str, count: usize) -> Vec<&str> {
        let word = word.to_lowercase();
        let shared = |known: &str| {
            known.to_lowercase().chars().zip(word.chars()).take_while(|(a, b)| a == b).count()
        };
        let known = self.words.iter().map(String::as_str).filter(|&known| known != UNKNOWN_WORD);
        let longest = known.clone().map(shared).max().unwrap_or(0);
        known.filter(|known| longest > 0 && shared(known) == longest).take(count).collect()
    }
}

/// In double precision, where no product of two finite numbers overflows.
fn dot(one: &[f32], other: &[f32]) -> f64 {
    one.iter().zip(other).map(|(&a, &b)| f64::from(a) * f64::from(b)).sum()
}

fn norm(row: &[f32]) -> f64 {
    dot(row, row).sqrt()
}
