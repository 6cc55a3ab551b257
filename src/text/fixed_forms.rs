//! Forms that are one word in any language, however few of them a treebank has.

use std::ops::Range;

use linkify::{LinkFinder, LinkKind};

use super::WordList;
use super::letters::{Boundary, Class, Gap, Letter};

/// Without `http://` or `www.`, only these endings tell a domain from a missing space.
const COMMON_DOMAINS: [&str; 10] =
    [".com", ".org", ".net", ".edu", ".gov", ".io", ".dev", ".jp", ".uk", ".de"];

/// Joins the letters of links, e-mail addresses, hashtags and numbers in one chunk of `text`.
pub fn bind_fixed_forms(text: &str, chunk: Range<usize>, letters: &mut [Letter]) {
    bind_numbers(letters);
    bind_hashtag(letters);
    if !letters.iter().rev().skip(1).any(|letter| matches!(letter.folded, '.' | ':')) {
        return;
    }
    // Japanese runs straight on after a link, so a link is looked for in each run of Latin letters.
    let foreign = |character: char| character >= '\u{2000}';
    let base = text.as_ptr().addr();
    for run in text[chunk].split(foreign).filter(|run| run.contains(['.', ':'])) {
        let offset = run.as_ptr().addr() - base;
        let mut finder = LinkFinder::new();
        let urls = finder.url_must_have_scheme(false).kinds(&[LinkKind::Url]).links(run);
        let mut links: Vec<_> = urls.filter(|link| is_clearly_url(link.as_str())).collect();
        // Part of an address can pass for a domain, so addresses are bound last.
        if !run.contains("://") {
            links.extend(finder.kinds(&[LinkKind::Email]).links(run));
        }
        links.iter().for_each(|link| bind(letters, offset + link.start()..offset + link.end()));
    }
}

fn is_clearly_url(link: &str) -> bool {
    let host = link.split(['/', ':', '?', '#']).next().unwrap_or_default();
    link.contains("://")
        || host.starts_with("www.")
        || COMMON_DOMAINS.iter().any(|end| host.ends_with(end))
}

fn bind(letters: &mut [Letter], bytes: Range<usize>) {
    let first = letters.partition_point(|letter| letter.end <= bytes.start);
    let end = letters.partition_point(|letter| letter.start < bytes.end);
    letters[first..end].iter_mut().for_each(|letter| letter.boundary = Boundary::Forbidden);
    for edge in [first, end] {
        let starts_grapheme = edge == 0
            || letters.get(edge).is_some_and(|letter| letter.start != letters[edge - 1].start);
        if let Some(letter) = letters.get_mut(edge).filter(|_| starts_grapheme) {
            letter.boundary = Boundary::Forced;
        }
    }
}

fn bind_hashtag(letters: &mut [Letter]) {
    if let [sign, first, ..] = letters
        && matches!((sign.folded, first.class), ('#' | '@', Class::Lower | Class::Upper))
    {
        let in_name =
            |letter: &&mut Letter| letter.folded.is_ascii_alphanumeric() || letter.folded == '_';
        letters[1..]
            .iter_mut()
            .take_while(in_name)
            .for_each(|letter| letter.boundary = Boundary::Forbidden);
    }
}

/// Keeps the stop on a listed title, and on a listed abbreviation where the sentence clearly goes on.
pub fn bind_abbreviations(letters: &mut [Letter], list: &WordList) {
    const LONGEST: usize = 10;
    for stop in 1..letters.len().saturating_sub(1) {
        if letters[stop].folded != '.' {
            continue;
        }
        let in_word = |letter: &Letter| {
            matches!(letter.class, Class::Lower | Class::Upper) || letter.folded == '.'
        };
        let starts_word = |&index: &usize| {
            index == 0 || letters[index].gap != Gap::None || !in_word(&letters[index - 1])
        };
        let Some(start) = (0..stop).rev().take(LONGEST).find(starts_word) else { continue };
        let (word, next) = (&letters[start..=stop], &letters[stop + 1]);
        let goes_on = matches!(next.class, Class::Lower | Class::Digit) || next.folded == ',';
        if list.is_title(word) || goes_on && list.is_abbreviation(word) {
            letters[start + 1..=stop]
                .iter_mut()
                .for_each(|letter| letter.boundary = Boundary::Forbidden);
        }
    }
}

/// A decimal point, or a comma before exactly three digits.
fn bind_numbers(letters: &mut [Letter]) {
    for index in 1..letters.len() {
        let is_digit = |letter: &&Letter| letter.class == Class::Digit;
        let digits_after = || letters[index + 1..].iter().take(4).take_while(is_digit).count();
        let inside_number = is_digit(&&letters[index - 1])
            && match letters[index].folded {
                '.' => digits_after() > 0,
                ',' => digits_after() == 3,
                _ => false,
            };
        if inside_number {
            let undecided = letters[index..=index + 1]
                .iter_mut()
                .filter(|letter| letter.boundary == Boundary::Undecided);
            undecided.for_each(|letter| letter.boundary = Boundary::Forbidden);
        }
    }
}
