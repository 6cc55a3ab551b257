//! The text files of word2vec and GloVe: a word and its numbers on each line. Word2vec's start
//! with a line that counts the words and the dimensions.

use std::fmt::Write;

use super::Vectors;
use crate::{Error, Result};

/// How much of a faulty field a message quotes.
const QUOTED_CHARACTERS: usize = 30;

impl Vectors {
    /// Reads either format.
    pub fn read(text: &str) -> Result<Self> {
        Self::read_first(text, usize::MAX)
    }

    /// Reads at most so many words, and ignores what follows them.
    pub fn read_first(text: &str, most: usize) -> Result<Self> {
        // Other line breaks and spaces of Unicode are words in published vectors.
        let line_end = if text.contains('\n') { '\n' } else { '\r' };
        let lines = text.split(line_end).map(unmarked).zip(1..);
        let mut lines = lines.filter(|(line, _)| !line.trim_ascii().is_empty()).peekable();
        let header = lines.peek().and_then(|&(line, number)| Some((counts(line)?, number)));
        lines.next_if(|_| header.is_some());

        let mut dimensions = header.map(|([_, dimensions], _)| dimensions);
        let (mut words, mut values) = (Vec::new(), Vec::new());
        for (text, line) in lines.take(most) {
            let fields: Vec<_> = text.split_ascii_whitespace().collect();
            let dimensions = *dimensions.get_or_insert(fields.len() - 1);
            let word = read_row(&fields, dimensions, &mut values);
            words.push(word.map_err(|cause| Error::Syntax { line, cause })?);
        }
        if let Some(([promised, _], line)) = header
            && promised.min(most) != words.len()
        {
            let cause = format!(
                "it promises {promised} words, but {} follow; if the file was shortened on \
                 purpose, delete this line",
                words.len()
            );
            return Err(Error::Syntax { line, cause });
        }
        Self::new(words, dimensions.unwrap_or(0), values)
    }

    pub fn to_word2vec(&self) -> String {
        self.rows_after(format!("{} {}\n", self.words().len(), self.dimensions()))
    }

    pub fn to_glove(&self) -> String {
        self.rows_after(String::new())
    }

    fn rows_after(&self, mut text: String) -> String {
        for (word, row) in self.words().iter().zip(self.rows()) {
            // Other tools end a word at its first space.
            text += &word.split_ascii_whitespace().collect::<Vec<_>>().join("_");
            // These digits read back exactly, and never look like the counts of a first line.
            row.iter().try_for_each(|value| write!(text, " {value:?}")).expect("a string grows");
            text.push('\n');
        }
        text
    }
}

/// Files joined with `cat` have a byte-order mark wherever one starts. Alone before numbers,
/// the mark is a word.
fn unmarked(line: &str) -> &str {
    let rest = line.trim_start_matches('\u{FEFF}');
    let is_word = rest.starts_with(|character: char| character.is_ascii_whitespace())
        && rest.split_ascii_whitespace().next().is_some_and(is_number);
    if is_word { line } else { rest }
}

/// Also with a decimal comma, which gets a message of its own.
fn is_number(field: &str) -> bool {
    field.replace(',', ".").parse::<f32>().is_ok()
}

pub(super) fn counts(line: &str) -> Option<[usize; 2]> {
    let numbers = line.split_ascii_whitespace().map(|field| field.parse().ok());
    numbers.collect::<Option<Vec<_>>>()?.try_into().ok()
}

/// Appends a line's numbers and gives its word, which has spaces in a few of GloVe's lines.
fn read_row(fields: &[&str], dimensions: usize, values: &mut Vec<f32>) -> Result<String, String> {
    if fields.len() == 1 || dimensions == 0 {
        return Err(match dimensions {
            0 if fields.len() > 1 => "the first line says that vectors have no numbers".into(),
            _ => format!("expected a word and numbers after spaces, found {}", quoted(fields[0])),
        });
    }
    let (word, numbers) = fields.split_at(fields.len().saturating_sub(dimensions).max(1));
    if numbers.len() < dimensions || word[1..].iter().copied().any(is_number) {
        let (word, found) = (quoted(fields[0]), fields.len() - 1);
        return Err(format!("expected {dimensions} numbers after {word}, found {found}"));
    }
    for field in numbers {
        let fault = match field.parse::<f32>() {
            Ok(value) if value.is_finite() => {
                values.push(value);
                continue;
            }
            Ok(_) => "is not a finite number of 32 bits",
            Err(_) if is_number(field) => "has a decimal comma; write a point",
            Err(_) => "is not a number",
        };
        return Err(format!("{} {fault}", quoted(field)));
    }
    Ok(word.join(" "))
}

fn quoted(field: &str) -> String {
    let start: String = field.chars().take(QUOTED_CHARACTERS).collect();
    let cut = if start.len() < field.len() { "…" } else { "" };
    format!("{:?}", start + cut)
}
