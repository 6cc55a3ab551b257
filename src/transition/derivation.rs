//! One sequence of actions from the start state, with the states along it.

use super::{Action, Cursor, GoldTree, Label, Position, State, StateId, TransitionSystem};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Attachment {
    pub head: Position,
    pub dependent: Position,
    pub label: Label,
}

impl Attachment {
    /// The arc that a legal action builds, if any.
    pub fn built_by(system: &dyn TransitionSystem, at: Cursor, action: Action) -> Option<Self> {
        let (head, dependent) = system.arc(at, action.kind)?;
        Some(Self { head, dependent, label: action.label })
    }
}

#[derive(Clone)]
pub struct Derivation {
    system: &'static dyn TransitionSystem,
    states: Vec<State>,
    actions: Vec<Action>,
}

impl Derivation {
    pub fn new(system: &'static dyn TransitionSystem, words: Position) -> Self {
        Self { system, states: vec![State::start(words)], actions: Vec::new() }
    }

    /// The oracle's derivation of a tree that the system can express.
    pub fn of_tree(system: &'static dyn TransitionSystem, gold: &GoldTree) -> Self {
        let mut derivation = Self::new(system, gold.word_count());
        while !derivation.end().state.is_final() {
            derivation.push(system.oracle(derivation.end(), gold));
        }
        derivation
    }

    pub fn system(&self) -> &'static dyn TransitionSystem {
        self.system
    }

    /// Takes a legal action.
    pub fn push(&mut self, action: Action) {
        debug_assert_eq!(self.system.check(self.end(), action.kind), Ok(()));
        self.states.push(self.system.apply(self.end(), action));
        self.actions.push(action);
    }

    pub fn actions(&self) -> &[Action] {
        &self.actions
    }

    /// The state after so many actions.
    pub fn after(&self, steps: usize) -> Cursor<'_> {
        Cursor::new(&self.states, steps as StateId)
    }

    pub fn end(&self) -> Cursor<'_> {
        self.after(self.actions.len())
    }

    /// Each action with the state in which it was taken.
    pub fn steps(&self) -> impl Iterator<Item = (Cursor<'_>, Action)> {
        self.actions.iter().enumerate().map(|(step, &action)| (self.after(step), action))
    }

    /// The arcs, in the order in which they were built.
    pub fn attachments(&self) -> impl Iterator<Item = Attachment> {
        self.steps().filter_map(|(at, action)| Attachment::built_by(self.system, at, action))
    }
}

impl Extend<Action> for Derivation {
    fn extend<I: IntoIterator<Item = Action>>(&mut self, actions: I) {
        actions.into_iter().for_each(|action| self.push(action));
    }
}
