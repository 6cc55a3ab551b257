//! Tokens that stand for several words, such as "don't" or the Spanish "del".

use std::ops::Range;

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
    /// The token's words, if it has more than one.
    pub fn expand(&self, token: &str) -> Option<Vec<Part>> {
        if token.contains(|character| narrow(character) != character) {
            let parts = self.expand(&token.chars().map(narrow).collect::<String>())?;
            return Some(parts.into_iter().map(|part| respelled(part, token)).collect());
        }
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

/// A part of the narrowed token, in the token's own spelling.
fn respelled((form, bytes): Part, token: &str) -> Part {
    let place = |narrow_bytes: usize| {
        let mut passed = 0;
        let within = |&character: &char| {
            passed += narrow(character).len_utf8();
            passed <= narrow_bytes
        };
        token.chars().take_while(within).map(char::len_utf8).sum()
    };
    let bytes = bytes.map(|bytes| place(bytes.start)..place(bytes.end));
    (bytes.clone().map_or(form, |bytes| token[bytes].into()), bytes)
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
