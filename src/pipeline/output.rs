//! Writing a search's result into its sentence.

use super::Units;
use super::constraints::Constraints;
use crate::corpus::Sentence;
use crate::corpus::units::Spans;
use crate::transition::Derivation;

pub(super) struct Output<'a> {
    pub constraints: &'a Constraints<'a>,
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
        self.constraints.chunking.as_ref()?.finish(sentence, derivation, units)
    }
}
