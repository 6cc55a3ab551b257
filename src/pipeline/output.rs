//! Writing a search's result into its sentence.

use super::constraints::Constraints;
use super::{Model, Units};
use crate::corpus::units::Spans;
use crate::corpus::{Sentence, Word};
use crate::score::EncodedSentence;
use crate::transition::Derivation;

pub(super) struct Output<'a> {
    pub model: &'a Model,
    pub constraints: &'a Constraints<'a>,
    pub encoded: &'a EncodedSentence,
}

impl Output<'_> {
    /// Gives the sentence the derivation's tree, in the `units` asked for here or else in the
    /// options. If it now has long units, says which of the search's words each covers.
    pub fn write(
        &self,
        sentence: &mut Sentence,
        derivation: &Derivation,
        units: Option<Units>,
    ) -> Option<Spans> {
        self.constraints.attach(sentence, derivation);
        self.agree(&mut sentence.words);
        self.constraints.chunking.as_ref()?.finish(sentence, derivation, units)
    }

    /// Gives each word the tag that the scorer chose along with its label.
    fn agree(&self, words: &mut [Word]) {
        for (index, &kept) in self.encoded.kept.iter().enumerate() {
            if let Some(tag) = self.model.scorer.tag_for(&words[index].deprel, index, self.encoded)
            {
                self.model.stages.retag(words, index, tag, kept);
            }
        }
    }
}
