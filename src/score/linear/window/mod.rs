//! The few partial trees of a state that templates can see, laid out for lookup by number.

mod units;

use crate::transition::{Child, Cursor, Position, Subtree};

/// Stack items, queue items, the top's limit, and for an arc its head, child and sibling.
pub(super) const ANCHORS: [&str; 12] =
    ["s0", "s1", "s2", "s3", "q0", "q1", "q2", "q3", "j", "h", "c", "sib"];
pub(super) const STACK_ANCHORS: u8 = 4;
const QUEUE: usize = 4;
const LIMIT: usize = 8;
const HEAD: usize = 9;
const CHILD: usize = 10;
const SIBLING: usize = 11;

/// The words of a partial tree, as written after an anchor.
pub(super) const PARTS: [&str; 7] = ["", "lc", "lc2", "rc", "rc2", "first", "last"];

/// What a partial tree has built: labels, the number of children and their set of labels. Then, in
/// the joint system only: a long unit's UPOS, form and length, the same of three children, its
/// first short unit's form and tag, and whether a compound function word starts at a word.
pub(super) const FACTS: [&str; 24] = [
    "l", "lc.l", "lc2.l", "rc.l", "rc2.l", "nl", "nr", "ls", "rs", "Lt", "Lw", "Ln", "lc.Lt",
    "lc.Lw", "lc.Ln", "rc.Lt", "rc.Lw", "rc.Ln", "rc2.Lt", "rc2.Lw", "rc2.Ln", "Bw", "Bt", "comp",
];
pub(super) const TREE_FACTS: usize = 9;

/// Child counts above this are alike.
pub(super) const MANY_CHILDREN: u16 = 5;

#[derive(Debug, Default)]
pub(super) struct FeatureWindow {
    pub words: [[Position; PARTS.len()]; ANCHORS.len()],
    pub facts: [[u32; FACTS.len()]; ANCHORS.len()],
}

impl FeatureWindow {
    pub fn look_at(&mut self, at: Cursor) {
        let (mut stack, mut queue) = (at.stack(), at.queue());
        for index in 0..QUEUE {
            self.set(index, stack.next().unwrap_or(&Subtree::NONE));
            self.set(QUEUE + index, &queue.next().unwrap_or(Subtree::NONE));
        }
        self.set(LIMIT, &Subtree::leaf(at.state.limit));
    }

    pub fn set_arc(&mut self, head: Position, child: Position) {
        self.set(HEAD, &Subtree::leaf(head));
        self.set(CHILD, &Subtree::leaf(child));
    }

    pub fn set_sibling(&mut self, Child { word, label }: Child) {
        self.set(SIBLING, &Subtree { label, ..Subtree::leaf(word) });
    }

    #[inline]
    fn set(&mut self, anchor: usize, Subtree { word, label, left, right }: &Subtree) {
        let ([lc, lc2], [rc, rc2]) = (left.latest, right.latest);
        self.words[anchor] = [*word, lc.word, lc2.word, rc.word, rc2.word, left.edge, right.edge];
        self.facts[anchor][..TREE_FACTS].copy_from_slice(&[
            (*label).into(),
            lc.label.into(),
            lc2.label.into(),
            rc.label.into(),
            rc2.label.into(),
            left.count.min(MANY_CHILDREN).into(),
            right.count.min(MANY_CHILDREN).into(),
            left.labels,
            right.labels,
        ]);
    }
}
