//! The one way to shift another scorer's scores.

use super::{Key, Score, Scorer};
use crate::transition::{Action, Cursor};

/// A scorer that is another one plus a term for each action.
pub trait AddedTerm {
    fn inner(&mut self) -> &mut dyn Scorer;

    fn term(&self, at: Cursor, action: Action) -> Score;
}

impl<T: AddedTerm> Scorer for T {
    fn propose(&mut self, at: Cursor, proposals: &mut Vec<(Action, Score)>) {
        let start = proposals.len();
        self.inner().propose(at, proposals);
        proposals[start..].iter_mut().for_each(|(action, score)| *score += self.term(at, *action));
    }

    fn score(&mut self, at: Cursor, action: Action) -> Score {
        self.inner().score(at, action) + self.term(at, action)
    }

    fn signature(&mut self, at: Cursor) -> Key {
        self.inner().signature(at)
    }
}
