//! Counts what two aligned documents agree on.

use std::collections::BTreeMap;

use unicode_normalization::UnicodeNormalization;

use super::document::{Document, Entry, Extent, Span};
use super::{Score, align};
use crate::corpus::BLANK;

pub(super) struct Comparison<'a> {
    gold: &'a Document<'a>,
    system: &'a Document<'a>,
    /// One for each gold word; nothing where the system has no such word.
    pairs: Vec<Option<Pair<'a>>>,
}

/// A gold word and the system word aligned with it.
pub(super) struct Pair<'a> {
    gold: &'a Entry<'a>,
    system: &'a Entry<'a>,
    pub same_head: bool,
}

impl Pair<'_> {
    pub fn same_upos(&self) -> bool {
        self.gold.word.upos == self.system.word.upos
    }

    pub fn same_xpos(&self) -> bool {
        self.gold.word.xpos == self.system.word.xpos
    }

    pub fn same_features(&self) -> bool {
        self.gold.features == self.system.features
    }

    /// Where the gold gives no lemma, any is right.
    pub fn same_lemma(&self) -> bool {
        let gold = &self.gold.word.lemma;
        gold == BLANK || gold.nfd().eq(self.system.word.lemma.nfd())
    }

    pub fn same_arc(&self) -> bool {
        self.same_head && self.gold.label == self.system.label
    }

    fn same_arc_and_morphology(&self) -> bool {
        self.same_arc() && self.same_upos() && self.same_features()
    }
}

/// How many spans two ordered lists share.
pub(super) fn spans(gold: &[Span], system: &[Span]) -> Score {
    let correct = gold.iter().filter(|span| find(system, |other| other, span).is_some()).count();
    Score { correct, gold: gold.len(), system: system.len(), aligned: None }
}

fn find<'a, T>(items: &'a [T], span_of: fn(&T) -> &Span, span: &Span) -> Option<&'a T> {
    let index = items.binary_search_by_key(&span.start, |item| span_of(item).start).ok()?;
    Some(&items[index]).filter(|item| span_of(item) == span)
}

impl<'a> Comparison<'a> {
    pub fn new(gold: &'a Document<'a>, system: &'a Document<'a>) -> Self {
        let partners = align::words(&gold.words, &system.words);
        let pair = |gold: &'a Entry<'a>, system_index: usize| {
            let system = &system.words[system_index];
            let same_head = gold.head.map(|head| partners[head]) == system.head.map(Some);
            Pair { gold, system, same_head }
        };
        let aligned = gold.words.iter().zip(&partners);
        let pairs = aligned.map(|(word, &partner)| Some(pair(word, partner?))).collect();
        Self { gold, system, pairs }
    }

    fn aligned(&self) -> impl Iterator<Item = &Pair<'a>> + Clone {
        self.pairs.iter().flatten()
    }

    /// Scores the words that `counts` picks out on each side.
    pub fn score(
        &self,
        counts: impl Fn(&Entry<'a>) -> bool,
        is_right: impl Fn(&Pair) -> bool,
    ) -> Score {
        let total = |side: &Document<'a>| side.words.iter().filter(|word| counts(word)).count();
        let aligned = self.aligned().filter(|pair| counts(pair.gold));
        Score {
            correct: aligned.clone().filter(|pair| is_right(pair)).count(),
            gold: total(self.gold),
            system: total(self.system),
            aligned: Some(aligned.count()),
        }
    }

    /// The gold says which aligned words are punctuation, so a wrong tag cannot hide a wrong head.
    pub fn without_punctuation(&self, is_right: impl Fn(&Pair) -> bool) -> Score {
        let counts = |word: &Entry| !word.is_punctuation();
        let mut score = self.score(counts, is_right);
        score.system -= self.aligned().filter(|pair| counts(pair.system)).count();
        score.system += score.aligned.unwrap_or_default();
        score
    }

    /// What MLAS asks of a word.
    pub fn same_morphosyntax(&self, pair: &Pair) -> bool {
        let (gold, system) = (&pair.gold.function_words, &pair.system.function_words);
        let is_right =
            |&index: &usize| self.pairs[index].as_ref().is_some_and(Pair::same_arc_and_morphology);
        pair.same_arc_and_morphology() && gold.len() == system.len() && gold.iter().all(is_right)
    }

    /// Scores the gold sentences that the system also has and that pass `is_right`.
    pub fn sentences(&self, is_right: impl Fn(&Extent) -> bool) -> Score {
        let (gold, system) = (&self.gold.sentences, &self.system.sentences);
        let found =
            gold.iter().filter(|one| find(system, |other| &other.span, &one.span).is_some());
        let correct = found.filter(|extent| is_right(extent)).count();
        Score { correct, gold: gold.len(), system: system.len(), aligned: None }
    }

    pub fn whole_sentences(&self, is_right: impl Fn(&Pair) -> bool) -> Score {
        self.sentences(|extent| {
            let mut counted =
                extent.words.clone().filter(|&i| !self.gold.words[i].is_punctuation());
            counted.all(|index| self.pairs[index].as_ref().is_some_and(&is_right))
        })
    }

    pub fn labels(&self) -> BTreeMap<String, Score> {
        let mut labels = BTreeMap::<&str, Score>::new();
        for (word, pair) in self.gold.words.iter().zip(&self.pairs) {
            let score = labels.entry(word.label).or_default();
            score.gold += 1;
            score.correct += usize::from(pair.as_ref().is_some_and(Pair::same_arc));
        }
        for word in &self.system.words {
            labels.entry(word.label).or_default().system += 1;
        }
        labels.into_iter().map(|(label, score)| (label.into(), score)).collect()
    }
}
