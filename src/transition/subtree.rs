//! A partial tree, summed up in a fixed size by what features may ask of it.

/// A word's id in its sentence.
pub type Position = u16;
/// An index into a model's list of labels.
pub type Label = u16;

pub const ROOT: Position = 0;
pub const NO_WORD: Position = Position::MAX;
/// The label of the one arc from ROOT, and of no other.
pub const ROOT_LABEL: Label = 0;
pub const NO_LABEL: Label = Label::MAX;
/// The label of the arcs inside a long unit, which is in no model's list.
pub const INSIDE_LABEL: Label = NO_LABEL - 1;

/// Empty for a label that the list lacks.
pub fn label_name(label: Label, labels: &[String]) -> &str {
    match labels.get(usize::from(label)) {
        Some(name) => name,
        None if label == INSIDE_LABEL => crate::corpus::units::INSIDE,
        None => "",
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Child {
    pub word: Position,
    pub label: Label,
}

/// The dependents on one side of a head.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Side {
    /// The two attached last, latest first. Built bottom-up, those are the outermost.
    pub latest: [Child; 2],
    /// The labels present, one bit each; rare labels share bits.
    pub labels: u32,
    /// The farthest word that the subtree covers on this side.
    pub edge: Position,
    pub count: u16,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Subtree {
    pub word: Position,
    /// Set once the word has a head of its own. In the joint system, the long unit's UPOS.
    pub label: Label,
    pub left: Side,
    pub right: Side,
}

impl Subtree {
    pub const NONE: Self = Self::leaf(NO_WORD);

    pub const fn leaf(word: Position) -> Self {
        let none = Child { word: NO_WORD, label: NO_LABEL };
        let side = Side { latest: [none; 2], labels: 0, edge: word, count: 0 };
        Self { word, label: NO_LABEL, left: side, right: side }
    }

    #[must_use]
    pub fn adopting(mut self, child: &Self, label: Label) -> Self {
        self.left.edge = self.left.edge.min(child.left.edge);
        self.right.edge = self.right.edge.max(child.right.edge);
        let side = if child.word < self.word { &mut self.left } else { &mut self.right };
        side.latest = [Child { word: child.word, label }, side.latest[0]];
        side.labels |= 1 << (label % 32);
        side.count += 1;
        self
    }
}
