//! The basic tree: that it is one, and that it follows the guidelines.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::ProblemKind::*;
use super::{Problem, Problems, Scheme};
use crate::corpus::cells::{NO_SPACE, items, value_in};
use crate::corpus::guidelines::{Demand, NOMINALS, RULES, Rule, relation};
use crate::corpus::{BLANK, Contradiction, Sentence, Word, contradictions};
use crate::order;

static RULES_BY_RELATION: LazyLock<FxHashMap<&str, Vec<&Rule>>> = LazyLock::new(|| {
    let mut rules = FxHashMap::<_, Vec<_>>::default();
    for rule in RULES {
        rule.relations.iter().for_each(|&name| rules.entry(name).or_default().push(rule));
    }
    rules
});

/// A sentence's words with their dependents at hand.
struct Family<'a> {
    words: &'a [Word],
    /// By head, and then in order.
    dependents: Vec<&'a Word>,
    /// For ROOT and each word, the steps at which a walk of the tree enters and leaves it. Empty if
    /// there is no whole tree.
    visits: Vec<[usize; 2]>,
}

fn is(word: &Word, name: &str) -> bool {
    relation(&word.deprel) == name
}

impl<'a> Family<'a> {
    fn of(words: &'a [Word], is_tree: bool) -> Self {
        let mut dependents: Vec<&Word> = words.iter().collect();
        order::sort_by_key(&mut dependents, |word| (word.head, word.id));
        let mut family = Self { words, dependents, visits: Vec::new() };
        if is_tree {
            let (mut visits, mut waiting) = (vec![[0; 2]; words.len() + 1], vec![(0, 0)]);
            for step in 0.. {
                let Some((id, side)) = waiting.pop() else { break };
                visits[id][side] = step;
                if side == 0 {
                    waiting.push((id, 1));
                    waiting.extend(family.under(id).map(|child| (child.id, 0)));
                }
            }
            family.visits = visits;
        }
        family
    }

    fn under(&self, head: usize) -> impl Iterator<Item = &'a Word> + Clone {
        let first = self.dependents.partition_point(|word| word.head < Some(head));
        self.dependents[first..].iter().copied().take_while(move |word| word.head == Some(head))
    }

    fn governs(&self, head: usize, names: &[&str]) -> bool {
        self.under(head).any(|child| names.contains(&relation(&child.deprel)))
    }

    fn dominates(&self, upper: usize, lower: usize) -> bool {
        (self.visits[upper][0]..self.visits[upper][1]).contains(&self.visits[lower][0])
    }

    /// Whether the word's arc passes over one that is not under its head.
    fn has_gap(&self, word: &Word) -> bool {
        let Some(head) = word.head.filter(|_| !self.visits.is_empty()) else { return false };
        (head.min(word.id) + 1..head.max(word.id)).any(|id| !self.dominates(head, id))
    }

    /// Whether an arc that is not above the word leads from under its arc to beyond it.
    fn blocks_an_arc(&self, word: &Word) -> bool {
        let Some(head) = word.head.filter(|_| !self.visits.is_empty()) else { return false };
        let is_under = |id: usize| head.min(word.id) < id && id < head.max(word.id);
        let is_beyond = |id: usize| id != word.id && (id > word.id) == (head < word.id);
        self.words.iter().any(|other| {
            let (from, to) = (other.head.unwrap_or(0), other.id);
            (is_under(from) && is_beyond(to) || is_beyond(from) && is_under(to))
                && !self.dominates(from, word.id)
        })
    }

    /// The exceptions to what a function word may govern.
    fn may_govern(&self, word: &Word, child: &Word) -> bool {
        let has = |word: &Word, feature| items(&word.feats).any(|item| item == feature);
        match relation(&child.deprel) {
            BLANK => true,
            "advmod" => {
                !is(word, "punct")
                    && matches!(&*child.upos, "PART" | "ADV")
                    && has(child, "Polarity=Neg")
            }
            "punct" => self.has_gap(word),
            "appos" | "acl" | "nmod" => is(word, "det") && has(word, "Poss=Yes"),
            _ => false,
        }
    }
}

impl Problems {
    pub(super) fn check_tree(&mut self, Sentence { words, .. }: &Sentence, scheme: &Scheme) {
        let heads: Vec<_> = words.iter().map(|word| word.head).collect();
        let faults = contradictions(&heads);
        let is_attached = |head: &Option<usize>| head.is_some_and(|head| head <= words.len());
        let is_numbered = words.iter().zip(1..).all(|(word, id)| word.id == id);
        let is_tree = faults.is_empty() && heads.iter().all(is_attached) && is_numbered;
        self.0.extend(faults.into_iter().map(|fault| match fault {
            Contradiction::Cycle(words) => Problem::new(Cycle, words, ""),
            Contradiction::Roots(words) => Problem::new(Roots, words, ""),
        }));
        let family = (*scheme == Scheme::Ud).then(|| Family::of(words, is_tree));
        for word in words {
            match word.head {
                None => self.at(Unattached, word.id, ""),
                Some(_) if word.deprel == BLANK => self.at(Unlabelled, word.id, ""),
                Some(head) => {
                    if scheme.has_root_label() && (head == 0) != is(word, "root") {
                        self.at(RootLabel, word.id, "");
                    }
                    family.iter().for_each(|family| self.check_guidelines(family, word, head));
                }
            }
        }
    }

    fn check_guidelines(&mut self, family: &Family, word: &Word, head: usize) {
        let (id, name) = (word.id, relation(&word.deprel));
        let tag = value_in(&word.feats, "ExtPos").unwrap_or(&word.upos);
        let mut is_mistagged = tag == "PUNCT" && !matches!(name, "punct" | "root")
            || tag == "PROPN" && family.governs(id, &["fixed"]);
        for rule in RULES_BY_RELATION.get(name).into_iter().flatten() {
            match rule.demand {
                Demand::Tags(_) | Demand::NotTags(_) => {
                    let is_part = name == "advmod" && family.governs(id, &["goeswith"]);
                    is_mistagged |= tag != BLANK && !is_part && !rule.allows_tag(name, tag);
                }
                Demand::LeftHead if head > id => self.at(Direction, id, name),
                Demand::Single => self.check_single(family, word, rule),
                Demand::NotUnderNominal(barred)
                    if NOMINALS.contains(&&*word.upos)
                        && !family.governs(id, &["cop", "nsubj", "csubj"]) =>
                {
                    for child in family.under(id).filter(|child| is(child, barred)) {
                        self.at(ObliqueOfNominal, child.id, "");
                    }
                }
                Demand::Children(allowed) => {
                    for child in family.under(id) {
                        let own = relation(&child.deprel);
                        if !allowed.contains(&own) && !family.may_govern(word, child) {
                            self.at(FunctionWordChild, child.id, &format!("{name} → {own}"));
                        }
                    }
                }
                Demand::Adjacent => self.check_word_part(family, word, head),
                _ => {}
            }
        }
        if is_mistagged {
            self.at(TagForLabel, id, &format!("{tag}, {name}"));
        }
        if name == "punct" && (family.has_gap(word) || family.blocks_an_arc(word)) {
            self.at(CrossingPunctuation, id, "");
        }
    }

    /// Names them all when it comes to the second.
    fn check_single(&mut self, family: &Family, word: &Word, rule: &Rule) {
        let kind = if is(word, "obj") { Objects } else { Subjects };
        let counts = |other: &&Word| match kind {
            Objects => is(other, "obj"),
            _ => rule.speaks_of(&other.deprel) && value_in(&other.misc, "Subject") != Some("Outer"),
        };
        let ids = family.under(word.head.unwrap_or(0)).filter(counts).map(|other| other.id);
        if ids.clone().nth(1) == Some(word.id) {
            self.0.push(Problem::new(kind, ids.collect(), ""));
        }
    }

    fn check_word_part(&mut self, family: &Family, part: &Word, head: usize) {
        let word = |id: usize| family.words.get(id.checked_sub(1)?);
        let follows = word(part.id.saturating_sub(1)).is_some_and(|before| {
            (before.id == head || before.head == part.head && is(before, "goeswith"))
                && items(&before.misc).all(|item| item != NO_SPACE)
        });
        let has_own_arc = part.deps != BLANK && part.deps != format!("{head}:{}", part.deprel);
        if !follows || has_own_arc || [&*part.lemma, &part.feats] != [BLANK; 2] {
            self.at(GoesWith, part.id, "");
        }
        // A treebank without features need not have this one.
        if family.words.iter().any(|word| word.feats != BLANK) {
            self.check_typo(word(head));
        }
    }

    pub(super) fn check_typo(&mut self, first_part: Option<&Word>) {
        if let Some(word) = first_part.filter(|it| value_in(&it.feats, "Typo") != Some("Yes")) {
            self.at(GoesWithTypo, word.id, "");
        }
    }
}
