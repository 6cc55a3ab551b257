//! Parsing with the scorer's confidence in each arc.

use super::constraints::Constraints;
use super::{Model, Parser};
use crate::Result;
use crate::corpus::Sentence;
use crate::corpus::units::Spans;
use crate::score::{ArcChoice, ArcEvidence, Decoded, Scorer, evidence};
use crate::search::{Beam, Cutoff, Search};
use crate::transition::{Derivation, Position};

impl Parser<'_> {
    /// Tags and parses a sentence, and gives each word's choices, the one taken first.
    #[doc(hidden)]
    pub fn arc_choices(&mut self, sentence: &mut Sentence) -> Result<Vec<Vec<ArcChoice>>> {
        Ok(self.choices_and_states(sentence)?.0)
    }

    /// The released name of [`Self::arc_choices`].
    #[doc(hidden)]
    pub fn weigh(&mut self, sentence: &mut Sentence) -> Result<Vec<Vec<ArcChoice>>> {
        self.arc_choices(sentence)
    }

    /// Also says how many states the parse itself took.
    pub(super) fn choices_and_states(
        &mut self,
        sentence: &mut Sentence,
    ) -> Result<(Vec<Vec<ArcChoice>>, usize)> {
        let Model { calibration, scorer, .. } = self.model;
        let calibration = calibration.unwrap_or_else(|| scorer.usual_calibration());
        let (arcs, states) = self.evidence(sentence)?;
        Ok((arcs.into_iter().map(|arc| arc.choices(&calibration)).collect(), states))
    }

    pub(crate) fn evidence(
        &mut self,
        sentence: &mut Sentence,
    ) -> Result<(Vec<ArcEvidence>, usize)> {
        self.with_search(sentence, self.search, |sentence, search, scorer, output| {
            search.finish(scorer);
            let best = search.derivation(search.best());
            let mut arcs = evidence_for(&best, scorer, output.constraints);
            if let Some(spans) = output.write(sentence, &best, None) {
                arcs = of_long_units(arcs, &spans);
            }
            (arcs, search.states_expanded())
        })
    }
}

impl Model {
    /// Whether confidence was fitted to sentences that this model had not learned from.
    #[doc(hidden)]
    pub fn is_calibrated(&self) -> bool {
        self.calibration.is_some()
    }
}

fn evidence_for(
    best: &Derivation,
    scorer: &mut dyn Scorer,
    constraints: &Constraints,
) -> Vec<ArcEvidence> {
    let (arcs, mut beam) = (constraints.arcs(best), Beam::default());
    let pinned = (0..arcs.len()).map(|index| constraints.pinned_at(index)).collect();
    let words = arcs.len() as Position;
    let search_again = &mut |scorer: &mut dyn Scorer, count, gap| {
        let cutoff = Cutoff { count, gap: Some(gap), tapers: false, merge: false };
        let mut search = Search::new(best.system(), words, cutoff, &mut beam);
        search.finish(scorer);
        constraints.arcs(&search.derivation(search.best()))
    };
    evidence(scorer, Decoded { best, arcs, pinned, search_again })
}

/// Each long unit's evidence is that of the short unit whose arc leaves it.
fn of_long_units(arcs: Vec<ArcEvidence>, spans: &Spans) -> Vec<ArcEvidence> {
    let unit_of = |word: usize| spans.partition_point(|span| span.start < word);
    let mut kept = Vec::new();
    for (mut arc, unit) in arcs.into_iter().zip((1..).map(unit_of)) {
        for choice in arc.rivals.iter_mut().chain([&mut arc.taken]) {
            choice.head = unit_of(choice.head);
        }
        if arc.taken.head != unit && kept.len() < unit {
            arc.rivals.retain(|rival| rival.head != unit);
            kept.push(arc);
        }
    }
    kept
}
