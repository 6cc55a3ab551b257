//! The enhanced graph, whose nodes are the words and the empty nodes.

use super::cells::{Node, items, reference};
use super::{BLANK, Sentence};
use crate::order;

/// What a word and an empty node both have.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub node: Node,
    /// From FORM to MISC. A word's HEAD is left blank.
    pub cells: [&'a str; 9],
}

impl<'a> Row<'a> {
    pub fn deps(self) -> &'a str {
        self.cells[7]
    }

    pub fn heads(self) -> impl Iterator<Item = Node> {
        items(self.deps()).filter_map(|arc| Some(reference(arc)?.0))
    }
}

/// The words, and then the empty nodes.
pub fn rows(sentence: &Sentence) -> impl Iterator<Item = Row<'_>> {
    let words = sentence.words.iter().map(|it| Row {
        node: Node(it.id, 0),
        cells: [
            &it.form, &it.lemma, &it.upos, &it.xpos, &it.feats, BLANK, &it.deprel, &it.deps,
            &it.misc,
        ],
    });
    words.chain(sentence.empty_nodes.iter().map(|it| Row {
        node: Node(it.after, it.index),
        cells: std::array::from_fn(|at| it.columns.get(at).map_or(BLANK, String::as_str)),
    }))
}

pub fn has_node(sentence: &Sentence, id: Node) -> bool {
    match id {
        Node(word, 0) => word <= sentence.words.len(),
        _ => sentence.empty_nodes.iter().any(|node| Node(node.after, node.index) == id),
    }
}

pub fn is_enhanced(sentence: &Sentence) -> bool {
    !sentence.empty_nodes.is_empty() || sentence.words.iter().any(|word| word.deps != BLANK)
}

/// The nodes to which no enhanced path leads from ROOT, in order.
pub fn unreachable(sentence: &Sentence) -> Vec<Node> {
    let arcs_to = |row: Row<'_>| Vec::from_iter(row.heads().map(|head| (head, row.node)));
    let mut arcs: Vec<_> = rows(sentence).flat_map(arcs_to).collect();
    let mut nodes: Vec<_> = rows(sentence).map(|row| (row.node, false)).collect();
    order::sort_by(&mut arcs, Ord::cmp);
    order::sort_by(&mut nodes, Ord::cmp);
    let mut waiting = vec![Node::ROOT];
    while let Some(head) = waiting.pop() {
        let first = arcs.partition_point(|arc| arc.0 < head);
        for &(_, child) in arcs[first..].iter().take_while(|arc| arc.0 == head) {
            let at = nodes.partition_point(|node| node.0 < child);
            if !std::mem::replace(&mut nodes[at].1, true) {
                waiting.push(child);
            }
        }
    }
    nodes.into_iter().filter(|node| !node.1).map(|node| node.0).collect()
}
