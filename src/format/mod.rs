//! Every file that arcstep writes: one envelope of named sections, and the readers of older files.
//!
//! Postcard does not describe itself, so a stored type never changes once it is released. A change
//! is a new type, in a new section or in a new version of one. `docs/formats.md` lists them.

mod envelope;
mod model;
mod single;
mod stored;
pub mod v1;
mod v2;

pub use envelope::{MAGIC, Sections};
pub use model::StoredSize;
pub use single::StoredFile;
pub(crate) use stored::Stored;
