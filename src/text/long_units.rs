//! What the joint system knows of long units besides its weights: which short units make up
//! compound function words, and a unit's XPOS, FEATS and lemma once it has its UPOS.

use super::lemmatiser::Lemmatiser;
use super::suffix_rules::SuffixRules;
use crate::corpus::{BLANK, Word};
use crate::score::{Key, KeyTable, WordFeatures, join, key_of};

/// In short units; longer compounds are not looked for.
const LONGEST_COMPOUND: usize = 6;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct LongUnits {
    pub(crate) compounds: KeyTable,
    /// XPOS and FEATS.
    pub(crate) tags: SuffixRules<(String, String)>,
    pub(crate) lemmatiser: Option<Lemmatiser>,
}

/// What a unit's finer tags depend on, the most telling first.
pub(crate) fn contexts(unit: &Word, last: &Word) -> [Key; 2] {
    let upos = key_of(&unit.upos);
    [join(join(upos, key_of(&last.xpos)), u64::from(unit.form == last.form)), upos]
}

impl LongUnits {
    /// Flags each short unit at which a known compound function word starts.
    pub fn flag_compounds(&self, words: &[Word], features: &mut [WordFeatures]) {
        let forms: Vec<_> = words.iter().map(|word| key_of(&word.form)).collect();
        for (start, word) in features.iter_mut().enumerate() {
            let mut key = 0;
            word.starts_compound = forms[start..].iter().take(LONGEST_COMPOUND).any(|&form| {
                key = join(key, form);
                self.compounds.get(key) != 0
            });
        }
    }

    /// Fills in the XPOS, FEATS and lemma of a unit that has its UPOS and ends in `last`.
    pub fn complete(&self, unit: &mut Word, last: &Word) {
        let found = contexts(unit, last)
            .into_iter()
            .find_map(|context| self.tags.candidates(context, &unit.form).next());
        (unit.xpos, unit.feats) =
            found.cloned().unwrap_or_else(|| (last.xpos.clone(), last.feats.clone()));
        unit.lemma = self
            .lemmatiser
            .as_ref()
            .map_or(BLANK.into(), |rules| rules.lemma(None, std::slice::from_ref(unit), 0));
    }
}
