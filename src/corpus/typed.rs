//! Trees as people type them: CoNLL-U, short rows, or relations.
//!
//! ```
//! use arcstep::corpus::typed;
//!
//! let rows = typed::read("1 Book 0 root\n2 me 1 iobj")?;
//! assert_eq!(rows, typed::read("iobj(Book-1, me-2)")?);
//! assert_eq!(rows[0].words[1].head, Some(1));
//! # Ok::<(), arcstep::Error>(())
//! ```

use std::collections::BTreeMap;

use super::{BLANK, Sentence, conllu, lines};
use crate::{Error, Result, message};

/// Reads sentences, which blank lines part. Labels and tags stay as they are typed.
///
/// A short row has a number, a form, optionally a lemma and a tag or a tag alone, a head and a label.
/// Relations may leave words out, as they often do punctuation; the numbers then close up.
pub fn read(text: &str) -> Result<Vec<Sentence>> {
    conllu::read(&to_conllu(text)?)
}

/// The same trees as CoNLL-U. Text that is neither short rows nor relations stays as it is.
pub fn to_conllu(text: &str) -> Result<String> {
    let mut content = lines(text).map(str::trim).filter(|line| !is_blank_or_comment(line));
    match content.next() {
        Some(first) if relation(first).is_some() => from_relations(text),
        Some(first) if whole_row(first).is_some() => from_short_rows(text),
        _ => Ok(text.into()),
    }
}

fn is_blank_or_comment(line: &str) -> bool {
    line.is_empty() || line.starts_with('#')
}

fn row(id: &str, [form, lemma, tag, head, label]: [&str; 5]) -> String {
    format!("{id}\t{form}\t{lemma}\t{tag}\t_\t_\t{head}\t{label}\t_\t_")
}

/// The CoNLL-U for a short row.
fn whole_row(line: &str) -> Option<String> {
    let cells: Vec<&str> = match line.contains('\t') {
        true => line.split('\t').map(str::trim).filter(|cell| !cell.is_empty()).collect(),
        false => line.split_whitespace().collect(),
    };
    let (id, cells) = match cells[..] {
        [id, form, head, label] => (id, [form, BLANK, BLANK, head, label]),
        [id, form, tag, head, label] => (id, [form, BLANK, tag, head, label]),
        [id, form, lemma, tag, head, label] => (id, [form, lemma, tag, head, label]),
        _ => return None,
    };
    [id, cells[3]].iter().all(|cell| cell.parse::<usize>().is_ok()).then(|| row(id, cells))
}

fn from_short_rows(text: &str) -> Result<String> {
    let mut whole = String::new();
    for (number, line) in (1..).zip(lines(text).map(str::trim)) {
        let fault = || Error::Syntax { line: number, cause: message::BAD_ROW.into() };
        match is_blank_or_comment(line) {
            true => whole.push_str(line),
            false => whole.push_str(&whole_row(line).ok_or_else(fault)?),
        }
        whole.push('\n');
    }
    Ok(whole)
}

/// A word's form and its number.
type Named<'a> = (&'a str, usize);

/// The word that `text` starts with, and what follows the sign that ends it. The form may itself
/// have hyphens, commas and brackets.
fn named(text: &str, end: char) -> Option<(Named<'_>, &str)> {
    text.match_indices(end).find_map(|(at, _)| {
        let (form, number) = text[..at].trim().rsplit_once('-')?;
        let number = number.parse().ok().filter(|_| !form.is_empty())?;
        Some(((form, number), &text[at + 1..]))
    })
}

/// The label, the head and the dependent that `text` starts with, and the rest.
fn relation(text: &str) -> Option<(&str, Named<'_>, Named<'_>, &str)> {
    let (label, rest) = text.trim_start_matches(is_separator).split_once('(')?;
    let label =
        Some(label.trim()).filter(|it| !it.is_empty() && !it.contains(char::is_whitespace))?;
    let (head, rest) = named(rest, ',')?;
    let (dependent, rest) = named(rest, ')')?;
    Some((label, head, dependent, rest))
}

fn is_separator(letter: char) -> bool {
    letter.is_whitespace() || ",;[]".contains(letter)
}

/// One sentence's relations.
#[derive(Default)]
struct Relations<'a> {
    comments: Vec<&'a str>,
    forms: BTreeMap<usize, &'a str>,
    /// The head and the label of each dependent.
    arcs: BTreeMap<usize, (usize, &'a str)>,
}

impl<'a> Relations<'a> {
    fn add(&mut self, mut line: &'a str) -> Result<(), String> {
        while !line.chars().all(is_separator) {
            let found = relation(line).filter(|(_, _, (_, dependent), _)| *dependent > 0);
            let (label, head, dependent, rest) = found.ok_or(message::BAD_ROW)?;
            for (form, word) in [head, dependent].into_iter().filter(|&(_, word)| word > 0) {
                if let Some(other) = self.forms.insert(word, form).filter(|&other| other != form) {
                    return Err(message::two_forms(word, other, form));
                }
            }
            let arc = (head.1, label);
            if self.arcs.insert(dependent.1, arc).is_some_and(|other| other != arc) {
                return Err(message::two_heads(dependent.1));
            }
            line = rest;
        }
        Ok(())
    }

    fn conllu(&self) -> String {
        let ids: BTreeMap<usize, usize> = self.forms.keys().copied().zip(1..).collect();
        let mut text = String::from_iter(self.comments.iter().flat_map(|line| [*line, "\n"]));
        for (word, form) in &self.forms {
            let (head, label) = self.arcs.get(word).copied().unwrap_or((0, "root"));
            let (id, head) = (ids[word].to_string(), ids.get(&head).unwrap_or(&0).to_string());
            text += &row(&id, [&form.replace('\t', " "), BLANK, BLANK, &head, label]);
            text.push('\n');
        }
        text + "\n"
    }
}

fn from_relations(text: &str) -> Result<String> {
    let (mut whole, mut sentence) = (String::new(), Relations::default());
    for (number, line) in (1..).zip(lines(text).map(str::trim).chain([""])) {
        if line.starts_with('#') {
            sentence.comments.push(line);
        } else if !line.is_empty() {
            sentence.add(line).map_err(|cause| Error::Syntax { line: number, cause })?;
        } else if !sentence.forms.is_empty() {
            whole += &std::mem::take(&mut sentence).conllu();
        }
    }
    Ok(whole)
}
