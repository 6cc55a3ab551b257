//! From a UD tree to a meaning graph.
//!
//! A language's rules reduce the tree to an outline of content words. Shared rules then find each
//! predicate's arguments in the outline.

mod english;
mod japanese;
mod numbers;
mod outline;
mod resolve;

use unicode_normalization::UnicodeNormalization;

use super::Passage;
use super::graph::Graph;
use crate::Result;
use crate::corpus::Tree;
use crate::text::Language;

/// The graph of all a passage's sentences. A Japanese compound that `is_listed` is one node.
pub fn graph_of(passage: Passage, is_listed: &dyn Fn(&str) -> bool) -> Result<Graph> {
    let mut graph = Graph::default();
    for (index, sentence) in passage.sentences.iter().enumerate() {
        let mut outline = outline::Outline::new(&sentence.words, &Tree::of(sentence)?);
        match passage.language {
            Language::En => english::reduce(&mut outline),
            Language::Ja => japanese::reduce(&mut outline, is_listed),
        }
        resolve::extend(&mut graph, &outline, index);
    }
    Ok(graph)
}

/// Lower case in the usual widths, as the lexicons spell their words.
pub fn fold(text: &str) -> String {
    text.nfkc().flat_map(char::to_lowercase).map(|c| if c == '’' { '\'' } else { c }).collect()
}

/// Whether a list of words parted by spaces has this one.
fn among(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}
