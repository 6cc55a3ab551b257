//! Measures beyond the thesis's. None depends on which passage comes first.

use super::{harmonic_mean, ngram_overlap, share};
use crate::semantics::graph::{NodeKind, Relation};
use crate::semantics::lexicon::{Basis, Likeness, Term, Vector};
use crate::semantics::matrix::Matrix;
use crate::semantics::pair::{Pair, Side};
use crate::text::Language;

pub fn measures(pair: &Pair) -> Vec<(&'static str, f32)> {
    let sides = pair.sides.each_ref();
    let terms = || sides.iter().flat_map(|side| &side.terms);
    let nearest = |measure: fn(&Likeness) -> f32| pair.likeness.map(measure).maxima();
    let best = nearest(|likeness| likeness.value);
    let mut aligned = sides.map(|side| vec![0.0; side.terms.len()]);
    for [a, b] in pair.links() {
        (aligned[0][a], aligned[1][b]) = (pair.likeness[[a, b]].value, pair.likeness[[a, b]].value);
    }
    let covered = |values: &[Vec<f32>; 2]| {
        let [found, all] = [weigh(pair, values, |value, _| value), weigh(pair, values, |_, _| 1.0)];
        sorted([0, 1].map(|side| share(found[side], all[side])))
    };
    let missed = |kinds: &[NodeKind]| {
        let lack = |value: f32, term: &Term| f32::from(kinds.contains(&term.kind)) * (1.0 - value);
        let [a, b] = weigh(pair, &best, lack);
        (a + b).sqrt()
    };
    let lacking = sorted(weigh(pair, &aligned, |value, _| 1.0 - value)).map(f32::sqrt);
    let centres = |vector: fn(&Term) -> &Vector| {
        let centre = |side: &Side| Vector::mean(side.terms.iter().map(|t| (vector(t), weight(t))));
        centre(sides[0]).similarity(&centre(sides[1]))
    };
    let sizes = sorted(sides.map(|side| side.terms.len() as f32));
    let denies = sides.map(|side| side.graph.nodes.iter().any(|node| node.negated));
    let named = |term: &Term| f32::from(matches!(term.kind, NodeKind::Name | NodeKind::Number));
    let names: Vec<_> = terms().map(named).collect();
    let [least, most] = covered(&aligned);
    let rarities: Vec<_> = terms().map(|term| term.rarity).collect();
    let lacks = terms().zip(best.concat()).map(|(term, value)| weight(term) * (1.0 - value));
    let events: Vec<_> = terms().map(|term| f32::from(term.kind == NodeKind::Event)).collect();
    let mut measures = vec![
        ("leastCovered", least),
        ("mostCovered", most),
        ("rareWords", harmonic_mean(covered(&nearest(|likeness| likeness.agrees().into())))),
        ("nearestWords", harmonic_mean(covered(&best))),
        ("nearestVectors", harmonic_mean(covered(&nearest(|likeness| likeness.vector)))),
        ("nearestBilingual", harmonic_mean(covered(&nearest(|likeness| likeness.bilingual)))),
        ("meanVectors", centres(|term| &term.vector)),
        ("meanBilingual", centres(|term| &term.bilingual)),
        ("leastLacking", lacking[0]),
        ("mostLacking", lacking[1]),
        ("eventsLacking", missed(&[NodeKind::Event])),
        ("entitiesLacking", missed(&[NodeKind::Entity])),
        ("namesLacking", missed(&[NodeKind::Name])),
        ("numbersLacking", missed(&[NodeKind::Number])),
        ("rarestLacking", lacks.fold(0.0, f32::max)),
        ("firstWords", (best[0][0] + best[1][0]) / 2.0),
        ("rarity", super::mean(&rarities)),
        ("events", super::mean(&events)),
        ("namesAndNumbers", super::mean(&names)),
        ("opposites", pair.links().any(|link| pair.likeness[link].basis == Basis::Opposite).into()),
        ("negation", (denies[0] != denies[1]).into()),
        ("size", (sizes[0] + sizes[1]).sqrt()),
        ("sizeRatio", sizes[0] / sizes[1]),
        ("lastWords", best.iter().filter_map(|side| side.last()).sum::<f32>() / 2.0),
        ("unmatched", (best.concat().iter().filter(|&&value| value < 0.5).count() as f32).sqrt()),
        ("weakestWord", best.concat().into_iter().fold(1.0, f32::min)),
        ("subjects", in_role(pair, &Relation::Arg1)),
        ("objects", in_role(pair, &Relation::Arg2)),
        ("relations", related_alike(pair)),
        ("order", in_order(pair)),
        ("identicalWords", harmonic_mean(covered(&nearest(|it| it.is_identity().into())))),
        ("length", (sides.iter().map(|side| side.forms.len()).sum::<usize>() as f32).sqrt()),
    ];
    if !pair.is_across() {
        let letters = sides.map(|side| side.forms.concat().chars().collect::<Vec<_>>());
        let lengths = if sides[0].language == Language::Ja { [1, 2] } else { [2, 4] };
        let [short, long] = lengths.map(|length| ngram_overlap([&letters[0], &letters[1]], length));
        let concepts = sides
            .map(|side| side.terms.iter().flat_map(|term| term.text.chars()).collect::<Vec<_>>());
        let content = ngram_overlap([&concepts[0], &concepts[1]], lengths[1] - 1);
        measures.extend([
            ("shortLetterRuns", short),
            ("longLetterRuns", long),
            ("conceptLetters", content),
        ]);
    }
    measures
}

/// The best likeness between two words in this role; a half if a passage has none.
fn in_role(pair: &Pair, role: &Relation) -> f32 {
    let [first, second] = pair.sides.each_ref().map(|side| {
        side.tuples.relations().iter().filter(|edge| edge.relation == *role).map(|edge| edge.to)
    });
    let pairs = first.flat_map(|a| second.clone().map(move |b| pair.likeness[[a, b]].value));
    pairs.reduce(f32::max).unwrap_or(0.5)
}

/// How well each related pair of words is met by one of the other passage, in whatever relation.
fn related_alike(pair: &Pair) -> f32 {
    let [first, second] = pair.sides.each_ref().map(|side| side.tuples.relations());
    let value = |a, b| pair.likeness[[a, b]].value;
    let likeness = Matrix::from_fn(first.len(), second.len(), |row, column| {
        let (a, b) = (&first[row], &second[column]);
        let (straight, crossed) =
            (value(a.from, b.from) * value(a.to, b.to), value(a.from, b.to) * value(a.to, b.from));
        straight.max(crossed)
    });
    if first.is_empty() || second.is_empty() {
        0.5
    } else {
        super::mean(&likeness.maxima().concat())
    }
}

/// The share of the pairs of agreeing words that both passages have in the same order.
fn in_order(pair: &Pair) -> f32 {
    let links = Vec::from_iter(pair.links().filter(|&link| pair.likeness[link].agrees()));
    let pairs =
        links.iter().enumerate().flat_map(|(at, a)| links[..at].iter().map(move |b| (a, b)));
    let kept = Vec::from_iter(pairs.map(|(a, b)| f32::from((a[0] < b[0]) == (a[1] < b[1]))));
    if kept.is_empty() { 1.0 } else { super::mean(&kept) }
}

/// A rare word tells more of a sentence than a common one.
fn weight(term: &Term) -> f32 {
    term.rarity * term.rarity
}

/// For each side, the weighted sum over its nodes of a function of their values.
fn weigh(pair: &Pair, values: &[Vec<f32>; 2], of: impl Fn(f32, &Term) -> f32) -> [f32; 2] {
    [0, 1].map(|side| {
        let terms = pair.sides[side].terms.iter().zip(&values[side]);
        terms.map(|(term, &value)| weight(term) * of(value, term)).sum()
    })
}

fn sorted([a, b]: [f32; 2]) -> [f32; 2] {
    [a.min(b), a.max(b)]
}
