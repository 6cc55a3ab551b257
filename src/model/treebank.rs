//! Between sentences and what transition systems work with: numbered labels and gold trees.

use std::collections::BTreeMap;

use crate::corpus::{BLANK, Sentence, Tree, Word};
use crate::transition::{Attachment, Derivation, GoldTree, Label, ROOT_LABEL, TransitionSystem};
use crate::{Error, Result};

pub const MAX_LABELS: usize = 1_000;
/// A trace holds the winner's whole state at every step, so it grows with the length squared.
const MAX_TRACED_WORDS: usize = 300;

/// The root's usual label, then the other words' labels, the most frequent first.
pub fn labels_of(sentences: &[Sentence]) -> Result<Vec<String>> {
    let by_frequency = |of_root: bool, otherwise: &str| {
        let mut counts = BTreeMap::new();
        let words = sentences.iter().flat_map(|sentence| &sentence.words);
        for word in words.filter(|word| (word.head == Some(0)) == of_root) {
            *counts.entry(&word.deprel).or_insert(0_usize) += 1;
        }
        let mut labels: Vec<String> = counts.keys().map(|&label| label.clone()).collect();
        labels.sort_by_key(|label| std::cmp::Reverse(counts[label]));
        if labels.is_empty() { vec![otherwise.into()] } else { labels }
    };
    let labels = [&by_frequency(true, "root")[..1], &by_frequency(false, "dep")].concat();
    if labels.len() > MAX_LABELS {
        return Err(Error::Invalid(format!(
            "{} different labels are more than the {MAX_LABELS} that a model holds",
            labels.len()
        )));
    }
    Ok(labels)
}

/// `labels` must come from sentences that include this one.
pub fn gold_tree(sentence: &Sentence, tree: &Tree, labels: &[String]) -> GoldTree {
    GoldTree::new(tree, |id| {
        let Word { deprel, .. } = &sentence.words[id - 1];
        let other =
            || labels.iter().skip(1).position(|label| label == deprel).unwrap_or(0) as Label + 1;
        if tree.head(id) == 0 { ROOT_LABEL } else { other() }
    })
}

/// Gives the sentence the derivation's tree. An enhanced graph would contradict it, and goes.
pub fn attach(sentence: &mut Sentence, derivation: &Derivation, labels: &[String]) {
    for Attachment { head, dependent, label } in derivation.attachments() {
        let word = &mut sentence.words[usize::from(dependent) - 1];
        word.head = Some(head.into());
        word.deprel.clone_from(&labels[usize::from(label)]);
        BLANK.clone_into(&mut word.deps);
    }
    sentence.empty_nodes.clear();
}

pub fn check_length(sentence: &Sentence, system: &dyn TransitionSystem) -> Result<()> {
    within(sentence, system.max_words(), "this transition system takes")
}

pub fn check_traceable(sentence: &Sentence) -> Result<()> {
    within(sentence, MAX_TRACED_WORDS, "a trace shows")
}

fn within(sentence: &Sentence, limit: usize, who: &str) -> Result<()> {
    match sentence.words.len() {
        words if words > limit => {
            Err(sentence.error(format!("it has {words} words, and {who} at most {limit}")))
        }
        _ => Ok(()),
    }
}
