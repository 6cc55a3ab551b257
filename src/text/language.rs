//! Telling Japanese from English.

use serde::{Deserialize, Serialize};

use super::letters::Class;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Language {
    En,
    Ja,
}

/// Weighs Japanese script against Latin words. Either language quotes the other's names, but
/// hiragana carry Japanese grammar and count most.
pub fn detect_language(text: &str) -> Language {
    let weight = |character| match Class::of(character) {
        Class::Hiragana => 4,
        Class::Katakana | Class::Han => 1,
        _ => 0,
    };
    let japanese: usize = text.chars().map(weight).sum();
    let latin_words =
        text.split(|c: char| !c.is_ascii_alphabetic()).filter(|word| !word.is_empty());
    let english: usize =
        latin_words.map(|word| if word.starts_with(char::is_lowercase) { 4 } else { 1 }).sum();
    if japanese > 0 && japanese >= english { Language::Ja } else { Language::En }
}
