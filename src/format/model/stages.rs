//! The sections of the stages before the search.

use super::section;
use crate::format::Sections;
use crate::format::stored::Fault;
use crate::format::v1::stages as v1;
use crate::format::v2::network::NeuralTagger;
use crate::format::v2::text::{Joiner, Lexicon};
use crate::tag::{Stages, TaggerModel};
use crate::text::TextStages;

impl TextStages {
    /// A file of these sections alone, for the steps of the neural recipe.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut sections = Sections::default();
        sections.put_text(self);
        sections.to_bytes()
    }

    /// Reads such a file, or a whole model's.
    pub fn from_bytes(bytes: &[u8]) -> crate::Result<Self> {
        Sections::of_model(bytes)?.text().map_err(crate::Error::Model)
    }
}

impl Sections<'_> {
    fn put_text(&mut self, text: &TextStages) {
        self.put::<v1::WordList>(section::WORD_LIST, Some(&text.word_list));
        self.put::<v1::Segmenter>(section::SEGMENTER, Some(&text.segmenter));
        self.put::<v1::Splitter>(section::SPLITTER, Some(&text.splitter));
        self.put::<v1::MultiwordRules>(section::MULTIWORD, Some(&text.multiword));
        self.put::<Option<v1::Lemmatiser>>(section::LEMMATISER, Some(&text.lemmatiser));
        self.put::<Lexicon>(section::LEXICON, text.lexicon.as_ref());
        self.put::<Joiner>(section::JOINER, text.joiner.as_ref());
    }

    fn text(&self) -> Result<TextStages, Fault> {
        Ok(TextStages {
            word_list: self.need::<v1::WordList>(section::WORD_LIST)?,
            segmenter: self.need::<v1::Segmenter>(section::SEGMENTER)?,
            splitter: self.need::<v1::Splitter>(section::SPLITTER)?,
            multiword: self.need::<v1::MultiwordRules>(section::MULTIWORD)?,
            lemmatiser: self.need::<Option<v1::Lemmatiser>>(section::LEMMATISER)?,
            lexicon: self.get::<Lexicon>(section::LEXICON)?,
            joiner: self.get::<Joiner>(section::JOINER)?,
        })
    }

    pub(super) fn of_stages(stages: &Stages) -> Self {
        let mut sections = Self::default();
        sections.put_text(&stages.text);
        match &stages.tagger {
            TaggerModel::Perceptron(tagger) => {
                sections.put::<v1::Tagger>(section::TAGGER, Some(tagger))
            }
            TaggerModel::Neural(tagger) => {
                sections.put::<NeuralTagger>(section::NEURAL_TAGGER, Some(tagger))
            }
        }
        sections
    }

    pub(super) fn stages(&self) -> Result<Stages, Fault> {
        let tagger = match self.get::<NeuralTagger>(section::NEURAL_TAGGER)? {
            Some(tagger) => TaggerModel::Neural(tagger),
            None => TaggerModel::Perceptron(self.need::<v1::Tagger>(section::TAGGER)?),
        };
        Ok(Stages { text: self.text()?, tagger })
    }

    /// What a model knows its base by. In this order the payloads are the bytes of format 1, so a
    /// base keeps its checksum when it is saved anew.
    pub(super) fn stages_checksum(&self) -> u32 {
        let mut hasher = crc32fast::Hasher::new();
        for payload in section::SHARED.iter().filter_map(|name| self.payload(name)) {
            hasher.update(payload);
        }
        hasher.finalize()
    }
}
