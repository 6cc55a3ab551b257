//! Why the scorer likes or dislikes each action of a state.

use serde::Serialize;

use super::Tracer;
use crate::order::heaviest;
use crate::score::{Condition, Contribution, Score, Scorer};
use crate::transition::{Action, Derivation, label_name};

/// How many reasons are listed on each side.
const REASONS_LISTED: usize = 5;
const CONTRASTS_LISTED: [usize; 2] = [3, 1];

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
    /// Likewise, by how much more each feature weighs for it than for the best other action.
    pub contrast: Vec<Reason>,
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
    let reason = |Contribution { template, mut conditions, weight, .. }| {
        conditions.iter_mut().for_each(|found| keep_built(found, derivation, tracer.labels));
        Reason { template, conditions, weight: tenths(weight) / 10.0 }
    };
    let ranked = heaviest(proposals, usize::MAX, |proposal| proposal.1);
    let explain = |&(action, score): &(Action, Score)| {
        let features = merged(scorer.explain(at, action));
        let count = features.len();
        let mut differences = scorer.explain(at, action);
        if let Some(&(rival, _)) = ranked.iter().find(|(other, _)| *other != action) {
            let against = |it: Contribution| Contribution { weight: -it.weight, ..it };
            differences.extend(scorer.explain(at, rival).into_iter().map(against));
        } else {
            differences.clear();
        }
        let contrast = for_and_against(merged(differences), CONTRASTS_LISTED);
        let listed = for_and_against(features, [REASONS_LISTED; 2]);
        let sum: f64 = listed.iter().map(|feature| tenths(feature.weight)).sum();
        Explanation {
            action: action.name(tracer.labels),
            score: tenths(score) / 10.0,
            probability: scorer.probability(at, action),
            remainder: (tenths(score) - sum) / 10.0,
            unlisted: count - listed.len(),
            reasons: listed.into_iter().map(reason).collect(),
            contrast: contrast.into_iter().map(reason).collect(),
        }
    };
    ranked.iter().map(explain).collect()
}

/// So many of the heaviest on each side.
fn for_and_against(features: Vec<Contribution>, counts: [usize; 2]) -> Vec<Contribution> {
    let (pro, contra) = features.into_iter().partition(|feature| feature.weight > 0);
    let mut listed = heaviest(pro, counts[0], |feature| feature.weight);
    listed.extend(heaviest(contra, counts[1], |feature| -feature.weight));
    listed
}

/// Templates that ask the same, in any order and of the move or the label, read as one reason.
fn merged(contributions: Vec<Contribution>) -> Vec<Contribution> {
    let mut features: Vec<Contribution> = Vec::new();
    for next in contributions {
        let within = |one: &[Condition], other: &[_]| one.iter().all(|it| other.contains(it));
        let is_same = |known: &&mut Contribution| match next.conditions.is_empty() {
            true => known.template == next.template,
            false => {
                within(&known.conditions, &next.conditions)
                    && within(&next.conditions, &known.conditions)
            }
        };
        match features.iter_mut().find(is_same) {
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
