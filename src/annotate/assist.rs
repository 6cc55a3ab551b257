//! The parser's part: it fills in what no person has set, and says how sure it is.

use serde::Serialize;

use super::column::{Column, Columns, PREDICTED};
use super::disputes::Dispute;
use super::draft::{Draft, Status};
use super::sources::Sources;
use super::words::rearc;
use crate::corpus::validation::{Problem, ProblemKind, Scheme, problems};
use crate::corpus::{BLANK, Sentence, stated_confidence};
use crate::score::ArcChoice;
use crate::{InputFormat, Keep, Model, ParseOptions, Parser, Result};

/// All that an editor shows of one sentence.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct View {
    /// Nothing if the source cannot be read.
    pub sentence: Option<Sentence>,
    pub source: String,
    pub status: Status,
    /// For each word, the columns that the parser may change.
    pub proposed: Vec<Vec<Column>>,
    pub problems: Vec<Problem>,
    /// For each word, the arcs that the model would give it, the one that it takes first.
    pub choices: Vec<Vec<ArcChoice>>,
    /// For each word whose arc is the parser's, the chance that it is right.
    pub confidence: Vec<Option<f64>>,
    /// Why the parser cannot work on the sentence.
    pub refusal: Option<String>,
    /// Where two annotators still disagree on a word.
    pub disputes: Vec<Dispute>,
    /// The words of each, if they cut this stretch of the text differently.
    pub cuts: Option<[String; 2]>,
}

impl View {
    pub(super) fn of(
        sources: &Sources,
        at: usize,
        scheme: &Scheme,
        model: Option<&Model>,
    ) -> Result<Self> {
        let view = Self { source: sources.get(at)?.into(), ..Self::default() };
        let draft = match sources.draft(at) {
            Ok(draft) => draft,
            Err(error) => {
                let problem = Problem::new(ProblemKind::Unreadable, Vec::new(), error.to_string());
                return Ok(Self { problems: vec![problem], ..view });
            }
        };
        let open = draft.open_columns();
        let weighed = model.map(|model| parser(model)?.arc_choices(&mut draft.blanked(&open)));
        let (choices, refusal) = match weighed.transpose() {
            Ok(choices) => (choices.unwrap_or_default(), None),
            Err(error) => (Vec::new(), Some(error.to_string())),
        };
        let confidence =
            draft.sentence.words.iter().zip(&open).enumerate().map(|(at, (word, open))| {
                let is_own =
                    |arc: &&ArcChoice| Some(arc.head) == word.head && arc.deprel == word.deprel;
                let weighed =
                    || Some(choices.get(at)?.iter().find(is_own).map_or(0.0, |it| it.confidence));
                // One that the file states is in sight in MISC, so no other may be shown beside it.
                let chance = stated_confidence(&word.misc).or_else(weighed);
                chance.filter(|_| open.has(Column::Head) || open.has(Column::Deprel))
            });
        Ok(Self {
            disputes: draft.disputes(),
            cuts: sources.cuts(at),
            confidence: confidence.collect(),
            status: draft.status,
            proposed: draft.proposed.iter().map(|columns| columns.iter().collect()).collect(),
            problems: problems(&draft.sentence, scheme),
            sentence: Some(draft.sentence),
            choices,
            refusal,
            ..view
        })
    }

    /// How many of the parser's arcs are expected to be wrong.
    pub fn doubt(&self) -> f64 {
        self.confidence.iter().flatten().map(|chance| 1.0 - chance).sum()
    }
}

fn parser(model: &Model) -> Result<Parser<'_>> {
    let (input, keep) = (Some(InputFormat::Conllu), Some(Keep::All));
    Parser::new(model, ParseOptions { input, keep, ..ParseOptions::default() })
}

impl Draft {
    /// Parses again around the pins. Gives the words whose arcs that moved; one that had no head
    /// did not move.
    pub fn propose(&mut self, model: &Model) -> Result<Vec<usize>> {
        let open = self.open_columns();
        if open.iter().all(|&columns| columns == Columns::default()) {
            return Ok(Vec::new());
        }
        let (mut parsed, mut moved) = (self.blanked(&open), Vec::new());
        parser(model)?.annotate(&mut parsed)?;
        for (index, mut new) in parsed.words.into_iter().enumerate() {
            let word = &mut self.sentence.words[index];
            if word.head.is_some() && (word.head, &word.deprel) != (new.head, &new.deprel) {
                moved.push(word.id);
            }
            rearc(word, |word| {
                for column in open[index].iter() {
                    match column.of(word).zip(column.of(&mut new)) {
                        Some((cell, value)) => std::mem::swap(cell, value),
                        None => word.head = new.head,
                    }
                }
            });
        }
        moved.iter().for_each(|id| self.forget_confidence(id - 1));
        self.proposed = open;
        Ok(moved)
    }

    /// What the parser proposed before, and what is missing. Once a word has its UPOS, a blank
    /// lemma, XPOS or FEATS is taken as meant.
    fn open_columns(&self) -> Vec<Columns> {
        let mut open = self.proposed.clone();
        let unsettled = self.sentence.words.iter().filter(|_| self.status != Status::Approved);
        for (word, columns) in unsettled.zip(&mut open) {
            let untagged = word.upos == BLANK;
            let missing = [
                untagged && word.lemma == BLANK,
                untagged,
                untagged && word.xpos == BLANK,
                untagged && word.feats == BLANK,
                word.head.is_none(),
                word.deprel == BLANK,
            ];
            for ((column, _), missing) in PREDICTED.into_iter().zip(missing) {
                columns.set(column, missing || columns.has(column));
            }
        }
        open
    }

    fn blanked(&self, open: &[Columns]) -> Sentence {
        let mut sentence = self.sentence.clone();
        for (word, columns) in sentence.words.iter_mut().zip(open) {
            columns.iter().for_each(|column| column.clear(word));
        }
        sentence
    }
}
