//! Between sentences and what transition systems work with: numbered labels and gold trees.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use crate::corpus::units::{INSIDE, Levels};
use crate::corpus::{BLANK, Sentence, Tree, UNIVERSAL_TAGS, Word};
use crate::order::sorted;
use crate::transition::{
    Attachment, Derivation, GoldTree, INSIDE_LABEL, Label, ROOT_LABEL, SystemName,
    TransitionSystem, label_name,
};
use crate::{Error, Result, message};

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
        let ranked =
            sorted(counts.into_iter().map(|(label, count)| (Reverse(count), label)).collect());
        let labels: Vec<String> = ranked.into_iter().map(|entry| entry.1.clone()).collect();
        if labels.is_empty() { vec![otherwise.into()] } else { labels }
    };
    let labels = [&by_frequency(true, "root")[..1], &by_frequency(false, "dep")].concat();
    if labels.len() > MAX_LABELS {
        return Err(Error::Invalid(message::too_many_labels(labels.len(), MAX_LABELS)));
    }
    Ok(labels)
}

/// The sentence with the tree that the system would build: the joint system's is flat inside
/// each long unit, and the structured language model's is head-final and has no labels.
pub fn analysed(mut sentence: Sentence, system: SystemName) -> Result<Sentence> {
    let tree = Tree::of(&sentence)?;
    if system == SystemName::Joint {
        let mut levels = Levels::read(sentence);
        levels.flatten();
        return Ok(levels.into_short());
    }
    if system == SystemName::ContextTree {
        let tree = tree.head_final();
        for (word, head) in sentence.words.iter_mut().zip(tree.words().map(|id| tree.head(id))) {
            (word.head, word.deprel) = (Some(head), if head == 0 { "root" } else { "dep" }.into());
            BLANK.clone_into(&mut word.deps);
        }
        sentence.empty_nodes.clear();
    }
    Ok(sentence)
}

/// The labels that the system chooses from in sentences that it has [`analysed`].
pub fn labels_for(system: &dyn TransitionSystem, sentences: &[Sentence]) -> Result<Vec<String>> {
    let mut labels = labels_of(sentences)?;
    if let Some(index) =
        labels.iter().skip(1).position(|label| label == INSIDE).filter(|_| system.chunks())
    {
        labels.remove(index + 1);
        labels.extend((labels.len() == 1).then(|| "dep".into()));
    }
    Ok(labels)
}

/// ShLUW's label for a UPOS; that of X for one that is not universal.
pub fn unit_tag(upos: &str) -> Label {
    UNIVERSAL_TAGS.iter().position(|&tag| tag == upos).unwrap_or(UNIVERSAL_TAGS.len() - 1) as Label
}

/// The same as [`gold_tree`], with the long units if the system chunks.
pub fn gold_tree_for(
    system: &dyn TransitionSystem,
    sentence: &Sentence,
    tree: &Tree,
    labels: &[String],
) -> GoldTree {
    let gold = gold_tree(sentence, tree, labels);
    if !system.chunks() {
        return gold;
    }
    let Levels { long, spans, .. } = Levels::read(sentence.clone());
    let inside = |id: usize| spans.binary_search_by_key(&id, |span| span.end).is_err();
    let tags = long
        .words
        .iter()
        .zip(&spans)
        .flat_map(|(unit, span)| span.clone().map(|_| unit_tag(&unit.upos)));
    GoldTree::new(tree, |id| if inside(id) { INSIDE_LABEL } else { gold.label(id as u16) })
        .with_unit_tags(tags)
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
        label_name(label, labels).clone_into(&mut word.deprel);
        BLANK.clone_into(&mut word.deps);
    }
    sentence.empty_nodes.clear();
}

pub fn check_length(sentence: &Sentence, system: &dyn TransitionSystem) -> Result<()> {
    within(sentence, system.max_words(), message::SYSTEM_TAKES)
}

pub fn check_traceable(sentence: &Sentence) -> Result<()> {
    within(sentence, MAX_TRACED_WORDS, message::TRACE_SHOWS)
}

fn within(sentence: &Sentence, limit: usize, who: &str) -> Result<()> {
    match sentence.words.len() {
        words if words > limit => Err(sentence.error(message::too_many_words(words, who, limit))),
        _ => Ok(()),
    }
}
