//! A request's matches in a whole treebank.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::clauses::{Clause, Name, Request, field};
use super::matching::Matcher;
use crate::corpus::{BLANK, Treebank};
use crate::{Error, Result, message};

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Found {
    pub matches: usize,
    /// The indices of the sentences that have any.
    pub sentences: Vec<usize>,
    /// The matches by the field that was asked for, the commonest value first. `_` is for none.
    pub counts: Vec<(String, usize)>,
}

/// What a sentence's matches cover.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Highlight {
    /// Each word's id with a name that it takes.
    pub words: Vec<(usize, String)>,
    /// The arcs, by their dependents.
    pub arcs: Vec<usize>,
}

impl Request {
    /// The word and the field that `X.lemma` names; for `e.label`, the dependent and no field.
    fn counted<'a>(&self, text: &'a str) -> Result<(Name, Option<&'a str>)> {
        let (name, key) = text.trim().split_once('.').unwrap_or_default();
        let word = self.pattern.names.iter().find(|&&word| self.names[word] == name);
        let arc = self.arcs.iter().find(|arc| arc.0 == name).map(|arc| &arc.1[1]);
        match (word, arc, key) {
            (Some(&word), _, "label") | (_, Some(&word), "label") => Ok((word, None)),
            (Some(&word), _, _) if !key.is_empty() => Ok((word, Some(key))),
            _ => Err(Error::Invalid(message::bad_count(text))),
        }
    }
}

impl Treebank {
    /// Sentences that cannot be read have no matches. `count_by` is such as `X.lemma` or `e.label`.
    pub fn search(&self, request: &Request, count_by: Option<&str>) -> Result<Found> {
        let counted = count_by.map(|text| request.counted(text)).transpose()?;
        let (mut matcher, mut found) = (Matcher::new(request), Found::default());
        let mut counts = FxHashMap::<&str, usize>::default();
        for (at, sentence) in self.readable() {
            let before = found.matches;
            matcher.each(sentence, |words| {
                found.matches += 1;
                if let Some((name, key)) = counted {
                    let word = words[name].checked_sub(1).map(|index| &sentence.words[index]);
                    let label = word.map(|word| word.deprel.as_str());
                    let value = key.map_or(label, |key| field(word, key));
                    *counts.entry(value.unwrap_or(BLANK)).or_default() += 1;
                }
            })?;
            found.sentences.extend((found.matches > before).then_some(at));
        }
        let mut counts: Vec<_> = counts.into_iter().map(|it| (Reverse(it.1), it.0)).collect();
        counts.sort_unstable();
        found.counts = counts.into_iter().map(|(count, value)| (value.into(), count.0)).collect();
        Ok(found)
    }

    pub fn highlight(&self, request: &Request, at: usize) -> Result<Highlight> {
        let Some(Ok(sentence)) = self.entries.get(at).map(|entry| &entry.sentence) else {
            return Ok(Highlight::default());
        };
        let names = &request.pattern.names;
        let mut takes = vec![vec![false; request.names.len()]; sentence.words.len() + 1];
        Matcher::new(request).each(sentence, |words| {
            names.iter().for_each(|&name| takes[words[name]][name] = true);
        })?;
        let has_arc = |name: Name| {
            let mut clauses = request.pattern.clauses.iter();
            clauses.any(|clause| matches!(clause, Clause::Label(child, _) if *child == name))
        };
        let mut highlight = Highlight::default();
        for (id, takes) in takes.iter().enumerate().skip(1) {
            let own = names.iter().copied().filter(|&name| takes[name]);
            highlight.arcs.extend(own.clone().any(has_arc).then_some(id));
            highlight.words.extend(own.map(|name| (id, request.names[name].clone())));
        }
        Ok(highlight)
    }
}
