//! The stored types that came with format 2.

pub(super) mod network;
pub(super) mod text;
