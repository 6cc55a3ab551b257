//! How a parser is trained. A model carries these, so that it can go on learning.

use crate::search::SearchSettings;
use crate::transition::SystemName;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum UpdateRule {
    /// On the whole sequence
    Full,
    /// Where gold first leaves the beam
    Early,
    /// Where the best hypothesis leads gold by most
    MaxViolation,
    /// Max-violation, with each wrong arc given a sixth of the margin as a head start
    #[default]
    LossAugmented,
    /// Full while gold stays in the beam, and max-violation once it has fallen out
    Mixed,
}

#[derive(Debug, Clone, PartialEq)]
pub struct ParserSettings {
    pub system: SystemName,
    pub search: SearchSettings,
    pub epochs: usize,
    pub update: UpdateRule,
    /// By how much the gold sequence must beat the runner-up.
    pub margin: u32,
    /// Features seen fewer times in the gold derivations get no weight; 0 admits even unseen ones.
    pub min_count: u32,
    /// How often a word's form is hidden, so that the parser learns to cope with unknown words.
    pub dropout: f32,
    /// The most words that one top-down state may predict.
    pub prediction_size: u16,
    /// Whether top-down predictions pass the FIRST filter.
    pub first_filter: bool,
    pub seed: u64,
}

impl Default for ParserSettings {
    fn default() -> Self {
        Self {
            system: SystemName::default(),
            search: SearchSettings::default(),
            epochs: 10,
            update: UpdateRule::default(),
            margin: 150,
            min_count: 0,
            dropout: 0.0,
            prediction_size: 5,
            first_filter: true,
            seed: 1,
        }
    }
}
