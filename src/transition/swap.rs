//! Arc-standard with a move that reorders words, so that arcs may cross (Nivre 2009).

use super::Move::{LeftArc, RightArc, Shift};
use super::arc_standard::ArcStandard;
use super::{
    Action, Cursor, Derivation, GoldTree, Illegal, Move, NO_WORD, Outlook, Position, ROOT, State,
    TransitionSystem, reorder,
};

pub struct Swap;

impl TransitionSystem for Swap {
    fn moves(&self) -> &'static [Move] {
        &[Shift, LeftArc, RightArc, Move::Swap]
    }

    fn check(&self, at: Cursor, kind: Move) -> Result<(), Illegal> {
        match (kind, at.second()) {
            (Move::Swap, NO_WORD) => Err(Illegal::OnlyRoot),
            (Move::Swap, ROOT) => Err(Illegal::RootStays),
            (Move::Swap, second) => Illegal::AlreadySwapped.when(second > at.state.top.word),
            _ => ArcStandard.check(at, kind),
        }
    }

    fn arc(&self, at: Cursor, kind: Move) -> Option<(Position, Position)> {
        ArcStandard.arc(at, kind)
    }

    fn apply(&self, at: Cursor, action: Action) -> State {
        if action.kind != Move::Swap {
            return ArcStandard.apply(at, action);
        }
        let popped = at.popped();
        State { top: at.state.top, front: popped.top, behind: at.link(), ..popped }
    }

    /// Swaps as late as it can, which needs far fewer swaps (Nivre, Kuhlmann and Hall 2009).
    fn oracle(&self, at: Cursor, gold: &GoldTree) -> Action {
        let action = ArcStandard.oracle(at, gold);
        let (second, top) = (at.second(), at.state.top.word);
        let swaps = action.kind == Shift
            && second != NO_WORD
            && gold.comes_before(top, second)
            && (at.state.queue_is_empty() || !gold.in_one_component(top, at.state.front.word));
        if swaps { Action::plain(Move::Swap) } else { action }
    }

    fn can_build(&self, at: Cursor, head: Position, dependent: Position) -> bool {
        ArcStandard.can_build(at, head, dependent)
    }

    fn outlook(&self, so_far: &Derivation, gold: &GoldTree) -> Outlook {
        match so_far.outlook_by_oracle(gold) {
            Outlook::Open => Outlook::Open,
            _ => reorder::outlook(so_far.end(), gold),
        }
    }

    fn builds_crossing_arcs(&self) -> bool {
        true
    }

    fn max_words(&self) -> usize {
        2_000
    }
}
