//! The labels and features that the CoNLL 2018 measures look at.

#[rustfmt::skip]
pub(super) const CONTENT_LABELS: &[&str] = &[
    "acl", "advcl", "advmod", "amod", "appos", "ccomp", "compound", "conj", "csubj", "dep",
    "discourse", "dislocated", "expl", "fixed", "flat", "goeswith", "iobj", "list", "nmod", "nsubj",
    "nummod", "obj", "obl", "orphan", "parataxis", "reparandum", "root", "vocative", "xcomp",
];

pub(super) const FUNCTION_LABELS: &[&str] = &["aux", "case", "cc", "clf", "cop", "det", "mark"];

#[rustfmt::skip]
const FEATURES: &[&str] = &[
    "Abbr", "Animacy", "Aspect", "Case", "Definite", "Degree", "Evident", "Foreign", "Gender",
    "Mood", "NumType", "Number", "Person", "Polarity", "Polite", "Poss", "PronType", "Reflex",
    "Tense", "VerbForm", "Voice",
];

/// The label without its subtype.
pub(super) fn label(deprel: &str) -> &str {
    deprel.split_once(':').map_or(deprel, |(label, _)| label)
}

/// The universal ones among the features, sorted.
pub(super) fn features(feats: &str) -> Vec<&str> {
    let is_universal = |pair: &&str| pair.split('=').next().is_some_and(|f| FEATURES.contains(&f));
    let mut features: Vec<_> = feats.split('|').filter(is_universal).collect();
    features.sort_unstable();
    features
}
