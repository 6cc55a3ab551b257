//! Comparing by meaning.

#[path = "../common/mod.rs"]
pub mod common;

mod alignment;
#[cfg(feature = "cli")]
mod command;
mod comparison;
mod graphs;
