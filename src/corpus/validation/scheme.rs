//! The tags and labels that a treebank may use.

use serde::Deserialize;

use crate::corpus::UNIVERSAL_TAGS;
use crate::corpus::guidelines::relation;

#[rustfmt::skip]
const UNIVERSAL_LABELS: [&str; 37] = [
    "acl", "advcl", "advmod", "amod", "appos", "aux", "case", "cc", "ccomp", "clf", "compound",
    "conj", "cop", "csubj", "dep", "det", "discourse", "dislocated", "expl", "fixed", "flat",
    "goeswith", "iobj", "list", "mark", "nmod", "nsubj", "nummod", "obj", "obl", "orphan",
    "parataxis", "punct", "reparandum", "root", "vocative", "xcomp",
];

#[rustfmt::skip]
const SURFACE_LABELS: [&str; 30] = [
    "appos", "cc", "clf", "comp", "comp:aux", "comp:cleft", "comp:obj", "comp:obl", "comp:pred",
    "compound", "conj", "conj:appos", "conj:coord", "conj:dicto", "det", "discourse", "dislocated",
    "flat", "goeswith", "list", "mod", "orphan", "parataxis", "punct", "reparandum", "root", "subj",
    "udep", "unk", "vocative",
];

#[derive(Debug, Clone, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Scheme {
    /// Universal Dependencies, the only scheme whose guidelines are checked too.
    #[default]
    Ud,
    /// Surface-syntactic UD. A label may have a subtype, and a deep feature after `@`.
    Sud,
    /// An empty list allows anything.
    Own { tags: Vec<String>, labels: Vec<String> },
}

fn is_lower_word(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_lowercase())
}

fn is_universal(relation: &str) -> bool {
    UNIVERSAL_LABELS.binary_search(&relation).is_ok()
}

impl Scheme {
    pub fn tags(&self) -> Vec<&str> {
        match self {
            Self::Own { tags, .. } => tags.iter().map(String::as_str).collect(),
            _ => UNIVERSAL_TAGS.into(),
        }
    }

    pub fn labels(&self) -> Vec<&str> {
        match self {
            Self::Ud => UNIVERSAL_LABELS.into(),
            Self::Sud => SURFACE_LABELS.into(),
            Self::Own { labels, .. } => labels.iter().map(String::as_str).collect(),
        }
    }

    pub fn allows_tag(&self, tag: &str) -> bool {
        match self {
            Self::Own { tags, .. } => tags.is_empty() || tags.iter().any(|own| own == tag),
            _ => UNIVERSAL_TAGS.contains(&tag),
        }
    }

    pub fn allows_label(&self, label: &str) -> bool {
        match self {
            Self::Ud => match label.split_once(':') {
                Some((relation, subtype)) => is_universal(relation) && is_lower_word(subtype),
                None => is_universal(label),
            },
            Self::Sud => SURFACE_LABELS.contains(&label.split([':', '@']).next().unwrap_or(label)),
            Self::Own { labels, .. } => labels.is_empty() || labels.iter().any(|own| own == label),
        }
    }

    /// In UD: a relation, then optionally a subtype, a marker's lemma and a case.
    pub(super) fn allows_enhanced_label(&self, label: &str) -> bool {
        if *self != Self::Ud {
            return !label.is_empty();
        }
        let is_letter = |it: char| {
            it.is_alphabetic() && !it.is_uppercase()
                || unicode_normalization::char::is_combining_mark(it)
        };
        let is_marker = |part: &str| {
            part.split('_').all(|word| !word.is_empty() && word.chars().all(is_letter))
        };
        let mut parts = label.split(':').skip(1);
        let is_formed = match [(); 4].map(|()| parts.next()) {
            [None, ..] => true,
            [Some(only), None, ..] => is_marker(only),
            [Some(one), Some(other), None, _] => {
                is_lower_word(one) && is_marker(other) || is_marker(one) && is_lower_word(other)
            }
            [Some(subtype), Some(marker), Some(case), more] => {
                is_lower_word(subtype) && is_marker(marker) && is_lower_word(case) && more.is_none()
            }
        };
        is_formed && (is_universal(relation(label)) || relation(label) == "ref")
    }

    pub(super) fn has_root_label(&self) -> bool {
        !matches!(self, Self::Own { labels, .. } if !labels.iter().any(|label| label == "root"))
    }
}
