//! Keeps every mention of a word right when words change their numbers.

use std::fmt::{self, Display, Formatter};

use super::column::{Column, cell_of, items};
use crate::corpus::{BLANK, Sentence};

/// The MISC attributes whose values start with the id of another word.
const REFERENCES: [&str; 2] = ["CopyOf", "CxnElt"];

/// A word's id and 0, or the two parts of an empty node's.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Node(pub usize, pub usize);

impl Node {
    pub fn parse(id: &str) -> Option<Self> {
        let (word, index) = id.split_once('.').unwrap_or((id, "0"));
        // No sentence is that long, and a smaller number cannot overflow when words are added.
        Some(Self(
            word.parse::<u32>().ok().filter(|&n| n < 1 << 30)? as usize,
            index.parse::<u16>().ok()?.into(),
        ))
    }
}

impl Display for Node {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self(word, 0) => write!(out, "{word}"),
            Self(word, index) => write!(out, "{word}.{index}"),
        }
    }
}

/// Where each node goes; nothing for one that leaves the sentence. ROOT is never asked about.
pub(super) type Mapping<'a> = &'a dyn Fn(Node) -> Option<Node>;

/// Renumbers the nodes, which must all have a place, and every mention of them. A mention of a
/// node that left goes, as does an arc that would join a node to itself.
pub(super) fn renumber(sentence: &mut Sentence, mapping: Mapping) {
    let map = |node| if node == Node(0, 0) { Some(node) } else { mapping(node) };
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

/// An item's node and what follows it, if it starts with one.
pub(super) fn reference(item: &str) -> Option<(Node, &str)> {
    let (id, rest) = item.split_at(item.find(':').unwrap_or(item.len()));
    Some((Node::parse(id)?, rest))
}

fn renumbered(item: &str, map: Mapping) -> Option<String> {
    match reference(item) {
        Some((node, rest)) => Some(format!("{}{rest}", map(node)?)),
        None => Some(item.into()),
    }
}

fn renumbered_deps(deps: &str, own: Node, map: Mapping) -> String {
    let head = |item: &str| reference(item).map(|found| found.0);
    let mut arcs: Vec<String> = Vec::new();
    for arc in items(deps).filter_map(|item| renumbered(item, map)) {
        if head(&arc) != Some(own) && !arcs.contains(&arc) {
            // CoNLL-U wants them in the order of their heads.
            let later = arcs.iter().rev().take_while(|other| head(other) > head(&arc)).count();
            arcs.insert(arcs.len() - later, arc);
        }
    }
    if arcs.is_empty() { BLANK.into() } else { arcs.join("|") }
}

fn renumbered_misc(misc: &str, map: Mapping) -> String {
    let attribute = |item: &str| match item.split_once('=') {
        Some((key, values)) if REFERENCES.contains(&key) => {
            let values: Vec<_> = values.split(',').filter_map(|v| renumbered(v, map)).collect();
            (!values.is_empty()).then(|| format!("{key}={}", values.join(",")))
        }
        _ => Some(item.into()),
    };
    let kept: Vec<String> = items(misc).filter_map(attribute).collect();
    cell_of(&kept.iter().map(String::as_str).collect::<Vec<_>>())
}
