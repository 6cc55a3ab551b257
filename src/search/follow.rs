//! The life of one hypothesis, from the start to where the search gave it up.

use serde::Serialize;

use super::trace::shown;
use super::{Search, Step, Tracer};
use crate::score::Scorer;
use crate::transition::StateId;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Lineage {
    /// Without their beams.
    pub steps: Vec<Step>,
    /// After each step, an index into that step's `beam`, which continues into its `dropped`.
    pub places: Vec<usize>,
}

impl Tracer<'_> {
    /// Runs a search, and follows what stood at `place` after `step` actions through its best
    /// descendant of those that last longest. Nothing if there is no such place.
    pub fn lineage(
        &self,
        search: &mut Search,
        scorer: &mut dyn Scorer,
        (step, place): (usize, usize),
    ) -> Option<Lineage> {
        let mut beams = Vec::new();
        while beams.len() < step {
            beams.push(search.advance(scorer).then(|| search.hypotheses())?);
        }
        let beam = beams.last()?.clone();
        let (path, last) = match beam.clone().nth(place) {
            Some(ancestor) => {
                while search.advance(scorer) {
                    beams.push(search.hypotheses());
                }
                let descent = |id: StateId| Some(search.path(id)).filter(|p| p.contains(&ancestor));
                (beams.iter().rev().flat_map(Clone::clone).find_map(descent)?, None)
            }
            None => {
                let dropped = shown(&search.dropped()).nth(place - beam.len())?;
                (search.path_to(dropped), Some(dropped.action))
            }
        };
        let mut derivation = search.derivation(0);
        derivation.extend(path.iter().map(|&id| search.last_action(id)).chain(last));
        let place_of = |&id: &StateId| {
            beams.iter().find_map(|beam| beam.contains(&id).then(|| (id - beam.start) as usize))
        };
        let places = path.iter().filter_map(place_of).chain(last.map(|_| place)).collect();
        Some(Lineage { steps: self.scored(&derivation, scorer), places })
    }
}
