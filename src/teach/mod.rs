//! What the classroom asks of the machinery: whether a student's action is right, and what one
//! update of training changes.

mod drive;
mod training_trace;

pub use drive::{Choice, Exercise, drive};
pub use training_trace::{
    Round, TrainingTrace, TrainingTraceSettings, WeightChange, trace_training,
};
// The released names.
pub use training_trace::{
    TrainingTrace as Rehearsal, TrainingTraceSettings as RehearsalSettings,
    trace_training as rehearse,
};
