//! What counts as a word's context, and how strongly the two go together.

use rustc_hash::FxHashMap;

use crate::corpus::Tree;
use crate::transition::{Derivation, GoldTree, Position, ROOT, SystemName};

/// How many words a window holds, and how many generations are followed.
const REACH: usize = 3;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Context {
    /// With the word at s0 of a parser's state, so many words from s1 down.
    Stack(usize),
    /// Likewise so many words from q0 on.
    Queue(usize),
    /// The words on either side, whatever their place.
    Line,
    /// Ancestors and descendants, told apart by direction and generation.
    Family,
}

/// The paper's four positions: s, s in win, q and q in win.
pub(super) const STATE_CONTEXTS: [Context; 4] =
    [Context::Stack(1), Context::Stack(REACH), Context::Queue(1), Context::Queue(REACH)];

/// A context's words, each with its weight.
pub(super) type Column = Vec<(u32, f32)>;

impl Context {
    /// Calls `visit` with a word, a word of its context, and the number of their relation.
    fn each_pair(self, heads: &[Position], mut visit: impl FnMut(Position, Position, u8)) {
        let last = heads.len() as Position;
        let head = |word: &Position| Some(heads[usize::from(*word) - 1]).filter(|&up| up != ROOT);
        match self {
            Self::Line => (1..=last).for_each(|word| {
                for other in (word + 1..=last).take(REACH) {
                    visit(word, other, 0);
                    visit(other, word, 0);
                }
            }),
            Self::Family => (1..=last).for_each(|word| {
                let ancestors = std::iter::successors(head(&word), head);
                for (ancestor, generation) in ancestors.take(REACH).zip(0..) {
                    visit(word, ancestor, 2 * generation);
                    visit(ancestor, word, 2 * generation + 1);
                }
            }),
            Self::Stack(depth) | Self::Queue(depth) => {
                let Ok(tree) = Tree::new(heads.iter().map(|&head| head.into())) else { return };
                let gold = GoldTree::new(&tree.lifted(), |_| 0);
                let derivation = Derivation::of_tree(SystemName::ArcStandard.system(), &gold);
                for (at, _) in derivation.steps().filter(|(at, _)| at.state.top.word != ROOT) {
                    let mut see = |other| visit(at.state.top.word, other, 0);
                    if matches!(self, Self::Stack(_)) {
                        let below = at.stack().skip(1).take(depth).map(|item| item.word);
                        below.filter(|&word| word != ROOT).for_each(&mut see);
                    } else {
                        at.queue().take(depth).for_each(|item| see(item.word));
                    }
                }
            }
        }
    }

    /// The sparse matrix of positive pointwise mutual information (equation 10), by columns.
    pub fn ppmi<'a>(
        self,
        sentences: impl Iterator<Item = (Vec<u32>, &'a [Position])>,
        vocabulary_size: usize,
    ) -> Vec<Column> {
        let mut columns = vec![FxHashMap::<u32, u32>::default(); 2 * REACH * vocabulary_size];
        let mut totals = vec![0.0_f64; vocabulary_size];
        for (words, heads) in sentences {
            self.each_pair(heads, |word, other, relation| {
                let [word, other] = [word, other].map(|word| words[usize::from(word) - 1]);
                let column = &mut columns[usize::from(relation) * vocabulary_size + other as usize];
                let count = column.entry(word).or_default();
                *count = count.saturating_add(1);
                totals[word as usize] += 1.0;
            });
        }
        let all: f64 = totals.iter().sum();
        let weigh = |counts: FxHashMap<u32, u32>| {
            let context: f64 = counts.values().map(|&count| f64::from(count)).sum();
            let pmi = |(word, count): (u32, u32)| {
                (word, (f64::from(count) * all / (totals[word as usize] * context)).ln() as f32)
            };
            let mut column: Column = counts.into_iter().map(pmi).filter(|c| c.1 > 0.0).collect();
            column.sort_unstable_by_key(|cell| cell.0);
            column.shrink_to_fit();
            column
        };
        columns.into_iter().map(weigh).filter(|column| !column.is_empty()).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The paper's "I saw you with her ."
    const HEADS: [Position; 6] = [2, 0, 2, 2, 4, 2];

    fn around(word: Position, context: Context) -> Vec<(Position, u8)> {
        let mut found = Vec::new();
        context.each_pair(&HEADS, |target, other, relation| {
            found.extend((target == word).then_some((other, relation)));
        });
        found.sort_unstable();
        found
    }

    #[test]
    fn states_pair_the_top_with_the_stack_and_the_queue() {
        let others = |word, context| Vec::from_iter(around(word, context).iter().map(|p| p.0));
        assert_eq!(others(5, Context::Stack(1)), [4]);
        assert_eq!(others(5, Context::Stack(3)), [2, 4]);
        // "saw" is on top twice before "you", then before "with", before ".", and at the end.
        assert_eq!(others(2, Context::Queue(1)), [3, 3, 4, 6]);
        assert_eq!(others(4, Context::Queue(3)), [5, 6, 6]);
        assert_eq!(others(2, Context::Stack(3)), [1]);
    }

    #[test]
    fn a_line_reaches_three_words_and_a_family_tells_generations_apart() {
        assert_eq!(around(2, Context::Line), [(1, 0), (3, 0), (4, 0), (5, 0)]);
        assert_eq!(around(5, Context::Family), [(2, 2), (4, 0)]);
        assert_eq!(around(2, Context::Family), [(1, 1), (3, 1), (4, 1), (5, 3), (6, 1)]);
    }

    #[test]
    fn only_positive_information_is_kept() {
        let texts = [[0, 1], [0, 1], [0, 1], [0, 2], [1, 2], [0, 0]];
        let columns = Context::Line.ppmi(texts.iter().map(|text| (text.to_vec(), &[0, 1][..])), 3);
        // Of 12 pairs, the words have 6, 4 and 2. Word 2 meets word 0 just as often as by chance.
        let more = 1.5_f64.ln() as f32;
        assert_eq!(columns, [vec![(1, more)], vec![(0, more), (2, more)], vec![(1, more)]]);
    }
}
