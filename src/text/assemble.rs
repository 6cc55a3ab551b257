//! Turns tokens found in a text into a sentence, with its spacing and offsets.

use std::fmt::Write;
use std::ops::Range;

use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::layout::is_line_break;
use super::letters::is_spacing;
use super::multiword::MultiwordRules;
use crate::corpus::{BLANK, MultiwordToken, Sentence, Word};

/// A token's bytes in the text, and whether a space parts it from the next.
pub type Span = (Range<usize>, bool);

pub fn assemble(text: &str, tokens: &[Span], rules: Option<&MultiwordRules>) -> Sentence {
    let mut sentence = Sentence::default();
    for (index, (bytes, space_after)) in tokens.iter().enumerate() {
        let written = &text[bytes.clone()];
        let form = clean(written);
        let spacing = tokens.get(index + 1).map_or(" ", |next| &text[bytes.end..next.0.start]);
        let misc = spacing_note(*space_after, spacing);
        let first = sentence.words.len() + 1;
        let word = |id, form, bytes: Range<usize>| Word {
            start: Some(bytes.start),
            end: Some(bytes.end),
            ..Word::new(id, form)
        };
        match rules.and_then(|rules| rules.expand(&form)) {
            None => sentence.words.push(Word { misc, ..word(first, form, bytes.clone()) }),
            Some(parts) => {
                for (id, (part, inside)) in (first..).zip(parts) {
                    let inside = inside.filter(|_| form == written).unwrap_or(0..written.len());
                    sentence.words.push(word(
                        id,
                        part,
                        bytes.start + inside.start..bytes.start + inside.end,
                    ));
                }
                let token = MultiwordToken::new(first, sentence.words.len(), form);
                sentence.multiword_tokens.push(MultiwordToken { misc, ..token });
            }
        }
    }
    sentence.text = sentence.spelled_text();
    sentence
}

/// CoNLL-U requires composed accents, and a word that was wrapped loses the line break.
fn clean(written: &str) -> String {
    if !written.contains(is_spacing) && (written.is_ascii() || is_nfc(written)) {
        return written.into();
    }
    written.chars().filter(|&character| !is_spacing(character)).nfc().collect()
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
