//! Growing a context tree by likelihood gain. The paper gives no rule.
//!
//! A node adds its leaf at the place that best predicts its events, each event being left out of
//! the counts that predict it. A child stays if it and all below it gain enough.

use crate::corpus::Sentence;
use crate::score::context_tree::alphabet::{Alphabet, END, Spelled};
use crate::score::context_tree::history::{ABSENT, Question};
use crate::score::context_tree::tree::{Node, look_up, smoothed};
use crate::score::context_tree::{ContextTree, History, LanguageModel, MANY_TREES, Symbol};
use crate::transition::{Cursor, Derivation, Move};

/// What a context must add to the log likelihood, in nats, to be kept.
const LEAST_GAIN: f64 = 0.1;
/// What each answer must gain, in nats, to count for its question. Else the question with the most
/// answers would win by chance.
const ANSWER_PRICE: f64 = 1.0;
const MOST_LEAVES: usize = 16;

impl LanguageModel {
    /// Takes tagged sentences with their derivations.
    pub fn learn(sentences: &[Sentence], derivations: &[Derivation], history: History) -> Self {
        let alphabet = Alphabet::of(sentences);
        let spelled: Vec<_> = sentences.iter().map(|sentence| alphabet.spell(sentence)).collect();
        let (mut words, mut structure) = (Vec::new(), Vec::new());
        for (symbols, derivation) in spelled.iter().zip(derivations) {
            for (at, action) in derivation.steps() {
                let (events, outcome) = match action.kind {
                    Move::Attach => (&mut structure, action.target.min(MANY_TREES)),
                    Move::Generate => (&mut words, symbols[usize::from(at.state.front.word)].whole),
                    _ => (&mut words, END),
                };
                events.push(Event { at, symbols, outcome, chance: 0.0 });
            }
        }
        // When structure is predicted, the new word is itself the rightmost tree.
        let fixed = |places| (history == History::Fixed).then_some(places);
        let of_words: &[&[u8]] = &[&[0], &[0, 0], &[1], &[1, 0]];
        let of_structure: &[&[u8]] = &[&[0], &[1], &[2], &[1, 0], &[2, 0]];
        Self {
            words: grow(words, alphabet.len(), fixed(of_words)),
            structure: grow(structure, MANY_TREES + 1, fixed(of_structure)),
            alphabet,
        }
    }
}

#[derive(Clone, Copy)]
struct Event<'a> {
    pub at: Cursor<'a>,
    pub symbols: &'a [Spelled],
    pub outcome: Symbol,
    /// The outcome's chance at the node that the event has reached, had it not been counted.
    pub chance: f64,
}

/// With `fixed` places, every context adds its leaves at those, in order, and all are kept.
fn grow(mut events: Vec<Event>, outcomes: Symbol, fixed: Option<&[&[u8]]>) -> ContextTree {
    events.iter_mut().for_each(|event| event.chance = 1.0 / f64::from(outcomes));
    // Every later grouping keeps this order, so counting takes one pass.
    events.sort_by_key(|event| event.outcome);
    let mut grower = Grower { nodes: Vec::new(), fixed };
    grower.add(events, &about(vec![0]), 0);
    ContextTree { outcomes, nodes: grower.nodes }
}

struct Grower<'a> {
    nodes: Vec<Node>,
    fixed: Option<&'a [&'a [u8]]>,
}

impl Grower<'_> {
    /// Adds a node for a pattern of so many `leaves`, which can take another at any `open` place.
    /// Returns what it and its children gain, less their price.
    fn add(&mut self, mut events: Vec<Event>, open: &[Question], leaves: usize) -> f64 {
        let index = self.nodes.len();
        let (counts, mut gain) = count(&mut events);
        self.nodes.push(Node { counts, total: events.len() as u32, ..Node::default() });
        let question = match self.fixed {
            Some(places) => {
                places.get(leaves).map(|place| Question { place: place.to_vec(), coarse: false })
            }
            None => best_question(&events, open).filter(|_| leaves < MOST_LEAVES).cloned(),
        };
        let Some(question) = question else { return gain - LEAST_GAIN };
        for (symbol, events) in grouped(&events, &question) {
            let child = self.nodes.len();
            let worth = self.add(events, &opened(open, &question, symbol), leaves + 1);
            if worth > 0.0 || self.fixed.is_some() {
                gain += worth;
                self.nodes[index].children.push((symbol, child as u32));
            } else {
                self.nodes.truncate(child);
            }
        }
        if !self.nodes[index].children.is_empty() {
            self.nodes[index].question = question;
        }
        gain - LEAST_GAIN
    }
}

/// Counts the outcomes, moves each event's chance on to those counts, and says what that gains.
fn count(events: &mut [Event]) -> (Vec<(Symbol, u32)>, f64) {
    let runs = events.chunk_by(|one, other| one.outcome == other.outcome);
    let counts: Vec<_> = runs.map(|run| (run[0].outcome, run.len() as u32)).collect();
    let (others, mut gain) = ((events.len() as u32).saturating_sub(1), 0.0);
    for event in events {
        let seen = look_up(&counts, event.outcome).unwrap_or(1) - 1;
        let chance = smoothed(seen, others, counts.len() - usize::from(seen == 0), event.chance);
        gain += (chance / event.chance).ln();
        event.chance = chance;
    }
    (counts, gain)
}

fn grouped<'a>(events: &[Event<'a>], question: &Question) -> Vec<(Symbol, Vec<Event<'a>>)> {
    let mut groups: Vec<(Symbol, Vec<Event>)> = Vec::new();
    for &event in events {
        let symbol = question.answer(event.at, event.symbols);
        match groups.binary_search_by_key(&symbol, |group| group.0) {
            Ok(index) => groups[index].1.push(event),
            Err(index) => groups.insert(index, (symbol, vec![event])),
        }
    }
    groups
}

/// Nothing if no question gains anything.
fn best_question<'a>(events: &[Event], open: &'a [Question]) -> Option<&'a Question> {
    let gain = |question: &Question| {
        let gains = grouped(events, question).into_iter().map(|mut group| count(&mut group.1).1);
        gains.map(|gain| (gain - ANSWER_PRICE).max(0.0)).sum::<f64>()
    };
    let gains =
        open.iter().map(|question| (gain(question), question)).filter(|found| found.0 > 0.0);
    gains.max_by(|one, other| one.0.total_cmp(&other.0)).map(|best| best.1)
}

/// The two questions about a place that no leaf fills yet.
fn about(place: Vec<u8>) -> [Question; 2] {
    [true, false].map(|coarse| Question { place: place.clone(), coarse })
}

/// A pattern stays a connected tree: a new leaf opens the places of its nearest dependent and of
/// its left neighbour.
fn opened(before: &[Question], asked: &Question, answer: Symbol) -> Vec<Question> {
    let Question { place, coarse } = asked;
    let refines = |question: &Question| *coarse && !question.coarse && answer != ABSENT;
    let mut open: Vec<_> =
        before.iter().filter(|&other| other.place != *place || refines(other)).cloned().collect();
    let is_new = before.iter().any(|other| other.place == *place && other.coarse);
    if let Some((last, above)) = place.split_last().filter(|_| is_new && answer != ABSENT) {
        open.extend(
            [[place, &[0][..]].concat(), [above, &[last + 1]].concat()].into_iter().flat_map(about),
        );
    }
    open
}
