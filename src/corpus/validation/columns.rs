//! The form of each column, and the enhanced graph.

use super::ProblemKind::*;
use super::{Problems, Scheme};
use crate::corpus::cells::{NO_SPACE, Node, alphabetical, items, parts, reference};
use crate::corpus::graph::{Row, has_node, is_enhanced, rows, unreachable};
use crate::corpus::guidelines::relation;
use crate::corpus::{BLANK, Sentence};

/// The attributes of MISC that UD defines with one value.
const SINGLE_KEYS: [&str; 8] =
    ["SpaceAfter", "Lang", "Translit", "LTranslit", "Gloss", "LId", "LDeriv", "Ref"];

fn has_space(cell: &str) -> bool {
    !cell.bytes().all(|byte| byte.is_ascii_graphic()) && cell.contains(char::is_whitespace)
}

fn has_stray_space(cell: &str) -> bool {
    has_space(cell) && cell.split(char::is_whitespace).any(str::is_empty)
}

fn is_name(text: &str, may_start: fn(&u8) -> bool) -> bool {
    text.as_bytes().first().is_some_and(may_start)
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric())
}

fn is_feature(item: &str) -> bool {
    let (key, values) = parts(item);
    let (name, layer) = key.strip_suffix(']').and_then(|it| it.split_once('[')).unzip();
    let is_lower = |layer: &str| is_name(layer, |_| true) && !layer.contains(char::is_uppercase);
    is_name(name.unwrap_or(key), u8::is_ascii_uppercase)
        && layer.is_none_or(is_lower)
        && values.split(',').all(|value| is_name(value, |first| !first.is_ascii_lowercase()))
}

fn repeats<'a>(names: impl Iterator<Item = &'a str> + Clone) -> bool {
    names.clone().enumerate().any(|(at, name)| names.clone().take(at).any(|other| other == name))
}

fn is_alphabetical<'a>(names: impl Iterator<Item = &'a str>) -> bool {
    names.is_sorted_by(|one, other| alphabetical(one, other).is_le())
}

impl Problems {
    pub(super) fn check_columns(&mut self, sentence: &Sentence, scheme: &Scheme) {
        for row in rows(sentence) {
            let Row { node, cells: [form, lemma, upos, xpos, feats, head, deprel, deps, misc] } =
                row;
            let is_in_token = node.1 == 0
                && sentence
                    .multiword_tokens
                    .iter()
                    .any(|it| (it.first..=it.last).contains(&node.0));
            if [form, lemma, misc].into_iter().any(has_stray_space)
                || [upos, xpos, deps].into_iter().any(has_space)
            {
                self.at_node(WhiteSpace, node, "");
            }
            if upos != BLANK && !scheme.allows_tag(upos) {
                self.at_node(UnknownTag, node, upos);
            }
            if node.1 > 0 && [head, deprel] != [BLANK; 2] {
                self.at_node(EmptyNodeArc, node, "");
            } else if deprel != BLANK && !scheme.allows_label(deprel) {
                self.at_node(UnknownLabel, node, deprel);
            }
            self.check_features(node, feats);
            self.check_misc(node, misc, node.1 == 0 && !is_in_token);
            self.check_enhanced_arcs(sentence, row, scheme);
        }
        for token in &sentence.multiword_tokens {
            if has_space(&token.form) || has_stray_space(&token.misc) {
                self.at(WhiteSpace, token.first, "");
            }
            let is_filled = |(at, cell): (usize, &String)| {
                cell != BLANK && (at, cell.as_str()) != (3, "Typo=Yes")
            };
            if token.columns.iter().enumerate().any(is_filled) {
                self.at(TokenColumns, token.first, "");
            }
            self.check_misc(Node(token.first, 0), &token.misc, true);
        }
        if is_enhanced(sentence) {
            unreachable(sentence).into_iter().for_each(|node| self.at_node(Unreachable, node, ""));
        }
    }

    fn check_features(&mut self, node: Node, cell: &str) {
        if cell == BLANK {
            return;
        }
        let features = cell.split('|');
        let mut values = features.clone().map(|feature| parts(feature).1.split(','));
        if !features.clone().all(is_feature)
            || repeats(features.clone().map(|feature| parts(feature).0))
            || cell.contains(',') && values.clone().any(repeats)
        {
            self.at_node(Features, node, "");
        } else if !is_alphabetical(features) || cell.contains(',') && !values.all(is_alphabetical) {
            self.at_node(FeatureOrder, node, "");
        }
    }

    fn check_misc(&mut self, node: Node, cell: &str, is_token: bool) {
        if cell == BLANK || cell == NO_SPACE && is_token {
            return;
        }
        if repeats(cell.split('|').map(|it| parts(it).0).filter(|key| SINGLE_KEYS.contains(key))) {
            self.at_node(Misc, node, "");
        }
        if cell.contains("NoSpaceAfter=Yes")
            || cell.contains(NO_SPACE) && !is_token
            || items(cell).any(|item| item.starts_with("SpaceAfter=") && item != NO_SPACE)
        {
            self.at_node(SpaceAfter, node, "");
        }
    }

    fn check_enhanced_arcs(&mut self, sentence: &Sentence, row: Row, scheme: &Scheme) {
        if row.deps() == BLANK {
            return;
        }
        let mut last = None;
        for arc in row.deps().split('|') {
            let is_plain = |id: &str| !id.starts_with('+') && !id.ends_with(".0");
            let is_padded = |part: &str| part.len() > 1 && part.starts_with('0');
            let (id, label) = arc.split_once(':').unwrap_or((arc, ""));
            let head = reference(arc).map(|it| it.0).filter(|&head| {
                head != row.node && has_node(sentence, head) && scheme.allows_enhanced_label(label)
            });
            match head.filter(|_| is_plain(id) && !id.split('.').any(is_padded)) {
                None => self.at_node(Enhanced, row.node, arc),
                Some(head) => {
                    if last.replace((head, label)) >= Some((head, label)) {
                        self.at_node(EnhancedOrder, row.node, "");
                    }
                    if scheme.has_root_label()
                        && (head == Node::ROOT) != (relation(label) == "root")
                    {
                        self.at_node(EnhancedRoot, row.node, "");
                    }
                }
            }
        }
    }
}
