//! How many hypotheses survive a step (Ougimoto and Tsuruoka).

use serde::{Deserialize, Serialize};

use crate::score::Score;
use crate::transition::TransitionSystem;
use crate::{Error, Result, message};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum WidthPolicy {
    /// A fixed number of hypotheses
    Count,
    /// Those within a fixed score gap of the best
    Gap,
    /// Those within a multiple of the weights' norm of the best
    Norm,
    /// Those within a score gap that narrows as the steps run out
    Taper,
}

impl WidthPolicy {
    pub fn default_gap(self) -> f64 {
        match self {
            Self::Count => 0.0,
            Self::Gap => 80.0,
            Self::Norm => 0.02,
            Self::Taper => 100.0,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct SearchSettings {
    /// The most hypotheses kept, under any policy.
    pub beam: usize,
    pub policy: WidthPolicy,
    /// In units of score; for `norm`, the multiple of the norm.
    pub gap: f64,
    /// Whether equivalent states are merged.
    pub merge: bool,
}

impl Default for SearchSettings {
    fn default() -> Self {
        Self { beam: 8, policy: WidthPolicy::Count, gap: 0.0, merge: false }
    }
}

impl SearchSettings {
    pub const MAX_BEAM: usize = 1024;

    /// Applies a user's choices. A beam alone means a fixed count, and a gap alone a score gap.
    #[must_use]
    pub fn overridden(
        self,
        beam: Option<usize>,
        policy: Option<WidthPolicy>,
        gap: Option<f64>,
        merge: Option<bool>,
    ) -> Self {
        let policy = policy.unwrap_or(match (beam, gap) {
            (Some(_), None) => WidthPolicy::Count,
            (_, Some(_)) if self.policy == WidthPolicy::Count => WidthPolicy::Gap,
            _ => self.policy,
        });
        let usual_gap = if policy == self.policy { self.gap } else { policy.default_gap() };
        Self {
            beam: beam.unwrap_or(self.beam),
            policy,
            gap: gap.unwrap_or(usual_gap),
            merge: merge.unwrap_or(self.merge),
        }
    }

    pub fn check(&self, system: &dyn TransitionSystem) -> Result<()> {
        let cause = if !(1..=Self::MAX_BEAM).contains(&self.beam) {
            message::bad_beam(Self::MAX_BEAM, self.beam)
        } else if !(self.gap.is_finite() && self.gap >= 0.0) {
            message::bad_gap(self.gap)
        } else if self.merge && !system.can_merge() {
            message::CANNOT_MERGE.into()
        } else {
            return Ok(());
        };
        Err(Error::Invalid(cause))
    }

    /// For weights with this norm, whose integer scores are `scale` times the units of the gap.
    pub fn cutoff(&self, weight_norm: f64, scale: f64) -> Cutoff {
        let gap = match self.policy {
            WidthPolicy::Count => None,
            WidthPolicy::Gap | WidthPolicy::Taper => Some(self.gap),
            WidthPolicy::Norm => Some(self.gap * weight_norm),
        };
        Cutoff {
            count: self.beam,
            gap: gap.map(|gap| ((gap * scale) as i32).max(0).into()),
            tapers: self.policy == WidthPolicy::Taper,
            merge: self.merge,
        }
    }
}

/// Search settings in the scorer's own integers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Cutoff {
    pub count: usize,
    pub gap: Option<Score>,
    pub tapers: bool,
    pub merge: bool,
}

impl Cutoff {
    /// With more steps left than this, a tapering gap is at its widest.
    const HORIZON: usize = 32;

    /// The least score that survives. What a hypothesis can still make up grows like a random
    /// walk, so a tapering gap follows the square root of the steps left.
    pub fn floor(&self, best: Score, steps_left: usize) -> Score {
        let Some(gap) = self.gap else { return Score::MIN };
        let share = if self.tapers { steps_left.clamp(1, Self::HORIZON) } else { Self::HORIZON };
        best - gap * ((share << 16) / Self::HORIZON).isqrt() as Score / (1 << 8)
    }
}
