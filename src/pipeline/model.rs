//! What a model holds, and what it says of itself.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{InputFormat, ParserSettings};
use crate::Result;
use crate::corpus::units::Levels;
use crate::corpus::{Sentence, conllu};
use crate::score::{Calibration, LanguageModel, ScorerModel};
use crate::search::SearchSettings;
use crate::tag::{Stages, TagOverrides};
use crate::text::chunker::Chunker;
use crate::text::{LongUnits, TextStages};
use crate::transition::SystemName;

/// A trained pipeline. It never changes, so threads and parsers can share it.
#[derive(Debug, Clone)]
pub struct Model {
    pub(crate) about: About,
    pub(crate) stages: Arc<Stages>,
    pub(crate) overrides: TagOverrides,
    /// Set for the joint system.
    pub(crate) long_units: Option<Arc<LongUnits>>,
    /// Decides the long units before a joint search.
    pub(crate) chunker: Option<Arc<Chunker>>,
    pub(crate) scorer: ScorerModel,
    /// How to search unless the caller says otherwise.
    pub(crate) search: SearchSettings,
    pub(crate) training: ParserSettings,
    pub(crate) calibration: Option<Calibration>,
}

/// What a model says of itself and of the data that it learned from.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct About {
    pub name: String,
    pub language: String,
    pub credit: String,
    pub licence: String,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ModelInfo {
    pub name: String,
    pub language: String,
    pub system: SystemName,
    pub credit: String,
    pub licence: String,
    /// The model's default search.
    pub search: SearchSettings,
    pub weight_norm: f64,
    pub labels: Vec<String>,
    pub templates: Vec<String>,
}

impl Model {
    /// With no calibration, overrides or long units.
    pub(crate) fn new(
        about: About,
        stages: Arc<Stages>,
        scorer: ScorerModel,
        search: SearchSettings,
        training: ParserSettings,
    ) -> Self {
        let (overrides, long_units, chunker, calibration) = Default::default();
        Self {
            about,
            stages,
            overrides,
            long_units,
            chunker,
            scorer,
            search,
            training,
            calibration,
        }
    }

    pub fn info(&self) -> ModelInfo {
        let About { name, language, credit, licence } = self.about.clone();
        ModelInfo {
            name,
            language,
            system: self.training.system,
            credit,
            licence,
            search: self.search,
            weight_norm: self.scorer.weight_norm(),
            labels: self.scorer.labels().to_vec(),
            templates: self.scorer.templates(),
        }
    }

    /// The input's sentences, split into words but not yet tagged or parsed.
    pub fn sentences<'a>(
        &'a self,
        text: &'a str,
        format: InputFormat,
    ) -> Box<dyn Iterator<Item = Result<Sentence>> + 'a> {
        let found: Box<dyn Iterator<Item = (bool, Sentence)>> = match format {
            InputFormat::Conllu => return Box::new(conllu::sentences(text)),
            InputFormat::Text => {
                Box::new(self.stages.text.split_text(text).flat_map(|paragraph| {
                    paragraph
                        .into_iter()
                        .enumerate()
                        .map(|(index, sentence)| (index == 0, sentence))
                }))
            }
            InputFormat::Lines => {
                Box::new(self.stages.text.split_lines(text).map(|sentence| (false, sentence)))
            }
            InputFormat::Tokens => {
                Box::new(TextStages::split_tokens(text).map(|sentence| (false, sentence)))
            }
        };
        Box::new(found.zip(1_usize..).map(|((starts_paragraph, mut sentence), id)| {
            sentence.comments.extend(starts_paragraph.then(|| "# newpar".into()));
            sentence
                .comments
                .extend([format!("# sent_id = {id}"), format!("# text = {}", sentence.text)]);
            Ok(sentence)
        }))
    }

    /// Whether the sentences' words are mostly strange to the model, as those of another language are.
    pub fn seem_foreign(&self, sentences: &[Sentence]) -> bool {
        self.stages.text.seem_foreign(&self.about.language, sentences.iter())
    }

    /// The same for the start of an input, which need not be sound.
    pub fn text_seems_foreign(&self, text: &str, format: InputFormat) -> bool {
        const BYTES_READ: usize = 8_000;
        let end = (0..=text.len().min(BYTES_READ)).rfind(|&end| text.is_char_boundary(end));
        self.seem_foreign(&Vec::from_iter(
            self.sentences(&text[..end.unwrap_or(0)], format).flatten(),
        ))
    }

    /// A sentence of long units with the short units that this model finds and tags in it.
    #[doc(hidden)]
    pub fn levels_of(&self, long: Sentence) -> Levels {
        let mut levels = self.stages.text.cut(long);
        self.stages.tag(&mut levels.short, false);
        levels
    }

    #[doc(hidden)]
    pub fn language_model(&self) -> Option<&LanguageModel> {
        self.scorer.language_model()
    }
}
