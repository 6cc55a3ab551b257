//! Turns tokens found in a text into a sentence, with its spacing and offsets.

use std::fmt::Write;
use std::ops::Range;

use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::layout::{is_line_break, is_unspaced};
use super::letters::is_spacing;
use super::multiword::Part;
use super::plain_form::UNHYPHENATED;
use crate::corpus::{BLANK, MultiwordToken, Sentence, Word};

/// A token's bytes in the text, and whether a space parts it from the next.
pub type Span = (Range<usize>, bool);

/// Gives a token's words, from its place in the sentence, its form and its line-breaking hyphens.
pub type Expand<'a> = &'a dyn Fn(usize, &str, &[usize]) -> Option<Vec<Part>>;

/// `hyphens` are the offsets of those that only broke a line.
pub fn assemble(text: &str, tokens: &[Span], hyphens: &[usize], expand: Expand) -> Sentence {
    let mut sentence = Sentence::default();
    for (index, (bytes, space_after)) in tokens.iter().enumerate() {
        let written = &text[bytes.clone()];
        let form = clean(written);
        let spacing = tokens.get(index + 1).map_or(" ", |next| &text[bytes.end..next.0.start]);
        let misc = spacing_note(*space_after, spacing);
        let first = sentence.words.len() + 1;
        let [from, to] = [bytes.start, bytes.end].map(|at| hyphens.partition_point(|&it| it < at));
        let hyphens: Vec<_> =
            hyphens[from..to].iter().map(|&at| clean(&text[bytes.start..at]).len()).collect();
        let word = |id, part: String, inside: Option<Range<usize>>, misc| {
            let place = inside.clone().and_then(|it| {
                Some(locate(written, &form, it.start)?..locate(written, &form, it.end)?)
            });
            let place = place.unwrap_or(0..written.len());
            let misc = with_unhyphenated(misc, &part, inside, &hyphens);
            let (start, end) = (Some(bytes.start + place.start), Some(bytes.start + place.end));
            Word { start, end, misc, ..Word::new(id, part) }
        };
        match expand(index, &form, &hyphens) {
            None if hyphens.is_empty() => {
                let (start, end) = (Some(bytes.start), Some(bytes.end));
                sentence.words.push(Word { start, end, misc, ..Word::new(first, form) });
            }
            None => sentence.words.push(word(first, form.clone(), Some(0..form.len()), misc)),
            Some(parts) => {
                let parts = (first..).zip(parts);
                sentence
                    .words
                    .extend(parts.map(|(id, (part, inside))| word(id, part, inside, BLANK.into())));
                let token = MultiwordToken::new(first, sentence.words.len(), form);
                sentence.multiword_tokens.push(MultiwordToken { misc, ..token });
            }
        }
    }
    sentence.text = sentence.spelled_text();
    sentence
}

/// Where a byte of the form is in the written token, if the two agree before it or after it.
fn locate(written: &str, form: &str, at: usize) -> Option<usize> {
    let from_end = || written.strip_suffix(&form[at..]).map(str::len);
    written.starts_with(&form[..at]).then_some(at).or_else(from_end)
}

/// `inside` are the part's bytes in its token.
fn with_unhyphenated(
    misc: String,
    part: &str,
    inside: Option<Range<usize>>,
    hyphens: &[usize],
) -> String {
    let Some(inside) =
        inside.filter(|it| hyphens.iter().any(|at| it.contains(at)) && !part.contains('|'))
    else {
        return misc;
    };
    let kept = part.char_indices().filter(|it| !hyphens.contains(&(inside.start + it.0)));
    let start = if misc == BLANK { String::new() } else { misc + "|" };
    start.chars().chain(UNHYPHENATED.chars()).chain(kept.map(|it| it.1)).collect()
}

/// CoNLL-U requires composed accents. A word that was wrapped loses the line break, and any other
/// spacing inside a word becomes one space.
fn clean(written: &str) -> String {
    if !written.contains(is_spacing) && (written.is_ascii() || is_nfc(written)) {
        return written.into();
    }
    let (mut form, mut rest) = (String::new(), written);
    while let Some((piece, after)) = rest.find(is_spacing).map(|at| rest.split_at(at)) {
        rest = after.trim_start_matches(is_spacing);
        let can_wrap = piece.ends_with(['-', '‐', '\u{AD}'])
            || piece.ends_with(is_unspaced)
            || rest.starts_with(is_unspaced);
        let is_wrapped = can_wrap && after[..after.len() - rest.len()].contains(is_line_break);
        form.extend([piece, if is_wrapped { "" } else { " " }]);
    }
    (form + rest).nfc().collect()
}

fn spacing_note(space_after: bool, spacing: &str) -> String {
    if !space_after {
        return "SpaceAfter=No".into();
    }
    if spacing == " " || spacing.contains(is_line_break) {
        return BLANK.into();
    }
    spacing.chars().fold("SpacesAfter=".into(), |mut note, character| {
        match character {
            ' ' => note.push_str("\\s"),
            '\t' => note.push_str("\\t"),
            _ => {
                write!(note, "\\u{:04X}", u32::from(character)).expect("a string accepts all text")
            }
        }
        note
    })
}

/// Changes offsets into `text` from bytes to UTF-16 units. Takes time in proportion to the text
/// when sentences are passed in order.
pub fn offsets_to_utf16(text: &str) -> impl FnMut(&mut Sentence) {
    let (mut bytes, mut units) = (0, 0);
    move |sentence| {
        for offset in
            sentence.words.iter_mut().flat_map(|word| [&mut word.start, &mut word.end]).flatten()
        {
            let between =
                |range| text.get(range).map_or(0, |part: &str| part.encode_utf16().count());
            units = units + between(bytes..*offset) - between(*offset..bytes);
            (bytes, *offset) = (*offset, units);
        }
    }
}
