//! How far two annotations of one text agree. Neither is gold, and either may be unfinished.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::Range;

use serde::Serialize;

use super::align;
use super::document::Document;
use crate::corpus::{BLANK, Sentence, Word};
use crate::{Error, Result, message};

const MOST_CONFUSIONS: usize = 10;

/// Over the words that both sides have. Labels count with their subtypes.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Agreement {
    /// How many words each side has.
    pub words: [usize; 2],
    pub shared_words: usize,
    pub tags: Measure,
    /// For kappa, a head's category is its distance and side, or ROOT.
    pub heads: Measure,
    pub labels: Measure,
    /// Head and label together.
    pub arcs: Measure,
    /// The commonest first, and at most ten of each.
    pub tag_confusions: Vec<Confusion>,
    pub label_confusions: Vec<Confusion>,
    /// The stretches that the sides cut into different sentences or words.
    pub cut_differently: Vec<Cuts>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Measure {
    /// The words for which both sides give a value.
    pub compared: usize,
    pub agreed: usize,
    /// Cohen's; nothing if chance alone would give full agreement.
    pub kappa: Option<f64>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Confusion {
    pub values: [String; 2],
    pub count: usize,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Cuts {
    /// The index of the stretch's first sentence on each side.
    pub sentences: [usize; 2],
    /// Each side's words, parted by ` | `, and its sentences by ` ‖ `.
    pub words: [String; 2],
}

/// A word's place: its sentence's index, and its id.
pub(crate) type Place = (usize, usize);

/// Which words and sentences of two sides go together.
pub(crate) struct Alignment<'a> {
    pub sides: [&'a [Sentence]; 2],
    /// For each side, sentence and word, the other side's word.
    partners: [Vec<Vec<Option<Place>>>; 2],
    /// The shortest runs of sentences that cover the same text.
    pub stretches: Vec<[Range<usize>; 2]>,
}

/// Sentences as their words show them.
pub(crate) fn cuts(sentences: &[Sentence]) -> String {
    let words = |it: &Sentence| Vec::from_iter(it.words.iter().map(|it| &*it.form)).join(" | ");
    Vec::from_iter(sentences.iter().map(words)).join(" ‖ ")
}

impl<'a> Alignment<'a> {
    pub fn of(sides: [&'a [Sentence]; 2]) -> Result<Self> {
        let one = Document::of_any_trees(sides[0], message::FIRST_FILE)?;
        let other = Document::of_any_trees(sides[1], message::SECOND_FILE)?;
        if let Some(empty) = [&one, &other].into_iter().find(|side| side.words.is_empty()) {
            return Err(Error::Invalid(message::side_is_empty(empty.side)));
        }
        if sides.iter().copied().flatten().any(|sentence| sentence.words.is_empty()) {
            return Err(Error::Invalid(message::WORDLESS_SENTENCE.into()));
        }
        align::check_same_text(&one, &other)?;
        let places = sides.map(|sentences| {
            let places =
                |(at, it): (usize, &Sentence)| (1..=it.words.len()).map(move |id| (at, id));
            Vec::from_iter(sentences.iter().enumerate().flat_map(places))
        });
        let mut partners =
            sides.map(|it| Vec::from_iter(it.iter().map(|it| vec![None; it.words.len()])));
        for (index, partner) in align::words(&one.words, &other.words).into_iter().enumerate() {
            if let Some((own, other)) = partner.map(|it| (places[0][index], places[1][it])) {
                partners[0][own.0][own.1 - 1] = Some(other);
                partners[1][other.0][other.1 - 1] = Some(own);
            }
        }
        let (mut stretches, mut starts) = (Vec::new(), [0, 0]);
        for (extent, end) in one.sentences.iter().zip(1..) {
            if let Ok(at) = other.sentences.binary_search_by_key(&extent.span.end, |it| it.span.end)
            {
                stretches.push([starts[0]..end, starts[1]..at + 1]);
                starts = [end, at + 1];
            }
        }
        Ok(Self { sides, partners, stretches })
    }

    pub fn partner(&self, side: usize, (at, id): Place) -> Option<(Place, &'a Word)> {
        let (at, id) = (*self.partners[side][at].get(id.checked_sub(1)?)?)?;
        Some(((at, id), &self.sides[1 - side][at].words[id - 1]))
    }

    /// A head of the other side's sentence `from`, by its id in this side's sentence `at`.
    pub fn own_head(&self, side: usize, at: usize, (from, head): Place) -> Option<usize> {
        let own = self.partner(1 - side, (from, head)).map(|partner| partner.0);
        own.filter(|own| own.0 == at).map(|own| own.1).or((head == 0).then_some(0))
    }

    pub fn cuts_of(&self, stretch: &[Range<usize>; 2]) -> [String; 2] {
        [0, 1].map(|side| cuts(&self.sides[side][stretch[side].clone()]))
    }
}

/// How often each pair of values was given.
struct Tally<T>(BTreeMap<[T; 2], usize>);

impl<T: Ord> Tally<T> {
    fn of(pairs: impl Iterator<Item = [Option<T>; 2]>) -> Self {
        let mut counts = BTreeMap::new();
        for (one, other) in pairs.filter_map(|[one, other]| one.zip(other)) {
            *counts.entry([one, other]).or_default() += 1;
        }
        Self(counts)
    }

    fn measure(&self) -> Measure {
        let (mut totals, mut compared, mut agreed) = (BTreeMap::<&T, [f64; 2]>::new(), 0, 0);
        for (pair, &count) in &self.0 {
            (0..2).for_each(|side| totals.entry(&pair[side]).or_default()[side] += count as f64);
            compared += count;
            agreed += if pair[0] == pair[1] { count } else { 0 };
        }
        let all = compared as f64;
        let chance = totals.values().map(|[one, other]| one * other).sum::<f64>() / (all * all);
        let kappa = (chance < 1.0).then(|| (agreed as f64 / all - chance) / (1.0 - chance));
        Measure { compared, agreed, kappa }
    }
}

impl Tally<&str> {
    fn confusions(&self) -> Vec<Confusion> {
        let mut found: Vec<_> = self.0.iter().filter(|(pair, _)| pair[0] != pair[1]).collect();
        found.sort_by_key(|entry| Reverse(entry.1));
        let confusion =
            |(pair, &count): (&[&str; 2], _)| Confusion { values: pair.map(str::to_owned), count };
        found.into_iter().take(MOST_CONFUSIONS).map(confusion).collect()
    }
}

fn filled(cell: &str) -> Option<&str> {
    (cell != BLANK).then_some(cell)
}

/// Fails only if the two sides spell different texts.
pub fn agreement(one: &[Sentence], other: &[Sentence]) -> Result<Agreement> {
    let alignment = Alignment::of([one, other])?;
    // Each shared word on both sides, with each side's head as a distance in the first.
    let mut pairs = Vec::new();
    for (at, sentence) in one.iter().enumerate() {
        for (word, id) in sentence.words.iter().zip(1..) {
            let Some(((from, _), partner)) = alignment.partner(0, (at, id)) else { continue };
            let distance = |head: usize| if head == 0 { 0 } else { head as isize - id as isize };
            let own = |head| alignment.own_head(0, at, (from, head)).map_or(isize::MAX, distance);
            pairs.push([(word, word.head.map(distance)), (partner, partner.head.map(own))]);
        }
    }
    let tags = Tally::of(pairs.iter().map(|pair| pair.map(|side| filled(&side.0.upos))));
    let labels = Tally::of(pairs.iter().map(|pair| pair.map(|side| filled(&side.0.deprel))));
    let arcs = pairs.iter().map(|pair| pair.map(|side| side.1.zip(filled(&side.0.deprel))));
    let cuts = alignment.stretches.iter().map(|stretch| Cuts {
        sentences: stretch.clone().map(|range| range.start),
        words: alignment.cuts_of(stretch),
    });
    Ok(Agreement {
        words: [one, other].map(|side| side.iter().map(|it| it.words.len()).sum()),
        shared_words: pairs.len(),
        tags: tags.measure(),
        heads: Tally::of(pairs.iter().map(|pair| pair.map(|side| side.1))).measure(),
        labels: labels.measure(),
        arcs: Tally::of(arcs).measure(),
        tag_confusions: tags.confusions(),
        label_confusions: labels.confusions(),
        cut_differently: cuts.filter(|cuts| cuts.words[0] != cuts.words[1]).collect(),
    })
}
