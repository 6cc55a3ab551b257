//! Top-down parsing in 3n steps (Hayashi, Watanabe, Asahara and Matsumoto 2012, figure 1).
//!
//! In the paper's ⟨i, h, j⟩, i is the queue's front, h the stack's top and j its limit.

use std::cmp::Ordering;
use std::ops::Range;

use super::Move::{Complete, PredictLeft, PredictRight, Scan};
use super::{
    Action, Cursor, GoldTree, Illegal, Move, Position, Prediction, ROOT, StackEffect, State,
    Subtree, TransitionSystem,
};

pub struct TopDown;

fn indices(at: Cursor) -> (Position, Position, Position) {
    (at.state.next(), at.state.top.word, at.state.limit)
}

impl TransitionSystem for TopDown {
    fn moves(&self) -> &'static [Move] {
        &[PredictLeft, PredictRight, Scan, Complete]
    }

    fn check(&self, at: Cursor, kind: Move) -> Result<(), Illegal> {
        let (i, h, j) = indices(at);
        match (kind, i.cmp(&h)) {
            (PredictLeft, Ordering::Less) | (Scan, Ordering::Equal) => Ok(()),
            (PredictRight, Ordering::Greater) => Illegal::NothingToPredict.when(i == j),
            (Complete, Ordering::Greater) if h == ROOT => Err(Illegal::RootStays),
            (Complete, Ordering::Greater) => Illegal::SingleRoot.when(at.second() == ROOT && i < j),
            _ if !self.moves().contains(&kind) => Err(Illegal::UnknownMove),
            (_, Ordering::Less) => Err(Illegal::LeftUnread),
            (_, Ordering::Equal) => Err(Illegal::MustScan),
            (_, Ordering::Greater) => Err(Illegal::AlreadyScanned),
        }
    }

    fn targets(&self, at: Cursor, kind: Move) -> Range<Position> {
        let (i, h, j) = indices(at);
        match kind {
            PredictLeft => i..h,
            PredictRight => i..j,
            _ => 0..0,
        }
    }

    fn arc(&self, at: Cursor, kind: Move) -> Option<(Position, Position)> {
        (kind == Complete).then(|| (at.second(), at.state.top.word))
    }

    fn apply(&self, at: Cursor, action: Action) -> State {
        match action.kind {
            Scan => at.dequeued(),
            Complete => at.folded(action.label),
            predict => State {
                top: Subtree::leaf(action.target),
                below: Some(at.id),
                limit: self.targets(at, predict).end,
                ..*at.state
            },
        }
    }

    fn oracle(&self, at: Cursor, gold: &GoldTree) -> Action {
        let (i, h, j) = indices(at);
        match (i.cmp(&h), (i..j).find(|&word| gold.head(word) == h)) {
            (Ordering::Equal, _) => Action::plain(Scan),
            (Ordering::Less, Some(child)) => Action::aimed(PredictLeft, child),
            (Ordering::Greater, Some(child)) => Action::aimed(PredictRight, child),
            (_, None) => Action::labelled(Complete, gold.label(h)),
        }
    }

    /// A word's head is settled when the word is predicted.
    fn can_build(&self, at: Cursor, head: Position, dependent: Position) -> bool {
        // The last word that the items above must still cover.
        let (mut state, mut covered) = (Some(at.state), ROOT);
        let mut separated = false;
        while let Some(&State { top: Subtree { word, .. }, below, limit, .. }) = state {
            state = below.map(|id| &at.arena[id as usize]);
            let parent = state.map(|state| state.top.word);
            if word == dependent {
                return parent == Some(head);
            }
            if word == head && at.stack().all(|item| item.word != dependent) {
                let single_root = head != ROOT || covered == ROOT;
                return single_root && covered < dependent && dependent < limit;
            }
            covered = covered.max(word);
            separated |= head.min(dependent) < word && word < head.max(dependent);
        }
        head >= at.state.next() && !separated
    }

    fn stack_effect(&self, kind: Move) -> Option<StackEffect> {
        Some(match kind {
            Scan => StackEffect::Keep,
            Complete => StackEffect::Pop,
            _ => StackEffect::Push,
        })
    }

    fn prediction(&self, at: Cursor) -> Option<Prediction> {
        let (i, h, j) = indices(at);
        let legal = self.moves().iter().filter(|&&kind| self.check(at, kind).is_ok());
        Some(Prediction { i, h, j, open: legal.flat_map(|&kind| self.targets(at, kind)).collect() })
    }

    fn steps_per_word(&self) -> usize {
        3
    }

    fn max_words(&self) -> usize {
        2_000
    }
}
