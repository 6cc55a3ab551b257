//! Finds a request's matches in a sentence, by trying words for one name after another.

use std::ops::ControlFlow;

use rustc_hash::FxHashMap;

use super::clauses::{Block, Clause, Label, Name, Request, Test, Value, field};
use crate::corpus::guidelines::relation;
use crate::corpus::{Sentence, Word};
use crate::{Error, Result, message};

/// A request may try so many words for its names, and so many more for each word of the treebank.
const FREE_TRIALS: usize = 10_000_000;
const TRIALS_A_WORD: usize = 400;

/// A block's names in the order in which they get their words.
struct Plan<'r> {
    /// Those that need none of its names.
    at_once: Vec<&'r Clause>,
    steps: Vec<Step<'r>>,
}

struct Step<'r> {
    name: Name,
    /// The clauses about this name alone.
    own: Vec<&'r Clause>,
    /// Those that tie it to earlier names.
    ties: Vec<&'r Clause>,
}

impl<'r> Plan<'r> {
    /// A name that is tied to earlier ones comes first, since few words will do for it.
    fn of(block: &'r Block) -> Self {
        let (mut waiting, mut open) = (Vec::from_iter(&block.clauses), block.names.clone());
        let is_ready = |clause: &Clause, open: &[Name], next: Option<Name>| {
            clause.names().iter().all(|name| !open.contains(name) || Some(*name) == next)
        };
        let at_once = waiting.extract_if(.., |clause| is_ready(clause, &open, None)).collect();
        let mut steps = Vec::new();
        let worth = |clause: &&&Clause| match clause {
            Clause::Heads(_) | Clause::DirectlyPrecedes(_) => 100,
            _ => 1,
        };
        while let Some(&name) = open.iter().rev().max_by_key(|&&name| {
            let ready = waiting.iter().filter(|clause| is_ready(clause, &open, Some(name)));
            ready.map(|clause| worth(&clause)).sum::<usize>()
        }) {
            open.retain(|&other| other != name);
            let (own, ties) = (waiting.extract_if(.., |clause| is_ready(clause, &open, None)))
                .partition(|clause| clause.names().iter().all(|&other| other == name));
            steps.push(Step { name, own, ties });
        }
        Self { at_once, steps }
    }
}

enum Stop {
    Enough,
    Exhausted,
}

pub(super) struct Matcher<'r, 's> {
    pattern: Plan<'r>,
    conditions: Vec<(Plan<'r>, bool)>,
    state: State<'s>,
}

struct State<'s> {
    sentence: &'s Sentence,
    /// For each name, its word.
    words: Vec<usize>,
    /// For each name, the words that its own clauses allow.
    candidates: Vec<Vec<usize>>,
    is_taken: Vec<bool>,
    trials_left: usize,
    /// A treebank repeats its values, and an expression is slow.
    verdicts: FxHashMap<(usize, &'s str), bool>,
}

impl<'r, 's> Matcher<'r, 's> {
    pub fn new(request: &'r Request) -> Self {
        static NO_SENTENCE: Sentence = Sentence {
            text: String::new(),
            comments: Vec::new(),
            words: Vec::new(),
            multiword_tokens: Vec::new(),
            empty_nodes: Vec::new(),
        };
        let conditions = request.conditions.iter();
        Self {
            pattern: Plan::of(&request.pattern),
            conditions: conditions.map(|(block, holds)| (Plan::of(block), *holds)).collect(),
            state: State {
                sentence: &NO_SENTENCE,
                words: vec![0; request.names.len()],
                candidates: vec![Vec::new(); request.names.len()],
                is_taken: Vec::new(),
                trials_left: FREE_TRIALS,
                verdicts: FxHashMap::default(),
            },
        }
    }

    /// Gives `found` each match, as the word of each name.
    pub fn each(&mut self, sentence: &'s Sentence, mut found: impl FnMut(&[usize])) -> Result<()> {
        let Self { pattern, conditions, state } = self;
        state.sentence = sentence;
        state.trials_left = state.trials_left.saturating_add(TRIALS_A_WORD * sentence.words.len());
        state.is_taken = vec![false; sentence.words.len() + 1];
        if !state.list_candidates(pattern) {
            return Ok(());
        }
        let possible: Vec<_> = conditions.iter().map(|it| state.list_candidates(&it.0)).collect();
        let outcome = state.solve(pattern, &mut |state| {
            for ((plan, must_hold), &is_possible) in conditions.iter().zip(&possible) {
                let holds = is_possible
                    && match state.solve(plan, &mut |_| ControlFlow::Break(Stop::Enough)) {
                        ControlFlow::Break(Stop::Enough) => true,
                        ControlFlow::Continue(()) => false,
                        exhausted => return exhausted,
                    };
                if holds != *must_hold {
                    return ControlFlow::Continue(());
                }
            }
            found(&state.words);
            ControlFlow::Continue(())
        });
        match outcome {
            ControlFlow::Continue(()) => Ok(()),
            ControlFlow::Break(_) => Err(Error::Invalid(message::REQUEST_EXPLODES.into())),
        }
    }
}

type Visitor<'v, 's> = &'v mut dyn FnMut(&mut State<'s>) -> ControlFlow<Stop>;

impl<'s> State<'s> {
    /// False if some name has none.
    fn list_candidates(&mut self, plan: &Plan) -> bool {
        plan.steps.iter().all(|Step { name, own, .. }| {
            self.candidates[*name].clear();
            for word in 0..=self.sentence.words.len() {
                self.words[*name] = word;
                if own.iter().all(|clause| self.holds(clause)) {
                    self.candidates[*name].push(word);
                }
            }
            !self.candidates[*name].is_empty()
        })
    }

    fn solve(&mut self, plan: &Plan, visit: Visitor<'_, 's>) -> ControlFlow<Stop> {
        match plan.at_once.iter().all(|clause| self.holds(clause)) {
            true => self.assign(&plan.steps, visit),
            false => ControlFlow::Continue(()),
        }
    }

    fn assign(&mut self, steps: &[Step], visit: Visitor<'_, 's>) -> ControlFlow<Stop> {
        let Some((Step { name, ties, .. }, rest)) = steps.split_first() else { return visit(self) };
        let count = self.candidates[*name].len();
        let Some(left) = self.trials_left.checked_sub(count) else {
            return ControlFlow::Break(Stop::Exhausted);
        };
        self.trials_left = left;
        for at in 0..count {
            let word = self.candidates[*name][at];
            self.words[*name] = word;
            if !self.is_taken[word] && ties.iter().all(|clause| self.holds(clause)) {
                self.is_taken[word] = true;
                let outcome = self.assign(rest, visit);
                self.is_taken[word] = false;
                outcome?;
            }
        }
        ControlFlow::Continue(())
    }

    fn word(&self, name: Name) -> Option<&'s Word> {
        self.sentence.words.get(self.words[name].checked_sub(1)?)
    }

    fn holds(&mut self, clause: &Clause) -> bool {
        let sentence = self.sentence;
        match clause {
            Clause::Heads([head, child]) => {
                self.word(*child).is_some_and(|word| word.head == Some(self.words[*head]))
            }
            Clause::Precedes([one, other]) => self.words[*one] < self.words[*other],
            Clause::DirectlyPrecedes([one, other]) => self.words[*one] + 1 == self.words[*other],
            Clause::Node(name, descriptions) => descriptions.iter().any(|tests| {
                tests.iter().all(|(key, test)| self.passes(field(self.word(*name), key), test))
            }),
            Clause::Label(name, label) => self.word(*name).is_some_and(|it| self.has(it, label)),
            Clause::Governs(name, label) => {
                let head = Some(self.words[*name]);
                sentence.words.iter().any(|word| word.head == head && self.has(word, label))
            }
            Clause::Dominates([upper, lower]) => {
                let head = |id: &usize| sentence.words.get(id.checked_sub(1)?)?.head;
                let above = std::iter::successors(head(&self.words[*lower]), head);
                // An unfinished sentence may have a cycle.
                above.take(sentence.words.len()).any(|id| id == self.words[*upper])
            }
            Clause::Compares(fields, agree) => {
                let [one, other] = fields.each_ref().map(|it| field(self.word(it.0), &it.1));
                one.zip(other).is_some_and(|(one, other)| (one == other) == *agree)
            }
            Clause::Cross(arcs) => {
                let [[a, b], [c, d]] = arcs.map(|ends| ends.map(|name| self.words[name]));
                let ([a, b], [c, d]) = ([a.min(b), a.max(b)], [c.min(d), c.max(d)]);
                a < c && c < b && b < d || c < a && a < d && d < b
            }
            Clause::Comment(key, test) => self.passes(sentence.comment(key), test),
        }
    }

    fn has(&mut self, word: &'s Word, Label { is_relation, test }: &Label) -> bool {
        let label = match is_relation {
            true => relation(word.deprel.split('@').next().unwrap_or_default()),
            false => &word.deprel,
        };
        self.passes(word.head.map(|_| label), test)
    }

    fn passes(&mut self, value: Option<&'s str>, test: &Test) -> bool {
        let mut is_among = |values: &[Value], value: &'s str| {
            values.iter().any(|wanted| match wanted {
                Value::Text(text) => text == value,
                Value::Expression(expression, number, lowers) => {
                    *self.verdicts.entry((*number, value)).or_insert_with(|| match lowers {
                        true => expression.is_match(&value.to_lowercase()),
                        false => expression.is_match(value),
                    })
                }
            })
        };
        match (test, value) {
            (Test::Absent, None) | (Test::Present, Some(_)) => true,
            (Test::Among(values), Some(value)) => is_among(values, value),
            (Test::NotAmong(values), Some(value)) => !is_among(values, value),
            _ => false,
        }
    }
}
