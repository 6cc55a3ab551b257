//! What the search, the trainer and the stepper ask of a transition system.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::arc_eager::ArcEager;
use super::arc_standard::ArcStandard;
use super::context_tree::ContextTree;
use super::joint::Joint;
use super::swap::Swap;
use super::top_down::TopDown;
use super::{
    Action, Cursor, Derivation, GoldTree, Move, Outlook, Position, Prediction, StackEffect, State,
};
use crate::message;

/// Why a move cannot be made.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Illegal {
    #[error("{}", message::ILLEGAL_UNKNOWN_MOVE)]
    UnknownMove,
    #[error("{}", message::ILLEGAL_EMPTY_QUEUE)]
    EmptyQueue,
    #[error("{}", message::ILLEGAL_ONLY_ROOT)]
    OnlyRoot,
    #[error("{}", message::ILLEGAL_ROOT_STAYS)]
    RootStays,
    #[error("{}", message::ILLEGAL_SINGLE_ROOT)]
    SingleRoot,
    #[error("{}", message::ILLEGAL_HAS_HEAD)]
    HasHead,
    #[error("{}", message::ILLEGAL_NO_HEAD)]
    NoHead,
    #[error("{}", message::ILLEGAL_LAST_WORD)]
    LastWord,
    #[error("{}", message::ILLEGAL_ALREADY_SWAPPED)]
    AlreadySwapped,
    #[error("{}", message::ILLEGAL_LEFT_UNREAD)]
    LeftUnread,
    #[error("{}", message::ILLEGAL_MUST_SCAN)]
    MustScan,
    #[error("{}", message::ILLEGAL_ALREADY_SCANNED)]
    AlreadyScanned,
    #[error("{}", message::ILLEGAL_NOTHING_TO_PREDICT)]
    NothingToPredict,
    #[error("{}", message::ILLEGAL_UNIT_OPEN)]
    UnitOpen,
    #[error("{}", message::ILLEGAL_NO_UNIT)]
    NoUnit,
    #[error("{}", message::ILLEGAL_MUST_JOIN)]
    MustJoin,
    #[error("{}", message::ILLEGAL_NOTHING_TO_JOIN)]
    NothingToJoin,
    #[error("{}", message::ILLEGAL_MUST_ATTACH)]
    MustAttach,
    #[error("{}", message::ILLEGAL_NO_NEW_WORD)]
    NoNewWord,
}

impl Illegal {
    pub(super) fn when(self, condition: bool) -> Result<(), Self> {
        if condition { Err(self) } else { Ok(()) }
    }
}

/// Every system starts from [`State::start`], and any legal sequence of its actions ends in a tree.
pub trait TransitionSystem: Sync {
    fn moves(&self) -> &'static [Move];

    fn check(&self, at: Cursor, kind: Move) -> Result<(), Illegal>;

    /// The head and the dependent of the arc that a legal move builds. Such a move takes a label.
    fn arc(&self, at: Cursor, kind: Move) -> Option<(Position, Position)>;

    /// The state after a legal action.
    fn apply(&self, at: Cursor, action: Action) -> State;

    /// The next action towards `gold`, from a state that the oracle itself led to.
    fn oracle(&self, at: Cursor, gold: &GoldTree) -> Action;

    /// Whether some legal actions from here give this head to a word that has none yet.
    fn can_build(&self, at: Cursor, head: Position, dependent: Position) -> bool;

    /// Whether all of `gold` can be built, given that each of its arcs is or can be.
    fn outlook(&self, so_far: &Derivation, gold: &GoldTree) -> Outlook {
        so_far.outlook_by_oracle(gold)
    }

    /// The words from which a legal move must choose one; none for most moves.
    fn targets(&self, _at: Cursor, _kind: Move) -> Range<Position> {
        0..0
    }

    /// Set by the systems whose states can be merged.
    fn stack_effect(&self, _kind: Move) -> Option<StackEffect> {
        None
    }

    /// Set by the systems that predict words.
    fn prediction(&self, _at: Cursor) -> Option<Prediction> {
        None
    }

    /// Whether it joins words into long units.
    fn chunks(&self) -> bool {
        false
    }

    /// The rounds of the shortest derivation, per word.
    fn steps_per_word(&self) -> usize {
        2
    }

    fn builds_crossing_arcs(&self) -> bool {
        false
    }

    /// The longest sentence accepted; lower where time grows with the square of the length.
    fn max_words(&self) -> usize {
        20_000
    }

    fn can_merge(&self) -> bool {
        self.moves().iter().all(|&kind| self.stack_effect(kind).is_some())
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum SystemName {
    #[default]
    ArcStandard,
    ArcEager,
    Swap,
    TopDown,
    Joint,
    ContextTree,
}

impl SystemName {
    pub const ALL: &[Self] = &[
        Self::ArcStandard,
        Self::ArcEager,
        Self::Swap,
        Self::TopDown,
        Self::Joint,
        Self::ContextTree,
    ];

    /// Whether it builds a treebank's trees as they are, and not an analysis of its own.
    pub fn is_plain(self) -> bool {
        !matches!(self, Self::Joint | Self::ContextTree)
    }

    pub fn system(self) -> &'static dyn TransitionSystem {
        match self {
            Self::ArcStandard => &ArcStandard,
            Self::ArcEager => &ArcEager,
            Self::Swap => &Swap,
            Self::TopDown => &TopDown,
            Self::Joint => &Joint,
            Self::ContextTree => &ContextTree,
        }
    }
}
