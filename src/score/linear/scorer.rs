//! The linear scorer. An action's score is the sum of its move's, its label's and its arc's.

use rustc_hash::FxHashMap;

use super::template::{AtomValues, Extractor};
use super::window::FeatureWindow;
use super::{FeatureSet, FirstSets, SentenceFeatures, joint};
use crate::score::{Contribution, Key, Score, Scorer, Weights, join};
use crate::transition::{
    Action, Cursor, Label, Move, Position, ROOT, ROOT_LABEL, TransitionSystem,
};

/// How many labels of one arc compete in the beam. More would crowd out other structures.
pub(super) const LABELS_PROPOSED: usize = 2;

/// One value for each group of templates.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Groups<T> {
    /// One class a move.
    pub moves: T,
    /// One class a label and direction.
    pub labels: T,
    /// One class. Sees only a head and a child, so it is computed once a sentence for each pair.
    pub arcs: T,
    /// One class. Sees a predicted word with its sibling and the state.
    pub predictions: T,
}

impl<T> Groups<T> {
    pub fn from_array([moves, labels, arcs, predictions]: [T; 4]) -> Self {
        Self { moves, labels, arcs, predictions }
    }

    pub fn each(&self) -> [&T; 4] {
        [&self.moves, &self.labels, &self.arcs, &self.predictions]
    }

    pub fn each_mut(&mut self) -> [&mut T; 4] {
        [&mut self.moves, &mut self.labels, &mut self.arcs, &mut self.predictions]
    }
}

/// The indices of the groups in [`Groups::each`].
pub(super) const MOVES: usize = 0;
pub(super) const LABELS: usize = 1;
pub(super) const ARCS: usize = 2;
pub(super) const PREDICTIONS: usize = 3;

#[derive(Debug, Clone)]
pub struct LinearModel<W> {
    pub features: FeatureSet,
    pub weights: Groups<W>,
    /// The root's label, then at least one other.
    pub labels: Vec<String>,
    /// The most words that one state may predict.
    pub prediction_size: u16,
    pub first_sets: Option<FirstSets>,
}

/// A scorer's buffers, reused from sentence to sentence.
#[derive(Debug)]
pub struct ScorerScratch {
    pub(super) window: FeatureWindow,
    values: AtomValues,
    keys: Vec<Key>,
    pub(super) scores: Groups<Vec<i32>>,
    arc_scores: FxHashMap<(Position, Position), Score>,
    pub(super) unit_tags: FxHashMap<Position, joint::TagScores>,
}

impl Default for ScorerScratch {
    fn default() -> Self {
        Self {
            window: FeatureWindow::default(),
            values: [0; _],
            keys: Vec::new(),
            scores: Groups::default(),
            arc_scores: FxHashMap::default(),
            unit_tags: FxHashMap::default(),
        }
    }
}

pub struct LinearScorer<'a, W> {
    pub(super) system: &'static dyn TransitionSystem,
    pub(super) model: &'a LinearModel<W>,
    pub(super) sentence: &'a SentenceFeatures,
    pub(super) scratch: &'a mut ScorerScratch,
}

impl<W> LinearModel<W> {
    /// How many classes each group has.
    pub fn classes(system: &dyn TransitionSystem, labels: usize) -> [usize; 4] {
        if system.chunks() {
            return joint::classes(labels);
        }
        [system.moves().len(), 2 * labels, 1, 1]
    }
}

impl<'a, W: Weights> LinearScorer<'a, W> {
    pub fn new(
        system: &'static dyn TransitionSystem,
        model: &'a LinearModel<W>,
        sentence: &'a SentenceFeatures,
        scratch: &'a mut ScorerScratch,
    ) -> Self {
        let classes = LinearModel::<W>::classes(system, model.labels.len());
        for (scores, classes) in scratch.scores.each_mut().into_iter().zip(classes) {
            scores.resize(classes, 0);
        }
        scratch.arc_scores.clear();
        scratch.unit_tags.clear();
        Self { system, model, sentence, scratch }
    }

    /// Calls `visit` with the group, the class and the keys of each part of an action's score.
    pub fn features(
        &mut self,
        at: Cursor,
        action: Action,
        mut visit: impl FnMut(usize, usize, &[Key]),
    ) {
        self.scratch.window.look_at(at);
        if self.system.chunks() {
            return self.joint_features(at, action, &mut visit);
        }
        let moves = self.system.moves();
        let class = moves.iter().position(|&kind| kind == action.kind).unwrap_or_default();
        visit(MOVES, class, self.extract(MOVES));
        let arc = self.system.arc(at, action.kind);
        if let Some(arc) = arc {
            let class = self.first_label_class(arc) + usize::from(action.label);
            visit(LABELS, class, self.extract(LABELS));
        }
        if let Some(target) = action.target() {
            self.aim(at, target);
            visit(ARCS, 0, self.extract(ARCS));
            visit(PREDICTIONS, 0, self.extract(PREDICTIONS));
        } else if let Some((head, child)) = arc.filter(|_| self.scores_arcs_when_built()) {
            self.scratch.window.set_arc(head, child);
            visit(ARCS, 0, self.extract(ARCS));
        }
    }

    fn extractor(&self, group: usize) -> &'a Extractor {
        self.model.features.extractors.each()[group]
    }

    pub(super) fn extract(&mut self, group: usize) -> &[Key] {
        let extractor = self.extractor(group);
        let ScorerScratch { window, values, keys, .. } = &mut *self.scratch;
        extractor.extract(window, self.sentence, values, keys);
        keys
    }

    pub(super) fn score_group(&mut self, group: usize) -> &[i32] {
        self.extract(group);
        let scores = self.scratch.scores.each_mut().into_iter().nth(group).expect("four groups");
        scores.fill(0);
        self.model.weights.each()[group].accumulate(&self.scratch.keys, scores);
        scores
    }

    /// A system that predicts words has scored an arc long before it builds it.
    fn scores_arcs_when_built(&self) -> bool {
        self.extractor(PREDICTIONS).is_empty()
            && !self.extractor(ARCS).is_empty()
            && !self.system.chunks()
    }

    fn arc_score(&mut self, head: Position, child: Position) -> Score {
        if let Some(&score) = self.scratch.arc_scores.get(&(head, child)) {
            return score;
        }
        self.scratch.window.set_arc(head, child);
        let score = self.score_group(ARCS)[0].into();
        self.scratch.arc_scores.insert((head, child), score);
        score
    }

    pub(super) fn first_label_class(&self, (head, child): (Position, Position)) -> usize {
        if child < head { 0 } else { self.model.labels.len() }
    }

    fn aim(&mut self, at: Cursor, target: Position) {
        let top = &at.state.top;
        let side = if target < top.word { &top.left } else { &top.right };
        self.scratch.window.set_arc(top.word, target);
        self.scratch.window.set_sibling(side.latest[0]);
    }

    pub(super) fn propose_labels(
        &mut self,
        (kind, base): (Move, Score),
        arc: (Position, Position),
        proposals: &mut Vec<(Action, Score)>,
    ) {
        let base =
            base + if self.scores_arcs_when_built() { self.arc_score(arc.0, arc.1) } else { 0 };
        let scores = &self.scratch.scores.labels[self.first_label_class(arc)..];
        let root = usize::from(ROOT_LABEL);
        let labels = if arc.0 == ROOT { root..root + 1 } else { root + 1..self.model.labels.len() };
        let mut best = [(Score::MIN, 0); LABELS_PROPOSED];
        for label in labels {
            let mut entry = (Score::from(scores[label]), label);
            if entry.0 > best[LABELS_PROPOSED - 1].0 {
                for kept in &mut best {
                    if entry.0 > kept.0 {
                        std::mem::swap(kept, &mut entry);
                    }
                }
            }
        }
        // A label that scores less than half as well as the best is no real alternative.
        let least = best[0].0 - best[0].0.abs() / 2;
        let found = best.into_iter().filter(|entry| entry.0 >= least);
        proposals.extend(
            found.map(|(score, label)| (Action::labelled(kind, label as Label), base + score)),
        );
    }

    fn propose_targets(
        &mut self,
        at: Cursor,
        (kind, base): (Move, Score),
        proposals: &mut Vec<(Action, Score)>,
    ) {
        let (model, sentence, start) = (self.model, self.sentence, proposals.len());
        let targets = self.system.targets(at, kind);
        let passes = |&target: &Position| {
            model
                .first_sets
                .as_ref()
                .is_none_or(|sets| sets.allows(sentence, target, at.state.next()))
        };
        let filter_lifted = !targets.clone().any(|target| passes(&target));
        for target in targets.filter(|target| filter_lifted || passes(target)) {
            let arc = self.arc_score(at.state.top.word, target);
            self.aim(at, target);
            let prediction = Score::from(self.score_group(PREDICTIONS)[0]);
            proposals.push((Action::aimed(kind, target), base + arc + prediction));
        }
        proposals[start..].sort_unstable_by_key(|(action, score)| (-score, action.target));
        proposals.truncate(start + usize::from(model.prediction_size.max(1)));
    }
}

impl<W: Weights> Scorer for LinearScorer<'_, W> {
    fn propose(&mut self, at: Cursor, proposals: &mut Vec<(Action, Score)>) {
        self.scratch.window.look_at(at);
        if self.system.chunks() {
            return self.propose_joint(at, proposals);
        }
        self.score_group(MOVES);
        let mut labels_scored = false;
        for (class, &kind) in self.system.moves().iter().enumerate() {
            if self.system.check(at, kind).is_err() {
                continue;
            }
            let base = Score::from(self.scratch.scores.moves[class]);
            if let Some(arc) = self.system.arc(at, kind) {
                if !std::mem::replace(&mut labels_scored, true) {
                    self.score_group(LABELS);
                }
                self.propose_labels((kind, base), arc, proposals);
            } else if self.system.targets(at, kind).is_empty() {
                proposals.push((Action::plain(kind), base));
            } else {
                self.propose_targets(at, (kind, base), proposals);
            }
        }
    }

    fn score(&mut self, at: Cursor, action: Action) -> Score {
        let (weights, mut total) = (self.model.weights.each(), 0);
        let mut buffers = std::mem::take(&mut self.scratch.scores);
        let scores = &mut buffers.each_mut();
        self.features(at, action, |group, class, keys| {
            scores[group].fill(0);
            weights[group].accumulate(keys, scores[group]);
            total += Score::from(scores[group][class]);
        });
        self.scratch.scores = buffers;
        total
    }

    fn explain(&mut self, at: Cursor, action: Action) -> Vec<Contribution> {
        self.contributions(at, action)
    }

    fn signature(&mut self, at: Cursor) -> Key {
        if self.system.chunks() {
            return self.joint_signature(at);
        }
        let state = at.state;
        let positions =
            [state.top.word, state.top.left.edge, at.second(), state.next(), state.limit];
        self.scratch.window.look_at(at);
        let atoms = self.model.features.signature.values(&self.scratch.window, self.sentence);
        positions.into_iter().map(u64::from).chain(atoms).fold(0, join)
    }
}
