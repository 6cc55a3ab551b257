//! A word without what typesetting added: ligatures, invisible characters, and the hyphen of a
//! line's end. Forms keep those, and no analysis sees them.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

use super::letters::is_invisible;
use crate::corpus::Word;

/// In MISC, for a word that was hyphenated across a line break.
pub const UNHYPHENATED: &str = "Unhyphenated=";

pub fn is_ligature(character: char) -> bool {
    matches!(character, 'ﬀ'..='ﬆ')
}

/// The form, less any hyphen that only broke a line.
pub fn unhyphenated(word: &Word) -> &str {
    if word.misc.len() <= UNHYPHENATED.len() {
        return &word.form;
    }
    let stated = word.misc.split('|').find_map(|item| item.strip_prefix(UNHYPHENATED));
    // A note outlives an edit of the form, and is then of another word.
    fn letters(text: &str) -> impl Iterator<Item = char> {
        text.chars().filter(|character| character.is_alphanumeric())
    }
    let is_of_form = |plain: &&str| letters(plain).eq(letters(&word.form));
    stated.filter(is_of_form).unwrap_or(&word.form)
}

pub fn plain_form(word: &Word) -> Cow<'_, str> {
    let form = unhyphenated(word);
    if !form.contains(|character| is_invisible(character) || is_ligature(character)) {
        return form.into();
    }
    // Joiners and selectors are part of how emoji and some scripts are spelled.
    let is_latin = form.contains(|character: char| character.is_ascii_alphanumeric())
        && !form.contains('\u{20E3}');
    let spells = |character| {
        !is_latin && matches!(character, '\u{200C}' | '\u{200D}' | '\u{FE0E}' | '\u{FE0F}')
    };
    let mut plain = String::new();
    for character in form.chars().filter(|&it| spells(it) || !is_invisible(it)) {
        if is_ligature(character) { plain.extend(character.nfkc()) } else { plain.push(character) }
    }
    if plain.is_empty() { form.into() } else { plain.into() }
}
