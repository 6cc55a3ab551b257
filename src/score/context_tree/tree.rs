//! An arbori-context tree. Each node stands for a pattern of the history and holds what followed
//! it. Its children extend that pattern by one leaf, and are smoothed toward it.

use super::Symbol;
use super::alphabet::Spelled;
use super::history::Question;
use crate::transition::Cursor;

// A model stores counts, so these two are part of its format.
/// Taken off each count and handed to the parent's distribution.
const DISCOUNT: f64 = 0.75;
/// How many events the parent's distribution is worth besides.
const STRENGTH: f64 = 12.0;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ContextTree {
    pub(crate) outcomes: Symbol,
    /// The root first, and each node before its children.
    pub(crate) nodes: Vec<Node>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Node {
    /// By ascending outcome.
    pub counts: Vec<(Symbol, u32)>,
    pub total: u32,
    pub question: Question,
    /// By ascending answer.
    pub children: Vec<(Symbol, u32)>,
}

/// The chance of an outcome seen `count` times among `total` events of so many `kinds`.
pub(crate) fn smoothed(count: u32, total: u32, kinds: usize, in_parent: f64) -> f64 {
    let own = (f64::from(count) - DISCOUNT).max(0.0);
    (own + (STRENGTH + DISCOUNT * kinds as f64) * in_parent) / (f64::from(total) + STRENGTH)
}

pub(crate) fn look_up(pairs: &[(Symbol, u32)], symbol: Symbol) -> Option<u32> {
    pairs.binary_search_by_key(&symbol, |pair| pair.0).ok().map(|index| pairs[index].1)
}

impl ContextTree {
    /// How many patterns it tells apart.
    pub fn contexts(&self) -> usize {
        self.nodes.len()
    }

    /// Visits each context's probabilities of all outcomes.
    pub fn each_distribution(&self, mut visit: impl FnMut(&[f64])) {
        let mut pending = vec![vec![&self.nodes[0]]];
        while let Some(path) = pending.pop() {
            visit(&Vec::from_iter((0..self.outcomes).map(|outcome| self.chance(&path, outcome))));
            let children = path[path.len() - 1].children.iter();
            pending.extend(
                children.map(|child| [&path[..], &[&self.nodes[child.1 as usize]]].concat()),
            );
        }
    }

    /// Leaves in `path` the nodes from the root to the largest pattern that the history matches.
    pub(crate) fn descend<'a>(&'a self, at: Cursor, symbols: &[Spelled], path: &mut Vec<&'a Node>) {
        path.clear();
        path.extend(std::iter::successors(self.nodes.first(), |node| {
            let child = look_up(&node.children, node.question.answer(at, symbols))?;
            Some(&self.nodes[child as usize])
        }));
    }

    pub(crate) fn chance(&self, path: &[&Node], outcome: Symbol) -> f64 {
        path.iter().fold(1.0 / f64::from(self.outcomes), |in_parent, node| {
            let count = look_up(&node.counts, outcome).unwrap_or(0);
            smoothed(count, node.total, node.counts.len(), in_parent)
        })
    }

    pub(crate) fn is_sound(&self, outcomes: Symbol) -> bool {
        let is_sound = |(index, node): (usize, &Node)| {
            let later = index + 1..self.nodes.len();
            node.children.iter().all(|child| later.contains(&(child.1 as usize)))
                && node.counts.iter().map(|count| u64::from(count.1)).sum::<u64>()
                    == u64::from(node.total)
        };
        self.outcomes == outcomes
            && !self.nodes.is_empty()
            && self.nodes.iter().enumerate().all(is_sound)
    }
}
