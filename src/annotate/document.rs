//! A corpus being annotated. Every change swaps some sentences' text for other text, so undo is
//! exact, and a sentence that nobody touched keeps its bytes.

use std::ops::Range;

use serde::Serialize;

use super::draft::{Draft, Status};
use super::edit::invalid;
use super::source::{blocks, newline_of};
use super::validate::{ProblemKind, problems};
use super::{Edit, Field, View, Vocabulary, query};
use crate::corpus::Sentence;
use crate::{Error, Model, Result};

/// What a list shows of a sentence, with the source for storing it.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Summary {
    pub source: String,
    pub text: String,
    pub status: Status,
    /// How many mistakes it has; what is merely missing is none.
    pub mistakes: usize,
    /// Whether some word still lacks its head.
    pub unparsed: bool,
}

/// From the index `at`, so many sentences are `removed` and these take their place.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Splice {
    pub at: usize,
    pub removed: usize,
    pub inserted: Vec<Summary>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct Change {
    /// In the order in which they happened; none if nothing changed.
    pub splices: Vec<Splice>,
    /// The words of an edited sentence whose arcs the parser then moved.
    pub moved: Vec<usize>,
    pub can_undo: bool,
    pub can_redo: bool,
    /// Present if it has grown.
    pub vocabulary: Option<Vocabulary>,
}

/// Sources to put in the place of some sentences.
#[derive(Debug)]
struct Swap(Range<usize>, Vec<String>);

#[derive(Debug)]
pub struct Document {
    sources: Vec<String>,
    vocabulary: Vocabulary,
    /// Each step's swaps, to be made last first.
    undo: Vec<Vec<Swap>>,
    redo: Vec<Vec<Swap>>,
}

impl Document {
    /// Opens CoNLL-U whatever its faults. The change tells of all its sentences.
    pub fn open(conllu: &str) -> Result<(Self, Change)> {
        let sources: Vec<String> = blocks(conllu).into_iter().map(str::to_owned).collect();
        if sources.is_empty() {
            return invalid("there is no sentence in it");
        }
        let vocabulary = Vocabulary::universal();
        let mut document = Self { sources: vec![], vocabulary, undo: vec![], redo: vec![] };
        let (mut change, _) = document.make(vec![Swap(0..0, sources)]);
        change.vocabulary = Some(document.vocabulary.clone());
        Ok((document, change))
    }

    pub fn export(&self) -> String {
        self.sources.concat()
    }

    pub fn view(&self, at: usize, model: Option<&Model>) -> Result<View> {
        Ok(View::of(self.source(at)?, model))
    }

    /// The indices of the sentences that have this in the field.
    pub fn find(&self, field: Field, wanted: &str) -> Vec<usize> {
        let wanted = wanted.trim().to_lowercase();
        let matches = |&at: &usize| query::matches(&self.sources[at], field, &wanted);
        (0..self.sources.len()).filter(matches).collect()
    }

    /// Applies an edit, and lets the model mend what is not pinned. An edit that fails changes
    /// nothing; one that the parser cannot follow is kept, and the view says why.
    pub fn edit(&mut self, at: usize, edit: &Edit, model: Option<&Model>) -> Result<Change> {
        let source = self.source(at)?;
        if let Edit::Source(text) = edit {
            let swap = self.retyped(at, text)?;
            return Ok(self.record(vec![swap], false));
        }
        let original = Draft::read(source)?;
        let (mut drafts, mut replaced) = (vec![original.clone()], at..at + 1);
        match edit {
            Edit::SplitSentence(word) => {
                let second =
                    drafts[0].split_before(*word, &|name| self.has_sentence_named(name))?;
                drafts.push(second);
            }
            Edit::JoinSentences if at + 1 == self.sources.len() => {
                return invalid("the last sentence has no next one to join");
            }
            Edit::JoinSentences => {
                drafts[0].append(Draft::read(&self.sources[at + 1])?);
                replaced.end += 1;
            }
            _ => drafts[0].apply(edit)?,
        }
        let marked = if let Edit::Mark(status) = edit { Some(*status) } else { None };
        if drafts[0] == original && marked.is_none_or(|status| status == original.status) {
            return Ok(self.record(Vec::new(), false));
        }
        let mut moved = Vec::new();
        for draft in drafts.iter_mut().rev() {
            draft.status = marked.unwrap_or(Status::Edited);
            // A mark speaks of the tree that the person saw.
            if let Some(model) = model.filter(|_| marked.is_none()) {
                moved = draft.propose(model).unwrap_or_default();
            }
        }
        let swap = self.rewritten(replaced, drafts);
        Ok(Change { moved, ..self.record(vec![swap], false) })
    }

    /// Lets the model fill in and revise whatever is not pinned in these sentences. A run that
    /// `continues` the last is undone with it.
    pub fn propose(&mut self, range: Range<usize>, model: &Model, continues: bool) -> Change {
        let (mut swaps, mut moved) = (Vec::new(), Vec::new());
        for at in range.start..range.end.min(self.sources.len()) {
            let Ok(original) = Draft::read(&self.sources[at]) else { continue };
            let mut draft = original.clone();
            moved = draft.propose(model).unwrap_or_default();
            if draft != original {
                if draft.status == Status::Unmarked {
                    draft.status = Status::Proposed;
                }
                swaps.push(self.rewritten(at..at + 1, vec![draft]));
            }
        }
        Change { moved, ..self.record(swaps, continues) }
    }

    pub fn undo(&mut self) -> Change {
        let step = self.undo.pop().unwrap_or_default();
        let (change, inverse) = self.make(step);
        self.redo.extend((!inverse.is_empty()).then_some(inverse));
        self.with_history(change)
    }

    pub fn redo(&mut self) -> Change {
        let step = self.redo.pop().unwrap_or_default();
        let (change, inverse) = self.make(step);
        self.undo.extend((!inverse.is_empty()).then_some(inverse));
        self.with_history(change)
    }

    fn source(&self, at: usize) -> Result<&str> {
        let missing = || Error::Invalid(format!("there is no sentence {}", at.saturating_add(1)));
        self.sources.get(at).map(String::as_str).ok_or_else(missing)
    }

    fn has_sentence_named(&self, name: &str) -> bool {
        let is_named = |sentence: Sentence| sentence.comment("sent_id") == Some(name);
        let mut mentions = self.sources.iter().filter(|source| source.contains(name));
        mentions.any(|source| Draft::read(source).is_ok_and(|draft| is_named(draft.sentence)))
    }

    fn rewritten(&self, replaced: Range<usize>, drafts: Vec<Draft>) -> Swap {
        let newline = newline_of(&self.sources[replaced.start]);
        self.swap(replaced, drafts.into_iter().map(|draft| draft.write(newline)).collect())
    }

    fn retyped(&self, at: usize, text: &str) -> Result<Swap> {
        let newline = newline_of(&self.sources[at]);
        let lines = |text: &str| {
            text.replace(newline_of(text), "\n").trim_matches(['\n', '\u{feff}']).to_owned()
        };
        if lines(text) == lines(&self.sources[at]) {
            return Ok(Swap(at..at, Vec::new()));
        }
        let mut sources = Vec::new();
        for block in blocks(text) {
            // A blank line at the start would be read back as part of the sentence before.
            let typed = block.split(['\n', '\r']).map(|line| line.trim_start_matches('\u{feff}'));
            let typed: Vec<&str> = typed.filter(|line| !line.trim().is_empty()).collect();
            sources.push(match Draft::read(block) {
                Ok(draft) => Draft { status: Status::Edited, ..draft }.write(newline),
                Err(_) if typed.iter().all(|line| line.trim().starts_with('#')) => {
                    return invalid("comments need a word after them");
                }
                Err(_) => [&typed.join(newline), newline, newline].concat(),
            });
        }
        if sources.is_empty() && self.sources.len() == 1 {
            return invalid("a document needs at least one sentence");
        }
        Ok(self.swap(at..at + 1, sources))
    }

    /// A file keeps its byte-order mark when its first sentence is written anew.
    fn swap(&self, replaced: Range<usize>, mut sources: Vec<String>) -> Swap {
        if self.sources[replaced.start].starts_with('\u{feff}') {
            sources.iter_mut().take(1).for_each(|first| first.insert(0, '\u{feff}'));
        }
        Swap(replaced, sources)
    }

    fn record(&mut self, mut swaps: Vec<Swap>, continues: bool) -> Change {
        swaps.retain(|swap| self.sources[swap.0.clone()] != swap.1);
        swaps.reverse();
        let (change, mut inverse) = self.make(swaps);
        if !inverse.is_empty() {
            self.redo.clear();
            match self.undo.last_mut().filter(|_| continues) {
                Some(step) => step.append(&mut inverse),
                None => self.undo.push(inverse),
            }
        }
        self.with_history(change)
    }

    /// Makes the swaps, last first, and gives those that would reverse them.
    fn make(&mut self, swaps: Vec<Swap>) -> (Change, Vec<Swap>) {
        let (mut change, mut inverse, known) =
            (Change::default(), Vec::new(), self.vocabulary.len());
        for Swap(range, sources) in swaps.into_iter().rev() {
            let (at, count) = (range.start, sources.len());
            let inserted = sources.iter().map(|source| self.summarise(source)).collect();
            change.splices.push(Splice { at, removed: range.len(), inserted });
            inverse.push(Swap(at..at + count, self.sources.splice(range, sources).collect()));
        }
        change.vocabulary = (self.vocabulary.len() > known).then(|| self.vocabulary.clone());
        (change, inverse)
    }

    fn with_history(&self, change: Change) -> Change {
        Change { can_undo: !self.undo.is_empty(), can_redo: !self.redo.is_empty(), ..change }
    }

    fn summarise(&mut self, source: &str) -> Summary {
        let summary = Summary { source: source.into(), ..Summary::default() };
        let Ok(draft) = Draft::read(source) else {
            let text = source.trim().lines().next().unwrap_or_default().into();
            return Summary { text, mistakes: 1, ..summary };
        };
        self.vocabulary.learn(&draft.sentence);
        let is_mistake = |kind| !matches!(kind, ProblemKind::Unattached | ProblemKind::Unlabelled);
        Summary {
            status: draft.status,
            mistakes: problems(&draft).iter().filter(|problem| is_mistake(problem.kind)).count(),
            unparsed: draft.sentence.words.iter().any(|word| word.head.is_none()),
            text: draft.sentence.text,
            ..summary
        }
    }
}
