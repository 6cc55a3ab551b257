//! What a parser can do in one step.

use super::{Label, NO_LABEL, NO_WORD, Position};
use crate::corpus::UNIVERSAL_TAGS;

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
    ShiftLong,
    ShiftShort,
    ShortLeft,
    ShortRight,
    PopLong,
    LongLeft,
    LongRight,
    Generate,
    Attach,
    End,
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
            Self::ShiftLong => "ShLUW",
            Self::ShiftShort => "ShSUW",
            Self::ShortLeft => "ReSUW_L",
            Self::ShortRight => "ReSUW_R",
            Self::PopLong => "PopLUW",
            Self::LongLeft => "ReLUW_L",
            Self::LongRight => "ReLUW_R",
            Self::Generate => "generate",
            Self::Attach => "attach",
            Self::End => "end",
        }
    }

    /// How many rounds of the search the move lasts. A short unit costs three actions if it starts
    /// a long unit and two if it continues one, so ShSUW lasts two rounds and all keep abreast.
    pub fn rounds(self) -> usize {
        if self == Self::ShiftShort { 2 } else { 1 }
    }

    /// Whether its arc lies inside a long unit, and so has no label to choose.
    pub fn joins_short_units(self) -> bool {
        matches!(self, Self::ShortLeft | Self::ShortRight)
    }
}

/// What a move does to the stack's depth, which is all that state merging needs to know of it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum StackEffect {
    Push,
    Keep,
    Pop,
}

/// A move with the label of the arc that it builds, or the word that it predicts. ShLUW's label is
/// an index into the universal tags, and attach's target a number of trees.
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

    /// As the textbooks write it: `shift`, `left-arc(nsubj)`, `predict-right(2)`, `ShLUW(NOUN)`.
    pub fn name(self, labels: &[String]) -> String {
        let kind = self.kind.name();
        let label = match self.kind {
            Move::ShiftLong if !labels.is_empty() => {
                UNIVERSAL_TAGS.get(usize::from(self.label)).copied()
            }
            Move::End => None,
            _ => labels.get(usize::from(self.label)).map(String::as_str),
        };
        match (label, self.target()) {
            (Some(label), _) => format!("{kind}({label})"),
            (None, Some(target)) => format!("{kind}({target})"),
            (None, None) => kind.into(),
        }
    }
}
