//! Writing CoNLL-U in a test, and editing it.

use arcstep::annotate::{Column, Document, Edit, Problem, ProblemKind};

/// Spaces stand for tabs in the rows.
pub fn tabbed(text: &str) -> String {
    let line =
        |line: &str| if line.starts_with('#') { line.into() } else { line.replace(' ', "\t") };
    text.split_inclusive('\n').map(line).collect()
}

pub fn open(text: &str) -> Document {
    Document::open(text).unwrap().0
}

pub fn cell(row: &str, column: Column, value: &str) -> Edit {
    Edit::Cell { row: row.into(), column, value: value.into() }
}

/// The sentence's problems with the format, the tree and the graph, but not with the guidelines.
pub fn malformed(document: &Document, at: usize) -> Vec<Problem> {
    let mut problems = document.view(at, None).unwrap().problems;
    problems.retain(|problem| problem.kind < ProblemKind::TagForLabel);
    problems
}
