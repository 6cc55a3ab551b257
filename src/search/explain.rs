//! Why the scorer likes or dislikes each action of a state.

use serde::Serialize;

use super::Tracer;
use crate::order::heaviest;
use crate::score::{Condition, Contribution, Score, Scorer};
use crate::transition::{Derivation, label_name};

/// How many reasons are listed on each side.
const REASONS_LISTED: usize = 5;

/// All its numbers are whole tenths, so they add up as they are shown.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Explanation {
    pub action: String,
    pub score: f64,
    /// Among all the legal actions, where the scorer gives probabilities.
    pub probability: Option<f64>,
    /// The heaviest for the action, then the heaviest against it.
    pub reasons: Vec<Reason>,
    /// The score less the reasons listed.
    pub remainder: f64,
    /// How many features with a weight are not listed.
    pub unlisted: usize,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Reason {
    pub template: String,
    pub conditions: Vec<Condition>,
    pub weight: f64,
}

/// The actions that the scorer proposes at the derivation's end, best first.
pub fn explain(
    derivation: &Derivation,
    scorer: &mut dyn Scorer,
    tracer: &Tracer,
) -> Vec<Explanation> {
    let (at, mut proposals) = (derivation.end(), Vec::new());
    if !at.state.is_final() {
        scorer.propose(at, &mut proposals);
    }
    let tenths = |score: Score| (score as f64 / tracer.scale * 10.0).round();
    let explain = |(action, score)| {
        let features = by_template(scorer.explain(at, action));
        let count = features.len();
        let (pro, contra) = features.into_iter().partition(|feature| feature.weight > 0);
        let mut listed = heaviest(pro, REASONS_LISTED, |feature| feature.weight);
        listed.extend(heaviest(contra, REASONS_LISTED, |feature| -feature.weight));
        let sum: f64 = listed.iter().map(|feature| tenths(feature.weight)).sum();
        let reason = |Contribution { template, mut conditions, weight, .. }| {
            conditions.iter_mut().for_each(|found| keep_built(found, derivation, tracer.labels));
            Reason { template, conditions, weight: tenths(weight) / 10.0 }
        };
        Explanation {
            action: crate::transition::Action::name(action, tracer.labels),
            score: tenths(score) / 10.0,
            probability: scorer.probability(at, action),
            remainder: (tenths(score) - sum) / 10.0,
            unlisted: count - listed.len(),
            reasons: listed.into_iter().map(reason).collect(),
        }
    };
    heaviest(proposals, usize::MAX, |proposal| proposal.1).into_iter().map(explain).collect()
}

/// A template that weighs on both the move and the label reads as one reason.
fn by_template(contributions: Vec<Contribution>) -> Vec<Contribution> {
    let mut features: Vec<Contribution> = Vec::new();
    for next in contributions {
        match features.iter_mut().find(|known| known.template == next.template) {
            Some(known) => known.weight += next.weight,
            None => features.push(next),
        }
    }
    features.retain(|feature| feature.weight != 0);
    features
}

/// Rare labels share their bit in a set with others; only those on the word's arcs are named.
fn keep_built(condition: &mut Condition, derivation: &Derivation, labels: &[String]) {
    let Condition { question: question @ ("ls" | "rs"), word, names, .. } = condition else {
        return;
    };
    names.retain(|name| {
        derivation.attachments().any(|arc| {
            let on_side = (arc.dependent < arc.head) == (*question == "ls");
            Some(arc.head) == *word && on_side && label_name(arc.label, labels) == name
        })
    });
}
