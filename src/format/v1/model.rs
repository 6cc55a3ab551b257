//! A model file of format 1, read as the sections that format 2 would give it.
//!
//! Its one payload has the base, the credit, the stages and the parser. Then come, each only if
//! the model has them: word vectors after a mark; a calibration and adapted weights; long units or
//! context trees; overridden tags.

use serde::{Deserialize, Serialize};

use super::context_tree::LanguageModel;
use super::linear::{DenseModel, Layer, LinearWeights};
use super::stages::{
    Lemmatiser, LongUnits, MultiwordRules, Segmenter, Splitter, TagOverrides, Tagger, WordList,
};
use crate::format::Sections;
use crate::format::model::section;
use crate::format::stored::{
    Fault, consistent, decode_start, encode, stored_enums, stored_structs, stored_wrappers,
};
use crate::{pipeline, score, search, transition};

/// Stands before any word vectors. No calibration starts with it.
const VECTORS_MARK: u8 = 2;

stored_structs! {
    About for pipeline::About { name: String, language: String, credit: String, licence: String }
    SearchSettings for search::SearchSettings {
        beam: usize,
        policy: WidthPolicy,
        gap: f64,
        merge: bool,
    }
    ParserSettings for pipeline::ParserSettings {
        system: SystemName,
        search: SearchSettings,
        epochs: usize,
        update: UpdateRule,
        margin: u32,
        min_count: u32,
        dropout: f32,
        prediction_size: u16,
        first_filter: bool,
        seed: u64,
    }
}

stored_enums! {
    WidthPolicy for search::WidthPolicy { Count, Gap, Norm, Taper }
    // A variant added at the end changes no stored byte.
    UpdateRule for pipeline::UpdateRule { Full, Early, MaxViolation, LossAugmented, Mixed }
    SystemName for transition::SystemName { ArcStandard, ArcEager, Swap, TopDown, Joint, ContextTree }
}

stored_wrappers! {
    Calibration([f32; 7]) for score::Calibration;
}

/// The model whose stages this one uses.
#[derive(Serialize, Deserialize)]
pub(crate) struct Base {
    pub file_name: String,
    pub checksum: u32,
}

pub(crate) type Layers = [Vec<Layer>; 4];

/// What is left of the payload, and the sections found so far.
struct Reader<'a>(&'a [u8], Sections<'a>);

impl<'a> Reader<'a> {
    fn value<T: Deserialize<'a>>(&mut self) -> Result<T, Fault> {
        let value;
        (value, self.0) = decode_start(self.0)?;
        Ok(value)
    }

    /// Takes a value whose bytes are those of a section.
    fn section<T: Deserialize<'a>>(&mut self, name: &'static str) -> Result<T, Fault> {
        let (start, value) = (self.0, self.value()?);
        self.1.borrow(name, &start[..start.len() - self.0.len()]);
        Ok(value)
    }

    fn optional<T: Deserialize<'a>>(&mut self, name: &'static str) -> Result<(), Fault> {
        if self.value()? { self.section::<T>(name).map(drop) } else { Ok(()) }
    }
}

/// Reads no further than it must.
pub(crate) fn base(payload: &[u8]) -> Result<Option<Base>, Fault> {
    Ok(decode_start(payload)?.0)
}

pub(crate) fn sections(payload: &[u8]) -> Result<Sections<'_>, Fault> {
    let mut reader = Reader(payload, Sections::default());
    reader.optional::<Base>(section::BASE)?;
    reader.section::<About>(section::ABOUT)?;
    if reader.value()? {
        reader.section::<WordList>(section::WORD_LIST)?;
        reader.section::<Segmenter>(section::SEGMENTER)?;
        reader.section::<Splitter>(section::SPLITTER)?;
        reader.section::<MultiwordRules>(section::MULTIWORD)?;
        reader.section::<Tagger>(section::TAGGER)?;
        reader.section::<Option<Lemmatiser>>(section::LEMMATISER)?;
    }
    let LinearWeights { labels, .. } = reader.section(section::LINEAR)?;
    reader.section::<SearchSettings>(section::SEARCH)?;
    let ParserSettings { system, .. } = reader.section(section::TRAINING)?;
    if let [VECTORS_MARK, rest @ ..] = reader.0 {
        reader.0 = rest;
        reader.section::<DenseModel>(section::WORD_VECTORS)?;
    }
    if !reader.0.is_empty() {
        reader.optional::<Calibration>(section::CALIBRATION)?;
        reader.section::<Layers>(section::LAYERS)?;
    }
    match system {
        SystemName::Joint => {
            consistent(reader.value::<u8>()? == 0)?;
            reader.section::<LongUnits>(section::LONG_UNITS)?;
        }
        SystemName::ContextTree => {
            consistent(reader.value::<u8>()? == 1)?;
            let model: LanguageModel = reader.value()?;
            reader.1.set(section::CONTEXT_TREES, encode(&(model, labels)));
            // Such a model's linear scorer had no weights.
            reader.1.retain(|name| name != section::LINEAR && name != section::LAYERS);
        }
        _ => {}
    }
    if !reader.0.is_empty() {
        reader.section::<TagOverrides>(section::OVERRIDES)?;
    }
    consistent(reader.0.is_empty()).map(|()| reader.1)
}
