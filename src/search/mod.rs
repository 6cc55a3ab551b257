//! The one beam search, for every transition system and scorer.

mod beam;
mod follow;
mod trace;
mod width;

pub use beam::{Beam, Search};
pub use follow::Lineage;
pub use trace::{Candidate, Hypothesis, Step, Trace, Tracer};
pub use width::{Cutoff, SearchSettings, WidthPolicy};
