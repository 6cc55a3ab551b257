//! The one beam search, for every transition system and scorer.

mod beam;
mod trace;
mod width;

pub use beam::{Beam, Search};
pub use trace::{Hypothesis, Step, Trace, Tracer};
pub use width::{Cutoff, SearchSettings, WidthPolicy};
