//! Arc-standard: arcs join the two top words of the stack, bottom-up, in 2n steps.

use super::Move::{LeftArc, RightArc, Shift};
use super::{
    Action, Cursor, GoldTree, Illegal, Move, NO_WORD, Position, ROOT, StackEffect, State,
    TransitionSystem,
};

pub struct ArcStandard;

impl TransitionSystem for ArcStandard {
    fn moves(&self) -> &'static [Move] {
        &[Shift, LeftArc, RightArc]
    }

    fn check(&self, at: Cursor, kind: Move) -> Result<(), Illegal> {
        match (kind, at.second()) {
            (Shift, _) => Illegal::EmptyQueue.when(at.state.queue_is_empty()),
            (LeftArc | RightArc, NO_WORD) => Err(Illegal::OnlyRoot),
            (LeftArc, ROOT) => Err(Illegal::RootStays),
            (RightArc, ROOT) => Illegal::SingleRoot.when(!at.state.queue_is_empty()),
            (LeftArc | RightArc, _) => Ok(()),
            _ => Err(Illegal::UnknownMove),
        }
    }

    fn arc(&self, at: Cursor, kind: Move) -> Option<(Position, Position)> {
        match kind {
            LeftArc => Some((at.state.top.word, at.second())),
            RightArc => Some((at.second(), at.state.top.word)),
            _ => None,
        }
    }

    fn apply(&self, at: Cursor, action: Action) -> State {
        let origin = at.link();
        match action.kind {
            LeftArc => {
                let popped = at.popped();
                State { top: at.state.top.adopting(&popped.top, action.label), origin, ..popped }
            }
            RightArc => State { origin, ..at.folded(action.label) },
            _ => State { origin: None, ..at.shifted() },
        }
    }

    fn oracle(&self, at: Cursor, gold: &GoldTree) -> Action {
        let top = &at.state.top;
        match at.below().map(|state| &state.top) {
            Some(second) if gold.head(second.word) == top.word && gold.is_whole(second) => {
                Action::labelled(LeftArc, gold.label(second.word))
            }
            Some(second) if gold.head(top.word) == second.word && gold.is_whole(top) => {
                Action::labelled(RightArc, gold.label(top.word))
            }
            _ => Action::plain(Shift),
        }
    }

    /// Any two words meet once one of them has taken all that is in the way as its dependents.
    fn can_build(&self, at: Cursor, head: Position, _dependent: Position) -> bool {
        at.stack().any(|item| item.word == head) || at.queue().any(|item| item.word == head)
    }

    fn stack_effect(&self, kind: Move) -> Option<StackEffect> {
        Some(if kind == Shift { StackEffect::Push } else { StackEffect::Pop })
    }
}
