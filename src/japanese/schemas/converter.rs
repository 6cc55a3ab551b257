//! Converting sentences, with the classifiers that say what their trees do not.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::learned::{Auxiliaries, Clauses, Readings, Usage, cut_features, join_features, pieces};
use super::style::{UD_LABELS, check_universal};
use super::triples::{Triple, needs_converter, triples, typed_triples};
use super::units::{self, INSIDE, stated_join};
use super::words::is_japanese;
use super::{Function, Phrases, Schema, universal};
use crate::corpus::{Sentence, Tree, Word};
use crate::format::v1::schemas::Schemas;
use crate::format::{Stored, StoredFile};
use crate::pipeline::About;
use crate::score::{WeightTable, Weights};
use crate::{Error, Result, message};

/// A word of more letters is no compound, and cutting it would only take time.
const LONGEST_CUT: usize = 200;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
// TypeScript has one namespace for all types, and a parse has `Units` too.
pub enum SchemaUnits {
    /// Compounds and compound function words are one word each
    Long,
    /// Their parts are words, each of which depends on the next as `luw`
    Short,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
pub enum Labels {
    /// The 35 function types
    #[default]
    Types,
    /// Each type's nearest UD label
    Ud,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[non_exhaustive]
pub struct Conversion {
    pub schema: Schema,
    /// The words stay as they are unless this is set.
    #[serde(default)]
    pub units: Option<SchemaUnits>,
    #[serde(default)]
    pub labels: Option<Labels>,
}

impl Conversion {
    pub fn to(schema: Schema) -> Self {
        Self { schema, units: None, labels: None }
    }
}

/// What `models/ja-schemas.postcard` holds.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(try_from = "Schemas", into = "Schemas")]
pub struct Converter {
    pub(super) about: About,
    pub(super) readings: Readings,
    pub(super) usage: Usage,
    pub(super) auxiliaries: Auxiliaries,
    pub(super) functions: WeightTable,
    pub(super) joins: WeightTable,
    pub(super) cuts: WeightTable,
}

impl From<Converter> for Schemas {
    fn from(converter: Converter) -> Self {
        Self {
            about: Stored::store(&converter.about),
            readings: converter.readings.into(),
            usage: converter.usage.into(),
            auxiliaries: converter.auxiliaries.0,
            functions: Stored::store(&converter.functions),
            joins: Stored::store(&converter.joins),
            cuts: Stored::store(&converter.cuts),
        }
    }
}

impl TryFrom<Schemas> for Converter {
    type Error = Error;

    fn try_from(stored: Schemas) -> Result<Self> {
        Ok(Self {
            about: stored.about.restore().map_err(Error::Model)?,
            readings: stored.readings.into(),
            usage: stored.usage.into(),
            auxiliaries: Auxiliaries(stored.auxiliaries),
            functions: stored.functions.restore().map_err(Error::Model)?,
            joins: stored.joins.restore().map_err(Error::Model)?,
            cuts: stored.cuts.restore().map_err(Error::Model)?,
        })
    }
}

/// Refuses a treebank of another language. A Japanese one may well have sentences in Latin letters.
pub fn check_japanese(sentences: &[Sentence]) -> Result<()> {
    if sentences.is_empty() || sentences.iter().any(is_japanese) {
        return Ok(());
    }
    Err(Error::Invalid(message::NOT_JAPANESE.into()))
}

impl Converter {
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Schemas::from_bytes(bytes)?.try_into()
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        Schemas::from(self.clone()).to_bytes()
    }

    /// The credit and the licence of the data that it learned from.
    pub fn credit(&self) -> String {
        let About { name, credit, licence, .. } = &self.about;
        format!("{name} · {credit} · {licence}")
    }

    /// Converts a Japanese UD tree, whose words may be short or long units.
    pub fn convert(&self, sentence: &Sentence, to: Conversion) -> Result<Sentence> {
        let (phrases, spans) = self.phrases(sentence)?;
        let is_short =
            spans.len() < sentence.words.len() || sentence.words.iter().any(is_short_unit);
        if to.units == Some(SchemaUnits::Long) || !is_short {
            return Ok(self.convert_phrases(&phrases, to));
        }
        Ok(labelled(units::spread(&phrases.in_schema(to.schema), sentence, &spans), to.labels))
    }

    /// Converts a tree of Kaede, whose words are long units.
    pub fn convert_phrases(&self, phrases: &Phrases, to: Conversion) -> Sentence {
        let long = phrases.in_schema(to.schema);
        let cut = to.units == Some(SchemaUnits::Short);
        labelled(if cut { units::split(&long, |unit| self.cut(unit)) } else { long }, to.labels)
    }

    /// The predicate-argument triples of a sentence in any language, in UD or in a schema.
    pub fn triples(&self, sentence: &Sentence) -> Result<Vec<Triple>> {
        if !needs_converter(sentence) {
            return triples(sentence);
        }
        let (phrases, spans) = self.phrases(sentence)?;
        typed_triples(&phrases.in_schema(Schema::Cwh), &spans)
    }

    /// The phrases between the sentence's long units, and each unit's words.
    fn phrases(&self, sentence: &Sentence) -> Result<(Phrases, Vec<Range<usize>>)> {
        check_universal(sentence)?;
        Tree::of(sentence)?;
        let sentence = &self.auxiliaries.mended(sentence);
        let (tree, words) = (Tree::of(sentence)?, &sentence.words);
        let spans = units::spans(words.len(), |index| {
            stated_join(&words[index])
                .unwrap_or_else(|| self.joins.sum(&join_features(words, index)) > 0)
        });
        let long = units::merged(sentence, &tree, &spans);
        let (mut phrases, open) = universal::phrases(&long, &Tree::of(&long)?.lifted());
        let links = phrases.links(Schema::Cwh);
        let readings = long.words.iter().map(|word| self.readings.of_word(word)).collect();
        let clauses = Clauses::new(&long.words, readings, &self.usage, &links);
        for universal::Open { branch, question, excluded, particle } in open {
            let features = clauses.features(question, links[branch]).concat();
            let function = question.answer(&self.functions, &features, &excluded);
            phrases.branches[branch].function = function;
            if let (Function::Conj, Some(particle)) = (function, particle) {
                phrases.branches[particle].function = Function::Cc;
            }
        }
        Ok((phrases, spans))
    }

    fn cut<'a>(&self, unit: &'a Word) -> Vec<&'a str> {
        if unit.form.chars().nth(LONGEST_CUT).is_some() {
            return vec![&unit.form];
        }
        let places = cut_features(&unit.form, &unit.xpos, &self.readings).into_iter();
        let beside_space = |at: usize| {
            unit.form[..at].ends_with(char::is_whitespace)
                || unit.form[at..].starts_with(char::is_whitespace)
        };
        let cuts =
            places.filter(|(at, features)| self.cuts.sum(features) > 0 && !beside_space(*at));
        pieces(&unit.form, cuts.map(|place| place.0))
    }
}

/// Whether the word has a mark or a tag that only short units have.
fn is_short_unit(word: &Word) -> bool {
    stated_join(word).is_some() || word.xpos.contains("可能") || word.xpos.starts_with("接尾辞")
}

fn labelled(mut sentence: Sentence, labels: Option<Labels>) -> Sentence {
    if labels == Some(Labels::Ud) {
        sentence.comments.push(UD_LABELS.into());
        for Word { deprel, .. } in &mut sentence.words {
            let function =
                if deprel == INSIDE { Some(Function::Nn) } else { Function::named(deprel) };
            function.unwrap_or(Function::Dep).universal().clone_into(deprel);
        }
    }
    sentence
}
