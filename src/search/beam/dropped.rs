//! The candidates that the last step did not keep, for those who watch the search.

use std::cmp::Reverse;

use super::{Node, Search};
use crate::score::Score;
use crate::transition::{Action, StateId};

#[derive(Debug, Clone, Copy)]
pub struct Dropped {
    candidate: usize,
    pub parent: StateId,
    pub action: Action,
    pub score: Score,
    /// The equivalent, better hypothesis that stands for it; nothing if it was pruned.
    pub merged_into: Option<StateId>,
}

impl Search<'_> {
    /// The merged candidates, then the pruned ones, each best first.
    pub fn dropped(&self) -> Vec<Dropped> {
        let beam = &*self.beam;
        let mut examined = vec![false; beam.candidates.len()];
        for &(_, candidate) in &beam.order[..self.hypotheses.len() + beam.merges.len()] {
            examined[candidate] = true;
        }
        let scores = beam.candidates.iter().map(|(_, arrival)| Reverse(arrival.forward));
        let mut pruned: Vec<_> = scores.zip(0_usize..).filter(|entry| !examined[entry.1]).collect();
        pruned.sort_unstable();
        let merged = beam.merges.iter().map(|&(rank, into)| (beam.order[rank].1, Some(into)));
        let describe = |(candidate, merged_into): (usize, Option<StateId>)| {
            let (parent, arrival) = beam.candidates[candidate];
            let (action, score) = (arrival.action, arrival.forward);
            Dropped { candidate, parent, action, score, merged_into }
        };
        merged.chain(pruned.into_iter().map(|entry| (entry.1, None))).map(describe).collect()
    }

    /// The hypotheses that lead to a candidate of the last step, without the candidate itself.
    pub fn path_to(&mut self, dropped: Dropped) -> Vec<StateId> {
        let (parent, arrival) = self.beam.candidates[dropped.candidate];
        // Only a node has a path, so the candidate becomes one for a moment.
        self.beam.nodes.push(Node { arrival, parent, predictors: 0..0, merged: 0 });
        let mut path = self.path(self.beam.nodes.len() as StateId - 1);
        self.beam.nodes.pop();
        path.pop();
        path
    }
}
