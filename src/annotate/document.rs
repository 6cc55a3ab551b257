//! A corpus being annotated. Every change swaps some sentences' text for other text, so undo is
//! exact, and a sentence that nobody touched keeps its bytes.

use std::ops::Range;

use serde::Serialize;

use super::draft::{Draft, Status};
use super::edit::invalid;
use super::sources::{Revision, Sources, Swap};
use super::{Discard, Edit, Field, View, Vocabulary, query};
use crate::corpus::conllu::{Layout, blocks};
use crate::corpus::patterns::Replacement;
use crate::corpus::validation::{Scheme, problems};
use crate::{Model, Result, message};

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
    /// How many disagreements of two annotators are still open.
    pub disputes: usize,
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

#[derive(Debug)]
pub struct Document {
    sources: Sources,
    scheme: Scheme,
    vocabulary: Vocabulary,
    /// Each step's swaps, to be made last first.
    undo: Vec<Vec<Swap>>,
    redo: Vec<Vec<Swap>>,
}

impl Document {
    /// Opens CoNLL-U whatever its faults. The change tells of all its sentences.
    pub fn open(conllu: &str) -> Result<(Self, Change)> {
        Self::open_in(conllu, Scheme::default())
    }

    pub fn open_in(conllu: &str, scheme: Scheme) -> Result<(Self, Change)> {
        let sources: Vec<String> = blocks(conllu).into_iter().map(str::to_owned).collect();
        if sources.is_empty() {
            return invalid(message::EMPTY_DOCUMENT);
        }
        let mut document = Self {
            sources: Sources { each: vec![], layout: Layout::declared(conllu).unwrap_or_default() },
            vocabulary: Vocabulary::of(&scheme),
            scheme,
            undo: vec![],
            redo: vec![],
        };
        let (mut change, _) = document.make(vec![Swap(0..0, sources)]);
        change.vocabulary = Some(document.vocabulary.clone());
        Ok((document, change))
    }

    pub fn export(&self) -> String {
        self.sources.each.concat()
    }

    /// Gives the values to suggest, and how many mistakes each sentence has now.
    pub fn set_scheme(&mut self, scheme: Scheme) -> (Vocabulary, Vec<usize>) {
        (self.vocabulary, self.scheme) = (Vocabulary::of(&scheme), scheme);
        let sources = self.sources.each.clone();
        let mistakes = sources.iter().map(|source| self.summarise(source).mistakes).collect();
        (self.vocabulary.clone(), mistakes)
    }

    pub fn view(&self, at: usize, model: Option<&Model>) -> Result<View> {
        View::of(&self.sources, at, &self.scheme, model)
    }

    /// The indices of the sentences that have this in the field.
    pub fn find(&self, field: Field, wanted: &str) -> Vec<usize> {
        let wanted = wanted.trim().to_lowercase();
        let Sources { each, layout } = &self.sources;
        let has = |at: &usize| {
            let plain = layout.to_plain(&each[*at]);
            query::matches(plain.as_deref().unwrap_or(&each[*at]), field, &wanted)
        };
        (0..each.len()).filter(has).collect()
    }

    /// What the edit would throw away of a person's work, beyond the values that it names.
    pub fn discards(&self, at: usize, edit: &Edit) -> Result<Vec<Discard>> {
        self.sources.discards(at, edit)
    }

    /// Applies an edit, and lets the model mend what is not pinned. An edit that fails changes
    /// nothing; one that the parser cannot follow is kept, and the view says why.
    pub fn edit(&mut self, at: usize, edit: &Edit, model: Option<&Model>) -> Result<Change> {
        if let Edit::Source(text) = edit {
            let swap = self.sources.retyped(at, text)?;
            return Ok(self.record(vec![swap], false));
        }
        let Revision { range, before, after: mut drafts } = self.sources.revision(at, edit)?;
        let marked = if let Edit::Mark(status) = edit { Some(*status) } else { None };
        if drafts == before && marked.is_none_or(|status| status == before[0].status) {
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
        let swap = self.sources.rewritten(range, drafts);
        Ok(Change { moved, ..self.record(vec![swap], false) })
    }

    /// Takes the sentences that a rule has changed, as one step.
    pub fn replace(&mut self, replacements: &[Replacement]) -> Result<Change> {
        let swaps = replacements.iter().map(|it| self.sources.replaced(it.sentence, &it.source));
        let swaps = swaps.collect::<Result<_>>()?;
        Ok(self.record(swaps, false))
    }

    /// Lets the model fill in and revise whatever is not pinned in these sentences. A run that
    /// `continues` the last is undone with it.
    pub fn propose(&mut self, range: Range<usize>, model: &Model, continues: bool) -> Change {
        let (mut swaps, mut moved) = (Vec::new(), Vec::new());
        for at in range.start..range.end.min(self.sources.each.len()) {
            let Ok(original) = self.sources.draft(at) else { continue };
            let mut draft = original.clone();
            moved = draft.propose(model).unwrap_or_default();
            if draft != original {
                if draft.status == Status::Unmarked {
                    draft.status = Status::Proposed;
                }
                swaps.push(self.sources.rewritten(at..at + 1, vec![draft]));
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

    fn record(&mut self, mut swaps: Vec<Swap>, continues: bool) -> Change {
        swaps.retain(|swap| self.sources.each[swap.0.clone()] != swap.1);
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
            inverse.push(Swap(at..at + count, self.sources.each.splice(range, sources).collect()));
        }
        change.vocabulary = (self.vocabulary.len() > known).then(|| self.vocabulary.clone());
        (change, inverse)
    }

    fn with_history(&self, change: Change) -> Change {
        Change { can_undo: !self.undo.is_empty(), can_redo: !self.redo.is_empty(), ..change }
    }

    fn summarise(&mut self, source: &str) -> Summary {
        let summary = Summary { source: source.into(), ..Summary::default() };
        let Ok(draft) = Draft::read(source, &self.sources.layout) else {
            let text = source.trim().lines().next().unwrap_or_default().into();
            return Summary { text, mistakes: 1, ..summary };
        };
        self.vocabulary.learn(&draft.sentence, &self.scheme);
        let problems = problems(&draft.sentence, &self.scheme);
        Summary {
            status: draft.status,
            mistakes: problems.iter().filter(|problem| !problem.kind.is_gap()).count(),
            disputes: draft.disputes().len() + usize::from(draft.version().is_some()),
            unparsed: draft.sentence.words.iter().any(|word| word.head.is_none()),
            text: draft.sentence.text,
            ..summary
        }
    }
}
