//! Word vectors: built from counted contexts, kept in files, compared and clustered.
//!
//! Building and clustering need linear algebra, which only the command links.

mod binary_file;
#[cfg(feature = "cli")]
mod build;
#[cfg(feature = "cli")]
mod cluster;
mod compact;
#[cfg(feature = "cli")]
mod contexts;
mod embed;
#[cfg(feature = "cli")]
mod parsed_text;
#[cfg(feature = "cli")]
mod svd;
mod table;
mod text_file;

pub use binary_file::without_cut_character;
pub use table::{MOST_DIMENSIONS, Neighbour, Neighbourhood, UNKNOWN_WORD, Vectors};
#[cfg(feature = "cli")]
pub use {
    build::{BuildSettings, Builder, Kind},
    cluster::CLUSTER_COUNTS,
    parsed_text::ParsedText,
};
