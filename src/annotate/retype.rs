//! Rows that a person added to or removed from a sentence's CoNLL-U get their numbers anew.

use super::draft::Draft;
use super::renumber::{renumbered_deps, renumbered_misc};
use crate::corpus::cells::{Node, items, reference};
use crate::corpus::conllu::Layout;
use crate::corpus::graph::{has_node, rows};
use crate::corpus::{BLANK, lines};

const ID: usize = 0;
const FORM: usize = 1;
const HEAD: usize = 6;
const DEPS: usize = 8;
const MISC: usize = 9;

/// Tabs are hard to type in a page, so a new row may have spaces and leave out its last columns.
fn cells(line: &str) -> Option<Vec<String>> {
    let mut cells: Vec<String> = match line.contains('\t') {
        true => line.trim_end().split('\t').map(|cell| cell.trim().into()).collect(),
        false => line.split_whitespace().map(str::to_owned).collect(),
    };
    (cells.len() > FORM && cells.len() <= MISC + 1).then(|| {
        cells.resize(MISC + 1, BLANK.into());
        cells
    })
}

/// A node's row: its id as it was typed, and its new one.
struct Numbered {
    typed: Option<Node>,
    own: Node,
    /// Whether the old sentence had this form under the typed id.
    is_old: bool,
}

impl Draft {
    /// The sentence that a block of typed rows stands for, if only its numbers were wrong.
    pub fn renumbered(&self, block: &str) -> Option<Self> {
        let (comments, typed): (Vec<_>, Vec<_>) = (lines(block).map(str::trim_start))
            .filter(|line| !line.is_empty())
            .partition(|line| line.starts_with('#'));
        let typed: Vec<Vec<String>> = typed.into_iter().map(cells).collect::<Option<_>>()?;
        let (mut nodes, mut last) = (Vec::new(), Node::ROOT);
        for row in typed.iter().filter(|row| !row[ID].contains('-')) {
            let id = if row[ID] == BLANK { None } else { Some(Node::parse(&row[ID])?) };
            last =
                if row[ID].contains('.') { Node(last.0, last.1 + 1) } else { Node(last.0 + 1, 0) };
            let is_old =
                rows(&self.sentence).any(|it| Some(it.node) == id && it.cells[0] == row[FORM]);
            nodes.push(Numbered { typed: id, own: last, is_old });
        }
        // A mention of an id that is there twice means the row that had it before.
        let map = |id: Node| match id {
            Node::ROOT => Some(id),
            _ => (nodes.iter().filter(|node| node.typed == Some(id)))
                .min_by_key(|node| !node.is_old)
                .map(|node| node.own),
        };
        let is_known = |id: Node| map(id).is_some() || has_node(&self.sentence, id);

        let (mut text, mut numbered) = (comments.join("\n") + "\n", nodes.iter().peekable());
        for mut row in typed {
            if let Some((first, end)) = row[ID].split_once('-') {
                let own = numbered.peek()?.own.0;
                let range = first.parse().ok()?..=end.parse::<u16>().ok()?;
                match range.filter_map(|id| map(Node(id.into(), 0))).max() {
                    Some(Node(end, _)) if end > own => row[ID] = format!("{own}-{end}"),
                    // One word is left of the token, or none.
                    _ => continue,
                }
            } else {
                let own = numbered.next()?.own;
                let head = Node::parse(&row[HEAD]);
                let heads = items(&row[DEPS]).filter_map(|arc| Some(reference(arc)?.0));
                if !heads.chain(head).all(is_known) {
                    return None;
                }
                if let Some(head) = head {
                    let above = |id: &Node| self.sentence.words.get(id.0.checked_sub(1)?)?.head;
                    let heirs = std::iter::successors(Some(head), |id| Some(Node(above(id)?, 0)));
                    let heir = heirs.take(self.proposed.len() + 1).find_map(map);
                    let is_usable = |heir: &Node| *heir != own && (heir.0 == 0) == (head.0 == 0);
                    row[HEAD] = heir.filter(is_usable).map_or(BLANK.into(), |it| it.to_string());
                }
                (row[ID], row[DEPS]) = (own.to_string(), renumbered_deps(&row[DEPS], own, &map));
                row[MISC] = renumbered_misc(&row[MISC], &map);
            }
            text += &(row.join("\t") + "\n");
        }
        let mut draft = Self::read(&text, &Layout::default()).ok()?;
        let pins = |node: &Numbered| {
            let old = node.typed.filter(|_| node.is_old).and_then(|id| id.0.checked_sub(1));
            old.and_then(|index| self.proposed.get(index).copied()).unwrap_or_default()
        };
        draft.proposed = nodes.iter().filter(|node| node.own.1 == 0).map(pins).collect();
        Some(draft)
    }

    /// Brings `# text` and the enhanced graph into line with rows that were added or removed, unless
    /// the person changed the text too.
    pub fn follow_rows(&mut self, old: &Self) {
        if rows(&self.sentence).count() == rows(&old.sentence).count() {
            return;
        }
        if old.text_matches() && old.sentence.comment("text") == self.sentence.comment("text") {
            self.respell();
        }
        self.reconnect(old.is_connected());
    }
}
