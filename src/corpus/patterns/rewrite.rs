//! Carries out a rule's commands, once for each match that the sentence had before them.

use serde::Serialize;

use super::clauses::{Command, Rule, field};
use super::matching::Matcher;
use crate::corpus::cells::{set_value, sorted_features, value_in};
use crate::corpus::conllu::Layout;
use crate::corpus::{BLANK, Contradiction, Sentence, Treebank, Word, contradictions};
use crate::{Result, message};

/// The attributes that go to MISC when a word first gets them. Others go to FEATS if they can.
const MISC_KEYS: [&str; 11] = [
    "SpaceAfter",
    "SpacesAfter",
    "SpacesBefore",
    "Gloss",
    "Translit",
    "LTranslit",
    "Lang",
    "CorrectForm",
    "Entity",
    "Note",
    "Ref",
];

/// What a rule would do to a treebank.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Rewriting {
    pub changes: Vec<CellChange>,
    pub replacements: Vec<Replacement>,
    /// The sentences that stay as they were although they match.
    pub refusals: Vec<Refusal>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CellChange {
    /// The sentence's index, from 0.
    pub sentence: usize,
    pub word: usize,
    pub form: String,
    /// Such as `UPOS`.
    pub column: &'static str,
    pub before: String,
    pub after: String,
}

/// A sentence's index and its new source.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, serde::Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Replacement {
    pub sentence: usize,
    pub source: String,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Refusal {
    pub sentence: usize,
    /// Names the sentence too.
    pub cause: String,
}

fn cells(word: &Word) -> [(&'static str, String); 8] {
    let head = word.head.map_or(BLANK.into(), |head| head.to_string());
    [
        ("FORM", word.form.clone()),
        ("LEMMA", word.lemma.clone()),
        ("UPOS", word.upos.clone()),
        ("XPOS", word.xpos.clone()),
        ("FEATS", word.feats.clone()),
        ("HEAD", head),
        ("DEPREL", word.deprel.clone()),
        ("MISC", word.misc.clone()),
    ]
}

/// A sentence between two commands, when a word may have any number of heads.
struct Graph<'a> {
    original: &'a Sentence,
    layout: &'a Layout,
    words: Vec<Word>,
    /// Each word's heads, with their labels.
    arcs: Vec<Vec<(usize, String)>>,
}

fn index(id: usize) -> Result<usize, String> {
    id.checked_sub(1).ok_or_else(|| message::CHANGES_ROOT.into())
}

impl<'a> Graph<'a> {
    fn of(original: &'a Sentence, layout: &'a Layout) -> Self {
        let arcs = |word: &Word| Vec::from_iter(word.head.map(|head| (head, word.deprel.clone())));
        let words = original.words.clone();
        Self { original, layout, arcs: words.iter().map(arcs).collect(), words }
    }

    fn run(&mut self, command: &Command, ids: &[usize]) -> Result<(), String> {
        match command {
            Command::Set(name, key, value) => self.set(ids[*name], key, Some(value))?,
            Command::Remove(name, key) => self.set(ids[*name], key, None)?,
            Command::Copy((name, key), (from, other)) => {
                let word = index(ids[*from]).ok().map(|at| &self.words[at]);
                let missing = || message::nothing_to_copy(ids[*from], other);
                let value = field(word, other).ok_or_else(missing)?.to_owned();
                self.set(ids[*name], key, Some(&value))?;
            }
            Command::DeleteArc([head, child], label) => {
                let at = index(ids[*child])?;
                let label = label.as_ref().unwrap_or(&self.original.words[at].deprel);
                self.arcs[at].retain(|arc| (arc.0, &arc.1) != (ids[*head], label));
            }
            Command::AddArc([head, child], label) => {
                let (arcs, arc) =
                    (&mut self.arcs[index(ids[*child])?], (ids[*head], label.clone()));
                arcs.extend((!arcs.contains(&arc)).then_some(arc));
            }
        }
        Ok(())
    }

    fn set(&mut self, id: usize, key: &str, value: Option<&str>) -> Result<(), String> {
        let word = &mut self.words[index(id)?];
        let value = value.filter(|value| !value.is_empty());
        let cell = match key {
            "form" if value.is_none() => return Err(message::would_lack_form(id)),
            "form" => &mut word.form,
            "lemma" => &mut word.lemma,
            "upos" => &mut word.upos,
            "xpos" => &mut word.xpos,
            _ if value.is_some_and(|value| value.contains('|')) => {
                return Err(message::bar_in_value(key, id));
            }
            _ => {
                let is_misc = value_in(&word.feats, key).is_none()
                    && (value_in(&word.misc, key).is_some()
                        || MISC_KEYS.contains(&key)
                        || self.layout.extra().any(|name| name == key)
                        || !key.starts_with(|first: char| first.is_ascii_uppercase()));
                if is_misc {
                    set_value(&mut word.misc, key, value);
                } else if field(Some(word), key) != value {
                    let layered = key.split_once("__").map(|it| format!("{}[{}]", it.0, it.1));
                    set_value(&mut word.feats, layered.as_deref().unwrap_or(key), value);
                    word.feats = sorted_features(&word.feats);
                }
                return Ok(());
            }
        };
        value.unwrap_or(BLANK).clone_into(cell);
        Ok(())
    }

    fn finish(mut self) -> Result<Sentence, String> {
        for (word, mut arcs) in self.words.iter_mut().zip(self.arcs) {
            match (arcs.pop(), arcs.is_empty()) {
                (_, false) => return Err(message::two_heads(word.id)),
                (Some((head, label)), _) => (word.head, word.deprel) = (Some(head), label),
                (None, _) if word.head.is_some() => (word.head, word.deprel) = (None, BLANK.into()),
                (None, _) => {}
            }
        }
        let faults =
            |words: &[Word]| contradictions(&Vec::from_iter(words.iter().map(|it| it.head)));
        let old = faults(&self.original.words);
        for fault in faults(&self.words).into_iter().filter(|fault| !old.contains(fault)) {
            if let Contradiction::Cycle(words) = fault {
                return Err(message::would_cycle(words[0]));
            }
        }
        for (old, new) in self.original.words.iter().zip(&self.words).filter(|it| it.0 != it.1) {
            let changed = cells(old).into_iter().zip(cells(new)).filter(|cell| cell.0 != cell.1);
            let is_kept = |name| self.layout.has(name) || name == "MISC";
            if let Some(name) = changed.map(|cell| cell.0.0).find(|&name| !is_kept(name)) {
                return Err(message::no_column(name));
            }
        }
        Ok(Sentence { words: self.words, ..self.original.clone() })
    }
}

impl Treebank {
    /// Changes nothing until the result is given to [`apply`](Self::apply).
    pub fn rewriting(&self, rule: &Rule) -> Result<Rewriting> {
        let (mut matcher, mut rewriting) = (Matcher::new(&rule.request), Rewriting::default());
        for (at, sentence) in self.readable() {
            let mut state: Option<Result<Graph, String>> = None;
            matcher.each(sentence, |ids| {
                let graph = state.take().unwrap_or_else(|| Ok(Graph::of(sentence, &self.layout)));
                state = Some(graph.and_then(|mut graph| {
                    rule.commands.iter().try_for_each(|it| graph.run(it, ids)).map(|()| graph)
                }));
            })?;
            match state.map(|graph| graph?.finish()) {
                Some(Ok(new)) if new.words != sentence.words => {
                    rewriting.list_changes(at, sentence, &new);
                    let source = self.layout.patched(&self.entries[at].source, sentence, &new);
                    rewriting.replacements.push(Replacement { sentence: at, source });
                }
                Some(Err(cause)) => {
                    let cause = sentence.error(cause).to_string();
                    rewriting.refusals.push(Refusal { sentence: at, cause });
                }
                _ => {}
            }
        }
        Ok(rewriting)
    }

    pub fn apply(&mut self, rewriting: Rewriting) {
        for Replacement { sentence, source } in rewriting.replacements {
            self.splice(sentence..sentence + 1, [source]);
        }
    }
}

impl Rewriting {
    fn list_changes(&mut self, sentence: usize, old: &Sentence, new: &Sentence) {
        for (old, new) in old.words.iter().zip(&new.words).filter(|pair| pair.0 != pair.1) {
            for ((column, before), (_, after)) in cells(old).into_iter().zip(cells(new)) {
                if before != after {
                    let (word, form) = (old.id, old.form.clone());
                    self.changes.push(CellChange { sentence, word, form, column, before, after });
                }
            }
        }
    }
}
