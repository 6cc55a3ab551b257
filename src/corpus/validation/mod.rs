//! Checks a treebank against the CoNLL-U format and the UD guidelines: levels 1 to 3 of UD's own
//! validation, which hold for every language.
//!
//! ```
//! use arcstep::corpus::{Treebank, validation::Scheme};
//!
//! let text = "# sent_id = 1\n# text = Go\n1\tGo\tgo\tVERB\t_\t_\t0\tobj\t_\t_\n\n";
//! let findings = Treebank::new(text).validate(&Scheme::Ud);
//! assert_eq!((findings[0].line, findings[0].problem.rule), (3, "root-label"));
//! ```

mod columns;
mod comments;
mod file;
mod kind;
mod scheme;
mod syntax;

use serde::Serialize;

pub use file::Finding;
pub use kind::ProblemKind;
pub use scheme::Scheme;

use super::Sentence;
use super::cells::Node;
use crate::order;

/// A rule that a sentence breaks, at one word or at several.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Problem {
    pub kind: ProblemKind,
    /// The kind's name, as the command prints it.
    pub rule: &'static str,
    pub message: &'static str,
    /// The ids of the words concerned; for a cycle, each depends on the next.
    pub words: Vec<usize>,
    /// The value at fault, an empty node's id, the reader's error, or what the tokens spell.
    pub detail: String,
}

impl Problem {
    pub(crate) fn new(kind: ProblemKind, words: Vec<usize>, detail: impl Into<String>) -> Self {
        let (rule, message) = kind.wording();
        Self { kind, rule, message, words, detail: detail.into() }
    }
}

#[derive(Default)]
struct Problems(Vec<Problem>);

impl Problems {
    fn of_sentence(&mut self, kind: ProblemKind, detail: &str) {
        self.0.push(Problem::new(kind, Vec::new(), detail));
    }

    /// Words with the same fault make one problem.
    fn at(&mut self, kind: ProblemKind, word: usize, detail: &str) {
        match self.0.iter_mut().rfind(|it| it.kind == kind && it.detail == detail) {
            Some(known) if known.words.last() == Some(&word) => {}
            Some(known) => known.words.push(word),
            None => self.0.push(Problem::new(kind, vec![word], detail)),
        }
    }

    fn at_node(&mut self, kind: ProblemKind, node: Node, detail: &str) {
        match node {
            Node(word, 0) => self.at(kind, word, detail),
            _ => self.of_sentence(kind, format!("{node} {detail}").trim_end()),
        }
    }
}

/// What is wrong with a sentence by itself, or still missing from its tree.
pub fn problems(sentence: &Sentence, scheme: &Scheme) -> Vec<Problem> {
    let mut found = Problems::default();
    found.check_columns(sentence, scheme);
    found.check_comments(sentence);
    found.check_tree(sentence, scheme);
    order::sort_by_key(&mut found.0, |problem| problem.kind);
    found.0
}
