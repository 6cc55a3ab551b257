//! A document's text, sentence by sentence, and what an edit would put in its place.

use std::ops::Range;

use super::column::{Column, PREDICTED};
use super::discards::{Discard, discards};
use super::disputes::Side;
use super::draft::{Draft, Status};
use super::edit::{Edit, invalid};
use crate::corpus::conllu::{
    COLUMN_NAMES, Layout, blocks, cut_lines, declared_columns, newline_of,
};
use crate::corpus::eval::cuts;
use crate::corpus::lines;
use crate::{Error, Result, message};

/// Sources to put in the place of some sentences.
#[derive(Debug)]
pub(super) struct Swap(pub Range<usize>, pub Vec<String>);

/// The sentences that an edit concerns, before it and after it.
pub(super) struct Revision {
    pub range: Range<usize>,
    pub before: Vec<Draft>,
    pub after: Vec<Draft>,
}

#[derive(Debug, Default)]
pub(super) struct Sources {
    pub each: Vec<String>,
    pub layout: Layout,
}

/// A source's byte-order mark and its line `global.columns`, which belong to the whole file, and
/// the rest.
fn file_start(source: &str) -> (&str, &str) {
    let body = source.trim_start_matches('\u{feff}');
    let declaration = cut_lines(body).next().filter(|line| declared_columns(line.0).is_some());
    source.split_at(source.len() - body.len() + declaration.map_or(0, |it| it.0.len() + it.1.len()))
}

impl Sources {
    /// Without what belongs to the whole file.
    pub fn get(&self, at: usize) -> Result<&str> {
        let missing = || Error::Invalid(message::no_sentence(at.saturating_add(1)));
        let source = self.each.get(at).ok_or_else(missing)?;
        Ok(if at == 0 { file_start(source).1 } else { source })
    }

    pub fn draft(&self, at: usize) -> Result<Draft> {
        Draft::read(self.get(at)?, &self.layout)
    }

    pub fn revision(&self, at: usize, edit: &Edit) -> Result<Revision> {
        let (mut range, mut before) = (at..at + 1, vec![self.draft(at)?]);
        let mut after = before.clone();
        match edit {
            Edit::SplitSentence(word) => {
                let second = after[0].split_before(*word, &|name| self.has_sentence_named(name))?;
                after.push(second);
            }
            Edit::JoinSentences if range.end == self.each.len() => {
                return invalid(message::LAST_SENTENCE);
            }
            Edit::JoinSentences => {
                before.push(self.draft(at + 1)?);
                after[0].append(before[1].clone());
                range.end += 1;
            }
            Edit::TakeVersion(side) => {
                let Some(versions) = self.versions(at) else {
                    return invalid(message::CUT_ALIKE);
                };
                (range, before) = versions;
                after = before.iter().filter(|it| is_of(it, *side)).cloned().collect();
                after.iter_mut().for_each(Draft::forget_version);
            }
            _ => after[0].apply(edit)?,
        }
        let column = match edit {
            Edit::Cell { column, .. } => Some(*column),
            Edit::Arc { .. } => Some(Column::Head),
            Edit::EnhancedArc { .. } | Edit::StartEnhanced => Some(Column::Deps),
            _ => None,
        };
        let name = column.filter(|&it| it != Column::Misc).map(|it| COLUMN_NAMES[it as usize + 1]);
        match name.filter(|name| !self.layout.has(name)) {
            Some(name) => invalid(&message::column_not_declared(name)),
            None => Ok(Revision { range, before, after }),
        }
    }

    pub fn discards(&self, at: usize, edit: &Edit) -> Result<Vec<Discard>> {
        if !edit.may_discard() {
            return Ok(Vec::new());
        }
        let Revision { before, after, .. } = self.revision(at, edit)?;
        Ok(discards(&before, &after))
    }

    /// Both sides' versions of the stretch that the sentence is in, if they cut it differently.
    fn versions(&self, at: usize) -> Option<(Range<usize>, Vec<Draft>)> {
        let stretch = |at: usize| Some(self.draft(at).ok()?.version()?.0.to_owned());
        let own = Some(stretch(at)?);
        let start = (0..at).rev().take_while(|&at| stretch(at) == own).last().unwrap_or(at);
        let range = start..(at..).find(|&at| stretch(at) != own)?;
        Some((range.clone(), range.filter_map(|at| self.draft(at).ok()).collect()))
    }

    pub fn cuts(&self, at: usize) -> Option<[String; 2]> {
        let drafts = self.versions(at)?.1;
        Some([Side::A, Side::B].map(|side| {
            let own = drafts.iter().filter(|draft| is_of(draft, side));
            cuts(&Vec::from_iter(own.map(|draft| draft.sentence.clone())))
        }))
    }

    fn has_sentence_named(&self, name: &str) -> bool {
        let is_named = |draft: Draft| draft.sentence.comment("sent_id") == Some(name);
        (0..self.each.len())
            .any(|at| self.each[at].contains(name) && self.draft(at).is_ok_and(is_named))
    }

    pub fn rewritten(&self, range: Range<usize>, drafts: Vec<Draft>) -> Swap {
        let newline = newline_of(&self.each[range.start]);
        self.swap(range, drafts.into_iter().map(|it| it.write(&self.layout, newline)).collect())
    }

    /// The sentence as a rule changed it. What the rule set is pinned.
    pub fn replaced(&self, at: usize, source: &str) -> Result<Swap> {
        let own = if at == 0 { file_start(source).1 } else { source };
        let (old, mut new) = (self.draft(at)?, Draft::read(own, &self.layout)?);
        let pins = new.proposed.clone();
        let words = old.sentence.words.iter().zip(&new.sentence.words);
        for ((old, new), open) in words.zip(&mut new.proposed) {
            for (column, _) in PREDICTED {
                let is_arc = matches!(column, Column::Head | Column::Deprel);
                if column.get(old) != column.get(new)
                    || is_arc && (old.head, &old.deprel) != (new.head, &new.deprel)
                {
                    open.set(column, false);
                }
            }
        }
        Ok(match new.proposed == pins {
            true => Swap(at..at + 1, vec![source.into()]),
            false => self.rewritten(at..at + 1, vec![new]),
        })
    }

    pub fn retyped(&self, at: usize, text: &str) -> Result<Swap> {
        let (source, old) = (self.get(at)?, self.draft(at).ok());
        let filled = |text| lines(text).filter(|line| !line.trim().is_empty());
        if blocks(text).len() == 1 && filled(text).eq(filled(source)) {
            return Ok(Swap(at..at, Vec::new()));
        }
        let (newline, mut sources) = (newline_of(&self.each[at]), Vec::new());
        for block in blocks(text) {
            let read = Draft::read(block, &self.layout)
                .ok()
                .or_else(|| old.as_ref()?.renumbered(&self.layout.to_plain(block).ok()?));
            sources.push(match read {
                Some(mut draft) => {
                    old.iter().for_each(|old| draft.follow_rows(old));
                    Draft { status: Status::Edited, ..draft }.write(&self.layout, newline)
                }
                None if filled(block).all(|line| line.trim().starts_with('#')) => {
                    return invalid(message::COMMENTS_NEED_WORD);
                }
                // A blank line at the start would be read back as part of the sentence before.
                None => [&Vec::from_iter(filled(block)).join(newline), newline, newline].concat(),
            });
        }
        if sources.is_empty() && self.each.len() == 1 {
            return invalid(message::DOCUMENT_NEEDS_SENTENCE);
        }
        Ok(self.swap(at..at + 1, sources))
    }

    /// A file keeps its start when its first sentence is written anew or deleted.
    fn swap(&self, mut range: Range<usize>, mut sources: Vec<String>) -> Swap {
        let start = if range.start == 0 { file_start(&self.each[0]).0 } else { "" };
        if !start.is_empty() && sources.is_empty() {
            sources.extend(self.each.get(range.end).cloned());
            range.end += sources.len();
        }
        sources.iter_mut().take(1).for_each(|first| first.insert_str(0, start));
        Swap(range, sources)
    }
}

fn is_of(draft: &Draft, side: Side) -> bool {
    draft.version().is_some_and(|version| version.1 == side)
}
