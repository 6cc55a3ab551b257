//! Editing the enhanced graph, and keeping it whole.

use super::column::Column;
use super::draft::Draft;
use super::edit::{invalid, tidy};
use crate::corpus::BLANK;
use crate::corpus::cells::{Node, deps_of, items, reference};
use crate::corpus::graph::{has_node, is_enhanced, rows, unreachable};
use crate::{Result, message};

impl Draft {
    /// Arcs are written as in DEPS, such as `2:obl:in`. The node's others stay.
    pub fn change_enhanced(
        &mut self,
        row: &str,
        old: Option<&str>,
        new: Option<&str>,
    ) -> Result<()> {
        let (own, new) = (Node::parse(row), new.map(tidy));
        if let Some(arc) = &new {
            match reference(arc).filter(|it| it.1.len() > 1 && !it.1.contains(['|', ' '])) {
                None => return invalid(message::BAD_ENHANCED_ARC),
                Some((head, _)) if Some(head) == own => {
                    return invalid(message::OWN_ENHANCED_HEAD);
                }
                Some((head, _)) if !has_node(&self.sentence, head) => {
                    return invalid(&message::no_node(head));
                }
                Some(_) => {}
            }
        }
        let cell = self.cell(row, Column::Deps)?;
        let kept = items(cell).filter(|&arc| Some(arc) != old).map(str::to_owned);
        *cell = deps_of(kept.chain(new).collect());
        Ok(())
    }

    /// Whether it has no enhanced graph, or one that reaches every node.
    pub fn is_connected(&self) -> bool {
        !is_enhanced(&self.sentence) || unreachable(&self.sentence).is_empty()
    }

    /// Adds arcs until the enhanced graph reaches every node that it can: a word's basic arc, and
    /// for an empty node one from the root.
    pub fn connect(&mut self) {
        loop {
            let lost = unreachable(&self.sentence);
            let is_reached = |id: usize| lost.binary_search(&Node(id, 0)).is_err();
            let of_empty = match self.root().filter(|&root| is_reached(root)) {
                Some(root) => format!("{root}:dep"),
                None => "0:root".into(),
            };
            let basic_arcs = lost.iter().filter(|node| node.1 == 0).filter_map(|&node| {
                let word = &self.sentence.words[node.0 - 1];
                let head = word.head.filter(|&head| is_reached(head) && word.deprel != BLANK)?;
                Some((node, format!("{head}:{}", word.deprel), word.deps == BLANK))
            });
            // A node without arcs comes first, as those under it may then need none.
            let (bare, other): (Vec<_>, Vec<_>) = basic_arcs.partition(|arc| arc.2);
            let empty = rows(&self.sentence)
                .filter(|row| row.node.1 > 0 && lost.contains(&row.node))
                .find(|row| row.deps() == BLANK || other.is_empty())
                .map(|row| row.node);
            let arcs = match empty.filter(|_| bare.is_empty()) {
                Some(node) => vec![(node, of_empty, true)],
                None if bare.is_empty() => other.into_iter().take(1).collect(),
                None => bare,
            };
            let mut add = |(node, arc, _): &(Node, String, bool)| {
                self.change_enhanced(&node.to_string(), None, Some(arc)).is_ok()
            };
            if arcs.iter().filter(|arc| add(arc)).count() == 0 {
                return;
            }
        }
    }
}
