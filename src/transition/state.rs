//! A parser state: a stack and a queue of partial trees, each a linked list through an arena.

use std::num::NonZeroU32;

use super::{NO_WORD, Position, ROOT, Subtree};

/// A state's index in its arena.
pub type StateId = u32;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct State {
    pub top: Subtree,
    /// The state whose top lies under this one's.
    pub below: Option<StateId>,
    /// The first item of the queue, or [`Subtree::NONE`].
    pub front: Subtree,
    /// The state whose front comes next, where items were put back on the queue.
    pub behind: Option<NonZeroU32>,
    /// The state in which the top last took dependents, in systems whose scorers look into trees.
    pub origin: Option<NonZeroU32>,
    /// The first word that has yet to reach the front of the queue.
    pub unread: Position,
    /// One past the sentence's last word.
    pub end: Position,
    /// One past the last word that the top may still cover.
    pub limit: Position,
    /// How many words wait on the stack for a head, in the systems that must know. In the joint
    /// system, how many of the stack's items make up the short-unit stack.
    pub headless: u16,
}

impl State {
    /// ROOT alone on the stack, and all the words in the queue.
    pub fn start(words: Position) -> Self {
        Self {
            top: Subtree::leaf(ROOT),
            below: None,
            front: Subtree::leaf(if words == 0 { NO_WORD } else { 1 }),
            behind: None,
            origin: None,
            unread: 2,
            end: words + 1,
            limit: words + 1,
            headless: 0,
        }
    }

    pub fn queue_is_empty(&self) -> bool {
        self.front.word == NO_WORD
    }

    /// The front's position, or the sentence's end once the queue is empty.
    pub fn next(&self) -> Position {
        self.front.word.min(self.end)
    }

    pub fn is_final(&self) -> bool {
        self.below.is_none() && self.queue_is_empty()
    }
}

/// A state together with the arena that its links point into.
#[derive(Debug, Clone, Copy)]
pub struct Cursor<'a> {
    pub arena: &'a [State],
    pub id: StateId,
    pub state: &'a State,
}

impl<'a> Cursor<'a> {
    pub fn new(arena: &'a [State], id: StateId) -> Self {
        Self { arena, id, state: &arena[id as usize] }
    }

    pub fn below(self) -> Option<&'a State> {
        self.state.below.map(|id| &self.arena[id as usize])
    }

    /// A link to this state; nothing for the start, to which none is ever needed.
    pub fn link(self) -> Option<NonZeroU32> {
        NonZeroU32::new(self.id)
    }

    pub fn origin(self) -> Option<Self> {
        self.state.origin.map(|id| Self::new(self.arena, id.get()))
    }

    /// The state that each item of the stack is the top of, from this one down to ROOT's.
    pub fn levels(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |at| at.state.below.map(|id| Self::new(at.arena, id)))
    }

    /// The stack from its top down to ROOT.
    pub fn stack(self) -> impl Iterator<Item = &'a Subtree> {
        self.follow(|state| state.below).map(|state| &state.top)
    }

    pub fn queue(self) -> impl Iterator<Item = Subtree> + 'a {
        self.follow(|state| state.behind.map(StateId::from))
            .map(|state| state.front)
            .take_while(|item| item.word != NO_WORD)
            .chain((self.state.unread..self.state.end).map(Subtree::leaf))
    }

    /// The state with the queue's front taken off.
    pub fn dequeued(self) -> State {
        let state = *self.state;
        match state.behind.map(|id| &self.arena[id.get() as usize]) {
            Some(rest) => State { front: rest.front, behind: rest.behind, ..state },
            None if state.unread < state.end => {
                State { front: Subtree::leaf(state.unread), unread: state.unread + 1, ..state }
            }
            None => State { front: Subtree::NONE, ..state },
        }
    }

    /// The state with the queue's front moved onto the stack.
    pub fn shifted(self) -> State {
        State { top: self.state.front, below: Some(self.id), ..self.dequeued() }
    }

    /// The state with the stack's top taken off. ROOT stays.
    pub fn popped(self) -> State {
        let rest = self.below().unwrap_or(self.state);
        State { top: rest.top, below: rest.below, limit: rest.limit, ..*self.state }
    }

    /// The state with the stack's top taken off and made a dependent of the item below it.
    pub fn folded(self, label: super::Label) -> State {
        let popped = self.popped();
        State { top: popped.top.adopting(&self.state.top, label), ..popped }
    }

    /// The second word of the stack, or [`NO_WORD`].
    pub fn second(self) -> Position {
        self.below().map_or(NO_WORD, |state| state.top.word)
    }

    fn follow(self, link: impl Fn(&State) -> Option<StateId>) -> impl Iterator<Item = &'a State> {
        std::iter::successors(Some(self.state), move |state| {
            link(state).map(|id| &self.arena[id as usize])
        })
    }
}
