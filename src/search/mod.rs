//! The one beam search, for every transition system and scorer.

mod beam;
mod constrained;
mod explain;
mod follow;
mod pins;
mod trace;
mod width;

pub use beam::{Beam, Search};
pub use constrained::Constrained;
pub use explain::{Explanation, Reason, explain};
pub use follow::Lineage;
pub use pins::Pins;
pub use trace::{Candidate, Hypothesis, Step, Trace, Tracer};
pub use width::{Cutoff, SearchSettings, WidthPolicy};

/// The released name.
pub use crate::score::PerturbedScorer as Shaken;
