//! CoNLL-U Plus, whose first line names its columns. Those that CoNLL-U lacks become items of MISC
//! while a sentence is worked on, so they follow their word through every edit.

use std::borrow::Cow;

use super::blocks::{cut_lines, newline_of};
use super::line::spaced_cells;
use super::sentences;
use crate::corpus::cells::{cell_of, escaped, items, parts, unescaped, value_in};
use crate::corpus::{BLANK, Sentence, lines};
use crate::{Error, Result, message};

pub const COLUMN_NAMES: [&str; 10] =
    ["ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC"];
const MISC: usize = 9;

/// A file's columns.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Layout {
    /// Empty for the usual ten.
    names: Vec<String>,
}

/// The column names, if the line declares them.
pub fn declared_columns(line: &str) -> Option<&str> {
    let rest = line.trim_start().strip_prefix('#')?.trim_start();
    rest.strip_prefix("global.columns")?.trim_start().strip_prefix('=')
}

fn is_row(line: &str) -> bool {
    line.trim_start_matches('\u{feff}').trim_start().chars().next().is_some_and(|it| it != '#')
}

impl Layout {
    /// What the first line of the text declares, if anything.
    pub fn declared(text: &str) -> Option<Self> {
        let names = declared_columns(lines(text).find(|line| !line.trim().is_empty())?)?;
        let names: Vec<String> = names.split_whitespace().map(str::to_owned).collect();
        Some(if names == COLUMN_NAMES { Self::default() } else { Self { names } })
    }

    pub fn is_plain(&self) -> bool {
        self.names.is_empty()
    }

    pub fn has(&self, name: &str) -> bool {
        self.is_plain() || self.names.iter().any(|own| own == name)
    }

    /// The names of the columns that CoNLL-U lacks.
    pub fn extra(&self) -> impl Iterator<Item = &str> {
        self.names.iter().map(String::as_str).filter(|name| !COLUMN_NAMES.contains(name))
    }

    /// One sentence's source with the usual ten columns.
    pub fn to_plain<'a>(&self, source: &'a str) -> Result<Cow<'a, str>> {
        if self.is_plain() {
            return Ok(source.into());
        }
        let row = |((line, end), number): ((&str, &str), usize)| match is_row(line) {
            true => match self.plain_row(line) {
                Ok(row) => Ok(row + end),
                Err(cause) => Err(Error::Syntax { line: number, cause }),
            },
            false => Ok([line, end].concat()),
        };
        cut_lines(source).zip(1..).map(row).collect()
    }

    pub fn read(&self, source: &str) -> Result<Sentence> {
        let missing = || Err(Error::Invalid(message::NO_SENTENCE_HERE.into()));
        sentences(&self.to_plain(source)?).next().unwrap_or_else(missing)
    }

    pub fn write(&self, sentence: &Sentence, newline: &str) -> String {
        let line = |line: &str| match is_row(line) && !self.is_plain() {
            true => self.own_row(line) + newline,
            false => [line, newline].concat(),
        };
        lines(&sentence.to_string()).map(line).collect()
    }

    /// The source of `old` with only the cells changed in which `new` differs. Both have the same
    /// rows.
    pub fn patched(&self, source: &str, old: &Sentence, new: &Sentence) -> String {
        let [before, after] = [old, new].map(|sentence| self.write(sentence, "\n"));
        let written = |text| lines(text).filter(|line| is_row(line));
        let mut rows = written(&before).zip(written(&after));
        let mut patched = String::with_capacity(source.len());
        for (line, end) in cut_lines(source) {
            let mut cells: Vec<&str> = line.split('\t').collect();
            if let Some((before, after)) = is_row(line).then(|| rows.next()).flatten() {
                let pairs = before.split('\t').zip(after.split('\t'));
                for (cell, (before, after)) in cells.iter_mut().zip(pairs) {
                    *cell = if before == after { cell } else { after };
                }
            }
            patched.extend([&cells.join("\t"), end]);
        }
        match self.read(&patched) {
            Ok(found) if found.words == new.words => patched,
            // The source was in an older format, whose columns mean something else.
            _ => self.write(new, newline_of(source)),
        }
    }

    fn plain_row(&self, line: &str) -> Result<String, String> {
        let (line, wanted) = (line.trim_start_matches('\u{feff}'), self.names.len());
        let cells = spaced_cells(line, wanted).unwrap_or_else(|| line.split('\t').collect());
        let found = cells.len();
        if found < wanted || cells[wanted..].iter().any(|cell| !cell.trim().is_empty()) {
            return Err(message::plus_column_count(wanted, found));
        }
        if !(self.has("ID") && self.has("FORM")) {
            return Err(message::PLUS_LACKS_ID.into());
        }
        let (mut plain, mut extra) = ([BLANK; 10], Vec::new());
        for (name, cell) in self.names.iter().zip(cells) {
            match COLUMN_NAMES.iter().position(|usual| usual == name) {
                Some(at) => plain[at] = cell,
                None if matches!(cell.trim(), "" | BLANK) => {}
                None => extra.push(format!("{name}={}", escaped(cell.trim()))),
            }
        }
        let misc = items(plain[MISC].trim()).chain(extra.iter().map(String::as_str));
        Ok(format!("{}\t{}", plain[..MISC].join("\t"), cell_of(&Vec::from_iter(misc))))
    }

    fn own_row(&self, line: &str) -> String {
        let plain: Vec<&str> = line.split('\t').collect();
        let is_misc = |item: &&str| self.extra().all(|name| name != parts(item).0);
        let cell = |name: &String| match COLUMN_NAMES.iter().position(|usual| usual == name) {
            Some(MISC) => cell_of(&Vec::from_iter(items(plain[MISC]).filter(is_misc))),
            Some(at) => plain[at].into(),
            None => value_in(plain[MISC], name).map_or(BLANK.into(), unescaped),
        };
        Vec::from_iter(self.names.iter().map(cell)).join("\t")
    }
}
