//! A scorer with noise added. The arcs that survive many searches under different noise are the
//! ones to trust.

use super::{AddedTerm, Key, Score, Scorer, join};
use crate::transition::{Action, Cursor, TransitionSystem};

pub struct PerturbedScorer<'a> {
    pub system: &'static dyn TransitionSystem,
    pub scorer: &'a mut dyn Scorer,
    pub seed: Key,
    /// The most that one draw adds or takes away.
    pub amplitude: Score,
}

impl AddedTerm for PerturbedScorer<'_> {
    fn inner(&mut self) -> &mut dyn Scorer {
        self.scorer
    }

    /// The same choice draws the same noise in every hypothesis, so a wide beam cannot shop for it.
    fn term(&self, at: Cursor, action: Action) -> Score {
        let draw = |parts: [u16; 3]| {
            let bits = parts.into_iter().fold(self.seed, |key, part| join(key, part.into()));
            let bell = (bits & 0xFF) + (bits >> 8 & 0xFF);
            (bell as Score - 0xFF) * self.amplitude / 0xFF
        };
        let kind = action.kind as u16;
        match self.system.arc(at, action.kind) {
            Some((head, word)) => draw([u16::MAX, head, word]) + draw([kind, action.label, word]),
            None => draw([kind, at.state.top.word, action.target().unwrap_or(at.state.next())]),
        }
    }
}
