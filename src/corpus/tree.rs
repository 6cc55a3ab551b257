//! Dependency trees as lists of heads: checking them, and lifting crossing arcs away.

use super::Sentence;
use crate::{Result, message};

/// A single-rooted tree over the words `1..=len`, with 0 as ROOT.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Tree {
    /// Indexed by word id; the entry for ROOT is unused.
    heads: Vec<usize>,
}

impl Tree {
    /// Takes the heads of the words in order, or says why they form no tree.
    pub fn new(heads: impl IntoIterator<Item = usize>) -> Result<Self, String> {
        let tree = Self { heads: std::iter::once(0).chain(heads).collect() };
        if let Some(word) = tree.words().find(|&word| tree.head(word) > tree.len()) {
            return Err(message::head_outside(word));
        }
        if let [first, second, ..] = tree.children()[0][..] {
            return Err(message::two_roots(first, second));
        }
        let mut reached = vec![false; tree.heads.len()];
        tree.in_order().into_iter().for_each(|word| reached[word] = true);
        match tree.words().find(|&word| !reached[word]) {
            Some(word) => Err(message::cycle(word)),
            None => Ok(tree),
        }
    }

    pub fn of(sentence: &Sentence) -> Result<Self> {
        let heads = sentence
            .words
            .iter()
            .map(|word| word.head.ok_or_else(|| sentence.error(message::no_head(word.id))));
        Self::new(heads.collect::<Result<Vec<_>>>()?).map_err(|cause| sentence.error(cause))
    }

    pub fn len(&self) -> usize {
        self.heads.len() - 1
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn words(&self) -> std::ops::Range<usize> {
        1..self.heads.len()
    }

    pub fn head(&self, word: usize) -> usize {
        self.heads[word]
    }

    /// Each word's dependents from left to right, indexed by id.
    pub fn children(&self) -> Vec<Vec<usize>> {
        let mut children = vec![Vec::new(); self.heads.len()];
        self.words().for_each(|word| children[self.head(word)].push(word));
        children
    }

    /// ROOT and the words below it, in the order in which no arcs would cross.
    pub fn in_order(&self) -> Vec<usize> {
        let children = self.children();
        let mut order = Vec::with_capacity(children.len());
        let mut pending = vec![(0, false)];
        while let Some((word, opened)) = pending.pop() {
            if opened {
                order.push(word);
                continue;
            }
            let (left, right) =
                children[word].split_at(children[word].partition_point(|&c| c < word));
            pending.extend(right.iter().rev().map(|&child| (child, false)));
            pending.push((word, true));
            pending.extend(left.iter().rev().map(|&child| (child, false)));
        }
        order
    }

    pub fn is_projective(&self) -> bool {
        self.in_order().is_sorted()
    }

    /// The dependent of the shortest arc that spans a word from outside its head's subtree.
    pub fn shortest_crossing_arc(&self) -> Option<usize> {
        if self.is_projective() {
            return None;
        }
        let crosses = |&word: &usize| {
            let head = self.head(word);
            (head.min(word) + 1..head.max(word)).any(|between| !self.dominates(head, between))
        };
        self.words().filter(crosses).min_by_key(|&word| word.abs_diff(self.head(word)))
    }

    /// Moves each crossing arc up to the head's head, shortest first, until none is left.
    #[must_use]
    pub fn lifted(mut self) -> Self {
        while let Some(word) = self.shortest_crossing_arc() {
            self.heads[word] = self.head(self.head(word));
        }
        self
    }

    /// The tree in which every head stands to the right of its dependent. A word hands its place
    /// on along its right dependents, so a phrase ends in its particle, and that takes its arc.
    #[must_use]
    pub fn head_final(self) -> Self {
        let mut tree = self.lifted();
        let children = tree.children();
        let mut last: Vec<usize> = (0..children.len()).collect();
        for word in tree.words().rev() {
            last[word] = children[word]
                .last()
                .map_or(word, |&child| if child > word { last[child] } else { word });
        }
        for (head, children) in children.iter().enumerate() {
            let mut previous = head;
            for &child in children {
                if child < head || head == 0 {
                    tree.heads[last[child]] = head;
                } else {
                    tree.heads[std::mem::replace(&mut previous, last[child])] = child;
                }
            }
        }
        tree
    }

    fn dominates(&self, ancestor: usize, mut word: usize) -> bool {
        while word != ancestor && word != 0 {
            word = self.head(word);
        }
        word == ancestor
    }
}
