//! One line of CoNLL-U, apart from the sentence around it.

use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::corpus::{BLANK, EmptyNode, MultiwordToken, Word};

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
        let bad_id = || format!("the id \"{id}\" is not of the form 3, 3-4 or 3.1");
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
        let bad_head = || format!("the head \"{head}\" is neither a word's number, 0 nor _");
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
            Some(_) if cell.is_empty() && index == 1 => return Err("the form is empty".into()),
            Some(column) if !cell.is_empty() => *column = cell,
            _ => {}
        }
    }
    if count == COLUMNS { Ok(columns) } else { Err(wrong_count(line, count)) }
}

fn wrong_count(line: &str, count: usize) -> String {
    let numbered = line.starts_with(|first: char| first.is_ascii_digit());
    if numbered && count < COLUMNS && line.split_ascii_whitespace().count() >= COLUMNS {
        format!("expected {COLUMNS} columns but found {count}: separate them by tabs, not spaces")
    } else if count == 1 && !numbered {
        format!("this is not CoNLL-U: expected a # comment or {COLUMNS} columns separated by tabs")
    } else {
        format!("expected {COLUMNS} columns separated by tabs but found {count}")
    }
}

/// Unlike `str::parse` alone, this refuses a sign.
fn number(text: &str) -> Option<usize> {
    text.parse().ok().filter(|_| !text.starts_with('+'))
}
