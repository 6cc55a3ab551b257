//! Why the network likes an action: what it believes of the words at issue, and which words of the
//! sentence that depends on.

use serde::Serialize;

use super::NeuralScorer;
use crate::network::WordInput;
use crate::transition::{Action, Cursor, Move, ROOT};

const HEADS_LISTED: usize = 5;
/// Each hidden word costs an encoding, so only those this near the top of the stack are tried.
const HIDDEN_REACH: u16 = 20;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Attribution {
    /// Of the action, among all the legal ones.
    pub probability: f64,
    /// For the top two words of the stack, first the one that the action attaches or leaves waiting.
    pub heads: Vec<HeadDistribution>,
    /// In the sentence's order.
    pub influences: Vec<Influence>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct HeadDistribution {
    pub word: u16,
    /// The likeliest few, likeliest first.
    pub heads: Vec<HeadChance>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct HeadChance {
    /// 0 for ROOT.
    pub head: u16,
    pub probability: f64,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Influence {
    pub word: u16,
    /// The action's probability when the network cannot see this word.
    pub probability: f64,
}

impl NeuralScorer<'_> {
    pub(super) fn attribution(&mut self, at: Cursor, action: Action) -> Attribution {
        let mut words: Vec<_> =
            at.stack().take(2).map(|item| item.word).filter(|&it| it != ROOT).collect();
        if action.kind == Move::LeftArc {
            words.reverse();
        }
        let distribution = |word| {
            let heads = self.likeliest_heads(word, HEADS_LISTED).into_iter();
            let heads = heads.map(|(head, probability)| HeadChance { head, probability });
            HeadDistribution { word, heads: heads.collect() }
        };
        let heads = words.into_iter().map(distribution).collect();
        let influence = |word| {
            let mut inputs = self.encoding.inputs.clone();
            inputs[usize::from(word)] = WordInput::HIDDEN;
            let vectors = self.encoding.encoder.encode(&inputs).quantised();
            let probability = Self::over(self.model, self.encoding, &vectors).chance(at, action);
            Influence { word, probability }
        };
        let influences =
            self.scores.around(at.state.top.word, HIDDEN_REACH).map(influence).collect();
        Attribution { probability: self.chance(at, action), heads, influences }
    }
}
