//! Between short units and the long units that they make up.

use std::ops::Range;

use super::words::{conjugates, lemma, misc, relation, spell};
use crate::corpus::{BLANK, Sentence, Tree, Word};

/// The type of every arc inside a long unit (section 2.6.3 of the thesis).
pub const INSIDE: &str = "luw";

/// The words of each long unit, counted from 0. `joins` says if a word continues the one before.
pub fn spans(count: usize, mut joins: impl FnMut(usize) -> bool) -> Vec<Range<usize>> {
    let starts: Vec<_> = (0..count).filter(|&word| word == 0 || !joins(word)).collect();
    let ends = starts.iter().skip(1).chain([&count]);
    starts.iter().zip(ends).map(|(&start, &end)| start..end).collect()
}

/// Whether the word continues a long unit, if its MISC says.
pub fn stated_join(word: &Word) -> Option<bool> {
    misc(word, "LUWBILabel").map(|label| label == "I")
}

/// The UD tree between long units. Each takes the arc of its word nearest the root, so that a tree
/// results even from units that are no subtrees.
pub fn merged(sentence: &Sentence, tree: &Tree, spans: &[Range<usize>]) -> Sentence {
    let (children, mut depths) = (tree.children(), vec![0; tree.len() + 1]);
    let mut pending = vec![0];
    while let Some(word) = pending.pop() {
        children[word].iter().for_each(|&child| depths[child] = depths[word] + 1);
        pending.extend(&children[word]);
    }
    let units = spans.iter().zip(1..).flat_map(|(span, id)| span.clone().map(move |_| id));
    let unit_of: Vec<usize> = std::iter::once(0).chain(units).collect();
    let merge = |(span, id): (&Range<usize>, usize)| {
        let top = span.clone().rev().min_by_key(|&word| depths[word + 1]).unwrap_or(span.start);
        let head = Some(unit_of[tree.head(top + 1)]);
        Word { id, head, ..long_unit(&sentence.words[span.clone()], &sentence.words[top]) }
    };
    let words = spans.iter().zip(1..).map(merge).collect();
    with_words(sentence, words)
}

fn with_words(sentence: &Sentence, words: Vec<Word>) -> Sentence {
    let same = words.len() == sentence.words.len();
    Sentence {
        text: sentence.text.clone(),
        comments: sentence.comments.clone(),
        words,
        multiword_tokens: if same { sentence.multiword_tokens.clone() } else { Vec::new() },
        empty_nodes: Vec::new(),
    }
}

fn long_unit(words: &[Word], top: &Word) -> Word {
    let [first, .., last] = words else { return top.clone() };
    let (upos, xpos) = long_tags(first, top, last);
    let spaced = misc(last, "SpaceAfter") != Some("No");
    Word {
        form: spell(words, |word| &word.form),
        lemma: spell(words, lemma),
        upos: upos.into(),
        xpos: misc(first, "LUWPOS").unwrap_or(xpos).into(),
        misc: if spaced { BLANK } else { "SpaceAfter=No" }.into(),
        start: first.start,
        end: last.end,
        ..top.clone()
    }
}

/// The UPOS and XPOS of a long unit of several words.
fn long_tags<'a>(first: &'a Word, top: &'a Word, last: &'a Word) -> (&'a str, &'a str) {
    let follows_head = top.head < Some(top.id) && top.head != Some(0);
    match relation(top) {
        "case" => ("ADP", "助詞-格助詞"),
        "aux" | "cop" | "mark" | "compound" | "fixed" if follows_head && conjugates(last) => {
            ("AUX", "助動詞")
        }
        "mark" => ("SCONJ", "助詞-接続助詞"),
        _ if top.upos == "VERB" => ("VERB", "動詞-一般"),
        _ if last.xpos.starts_with("接尾辞-形状詞的") => ("ADJ", "形状詞-一般"),
        _ if first.upos == "NUM" && last.xpos.contains("助数詞") => ("NUM", "名詞-数詞"),
        _ if top.upos == "NOUN" => ("NOUN", "名詞-普通名詞-一般"),
        _ => (&top.upos, &top.xpos),
    }
}

/// A tree between long units, spread over their words: each word depends on the next, and the last
/// takes the unit's arcs.
pub fn spread(long: &Sentence, short: &Sentence, spans: &[Range<usize>]) -> Sentence {
    let mut words = short.words.clone();
    for (unit, span) in long.words.iter().zip(spans) {
        for (word, id) in words[span.clone()].iter_mut().zip(span.start + 1..) {
            (word.head, word.deprel) = if id < span.end {
                (Some(id + 1), INSIDE.into())
            } else {
                let last_of = |head: usize| head.checked_sub(1).map_or(0, |unit| spans[unit].end);
                (unit.head.map(last_of), unit.deprel.clone())
            };
            (word.id, word.deps) = (id, BLANK.into());
            crate::corpus::forget_confidence(&mut word.misc);
        }
    }
    Sentence { comments: long.comments.clone(), ..with_words(short, words) }
}

/// A tree between long units, spread over the pieces that `cut` makes of each.
pub fn split(long: &Sentence, cut: impl Fn(&Word) -> Vec<&str>) -> Sentence {
    let (mut words, mut spans) = (Vec::new(), Vec::new());
    for unit in &long.words {
        let (pieces, start) = (cut(unit), words.len());
        for (index, &form) in pieces.iter().enumerate() {
            let mut word = if pieces.len() > 1 { Word::new(0, form) } else { unit.clone() };
            let spaced = index + 1 == pieces.len() && misc(unit, "SpaceAfter").is_none();
            word.misc = format!(
                "LUWBILabel={}|LUWPOS={}{}",
                if index == 0 { "B" } else { "I" },
                unit.xpos,
                if spaced { "" } else { "|SpaceAfter=No" }
            );
            words.push(word);
        }
        spans.push(start..words.len());
    }
    spread(long, &with_words(long, words), &spans)
}
