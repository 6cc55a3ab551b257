//! What a caller may choose about a parse.

use serde::Deserialize;

use crate::search::{SearchSettings, WidthPolicy};

const PINNED_BEAM: usize = 32;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum InputFormat {
    /// Running text, with a blank line between paragraphs
    #[default]
    Text,
    /// One sentence a line
    Lines,
    /// One sentence a line, with spaces between its words
    Tokens,
    /// CoNLL-U, whose words are kept
    Conllu,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Keep {
    /// The given UPOS, XPOS, FEATS and lemmas
    Tags,
    /// Every filled field, heads and labels too; only `_` is predicted
    All,
}

/// Which words a joint model gives. Other models have only one kind.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Units {
    /// Long units
    #[default]
    Long,
    /// Long units, each with its short units in MISC
    Both,
    /// Short units, each with its long unit in MISC
    Short,
}

/// Whatever is left unset is as the model prefers.
#[derive(Debug, Clone, Copy, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct ParseOptions {
    pub input: Option<InputFormat>,
    pub keep: Option<Keep>,
    /// The most hypotheses kept a step. Without `policy` or `gap`, a fixed count.
    pub beam: Option<usize>,
    pub policy: Option<WidthPolicy>,
    /// In units of score; for `norm`, the multiple of the weights' norm.
    pub gap: Option<f64>,
    /// Whether to merge equivalent states; arc-standard, top-down and joint can.
    pub merge: Option<bool>,
    /// Whether `parse` writes `Confidence=0.93` in each word's MISC: the chance that its head and
    /// label are right.
    pub confidence: Option<bool>,
    pub units: Option<Units>,
    /// `false` leaves the long units to the joint search, though the model has a chunker.
    #[serde(rename = "chunkFirst")]
    pub chunk_first: Option<bool>,
}

impl ParseOptions {
    pub(super) fn search(&self, defaults: SearchSettings) -> SearchSettings {
        defaults.overridden(self.beam, self.policy, self.gap, self.merge)
    }

    /// The search under pins. They force actions that the model dislikes, so the best tree may lag
    /// for a while, and a score gap would drop it. A width that the caller chose stays.
    pub(super) fn pinned(&self, free: SearchSettings) -> SearchSettings {
        let chosen = self.beam.is_some() || self.policy.is_some() || self.gap.is_some();
        let beam = (!chosen).then_some(free.beam.max(PINNED_BEAM));
        free.overridden(beam, None, None, Some(false))
    }
}
