//! Tokens that stand for several words, such as "don't" or the Spanish "del".

use std::ops::Range;

use unicode_normalization::UnicodeNormalization;

use super::letters::{fold_simply, is_invisible};
use super::plain_form::is_ligature;
use super::suffix_rules::{SuffixRules, capitalised, folded, strip_folded};

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Expansion {
    /// These words are cut off the token's end; none for an ordinary token.
    Cut(Vec<String>),
    /// The words do not spell the token.
    Replace { token: String, words: Vec<String> },
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct MultiwordRules(pub(crate) SuffixRules<Expansion>);

/// A word's form, and its bytes in the token if it has its own.
pub type Part = (String, Option<Range<usize>>);

impl MultiwordRules {
    /// The token's words, if it has more than one. The bytes at `hyphens` only broke a line. A
    /// token for which `is_word` holds stays whole.
    pub fn expand(
        &self,
        token: &str,
        hyphens: &[usize],
        is_word: impl Fn(&str) -> bool,
    ) -> Option<Vec<Part>> {
        let is_plain = |character| {
            narrow(character) == character && !is_invisible(character) && !is_ligature(character)
        };
        if hyphens.is_empty() && token.chars().all(is_plain) {
            return self.expand_plain(token).filter(|_| !is_word(token));
        }
        // For each byte of the plain token, where its character starts in the written one.
        let (mut plain, mut places) = (String::new(), Vec::new());
        for (place, character) in
            token.char_indices().filter(|it| !is_invisible(it.1) && !hyphens.contains(&it.0))
        {
            if is_ligature(character) {
                plain.extend(character.nfkc())
            } else {
                plain.push(narrow(character))
            }
            places.resize(plain.len(), place);
        }
        places.push(token.len());
        places[0] = 0;
        let respelled = |(form, bytes): Part| {
            let bytes = bytes.map(|bytes| places[bytes.start]..places[bytes.end]);
            (bytes.clone().map_or(form, |bytes| token[bytes].into()), bytes)
        };
        let parts: Vec<_> = self
            .expand_plain(&plain)
            .filter(|_| !is_word(&plain))?
            .into_iter()
            .map(respelled)
            .collect();
        parts.iter().all(|part| !part.0.is_empty()).then_some(parts)
    }

    /// What is left of a contraction may be one too, as in "shouldn't've".
    fn expand_plain(&self, token: &str) -> Option<Vec<Part>> {
        const MOST_PARTS: usize = 5;
        let mut parts = self.expand_once(token)?;
        while let (stem, Some(_)) = &parts[0]
            && parts.len() < MOST_PARTS
            && stem.chars().any(|character| fold_simply(character) == '\'')
            && let Some(inner) = self.expand_once(stem)
        {
            parts.splice(..1, inner);
        }
        Some(parts)
    }

    fn expand_once(&self, token: &str) -> Option<Vec<Part>> {
        let parts = match self.0.candidates(0, token).next()? {
            Expansion::Cut(endings) if endings.is_empty() => return None,
            Expansion::Cut(endings) => cut(token, endings)?,
            Expansion::Replace { token: known, words } => {
                let mut parts: Vec<Part> = words.iter().map(|word| (word.clone(), None)).collect();
                let first = parts.first_mut().filter(|_| *known == folded(token))?;
                if token.starts_with(char::is_uppercase) {
                    first.0 = capitalised(&first.0);
                }
                parts
            }
        };
        (parts.len() > 1 && parts.iter().all(|part| !part.0.is_empty())).then_some(parts)
    }
}

/// Full-width ASCII as ASCII.
fn narrow(character: char) -> char {
    match character {
        '！'..='～' => char::from((u32::from(character) - 0xFEE0) as u8),
        _ => character,
    }
}

fn cut(token: &str, endings: &[String]) -> Option<Vec<Part>> {
    let mut bounds = vec![token.len()];
    let mut rest = token;
    for ending in endings.iter().rev() {
        rest = strip_folded(rest, ending)?;
        bounds.push(rest.len());
    }
    bounds.push(0);
    let part = |pair: &[usize]| (token[pair[1]..pair[0]].to_owned(), Some(pair[1]..pair[0]));
    Some(bounds.windows(2).rev().map(part).collect())
}
