//! Features for two yes-or-no decisions: whether a word continues a long unit, and whether a long
//! unit is cut between two letters.

use super::super::words::{lemma, relation};
use super::Readings;
use super::readings::LONGEST;
use crate::corpus::Word;
use crate::score::{Key, join, key_of};

/// One key for each template, which is known by its place.
pub(super) fn keys(templates: &[&[Key]]) -> Vec<Key> {
    let key = |(values, place): (&&[Key], u64)| values.iter().copied().fold(place, join);
    templates.iter().zip(1..).map(key).collect()
}

/// Of the word at `index` and the one before it, in a UD tree.
pub fn join_features(words: &[Word], index: usize) -> Vec<Key> {
    let describe = |word: Option<&Word>| {
        let columns = word.map(|word| [lemma(word), &word.upos, &word.xpos, relation(word)]);
        columns.unwrap_or_default().map(key_of)
    };
    let [before, _, _, _] = describe(index.checked_sub(2).map(|index| &words[index]));
    let [left, left_upos, left_xpos, left_label] = describe(words.get(index - 1));
    let [right, right_upos, right_xpos, right_label] = describe(words.get(index));
    let [after, _, after_xpos, after_label] = describe(words.get(index + 1));
    let (left_head, right_head) = (words[index - 1].head, words[index].head);
    let arc = [left_head == Some(index + 1), right_head == Some(index), left_head == right_head];
    let arc = arc.into_iter().fold(0, |bits, holds| 2 * bits + Key::from(holds));
    keys(&[
        &[],
        &[left_label],
        &[right_label],
        &[left_xpos],
        &[right_xpos],
        &[left],
        &[right],
        &[left, right],
        &[before, left, right],
        &[left, right, after],
        &[left_xpos, right],
        &[left, right_xpos],
        &[left_xpos, right_xpos],
        &[left_xpos, right_xpos, left_label],
        &[left_xpos, right_xpos, after_xpos],
        &[right, right_label, after_label],
        &[left_upos, right_upos, arc],
        &[left_upos, right_upos, left_label],
        &[left_upos, right, right_label],
        &[left_label, right_label, arc],
    ])
}

/// For each place between two letters of a long unit: its byte offset and its features.
pub fn cut_features(text: &str, xpos: &str, listed: &Readings) -> Vec<(usize, Vec<Key>)> {
    let starts: Vec<_> = text.char_indices().map(|letter| letter.0).chain([text.len()]).collect();
    let (count, tag) = (starts.len() - 1, key_of(xpos.split('-').next().unwrap_or_default()));
    let features = |at: usize| {
        let before = |length: usize| &text[starts[at.saturating_sub(length)]..starts[at]];
        let after = |length: usize| &text[starts[at]..starts[count.min(at + length)]];
        let longest = |room: usize, is_listed: &dyn Fn(usize) -> bool| {
            let length = (1..=room.min(LONGEST)).rfind(|&length| is_listed(length)).unwrap_or(0);
            (2 * length + usize::from(length == room)) as Key
        };
        let ending = longest(at, &|length| listed.lists(before(length)));
        let starting = longest(count - at, &|length| listed.lists(after(length)));
        let spans = |from: usize| {
            let mut ends = at + 1..=count.min(from + LONGEST);
            ends.rfind(|&to| listed.lists(&text[starts[from]..starts[to]])).map(|to| to - from)
        };
        let across = (at.saturating_sub(LONGEST)..at).filter_map(spans).max().unwrap_or(0) as Key;
        let [l1, l2, l3, l4] = [1, 2, 3, 4].map(|length| key_of(before(length)));
        let [r1, r2, r3, r4] = [1, 2, 3, 4].map(|length| key_of(after(length)));
        let [from_start, to_end] = [at, count - at].map(|length| length.min(6) as Key);
        let kanji = |part: &str| Key::from(part.chars().all(|letter| letter >= '㐀'));
        let scripts = 2 * kanji(before(1)) + kanji(after(1));
        keys(&[
            &[tag],
            &[l1],
            &[l2],
            &[l3],
            &[l4],
            &[r1],
            &[r2],
            &[r3],
            &[r4],
            &[l1, r1],
            &[l2, r1],
            &[l1, r2],
            &[l2, r2],
            &[tag, r2, to_end],
            &[tag, l2, from_start],
            &[scripts, from_start, to_end],
            &[scripts, ending, starting],
            &[scripts, ending, across],
            &[scripts, starting, across],
            &[scripts, ending, starting, across],
            &[scripts, across, Key::from(across == count as Key)],
        ])
    };
    (1..count).map(|at| (starts[at], features(at))).collect()
}

/// The text cut at these ascending byte offsets.
pub fn pieces(text: &str, cuts: impl Iterator<Item = usize>) -> Vec<&str> {
    let mut start = 0;
    cuts.chain([text.len()]).map(|end| &text[std::mem::replace(&mut start, end)..end]).collect()
}
