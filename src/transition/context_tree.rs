//! The moves of the structured language model (Mori): generate a word, then say how many of the
//! rightmost trees attach to it. Every head stands to the right of its dependent.

use std::ops::Range;

use super::Move::{Attach, End, Generate};
use super::{
    Action, Cursor, GoldTree, Illegal, Label, Move, Position, ROOT, ROOT_LABEL, State,
    TransitionSystem,
};

/// The model builds no labels, so every arc but the root's gets the first of the others.
pub(super) const UNLABELLED: Label = ROOT_LABEL + 1;

pub struct ContextTree;

fn awaits_trees(at: Cursor) -> bool {
    at.state.top.word != ROOT && at.state.origin.is_none()
}

impl TransitionSystem for ContextTree {
    fn moves(&self) -> &'static [Move] {
        &[Generate, Attach, End]
    }

    fn check(&self, at: Cursor, kind: Move) -> Result<(), Illegal> {
        match kind {
            Attach => Illegal::NoNewWord.when(!awaits_trees(at)),
            Generate | End if awaits_trees(at) => Err(Illegal::MustAttach),
            Generate => Illegal::EmptyQueue.when(at.state.queue_is_empty()),
            End if at.state.top.word == ROOT => Err(Illegal::OnlyRoot),
            End => Illegal::SingleRoot.when(!at.state.queue_is_empty()),
            _ => Err(Illegal::UnknownMove),
        }
    }

    /// The last word takes every tree that is left.
    fn targets(&self, at: Cursor, kind: Move) -> Range<Position> {
        let trees = at.state.headless;
        match kind {
            Attach if at.state.queue_is_empty() => trees.saturating_sub(1)..trees,
            Attach => 0..trees,
            _ => 0..0,
        }
    }

    fn arc(&self, at: Cursor, kind: Move) -> Option<(Position, Position)> {
        (kind == End).then_some((ROOT, at.state.top.word))
    }

    fn apply(&self, at: Cursor, action: Action) -> State {
        match action.kind {
            Generate => State { origin: None, headless: at.state.headless + 1, ..at.shifted() },
            Attach => {
                let mut state = State { origin: at.link(), ..*at.state };
                for tree in at.levels().skip(1).take(action.target.into()) {
                    state.top = state.top.adopting(&tree.state.top, UNLABELLED);
                    (state.below, state.headless) = (tree.state.below, state.headless - 1);
                }
                state
            }
            _ => State { headless: 0, ..at.folded(action.label) },
        }
    }

    fn oracle(&self, at: Cursor, gold: &GoldTree) -> Action {
        if awaits_trees(at) {
            let children =
                at.stack().skip(1).take_while(|tree| gold.head(tree.word) == at.state.top.word);
            Action::aimed(Attach, children.count() as Position)
        } else if at.state.queue_is_empty() {
            Action::labelled(End, ROOT_LABEL)
        } else {
            Action::plain(Generate)
        }
    }

    fn can_build(&self, at: Cursor, head: Position, dependent: Position) -> bool {
        if head == ROOT {
            return dependent + 1 == at.state.end;
        }
        dependent < head
            && (head >= at.state.next() || head == at.state.top.word && awaits_trees(at))
    }

    fn max_words(&self) -> usize {
        2_000
    }
}
