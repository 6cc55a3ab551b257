//! The six schemas (table 2.2 of the thesis).

use serde::Deserialize;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
pub enum Schema {
    /// Head-final; arguments join the predicate before its auxiliaries do
    Hf1,
    /// Head-final; arguments join the predicate's last auxiliary
    Hf2,
    /// Particles head their nouns, and predicates their auxiliaries
    Pch,
    /// As hf1, but nouns head their particles
    Ach1,
    /// As hf2, but nouns head their particles
    Ach2,
    /// Content words head all function words, as in UD
    Cwh,
}

impl Schema {
    pub const ALL: [Self; 6] = [Self::Hf1, Self::Hf2, Self::Pch, Self::Ach1, Self::Ach2, Self::Cwh];

    pub fn name(self) -> &'static str {
        ["hf1", "hf2", "pch", "ach1", "ach2", "cwh"][self as usize]
    }

    pub(super) fn particle_heads_noun(self) -> bool {
        matches!(self, Self::Hf1 | Self::Hf2 | Self::Pch)
    }

    pub(super) fn auxiliary_heads_predicate(self) -> bool {
        !matches!(self, Self::Pch | Self::Cwh)
    }

    /// The thesis's type 1.
    pub(super) fn joins_arguments_first(self) -> bool {
        matches!(self, Self::Hf1 | Self::Ach1)
    }
}
