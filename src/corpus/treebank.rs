//! A whole file, to validate, search, rewrite and compare.

use std::ops::Range;

use super::Sentence;
use super::conllu::{Layout, blocks};
use crate::{Error, Result};

/// A CoNLL-U or CoNLL-U Plus file, whatever its faults. It keeps every byte.
///
/// ```
/// use arcstep::corpus::{Treebank, patterns::Request};
///
/// let treebank = Treebank::new("1\tGo\tgo\tVERB\t_\t_\t0\troot\t_\t_\n\n");
/// let found = treebank.search(&Request::parse("pattern { V [upos=VERB] }")?, None)?;
/// assert_eq!((found.matches, found.sentences), (1, vec![0]));
/// # Ok::<(), arcstep::Error>(())
/// ```
#[derive(Debug, Clone, Default)]
pub struct Treebank {
    pub(super) layout: Layout,
    pub(super) entries: Vec<Entry>,
    /// All of a file that has nothing but white space.
    pub(super) blank: String,
}

#[derive(Debug, Clone)]
pub(super) struct Entry {
    pub source: String,
    pub sentence: Result<Sentence>,
}

impl Treebank {
    pub fn new(text: &str) -> Self {
        let mut treebank =
            Self { layout: Layout::declared(text).unwrap_or_default(), ..Self::default() };
        treebank.splice(0..0, blocks(text).into_iter().map(str::to_owned));
        if treebank.entries.is_empty() {
            treebank.blank = text.into();
        }
        treebank
    }

    /// Puts the sources of whole sentences in the place of others.
    pub fn splice(&mut self, range: Range<usize>, sources: impl IntoIterator<Item = String>) {
        let end = range.end.min(self.entries.len());
        let entry = |source: String| Entry { sentence: self.layout.read(&source), source };
        let entries: Vec<Entry> = sources.into_iter().map(entry).collect();
        self.entries.splice(range.start.min(end)..end, entries);
    }

    pub fn text(&self) -> String {
        self.entries.iter().map(|entry| entry.source.as_str()).chain([&*self.blank]).collect()
    }

    /// The lines of the sentence at this index, with the blank ones after them.
    pub fn source(&self, at: usize) -> Option<&str> {
        Some(&self.entries.get(at)?.source)
    }

    /// Every sentence, or the first fault with its line in the file.
    pub fn sentences(&self) -> Result<Vec<&Sentence>> {
        let read = |(entry, first): (_, usize)| match entry {
            &Entry { sentence: Ok(ref sentence), .. } => Ok(sentence),
            Entry { sentence: Err(error), .. } => Err(from_line(first, error)),
        };
        self.with_lines().map(read).collect()
    }

    /// The sentences that can be read, with their indices.
    pub(super) fn readable(&self) -> impl Iterator<Item = (usize, &Sentence)> {
        let entries = self.entries.iter().enumerate();
        entries.filter_map(|(at, entry)| Some((at, entry.sentence.as_ref().ok()?)))
    }

    /// Each entry with the number of its first line.
    pub(super) fn with_lines(&self) -> impl Iterator<Item = (&Entry, usize)> {
        self.entries.iter().scan(1, |next, entry| {
            let first = *next;
            *next += super::lines(&entry.source).count();
            Some((entry, first))
        })
    }
}

/// An error in a source that starts on this line, with its line in the file.
fn from_line(first: usize, error: &Error) -> Error {
    match error.clone() {
        Error::Syntax { line, cause } => Error::Syntax { line: first + line - 1, cause },
        other => other,
    }
}
