//! What is wrong with a sentence, or still missing. Nothing here stops an edit or a save.

use serde::Serialize;

use super::column::items;
use super::draft::Draft;
use super::renumber::{Node, reference};
use super::vocabulary::UNIVERSAL_LABELS;
use crate::Error;
use crate::corpus::{BLANK, UNIVERSAL_TAGS, Word};
use crate::pipeline::{Contradiction, contradictions};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum ProblemKind {
    Unreadable,
    Cycle,
    Roots,
    Unattached,
    Unlabelled,
    /// `root` is the label of the root, and of no other word.
    RootLabel,
    UnknownLabel,
    UnknownTag,
    Features,
    /// An enhanced arc is malformed, or comes from a node that is not there.
    Enhanced,
    /// The tokens do not spell `# text`.
    Text,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Problem {
    pub kind: ProblemKind,
    /// The ids of the words concerned; for a cycle, each depends on the next.
    pub words: Vec<usize>,
    /// The reader's error, or the text that the tokens spell.
    pub detail: String,
}

pub(super) fn unreadable(error: &Error) -> Problem {
    Problem { kind: ProblemKind::Unreadable, words: Vec::new(), detail: error.to_string() }
}

pub(super) fn problems(draft: &Draft) -> Vec<Problem> {
    let (sentence, words) = (&draft.sentence, &draft.sentence.words);
    let problem = |kind, words| Problem { kind, words, detail: String::new() };
    let heads: Vec<_> = words.iter().map(|word| word.head).collect();
    let mut found: Vec<Problem> = (contradictions(&heads).into_iter())
        .map(|fault| match fault {
            Contradiction::Cycle(words) => problem(ProblemKind::Cycle, words),
            Contradiction::Roots(words) => problem(ProblemKind::Roots, words),
        })
        .collect();

    let exists = |id: Node| match id {
        Node(word, 0) => word <= words.len(),
        _ => sentence.empty_nodes.iter().any(|node| Node(node.after, node.index) == id),
    };
    let is_arc =
        |item| reference(item).is_some_and(|(head, label)| exists(head) && label.len() > 1);
    let is_feature =
        |item: &str| item.split_once('=').is_some_and(|(a, b)| !a.is_empty() && !b.is_empty());
    let is_labelled = |word: &Word| word.head.is_some() && word.deprel != BLANK;
    let is_known =
        |label: &str| UNIVERSAL_LABELS.contains(&label.split(':').next().unwrap_or(label));
    let mut check = |kind, is_wrong: &dyn Fn(usize) -> bool| {
        let ids: Vec<usize> =
            (0..words.len()).filter(|&at| is_wrong(at)).map(|at| at + 1).collect();
        found.extend((!ids.is_empty()).then(|| problem(kind, ids)));
    };
    check(ProblemKind::Unattached, &|at| words[at].head.is_none());
    check(ProblemKind::Unlabelled, &|at| words[at].head.is_some() && words[at].deprel == BLANK);
    check(ProblemKind::RootLabel, &|at| {
        is_labelled(&words[at]) && (words[at].head == Some(0)) != (words[at].deprel == "root")
    });
    check(ProblemKind::UnknownLabel, &|at| {
        words[at].deprel != BLANK && !is_known(&words[at].deprel)
    });
    check(ProblemKind::UnknownTag, &|at| {
        words[at].upos != BLANK && !UNIVERSAL_TAGS.contains(&words[at].upos.as_str())
    });
    check(ProblemKind::Features, &|at| !items(&words[at].feats).all(is_feature));
    check(ProblemKind::Enhanced, &|at| !items(&words[at].deps).all(is_arc));
    if !draft.text_matches() {
        found.push(Problem {
            detail: sentence.spelled_text(),
            ..problem(ProblemKind::Text, Vec::new())
        });
    }
    found
}
