//! The layers of a small neural network, and the sentence encoder made of them.
//!
//! Products of matrices are taken in integers. All else is additions, multiplications, divisions
//! and square roots of `f32` in a fixed order, which IEEE 754 defines to the bit. So every platform
//! gives the same numbers.

mod dense;
mod encoder;
pub mod functions;
mod kernel;
mod matrix;

pub use dense::Dense;
pub use encoder::{Encoder, HASHED_FEATURES, Lstm, Table, WordInput};
pub use matrix::{Matrix, Quantised};
