//! Magic bytes, the format version, the length and checksum of the rest, then named sections.

use std::borrow::Cow;

use serde_bytes::Bytes;

use super::stored::{Fault, Stored, decode, encode};
use crate::message;

pub const MAGIC: &[u8; 8] = b"arcstep\0";
pub(super) const VERSION: u32 = 2;
const HEADER_BYTES: usize = MAGIC.len() + 3 * size_of::<u32>();
/// No section has had a second version yet.
const SECTION_VERSION: u32 = 1;

/// The format version and what follows the header, if the length and the checksum are right.
/// `kind` is what the caller expects, such as "an arcstep model file".
pub(super) fn open<'a>(bytes: &'a [u8], kind: &str) -> Result<(u32, &'a [u8]), Fault> {
    if bytes.is_empty() {
        return Err(message::EMPTY_FILE.into());
    }
    if !MAGIC.starts_with(&bytes[..bytes.len().min(MAGIC.len())]) {
        return Err(message::wrong_kind(kind));
    }
    let (header, body) = bytes.split_at_checked(HEADER_BYTES).ok_or(message::HEADER_CUT_SHORT)?;
    let fields = header[MAGIC.len()..].as_chunks().0;
    let [version, length, checksum] =
        std::array::from_fn(|index| u32::from_le_bytes(fields[index]));
    if !(1..=VERSION).contains(&version) {
        return Err(message::unknown_version(version, VERSION));
    }
    if body.len() != length as usize {
        let how = if body.len() < length as usize { message::CUT_SHORT } else { message::TOO_LONG };
        let expected = u64::from(length) + HEADER_BYTES as u64;
        return Err(message::wrong_length(how, bytes.len(), expected));
    }
    if crc32fast::hash(body) != checksum {
        return Err(message::BAD_CHECKSUM.into());
    }
    Ok((version, body))
}

/// A file's sections, in order: each a name and a postcard payload.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Sections<'a>(Vec<(&'a str, Cow<'a, [u8]>)>);

impl<'a> Sections<'a> {
    pub(super) fn decode(body: &'a [u8]) -> Result<Self, Fault> {
        let section = |(name, version, payload): (&'a str, u32, &'a Bytes)| match version {
            SECTION_VERSION => Ok((name, Cow::from(&payload[..]))),
            _ => Err(message::newer_section_version(name, version)),
        };
        decode::<Vec<_>>(body)?.into_iter().map(section).collect::<Result<_, _>>().map(Self)
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        let sections = self.iter().map(|(name, bytes)| (name, SECTION_VERSION, Bytes::new(bytes)));
        let body = encode(&Vec::from_iter(sections));
        let header = [VERSION, body.len() as u32, crc32fast::hash(&body)].map(u32::to_le_bytes);
        [MAGIC, header.as_flattened(), &body].concat()
    }

    pub fn iter(&self) -> impl Iterator<Item = (&'a str, &[u8])> {
        self.0.iter().map(|(name, payload)| (*name, &payload[..]))
    }

    pub fn payload(&self, name: &str) -> Option<&[u8]> {
        self.iter().find(|section| section.0 == name).map(|section| section.1)
    }

    /// Adds a section, or replaces the one of that name.
    pub fn set(&mut self, name: &'a str, payload: Vec<u8>) {
        match self.0.iter_mut().find(|section| section.0 == name) {
            Some(section) => section.1 = payload.into(),
            None => self.0.push((name, payload.into())),
        }
    }

    pub fn retain(&mut self, keeps: impl Fn(&str) -> bool) {
        self.0.retain(|section| keeps(section.0));
    }

    pub(super) fn borrow(&mut self, name: &'a str, payload: &'a [u8]) {
        self.0.push((name, payload.into()));
    }

    pub(super) fn put<S: Stored>(&mut self, name: &'a str, working: Option<&S::Working>) {
        working.iter().for_each(|working| self.set(name, encode(&S::store(working))));
    }

    pub(super) fn get<S: Stored>(&self, name: &str) -> Result<Option<S::Working>, Fault> {
        self.payload(name).map(|payload| decode::<S>(payload)?.restore()).transpose()
    }

    pub(super) fn need<S: Stored>(&self, name: &str) -> Result<S::Working, Fault> {
        self.get::<S>(name)?.ok_or_else(|| message::lacks_section(name))
    }
}
