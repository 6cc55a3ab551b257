//! Who does what to whom: predicate-argument triples (section 2.6.4 of the thesis).

mod typed;
mod universal;

use serde::Serialize;

pub(super) use typed::typed_triples;

use super::style::{check_universal, is_typed};
use super::units::{self, INSIDE};
use super::words::is_japanese;
use crate::Result;
use crate::corpus::{Sentence, Tree};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Role {
    Subject,
    Object,
    IndirectObject,
}

impl Role {
    pub fn name(self) -> &'static str {
        ["subject", "object", "indirect-object"][self as usize]
    }
}

/// A predicate or an argument.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Term {
    /// A predicate's dictionary form, or an argument as it is written.
    pub text: String,
    /// The ids of its words.
    pub words: Vec<usize>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Triple {
    pub predicate: Term,
    pub role: Role,
    pub argument: Term,
    /// Whether the argument is the noun that the predicate's relative clause modifies.
    pub gap: bool,
}

/// Whether the sentence is Japanese in UD, which does not say where a relative clause's gap is.
pub fn needs_converter(sentence: &Sentence) -> bool {
    is_japanese(sentence) && !is_typed(sentence)
}

/// The triples that the tree's own labels give, in UD or in a schema. For Japanese in UD,
/// [`Converter::triples`](super::Converter::triples) finds more.
pub fn triples(sentence: &Sentence) -> Result<Vec<Triple>> {
    let (tree, words) = (Tree::of(sentence)?, &sentence.words);
    if !is_typed(sentence) {
        check_universal(sentence)?;
        return Ok(in_order(universal::triples(words, &tree)));
    }
    let spans = units::spans(words.len(), |index| words[index - 1].deprel == INSIDE);
    typed_triples(&units::merged(sentence, &tree, &spans), &spans)
}

fn in_order(mut triples: Vec<Triple>) -> Vec<Triple> {
    let place = |triple: &Triple| {
        (
            triple.predicate.words.first().copied(),
            triple.role,
            triple.argument.words.first().copied(),
        )
    };
    triples.sort_by_key(place);
    triples.dedup_by_key(|triple| place(triple));
    triples
}
