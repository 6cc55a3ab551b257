//! The `.meaning` files: magic bytes, a byte for the kind and one for the format version, a
//! checksum, and a postcard payload.

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::{Error, Result};

const MAGIC: &[u8; 8] = b"arcmean\0";
const VERSION: u8 = 1;

pub trait Packed: Serialize + DeserializeOwned {
    const KIND: u8;
    /// What messages call the file.
    const NAME: &str;

    /// Whether every index and length fits.
    fn is_sound(&self) -> bool;

    fn to_bytes(&self) -> Vec<u8> {
        let payload = postcard::to_allocvec(self).expect("the lengths are known");
        let checksum = crc32fast::hash(&payload).to_le_bytes();
        [MAGIC, &[Self::KIND, VERSION][..], &checksum, &payload].concat()
    }

    fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let (checksum, payload) = header::<Self>(bytes)?;
        if crc32fast::hash(payload) != checksum {
            return Err(Self::fault("it is damaged or cut short"));
        }
        match postcard::take_from_bytes::<Self>(payload) {
            Ok((value, [])) if value.is_sound() => Ok(value),
            _ => Err(Self::fault("its contents are malformed")),
        }
    }

    /// The checksum by which another file names this one.
    fn checksum_of(bytes: &[u8]) -> Result<u32> {
        Ok(header::<Self>(bytes)?.0)
    }

    fn fault(cause: &str) -> Error {
        Error::Invalid(format!("{} cannot be read: {cause}", Self::NAME))
    }
}

fn header<T: Packed>(bytes: &[u8]) -> Result<(u32, &[u8])> {
    match bytes.strip_prefix(MAGIC).and_then(<[u8]>::split_first_chunk) {
        Some((&[kind, version, a, b, c, d], payload)) if kind == T::KIND => match version {
            VERSION => Ok((u32::from_le_bytes([a, b, c, d]), payload)),
            _ => Err(T::fault(&format!("it has format version {version}, not {VERSION}"))),
        },
        _ => Err(T::fault("it is another kind of file")),
    }
}
