//! What a person can do to a sentence.

use serde::Deserialize;

use super::column::{Column, Columns};
use super::disputes::Side;
use super::draft::{Draft, Status};
use super::words::rearc;
use crate::corpus::cells::{Node, sorted_features};
use crate::corpus::{BLANK, forget_confidence};
use crate::{Error, Result, message};

/// Words are given by their ids.
#[derive(Debug, Clone, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Edit {
    /// Sets and pins a head, and with it a label if one is given.
    Arc {
        word: usize,
        head: usize,
        deprel: Option<String>,
    },
    /// Sets and pins a value in the row `3`, `3-4` or `3.1`.
    Cell {
        row: String,
        column: Column,
        value: String,
    },
    /// Replaces the comments, one a line.
    Comments(String),
    SplitWord {
        word: usize,
        parts: Vec<String>,
        multiword: bool,
    },
    /// Joins the word and the next.
    JoinWords(usize),
    /// Makes a multiword token of the word's token and the next.
    Group(usize),
    Ungroup(usize),
    /// Starts a new sentence at the word.
    SplitSentence(usize),
    /// Joins the sentence and the next.
    JoinSentences,
    /// Puts a word after another, or first for 0.
    InsertWord {
        after: usize,
        form: String,
    },
    DeleteWord(usize),
    /// Makes the word the `to`th.
    MoveWord {
        word: usize,
        to: usize,
    },
    /// Adds an empty node after the word.
    AddEmptyNode(usize),
    /// Removes the row `3.1`.
    RemoveEmptyNode(String),
    /// Removes an arc such as `2:obj` from a row's DEPS, adds one, or both.
    EnhancedArc {
        row: String,
        #[cfg_attr(feature = "wasm", tsify(optional))]
        remove: Option<String>,
        #[cfg_attr(feature = "wasm", tsify(optional))]
        add: Option<String>,
    },
    /// Copies basic arcs into DEPS until the enhanced graph reaches every word.
    StartEnhanced,
    /// Ends a disagreement of two annotators.
    Take {
        word: usize,
        column: Column,
        side: Side,
    },
    /// Keeps one annotator's sentences and words where the two cut the text differently.
    TakeVersion(Side),
    /// Leaves the word's arc to the parser.
    Unpin(usize),
    /// Leaves every arc to the parser.
    UnpinAll,
    /// Approving pins everything.
    Mark(Status),
    /// Replaces the sentence by any number of others, as CoNLL-U, whether or not it can be read.
    Source(String),
}

impl Edit {
    /// Whether it changes which words or nodes there are.
    fn reshapes(&self) -> bool {
        use Edit::*;
        self.may_discard()
            || matches!(
                self,
                SplitWord { .. } | InsertWord { .. } | MoveWord { .. } | AddEmptyNode(_)
            )
    }

    /// Whether values that it does not name may go with it.
    pub(super) fn may_discard(&self) -> bool {
        use Edit::*;
        matches!(
            self,
            JoinWords(_)
                | Group(_)
                | Ungroup(_)
                | DeleteWord(_)
                | RemoveEmptyNode(_)
                | SplitSentence(_)
                | JoinSentences
        )
    }
}

pub(super) fn invalid<T>(cause: &str) -> Result<T> {
    Err(Error::Invalid(cause.into()))
}

/// A typed value as a column can hold it.
pub(super) fn tidy(value: &str) -> String {
    value.trim().replace(['\t', '\n', '\r'], " ")
}

impl Draft {
    /// Applies an edit that stays within the sentence.
    pub fn apply(&mut self, edit: &Edit) -> Result<()> {
        let text_followed = self.text_matches() && !matches!(edit, Edit::Comments(_));
        let was_connected = edit.reshapes() && self.is_connected();
        match edit {
            Edit::Arc { word, head, deprel } => {
                self.set_head(self.index(*word)?, Some(*head))?;
                if let Some(deprel) = deprel {
                    self.set_cell(&word.to_string(), Column::Deprel, deprel)?;
                }
            }
            Edit::Cell { row, column, value } => self.set_cell(row, *column, value)?,
            Edit::Comments(text) => {
                let lines = text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty());
                let marked =
                    |line: &str| [if line.starts_with('#') { "" } else { "# " }, line].concat();
                self.sentence.comments = lines.map(marked).collect();
            }
            Edit::SplitWord { word, parts, multiword } => {
                self.split_word(*word, parts, *multiword)?
            }
            Edit::JoinWords(word) => self.join_words(*word)?,
            Edit::Group(word) => self.group(*word)?,
            Edit::Ungroup(word) => self.ungroup(*word)?,
            Edit::InsertWord { after, form } => self.insert_word(*after, form)?,
            Edit::DeleteWord(word) => self.delete_word(*word)?,
            Edit::MoveWord { word, to } => self.move_word(*word, *to)?,
            Edit::AddEmptyNode(after) => self.add_empty_node(*after)?,
            Edit::RemoveEmptyNode(row) => self.remove_empty_node(row)?,
            Edit::EnhancedArc { row, remove, add } => {
                self.change_enhanced(row, remove.as_deref(), add.as_deref())?
            }
            Edit::StartEnhanced => self.connect(),
            Edit::Take { word, column, side } => self.take_side(*word, *column, *side)?,
            Edit::Unpin(word) => self.unpin(self.index(*word)?),
            Edit::UnpinAll => (0..self.proposed.len()).for_each(|index| self.unpin(index)),
            Edit::Mark(Status::Approved) => self.proposed.fill(Columns::default()),
            Edit::Mark(_) | Edit::Source(_) => {}
            Edit::SplitSentence(_) | Edit::JoinSentences | Edit::TakeVersion(_) => {}
        }
        self.reconnect(was_connected);
        if text_followed {
            self.respell();
        }
        Ok(())
    }

    fn set_cell(&mut self, row: &str, column: Column, value: &str) -> Result<()> {
        let mut value = tidy(value);
        if value.is_empty() && column == Column::Form {
            return invalid(message::FORM_CANNOT_BE_EMPTY);
        } else if value.is_empty() {
            value = BLANK.into();
        } else if column == Column::Feats {
            value = sorted_features(&value);
        }
        if let Some(Node(id, 0)) = Node::parse(row) {
            let index = self.index(id)?;
            if column == Column::Head {
                let head = (value != BLANK).then(|| value.parse().unwrap_or(usize::MAX));
                return self.set_head(index, head);
            }
            self.proposed[index].set(column, false);
            self.settle(index, column);
            if column == Column::Deprel {
                self.forget_confidence(index);
                rearc(&mut self.sentence.words[index], |word| word.deprel = value);
                return Ok(());
            }
        }
        *self.cell(row, column)? = value;
        Ok(())
    }

    /// Of the row `3`, `3-4` or `3.1`. A word's HEAD is no text, and so is not found.
    pub fn cell(&mut self, row: &str, column: Column) -> Result<&mut String> {
        let (first, last) = row.split_once('-').unwrap_or((row, ""));
        let cell = match Node::parse(first) {
            Some(Node(first, 0)) if !last.is_empty() => {
                let mut tokens = self.sentence.multiword_tokens.iter_mut();
                tokens.find(|token| token.first == first).and_then(|token| match column {
                    Column::Form => Some(&mut token.form),
                    Column::Misc => Some(&mut token.misc),
                    _ => token.columns.get_mut(column as usize - 1),
                })
            }
            Some(Node(id, 0)) => {
                let index = self.index(id)?;
                column.of(&mut self.sentence.words[index])
            }
            Some(id) => (self.sentence.empty_nodes.iter_mut())
                .find(|node| Node(node.after, node.index) == id)
                .and_then(|node| node.columns.get_mut(column as usize)),
            None => None,
        };
        cell.ok_or_else(|| Error::Invalid(message::no_row(row)))
    }

    fn unpin(&mut self, index: usize) {
        self.proposed[index].set(Column::Head, true);
        self.proposed[index].set(Column::Deprel, true);
    }

    fn set_head(&mut self, index: usize, head: Option<usize>) -> Result<()> {
        let length = self.sentence.words.len();
        if head.is_some_and(|head| head > length) {
            return invalid(&message::head_out_of_range(length));
        }
        if head == Some(index + 1) {
            return invalid(message::OWN_HEAD);
        }
        rearc(&mut self.sentence.words[index], |word| {
            if head == Some(0) && word.head != head {
                word.deprel = "root".into();
                self.proposed[index].set(Column::Deprel, false);
            } else if head != Some(0) && word.deprel == "root" {
                Column::Deprel.clear(word);
            }
            word.head = head;
        });
        self.proposed[index].set(Column::Head, false);
        self.forget_confidence(index);
        self.settle(index, Column::Head);
        // The old root hangs from the new one, until a person or the parser finds a better place.
        for other in (0..length).filter(|&other| head == Some(0) && other != index) {
            let word = &mut self.sentence.words[other];
            if word.head == Some(0) {
                (word.head, word.deprel) = (Some(index + 1), "dep".into());
                self.forget_confidence(other);
                self.unpin(other);
            }
        }
        Ok(())
    }

    /// A confidence that came with the file spoke of the arc that the word had then.
    pub fn forget_confidence(&mut self, index: usize) {
        forget_confidence(&mut self.sentence.words[index].misc);
    }
}
