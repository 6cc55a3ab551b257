//! Transition-based dependency parsing of raw text.

pub mod corpus;
pub mod error;

pub use error::{Error, Result};
