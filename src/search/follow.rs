//! The life of one hypothesis, from the start to where the search gave it up.

use serde::Serialize;

use super::trace::{advance_by, rounds_of_steps, shown};
use super::{Search, Step, Tracer};
use crate::score::Scorer;
use crate::transition::StateId;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Lineage {
    /// Without their beams.
    pub steps: Vec<Step>,
    /// After each step of the winner, an index into that step's `beam`, which continues into its
    /// `dropped`.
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
        let (mut beams, mut rounds) = (Vec::new(), rounds_of_steps(search, scorer));
        while beams.len() < step {
            beams.push(advance_by(search, scorer, rounds.next()).then(|| search.hypotheses())?);
        }
        let beam = beams.last()?.clone();
        let (path, last) = match beam.clone().nth(place) {
            Some(ancestor) => {
                while advance_by(search, scorer, rounds.next()) {
                    beams.push(search.hypotheses());
                }
                let descent = |id: StateId| {
                    Some(search.path(id))
                        .filter(|path| with_waits(path, search).any(|id| id == ancestor))
                };
                (beams.iter().rev().flat_map(Clone::clone).find_map(descent)?, None)
            }
            None => {
                let dropped = shown(&search.dropped()).nth(place - beam.len())?;
                (search.path_to(dropped), Some(dropped))
            }
        };
        let mut derivation = search.derivation(0);
        derivation.extend(
            path.iter().map(|&id| search.last_action(id)).chain(last.map(|last| last.action)),
        );
        let place_of = |id: StateId| {
            beams.iter().find_map(|beam| beam.contains(&id).then(|| (id - beam.start) as usize))
        };
        // A candidate that was dropped while it waited had a place a round earlier.
        let waited = last.map(|last| last.parent).filter(|id| *id != 0 && !path.contains(id));
        let places = with_waits(&path, search).chain(waited).filter_map(place_of);
        let places = places.chain(last.map(|_| place)).collect();
        Some(Lineage { steps: self.scored(&derivation, scorer), places })
    }
}

/// The path's hypotheses, and before each that has waited a round, itself as it arrived.
fn with_waits(path: &[StateId], search: &Search) -> impl Iterator<Item = StateId> {
    let before = std::iter::once(0).chain(path.iter().copied());
    before.zip(path).flat_map(|(before, &id)| {
        let waited = search.last_action(id).kind.rounds() > 1 && search.parent(id) != before;
        waited.then(|| search.parent(id)).into_iter().chain([id])
    })
}
