//! A state in terms that any system can fill and one stepper can draw.

use serde::Serialize;

use super::{Action, Attachment, Cursor, Move, Position, TransitionSystem, label_name};
use crate::corpus::UNIVERSAL_TAGS;

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Configuration {
    pub stacks: Vec<NamedStack>,
    /// Word ids, front first.
    pub queue: Vec<u16>,
    /// In the order in which they were built.
    pub arcs: Vec<Arc>,
    pub prediction: Option<Prediction>,
    /// The long units started so far, in the joint system.
    pub units: Vec<LongUnit>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct LongUnit {
    /// The ids of its first and last short unit.
    pub first: u16,
    pub last: u16,
    pub upos: &'static str,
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
        Self { head, dependent, label: label_name(label, labels).into() }
    }
}

impl LongUnit {
    /// Adds what an action does to the units so far.
    pub fn record(units: &mut Vec<Self>, at: Cursor, action: Action) {
        let word = at.state.front.word;
        match (action.kind, units.last_mut()) {
            (Move::ShiftLong, _) => {
                let upos = UNIVERSAL_TAGS.get(usize::from(action.label)).copied().unwrap_or("X");
                units.push(Self { first: word, last: word, upos });
            }
            (Move::ShiftShort, Some(unit)) => unit.last = word,
            _ => {}
        }
    }
}

impl Configuration {
    pub fn describe(system: &dyn TransitionSystem, at: Cursor, arcs: Vec<Arc>) -> Self {
        let mut words: Vec<Position> = at.stack().map(|item| item.word).collect();
        words.reverse();
        let short = system.chunks().then(|| NamedStack {
            name: "Short-unit stack".into(),
            words: words.split_off(words.len() - usize::from(at.state.headless)),
        });
        Self {
            stacks: [NamedStack { name: "Stack".into(), words }].into_iter().chain(short).collect(),
            queue: at.queue().map(|item| item.word).collect(),
            arcs,
            prediction: system.prediction(at),
            units: Vec::new(),
        }
    }
}
