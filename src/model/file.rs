//! The model file: magic bytes, format version, payload length, checksum, postcard payload.
//!
//! A model with a calibration, or with weights learned on top of another's, has an appendix after
//! its parser, and after that any habits of its tagger. A joint or context-tree model always has
//! the appendix, and its particulars after that. Postcard does not describe itself, so any change
//! to a stored type needs a new version and a reader for the old one.

use std::borrow::Cow;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::calibration::Calibration;
use super::{About, Model, ParserModel, Particulars};
use crate::score::Layer;
use crate::text::TextStages;
use crate::{Error, Result};

const MAGIC: &[u8; 8] = b"arcstep\0";
const VERSION: u32 = 1;
const HEADER_BYTES: usize = MAGIC.len() + 3 * size_of::<u32>();
/// Stands before any word vectors, which follow the parser at once. No appendix starts with it.
const VECTORS_MARK: u8 = 2;

#[derive(Serialize, Deserialize)]
struct Payload<'a> {
    /// First, so that it can be read without the rest.
    base: Option<Base>,
    about: Cow<'a, About>,
    /// Present unless `base` is.
    text: Option<Cow<'a, TextStages>>,
    parser: Cow<'a, ParserModel>,
}

/// Left out when it is empty.
#[derive(Default, Serialize, Deserialize)]
struct Appendix<'a> {
    calibration: Option<Calibration>,
    layers: [Cow<'a, [Layer]>; 4],
}

/// The model whose segmenter and tagger this one uses.
#[derive(Serialize, Deserialize)]
struct Base {
    file_name: String,
    text_checksum: u32,
}

fn fault<T>(cause: impl Into<String>) -> Result<T> {
    Err(Error::Model(cause.into()))
}

pub(super) fn encode(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect("model types have known lengths")
}

fn decode<'a, T: Deserialize<'a>>(payload: &'a [u8]) -> Result<(T, &'a [u8])> {
    postcard::take_from_bytes(payload)
        .or_else(|error| fault(format!("its contents are malformed ({error})")))
}

/// The payload of a file whose header and checksum are right.
fn checked_payload(bytes: &[u8]) -> Result<&[u8]> {
    if bytes.is_empty() {
        return fault("the file is empty");
    }
    if !MAGIC.starts_with(&bytes[..bytes.len().min(MAGIC.len())]) {
        return fault("it is not an arcstep model file");
    }
    let Some((header, payload)) = bytes.split_at_checked(HEADER_BYTES) else {
        return fault("the file is cut short inside its header");
    };
    let fields = header[MAGIC.len()..].as_chunks().0;
    let [version, length, checksum] =
        std::array::from_fn(|index| u32::from_le_bytes(fields[index]));
    if version != VERSION {
        return fault(format!(
            "it has format version {version}, and this arcstep reads version {VERSION}"
        ));
    }
    if payload.len() != length as usize {
        let how = if payload.len() < length as usize { "cut short" } else { "too long" };
        let expected = u64::from(length) + HEADER_BYTES as u64;
        return fault(format!("the file is {how}: {} bytes instead of {expected}", bytes.len()));
    }
    if crc32fast::hash(payload) != checksum {
        return fault("the file is damaged: its checksum does not match");
    }
    Ok(payload)
}

impl Model {
    /// Reads a model that holds all its stages.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::read(bytes, None)
    }

    /// Reads a model that shares this one's segmenter and tagger.
    pub fn sibling(&self, bytes: &[u8]) -> Result<Self> {
        Self::read(bytes, Some(self))
    }

    /// The name of the file, beside this one, whose segmenter and tagger the model shares.
    pub fn base_of(bytes: &[u8]) -> Result<Option<String>> {
        let (base, _) = decode::<Option<Base>>(checked_payload(bytes)?)?;
        base.map(|base| plain_file_name(base.file_name)).transpose()
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        self.write(None)
    }

    /// The file without the segmenter and tagger, which are to be found in `base_file_name`.
    pub fn to_bytes_sharing(&self, base_file_name: &str) -> Result<Vec<u8>> {
        let file_name = plain_file_name(base_file_name.into())?;
        Ok(self.write(Some(Base { file_name, text_checksum: self.text_checksum() })))
    }

    fn text_checksum(&self) -> u32 {
        crc32fast::hash(&encode(&*self.text))
    }

    fn write(&self, base: Option<Base>) -> Vec<u8> {
        let text = base.is_none().then_some(Cow::Borrowed(&*self.text));
        let (about, parser) = (Cow::Borrowed(&self.about), Cow::Borrowed(&self.parser));
        let mut payload = encode(&Payload { base, about, text, parser });
        if let Some(dense) = self.parser.dense.as_deref() {
            payload.extend(encode(&(VECTORS_MARK, dense)));
        }
        let layers = self.parser.linear.weights.each().map(|group| Cow::from(&group.layers));
        if self.particulars.is_some()
            || self.calibration.is_some()
            || layers.iter().any(|layers| !layers.is_empty())
        {
            payload.extend(encode(&Appendix { calibration: self.calibration, layers }));
            payload.extend(self.particulars.as_deref().map(encode).unwrap_or_default());
            // Habits come only with layers.
            if !self.habits.is_empty() {
                payload.extend(encode(&self.habits));
            }
        }
        let header =
            [VERSION, payload.len() as u32, crc32fast::hash(&payload)].map(u32::to_le_bytes);
        [MAGIC, header.as_flattened(), &payload].concat()
    }

    fn read(bytes: &[u8], lender: Option<&Self>) -> Result<Self> {
        let (Payload { base, about, text, parser }, rest) = decode(checked_payload(bytes)?)?;
        let (dense, rest) = match rest {
            [VECTORS_MARK, rest @ ..] => decode(rest).map(|(dense, rest)| (Some(dense), rest))?,
            _ => (None, rest),
        };
        let (Appendix { calibration, layers }, rest) =
            if rest.is_empty() { Default::default() } else { decode(rest)? };
        let mut parser = parser.into_owned();
        let (particulars, rest) = match parser.training.system {
            system if system.is_plain() => (None, rest),
            system => match decode::<Particulars>(rest)? {
                (particulars, rest) if particulars.suit(system) => {
                    (Some(Arc::new(particulars)), rest)
                }
                _ => return fault("its contents contradict each other"),
            },
        };
        let (habits, rest) = if rest.is_empty() { Default::default() } else { decode(rest)? };
        parser.dense = dense.map(Arc::new);
        for (group, layers) in parser.linear.weights.each_mut().into_iter().zip(layers) {
            group.layers = layers.into_owned();
        }
        let text = match (text, base, lender) {
            (Some(text), ..) => Arc::new(text.into_owned()),
            (None, Some(base), Some(lender)) if lender.text_checksum() == base.text_checksum => {
                lender.text.clone()
            }
            (None, Some(Base { file_name, .. }), Some(_)) => {
                return fault(format!("it was trained with another version of {file_name}"));
            }
            (None, Some(Base { file_name, .. }), None) => {
                return fault(format!("it needs the segmenter and tagger in {file_name}"));
            }
            (None, None, _) => return fault("it has no segmenter and tagger"),
        };
        let calibrates = calibration.is_none_or(|calibration| calibration.is_sound());
        if !(rest.is_empty() && calibrates && text.is_sound() && parser.is_sound()) {
            return fault("its contents contradict each other");
        }
        Ok(Self { about: about.into_owned(), text, parser, calibration, habits, particulars })
    }
}

/// A model must not send its reader to another folder or host.
fn plain_file_name(name: String) -> Result<String> {
    let plain = |character: char| character.is_alphanumeric() || "._- ".contains(character);
    if name.chars().all(plain) && name.starts_with(char::is_alphanumeric) {
        return Ok(name);
    }
    fault(format!("\"{name}\" cannot name a shared model: use letters, digits, dots and dashes"))
}

impl ParserModel {
    fn is_sound(&self) -> bool {
        (2..=super::treebank::MAX_LABELS).contains(&self.linear.labels.len())
            && self.scale.is_normal()
            && self.scale > 0.0
            && self.weight_norm.is_finite()
            && self.search.check(self.training.system.system()).is_ok()
    }
}
