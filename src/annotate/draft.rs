//! A sentence while it is edited: its words, its mark, and which values are the parser's.

use std::fmt::Write;

use serde::{Deserialize, Serialize};

use super::column::{Column, Columns, PREDICTED};
use crate::corpus::conllu::{Layout, declared_columns};
use crate::corpus::graph::is_enhanced;
use crate::corpus::{Sentence, stated_confidence};
use crate::{Error, Result, message};

const STATUS_KEY: &str = "annotation_status";
/// Such as `upos 1-4; head 1,3-4`. Whatever it does not list, a person set.
const PROPOSED_KEY: &str = "annotation_proposed";

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Status {
    /// As it came in a file.
    #[default]
    Unmarked,
    Proposed,
    Edited,
    Approved,
}

const MARKS: [(Status, &str); 3] =
    [(Status::Proposed, "proposed"), (Status::Edited, "edited"), (Status::Approved, "approved")];

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Draft {
    /// Without the two comments that the other fields stand for.
    pub sentence: Sentence,
    pub status: Status,
    /// For each word, the columns that the parser may change. The others are pinned.
    pub proposed: Vec<Columns>,
}

impl Draft {
    pub fn new(sentence: Sentence) -> Self {
        let proposed = vec![Columns::default(); sentence.words.len()];
        Self { sentence, status: Status::Unmarked, proposed }
    }

    /// The sentence without what it says of its own annotation and of its file's columns.
    pub fn unmarked(mut sentence: Sentence) -> Self {
        let is_mark = |line: &str| [STATUS_KEY, PROPOSED_KEY].contains(&key_of(line));
        sentence.comments.retain(|line| !is_mark(line) && declared_columns(line).is_none());
        Self::new(sentence)
    }

    pub fn read(source: &str, layout: &Layout) -> Result<Self> {
        let mut draft = Self::new(layout.read(source)?);
        let stated = draft.sentence.comment(STATUS_KEY);
        if let Some(mark) = MARKS.iter().find(|mark| Some(mark.1) == stated) {
            draft.status = mark.0;
            draft.set_comment(STATUS_KEY, None);
        }
        if let Some(list) = draft.sentence.comment(PROPOSED_KEY).map(str::to_owned) {
            list.split(';').for_each(|part| draft.read_proposed(part));
            draft.set_comment(PROPOSED_KEY, None);
        } else if draft.status == Status::Unmarked {
            // `arcstep parse --confidence` signs the arcs that it guessed.
            for (word, columns) in draft.sentence.words.iter().zip(&mut draft.proposed) {
                let guessed = stated_confidence(&word.misc).is_some_and(|chance| chance < 1.0);
                columns.set(Column::Head, guessed);
                columns.set(Column::Deprel, guessed);
            }
        }
        Ok(draft)
    }

    /// The sentence as CoNLL-U with these line endings.
    pub fn write(mut self, layout: &Layout, newline: &str) -> String {
        if let Some(mark) = MARKS.iter().find(|mark| mark.0 == self.status) {
            self.set_comment(STATUS_KEY, Some(mark.1));
        }
        let list = self.proposed_list();
        self.set_comment(PROPOSED_KEY, (!list.is_empty()).then_some(&list));
        layout.write(&self.sentence, newline)
    }

    /// Replaces the comment `# key = …` where it stands, adds it, or removes it.
    pub fn set_comment(&mut self, key: &str, value: Option<&str>) {
        let comments = &mut self.sentence.comments;
        let place = comments.iter().position(|line| key_of(line) == key);
        match (place, value.map(|value| format!("# {key} = {value}"))) {
            (Some(place), Some(line)) => comments[place] = line,
            (None, Some(line)) => comments.push(line),
            (_, None) => comments.retain(|line| key_of(line) != key),
        }
    }

    /// Whether `# text` is what the tokens spell, if there is one. Any white space counts alike.
    pub fn text_matches(&self) -> bool {
        let spelled = self.sentence.spelled_text();
        let stated = self.sentence.comment("text");
        stated.is_none_or(|text| text.split_whitespace().eq(spelled.split_whitespace()))
    }

    pub fn respell(&mut self) {
        if !self.text_matches() {
            self.set_comment("text", Some(&self.sentence.spelled_text()));
        }
    }

    /// An enhanced graph that was whole before an edit of the words is made whole again.
    pub fn reconnect(&mut self, was_connected: bool) {
        if was_connected && is_enhanced(&self.sentence) {
            self.connect();
        }
    }

    pub fn root(&self) -> Option<usize> {
        self.sentence.words.iter().find(|word| word.head == Some(0)).map(|word| word.id)
    }

    /// The index of the word with this id.
    pub fn index(&self, id: usize) -> Result<usize> {
        let index = id.checked_sub(1).filter(|&index| index < self.sentence.words.len());
        index.ok_or_else(|| Error::Invalid(message::no_word(id)))
    }

    fn read_proposed(&mut self, part: &str) {
        let Some((name, ranges)) = part.trim().split_once(' ') else { return };
        let Some(&(column, _)) = PREDICTED.iter().find(|entry| entry.1 == name) else { return };
        for range in ranges.split(',') {
            let (first, last) = range.split_once('-').unwrap_or((range, range));
            if let (Ok(first @ 1..), Ok(last)) = (first.parse::<usize>(), last.parse()) {
                let words = self.proposed.iter_mut().take(last).skip(first - 1);
                words.for_each(|columns| columns.set(column, true));
            }
        }
    }

    fn proposed_list(&self) -> String {
        let mut list = String::new();
        for (column, name) in PREDICTED {
            let (mut first, mut ranges) = (1, String::new());
            for run in self.proposed.chunk_by(|a, b| a.has(column) == b.has(column)) {
                let last = first + run.len() - 1;
                match run[0].has(column) {
                    true if first == last => write!(ranges, ",{first}"),
                    true => write!(ranges, ",{first}-{last}"),
                    false => Ok(()),
                }
                .ok();
                first = last + 1;
            }
            if let Some(ranges) = ranges.strip_prefix(',') {
                write!(list, "{}{name} {ranges}", if list.is_empty() { "" } else { "; " }).ok();
            }
        }
        list
    }
}

/// The key of the comment `# key = value`.
pub(super) fn key_of(comment: &str) -> &str {
    comment.trim_start_matches('#').split('=').next().unwrap_or_default().trim()
}
