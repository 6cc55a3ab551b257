//! What the classroom asks of the machinery: whether a student's action is right, and what one
//! update of training changes.

mod drive;
mod rehearse;

pub use drive::{Choice, Exercise, drive};
pub use rehearse::{Rehearsal, RehearsalSettings, Round, WeightChange, rehearse};
