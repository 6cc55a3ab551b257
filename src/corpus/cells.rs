//! The lists inside FEATS, DEPS and MISC.

use std::fmt::{self, Display, Formatter};

use super::BLANK;
use crate::order;

pub const NO_SPACE: &str = "SpaceAfter=No";

pub fn items(cell: &str) -> impl Iterator<Item = &str> {
    cell.split('|').filter(|item| !matches!(*item, "" | BLANK))
}

pub fn cell_of(items: &[impl AsRef<str>]) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    if items.is_empty() { BLANK.into() } else { items.join("|") }
}

/// An item's key and value; the value is empty if it has none.
pub fn parts(item: &str) -> (&str, &str) {
    item.split_once('=').unwrap_or((item, ""))
}

pub fn value_in<'a>(cell: &'a str, key: &str) -> Option<&'a str> {
    items(cell).find_map(|item| item.strip_prefix(key)?.strip_prefix('='))
}

/// Replaces a key's value where it stands, adds it, or removes it.
pub fn set_value(cell: &mut String, key: &str, value: Option<&str>) {
    let mut new = value.map(|value| format!("{key}={value}"));
    let replace = |item: &str| if parts(item).0 == key { new.take() } else { Some(item.into()) };
    let mut all: Vec<String> = items(cell).filter_map(replace).collect();
    all.extend(new);
    *cell = cell_of(&all);
}

/// Any text as the value of an item, with the escapes of `SpacesAfter`.
pub fn escaped(value: &str) -> String {
    value.replace('\\', "\\\\").replace('|', "\\p")
}

pub fn unescaped(value: &str) -> String {
    Vec::from_iter(value.split("\\\\").map(|part| part.replace("\\p", "|"))).join("\\")
}

/// The order of features, and of a feature's values, in which case does not count.
pub fn alphabetical(one: &str, other: &str) -> std::cmp::Ordering {
    let lower = |byte: u8| byte.to_ascii_lowercase();
    one.bytes().map(lower).cmp(other.bytes().map(lower))
}

pub fn sorted_features(cell: &str) -> String {
    let sorted = |item: &str| match item.split_once('=') {
        Some((key, values)) => {
            let mut values: Vec<&str> = values.split(',').map(str::trim).collect();
            order::sort_by(&mut values, |one, other| alphabetical(one, other));
            format!("{}={}", key.trim(), values.join(","))
        }
        None => item.trim().into(),
    };
    let mut features: Vec<String> = items(cell).map(sorted).collect();
    order::sort_by(&mut features, |one, other| alphabetical(one, other));
    features.dedup();
    cell_of(&features)
}

/// A word's id and 0, or the two parts of an empty node's.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Node(pub usize, pub usize);

impl Node {
    pub const ROOT: Self = Self(0, 0);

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

/// An item's node and what follows it, if it starts with one.
pub fn reference(item: &str) -> Option<(Node, &str)> {
    let (id, rest) = item.split_at(item.find(':').unwrap_or(item.len()));
    Some((Node::parse(id)?, rest))
}

/// DEPS with these arcs, each once, in the order that CoNLL-U wants.
pub fn deps_of(mut arcs: Vec<String>) -> String {
    order::sort_by(&mut arcs, |one, other| reference(one).cmp(&reference(other)));
    arcs.dedup();
    cell_of(&arcs)
}
