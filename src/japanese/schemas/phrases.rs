//! A binary tree over long units, and the dependency tree that each schema reads off it.

use super::style::UD_LABELS;
use super::{Function, Schema};
use crate::corpus::Sentence;
use crate::corpus::forget_confidence;

/// Which half of a branch is its head.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Head {
    Left,
    Right,
    /// A phrase and its particle; the schema decides.
    Postposition,
    /// A predicate and its auxiliary or particle; the schema decides.
    Predicate,
}

/// Each branch yields one arc, whose type is the same whichever way it points.
#[derive(Debug, Clone, Copy)]
pub(super) struct Branch {
    pub halves: [usize; 2],
    pub head: Head,
    pub function: Function,
}

/// A sentence with all that the six schemas need to know of it.
#[derive(Debug, Clone)]
pub struct Phrases {
    pub(super) sentence: Sentence,
    /// Children first. Nodes are numbered from 0 through the words and on through the branches.
    pub(super) branches: Vec<Branch>,
}

/// Between two words, counted from 0.
#[derive(Debug, Clone, Copy)]
pub(super) struct Link {
    pub head: usize,
    pub dependent: usize,
}

#[derive(Clone, Copy)]
struct Phrase {
    head: usize,
    /// The word that a modifier from the left depends on.
    anchor: usize,
}

impl Phrases {
    pub(super) fn new(sentence: Sentence) -> Self {
        Self { sentence, branches: Vec::new() }
    }

    /// Adds a branch, and gives its node's number.
    pub(super) fn join(&mut self, halves: [usize; 2], head: Head, function: Function) -> usize {
        self.branches.push(Branch { halves, head, function });
        self.sentence.words.len() + self.branches.len() - 1
    }

    /// The arc of each branch.
    pub(super) fn links(&self, schema: Schema) -> Vec<Link> {
        let words = 0..self.sentence.words.len();
        let mut phrases: Vec<_> = words.map(|head| Phrase { head, anchor: head }).collect();
        let link = |branch: &Branch| {
            let [left, right] = branch.halves.map(|node| phrases[node]);
            let right_heads = match branch.head {
                Head::Left => false,
                Head::Right => true,
                Head::Postposition => schema.particle_heads_noun(),
                Head::Predicate => schema.auxiliary_heads_predicate(),
            };
            let head = if right_heads { right.head } else { left.head };
            let anchor = match branch.head {
                Head::Left => left.anchor,
                Head::Right => right.anchor,
                // The same as re-bracketing (argument (verb aux)) to ((argument verb) aux).
                Head::Predicate if schema.joins_arguments_first() => left.anchor,
                Head::Predicate | Head::Postposition => head,
            };
            phrases.push(Phrase { head, anchor });
            if right_heads {
                Link { head: right.anchor, dependent: left.head }
            } else {
                Link { head: left.head, dependent: right.head }
            }
        };
        self.branches.iter().map(link).collect()
    }

    /// The tree between the long units, labelled with function types.
    pub fn in_schema(&self, schema: Schema) -> Sentence {
        let mut sentence = self.sentence.clone();
        for word in &mut sentence.words {
            (word.head, word.deprel) = (Some(0), Function::Root.name().into());
            word.deps = crate::corpus::BLANK.into();
            forget_confidence(&mut word.misc);
        }
        for (Link { head, dependent }, branch) in self.links(schema).into_iter().zip(&self.branches)
        {
            let word = &mut sentence.words[dependent];
            (word.head, word.deprel) = (Some(head + 1), branch.function.name().into());
        }
        sentence.empty_nodes.clear();
        sentence.comments.retain(|line| !line.starts_with("# schema =") && line != UD_LABELS);
        sentence.comments.push(format!("# schema = {}", schema.name()));
        sentence
    }
}
