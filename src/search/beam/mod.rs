//! Beam search, one step at a time, so that the trainer and the tracer can watch it.
//!
//! With merging it is Huang and Sagae's dynamic programme. A hypothesis then stands for all the
//! equivalent ones, and keeps the set of predictors: the states that its top was pushed from.

mod dropped;

use std::cmp::Reverse;
use std::ops::Range;

pub use dropped::Dropped;

use super::Cutoff;
use crate::score::{KeyMap, Score, Scorer};
use crate::transition::{
    Action, Cursor, Derivation, Move, Position, StackEffect, State, StateId, TransitionSystem,
};

#[derive(Debug, Clone, Copy)]
struct Predictor {
    state: StateId,
    /// The score of the action that pushed.
    push: Score,
}

/// How a state was reached, or might be.
#[derive(Debug, Clone, Copy)]
struct Arrival {
    previous: StateId,
    action: Action,
    /// The predictor that a merged search popped back to.
    via: Option<StateId>,
    /// The score from the start.
    forward: Score,
    /// The score since the top was pushed; kept only when merging.
    inside: Score,
}

#[derive(Debug, Clone)]
struct Node {
    arrival: Arrival,
    /// The hypothesis of the step before, which is not `previous` if that one only waited.
    parent: StateId,
    predictors: Range<usize>,
    merged: u32,
}

/// The search's arena and buffers, reused from sentence to sentence.
#[derive(Debug, Default)]
pub struct Beam {
    states: Vec<State>,
    nodes: Vec<Node>,
    predictors: Vec<Predictor>,
    /// Each with the hypothesis that it comes from.
    candidates: Vec<(StateId, Arrival)>,
    /// Candidates' scores and indices, best first.
    order: Vec<(Reverse<Score>, usize)>,
    proposals: Vec<(Action, Score)>,
    signatures: KeyMap<usize>,
    /// The ranks in `order` that the last step merged, each with the hypothesis that took it in.
    merges: Vec<(usize, StateId)>,
}

pub struct Search<'a> {
    system: &'static dyn TransitionSystem,
    cutoff: Cutoff,
    beam: &'a mut Beam,
    words: Position,
    hypotheses: Range<StateId>,
    steps: usize,
    expanded: usize,
}

impl<'a> Search<'a> {
    pub fn new(
        system: &'static dyn TransitionSystem,
        words: Position,
        cutoff: Cutoff,
        beam: &'a mut Beam,
    ) -> Self {
        let action = Action::plain(Move::Shift);
        let arrival = Arrival { previous: 0, action, via: None, forward: 0, inside: 0 };
        beam.states.clear();
        beam.nodes.clear();
        beam.predictors.clear();
        beam.states.push(State::start(words));
        beam.nodes.push(Node { arrival, parent: 0, predictors: 0..0, merged: 0 });
        Self { system, cutoff, beam, words, hypotheses: 0..1, steps: 0, expanded: 0 }
    }

    /// Goes back to before the first step.
    pub fn restart(&mut self) {
        self.beam.states.truncate(1);
        self.beam.nodes.truncate(1);
        self.beam.predictors.clear();
        (self.hypotheses, self.steps, self.expanded) = (0..1, 0, 0);
    }

    /// Takes one step. False once every hypothesis is a whole tree.
    pub fn advance(&mut self, scorer: &mut dyn Scorer) -> bool {
        if self.hypotheses().all(|id| self.state(id).state.is_final()) {
            return false;
        }
        self.steps += 1;
        self.beam.candidates.clear();
        self.hypotheses().for_each(|id| self.expand(id, scorer));
        self.rank_candidates();
        self.keep_best(scorer);
        true
    }

    pub fn finish(&mut self, scorer: &mut dyn Scorer) {
        while self.advance(scorer) {}
    }

    /// The present beam, best first; never empty.
    pub fn hypotheses(&self) -> Range<StateId> {
        self.hypotheses.clone()
    }

    pub fn best(&self) -> StateId {
        self.hypotheses.start
    }

    /// How many states have been scored.
    pub fn states_expanded(&self) -> usize {
        self.expanded
    }

    pub fn state(&self, id: StateId) -> Cursor<'_> {
        Cursor::new(&self.beam.states, id)
    }

    pub fn score(&self, id: StateId) -> Score {
        self.node(id).arrival.forward
    }

    pub fn parent(&self, id: StateId) -> StateId {
        self.node(id).parent
    }

    pub fn last_action(&self, id: StateId) -> Action {
        self.node(id).arrival.action
    }

    /// How many equivalent hypotheses were merged into this one.
    pub fn merged(&self, id: StateId) -> u32 {
        self.node(id).merged
    }

    /// The hypotheses that lead to this one, one an action, ending with it.
    pub fn path(&self, mut id: StateId) -> Vec<StateId> {
        let (mut path, mut popped_to) = (Vec::new(), Vec::new());
        while id != 0 {
            path.push(id);
            let Arrival { previous, action, via, .. } = self.node(id).arrival;
            popped_to.extend(via);
            let pushed = self.system.stack_effect(action.kind) == Some(StackEffect::Push);
            id = if pushed { popped_to.pop().unwrap_or(previous) } else { previous };
        }
        path.reverse();
        path
    }

    pub fn derivation(&self, id: StateId) -> Derivation {
        let mut derivation = Derivation::new(self.system, self.words);
        derivation.extend(self.path(id).into_iter().map(|id| self.last_action(id)));
        derivation
    }

    fn node(&self, id: StateId) -> &Node {
        &self.beam.nodes[id as usize]
    }

    fn expand(&mut self, id: StateId, scorer: &mut dyn Scorer) {
        let Beam { states, nodes, predictors, candidates, proposals, .. } = &mut *self.beam;
        let (at, node) = (Cursor::new(states, id), &nodes[id as usize]);
        let is_ahead =
            node.arrival.action.kind.rounds() > 1 && node.parent == node.arrival.previous;
        if at.state.is_final() || is_ahead {
            // Where derivations differ in length, a finished one waits for the others, and so does
            // one in the middle of a move that lasts two rounds.
            candidates.push((id, node.arrival));
            return;
        }
        self.expanded += 1;
        proposals.clear();
        scorer.propose(at, proposals);
        for &(action, score) in proposals.iter() {
            let (forward, inside) = (node.arrival.forward + score, node.arrival.inside + score);
            let arrival = Arrival { previous: id, action, via: None, forward, inside };
            match self.cutoff.merge.then(|| self.system.stack_effect(action.kind)).flatten() {
                None | Some(StackEffect::Keep) => candidates.push((id, arrival)),
                Some(StackEffect::Push) => candidates.push((id, Arrival { inside: 0, ..arrival })),
                Some(StackEffect::Pop) => {
                    candidates.extend(predictors[node.predictors.clone()].iter().map(
                        |predictor| {
                            let before = nodes[predictor.state as usize].arrival;
                            let gain = predictor.push + inside;
                            let (forward, inside) = (before.forward + gain, before.inside + gain);
                            (id, Arrival { via: Some(predictor.state), forward, inside, ..arrival })
                        },
                    ));
                }
            }
        }
    }

    fn rank_candidates(&mut self) {
        let Beam { candidates, order, .. } = &mut *self.beam;
        let scores = || candidates.iter().map(|(_, arrival)| arrival.forward);
        let all_steps = usize::from(self.words) * self.system.steps_per_word();
        let floor =
            self.cutoff.floor(scores().max().unwrap_or(0), all_steps.saturating_sub(self.steps));
        order.clear();
        order.extend(scores().map(Reverse).zip(0..).filter(|(score, _)| score.0 >= floor));
        if self.cutoff.merge {
            // Equal forward scores are ordered by inside score (Hayashi and others, equation 11).
            order.sort_unstable_by_key(|&(score, index)| {
                (score, -candidates[index].1.inside, index)
            });
            return;
        }
        if order.len() > self.cutoff.count {
            order.select_nth_unstable(self.cutoff.count);
            order.truncate(self.cutoff.count);
        }
        order.sort_unstable();
    }

    fn keep_best(&mut self, scorer: &mut dyn Scorer) {
        let first = self.beam.states.len();
        self.beam.signatures.clear();
        self.beam.merges.clear();
        for rank in 0..self.beam.order.len() {
            let id = self.beam.states.len();
            if id - first == self.cutoff.count {
                break;
            }
            let (parent, arrival) = self.beam.candidates[self.beam.order[rank].1];
            let previous = self.state(arrival.previous);
            let state = State { below: arrival.via.or(previous.state.below), ..*previous.state };
            let state = self.system.apply(Cursor { state: &state, ..previous }, arrival.action);
            let mut predictors = 0..0;
            if self.cutoff.merge {
                predictors = self.predictors_after(arrival);
                let at = Cursor { arena: &self.beam.states, id: id as StateId, state: &state };
                let equivalent = *self.beam.signatures.entry(scorer.signature(at)).or_insert(id);
                if equivalent != id {
                    self.merge_into(equivalent, predictors);
                    self.beam.merges.push((rank, equivalent as StateId));
                    continue;
                }
            }
            self.beam.states.push(state);
            self.beam.nodes.push(Node { arrival, parent, predictors, merged: 0 });
        }
        self.hypotheses = first as StateId..self.beam.states.len() as StateId;
    }

    fn predictors_after(&mut self, arrival: Arrival) -> Range<usize> {
        if self.system.stack_effect(arrival.action.kind) != Some(StackEffect::Push) {
            return self.node(arrival.via.unwrap_or(arrival.previous)).predictors.clone();
        }
        let push = arrival.forward - self.score(arrival.previous);
        self.beam.predictors.push(Predictor { state: arrival.previous, push });
        self.beam.predictors.len() - 1..self.beam.predictors.len()
    }

    /// Sets are shared between hypotheses, so a union that adds anything is a new set.
    fn merge_into(&mut self, better: usize, others: Range<usize>) {
        let Beam { nodes, predictors, .. } = &mut *self.beam;
        let node = &mut nodes[better];
        node.merged += 1;
        for other in others {
            let other = predictors[other];
            if predictors[node.predictors.clone()].iter().any(|known| known.state == other.state) {
                continue;
            }
            if node.predictors.end != predictors.len() {
                let start = predictors.len();
                predictors.extend_from_within(node.predictors.clone());
                node.predictors.start = start;
            }
            predictors.push(other);
            node.predictors.end = predictors.len();
        }
    }
}
