//! Forms that are one word in any language, however few of them a treebank has.

use std::ops::Range;

use linkify::{LinkFinder, LinkKind};

use super::WordList;
use super::english::is_reference;
use super::form_features::key_of_letters;
use super::letters::{Boundary, Class, Gap, Letter};

/// Without `http://` or `www.`, only these endings tell a domain from a missing space.
const COMMON_DOMAINS: [&str; 10] =
    [".com", ".org", ".net", ".edu", ".gov", ".io", ".dev", ".jp", ".uk", ".de"];

#[rustfmt::skip]
const FILE_EXTENSIONS: &[&str] = &[
    "apk", "avi", "bat", "bin", "bmp", "c", "cfg", "conf", "conllu", "cpp", "cs", "css", "csv", "dat",
    "db", "dll", "dmg", "doc", "docx", "epub", "exe", "gif", "gz", "h", "hpp", "htm", "html", "ini",
    "ipynb", "iso", "jar", "java", "jpeg", "jpg", "js", "json", "jsx", "kt", "lock", "log", "md", "mkv",
    "mov", "mp0", "msi", "odt", "pdf", "php", "pl", "png", "ppt", "pptx", "py", "rar", "rb", "rs", "rtf",
    "sh", "sql", "svg", "swift", "tar", "tex", "tif", "tiff", "tmp", "toml", "ts", "tsv", "tsx", "txt",
    "wasm", "wav", "xls", "xlsx", "xml", "yaml", "yml", "zip",
];

/// Settles the boundaries in and around links, e-mail addresses, hashtags, numbers, formulas and
/// the names of files and programming languages, in one chunk of `text`.
pub fn bind_fixed_forms(text: &str, chunk: Range<usize>, letters: &mut [Letter]) {
    if letters.iter().all(|letter| letter.class.is_alphanumeric()) {
        return;
    }
    bind_numbers(letters);
    bind_hashtag(letters);
    for index in 1..letters.len() {
        match letters[index].folded {
            '=' | '<' | '>' | '≤' | '≥' | '≠' | '≈' => part_relation(letters, index),
            '+' | '#' => bind_language_name(letters, index),
            '.' => bind_file_name(letters, index),
            '\'' => bind_prefix_o(letters, index),
            _ => {}
        }
    }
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
    bind_letters(letters, first..letters.partition_point(|letter| letter.start < bytes.end));
}

/// Makes the letters one word.
fn bind_letters(letters: &mut [Letter], Range { start: first, end }: Range<usize>) {
    letters[first..end].iter_mut().for_each(|letter| letter.boundary = Boundary::Forbidden);
    for edge in [first, end] {
        let starts_grapheme = edge == 0
            || letters.get(edge).is_some_and(|letter| letter.start != letters[edge - 1].start);
        if let Some(letter) = letters.get_mut(edge).filter(|_| starts_grapheme) {
            letter.boundary = Boundary::Forced;
        }
    }
}

fn is_latin(letter: &Letter) -> bool {
    matches!(letter.class, Class::Lower | Class::Upper | Class::Digit)
}

/// How many letters in a row are of a kind. No name is longer than this looks.
fn run<'a>(
    letters: impl Iterator<Item = &'a Letter>,
    is_of_kind: impl Fn(&Letter) -> bool,
) -> usize {
    const LONGEST: usize = 64;
    letters.take(LONGEST).take_while(|letter| is_of_kind(letter)).count()
}

/// A sign such as `=` or `<=` between two terms is a word of its own.
fn part_relation(letters: &mut [Letter], index: usize) {
    let end = index + run(letters[index..].iter(), |letter| "=<>≤≥≠≈".contains(letter.folded));
    let starts_term = match &letters[end..] {
        [sign, digit, ..] if matches!(sign.folded, '.' | '-') => digit.class == Class::Digit,
        [first, ..] => is_latin(first),
        [] => false,
    };
    if starts_term
        && end - index <= 2
        && (is_latin(&letters[index - 1]) || letters[index - 1].folded == ')')
    {
        bind_letters(letters, index..end);
        if letters[end].folded == '.' {
            letters[end + 1].boundary = Boundary::Forbidden;
        }
    }
}

/// As in C++, F# and Notepad++.
fn bind_language_name(letters: &mut [Letter], index: usize) {
    let start = index - run(letters[..index].iter().rev(), is_latin);
    let end = index + run(letters[index..].iter(), |letter| letter.folded == letters[index].folded);
    let is_name = match letters[index].folded {
        '#' => end - start == 2 && letters[start].class == Class::Upper,
        _ => end - index == 2 && start < index && letters[start].class != Class::Digit,
    };
    if is_name && !letters.get(end).is_some_and(is_latin) {
        bind_letters(letters, start..end);
    }
}

fn bind_file_name(letters: &mut [Letter], dot: usize) {
    let end = dot + 1 + run(letters[dot + 1..].iter(), is_latin);
    let extension = &letters[dot + 1..end];
    if extension.is_empty() || !is_latin(&letters[dot - 1]) {
        return;
    }
    let in_name = |letter: &Letter| is_latin(letter) || matches!(letter.folded, '_' | '-' | '.');
    let start = dot - run(letters[..dot].iter().rev(), in_name);
    // An ellipsis before a name is no part of it.
    let after_dots =
        letters[start..dot].windows(2).rposition(|it| it.iter().all(|it| it.folded == '.'));
    let start = after_dots.map_or(start, |at| start + at + 2);
    // One letter after a stop is more often the end of "B.C." or "w.c".
    let is_likely = extension.len() > 1 || dot - start > 2 && extension[0].class == Class::Lower;
    // A capital and then lower case starts a sentence that lacks its space.
    let starts_sentence =
        matches!(extension, [a, b, ..] if (a.class, b.class) == (Class::Upper, Class::Lower));
    let is_listed = |known: &&str| known.chars().eq(extension.iter().map(|letter| letter.folded));
    if is_likely && !starts_sentence && FILE_EXTENSIONS.iter().any(is_listed) {
        bind_letters(letters, start..end);
    }
}

/// As in O'Brien and o'clock.
fn bind_prefix_o(letters: &mut [Letter], apostrophe: usize) {
    let is_prefix = letters[apostrophe - 1].folded == 'o'
        && run(letters[..apostrophe].iter().rev(), is_latin) == 1;
    let rest = run(letters[apostrophe + 1..].iter(), is_latin);
    if is_prefix && rest > 2 {
        letters[apostrophe..=apostrophe + rest]
            .iter_mut()
            .for_each(|it| it.boundary = Boundary::Forbidden);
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

/// Keeps the stop on a listed title or name, and on an abbreviation where the sentence clearly goes on.
pub fn bind_abbreviations(letters: &mut [Letter], list: &WordList) {
    const LONGEST: usize = 10;
    for stop in 1..letters.len().saturating_sub(1) {
        if !matches!(letters[stop].folded, '.' | '!') {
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
        let is_capitalised = word[0].class == Class::Upper;
        let numbers =
            next.class == Class::Digit && is_reference(key_of_letters(word), is_capitalised);
        if next.class == Class::Upper && word.iter().map(|letter| letter.folded).eq("no.".chars()) {
            // Without a number, "No." is an answer.
            letters[stop].boundary = Boundary::Forced;
        } else if numbers
            || list.is_title(word)
            || list.is_name(word)
            || goes_on && list.is_abbreviation(word)
        {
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
