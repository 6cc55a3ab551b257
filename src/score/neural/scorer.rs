//! Scoring a state's actions.

use super::legality::RuleSet;
use super::{Attribution, Encoding, NeuralModel, SCORES_A_NAT, SentenceScores};
use crate::network::Quantised;
use crate::network::functions::{exp, log_softmax, log_sum_exp};
use crate::score::{ArcEvidence, Decoded, Key, Score, Scorer, join};
use crate::transition::{
    Action, Cursor, Label, Move, NO_WORD, Position, ROOT, ROOT_LABEL, SystemName, TransitionSystem,
};

/// In the order of the network's outputs.
pub const MOVES: [Move; 3] = [Move::Shift, Move::LeftArc, Move::RightArc];
/// What breaking a rule costs, in nats. It is finite, so that no state is a dead end and pins win.
const FORBIDDEN: f32 = 40.0;
/// A second label is proposed if it is within so many nats of the best.
const SECOND_LABEL_GAP: f32 = 3.0;
const IMPOSSIBLE: f32 = -1e4;

/// The words at s0, s1, s2 and q0.
pub fn anchors(at: Cursor) -> [Position; 4] {
    let mut stack = at.stack().map(|item| item.word);
    let [s0, s1, s2] = std::array::from_fn(|_| stack.next().unwrap_or(NO_WORD));
    [s0, s1, s2, at.state.front.word]
}

fn system() -> &'static dyn TransitionSystem {
    SystemName::ArcStandard.system()
}

/// Each part is rounded on its own, so an action scores the same however it is asked for.
fn rounded(nats: f32) -> Score {
    (nats.max(IMPOSSIBLE) * SCORES_A_NAT) as Score
}

pub struct NeuralScorer<'a> {
    pub(super) model: &'a NeuralModel,
    pub(super) encoding: &'a Encoding,
    pub(super) scores: SentenceScores<'a>,
    /// For each word and label.
    tag_costs: Vec<f32>,
    /// For each word.
    counting_marks: Vec<RuleSet>,
    /// Those of the arc last looked at.
    pub(super) labels: Vec<f32>,
}

impl<'a> NeuralScorer<'a> {
    pub fn new(model: &'a NeuralModel, encoding: &'a Encoding) -> Self {
        Self::over(model, encoding, &encoding.vectors)
    }

    pub(super) fn over(
        model: &'a NeuralModel,
        encoding: &'a Encoding,
        vectors: &Quantised,
    ) -> Self {
        let mut tag_costs = Vec::new();
        encoding.tag_options.iter().for_each(|it| model.legality.tag_costs(it, &mut tag_costs));
        let scores = SentenceScores::new(model, vectors);
        let marks = encoding.tag_options.iter().map(|it| model.legality.marks_that_count(it));
        Self {
            model,
            encoding,
            scores,
            tag_costs,
            counting_marks: marks.collect(),
            labels: Vec::new(),
        }
    }

    /// The log-probability of each legal move.
    fn moves(&mut self, at: Cursor) -> [Option<f32>; 3] {
        let legal = MOVES.map(|kind| system().check(at, kind).is_ok());
        let has_choice = legal.iter().filter(|&&legal| legal).count() > 1;
        let logits = if has_choice { self.scores.moves(anchors(at)) } else { [0.0; 3] };
        let mut logits: [f32; 3] =
            std::array::from_fn(|kind| if legal[kind] { logits[kind] } else { IMPOSSIBLE });
        log_softmax(&mut logits);
        std::array::from_fn(|kind| legal[kind].then_some(logits[kind]))
    }

    /// Leaves in `labels` each one's log-probability, with that of the tag that it calls for.
    pub(super) fn score_labels(&mut self, head: Position, child: Position) {
        let count = self.model.labels.len();
        self.labels.clear();
        if head == ROOT {
            self.labels.resize(count, IMPOSSIBLE);
            self.labels[usize::from(ROOT_LABEL)] = 0.0;
            return;
        }
        let costs = &self.tag_costs[(usize::from(child) - 1) * count..];
        let scores = self.scores.labels(head, child).iter().zip(costs);
        self.labels.extend(scores.map(|(score, cost)| score - cost.min(FORBIDDEN)));
        self.labels[usize::from(ROOT_LABEL)] = IMPOSSIBLE;
    }

    /// The log-probability of the arc's head. Leaves its labels' scores, under the rules, in `labels`.
    fn score_arc(&mut self, at: Cursor, (head, child): (Position, Position)) -> f32 {
        self.score_labels(head, child);
        let (legality, mut levels) = (&self.model.legality, at.levels());
        let [top, second] = [(); 2].map(|()| levels.next().map_or(0, |at| legality.marks(at)));
        let mut marks = if head > child { [top, second] } else { [second, top] };
        marks[1] &= self.counting_marks[usize::from(child) - 1];
        for (label, score) in self.labels.iter_mut().enumerate() {
            if !legality.allows(label, i32::from(child) - i32::from(head), marks) {
                *score -= FORBIDDEN;
            }
        }
        self.scores.head(head, child)
    }

    /// The action's share of the weight of all the state's legal actions.
    pub(super) fn chance(&mut self, at: Cursor, action: Action) -> f64 {
        let mut totals = [IMPOSSIBLE; 3];
        for ((kind, of_move), total) in MOVES.into_iter().zip(self.moves(at)).zip(&mut totals) {
            let Some(of_move) = of_move else { continue };
            let of_arc = |arc| self.score_arc(at, arc) + log_sum_exp(&self.labels);
            *total = of_move + system().arc(at, kind).map_or(0.0, of_arc);
        }
        exp(self.score(at, action) as f32 / SCORES_A_NAT - log_sum_exp(&totals)).into()
    }
}

impl Scorer for NeuralScorer<'_> {
    fn propose(&mut self, at: Cursor, proposals: &mut Vec<(Action, Score)>) {
        for (kind, of_move) in MOVES.into_iter().zip(self.moves(at)) {
            let Some(of_move) = of_move.map(rounded) else { continue };
            let Some(arc) = system().arc(at, kind) else {
                proposals.push((Action::plain(kind), of_move));
                continue;
            };
            let base = of_move + rounded(self.score_arc(at, arc));
            let first = usize::from(arc.0 != ROOT);
            let (mut best, mut second) = ((self.labels[first], first), (f32::MIN, first));
            for (label, &score) in self.labels.iter().enumerate().skip(first + 1) {
                if score > best.0 {
                    (best, second) = ((score, label), best);
                } else if score > second.0 {
                    second = (score, label);
                }
            }
            let rival = (second.0 > best.0 - SECOND_LABEL_GAP).then_some(second);
            for (score, label) in std::iter::once(best).chain(rival) {
                proposals.push((Action::labelled(kind, label as Label), base + rounded(score)));
            }
        }
    }

    fn score(&mut self, at: Cursor, action: Action) -> Score {
        let kind = MOVES.iter().position(|&kind| kind == action.kind).unwrap_or_default();
        let of_move = rounded(self.moves(at)[kind].unwrap_or(IMPOSSIBLE));
        let Some(arc) = system().arc(at, action.kind) else { return of_move };
        let of_head = rounded(self.score_arc(at, arc));
        of_move + of_head + rounded(*self.labels.get(usize::from(action.label)).unwrap_or(&0.0))
    }

    fn probability(&mut self, at: Cursor, action: Action) -> Option<f64> {
        Some(self.chance(at, action))
    }

    fn attribute(&mut self, at: Cursor, action: Action) -> Option<Attribution> {
        Some(self.attribution(at, action))
    }

    fn evidence(&mut self, decoded: &Decoded) -> Option<Vec<ArcEvidence>> {
        Some(self.arc_evidence(decoded))
    }

    fn signature(&mut self, at: Cursor) -> Key {
        let marks = at.levels().take(2).map(|at| self.model.legality.marks(at));
        let words = anchors(at).into_iter().chain([at.state.top.left.edge]);
        words.map(u64::from).chain(marks).fold(0, join)
    }
}
