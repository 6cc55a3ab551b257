//! The model file.

mod scorer;
pub(super) mod section;
mod stages;

use std::sync::Arc;

use super::Sections;
use super::envelope::{self, VERSION};
use super::stored::{Fault, Stored, consistent, decode, encode};
use super::v1::model::{self as v1, Base};
use super::v1::stages::{LongUnits, TagOverrides};
use super::v2::text::Chunker;
use crate::pipeline::Model;
use crate::pipeline::treebank::MAX_LABELS;
use crate::score::{DenseModel, Embedding};
use crate::tag::Stages;
use crate::{Error, Result, message};

/// Released files that have moved, by the checksum of their stages.
const MOVED_BASES: [(u32, &str); 2] =
    [(0x1FBF_F1FC, "en-linear.arcstep"), (0xC87F_8263, "ja-linear.arcstep")];

impl<'a> Sections<'a> {
    /// The sections of a model file of any format version.
    pub fn of_model(bytes: &'a [u8]) -> Result<Self> {
        let read = || match envelope::open(bytes, message::A_MODEL_FILE)? {
            (VERSION, body) => Self::decode(body),
            (_, payload) => v1::sections(payload),
        };
        read().map_err(Error::Model)
    }

    fn base(&self) -> Result<Option<Base>, Fault> {
        self.payload(section::BASE).map(decode).transpose()
    }

    fn model(&self, base: Option<&Model>) -> Result<Model, Fault> {
        if self.payload(section::ABOUT).is_none() {
            return Err(message::wrong_kind(message::A_MODEL_FILE));
        }
        let is_known = |name: &str| section::SHARED.contains(&name) || section::OWN.contains(&name);
        if let Some((name, _)) = self.iter().find(|section| !is_known(section.0)) {
            return Err(message::newer_section(name));
        }
        let training = self.need::<v1::ParserSettings>(section::TRAINING)?;
        let model = Model {
            about: self.need::<v1::About>(section::ABOUT)?,
            stages: self.own_or_shared_stages(base)?,
            overrides: self.get::<TagOverrides>(section::OVERRIDES)?.unwrap_or_default(),
            long_units: self.get::<LongUnits>(section::LONG_UNITS)?.map(Arc::new),
            chunker: self.get::<Chunker>(section::CHUNKER)?.map(Arc::new),
            scorer: self.scorer(training.system)?,
            search: self.need::<v1::SearchSettings>(section::SEARCH)?,
            calibration: self.get::<v1::Calibration>(section::CALIBRATION)?,
            training,
        };
        consistent(model.is_sound()).map(|()| model)
    }

    fn own_or_shared_stages(&self, offered: Option<&Model>) -> Result<Arc<Stages>, Fault> {
        let Some(base) = self.base()? else { return self.stages().map(Arc::new) };
        match offered {
            Some(model) if model.stages_checksum() == base.checksum => Ok(model.stages.clone()),
            Some(_) if base.present_name() == base.file_name => {
                Err(message::other_base(base.file_name))
            }
            _ => Err(message::needs_base(base.present_name())),
        }
    }
}

impl Base {
    fn present_name(&self) -> &str {
        let moved = MOVED_BASES.iter().find(|moved| moved.0 == self.checksum);
        moved.map_or(&self.file_name, |moved| moved.1)
    }
}

impl Model {
    /// Reads a model that holds all its stages.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Sections::of_model(bytes)?.model(None).map_err(Error::Model)
    }

    /// Reads a model that shares this one's segmenter and tagger.
    pub fn sibling(&self, bytes: &[u8]) -> Result<Self> {
        Sections::of_model(bytes)?.model(Some(self)).map_err(Error::Model)
    }

    /// The name of the file whose segmenter and tagger the model shares. A base is known by its
    /// checksum: for that of `en-linear` or `ja-linear` this is their file in `models/`, whatever
    /// it was called when the model was trained. Any other is expected beside the model.
    pub fn base_of(bytes: &[u8]) -> Result<Option<String>> {
        let name = base_in(bytes)?.map(|base| base.present_name().to_owned());
        name.map(plain_file_name).transpose()
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        self.write(Sections::of_stages(&self.stages))
    }

    /// The file without the segmenter and tagger, which are to be found in `base_file_name`.
    pub fn to_bytes_sharing(&self, base_file_name: &str) -> Result<Vec<u8>> {
        let file_name = plain_file_name(base_file_name.into())?;
        let mut sections = Sections::default();
        sections.set(section::BASE, encode(&Base { file_name, checksum: self.stages_checksum() }));
        Ok(self.write(sections))
    }

    fn stages_checksum(&self) -> u32 {
        Sections::of_stages(&self.stages).stages_checksum()
    }

    fn write(&self, mut sections: Sections) -> Vec<u8> {
        let overrides = Some(&self.overrides).filter(|overrides| !overrides.is_empty());
        sections.put::<v1::About>(section::ABOUT, Some(&self.about));
        sections.put::<TagOverrides>(section::OVERRIDES, overrides);
        sections.put::<LongUnits>(section::LONG_UNITS, self.long_units.as_deref());
        sections.put::<Chunker>(section::CHUNKER, self.chunker.as_deref());
        sections.put_scorer(&self.scorer);
        sections.put::<v1::SearchSettings>(section::SEARCH, Some(&self.search));
        sections.put::<v1::ParserSettings>(section::TRAINING, Some(&self.training));
        sections.put::<v1::Calibration>(section::CALIBRATION, self.calibration.as_ref());
        sections.to_bytes()
    }

    pub(crate) fn is_sound(&self) -> bool {
        let system = self.training.system.system();
        (2..=MAX_LABELS).contains(&self.scorer.labels().len())
            && self.scorer.suits(self.training.system, self.stages.tagger.tagger().encoder())
            && self.search.check(system).is_ok()
            && self.long_units.is_some() == system.chunks()
            && (self.chunker.is_none() || system.chunks())
            && self.calibration.iter().flat_map(|it| it.0).all(f32::is_finite)
    }
}

fn base_in(bytes: &[u8]) -> Result<Option<Base>> {
    let read = || match envelope::open(bytes, message::A_MODEL_FILE)? {
        (VERSION, body) => Sections::decode(body)?.base(),
        (_, payload) => v1::base(payload),
    };
    read().map_err(Error::Model)
}

/// A model must not send its reader to another folder or host.
fn plain_file_name(name: String) -> Result<String> {
    let plain = |character: char| character.is_alphanumeric() || "._- ".contains(character);
    if name.chars().all(plain) && name.starts_with(char::is_alphanumeric) {
        return Ok(name);
    }
    Err(Error::Model(message::bad_base_name(name)))
}

/// For training, which must fit a model into a size.
pub trait StoredSize {
    fn stored_size(&self) -> usize;
}

impl StoredSize for Stages {
    fn stored_size(&self) -> usize {
        Sections::of_stages(self).iter().map(|section| section.1.len()).sum()
    }
}

impl StoredSize for Embedding {
    fn stored_size(&self) -> usize {
        encode(&super::v1::linear::Embedding::store(self)).len()
    }
}

impl StoredSize for DenseModel {
    fn stored_size(&self) -> usize {
        encode(&super::v1::linear::DenseModel::store(self)).len()
    }
}
