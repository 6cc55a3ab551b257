//! The measures that the regression turns into a score.

mod further;
mod thesis;

use serde::Serialize;

use super::pair::Pair;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Part {
    pub name: &'static str,
    pub value: f32,
    /// Whether it is one of the thesis's measures.
    pub from_thesis: bool,
}

pub fn parts(pair: &Pair) -> Vec<Part> {
    let part = |from_thesis| move |(name, value)| Part { name, value, from_thesis };
    let further = further::measures(pair).into_iter().map(part(false));
    thesis::measures(pair).into_iter().map(part(true)).chain(further).collect()
}

/// A quotient that is 0 when there is nothing to divide by.
fn share(part: f32, whole: f32) -> f32 {
    if part > 0.0 && whole > 0.0 { part / whole } else { 0.0 }
}

fn harmonic_mean([a, b]: [f32; 2]) -> f32 {
    share(2.0 * a * b, a + b)
}

fn mean(values: &[f32]) -> f32 {
    share(values.iter().sum(), values.len() as f32)
}

/// Twice the n-grams that two sequences share, over those that they have (equation 4.34).
fn ngram_overlap<T: Ord>(sequences: [&[T]; 2], length: usize) -> f32 {
    let [a, b] = sequences.map(|items| {
        let mut ngrams: Vec<_> = items.windows(length).collect();
        ngrams.sort_unstable();
        ngrams.dedup();
        ngrams
    });
    let shared = a.iter().filter(|ngram| b.binary_search(ngram).is_ok()).count();
    share(2.0 * shared as f32, (a.len() + b.len()) as f32)
}
