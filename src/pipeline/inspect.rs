//! Questions about a search that its trace leaves open, because the answers would swell it.

use super::Parser;
use super::treebank::check_traceable;
use crate::corpus::Sentence;
use crate::score::neural::Attribution;
use crate::search::{Explanation, Lineage, explain};
use crate::{Error, Result, message};

impl Parser<'_> {
    /// Follows the hypothesis at an index of the beam after so many steps.
    #[doc(hidden)]
    pub fn follow(&mut self, mut sentence: Sentence, step: usize, place: usize) -> Result<Lineage> {
        check_traceable(&sentence)?;
        let tracer = self.tracer();
        let lineage = self.with_search(&mut sentence, self.search, |_, search, scorer, _| {
            tracer.lineage(search, scorer, (step, place))
        })?;
        let rank = place.saturating_add(1);
        lineage.ok_or_else(|| Error::Invalid(message::no_hypothesis(step, rank)))
    }

    /// What the last of the actions named depends on, if the model's scores have no shares.
    #[doc(hidden)]
    pub fn attribute(
        &mut self,
        mut sentence: Sentence,
        actions: &str,
    ) -> Result<Option<Attribution>> {
        check_traceable(&sentence)?;
        let labels = self.tracer().labels;
        self.with_search(&mut sentence, self.search, |_, search, scorer, _| {
            let mut derivation = search.derivation(search.best());
            derivation.replay(actions, labels, |_, _| None)?;
            Ok(derivation.steps().last().and_then(|(at, action)| scorer.attribute(at, action)))
        })?
    }

    /// Explains the actions that the model weighs after those named, which spaces part.
    #[doc(hidden)]
    pub fn explain(&mut self, mut sentence: Sentence, actions: &str) -> Result<Vec<Explanation>> {
        check_traceable(&sentence)?;
        let tracer = self.tracer();
        self.with_search(&mut sentence, self.search, |_, search, scorer, _| {
            let mut derivation = search.derivation(search.best());
            derivation.replay(actions, tracer.labels, |_, _| None)?;
            Ok(explain(&derivation, scorer, &tracer))
        })?
    }
}
