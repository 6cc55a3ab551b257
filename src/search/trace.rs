//! A record of a search, step by step, for people to read.

use std::ops::Range;

use serde::Serialize;

use super::Search;
use crate::corpus::Sentence;
use crate::score::{Score, Scorer};
use crate::transition::{Arc, Attachment, Configuration, Derivation, StateId, SystemName};

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Trace {
    pub system: SystemName,
    /// With the tree that the steps build.
    pub sentence: Sentence,
    pub start: Configuration,
    pub steps: Vec<Step>,
    /// How many states the search scored.
    pub states: usize,
}

/// One action of the winning derivation.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Step {
    /// Such as `shift`, `left-arc(nsubj)` or `predict-right(2)`.
    pub action: String,
    /// The action without its label or word.
    #[serde(rename = "move")]
    pub kind: String,
    /// The word predicted.
    pub target: Option<u16>,
    pub arc: Option<Arc>,
    /// The winner's total after the action; 0 for an oracle.
    pub score: f64,
    pub state: Configuration,
    /// The whole beam after this step, best first; empty for an oracle.
    pub beam: Vec<Hypothesis>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Hypothesis {
    pub action: String,
    pub score: f64,
    /// An index into the beam of the step before.
    pub parent: usize,
    /// Whether the final winner passed through here.
    pub chosen: bool,
    /// How many equivalent hypotheses were merged into this one.
    pub merged: u32,
    pub state: Configuration,
}

/// Writes derivations out in a model's labels and units.
pub struct Tracer<'a> {
    pub labels: &'a [String],
    /// What integer scores are divided by.
    pub scale: f64,
}

impl Tracer<'_> {
    /// The steps of one derivation, without scores.
    pub fn follow(&self, derivation: &Derivation) -> Vec<Step> {
        let (system, mut arcs) = (derivation.system(), Vec::new());
        let step = |(index, (at, action))| {
            let arc =
                Attachment::built_by(system, at, action).map(|arc| Arc::named(arc, self.labels));
            arcs.extend(arc.clone());
            Step {
                action: action.name(self.labels),
                kind: action.kind.name().into(),
                target: action.target(),
                arc,
                score: 0.0,
                state: Configuration::describe(system, derivation.after(index + 1), arcs.clone()),
                beam: Vec::new(),
            }
        };
        derivation.steps().enumerate().map(step).collect()
    }

    /// Runs a search to its end, noting the beam after each step.
    pub fn watch(&self, search: &mut Search, scorer: &mut dyn Scorer) -> Vec<Step> {
        let mut beams = vec![search.hypotheses()];
        while search.advance(scorer) {
            beams.push(search.hypotheses());
        }
        // A winner that finished early is found in the beam of its last action.
        let mut winner = search.best();
        let derivation = search.derivation(winner);
        while !beams[derivation.actions().len()].contains(&winner) {
            winner = search.parent(winner);
        }
        let (path, mut steps, mut total) = (search.path(winner), self.follow(&derivation), 0);
        for (index, (at, action)) in derivation.steps().enumerate() {
            // A merged search may have reached this state first by another, better prefix.
            total += scorer.score(at, action);
            steps[index].score = self.in_units(total);
            steps[index].beam = (beams[index + 1].clone())
                .map(|id| self.hypothesis(search, id, &beams[index], id == path[index]))
                .collect();
        }
        steps
    }

    /// Rounded to the precision that 8-bit weights can claim.
    pub fn in_units(&self, score: Score) -> f64 {
        (score as f64 / self.scale * 100.0).round() / 100.0
    }

    fn hypothesis(
        &self,
        search: &Search,
        id: StateId,
        before: &Range<StateId>,
        chosen: bool,
    ) -> Hypothesis {
        let derivation = search.derivation(id);
        let arcs = derivation.attachments().map(|arc| Arc::named(arc, self.labels)).collect();
        Hypothesis {
            action: search.last_action(id).name(self.labels),
            score: self.in_units(search.score(id)),
            parent: (search.parent(id) - before.start) as usize,
            chosen,
            merged: search.merged(id),
            state: Configuration::describe(derivation.system(), derivation.end(), arcs),
        }
    }
}
