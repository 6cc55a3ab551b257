//! A labelled tree, prepared for the questions that oracles ask.

use super::{Attachment, INSIDE_LABEL, Label, NO_LABEL, NO_WORD, Position, Subtree};
use crate::corpus::Tree;

#[derive(Debug, Clone, Copy)]
struct GoldWord {
    head: Position,
    label: Label,
    left_children: u16,
    children: u16,
    /// The word's place in the order in which no arcs cross.
    rank: usize,
    /// The top word of the largest subtree around it that can be built without swapping.
    component: usize,
    /// The UPOS of the long unit that starts here, as ShLUW's label.
    unit_tag: Label,
}

#[derive(Debug, Clone)]
pub struct GoldTree {
    words: Vec<GoldWord>,
}

impl GoldTree {
    /// `label` is asked for each word id. The tree must be shorter than a system's `max_words`.
    pub fn new(tree: &Tree, mut label: impl FnMut(usize) -> Label) -> Self {
        let children = tree.children();
        let components = projective_components(tree, &children);
        let mut words: Vec<GoldWord> = (children.iter().enumerate())
            .map(|(word, children)| GoldWord {
                head: if word == 0 { NO_WORD } else { tree.head(word) as Position },
                label: if word == 0 { NO_LABEL } else { label(word) },
                left_children: children.partition_point(|&child| child < word) as u16,
                children: children.len() as u16,
                rank: 0,
                component: components[word],
                unit_tag: 0,
            })
            .collect();
        tree.in_order().into_iter().enumerate().for_each(|(rank, word)| words[word].rank = rank);
        for word in tree.words() {
            if words[word].label == INSIDE_LABEL {
                let head = &mut words[tree.head(word)];
                head.children -= 1;
                head.left_children -= u16::from(word < tree.head(word));
            }
        }
        Self { words }
    }

    /// Takes the UPOS of each word's long unit, in order.
    #[must_use]
    pub fn with_unit_tags(mut self, tags: impl Iterator<Item = Label>) -> Self {
        self.words[1..].iter_mut().zip(tags).for_each(|(word, tag)| word.unit_tag = tag);
        self
    }

    /// Any tag beyond the sentence's end, where only a state that has strayed asks.
    pub fn unit_tag(&self, word: Position) -> Label {
        self.words.get(usize::from(word)).map_or(0, |word| word.unit_tag)
    }

    pub fn in_one_unit(&self, one: Position, other: Position) -> bool {
        let unit_head = |mut word| {
            while self.label(word) == INSIDE_LABEL {
                word = self.head(word);
            }
            word
        };
        unit_head(one) == unit_head(other)
    }

    /// Whether the arc is in the tree, at the right level. Other labels play no part.
    pub fn has(&self, arc: Attachment) -> bool {
        let inside = |label| label == INSIDE_LABEL;
        self.head(arc.dependent) == arc.head
            && inside(self.label(arc.dependent)) == inside(arc.label)
    }

    pub fn word_count(&self) -> Position {
        (self.words.len() - 1) as Position
    }

    pub fn head(&self, word: Position) -> Position {
        self.word(word).head
    }

    pub fn label(&self, word: Position) -> Label {
        self.word(word).label
    }

    /// Whether no child of the subtree's word is still unattached.
    pub fn is_whole(&self, subtree: &Subtree) -> bool {
        subtree.left.count + subtree.right.count == self.word(subtree.word).children
    }

    /// Whether the subtree's word has all the children that stand to its left.
    pub fn has_left_children(&self, subtree: &Subtree) -> bool {
        subtree.left.count == self.word(subtree.word).left_children
    }

    pub fn comes_before(&self, one: Position, other: Position) -> bool {
        self.word(one).rank < self.word(other).rank
    }

    pub fn in_one_component(&self, one: Position, other: Position) -> bool {
        self.word(one).component == self.word(other).component
    }

    fn word(&self, word: Position) -> &GoldWord {
        &self.words[usize::from(word)]
    }
}

/// Reduces greedily without ever swapping; what stays on the stack are the components.
fn projective_components(tree: &Tree, children: &[Vec<usize>]) -> Vec<usize> {
    let mut missing: Vec<usize> = children.iter().map(Vec::len).collect();
    let mut attached = Vec::new();
    let mut stack = Vec::new();
    for word in tree.words() {
        stack.push(word);
        while let [.., second, top] = stack[..] {
            let ready =
                |&(head, child): &(usize, usize)| tree.head(child) == head && missing[child] == 0;
            let Some((head, child)) = [(top, second), (second, top)].into_iter().find(ready) else {
                break;
            };
            missing[head] -= 1;
            attached.push(child);
            stack.truncate(stack.len() - 2);
            stack.push(head);
        }
    }
    let mut components: Vec<usize> = (0..children.len()).collect();
    for child in attached.into_iter().rev() {
        components[child] = components[tree.head(child)];
    }
    components
}
