//! What a parser can do in one step.

use super::{Label, NO_LABEL, NO_WORD, Position};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Move {
    Shift,
    LeftArc,
    RightArc,
    Reduce,
    Swap,
    PredictLeft,
    PredictRight,
    Scan,
    Complete,
}

impl Move {
    pub fn name(self) -> &'static str {
        match self {
            Self::Shift => "shift",
            Self::LeftArc => "left-arc",
            Self::RightArc => "right-arc",
            Self::Reduce => "reduce",
            Self::Swap => "swap",
            Self::PredictLeft => "predict-left",
            Self::PredictRight => "predict-right",
            Self::Scan => "scan",
            Self::Complete => "complete",
        }
    }
}

/// What a move does to the stack's depth, which is all that state merging needs to know of it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum StackEffect {
    Push,
    Keep,
    Pop,
}

/// A move with the label of the arc that it builds, or the word that it predicts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Action {
    pub kind: Move,
    pub label: Label,
    pub target: Position,
}

impl Action {
    pub const fn plain(kind: Move) -> Self {
        Self { kind, label: NO_LABEL, target: NO_WORD }
    }

    pub const fn labelled(kind: Move, label: Label) -> Self {
        Self { label, ..Self::plain(kind) }
    }

    pub const fn aimed(kind: Move, target: Position) -> Self {
        Self { target, ..Self::plain(kind) }
    }

    pub fn target(self) -> Option<Position> {
        (self.target != NO_WORD).then_some(self.target)
    }

    /// As the textbooks write it: `shift`, `left-arc(nsubj)`, `predict-right(2)`.
    pub fn name(self, labels: &[String]) -> String {
        let kind = self.kind.name();
        match (labels.get(usize::from(self.label)), self.target()) {
            (Some(label), _) => format!("{kind}({label})"),
            (None, Some(target)) => format!("{kind}({target})"),
            (None, None) => kind.into(),
        }
    }
}
