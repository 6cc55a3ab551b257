//! Arc-eager: arcs join the stack's top and the queue's front as early as they can, in 2n steps.
//!
//! The textbook system can strand words without a head. Here the last word waits until every
//! word on the stack has one, and ROOT's dependent stays until the end, so a tree always results.

use super::Move::{LeftArc, Reduce, RightArc, Shift};
use super::{
    Action, Cursor, GoldTree, Illegal, Move, NO_LABEL, Position, ROOT, State, Subtree,
    TransitionSystem,
};

pub struct ArcEager;

impl TransitionSystem for ArcEager {
    fn moves(&self) -> &'static [Move] {
        &[Shift, LeftArc, RightArc, Reduce]
    }

    fn check(&self, at: Cursor, kind: Move) -> Result<(), Illegal> {
        let state = at.state;
        let last_word = state.next() + 1 == state.end;
        match kind {
            Shift | LeftArc | RightArc if state.queue_is_empty() => Err(Illegal::EmptyQueue),
            LeftArc | Reduce if state.top.word == ROOT => Err(Illegal::RootStays),
            Shift => Illegal::LastWord.when(last_word),
            LeftArc => Illegal::HasHead.when(state.top.label != NO_LABEL),
            RightArc => Illegal::LastWord.when(last_word && state.headless > 0),
            Reduce if state.top.label == NO_LABEL => Err(Illegal::NoHead),
            Reduce => Illegal::SingleRoot.when(at.second() == ROOT && !state.queue_is_empty()),
            _ => Err(Illegal::UnknownMove),
        }
    }

    fn arc(&self, at: Cursor, kind: Move) -> Option<(Position, Position)> {
        match kind {
            LeftArc => Some((at.state.front.word, at.state.top.word)),
            RightArc => Some((at.state.top.word, at.state.front.word)),
            _ => None,
        }
    }

    fn apply(&self, at: Cursor, action: Action) -> State {
        let State { top, front, headless, .. } = *at.state;
        match action.kind {
            LeftArc => State {
                front: front.adopting(&top, action.label),
                headless: headless - 1,
                ..at.popped()
            },
            RightArc => State { top: Subtree { label: action.label, ..front }, ..at.shifted() },
            // The head takes note of a right dependent only now that its subtree is whole.
            Reduce => at.folded(top.label),
            _ => State { headless: headless + 1, ..at.shifted() },
        }
    }

    fn oracle(&self, at: Cursor, gold: &GoldTree) -> Action {
        let State { top, front, .. } = at.state;
        if at.state.queue_is_empty() {
            Action::plain(Reduce)
        } else if gold.head(top.word) == front.word {
            Action::labelled(LeftArc, gold.label(top.word))
        } else if gold.head(front.word) == top.word {
            Action::labelled(RightArc, gold.label(front.word))
        } else if gold.head(front.word) < top.word || !gold.has_left_children(front) {
            // The front has business with a word deeper in the stack.
            Action::plain(Reduce)
        } else {
            Action::plain(Shift)
        }
    }

    fn can_build(&self, at: Cursor, head: Position, dependent: Position) -> bool {
        let next = at.state.next();
        if head >= next || dependent < next {
            return head >= next;
        }
        let mut from_head = at.stack().skip_while(|item| item.word != head).peekable();
        if head == ROOT {
            let lowest = at.stack().take_while(|item| item.word != ROOT).last();
            lowest.is_none_or(|item| item.label == NO_LABEL)
        } else if dependent + 1 == at.state.end {
            // No word is left to be the head of one that waits at or below this head.
            from_head.peek().is_some()
                && from_head.all(|item| item.word == ROOT || item.label != NO_LABEL)
        } else {
            from_head.peek().is_some()
        }
    }
}
