//! Joint chunking and parsing on two stacks (Tanaka, table 3.3 and figure 3.8).
//!
//! The short-unit stack lies on top of the long-unit stack, and `headless` is its depth. A long
//! unit is known by its head short unit, and arcs inside it leave no trace among its children.

use super::Move::{LongLeft, LongRight, PopLong, ShiftLong, ShiftShort, ShortLeft, ShortRight};
use super::arc_standard::ArcStandard;
use super::{
    Action, Cursor, GoldTree, Illegal, Label, Move, Position, State, Subtree, TransitionSystem,
};

pub struct Joint;

/// What a move between long units is in arc-standard.
fn standard(kind: Move) -> Move {
    match kind {
        LongLeft | ShortLeft => Move::LeftArc,
        LongRight | ShortRight => Move::RightArc,
        _ => Move::Shift,
    }
}

impl TransitionSystem for Joint {
    fn moves(&self) -> &'static [Move] {
        &[ShiftLong, LongLeft, LongRight, ShiftShort, ShortLeft, ShortRight, PopLong]
    }

    fn check(&self, at: Cursor, kind: Move) -> Result<(), Illegal> {
        match (kind, at.state.headless) {
            (ShiftLong | LongLeft | LongRight, 0) => ArcStandard.check(at, standard(kind)),
            (ShiftLong | LongLeft | LongRight, _) => Err(Illegal::UnitOpen),
            (ShiftShort | PopLong, 0) => Err(Illegal::NoUnit),
            (ShiftShort, 1) => Illegal::EmptyQueue.when(at.state.queue_is_empty()),
            (PopLong, 1) => Ok(()),
            (ShiftShort | PopLong, _) => Err(Illegal::MustJoin),
            (ShortLeft | ShortRight, depth) => Illegal::NothingToJoin.when(depth < 2),
            _ => Err(Illegal::UnknownMove),
        }
    }

    fn arc(&self, at: Cursor, kind: Move) -> Option<(Position, Position)> {
        ArcStandard.arc(at, standard(kind))
    }

    fn apply(&self, at: Cursor, action: Action) -> State {
        match action.kind {
            ShiftLong | ShiftShort => {
                let top = Subtree { label: action.label, ..at.state.front };
                State { top, origin: None, headless: at.state.headless + 1, ..at.shifted() }
            }
            ShortLeft | ShortRight => {
                let (mut state, last) = (at.popped(), at.state.top.word);
                state.top.right.edge = last;
                if action.kind == ShortLeft {
                    state.top.word = last;
                }
                State { headless: 1, ..state }
            }
            PopLong => State { headless: 0, ..*at.state },
            kind => {
                let action = Action { kind: standard(kind), ..action };
                ArcStandard.apply(at, action)
            }
        }
    }

    fn oracle(&self, at: Cursor, gold: &GoldTree) -> Action {
        let (top, front) = (at.state.top.word, at.state.front.word);
        let continues = || !at.state.queue_is_empty() && gold.in_one_unit(top, front);
        match (at.state.headless, ArcStandard.oracle(at, gold)) {
            (0, action) if action.kind == Move::LeftArc => Action { kind: LongLeft, ..action },
            (0, action) if action.kind == Move::RightArc => Action { kind: LongRight, ..action },
            (0, _) => Action::labelled(ShiftLong, gold.unit_tag(front)),
            (1, _) => Action::plain(if continues() { ShiftShort } else { PopLong }),
            _ => Action::plain(if gold.head(at.second()) == top { ShortLeft } else { ShortRight }),
        }
    }

    /// Two short units that are about to be joined cannot become two long ones.
    fn can_build(&self, at: Cursor, head: Position, dependent: Position) -> bool {
        let joining =
            |word| at.state.headless == 2 && [at.state.top.word, at.second()].contains(&word);
        !(joining(head) && joining(dependent)) && ArcStandard.can_build(at, head, dependent)
    }

    fn can_merge(&self) -> bool {
        true
    }

    fn chunks(&self) -> bool {
        true
    }

    fn steps_per_word(&self) -> usize {
        3
    }

    fn max_words(&self) -> usize {
        2_000
    }
}

/// Whether a short unit may still be joined to another.
pub(super) fn is_open(at: Cursor, word: Position) -> bool {
    word >= at.state.next()
        || at.stack().take(at.state.headless.into()).any(|item| item.word == word)
}

/// A long unit on either stack, with the long units that it has taken as dependents.
#[derive(Debug, Clone, Copy)]
pub struct UnitTree<'a>(pub Cursor<'a>);

impl UnitTree<'_> {
    pub fn tag(self) -> Label {
        self.0.state.top.label
    }

    /// Visits the dependents, the latest first, and gives the unit's own first and last word.
    pub fn unfold(mut self, mut visit: impl FnMut(Self)) -> (Position, Position) {
        let word = self.0.state.top.word;
        while let Some(upper) = self.0.origin()
            && let Some(lower) = upper.levels().nth(1)
        {
            let (head, child) =
                if upper.state.top.word == word { (upper, lower) } else { (lower, upper) };
            visit(Self(child));
            self = Self(head);
        }
        (self.0.state.top.left.edge, self.0.state.top.right.edge)
    }
}
