//! Likely slips: the same words, between the same neighbours, annotated in more than one way. These
//! are the variation n-grams of Dickinson and Meurers.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::{BLANK, Treebank};

/// A longer arc's words seldom come twice, unless its whole sentence does.
const LONGEST_ARC: usize = 4;

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Variation {
    /// The word before, the words at issue, and the word after, all in lower case. A sentence's
    /// edge is empty.
    pub context: [String; 3],
    /// The commonest first.
    pub variants: Vec<Variant>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Variant {
    /// A UPOS, or a label with an arrow that points to the dependent.
    pub value: String,
    /// Each as the sentence's index and the word's id.
    pub places: Vec<(usize, usize)>,
}

impl Treebank {
    /// Those come first whose commonest variant is furthest ahead, as the others are then likely
    /// to be mistakes.
    pub fn variations(&self) -> Vec<Variation> {
        let edged = |(at, sentence): (usize, &super::Sentence)| {
            let forms = sentence.words.iter().map(|word| word.form.to_lowercase());
            (at, Vec::from_iter([String::new()].into_iter().chain(forms).chain([String::new()])))
        };
        let forms: Vec<_> = self.readable().map(edged).collect();
        let mut uses = FxHashMap::<&[String], Vec<_>>::default();
        for ((at, forms), (_, sentence)) in forms.iter().zip(self.readable()) {
            for word in &sentence.words {
                let id = word.id;
                let head = word.head.filter(|&head| {
                    // Where punctuation hangs follows from the rest of the tree.
                    head > 0
                        && (1..=LONGEST_ARC).contains(&head.abs_diff(id))
                        && word.deprel != "punct"
                });
                let arc = head.map(|head| {
                    let arrow = if head < id { "→ " } else { "← " };
                    (head.min(id), head.max(id), (arrow, word.deprel.as_str()))
                });
                for (first, last, value) in [(id, id, ("", &*word.upos))].into_iter().chain(arc) {
                    if value.1 != BLANK {
                        uses.entry(&forms[first - 1..=last + 1])
                            .or_default()
                            .push((value, *at, id));
                    }
                }
            }
        }
        let mut found = Vec::new();
        for (words, uses) in uses {
            if uses.iter().all(|it| it.0 == uses[0].0) {
                continue;
            }
            let mut places = BTreeMap::<String, Vec<_>>::new();
            for ((arrow, value), at, id) in uses {
                places.entry([arrow, value].concat()).or_default().push((at, id));
            }
            let mut variants: Vec<_> =
                places.into_iter().map(|(value, places)| Variant { value, places }).collect();
            variants.sort_by_key(|variant| Reverse(variant.places.len()));
            let last = words.len() - 1;
            let context = [words[0].clone(), words[1..last].join(" "), words[last].clone()];
            found.push(Variation { context, variants });
        }
        found.sort_by_cached_key(|Variation { variants, context }| {
            (Reverse(variants[0].places.len() - variants[1].places.len()), context.clone())
        });
        found
    }
}
