//! Arcs that a search must build, prepared for the questions that each move raises.

use std::ops::Range;

use crate::transition::{Label, NO_LABEL, NO_WORD, Position, ROOT};

/// Pinned heads and labels that some tree without crossing arcs holds all at once.
#[derive(Debug, Clone)]
pub struct Pins {
    /// Indexed by word id, as are the others.
    heads: Vec<Position>,
    labels: Vec<Label>,
    children: Vec<Vec<Position>>,
    /// The UPOS of the long unit that each word starts, where that is pinned.
    pub unit_tags: Vec<Option<Label>>,
}

impl Pins {
    /// Takes each word's pinned head and label; the heads must have no cycle and one root at most.
    /// Of arcs that cross, the root's and then the shorter is kept, and the other left free.
    pub fn new(words: impl Iterator<Item = (Option<Position>, Option<Label>)>) -> Self {
        let (mut arcs, mut labels) = (Vec::new(), vec![NO_LABEL]);
        for (word, (head, label)) in (1..).zip(words) {
            let length = |head: Position| if head == ROOT { 0 } else { head.abs_diff(word) };
            arcs.extend(head.map(|head| u64::from(length(head)) << 32 | pair(head, word)));
            labels.push(label.unwrap_or(NO_LABEL));
        }
        let arcs = crate::order::sorted(arcs);
        let mut pins = Self {
            heads: vec![NO_WORD; labels.len()],
            children: vec![Vec::new(); labels.len()],
            labels,
            unit_tags: Vec::new(),
        };
        for (head, word) in arcs.into_iter().map(|arc| ((arc >> 16) as Position, arc as Position)) {
            if pins.has_room_for(head, word) {
                pins.heads[usize::from(word)] = head;
                pins.children[usize::from(head)].push(word);
            }
        }
        pins
    }

    pub fn head(&self, word: Position) -> Option<Position> {
        self.heads.get(usize::from(word)).copied().filter(|&head| head != NO_WORD)
    }

    pub fn label(&self, word: Position) -> Option<Label> {
        self.labels.get(usize::from(word)).copied().filter(|&label| label != NO_LABEL)
    }

    pub fn children(&self, word: Position) -> &[Position] {
        &self.children[usize::from(word)]
    }

    pub fn permits(&self, head: Position, word: Position) -> bool {
        self.head(word).is_none_or(|pinned| pinned == head)
    }

    /// The least stretch that starts as `words` does, includes them, and can lie below `top`: no
    /// pin passes over `top`, or leads out except to `top` as a head. Gives the position after it.
    pub fn end_below(&self, top: Position, mut words: Range<Position>) -> Option<Position> {
        let mut word = words.start;
        while word < words.end {
            let head = self.head(word).filter(|&head| head != top);
            for linked in head.iter().chain(self.children(word)).filter(|_| word != top) {
                if *linked < words.start || *linked == top || (*linked < top) != (word < top) {
                    return None;
                }
                words.end = words.end.max(linked + 1);
            }
            word += 1;
        }
        Some(words.end)
    }

    /// The position after the least subtree of `top` that starts at `first` and holds its pins.
    pub fn subtree_end(&self, top: Position, first: Position) -> Option<Position> {
        let children = self.children(top);
        let last = children.iter().fold(top, |last, &child| last.max(child));
        let starts_inside = children.iter().all(|&child| child >= first);
        self.end_below(top, first..last + 1).filter(|_| starts_inside)
    }

    /// An arc fits if it crosses no other, and no arc would then pass over its head's own head.
    fn has_room_for(&self, head: Position, word: Position) -> bool {
        let (left, right) = (head.min(word), head.max(word));
        let inside = |other: Position| left < other && other < right;
        let leaves = |between: Position| {
            let mut links =
                self.head(between).into_iter().chain(self.children(between).iter().copied());
            links.any(|other| other < left || other > right)
        };
        let passes_over_head = |&child: &Position| word.min(child) < head && head < word.max(child);
        !(left + 1..right).any(leaves)
            && !self.head(head).is_some_and(inside)
            && !self.children(word).iter().any(passes_over_head)
    }
}

fn pair(head: Position, word: Position) -> u64 {
    u64::from(head) << 16 | u64::from(word)
}
