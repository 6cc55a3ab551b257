//! The heads and labels that a sentence brings and a parse must keep.

use super::chunking::Chunking;
use super::treebank::attach;
use super::{Keep, Model, ParseOptions};
use crate::corpus::{BLANK, Contradiction, Sentence, contradictions, forget_confidence};
use crate::search::Pins;
use crate::transition::{Derivation, INSIDE_LABEL, Label, Position, ROOT_LABEL, label_name};
use crate::{Result, message};

fn explained(contradiction: &Contradiction, sentence: &Sentence) -> String {
    let name = |&word: &usize| format!("word {word} (\"{}\")", sentence.words[word - 1].form);
    match contradiction {
        Contradiction::Roots(words) => {
            message::kept_roots(Vec::from_iter(words.iter().map(name)).join(" and "))
        }
        Contradiction::Cycle(words) => {
            let heads = Vec::from_iter(words[1..].iter().chain(&words[..1]).map(name));
            let heads = heads.join(", which depends on ");
            message::kept_cycle(format!("{} depends on {heads}", name(&words[0])))
        }
    }
}

/// What is kept of each word, and the model's labels for the rest.
pub(super) struct Constraints<'a> {
    labels: &'a [String],
    /// Empty when nothing is kept.
    heads: Vec<Option<usize>>,
    deprels: Vec<Option<String>>,
    pub chunking: Option<Chunking<'a>>,
    /// Whether the caller pinned any arc, and not only the long units.
    pub has_arcs: bool,
}

impl<'a> Constraints<'a> {
    /// What the options keep of the sentence.
    pub fn new(model: &'a Model, options: ParseOptions, sentence: &Sentence) -> Result<Self> {
        let labels = model.scorer.labels();
        let mut constraints = match options.keep {
            Some(Keep::All) => Self::of(sentence, labels)?,
            _ => Self::nothing(labels),
        };
        let has_arcs = constraints.pinned().any(|pin| pin != (None, None));
        let chunking = Chunking::of(model, options, sentence);
        if let Some(kept) = chunking.as_ref().and_then(|chunking| chunking.kept.as_ref()) {
            constraints = Self::of(&kept.short, labels)?;
        }
        Ok(Self { chunking, has_arcs, ..constraints })
    }

    /// The words to search over, if they are not the sentence's own.
    pub fn short_units(&self) -> Option<&Sentence> {
        Some(&self.chunking.as_ref()?.kept.as_ref()?.short)
    }

    fn nothing(labels: &'a [String]) -> Self {
        Self { labels, heads: Vec::new(), deprels: Vec::new(), chunking: None, has_arcs: false }
    }

    fn of(sentence: &Sentence, labels: &'a [String]) -> Result<Self> {
        let (mut constraints, root) = (Self::nothing(labels), &labels[usize::from(ROOT_LABEL)]);
        for word in &sentence.words {
            if word.head.is_some_and(|head| head > sentence.words.len()) {
                let cause = message::head_outside(word.id);
                return Err(sentence.error(cause));
            }
            let deprel = (word.deprel != BLANK).then(|| word.deprel.clone());
            constraints.heads.push(word.head.or((deprel.as_ref() == Some(root)).then_some(0)));
            constraints.deprels.push(deprel);
        }
        match contradictions(&constraints.heads).first() {
            Some(fault) => Err(sentence.error(explained(fault, sentence))),
            None => Ok(constraints),
        }
    }

    /// Whether a word's head is kept, and its label.
    pub fn pinned_at(&self, index: usize) -> [bool; 2] {
        [
            matches!(self.heads.get(index), Some(Some(_))),
            matches!(self.deprels.get(index), Some(Some(_))),
        ]
    }

    /// Nothing if the search is free.
    pub fn pins(&self) -> Option<Pins> {
        let Some((chunking, kept)) =
            self.chunking.as_ref().and_then(|own| Some((own, own.kept.as_ref()?)))
        else {
            return self.has_arcs.then(|| Pins::new(self.pinned()));
        };
        let inside =
            kept.spans.iter().flat_map(|span| span.clone().map(|word| word + 1 < span.end));
        let words = self.pinned().zip(inside);
        let mut pins = Pins::new(
            words.map(|((head, label), inside)| (head, inside.then_some(INSIDE_LABEL).or(label))),
        );
        pins.unit_tags = chunking.kept_tags();
        Some(pins)
    }

    fn pinned(&self) -> impl Iterator<Item = (Option<Position>, Option<Label>)> {
        let find = |name: &str| self.labels.iter().skip(1).position(|label| label == name);
        // The parser reads a subtype that it lacks as the label that it refines.
        let number = move |name: &String| find(name).or_else(|| find(name.split_once(':')?.0));
        self.heads.iter().zip(&self.deprels).map(move |(&head, deprel)| {
            let label = deprel.as_ref().and_then(number).filter(|_| head != Some(0));
            (head.map(|head| head as Position), label.map(|label| label as Label + 1))
        })
    }

    /// Gives the sentence the derivation's tree, with whatever pins the search had to leave out.
    pub fn attach(&self, sentence: &mut Sentence, derivation: &Derivation) {
        for (index, word) in sentence.words.iter_mut().enumerate() {
            if self.pinned_at(index).contains(&false) {
                forget_confidence(&mut word.misc);
            }
        }
        if self.heads.is_empty() {
            return attach(sentence, derivation, self.labels);
        }
        for (word, (head, label)) in sentence.words.iter_mut().zip(self.arcs(derivation)) {
            word.head = Some(head);
            label.clone_into(&mut word.deprel);
        }
    }

    /// Each word's head and label, in order.
    pub fn arcs(&self, derivation: &Derivation) -> Vec<(usize, &str)> {
        let mut arcs = vec![(0, ""); usize::from(derivation.end().state.end) - 1];
        for arc in derivation.attachments() {
            arcs[usize::from(arc.dependent) - 1] =
                (arc.head.into(), label_name(arc.label, self.labels));
        }
        for (word, head) in (1..).zip(&self.heads) {
            head.iter().for_each(|&head| self.restore(&mut arcs, head, word));
        }
        let root = self.labels[usize::from(ROOT_LABEL)].as_str();
        for ((head, label), deprel) in arcs.iter_mut().zip(&self.deprels) {
            *label = match deprel {
                Some(deprel) => deprel,
                None if *head == 0 => root,
                None if *label == root => "dep",
                None => label,
            };
        }
        arcs
    }

    /// Moves a word to its pinned head. If that head lies below it, a free word between them
    /// takes its place, so that the arcs stay a tree.
    fn restore(&self, arcs: &mut [(usize, &str)], head: usize, word: usize) {
        if arcs[word - 1].0 == head {
            return;
        }
        if head == 0 {
            arcs.iter_mut().filter(|arc| arc.0 == 0).for_each(|arc| arc.0 = word);
        }
        let (mut at, mut free) = (head, None);
        while at != 0 && at != word {
            free = free.or((self.heads[at - 1] != Some(arcs[at - 1].0)).then_some(at));
            at = arcs[at - 1].0;
        }
        if let Some(free) = free.filter(|_| at == word) {
            arcs[free - 1] = arcs[word - 1];
        }
        arcs[word - 1].0 = head;
    }
}
