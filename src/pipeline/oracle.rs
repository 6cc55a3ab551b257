//! Tracing a given tree, which needs no model.

use super::treebank::{analysed, check_traceable, gold_tree_for, labels_for};
use crate::corpus::{Sentence, Tree};
use crate::search::{Trace, Tracer};
use crate::transition::{Configuration, Derivation, SystemName};
use crate::{Result, message};

/// The steps by which a system's oracle builds the sentence's own tree.
pub fn trace_oracle(sentence: Sentence, name: SystemName) -> Result<Trace> {
    check_traceable(&sentence)?;
    let sentence = analysed(sentence, name)?;
    let (system, tree) = (name.system(), Tree::of(&sentence)?);
    if let Some(word) = tree.shortest_crossing_arc().filter(|_| !system.builds_crossing_arcs()) {
        let form = &sentence.words[word - 1].form;
        return Err(sentence.error(message::arc_crosses(word, form)));
    }
    let labels = labels_for(system, std::slice::from_ref(&sentence))?;
    let derivation = Derivation::of_tree(system, &gold_tree_for(system, &sentence, &tree, &labels));
    Ok(Trace {
        system: name,
        sentence,
        start: Configuration::describe(system, derivation.after(0), Vec::new()),
        steps: Tracer { labels: &labels, scale: 1.0 }.follow(&derivation),
        states: 0,
    })
}
