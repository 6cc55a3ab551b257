//! How far to trust each arc, and what else it might be.

mod sampled;

use serde::Serialize;

use super::{Score, Scorer};
use crate::transition::Derivation;

const MOST_CHOICES: usize = 4;
pub const PREDICTORS: usize = 7;

/// A constant 1, then what the scorer measures of an arc.
pub type Evidence = [f64; PREDICTORS];

/// Each word's head and label, in order.
type Arcs<'a> = Vec<(usize, &'a str)>;

/// A head and a label that a word might have.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ArcChoice {
    pub head: usize,
    pub deprel: String,
    /// The chance that both are right. For the runners-up it is their share of what is left.
    pub confidence: f64,
}

/// The outcome of a search.
pub struct Decoded<'a, 'b> {
    pub best: &'a Derivation,
    pub arcs: Arcs<'a>,
    /// Whether each word's head and label were given.
    pub pinned: Vec<[bool; 2]>,
    /// Searches with another scorer, beam and gap.
    pub search_again: &'b mut dyn FnMut(&mut dyn Scorer, usize, Score) -> Arcs<'a>,
}

/// What is known of one word's arc before calibration.
pub struct ArcEvidence {
    pub taken: ArcChoice,
    /// Nothing for an arc that was given.
    pub evidence: Option<Evidence>,
    /// Likeliest first, each with its chance should the arc taken be wrong.
    pub rivals: Vec<ArcChoice>,
}

/// For each word, what speaks for its arc and what else that might be.
pub fn evidence(scorer: &mut dyn Scorer, decoded: Decoded) -> Vec<ArcEvidence> {
    scorer.evidence(&decoded).unwrap_or_else(|| sampled::by_perturbing(scorer, decoded))
}

impl ArcEvidence {
    pub(super) fn certain((head, deprel): (usize, &str)) -> Self {
        let taken = ArcChoice { head, deprel: deprel.into(), confidence: 1.0 };
        Self { taken, evidence: None, rivals: Vec::new() }
    }

    /// The arc taken, then its rivals.
    pub fn choices(self, calibration: &Calibration) -> Vec<ArcChoice> {
        // Only what a person gave is certain.
        let chance = |evidence| calibration.chance(&evidence).clamp(0.01, 0.99);
        let confidence = self.evidence.map_or(1.0, chance);
        let share = |rival: ArcChoice| ArcChoice {
            confidence: rival.confidence * (1.0 - confidence),
            ..rival
        };
        let rivals = self.rivals.into_iter().take(MOST_CHOICES - 1).map(share);
        std::iter::once(ArcChoice { confidence, ..self.taken }).chain(rivals).collect()
    }
}

/// A logistic regression from the evidence for an arc to the chance that it is right.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Calibration(pub [f32; PREDICTORS]);

impl Calibration {
    pub fn chance(&self, evidence: &Evidence) -> f64 {
        logistic(
            self.0.iter().zip(evidence).map(|(&weight, value)| f64::from(weight) * value).sum(),
        )
    }
}

pub fn logistic(logit: f64) -> f64 {
    1.0 / (1.0 + (-logit).exp())
}
