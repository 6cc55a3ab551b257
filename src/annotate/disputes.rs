//! Adjudication. Two annotations become one document that holds every disagreement until a side is
//! taken, so it is saved, undone and exported like any other.
//!
//! A word has the first side's values, and in MISC the second's, such as `UposOfB=NOUN`. Where the
//! sides cut the text differently both versions are there, under `# annotation_version`.

use serde::{Deserialize, Serialize};

use super::column::Column;
use super::draft::Draft;
use super::edit::invalid;
use crate::corpus::cells::{
    Node, deps_of, escaped, items, reference, set_value, unescaped, value_in,
};
use crate::corpus::conllu::Layout;
use crate::corpus::eval::Alignment;
use crate::corpus::{BLANK, Sentence, Word};
use crate::{Result, message};

/// Such as `7 a`: the stretch's number, and the side.
const VERSION_KEY: &str = "annotation_version";

/// HEAD stands for the whole arc, written as in DEPS.
const MARKS: [(Column, [&str; 2]); 6] = [
    (Column::Head, ["ArcOfA", "ArcOfB"]),
    (Column::Upos, ["UposOfA", "UposOfB"]),
    (Column::Lemma, ["LemmaOfA", "LemmaOfB"]),
    (Column::Xpos, ["XposOfA", "XposOfB"]),
    (Column::Feats, ["FeatsOfA", "FeatsOfB"]),
    (Column::Deps, ["DepsOfA", "DepsOfB"]),
];

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Side {
    A,
    B,
}

const SIDES: [(Side, &str); 2] = [(Side::A, "a"), (Side::B, "b")];

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Dispute {
    pub word: usize,
    /// HEAD stands for the head and the label, as `2:obj`.
    pub column: Column,
    /// A's and B's.
    pub values: [String; 2],
    /// The side whose value the word has for now.
    pub shown: Side,
}

fn value_of(word: &Word, column: Column) -> String {
    match (column, word.head) {
        (Column::Head, Some(head)) => format!("{head}:{}", word.deprel),
        _ => column.get(word).unwrap_or(BLANK).into(),
    }
}

/// Arcs are parted by commas, so that renumbering finds their heads.
fn stored(column: Column, value: &str) -> String {
    if column == Column::Deps { value.replace('|', ",") } else { escaped(value) }
}

fn restored(column: Column, value: &str) -> String {
    match column {
        Column::Deps => deps_of(value.split(',').map(str::to_owned).collect()),
        _ => unescaped(value),
    }
}

impl Draft {
    pub fn disputes(&self) -> Vec<Dispute> {
        let mut found = Vec::new();
        for word in self.sentence.words.iter().filter(|word| word.misc.contains("Of")) {
            for (column, keys) in MARKS {
                let rivals =
                    keys.map(|key| value_in(&word.misc, key).map(|it| restored(column, it)));
                let shown = if rivals[0].is_some() { Side::B } else { Side::A };
                if rivals != [None, None] {
                    let values = rivals.map(|it| it.unwrap_or_else(|| value_of(word, column)));
                    found.push(Dispute { word: word.id, column, values, shown });
                }
            }
        }
        found
    }

    pub fn take_side(&mut self, id: usize, column: Column, side: Side) -> Result<()> {
        let found = self.disputes().into_iter().find(|it| (it.word, it.column) == (id, column));
        let Some(Dispute { values, .. }) = found else {
            return invalid(message::NO_DISPUTE);
        };
        self.put(id - 1, column, &values[side as usize]);
        self.settle(id - 1, column);
        Ok(())
    }

    /// Forgets the other side's value, since a person has chosen one.
    pub fn settle(&mut self, index: usize, column: Column) {
        let column = if column == Column::Deprel { Column::Head } else { column };
        let misc = &mut self.sentence.words[index].misc;
        for key in MARKS.iter().filter(|mark| mark.0 == column).flat_map(|mark| mark.1) {
            if value_in(misc, key).is_some() {
                set_value(misc, key, None);
            }
        }
    }

    /// The stretch of which the sentence is part of one side's version.
    pub fn version(&self) -> Option<(&str, Side)> {
        let (stretch, side) = self.sentence.comment(VERSION_KEY)?.split_once(' ')?;
        Some((stretch, SIDES.iter().find(|entry| entry.1 == side)?.0))
    }

    pub fn forget_version(&mut self) {
        self.set_comment(VERSION_KEY, None);
    }

    fn put(&mut self, index: usize, column: Column, value: &str) {
        let length = self.sentence.words.len();
        let word = &mut self.sentence.words[index];
        match (column.of(word), reference(value)) {
            (Some(cell), _) => value.clone_into(cell),
            (None, Some((Node(head, 0), label))) if head <= length => {
                (word.head, word.deprel) = (Some(head), label.trim_start_matches(':').into());
            }
            (None, _) => {}
        }
    }

    /// Notes where the other side differs from the sentence `at` of this one.
    fn mark_against(&mut self, alignment: &Alignment, side: usize, at: usize) {
        for index in 0..self.sentence.words.len() {
            let Some(((from, _), partner)) = alignment.partner(side, (at, index + 1)) else {
                continue;
            };
            let has_same_nodes = alignment.sides[1 - side][from].words.len() == self.proposed.len();
            let own_arc = |arc: &str| match reference(arc)? {
                (Node(head, 0), label) => {
                    Some(format!("{}{label}", alignment.own_head(side, at, (from, head))?))
                }
                (node, _) => (has_same_nodes
                    && crate::corpus::graph::has_node(&self.sentence, node))
                .then(|| arc.into()),
            };
            let rivals = MARKS.map(|(column, _)| match (column, value_of(partner, column)) {
                (Column::Head | Column::Deps, arcs) => {
                    items(&arcs).map(own_arc).collect::<Option<_>>().map(deps_of)
                }
                (_, value) => Some(value),
            });
            for ((column, keys), rival) in MARKS.into_iter().zip(rivals) {
                let word = &mut self.sentence.words[index];
                // A blank is no opinion, unless it is the FEATS of a word that has its tag.
                let is_meant =
                    column == Column::Feats && word.upos != BLANK && partner.upos != BLANK;
                let own = value_of(word, column);
                match rival.filter(|rival| *rival != own && (rival != BLANK || is_meant)) {
                    Some(rival) if own == BLANK && !is_meant => self.put(index, column, &rival),
                    Some(rival) => {
                        set_value(&mut word.misc, keys[1 - side], Some(&stored(column, &rival)));
                    }
                    None => {}
                }
            }
        }
    }
}

/// One document of two annotations of a text. Comments and MISC are those of the first.
pub fn merge(one: &[Sentence], other: &[Sentence]) -> Result<String> {
    let (alignment, mut merged) = (Alignment::of([one, other])?, String::new());
    for (stretch, number) in alignment.stretches.iter().zip(1..) {
        let cuts = alignment.cuts_of(stretch);
        let differs = cuts[0] != cuts[1];
        for side in 0..=usize::from(differs) {
            for at in stretch[side].clone() {
                let mut draft = Draft::unmarked(alignment.sides[side][at].clone());
                draft.mark_against(&alignment, side, at);
                let version = differs.then(|| format!("{number} {}", SIDES[side].1));
                draft.set_comment(VERSION_KEY, version.as_deref());
                merged += &draft.write(&Layout::default(), "\n");
            }
        }
    }
    Ok(merged)
}
