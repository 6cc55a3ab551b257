//! The linear scorer's actions in the joint system.
//!
//! A state either builds a long unit or parses, so each half has templates of its own. The system
//! has no use for the groups `arcs` and `predictions`, and keeps its `tags` and `chunks` there.

use super::scorer::{ARCS, LABELS, LinearScorer, MOVES, PREDICTIONS};
use crate::corpus::UNIVERSAL_TAGS;
use crate::score::{Key, Score, Weights, join};
use crate::transition::{Action, Cursor, Label, Move, Position};

const TAGS: usize = ARCS;
const CHUNKS: usize = PREDICTIONS;
/// The system lists so many moves between long units, and then those inside one.
const LONG_MOVES: usize = 3;
const SHORT_MOVES: usize = 4;
/// A unit's first word often leaves its UPOS open, so the beam carries the likeliest few.
const TAGS_PROPOSED: usize = 3;

/// The best tags for a long unit that starts at some word, best first.
pub(super) type TagScores = [Option<(Label, Score)>; TAGS_PROPOSED];

pub(super) fn classes(labels: usize) -> [usize; 4] {
    [LONG_MOVES, 2 * labels, UNIVERSAL_TAGS.len(), SHORT_MOVES]
}

impl<W: Weights> LinearScorer<'_, W> {
    /// The group that scores this state's moves, and those moves by class.
    fn half(&mut self, at: Cursor) -> (usize, &'static [Move]) {
        self.scratch.window.look_at_units(at, self.sentence);
        let (long, short) = self.system.moves().split_at(LONG_MOVES);
        if at.state.headless == 0 { (MOVES, long) } else { (CHUNKS, short) }
    }

    pub(super) fn joint_features(
        &mut self,
        at: Cursor,
        action: Action,
        visit: &mut dyn FnMut(usize, usize, &[Key]),
    ) {
        let (group, moves) = self.half(at);
        let class = moves.iter().position(|&kind| kind == action.kind).unwrap_or_default();
        visit(group, class, self.extract(group));
        if action.kind == Move::ShiftLong {
            self.scratch.window.set_unit_start(at.state.front.word, self.sentence);
            visit(TAGS, action.label.into(), self.extract(TAGS));
        } else if let Some(arc) = self.system.arc(at, action.kind).filter(|_| group == MOVES) {
            let class = self.first_label_class(arc) + usize::from(action.label);
            visit(LABELS, class, self.extract(LABELS));
        }
    }

    /// A unit is read off its history, so states merge only over the very same stack below the top.
    pub(super) fn joint_signature(&mut self, at: Cursor) -> Key {
        self.half(at);
        let state = at.state;
        let below = state.below.map_or(Key::MAX, Key::from);
        [below, state.headless.into(), state.next().into()]
            .into_iter()
            .fold(self.scratch.window.key_of_top(), join)
    }

    pub(super) fn propose_joint(&mut self, at: Cursor, proposals: &mut Vec<(Action, Score)>) {
        let (group, moves) = self.half(at);
        self.score_group(group);
        let mut labels_scored = false;
        for (class, &kind) in moves.iter().enumerate() {
            if self.system.check(at, kind).is_err() {
                continue;
            }
            let base = Score::from(self.scratch.scores.each()[group][class]);
            if group == CHUNKS {
                proposals.push((Action::plain(kind), base));
            } else if let Some(arc) = self.system.arc(at, kind) {
                if !std::mem::replace(&mut labels_scored, true) {
                    self.score_group(LABELS);
                }
                self.propose_labels((kind, base), arc, proposals);
            } else {
                let tags = self.unit_tags(at.state.front.word).into_iter().flatten();
                proposals
                    .extend(tags.map(|(tag, score)| (Action::labelled(kind, tag), base + score)));
            }
        }
    }

    fn unit_tags(&mut self, word: Position) -> TagScores {
        if let Some(&tags) = self.scratch.unit_tags.get(&word) {
            return tags;
        }
        self.scratch.window.set_unit_start(word, self.sentence);
        let (scores, mut tags) = (self.score_group(TAGS), TagScores::default());
        for place in 0..TAGS_PROPOSED {
            let others = (0..scores.len() as Label)
                .rev()
                .filter(|&tag| tags.iter().flatten().all(|best| best.0 != tag));
            let next = others
                .map(|tag| (tag, Score::from(scores[usize::from(tag)])))
                .max_by_key(|tag| tag.1);
            // Only the best is worth a place without more evidence for it than against.
            tags[place] = next.filter(|tag| place == 0 || tag.1 > 0);
        }
        self.scratch.unit_tags.insert(word, tags);
        tags
    }
}
