//! Finding sentences by their words. It reads the source as it lies, so a large corpus is quick.

use serde::Deserialize;

use super::draft::key_of;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Field {
    /// Any of the others, or a part of the text or the id.
    Any,
    Form,
    Lemma,
    /// UPOS, XPOS or one feature.
    Tag,
    /// With or without its subtype.
    Label,
}

/// `wanted` is in lower case, and case does not count.
pub(super) fn matches(source: &str, field: Field, wanted: &str) -> bool {
    let is = |value: &str| match value.is_ascii() {
        true => value.eq_ignore_ascii_case(wanted),
        false => value.to_lowercase() == wanted,
    };
    let asks = |own| field == own || field == Field::Any;
    source.split(['\n', '\r']).any(|line| {
        if line.starts_with('#') {
            let value = line.split_once('=').map_or("", |parts| parts.1);
            let is_searched = field == Field::Any && matches!(key_of(line), "text" | "sent_id");
            return is_searched && value.to_lowercase().contains(wanted);
        }
        line.split('\t').zip(0..8).any(|(cell, column)| match column {
            1 => asks(Field::Form) && is(cell),
            2 => asks(Field::Lemma) && is(cell),
            3 | 4 => asks(Field::Tag) && is(cell),
            5 => asks(Field::Tag) && cell.split('|').any(is),
            7 => asks(Field::Label) && (is(cell) || cell.split(':').next().is_some_and(is)),
            _ => false,
        })
    })
}
