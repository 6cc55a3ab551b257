//! The one beam search, for every transition system and scorer.

mod beam;
mod constrained;
mod explain;
mod follow;
mod pins;
mod shaken;
mod trace;
mod width;

pub use beam::{Beam, Search};
pub use constrained::Constrained;
pub use explain::{Explanation, Reason, explain};
pub use follow::Lineage;
pub use pins::Pins;
pub use shaken::Shaken;
pub use trace::{Candidate, Hypothesis, Step, Trace, Tracer};
pub use width::{Cutoff, SearchSettings, WidthPolicy};
