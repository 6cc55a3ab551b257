//! Japanese as Tanaka's thesis analyses it.

pub mod schemas;
