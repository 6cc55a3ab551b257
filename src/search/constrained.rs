//! Search under pins: a scorer that offers only the actions from which every pin stays in reach.
//!
//! The tests look ahead as far as they must, so even a greedy search meets no dead end. Should a
//! system have moves that they do not know, its actions pass at a penalty instead.

use super::Pins;
use crate::score::neural::Attribution;
use crate::score::{ArcEvidence, Context, Contribution, Decoded, Key, Score, Scorer};
use crate::transition::{
    Action, Cursor, INSIDE_LABEL, Move, Position, ROOT, Subtree, TransitionSystem,
};

/// More than any sentence scores.
const PENALTY: Score = 1 << 40;

/// Pins tell states apart that a signature does not, so the search must not merge.
pub struct Constrained<'a> {
    pub system: &'static dyn TransitionSystem,
    pub pins: &'a Pins,
    pub scorer: &'a mut dyn Scorer,
}

impl Constrained<'_> {
    fn allows(&self, at: Cursor, action: Action) -> bool {
        let (pins, state) = (self.pins, at.state);
        let (top, front) = (state.top.word, state.front.word);
        if action.kind == Move::Attach {
            let (mut trees, count) = (at.stack().skip(1), usize::from(action.target));
            return trees.by_ref().take(count).all(|tree| pins.permits(top, tree.word))
                && trees.all(|tree| pins.head(tree.word) != Some(top));
        }
        if let Some(target) = action.target() {
            let fits = |end| end <= self.system.targets(at, action.kind).end;
            // The root's subtree is the whole sentence.
            let covers = top != ROOT || pins.end_below(target, 1..state.end).is_some();
            return pins.permits(top, target)
                && covers
                && pins.subtree_end(target, state.next()).is_some_and(fits);
        }
        let eager = self.system.moves().contains(&Move::Reduce);
        match (action.kind, self.system.arc(at, action.kind)) {
            // Under pins, the long units are those that the pins spell out.
            (Move::ShiftShort, _) => pins.label(top) == Some(INSIDE_LABEL),
            (Move::PopLong, _) => pins.label(top) != Some(INSIDE_LABEL),
            (Move::ShortLeft | Move::ShortRight, _) => action.kind == Move::ShortLeft,
            (Move::RightArc, Some(_)) if eager => {
                let end = if top == ROOT {
                    pins.end_below(front, 1..state.end).filter(|_| pins.permits(ROOT, front))
                } else {
                    pins.end_below(top, top + 1..front + 1)
                };
                // A word that waits for its head needs one left over.
                pins.permits(top, front)
                    && !self.has_child_stacked(at, front)
                    && end.is_some_and(|end| end < state.end || state.headless == 0)
            }
            (Move::Shift, _) if eager => {
                let end = pins.subtree_end(front, state.front.left.edge);
                pins.head(front).is_none_or(|head| head > front)
                    && end.is_some_and(|end| end < state.end)
            }
            (Move::Reduce | Move::Complete, _) => {
                pins.children(top).iter().all(|&child| child < state.next())
            }
            (_, Some((head, word))) if eager => {
                pins.permits(head, word) && pins.children(word).iter().all(|&child| child < front)
            }
            (_, Some((head, word))) => pins.permits(head, word) && self.is_whole(at, word),
            // A word with business to its left must come back to the top, so it must take in
            // whatever is shifted onto it.
            (Move::Shift | Move::ShiftLong, _) => at
                .stack()
                .find(|item| self.looks_left(at, item))
                .is_none_or(|item| pins.end_below(item.word, item.word + 1..front + 1).is_some()),
            (Move::Swap, _) => pins.head(at.second()).is_none() && self.is_whole(at, at.second()),
            _ => true,
        }
    }

    fn has_child_stacked(&self, at: Cursor, word: Position) -> bool {
        let Some(&first) = self.pins.children(word).iter().min() else { return false };
        // A swap leaves the stack out of order, but never moves a word that has a pinned head.
        let pinned = at.stack().filter_map(|item| Some((item.word, self.pins.head(item.word)?)));
        pinned.take_while(|pin| pin.0 >= first).any(|pin| pin.1 == word)
    }

    /// Whether the word has all its pinned children.
    fn is_whole(&self, at: Cursor, word: Position) -> bool {
        let unread = at.state.unread;
        let queued = |&child: &Position| {
            child >= unread
                || at.queue().take_while(|item| item.word < unread).any(|item| item.word == child)
        };
        !self.pins.children(word).iter().any(queued) && !self.has_child_stacked(at, word)
    }

    fn looks_left(&self, at: Cursor, item: &Subtree) -> bool {
        let waits =
            |&child: &Position| child < item.word && at.stack().any(|other| other.word == child);
        self.pins.head(item.word).is_some_and(|head| head < item.word)
            || self.pins.children(item.word).iter().any(waits)
    }

    /// A scorer proposes only its favourite words, and the pins may want another.
    fn add_targets(&mut self, at: Cursor, proposals: &mut Vec<(Action, Score)>, start: usize) {
        let (system, top) = (self.system, at.state.top.word);
        for &kind in system.moves().iter().filter(|&&kind| system.check(at, kind).is_ok()) {
            let none_left = proposals[start..].iter().all(|known| known.0.kind != kind);
            for action in system.targets(at, kind).map(|target| Action::aimed(kind, target)) {
                if (none_left || self.pins.head(action.target) == Some(top))
                    && proposals[start..].iter().all(|known| known.0 != action)
                    && self.allows(at, action)
                {
                    proposals.push((action, self.scorer.score(at, action)));
                }
            }
        }
    }
}

impl Scorer for Constrained<'_> {
    fn propose(&mut self, at: Cursor, proposals: &mut Vec<(Action, Score)>) {
        let start = proposals.len();
        self.scorer.propose(at, proposals);
        let offered = proposals.split_off(start);
        for &(mut action, mut score) in &offered {
            if !self.allows(at, action) {
                continue;
            }
            if action.kind == Move::ShiftLong
                && let Some(&Some(tag)) = self.pins.unit_tags.get(usize::from(at.state.front.word))
            {
                action.label = tag;
                score = self.scorer.score(at, action);
            } else if let Some((head, word)) = self.system.arc(at, action.kind)
                && !action.kind.joins_short_units()
                && let Some(label) = self.pins.label(word).filter(|&label| label != action.label)
            {
                if head == ROOT {
                    score -= PENALTY;
                } else {
                    action.label = label;
                    score = self.scorer.score(at, action);
                }
            }
            if proposals[start..].iter().all(|known| known.0 != action) {
                proposals.push((action, score));
            }
        }
        self.add_targets(at, proposals, start);
        if proposals.len() == start {
            proposals.extend(offered.into_iter().map(|(action, score)| (action, score - PENALTY)));
        }
    }

    fn score(&mut self, at: Cursor, action: Action) -> Score {
        self.scorer.score(at, action)
    }

    fn context(&mut self, at: Cursor, action: Action) -> Option<Context> {
        self.scorer.context(at, action)
    }

    fn explain(&mut self, at: Cursor, action: Action) -> Vec<Contribution> {
        self.scorer.explain(at, action)
    }

    fn probability(&mut self, at: Cursor, action: Action) -> Option<f64> {
        self.scorer.probability(at, action)
    }

    fn attribute(&mut self, at: Cursor, action: Action) -> Option<Attribution> {
        self.scorer.attribute(at, action)
    }

    fn evidence(&mut self, decoded: &Decoded) -> Option<Vec<ArcEvidence>> {
        self.scorer.evidence(decoded)
    }

    fn signature(&mut self, at: Cursor) -> Key {
        self.scorer.signature(at)
    }
}
