//! Treebanks that are still being annotated: `_` for a head or a label means unknown.

use crate::corpus::{BLANK, Sentence, Tree, Word};
use crate::pipeline::treebank::{check_length, labels_of};
use crate::pipeline::{Contradiction, contradictions};
use crate::score::{Scorer, WordFeatures};
use crate::search::{Constrained, Pins, Search};
use crate::transition::{Attachment, GoldTree, Label, Position, SystemName, TransitionSystem};
use crate::{Result, message};

/// A sentence with some of its arcs.
#[derive(Debug, Clone)]
pub struct PartialExample {
    pub words: Vec<WordFeatures>,
    pub pins: Pins,
}

fn has_arc(word: &Word) -> bool {
    word.head.is_some() && word.deprel != BLANK
}

pub fn is_whole(sentence: &Sentence) -> bool {
    sentence.words.iter().all(has_arc)
}

/// Refuses a sentence that the system cannot learn from: one too long, or whose known heads no tree has.
pub fn check_learnable(sentence: &Sentence, system: SystemName) -> Result<()> {
    check_length(sentence, system.system())?;
    let heads: Vec<_> = sentence.words.iter().map(|word| word.head).collect();
    if !heads.contains(&None) {
        return Tree::of(sentence).map(drop);
    }
    let cause = match (
        heads.iter().position(|&head| head > Some(heads.len())),
        contradictions(&heads).first(),
    ) {
        (Some(index), _) => message::head_outside(index + 1),
        (_, Some(Contradiction::Roots(words))) => message::two_roots(words[0], words[1]),
        (_, Some(Contradiction::Cycle(words))) => message::cycle(words[0]),
        _ => return Ok(()),
    };
    Err(sentence.error(cause))
}

/// The labels of the arcs that are known, as [`labels_of`] orders them.
pub fn known_labels(sentences: &[Sentence]) -> Result<Vec<String>> {
    let words = sentences.iter().flat_map(|sentence| &sentence.words).filter(|word| has_arc(word));
    let arc =
        |word: &Word| Word { head: word.head, deprel: word.deprel.clone(), ..Word::new(0, "") };
    labels_of(&[Sentence { words: words.map(arc).collect(), ..Sentence::default() }])
}

impl PartialExample {
    /// Nothing if no head or label is known.
    pub fn of(sentence: &Sentence, words: &[WordFeatures], labels: &[String]) -> Option<Self> {
        let pin = |word: &Word| {
            let label = labels[1..].iter().position(|label| *label == word.deprel);
            let label = label.filter(|_| word.head != Some(0)).map(|index| index as Label + 1);
            (word.head.map(|head| head as Position), label)
        };
        let pins = sentence.words.iter().map(pin);
        pins.clone()
            .any(|pin| pin != (None, None))
            .then(|| Self { words: words.to_vec(), pins: Pins::new(pins) })
    }

    /// The best tree with the known arcs, which stands in for gold.
    pub(super) fn completed(
        &self,
        system: &'static dyn TransitionSystem,
        search: &mut Search,
        scorer: &mut dyn Scorer,
    ) -> Option<GoldTree> {
        search.finish(&mut Constrained { system, pins: &self.pins, scorer });
        let mut arcs = vec![(0, 0); self.words.len()];
        for Attachment { head, dependent, label } in search.derivation(search.best()).attachments()
        {
            arcs[usize::from(dependent) - 1] = (head.into(), label);
        }
        let tree = Tree::new(arcs.iter().map(|arc| arc.0)).ok()?;
        Some(GoldTree::new(&tree, |word| arcs[word - 1].1))
    }
}
