//! The history: the partial trees so far, as the children of a virtual root.

use super::Symbol;
use super::alphabet::Spelled;
use crate::transition::{Cursor, Position, ROOT};

/// What stands at a place that the history lacks.
pub(crate) const ABSENT: Symbol = Symbol::MAX;

/// The word at a place. A place is the way down from the virtual root, and each of its numbers
/// counts children from the right: `[1, 0]` is the nearest dependent of the last tree but one.
pub(crate) fn word_at(at: Cursor, place: &[u8]) -> Option<Position> {
    let (&tree, below) = place.split_first()?;
    let mut tree = at.levels().nth(tree.into())?;
    for &child in below {
        // The children are what lay under the word just before it took them.
        let children = tree.origin()?.levels().skip(1).take(tree.state.top.left.count.into());
        tree = children.into_iter().nth(child.into())?;
    }
    Some(tree.state.top.word).filter(|&word| word != ROOT)
}

/// What a context asks of the history to tell its children apart.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Question {
    pub place: Vec<u8>,
    /// Whether it asks only for the word's UPOS. A later question may ask for its whole symbol.
    pub coarse: bool,
}

impl Question {
    pub fn answer(&self, at: Cursor, symbols: &[Spelled]) -> Symbol {
        let symbol = |word| symbols[usize::from(word)];
        word_at(at, &self.place)
            .map(symbol)
            .map_or(ABSENT, |word| if self.coarse { word.upos } else { word.whole })
    }
}
