//! One sequence of actions from the start state, with the states along it.

use super::context_tree::UNLABELLED;
use super::{
    Action, Cursor, GoldTree, INSIDE_LABEL, Label, LongUnit, Move, Position, ROOT, ROOT_LABEL,
    State, StateId, TransitionSystem,
};
use crate::corpus::UNIVERSAL_TAGS;
use crate::{Error, Result, message};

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
        let label = if action.kind.joins_short_units() { INSIDE_LABEL } else { action.label };
        Some(Self { head, dependent, label })
    }

    /// The same, or the several arcs of an `attach`, the shortest first.
    pub fn all_built_by<'a>(
        system: &dyn TransitionSystem,
        at: Cursor<'a>,
        action: Action,
    ) -> impl Iterator<Item = Self> + use<'a> {
        let (head, trees) =
            (at.state.top.word, if action.kind == Move::Attach { action.target } else { 0 });
        let adopted = at.stack().skip(1).take(trees.into());
        (Self::built_by(system, at, action).into_iter()).chain(adopted.map(move |tree| Self {
            head,
            dependent: tree.word,
            label: UNLABELLED,
        }))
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

    /// Takes the actions that [`Action::name`] names, with spaces between them.
    /// `label_for` is asked about the head and dependent of an arc whose label is left out, and
    /// about a word and itself for the UPOS of the long unit that it starts.
    pub fn replay(
        &mut self,
        names: &str,
        labels: &[String],
        label_for: impl Fn(Position, Position) -> Option<Label>,
    ) -> Result<()> {
        for (name, number) in names.split_ascii_whitespace().zip(1_usize..) {
            let fault = |cause: &dyn std::fmt::Display| {
                Error::Invalid(message::bad_action(number, name, cause))
            };
            let (system, at) = (self.system, self.end());
            let (kind, argument) = match name.strip_suffix(')').and_then(|s| s.split_once('(')) {
                Some((kind, argument)) => (kind, Some(argument)),
                None => (name, None),
            };
            let kind = system.moves().iter().find(|known| known.name() == kind);
            let kind = *kind.ok_or_else(|| fault(&super::Illegal::UnknownMove))?;
            system.check(at, kind).map_err(|illegal| fault(&illegal))?;
            let targets = system.targets(at, kind);
            let action = match (system.arc(at, kind), argument) {
                (_, None) if kind == Move::ShiftLong => {
                    let word = at.state.front.word;
                    label_for(word, word).map(|tag| Action::labelled(kind, tag))
                }
                (_, Some(name)) if kind == Move::ShiftLong => (UNIVERSAL_TAGS.iter())
                    .position(|&tag| tag == name)
                    .map(|tag| Action::labelled(kind, tag as Label)),
                _ if kind.joins_short_units() => Some(Action::plain(kind)),
                (Some((ROOT, _)), _) => Some(Action::labelled(kind, ROOT_LABEL)),
                (Some((head, dependent)), None) => {
                    label_for(head, dependent).map(|label| Action::labelled(kind, label))
                }
                (Some(_), Some(name)) => (1..labels.len())
                    .find(|&label| labels[label] == name)
                    .map(|label| Action::labelled(kind, label as Label)),
                (None, Some(word)) => (word.parse().ok())
                    .filter(|word| targets.contains(word))
                    .map(|word| Action::aimed(kind, word)),
                (None, None) => targets.is_empty().then_some(Action::plain(kind)),
            };
            self.push(action.ok_or_else(|| fault(&message::BAD_ARGUMENT))?);
        }
        Ok(())
    }

    /// The derivation of the first so many actions.
    #[must_use]
    pub fn first(&self, steps: usize) -> Self {
        let (states, actions) = (self.states[..=steps].to_vec(), self.actions[..steps].to_vec());
        Self { system: self.system, states, actions }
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
        self.steps().flat_map(|(at, action)| Attachment::all_built_by(self.system, at, action))
    }

    /// The long units that have been started; none unless the system chunks.
    pub fn long_units(&self) -> Vec<LongUnit> {
        let mut units = Vec::new();
        self.steps().for_each(|(at, action)| LongUnit::record(&mut units, at, action));
        units
    }
}

impl Extend<Action> for Derivation {
    fn extend<I: IntoIterator<Item = Action>>(&mut self, actions: I) {
        actions.into_iter().for_each(|action| self.push(action));
    }
}
