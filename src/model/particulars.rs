//! What a model holds besides weights, if its system has an analysis of its own.

use serde::{Deserialize, Serialize};

use super::Model;
use crate::score::LanguageModel;
use crate::text::LongUnits;
use crate::transition::SystemName;

#[derive(Debug, Serialize, Deserialize)]
pub(super) enum Particulars {
    Joint(Box<LongUnits>),
    ContextTree(Box<LanguageModel>),
}

impl Particulars {
    pub fn suit(&self, system: SystemName) -> bool {
        match self {
            Self::Joint(_) => system == SystemName::Joint,
            Self::ContextTree(model) => system == SystemName::ContextTree && model.is_sound(),
        }
    }
}

impl Model {
    pub(super) fn long_units(&self) -> Option<&LongUnits> {
        match self.particulars.as_deref()? {
            Particulars::Joint(units) => Some(units),
            Particulars::ContextTree(_) => None,
        }
    }

    #[doc(hidden)]
    pub fn language_model(&self) -> Option<&LanguageModel> {
        match self.particulars.as_deref()? {
            Particulars::ContextTree(model) => Some(model),
            Particulars::Joint(_) => None,
        }
    }
}
