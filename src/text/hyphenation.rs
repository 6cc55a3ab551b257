//! Words that a hyphen breaks at the end of a line.

use super::form_features::key_of_letters;
use super::layout::is_line_break;
use super::letters::{Boundary, Class, Gap, Letter};
use crate::score::Key;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Familiarity {
    Unknown,
    Listed,
    InTreebank,
}

/// Closes up each such word. Takes the hyphen out of the letters unless it belongs to a compound,
/// and gives the offsets of those taken out.
pub fn close_up(
    text: &str,
    letters: &mut Vec<Letter>,
    look_up: impl Fn(Key) -> Familiarity,
) -> Vec<usize> {
    let mut hyphens = Vec::new();
    for index in 1..letters.len() {
        let (last, next) = (letters[index - 1], letters[index]);
        if next.gap == Gap::None || !text[last.end..next.start].contains(is_line_break) {
            continue;
        }
        let has_hyphen = last.folded == '-'
            && last.gap == Gap::None
            && text[last.start..].starts_with(['-', '‐']);
        let left = &letters[..index - usize::from(has_hyphen)];
        let goes_on = left.last().is_some_and(|it| {
            is_cased(it) && (next.class == Class::Lower || next.class == it.class)
        });
        if !goes_on || !(has_hyphen || text[..last.end].ends_with('\u{AD}')) {
            continue;
        }
        let is_compound = has_hyphen && is_compound(left, last, &letters[index..], &look_up);
        let boundary = if is_compound { Boundary::Undecided } else { Boundary::Forbidden };
        letters[index] = Letter { gap: Gap::None, boundary, ..next };
        hyphens.extend((has_hyphen && !is_compound).then_some(last.start));
    }
    letters.retain(|letter| hyphens.binary_search(&letter.start).is_err());
    hyphens
}

fn is_cased(letter: &Letter) -> bool {
    matches!(letter.class, Class::Lower | Class::Upper)
}

fn is_compound(
    before: &[Letter],
    hyphen: Letter,
    after: &[Letter],
    look_up: impl Fn(Key) -> Familiarity,
) -> bool {
    let in_word = |a: &Letter, b: &Letter| is_cased(a) && is_cased(b) && b.gap == Gap::None;
    let left = before.chunk_by(in_word).next_back().unwrap_or_default();
    let right = after.chunk_by(in_word).next().unwrap_or_default();
    let known = |parts: &[&[Letter]]| look_up(key_of_letters(&parts.concat()));
    match (known(&[left, right]), known(&[left, &[hyphen], right])) {
        (Familiarity::InTreebank, _) => false,
        (Familiarity::Listed, hyphenated) => hyphenated > Familiarity::Unknown,
        (Familiarity::Unknown, hyphenated) => {
            hyphenated.max(known(&[left]).min(known(&[right]))) > Familiarity::Unknown
        }
    }
}
