//! Evidence for each arc from the network's own probabilities, with no further search.

use super::NeuralScorer;
use crate::network::functions::{exp, log_softmax};
use crate::order::heaviest;
use crate::score::{ArcChoice, ArcEvidence, Decoded};
use crate::transition::{Attachment, Position};

const RIVAL_HEADS: usize = 3;
/// A rival with less of what the arc taken leaves is not worth showing.
const LEAST_SHARE: f64 = 0.01;
/// How near a probability may come to 0 and 1 before its odds are taken.
const DOUBT: f64 = 1e-4;

fn log_odds(chance: f64) -> f64 {
    ((chance + DOUBT) / (1.0 - chance.min(1.0) + DOUBT)).ln()
}

/// To order probabilities as integers.
pub(super) fn rank(chance: f64) -> i64 {
    (chance * 1e15) as i64
}

impl NeuralScorer<'_> {
    pub(super) fn arc_evidence(&mut self, decoded: &Decoded) -> Vec<ArcEvidence> {
        // Of the action that built each arc, and of the least sure one with its word on the stack's top two.
        let mut of_actions = vec![[1.0_f64; 2]; decoded.arcs.len() + 1];
        for (at, action) in decoded.best.steps() {
            let chance = self.chance(at, action);
            if let Some(arc) = Attachment::built_by(decoded.best.system(), at, action) {
                of_actions[usize::from(arc.dependent)][0] = chance;
            }
            for item in at.stack().take(2) {
                let least = &mut of_actions[usize::from(item.word)][1];
                *least = least.min(chance);
            }
        }
        let words = decoded.arcs.iter().zip(&decoded.pinned).zip(1..);
        let assess = |((&arc, &pinned), word): ((_, &[bool; 2]), Position)| match pinned {
            [true, true] => ArcEvidence::certain(arc),
            _ => self.assess(word, arc, pinned, of_actions[usize::from(word)]),
        };
        words.map(assess).collect()
    }

    fn assess(
        &mut self,
        word: Position,
        (head, label): (usize, &str),
        [has_head, has_label]: [bool; 2],
        [of_action, least_near]: [f64; 2],
    ) -> ArcEvidence {
        let taken = head as Position;
        let heads = match has_head {
            true => vec![(taken, 1.0)],
            false => self.likeliest_heads(word, RIVAL_HEADS),
        };
        let of_head = if has_head { 1.0 } else { exp(self.scores.head(taken, word)).into() };
        let kept = has_label.then_some(label);
        let of_label =
            self.label_chances(taken, word, kept).find(|it| it.0 == label).map_or(0.0, |it| it.1);

        let (left, mut rivals) = ((1.0 - of_head * of_label).max(f32::EPSILON.into()), Vec::new());
        for (other, of_other) in heads {
            for (deprel, chance) in self.label_chances(other, word, kept) {
                let confidence = of_other * chance / left;
                if confidence >= LEAST_SHARE && (other, deprel) != (taken, label) {
                    rivals.push(ArcChoice {
                        head: other.into(),
                        deprel: deprel.into(),
                        confidence,
                    });
                }
            }
        }
        // Rounding may leave the shares a little over the whole.
        let whole = rivals.iter().map(|rival| rival.confidence).sum::<f64>().max(1.0);
        rivals.iter_mut().for_each(|rival| rival.confidence /= whole);

        let tags = self.encoding.tag_options[usize::from(word) - 1].iter();
        let of_tag = exp(tags.map(|tag| tag.log_probability).fold(f32::MIN, f32::max)).into();
        let chances = [of_head * of_label, of_head, of_label, of_action, least_near, of_tag];
        ArcEvidence {
            evidence: Some(std::array::from_fn(|at| {
                if at == 0 { 1.0 } else { log_odds(chances[at - 1]) }
            })),
            rivals: heaviest(rivals, RIVAL_HEADS, |rival| rank(rival.confidence)),
            ..ArcEvidence::certain((head, label))
        }
    }

    pub(super) fn likeliest_heads(&mut self, word: Position, count: usize) -> Vec<(Position, f64)> {
        let heads = self.scores.possible_heads(word);
        let heads = heads.map(|head| (head, exp(self.scores.head(head, word)).into())).collect();
        heaviest(heads, count, |head: &(Position, f64)| rank(head.1))
    }

    /// Each label with its probability on an arc. One that is `kept` is certain.
    fn label_chances<'s>(
        &'s mut self,
        head: Position,
        word: Position,
        kept: Option<&'s str>,
    ) -> impl Iterator<Item = (&'s str, f64)> {
        self.score_labels(head, word);
        log_softmax(&mut self.labels);
        let free = self.model.labels.iter().zip(&self.labels).filter(move |_| kept.is_none());
        let free = free.map(|(label, &score)| (label.as_str(), exp(score).into()));
        kept.filter(|_| head != 0).map(|label| (label, 1.0)).into_iter().chain(free)
    }
}
