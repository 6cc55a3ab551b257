//! Format 1, frozen. Format 2 still has these types in the first version of its sections.

pub(super) mod context_tree;
pub(super) mod linear;
pub mod meaning;
pub(super) mod model;
pub(crate) mod schemas;
pub(super) mod stages;
pub(super) mod tables;
pub mod vectors;

use super::stored::Fault;
use crate::message;

/// Every file but a model went on with a version byte, a checksum and its payload.
pub(super) fn payload_after_magic(rest: &[u8]) -> Result<&[u8], Fault> {
    let (&[version, ref checksum @ ..], payload) =
        rest.split_first_chunk::<5>().ok_or(message::FILE_CUT_SHORT)?;
    if version != 1 {
        return Err(message::never_written(version));
    }
    if crc32fast::hash(payload).to_le_bytes() != *checksum {
        return Err(message::DAMAGED_OR_CUT_SHORT.into());
    }
    Ok(payload)
}
