//! Sentence boundaries, decided between each two tokens of a paragraph.

mod rules;

use std::ops::Range;

use super::WordList;
use super::form_features::{Features, FormFeatures};
use super::layout::is_unspaced;
use super::letters::{Class, Gap, Letter};
use crate::score::{WeightTable, Weights};

/// Text that never ends a sentence is cut after so many tokens.
const LONGEST_SENTENCE: usize = 1_000;
/// A bracket that stays open for more tokens than this was never meant to be closed.
const LONGEST_QUOTATION: usize = 300;
const QUOTATION_MARKS: [[char; 2]; 2] = [['「', '」'], ['『', '』']];

#[derive(Debug, Clone, Copy)]
pub struct TokenView {
    form: FormFeatures,
    pub gap: Gap,
    first: char,
    class: Class,
    last: char,
    is_title: bool,
    is_name: bool,
    /// Whether its line, or the one before, is an item of a list, and it is the first token there.
    pub starts_item: bool,
    /// Whether it is the bullet or number of such an item, or a part of that.
    pub is_marker: bool,
}

impl TokenView {
    const EDGE: Self = Self {
        form: FormFeatures::NONE,
        gap: Gap::Line,
        first: ' ',
        class: Class::Other,
        last: ' ',
        is_title: false,
        is_name: false,
        starts_item: false,
        is_marker: false,
    };

    pub fn is_lower_case(&self) -> bool {
        self.class == Class::Lower
    }

    pub fn new(letters: &[Letter], list: &WordList) -> Self {
        letters.first().map_or(Self::EDGE, |letter| Self {
            form: FormFeatures::new(letters, list),
            gap: letter.gap,
            first: letter.folded,
            class: letter.class,
            last: letters[letters.len() - 1].folded,
            is_title: list.is_title(letters),
            is_name: list.is_name(letters),
            ..Self::EDGE
        })
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Splitter {
    pub(crate) weights: WeightTable,
}

impl Splitter {
    /// The sentences, as ranges of tokens.
    pub fn split(&self, tokens: &[TokenView]) -> Vec<Range<usize>> {
        scan(tokens, |sentence, features| {
            let decide = |features: &Features| {
                rules::verdict(tokens, sentence.clone())
                    .unwrap_or_else(|| self.weights.sum(&features.0) > 0)
            };
            tokens[sentence.end].starts_item || features.is_some_and(decide)
        })
    }
}

/// Asks after each token whether the sentence so far ends there, without features where none may.
pub(crate) fn scan(
    tokens: &[TokenView],
    mut starts: impl FnMut(Range<usize>, Option<&Features>) -> bool,
) -> Vec<Range<usize>> {
    let enclosed = enclosed(tokens);
    let (mut sentences, mut start, mut features) = (Vec::new(), 0, Features::default());
    let mut quoted = false;
    for index in 1..tokens.len() {
        let token = &tokens[index];
        quoted ^= tokens[index - 1].first == '"';
        let clings = token.gap == Gap::None
            && (matches!(token.class, Class::Stop | Class::Closing)
                || token.first == '"' && quoted);
        let possible = !clings && !enclosed[index] && !tokens[index - 1].is_title;
        if possible {
            describe(tokens, start, index, &mut features);
        }
        if starts(start..index, possible.then_some(&features)) || index - start == LONGEST_SENTENCE
        {
            sentences.push(start..index);
            start = index;
        }
    }
    sentences.extend((start < tokens.len()).then_some(start..tokens.len()));
    sentences
}

/// Whether each token follows an open 「 or 『, or a bracket in unspaced text. Japanese embeds
/// whole sentences in these and then goes on with the outer one.
fn enclosed(tokens: &[TokenView]) -> Vec<bool> {
    let mut enclosed = vec![false; tokens.len()];
    let mut open: Vec<usize> = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        let marks = QUOTATION_MARKS.iter().chain(&[['(', ')']]);
        for [opening, closing] in marks {
            let unspaced =
                || tokens[index + 1..].iter().take(3).any(|next| is_unspaced(next.first));
            if token.first == *opening && (*opening != '(' || unspaced()) {
                open.push(index);
            } else if token.first == *closing {
                let mut near =
                    open.iter().rev().take_while(|&&start| index - start <= LONGEST_QUOTATION);
                if let Some(depth) = near.position(|&start| tokens[start].first == *opening) {
                    enclosed[open[open.len() - 1 - depth] + 1..=index].fill(true);
                    open.truncate(open.len() - 1 - depth);
                }
            }
        }
    }
    enclosed
}

fn describe(tokens: &[TokenView], start: usize, index: usize, features: &mut Features) {
    let at = |offset: isize| {
        index.checked_add_signed(offset).and_then(|i| tokens.get(i)).unwrap_or(&TokenView::EDGE)
    };
    let [a, b, c, d, e] = [-3, -2, -1, 0, 1].map(|offset| &at(offset).form);
    let (gap, gap_before, first) = (at(0).gap as u64, at(-1).gap as u64, &tokens[start].form);
    let line = u64::from(at(0).gap == Gap::Line);
    let length = (index - start).min(24).isqrt() as u64 + (index - start).min(3) as u64;
    let to_end = (tokens.len() - index).min(5) as u64;

    features.0.clear();
    [b, c, d, e].into_iter().for_each(|token| features.add([token.word]));
    features.add([gap]);
    features.add([gap, c.initial]);
    features.add([gap, c.word]);
    features.add([gap, d.initial]);
    features.add([gap, c.initial, d.initial]);
    features.add([gap, gap_before, b.initial, c.initial]);
    features.add([b.word, c.word]);
    features.add([c.word, d.word]);
    features.add([d.word, e.word, d.initial]);
    features.add([c.word, d.initial]);
    features.add([c.shape, d.shape]);
    features.add([c.initial, d.word]);
    features.add([d.word, d.initial]);
    features.add([b.shape, c.shape, d.initial]);
    features.add([c.initial, d.shape, e.shape]);
    features.add([a.initial, b.initial, c.initial, d.initial, e.initial]);
    features.add([c.suffixes[0], d.initial, line]);
    features.add([c.suffixes[0], d.word, d.initial]);
    features.add([c.suffixes[0], d.classes[1], d.initial]);
    features.add([b.initial, c.word, d.word]);
    features.add([c.classes[0], c.initial, line]);
    features.add([c.classes[1], d.initial]);
    features.add([d.classes[1], d.initial]);
    features.add([d.classes[0], d.initial, e.classes[0], e.initial]);
    features.add([c.classes[0], d.classes[0], d.initial]);
    features.add([b.classes[0], c.shape, d.initial]);
    features.add([length, c.shape, d.initial]);
    features.add([length, first.word, d.initial]);
    features.add([length, first.shape, c.initial]);
    features.add([to_end, c.shape, d.initial]);
}
