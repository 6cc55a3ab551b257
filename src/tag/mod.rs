//! From words to their UPOS, XPOS and FEATS.

mod neural;
pub(crate) mod overrides;
pub(crate) mod perceptron;
mod stages;

pub use neural::{NeuralTagger, hashed_features};
pub use overrides::TagOverrides;
pub use perceptron::PerceptronTagger;
pub use stages::Stages;
pub(crate) use stages::word_features;

use crate::network::Encoder;
use crate::score::neural::Encoding;
use crate::text::form_features::FormFeatures;

/// Those of a word's UPOS, XPOS and FEATS that are settled already.
pub type KnownTags<'a> = [Option<&'a str>; 3];

pub trait Tagger {
    /// Chooses each word's tags among those that agree best with what is `known` of it.
    fn tag(&self, words: &[FormFeatures], known: &[KnownTags]) -> Tagging<'_>;

    /// The tag that a number in its encoding stands for.
    fn tag_named(&self, _number: u16) -> Option<[&str; 3]> {
        None
    }

    /// Set if it passes an encoding on to the scorer.
    fn encoder(&self) -> Option<&Encoder> {
        None
    }
}

pub struct Tagging<'a> {
    /// Each word's UPOS, XPOS and FEATS.
    pub tags: Vec<[&'a str; 3]>,
    pub encoding: Option<Encoding>,
}

/// The kinds of tagger that a model may hold.
#[derive(Debug, Clone)]
pub enum TaggerModel {
    Perceptron(PerceptronTagger),
    Neural(NeuralTagger),
}

impl TaggerModel {
    pub fn tagger(&self) -> &dyn Tagger {
        match self {
            Self::Perceptron(tagger) => tagger,
            Self::Neural(tagger) => tagger,
        }
    }
}
