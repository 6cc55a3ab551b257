//! What the classroom asks of the machinery: whether a student's action is right, and what one
//! update of training changes.

mod drive;
mod review;
mod spelling;
mod target;
mod training_trace;

pub use drive::{Exercise, drive};
pub use review::{Mistake, Refused, Review, flawed_derivation, review};
pub use target::Choice;
pub use training_trace::{
    Round, TrainingTrace, TrainingTraceSettings, WeightChange, trace_training,
};
// The released names.
pub use training_trace::{
    TrainingTrace as Rehearsal, TrainingTraceSettings as RehearsalSettings,
    trace_training as rehearse,
};
