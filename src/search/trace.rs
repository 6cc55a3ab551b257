//! A record of a search, step by step, for people to read.

use std::ops::Range;

use serde::Serialize;

use super::Search;
use super::beam::Dropped;
use crate::corpus::Sentence;
use crate::score::{Context, Score, Scorer};
use crate::transition::{
    Arc, Attachment, Configuration, Derivation, LongUnit, Move, StateId, SystemName,
};

/// How many merged, and how many pruned, candidates a step lists.
const DROPPED_SHOWN: usize = 3;
const TOP_SHOWN: usize = 3;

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
    /// The arc built. Those of an `attach` are the last of `state.arcs`.
    pub arc: Option<Arc>,
    /// What a language model predicted this step from.
    pub context: Option<Context>,
    /// The winner's total after the action; 0 for an oracle.
    pub score: f64,
    pub state: Configuration,
    /// The whole beam after this step, best first; empty for an oracle.
    pub beam: Vec<Hypothesis>,
    /// The best few candidates that were merged, then the best few that were pruned.
    pub dropped: Vec<Candidate>,
    /// How many candidates were pruned in all.
    pub pruned: usize,
}

/// Of a fixed size, so that a beam's record grows only with the length of the sentence.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Hypothesis {
    pub action: String,
    pub score: f64,
    /// An index into the beam of the step before.
    pub parent: usize,
    /// Whether the final winner passed through here.
    pub chosen: bool,
    /// How many equivalent hypotheses were merged into this one.
    pub merged: u32,
    /// The top three words of its stack, bottom first.
    pub top: Vec<u16>,
    /// The latest of its arcs that the final tree lacks.
    pub stray: Option<Arc>,
}

/// A hypothesis that did not get a place in the beam.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct Candidate {
    pub action: String,
    pub score: f64,
    /// An index into the beam of the step before.
    pub parent: usize,
    /// The index of the equivalent hypothesis that stands for it; nothing if it was pruned.
    pub merged_into: Option<usize>,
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
        let (system, mut arcs, mut units) = (derivation.system(), Vec::new(), Vec::new());
        let step = |(index, (at, action))| {
            let named = |arc| Arc::named(arc, self.labels);
            arcs.extend(Attachment::all_built_by(system, at, action).map(named));
            LongUnit::record(&mut units, at, action);
            let state = Configuration::describe(system, derivation.after(index + 1), arcs.clone());
            Step {
                action: action.name(self.labels),
                kind: action.kind.name().into(),
                target: action.target().filter(|_| action.kind != Move::Attach),
                arc: Attachment::built_by(system, at, action).map(named),
                context: None,
                score: 0.0,
                state: Configuration { units: units.clone(), ..state },
                beam: Vec::new(),
                dropped: Vec::new(),
                pruned: 0,
            }
        };
        derivation.steps().enumerate().map(step).collect()
    }

    /// The steps of one derivation, each with the total so far.
    pub fn scored(&self, derivation: &Derivation, scorer: &mut dyn Scorer) -> Vec<Step> {
        let (mut steps, mut total) = (self.follow(derivation), 0);
        for (step, (at, action)) in steps.iter_mut().zip(derivation.steps()) {
            // A merged search may have reached this state first by another, better prefix.
            total += scorer.score(at, action);
            step.score = self.in_units(total);
            step.context = scorer.context(at, action);
        }
        steps
    }

    /// Runs a search to its end, noting the beam after each step.
    pub fn watch(&self, search: &mut Search, scorer: &mut dyn Scorer) -> Vec<Step> {
        let (mut beams, mut losses) = (vec![search.hypotheses()], Vec::new());
        let mut rounds = rounds_of_steps(search, scorer);
        while advance_by(search, scorer, rounds.next()) {
            let dropped = search.dropped();
            let pruned = dropped.iter().filter(|dropped| dropped.merged_into.is_none()).count();
            let before = &beams[beams.len() - 1];
            let candidate = |dropped: Dropped| Candidate {
                action: dropped.action.name(self.labels),
                score: self.in_units(dropped.score),
                parent: place_in(before, dropped.parent, search),
                merged_into: dropped.merged_into.map(|id| (id - search.best()) as usize),
            };
            losses.push((shown(&dropped).map(candidate).collect(), pruned));
            beams.push(search.hypotheses());
        }
        // A winner that finished early is found in the beam of its last action.
        let mut winner = search.best();
        let derivation = search.derivation(winner);
        while !beams[derivation.actions().len()].contains(&winner) {
            winner = search.parent(winner);
        }
        let mut tree = vec![None; derivation.end().state.end.into()];
        derivation.attachments().for_each(|arc| tree[usize::from(arc.dependent)] = Some(arc));

        let (path, mut steps) = (search.path(winner), self.scored(&derivation, scorer));
        for (index, (step, losses)) in steps.iter_mut().zip(losses).enumerate() {
            (step.dropped, step.pruned) = losses;
            step.beam = (beams[index + 1].clone())
                .map(|id| self.hypothesis(search, id, &beams[index], id == path[index], &tree))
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
        tree: &[Option<Attachment>],
    ) -> Hypothesis {
        let derivation = search.derivation(id);
        let strays = |arc: &Attachment| tree[usize::from(arc.dependent)] != Some(*arc);
        let mut top: Vec<_> = derivation.end().stack().take(TOP_SHOWN).map(|s| s.word).collect();
        top.reverse();
        Hypothesis {
            action: search.last_action(id).name(self.labels),
            score: self.in_units(search.score(id)),
            parent: place_in(before, id, search),
            chosen,
            merged: search.merged(id),
            top,
            stray: (derivation.attachments().filter(strays).last())
                .map(|arc| Arc::named(arc, self.labels)),
        }
    }
}

/// How many rounds each action of the winner lasts, since a trace has one step an action. Leaves
/// the search at its start.
pub(super) fn rounds_of_steps(
    search: &mut Search,
    scorer: &mut dyn Scorer,
) -> std::vec::IntoIter<usize> {
    let mut rounds = Vec::new();
    if search.derivation(search.best()).system().chunks() {
        search.finish(scorer);
        let winner = search.path(search.best());
        rounds.extend(winner.into_iter().map(|id| search.last_action(id).kind.rounds()));
        search.restart();
    }
    rounds.into_iter()
}

/// Takes so many rounds, or else one.
pub(super) fn advance_by(
    search: &mut Search,
    scorer: &mut dyn Scorer,
    rounds: Option<usize>,
) -> bool {
    (0..rounds.unwrap_or(1)).all(|_| search.advance(scorer))
}

/// The index of a hypothesis, or of its ancestor, in an earlier beam.
fn place_in(beam: &Range<StateId>, mut id: StateId, search: &Search) -> usize {
    while id >= beam.end {
        id = search.parent(id);
    }
    (id - beam.start) as usize
}

/// The few dropped candidates that a trace keeps.
pub(super) fn shown(dropped: &[Dropped]) -> impl Iterator<Item = Dropped> {
    let (merged, pruned) = dropped.split_at(dropped.partition_point(|d| d.merged_into.is_some()));
    merged.iter().take(DROPPED_SHOWN).chain(pruned.iter().take(DROPPED_SHOWN)).copied()
}
