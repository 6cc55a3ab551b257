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

/// Every file but a model went on with a version byte, a checksum and its payload.
pub(super) fn payload_after_magic(rest: &[u8]) -> Result<&[u8], Fault> {
    let (&[version, ref checksum @ ..], payload) =
        rest.split_first_chunk::<5>().ok_or("the file is cut short")?;
    if version != 1 {
        return Err(format!("it has format version {version}, which no arcstep wrote so"));
    }
    if crc32fast::hash(payload).to_le_bytes() != *checksum {
        return Err("the file is damaged or cut short: its checksum does not match".into());
    }
    Ok(payload)
}
