//! Transition systems: states, legal actions and oracles. Nothing here knows about weights.

mod action;
mod arc_eager;
mod arc_standard;
mod context_tree;
mod derivation;
mod description;
mod gold;
mod joint;
mod reach;
mod reorder;
mod state;
mod subtree;
mod swap;
mod system;
mod top_down;

pub use action::{Action, Move, StackEffect};
pub use derivation::{Attachment, Derivation};
pub use description::{Arc, Configuration, LongUnit, NamedStack, Prediction};
pub use gold::GoldTree;
pub use joint::UnitTree;
pub use reach::Outlook;
pub use state::{Cursor, State, StateId};
pub use subtree::{
    Child, INSIDE_LABEL, Label, NO_LABEL, NO_WORD, Position, ROOT, ROOT_LABEL, Side, Subtree,
    label_name,
};
pub use system::{Illegal, SystemName, TransitionSystem};
