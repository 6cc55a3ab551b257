//! Keeps every mention of a word right when words change their numbers.

use super::column::Column;
use crate::corpus::Sentence;
use crate::corpus::cells::{Node, cell_of, deps_of, items, reference};

/// The MISC attributes whose values start with the id of another word.
pub(super) const REFERENCES: [&str; 6] =
    ["CopyOf", "CxnElt", "ArcOfA", "ArcOfB", "DepsOfA", "DepsOfB"];

/// Where each node goes; nothing for one that leaves the sentence. ROOT is never asked about.
pub(super) type Mapping<'a> = &'a dyn Fn(Node) -> Option<Node>;

/// Renumbers the nodes, which must all have a place, and every mention of them. A mention of a
/// node that left goes, as does an arc that would join a node to itself.
pub(super) fn renumber(sentence: &mut Sentence, mapping: Mapping) {
    let map = |node| if node == Node::ROOT { Some(node) } else { mapping(node) };
    let word_id = |id| map(Node(id, 0)).map(|node| node.0);
    for word in &mut sentence.words {
        let old = word.id;
        word.id = word_id(old).unwrap_or(old);
        if let Some(head) = word.head {
            word.head = word_id(head).filter(|&new| new != word.id || head == old);
            if word.head.is_none() {
                Column::Deprel.clear(word);
            }
        }
        word.deps = renumbered_deps(&word.deps, Node(word.id, 0), &map);
        word.misc = renumbered_misc(&word.misc, &map);
    }
    for token in &mut sentence.multiword_tokens {
        token.first = word_id(token.first).unwrap_or(token.first);
        token.last = word_id(token.last).unwrap_or(token.last);
    }
    for node in &mut sentence.empty_nodes {
        let old = Node(node.after, node.index);
        let id = map(old).unwrap_or(old);
        (node.after, node.index) = (id.0, id.1);
        if let [.., deps, misc] = &mut node.columns[..] {
            (*deps, *misc) = (renumbered_deps(deps, id, &map), renumbered_misc(misc, &map));
        }
    }
}

fn renumbered(item: &str, map: Mapping) -> Option<String> {
    match reference(item) {
        Some((node, rest)) => Some(format!("{}{rest}", map(node)?)),
        None => Some(item.into()),
    }
}

pub(super) fn renumbered_deps(deps: &str, own: Node, map: Mapping) -> String {
    let is_loop = |arc: &String| reference(arc).is_some_and(|found| found.0 == own);
    deps_of(items(deps).filter_map(|arc| renumbered(arc, map)).filter(|it| !is_loop(it)).collect())
}

pub(super) fn renumbered_misc(misc: &str, map: Mapping) -> String {
    let attribute = |item: &str| match item.split_once('=') {
        Some((key, values)) if REFERENCES.contains(&key) => {
            let values: Vec<_> = values.split(',').filter_map(|v| renumbered(v, map)).collect();
            (!values.is_empty()).then(|| format!("{key}={}", values.join(",")))
        }
        _ => Some(item.into()),
    };
    cell_of(&Vec::from_iter(items(misc).filter_map(attribute)))
}
