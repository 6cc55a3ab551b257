//! What an edit would throw away of a person's work, so that they can be asked first.
//!
//! This compares the values before with those after, and so knows nothing of any one edit.

use serde::Serialize;

use super::column::Column;
use super::draft::{Draft, key_of};
use super::renumber::REFERENCES;
use crate::corpus::BLANK;
use crate::corpus::cells::{items, parts, reference};
use crate::corpus::graph::rows;
use crate::order;

/// Attributes that follow from the text or from the parser.
const DERIVED: [&str; 3] = ["SpaceAfter", "SpacesAfter", "Confidence"];

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Discard {
    /// Nothing for a comment.
    pub column: Option<Column>,
    pub value: String,
}

/// Each value, with whether a person set it.
fn values(drafts: &[Draft]) -> Vec<(Discard, bool)> {
    let mut found = Vec::new();
    let mut add = |column, value: &str, is_own| {
        found.push((Discard { column, value: value.into() }, is_own));
    };
    for Draft { sentence, proposed, .. } in drafts {
        let comments = sentence.comments.iter().filter(|line| key_of(line) != "text");
        comments.for_each(|line| add(None, line, true));
        let tokens = sentence.multiword_tokens.iter().map(|token| {
            let feats = token.columns.get(3).map_or(BLANK, String::as_str);
            [BLANK, BLANK, BLANK, BLANK, feats, BLANK, BLANK, BLANK, &token.misc]
        });
        for (at, cells) in rows(sentence).map(|row| row.cells).chain(tokens).enumerate() {
            let open = proposed.get(at).copied().unwrap_or_default();
            for (column, cell) in Column::ALL.into_iter().zip(cells).skip(1) {
                for item in items(cell) {
                    // Numbers change with the words, so only what follows them is compared.
                    let value = match (column, parts(item)) {
                        (Column::Deps, _) => reference(item).map_or(item, |arc| arc.1),
                        (Column::Misc, (key, _)) if DERIVED.contains(&key) => continue,
                        (Column::Misc, (key, _)) if REFERENCES.contains(&key) => key,
                        _ => item,
                    };
                    let is_arc = matches!(column, Column::Deprel | Column::Deps);
                    let value = if is_arc { value.trim_start_matches(':') } else { value };
                    if !(is_arc && matches!(value, "root" | "dep")) {
                        add(Some(column), value, !open.has(column));
                    }
                }
            }
        }
    }
    found
}

/// A person's values that are neither there afterwards nor part of a value that is new.
pub(super) fn discards(before: &[Draft], after: &[Draft]) -> Vec<Discard> {
    let (mut old, mut new) = (values(before), values(after));
    order::sort_by_key(&mut old, |entry| !entry.1);
    let all = new.clone();
    old.retain(|(value, is_own)| match new.iter().position(|other| other.0 == *value) {
        Some(at) => new.swap_remove(at).0 != *value,
        None => *is_own,
    });
    let is_merged = |lost: &Discard| match lost.column {
        Some(Column::Lemma) => new.iter().any(|it| it.0.value.contains(&lost.value)),
        None | Some(Column::Misc) => {
            let (key, value) = parts(&lost.value);
            let key = key.trim_start_matches('#').trim();
            let holds = |it: &Discard| it.value.contains(key) && it.value.contains(value.trim());
            all.iter().any(|it| it.0 == *lost && lost.column.is_none())
                || new.iter().any(|it| it.0.column == lost.column && holds(&it.0))
        }
        _ => false,
    };
    old.into_iter().map(|entry| entry.0).filter(|lost| !is_merged(lost)).collect()
}
