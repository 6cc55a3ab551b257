//! Finds which system word stands for which gold word (Zeman and others, 2018).

use std::ops::Range;

use super::document::{self, Document, Entry};
use crate::{Result, message};

/// Alignment goes by position, so both sides must spell the same characters.
pub(super) fn check_same_text(gold: &Document, system: &Document) -> Result<()> {
    if gold.characters == system.characters {
        return Ok(());
    }
    let at = gold.characters.iter().zip(&system.characters).take_while(|(a, b)| a == b).count();
    let (in_gold, in_system) = (describe(gold, at), describe(system, at));
    let longer = if at < gold.characters.len() { gold } else { system };
    let extent = &longer.sentences[longer.sentences.partition_point(|each| each.span.end <= at)];
    Err(extent.sentence.error(message::texts_differ(in_gold, in_system)))
}

/// What a side has from the token that holds the character `at`.
fn describe(document: &Document, at: usize) -> String {
    const SHOWN: usize = 5;
    let side = document.side;
    let number = document.sentences.partition_point(|extent| extent.span.end <= at);
    let Some(extent) = document.sentences.get(number) else {
        return message::side_ends(side, number);
    };
    let before = document.words[extent.words.clone()].partition_point(|word| word.span.end <= at);
    let tokens = extent.sentence.tokens();
    let rest = tokens.iter().filter(|token| token.words.start >= before);
    let shown = rest.take(SHOWN).map(|token| token.form).collect::<Vec<_>>().join(" ");
    message::side_has(side, shown, number + 1, before + 1)
}

/// For each gold word, the index of its system word if it has one.
pub(super) fn words(gold: &[Entry], system: &[Entry]) -> Vec<Option<usize>> {
    let mut partners = vec![None; gold.len()];
    let (mut g, mut s) = (0, 0);
    while let (Some(gold_word), Some(system_word)) = (gold.get(g), system.get(s)) {
        if gold_word.in_multiword || system_word.in_multiword {
            let [in_gold, in_system] = multiword_region([gold, system], [g, s]);
            (g, s) = (in_gold.end, in_system.end);
            let forms =
                (lower_case(&gold[in_gold.clone()]), lower_case(&system[in_system.clone()]));
            for (i, j) in common_subsequence(&forms.0, &forms.1) {
                partners[in_gold.start + i] = Some(in_system.start + j);
            }
        } else if gold_word.span == system_word.span {
            partners[g] = Some(s);
            (g, s) = (g + 1, s + 1);
        } else if gold_word.span.start <= system_word.span.start {
            g += 1;
        } else {
            s += 1;
        }
    }
    partners
}

/// The words of each side under a multiword token at `next` and under all that chain on to it.
///
/// Such words have no position of their own, so they can only be matched by their forms.
fn multiword_region(sides: [&[Entry]; 2], mut next: [usize; 2]) -> [Range<usize>; 2] {
    let opener = usize::from(!sides[0][next[0]].in_multiword);
    let other = 1 - opener;
    let (token, facing) = (&sides[opener][next[opener]].span, &sides[other][next[other]]);
    if !facing.in_multiword && facing.span.start < token.start {
        next[other] += 1;
    }
    let (first, mut end) = (next, token.end);
    loop {
        let waiting = [0, 1].map(|side| Some((side, sides[side].get(next[side])?)));
        let waiting = waiting.iter().flatten();
        let is_inside = |word: &Entry| {
            if word.in_multiword { word.span.start < end } else { word.span.end <= end }
        };
        let goes_on = waiting.clone().any(|(_, word)| is_inside(word));
        let earliest = waiting.min_by_key(|(_, word)| word.span.start);
        let Some(&(side, word)) = earliest.filter(|_| goes_on) else {
            return [0, 1].map(|side| first[side]..next[side]);
        };
        if word.in_multiword {
            end = end.max(word.span.end);
        }
        next[side] += 1;
    }
}

fn lower_case(words: &[Entry]) -> Vec<String> {
    let form = |entry: &Entry| document::characters(&entry.word.form.to_lowercase()).collect();
    words.iter().map(form).collect()
}

/// The index pairs of a longest common subsequence. A tie drops the word of `gold` first.
fn common_subsequence(gold: &[String], system: &[String]) -> Vec<(usize, usize)> {
    let mut longest = vec![vec![0_u32; system.len() + 1]; gold.len() + 1];
    for g in (0..gold.len()).rev() {
        for s in (0..system.len()).rev() {
            longest[g][s] = if gold[g] == system[s] {
                longest[g + 1][s + 1] + 1
            } else {
                longest[g + 1][s].max(longest[g][s + 1])
            };
        }
    }
    let (mut g, mut s, mut pairs) = (0, 0, vec![]);
    while g < gold.len() && s < system.len() {
        if gold[g] == system[s] {
            pairs.push((g, s));
            (g, s) = (g + 1, s + 1);
        } else if longest[g + 1][s] == longest[g][s] {
            g += 1;
        } else {
            s += 1;
        }
    }
    pairs
}
