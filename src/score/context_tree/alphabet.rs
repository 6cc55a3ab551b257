//! The model's symbols. A function word keeps its form, and a content word becomes its part of
//! speech.

use std::collections::BTreeMap;

use super::Symbol;
use crate::corpus::{BLANK, Sentence, Word};

pub(crate) const END: Symbol = 0;
const UNKNOWN: Symbol = 1;
const RESERVED: [&str; 2] = ["</s>", "<unknown>"];
const FUNCTION_TAGS: [&str; 6] = ["ADP", "AUX", "PART", "PUNCT", "SCONJ", "SYM"];
/// A rarer name gives way to the word's UPOS.
const LEAST_COUNT: usize = 10;
const MOST_NAMES: usize = 10_000;

/// A word's symbol, and that of its UPOS.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Spelled {
    pub whole: Symbol,
    pub upos: Symbol,
}

/// In order, so that a name is found by bisection.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Alphabet(pub Vec<String>);

fn name_of(Word { form, upos, xpos, .. }: &Word) -> String {
    if FUNCTION_TAGS.contains(&upos.as_str()) {
        return format!("{form}/{upos}");
    }
    // The paper's corpus has inflectional endings as function words, and short units include them.
    let inflects = matches!(upos.as_str(), "VERB" | "ADJ");
    match form.chars().next_back() {
        Some(ending @ 'ぁ'..='ん') if inflects => format!("{upos}-{ending}"),
        _ if xpos == BLANK || inflects => upos.clone(),
        _ => xpos.clone(),
    }
}

impl Alphabet {
    pub fn of(sentences: &[Sentence]) -> Self {
        let mut counts = BTreeMap::new();
        for word in sentences.iter().flat_map(|sentence| &sentence.words) {
            *counts.entry(name_of(word)).or_insert(0) += 1;
            *counts.entry(word.upos.clone()).or_insert(0) += LEAST_COUNT;
        }
        let frequent = counts.into_iter().filter(|entry| entry.1 >= LEAST_COUNT);
        Self(frequent.map(|entry| entry.0).take(MOST_NAMES).collect())
    }

    pub fn is_sound(&self) -> bool {
        self.0.len() <= MOST_NAMES
    }

    pub fn len(&self) -> Symbol {
        (RESERVED.len() + self.0.len()) as Symbol
    }

    /// Indexed by word id.
    pub fn spell(&self, sentence: &Sentence) -> Vec<Spelled> {
        let find =
            |name: &String| Some((self.0.binary_search(name).ok()? + RESERVED.len()) as Symbol);
        let symbol = |word: &Word| {
            let upos = find(&word.upos).unwrap_or(UNKNOWN);
            Spelled { whole: find(&name_of(word)).unwrap_or(upos), upos }
        };
        std::iter::once(Spelled { whole: END, upos: END })
            .chain(sentence.words.iter().map(symbol))
            .collect()
    }

    pub fn name(&self, symbol: Symbol) -> &str {
        let index = usize::from(symbol);
        RESERVED.get(index).copied().unwrap_or_else(|| &self.0[index - RESERVED.len()])
    }
}
