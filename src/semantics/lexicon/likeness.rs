//! How alike two words are, by each source and in all (section 4.4.4 of the thesis).

use serde::Serialize;

use super::{Term, spelling};
use crate::semantics::graph::NodeKind;

/// Why two words are taken to correspond.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Basis {
    Same,
    /// One translates the other, or they share a translation.
    Dictionary,
    WordNet,
    Vectors,
    Bilingual,
    Spelling,
    Opposite,
    /// They are unlike, but have the same role.
    Role,
}

/// Each measure runs from 0 to 1.
#[derive(Debug, Clone, Copy)]
pub struct Likeness {
    /// The best of the sources, each scaled so that about 0.8 means "says the same".
    pub value: f32,
    pub basis: Basis,
    /// WordNet's path similarity.
    pub path: f32,
    pub vector: f32,
    pub bilingual: f32,
}

/// Below this, a likeness is chance.
const LEAST: f32 = 0.25;
const SURE_TRANSLATION: f32 = 0.951;
const SYNONYM: f32 = 0.85;
const OPPOSITE: f32 = 0.5;
/// Two different numbers, which vectors cannot tell apart.
const OTHER_NUMBER: f32 = 0.3;

impl Likeness {
    pub fn of(a: &Term, b: &Term) -> Self {
        if a.text == b.text {
            return Self { value: 1.0, basis: Basis::Same, path: 1.0, vector: 1.0, bilingual: 1.0 };
        }
        if a.kind == NodeKind::Number && b.kind == NodeKind::Number {
            let value = OTHER_NUMBER;
            return Self { value, basis: Basis::Role, path: 0.0, vector: value, bilingual: value };
        }
        let (by_depth, path) = a.ancestry.similarities(&b.ancestry);
        let (vector, bilingual) =
            (a.vector.similarity(&b.vector), a.bilingual.similarity(&b.bilingual));
        let either_way = |words: fn(&Term) -> &[(u32, f32)]| {
            shared(&a.english, words(b)).max(shared(&b.english, words(a)))
        };
        let (gloss, is_across) = (shared(&a.english, &b.english), a.language != b.language);
        let dictionary = match gloss {
            0.0 => 0.0,
            // "Pick up" and "pick" share an entry, but not their meaning.
            _ if a.text.is_ascii() && b.text.is_ascii() => 0.75,
            _ if is_across => (0.6 + 0.8 * gloss).min(0.9 + 0.1 * gloss),
            _ => 0.5 + 0.45 * gloss,
        };
        let kinship = SYNONYM * either_way(|term| &term.relatives).sqrt().sqrt();
        let hierarchy = if path == 1.0 { SYNONYM } else { 0.7 * by_depth * by_depth * by_depth };
        let sources = [
            (dictionary, Basis::Dictionary),
            (kinship.max(hierarchy), Basis::WordNet),
            ((vector - 0.2).min(0.75), Basis::Vectors),
            (if is_across { (1.5 * (bilingual - 0.45)).min(0.75) } else { 0.0 }, Basis::Bilingual),
            (by_spelling(a, b), Basis::Spelling),
        ];
        let best =
            |best: (f32, Basis), each: (f32, Basis)| if each.0 > best.0 { each } else { best };
        let (value, basis) = match sources.into_iter().fold((0.0, Basis::Role), best) {
            _ if either_way(|term| &term.opposites) > gloss.max(0.6) => (OPPOSITE, Basis::Opposite),
            (value, _) if value < LEAST => (0.0, Basis::Role),
            found => found,
        };
        Self { value, basis, path, vector, bilingual }
    }

    /// Whether they are one word, or a sure translation.
    pub fn is_identity(&self) -> bool {
        self.value >= SURE_TRANSLATION
    }

    pub fn agrees(&self) -> bool {
        self.value >= 0.8
    }
}

/// The weight of the best word that two lists share.
fn shared(a: &[(u32, f32)], b: &[(u32, f32)]) -> f32 {
    let pairs = a.iter().flat_map(|a| b.iter().filter(|b| a.0 == b.0).map(|b| a.1.min(b.1)));
    pairs.fold(0.0, f32::max)
}

/// "Horse" and "house" are known to differ, so spelling counts in full only for unknown words.
fn by_spelling(a: &Term, b: &Term) -> f32 {
    let is_open =
        |term: &Term| !term.is_listed || (term.kind == NodeKind::Name && a.language != b.language);
    let is_japanese = !a.text.is_ascii() && !b.text.is_ascii();
    match (is_open(a) || is_open(b), is_japanese) {
        (true, _) => Some(spelling::similarity(&a.text, &b.text))
            .filter(|&s| s > 0.6)
            .map_or(0.0, |s| 0.3 + 0.65 * s),
        (false, true) => 0.8 * spelling::similarity(&a.text, &b.text),
        (false, false) => 0.0,
    }
}
