//! What templates can see of long units.

use super::{CHILD, FACTS, FeatureWindow, QUEUE, TREE_FACTS};
use crate::score::{Key, SentenceFeatures, join};
use crate::transition::{Cursor, Position, UnitTree};

/// The stack items whose long units are looked at.
const DEPTH: usize = 3;
const COMPOUND: usize = FACTS.len() - 1;
/// Of a longer unit, only so many short units count towards its form.
const SPELLED: usize = 8;
const ABSENT: [u32; 3] = [u32::MAX, 0, 0];

impl FeatureWindow {
    /// Adds to [`Self::look_at`].
    pub fn look_at_units(&mut self, at: Cursor, sentence: &SentenceFeatures) {
        let describe = |unit: UnitTree, (first, last): (Position, Position)| {
            let forms = (first..=last).rev().take(SPELLED).map(|word| sentence.form(word));
            [unit.tag().into(), forms.fold(0, join) as u32, u32::from(last - first) + 1]
        };
        let mut items = at.levels().map(UnitTree);
        for anchor in 0..DEPTH {
            let (mut units, mut beginning) = ([ABSENT; 4], [0; 2]);
            if let Some(item) = items.next() {
                let [_, lc, _, rc, rc2, ..] = self.words[anchor];
                let span = item.unfold(|child| {
                    let word = child.0.state.top.word;
                    if let Some(part) = [lc, rc, rc2].iter().position(|&seen| seen == word) {
                        units[part + 1] = describe(child, child.unfold(|_| {}));
                    }
                });
                units[0] = describe(item, span);
                beginning = [sentence.form(span.0) as u32, sentence.tag(span.0) as u32];
            }
            let facts = self.facts[anchor][TREE_FACTS..].iter_mut();
            facts
                .zip(units.as_flattened().iter().chain(&beginning))
                .for_each(|(fact, &value)| *fact = value);
        }
        for anchor in QUEUE..QUEUE + 2 {
            self.facts[anchor][COMPOUND] = sentence.starts_compound(self.words[anchor][0]).into();
        }
    }

    /// All that a template can learn of the stack's top, now or once it lies deeper.
    pub fn key_of_top(&self) -> Key {
        let words = self.words[0].iter().map(|&word| Key::from(word));
        words.chain(self.facts[0].iter().map(|&fact| Key::from(fact))).fold(0, join)
    }

    /// Looks at a word that is to start a long unit, as `c`.
    pub fn set_unit_start(&mut self, word: Position, sentence: &SentenceFeatures) {
        self.set_arc(word, word);
        self.facts[CHILD][COMPOUND] = sentence.starts_compound(word).into();
    }
}
