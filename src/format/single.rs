//! The files that hold one section: word vectors, the `.meaning` files and the schemas' classifier.

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::envelope::{self, Sections};
use super::stored::{Fault, consistent, decode, encode};
use crate::{Error, Result, message};

pub trait StoredFile: Serialize + DeserializeOwned {
    const SECTION: &str;
    /// What messages call the file.
    const NAME: &str;
    /// In format 1 these bytes, a version byte and a checksum stood before the same payload.
    const FORMAT_1_MAGIC: &[u8];

    /// Whether every index and length fits.
    fn is_sound(&self) -> bool {
        true
    }

    fn to_bytes(&self) -> Vec<u8> {
        let mut sections = Sections::default();
        sections.set(Self::SECTION, encode(self));
        sections.to_bytes()
    }

    fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let checked = |payload: &[u8]| {
            let value: Self = decode(payload)?;
            consistent(value.is_sound()).map(|()| value)
        };
        with_payload::<Self, _>(bytes, checked).map_err(|cause| Self::fault(&cause))
    }

    /// The checksum by which another file names this one, which is the same in every format.
    fn checksum_of(bytes: &[u8]) -> Result<u32> {
        with_payload::<Self, _>(bytes, |payload| Ok(crc32fast::hash(payload)))
            .map_err(|cause| Self::fault(&cause))
    }

    /// Whether a file that starts with these eight or more bytes may be of this kind.
    fn may_start_with(bytes: &[u8]) -> bool {
        bytes.starts_with(envelope::MAGIC) || bytes.starts_with(&Self::FORMAT_1_MAGIC[..8])
    }

    fn fault(cause: &str) -> Error {
        Error::Invalid(message::unreadable(Self::NAME, cause))
    }
}

fn with_payload<F: StoredFile, R>(
    bytes: &[u8],
    read: impl FnOnce(&[u8]) -> Result<R, Fault>,
) -> Result<R, Fault> {
    const OTHER: &str = message::ANOTHER_KIND;
    if let Some(rest) = bytes.strip_prefix(F::FORMAT_1_MAGIC) {
        return read(super::v1::payload_after_magic(rest)?);
    }
    if !bytes.starts_with(envelope::MAGIC) {
        return Err(OTHER.into());
    }
    match envelope::open(bytes, F::NAME)? {
        (envelope::VERSION, body) => {
            read(Sections::decode(body)?.payload(F::SECTION).ok_or(OTHER)?)
        }
        _ => Err(OTHER.into()),
    }
}
