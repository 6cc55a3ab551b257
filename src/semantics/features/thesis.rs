//! The thesis's measures (table 4.1). Across languages, a translation counts as the same word.

use super::{harmonic_mean, mean, ngram_overlap, share};
use crate::semantics::graph::Edge;
use crate::semantics::pair::Pair;

pub fn measures(pair: &Pair) -> Vec<(&'static str, f32)> {
    let identical = pair.likeness.map(|likeness| f32::from(likeness.is_identity())).maxima();
    let paths = pair.likeness.map(|each| each.path.max(each.is_identity().into())).maxima();
    let mut measures = vec![
        ("alignment", pair.alignment_score),
        ("tuples", tuple_overlap(pair, &identical)),
        // Equations 4.28 and 4.29.
        ("words", mean(&identical.concat())),
        ("containment", identical.iter().any(|side| !side.contains(&0.0)).into()),
        // Equations 4.30 to 4.33, with each sum divided by its own number of words.
        ("synsets", harmonic_mean(paths.map(|side| mean(&side)))),
    ];
    if !pair.is_across() {
        let forms = pair.sides.each_ref().map(|side| &side.forms[..]);
        let names = ["unigrams", "bigrams", "trigrams"].into_iter();
        measures.extend(names.zip(1..).map(|(name, length)| (name, ngram_overlap(forms, length))));
    }
    measures
}

/// Equation 4.27: the F1 of the tuples, with concepts in place of nodes.
fn tuple_overlap(pair: &Pair, identical: &[Vec<f32>; 2]) -> f32 {
    let [first, second] = pair.sides.each_ref().map(|side| side.tuples.relations());
    let equal = |a: &Edge, b: &Edge| {
        pair.likeness[[a.from, b.from]].is_identity()
            && pair.likeness[[a.to, b.to]].is_identity()
            && a.relation.matches(&b.relation)
    };
    let relations = [
        first.iter().filter(|a| second.iter().any(|b| equal(a, b))).count(),
        second.iter().filter(|b| first.iter().any(|a| equal(a, b))).count(),
    ];
    harmonic_mean([0, 1].map(|side| {
        let found = identical[side].iter().sum::<f32>() + relations[side] as f32;
        share(found, pair.sides[side].tuples.count() as f32)
    }))
}
