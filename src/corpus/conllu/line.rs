//! One line of CoNLL-U, apart from the sentence around it.

use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::corpus::{BLANK, EmptyNode, MultiwordToken, Word};
use crate::message;

const COLUMNS: usize = 10;

pub(super) enum Line {
    Comment(String),
    Word(Word),
    Multiword(MultiwordToken),
    Empty(EmptyNode),
}

impl Line {
    /// Reads a line that is not blank; the error is the cause alone.
    pub(super) fn parse(line: &str) -> Result<Self, String> {
        // CoNLL-U requires composed accents.
        let composed = (!line.is_ascii() && !is_nfc(line)).then(|| line.nfc().collect::<String>());
        let line = composed.as_deref().unwrap_or(line).trim_ascii_start();
        if line.starts_with('#') {
            return Ok(Self::Comment(line.trim_ascii_end().into()));
        }
        let [id, form, lemma, upos, xpos, feats, head, deprel, deps, misc] = columns(line)?;
        let bad_id = || message::bad_id(id);
        let id_part = |part| number(part).ok_or_else(bad_id);
        let owned = |columns: &[&str]| columns.iter().map(|&column| column.into()).collect();
        if let Some((first, last)) = id.split_once('-') {
            return Ok(Self::Multiword(MultiwordToken {
                first: id_part(first)?,
                last: id_part(last)?,
                form: form.into(),
                columns: owned(&[lemma, upos, xpos, feats, head, deprel, deps]),
                misc: misc.into(),
            }));
        }
        if let Some((after, index)) = id.split_once('.') {
            return Ok(Self::Empty(EmptyNode {
                after: id_part(after)?,
                index: id_part(index)?,
                columns: owned(&[form, lemma, upos, xpos, feats, head, deprel, deps, misc]),
            }));
        }
        let bad_head = || message::bad_head(head);
        // No DEPS is a bare number, so this is CoNLL-X, which ends with a projective tree's arc.
        let (deps, misc) = match number(deps) {
            None => (deps, misc.into()),
            Some(_) if (deps, misc) == (head, deprel) => (BLANK, BLANK.into()),
            Some(_) => (BLANK, format!("PHead={deps}|PDeprel={misc}")),
        };
        Ok(Self::Word(Word {
            id: id_part(id)?,
            form: form.into(),
            lemma: lemma.into(),
            upos: upos.into(),
            xpos: xpos.into(),
            feats: feats.into(),
            head: (head != BLANK).then(|| number(head).ok_or_else(bad_head)).transpose()?,
            deprel: deprel.into(),
            deps: deps.into(),
            misc,
            start: None,
            end: None,
        }))
    }
}

/// The cells of a row that has spaces for tabs, as text from a web page or a PDF has, if there is
/// one way to get as many as are wanted. A form may have a space in it if the gaps are wider.
pub(super) fn spaced_cells(line: &str, wanted: usize) -> Option<Vec<&str>> {
    let is_space = |letter: char| letter.is_whitespace() && letter != '\u{3000}';
    if line.trim().contains('\t') {
        return None;
    }
    let at_any = Vec::from_iter(line.split(is_space).filter(|cell| !cell.is_empty()));
    let at_wide = line.split("  ").map(|cell| cell.trim_matches(is_space));
    let at_wide = Vec::from_iter(at_wide.filter(|cell| !cell.is_empty()));
    [at_any, at_wide].into_iter().find(|cells| cells.len() == wanted)
}

fn columns(line: &str) -> Result<[&str; COLUMNS], String> {
    let mut columns = [BLANK; COLUMNS];
    let mut count = 0;
    for (index, cell) in line.split('\t').enumerate() {
        // Spaces around a form or a lemma may be part of it; anywhere else they are padding.
        let cell = if matches!(index, 1 | 2) { cell } else { cell.trim_ascii() };
        if index < COLUMNS || !cell.is_empty() {
            count = index + 1;
        }
        match columns.get_mut(index) {
            Some(_) if cell.is_empty() && index == 1 => return Err(message::EMPTY_FORM.into()),
            Some(column) if !cell.is_empty() => *column = cell,
            _ => {}
        }
    }
    if count == COLUMNS {
        return Ok(columns);
    }
    let numbered = |cells: &Vec<&str>| cells[0].starts_with(|first: char| first.is_ascii_digit());
    let spaced = spaced_cells(line, COLUMNS).filter(numbered);
    spaced.and_then(|cells| cells.try_into().ok()).ok_or_else(|| wrong_count(line, count))
}

fn wrong_count(line: &str, count: usize) -> String {
    let numbered = line.starts_with(|first: char| first.is_ascii_digit());
    if numbered && count < COLUMNS && line.split_ascii_whitespace().count() >= COLUMNS {
        message::spaces_for_tabs(COLUMNS, count)
    } else if count == 1 && !numbered {
        message::not_conllu(COLUMNS)
    } else {
        message::column_count(COLUMNS, count)
    }
}

/// Unlike `str::parse` alone, this refuses a sign.
fn number(text: &str) -> Option<usize> {
    text.parse().ok().filter(|_| !text.starts_with('+'))
}
