//! Loss-augmented search: wrong arcs get a head start, so gold must win by a margin for each.

use crate::score::{AddedTerm, Score, Scorer};
use crate::transition::{Action, Attachment, Cursor, GoldTree, Move, TransitionSystem};

pub(super) struct LossAugmentedScorer<'a> {
    pub system: &'static dyn TransitionSystem,
    pub scorer: &'a mut dyn Scorer,
    pub gold: &'a GoldTree,
    pub bonus: Score,
}

impl AddedTerm for LossAugmentedScorer<'_> {
    fn inner(&mut self) -> &mut dyn Scorer {
        self.scorer
    }

    fn term(&self, at: Cursor, action: Action) -> Score {
        let wrong = match (action.kind, Attachment::built_by(self.system, at, action)) {
            (Move::PredictLeft | Move::PredictRight, _) => {
                self.gold.head(action.target) != at.state.top.word
            }
            (_, Some(Attachment { head, dependent, label })) => {
                self.gold.head(dependent) != head || self.gold.label(dependent) != label
            }
            _ => false,
        };
        if wrong { self.bonus } else { 0 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::corpus::{Tree, conllu};
    use crate::score::Key;
    use crate::transition::{Derivation, INSIDE_LABEL, SystemName};

    struct Indifferent;

    impl Scorer for Indifferent {
        fn propose(&mut self, _: Cursor, _: &mut Vec<(Action, Score)>) {}

        fn score(&mut self, _: Cursor, _: Action) -> Score {
            0
        }

        fn signature(&mut self, _: Cursor) -> Key {
            0
        }
    }

    fn tree(heads: [usize; 3]) -> GoldTree {
        let line = |(id, head)| format!("{id}\tw\t_\t_\t_\t_\t{head}\tdep\t_\t_\n");
        let text: String = (1..).zip(heads).map(line).collect();
        let tree = Tree::of(&conllu::read(&text).unwrap()[0]).unwrap();
        GoldTree::new(&tree, |word| (heads[word - 1] != 0).into())
    }

    #[test]
    fn only_wrong_arcs_get_the_bonus() {
        let (gold, one_wrong) = (tree([3, 3, 0]), tree([2, 3, 0]));
        // Top-down errs twice over one arc: as it predicts it, and as it builds it.
        for (name, bonuses) in [(SystemName::ArcStandard, 1), (SystemName::TopDown, 2)] {
            let system = name.system();
            let mut scorer =
                LossAugmentedScorer { system, scorer: &mut Indifferent, gold: &gold, bonus: 7 };
            let totals = [&gold, &one_wrong].map(|tree| {
                let path = Derivation::of_tree(system, tree);
                path.steps().map(|(at, action)| scorer.score(at, action)).sum::<Score>()
            });
            assert_eq!(totals, [0, 7 * bonuses]);
        }
    }

    #[test]
    fn a_correct_arc_inside_a_long_unit_gets_none() {
        let labels = [INSIDE_LABEL, 0];
        let gold = GoldTree::new(&Tree::new(vec![2, 0]).unwrap(), |word| labels[word - 1]);
        let system = SystemName::Joint.system();
        let mut scorer =
            LossAugmentedScorer { system, scorer: &mut Indifferent, gold: &gold, bonus: 7 };
        let path = Derivation::of_tree(system, &gold);
        assert!(path.steps().all(|(at, action)| scorer.score(at, action) == 0));
    }
}
