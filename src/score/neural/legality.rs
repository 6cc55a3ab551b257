//! The rules that a model's treebank obeys, in the form in which a search can ask them.

use super::{TAG_CLASSES, TagOption};
use crate::corpus::UNIVERSAL_TAGS;
use crate::corpus::guidelines::{Demand, NOMINALS, Rule, relation};
use crate::transition::{Cursor, Label};

/// A bit for each of a model's rules.
pub(super) type RuleSet = u64;

/// What the rules say of one label.
#[derive(Debug, Clone, Copy, Default)]
struct Terms {
    /// An index into `tag_sets`.
    tags: usize,
    needs_left_head: bool,
    needs_adjacency: bool,
    /// What a dependent with this label notes on its head.
    marks: RuleSet,
    /// The marks that bar the label from a word, and from a further dependent of a word.
    barred_by_own: RuleSet,
    barred_by_head: RuleSet,
}

#[derive(Debug, Clone, Default)]
pub struct Legality {
    pub rules: Vec<&'static Rule>,
    labels: Vec<Terms>,
    /// The rules that speak only of nominals.
    of_nominals: RuleSet,
    /// The different sets of tag classes that labels allow.
    tag_sets: Vec<[bool; TAG_CLASSES]>,
}

impl Legality {
    pub fn new(rules: Vec<&'static Rule>, labels: &[String]) -> Self {
        let mut legality = Self { rules, ..Self::default() };
        for label in labels {
            let terms = legality.terms_of(label);
            legality.labels.push(terms);
        }
        legality
    }

    fn terms_of(&mut self, label: &str) -> Terms {
        let allows = |tag: &&str| self.rules.iter().all(|rule| rule.allows_tag(label, tag));
        let set = std::array::from_fn(|class| UNIVERSAL_TAGS.get(class).is_none_or(allows));
        let tags = self.tag_sets.iter().position(|known| *known == set).unwrap_or_else(|| {
            self.tag_sets.push(set);
            self.tag_sets.len() - 1
        });
        let mut terms = Terms { tags, ..Terms::default() };
        for (rule, place) in self.rules.iter().zip(0..RuleSet::BITS) {
            let own = RuleSet::from(rule.speaks_of(label)) << place;
            match rule.demand {
                Demand::LeftHead => terms.needs_left_head |= own != 0,
                Demand::Adjacent => terms.needs_adjacency |= own != 0,
                Demand::Single => {
                    terms.marks |= own;
                    terms.barred_by_head |= own;
                }
                Demand::Children(allowed) => {
                    terms.marks |= RuleSet::from(!allowed.contains(&relation(label))) << place;
                    terms.barred_by_own |= own;
                }
                Demand::NotUnderNominal(barred) => {
                    terms.marks |= RuleSet::from(relation(label) == barred) << place;
                    terms.barred_by_own |= own;
                    self.of_nominals |= 1 << place;
                }
                _ => {}
            }
        }
        terms
    }

    /// What its dependents have noted on the top of the stack.
    pub(super) fn marks(&self, mut at: Cursor) -> RuleSet {
        let (word, mut marks) = (at.state.top.word, 0);
        while let Some(before) = at.origin() {
            let took_left = before.state.top.word == word;
            let side = if took_left { &at.state.top.left } else { &at.state.top.right };
            marks |= self.labels.get(usize::from(side.latest[0].label)).map_or(0, |it| it.marks);
            at = before.levels().nth(usize::from(!took_left)).unwrap_or(before);
        }
        marks
    }

    /// The marks that count on a word with these tags to choose from.
    pub(super) fn marks_that_count(&self, options: &[TagOption; TAG_CLASSES]) -> RuleSet {
        let is_nominal = std::array::from_fn(|class| {
            UNIVERSAL_TAGS.get(class).is_some_and(|tag| NOMINALS.contains(tag))
        });
        if best_of(&is_nominal, options) == best_of(&[true; _], options) {
            !0
        } else {
            !self.of_nominals
        }
    }

    /// Whether an arc so many words to the right may have the label, given the marks on its head
    /// and on its child.
    pub(super) fn allows(&self, label: usize, offset: i32, [head, child]: [RuleSet; 2]) -> bool {
        let terms = &self.labels[label];
        terms.barred_by_head & head == 0
            && terms.barred_by_own & child == 0
            && (offset > 0 || !terms.needs_left_head)
            && (offset == 1 || !terms.needs_adjacency)
    }

    /// The best of a word's tags that go with a label.
    pub fn best_tag(&self, label: Label, options: &[TagOption; TAG_CLASSES]) -> TagOption {
        best_of(&self.tag_sets[self.labels[usize::from(label)].tags], options)
    }

    /// Appends, for each label, by how much the word's best tag beats the best that goes with it.
    pub(super) fn tag_costs(&self, options: &[TagOption; TAG_CLASSES], costs: &mut Vec<f32>) {
        let best = best_of(&[true; _], options).log_probability;
        let cost = |set| best - best_of(set, options).log_probability;
        let by_set: Vec<f32> = self.tag_sets.iter().map(cost).collect();
        costs.extend(self.labels.iter().map(|terms| by_set[terms.tags]));
    }
}

fn best_of(allowed: &[bool; TAG_CLASSES], options: &[TagOption; TAG_CLASSES]) -> TagOption {
    let mut best = options[TAG_CLASSES - 1];
    for (option, &allowed) in options.iter().zip(allowed) {
        if allowed && option.log_probability > best.log_probability {
            best = *option;
        }
    }
    best
}
