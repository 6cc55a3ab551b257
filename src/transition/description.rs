//! A state in terms that any system can fill and one stepper can draw.

use serde::Serialize;

use super::{Attachment, Cursor, Position, TransitionSystem};

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Configuration {
    pub stacks: Vec<NamedStack>,
    /// Word ids, front first.
    pub queue: Vec<u16>,
    /// In the order in which they were built.
    pub arcs: Vec<Arc>,
    pub prediction: Option<Prediction>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct NamedStack {
    pub name: String,
    /// Word ids, bottom first; 0 is ROOT.
    pub words: Vec<u16>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Arc {
    pub head: u16,
    pub dependent: u16,
    pub label: String,
}

/// A top-down parser's ⟨i, h, j⟩ and the words that it may predict next.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Prediction {
    pub i: u16,
    pub h: u16,
    pub j: u16,
    pub open: Vec<u16>,
}

impl Arc {
    pub fn named(Attachment { head, dependent, label }: Attachment, labels: &[String]) -> Self {
        Self { head, dependent, label: labels.get(usize::from(label)).cloned().unwrap_or_default() }
    }
}

impl Configuration {
    pub fn describe(system: &dyn TransitionSystem, at: Cursor, arcs: Vec<Arc>) -> Self {
        let mut words: Vec<Position> = at.stack().map(|item| item.word).collect();
        words.reverse();
        Self {
            stacks: vec![NamedStack { name: "Stack".into(), words }],
            queue: at.queue().map(|item| item.word).collect(),
            arcs,
            prediction: system.prediction(at),
        }
    }
}
