//! Networks: making a model of one that the recipe trained, and teaching its last layers more.

mod adapt;
#[cfg(feature = "cli")]
mod import;
mod layer;
mod losses;
#[cfg(feature = "cli")]
mod parity;

#[cfg(feature = "cli")]
pub use import::{NetworkDescription, Tensors};
