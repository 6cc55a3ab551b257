//! The language model as a scorer: an action scores the logarithm of its probability.

use serde::Serialize;

use super::alphabet::{END, Spelled};
use super::history::word_at;
use super::tree::{ContextTree, Node};
use super::{LanguageModel, MANY_TREES, Symbol};
use crate::corpus::Sentence;
use crate::score::{Condition, Contribution, Key, Score, Scorer};
use crate::transition::{Action, Cursor, Move, Position, ROOT_LABEL, SystemName};

/// What a step was predicted from.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Context {
    /// The part of the history that the context tree chose, in the order in which it asked.
    pub history: Vec<HistoryLeaf>,
    /// How often training met that history.
    pub seen: u32,
    /// The symbol predicted; nothing for a number of trees.
    pub symbol: Option<String>,
    /// In bits.
    pub surprisal: f64,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct HistoryLeaf {
    /// Nothing where the history has no further tree or dependent.
    pub word: Option<u16>,
    pub symbol: Option<String>,
    /// The word above it; nothing for the head of a partial tree.
    pub head: Option<u16>,
}

pub struct ContextScorer<'a> {
    model: &'a LanguageModel,
    symbols: Vec<Spelled>,
    /// The contexts of the state last looked at, the widest first.
    path: Vec<&'a Node>,
    chances: Vec<f64>,
}

impl<'a> ContextScorer<'a> {
    pub fn new(model: &'a LanguageModel, sentence: &Sentence) -> Self {
        Self {
            model,
            symbols: model.alphabet.spell(sentence),
            path: Vec::new(),
            chances: Vec::new(),
        }
    }

    fn tree(&self, kind: Move) -> &'a ContextTree {
        if kind == Move::Attach { &self.model.structure } else { &self.model.words }
    }

    fn symbol(&self, at: Cursor) -> Symbol {
        self.symbols.get(usize::from(at.state.front.word)).map_or(END, |word| word.whole)
    }

    fn look_at(&mut self, at: Cursor, kind: Move) {
        self.tree(kind).descend(at, &self.symbols, &mut self.path);
    }

    /// The chances under the first so many contexts: of the next word, or of each number of trees.
    /// What the state rules out is shared among the rest, so sentences sum to one too.
    fn chances(&mut self, at: Cursor, kind: Move, contexts: usize) -> &[f64] {
        let (tree, trees, symbol) = (self.tree(kind), at.state.headless, self.symbol(at));
        let chance = |outcome| tree.chance(&self.path[..contexts], outcome);
        self.chances.clear();
        let possible = if kind == Move::Attach {
            self.chances.extend((0..trees.min(MANY_TREES)).map(chance));
            let halved = std::iter::successors(Some(chance(MANY_TREES)), |last| Some(last / 2.0));
            self.chances.extend(halved.skip(1).take(trees.saturating_sub(MANY_TREES).into()));
            self.chances.iter().sum()
        } else {
            self.chances.push(chance(symbol));
            if trees == 1 { 1.0 } else { 1.0 - chance(END) }
        };
        self.chances.iter_mut().for_each(|chance| *chance /= possible);
        &self.chances
    }

    fn score_under(&mut self, at: Cursor, action: Action, contexts: usize) -> Score {
        logarithm(
            self.chances(at, action.kind, contexts)[usize::from(action.target().unwrap_or(0))],
        )
    }

    fn leaves(&self, at: Cursor) -> Vec<HistoryLeaf> {
        let leaf = |Node { question, .. }: &&Node| {
            let place = &question.place;
            let word = word_at(at, place);
            let name = |_| self.model.alphabet.name(question.answer(at, &self.symbols)).into();
            let head = place.split_last().and_then(|(_, above)| word_at(at, above));
            HistoryLeaf { word, symbol: word.map(name), head }
        };
        self.path[..self.path.len() - 1].iter().map(leaf).collect()
    }
}

impl Scorer for ContextScorer<'_> {
    fn propose(&mut self, at: Cursor, proposals: &mut Vec<(Action, Score)>) {
        let system = SystemName::ContextTree.system();
        for &kind in system.moves().iter().filter(|&&kind| system.check(at, kind).is_ok()) {
            self.look_at(at, kind);
            let chances = self.chances(at, kind, self.path.len());
            let scored = |action, index: Position| (action, logarithm(chances[usize::from(index)]));
            match kind {
                Move::Attach => proposals.extend(
                    system.targets(at, kind).map(|trees| scored(Action::aimed(kind, trees), trees)),
                ),
                Move::End => proposals.push(scored(Action::labelled(kind, ROOT_LABEL), 0)),
                _ => proposals.push(scored(Action::plain(kind), 0)),
            }
        }
    }

    fn score(&mut self, at: Cursor, action: Action) -> Score {
        self.look_at(at, action.kind);
        self.score_under(at, action, self.path.len())
    }

    /// The score with no history, then what each leaf changes.
    fn explain(&mut self, at: Cursor, action: Action) -> Vec<Contribution> {
        self.look_at(at, action.kind);
        let condition = |leaf: HistoryLeaf| Condition {
            anchor: "history",
            question: "symbol",
            word: leaf.word,
            far_word: leaf.head,
            names: Vec::from_iter(leaf.symbol),
            ..Condition::default()
        };
        let leaves = self.leaves(at).into_iter().map(|leaf| vec![condition(leaf)]);
        let mut so_far = 0;
        let share = |(index, conditions): (usize, Vec<Condition>)| {
            let score = self.score_under(at, action, index + 1);
            let weight = score - std::mem::replace(&mut so_far, score);
            Contribution {
                template: format!("context {index}"),
                conditions,
                cell: (0, index, 0),
                of_label: false,
                weight,
            }
        };
        std::iter::once(Vec::new()).chain(leaves).enumerate().map(share).collect()
    }

    fn context(&mut self, at: Cursor, action: Action) -> Option<Context> {
        let bits = -self.score(at, action) as f64 / f64::from(LanguageModel::SCALE);
        let symbol = || self.model.alphabet.name(self.symbol(at)).into();
        let mut history: Vec<HistoryLeaf> = Vec::new();
        for leaf in self.leaves(at) {
            match history.iter_mut().find(|known| known.word.is_some() && known.word == leaf.word) {
                Some(coarser) => *coarser = leaf,
                None => history.push(leaf),
            }
        }
        Some(Context {
            history,
            seen: self.path.last()?.total,
            symbol: (action.kind != Move::Attach).then(symbol),
            surprisal: (bits * 100.0).round() / 100.0,
        })
    }

    /// A pattern may reach any part of the history, so no two states are alike.
    fn signature(&mut self, at: Cursor) -> Key {
        at.id.into()
    }
}

/// The binary logarithm as a score. A platform's own may differ in its last digit, and squaring
/// does not.
fn logarithm(chance: f64) -> Score {
    const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
    let bits = chance.max(f64::MIN_POSITIVE).to_bits();
    let one = 1.0_f64.to_bits();
    let mut score = (bits >> FRACTION_BITS) as Score - (one >> FRACTION_BITS) as Score;
    let mut rest = f64::from_bits(one | bits & ((1 << FRACTION_BITS) - 1));
    // One binary place more than a score has, to round by.
    for _ in 0..=LanguageModel::SCALE.ilog2() {
        rest *= rest;
        score = 2 * score + Score::from(rest >= 2.0);
        rest /= if rest >= 2.0 { 2.0 } else { 1.0 };
    }
    (score + 1) >> 1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_logarithm_is_the_nearest_score() {
        for chance in [1.0, 0.999, 0.5, 0.3, 1e-4, 7e-200_f64] {
            assert_eq!(logarithm(chance), (chance.log2() * 128.0).round() as Score, "{chance}");
        }
    }
}
