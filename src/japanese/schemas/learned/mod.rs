//! What is learned from data: the function types that UD leaves open, and the units' bounds.

mod auxiliaries;
mod bounds;
mod functions;
mod readings;
mod train;
mod usage;

pub use auxiliaries::Auxiliaries;
pub use bounds::{cut_features, join_features, pieces};
pub use functions::{Clauses, Question};
pub use readings::Readings;
pub use train::Part;
pub use usage::Usage;
