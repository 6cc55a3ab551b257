//! Where the search went wrong, by each update rule (Huang, Fayong and Guo 2012).

use super::UpdateRule;
use crate::score::{Score, Scorer};
use crate::search::Search;
use crate::transition::{Derivation, StateId};

/// The hypothesis to move away from, and how many gold steps to move towards.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Violation {
    pub rival: StateId,
    pub steps: usize,
}

/// Runs the search against gold. If gold wins the whole sentence, but by less than `margin`,
/// the runner-up counts as a violation.
pub fn find_violation(
    search: &mut Search,
    scorer: &mut dyn Scorer,
    gold: &Derivation,
    rule: UpdateRule,
    margin: Score,
) -> Option<Violation> {
    // One item a round; nothing where gold waits.
    let mut gold_steps = gold.steps().flat_map(|step| {
        std::iter::once(Some(step)).chain(std::iter::repeat_n(None, step.1.kind.rounds() - 1))
    });
    let (mut steps, mut gold_score, mut gold_id) = (0, 0, Some(search.best()));
    let mut worst: Option<(Score, Violation)> = None;
    loop {
        // With swaps, either side may end before the other.
        let (advanced, gold_step) = (search.advance(scorer), gold_steps.next());
        if !advanced && gold_step.is_none() {
            break;
        }
        let gold_step = gold_step.flatten();
        if let Some((at, action)) = gold_step {
            steps += 1;
            gold_score += scorer.score(at, action);
        }
        gold_id = gold_id.and_then(|parent| {
            search.hypotheses().find(|&id| {
                search.parent(id) == parent
                    && search.score(id) == gold_score
                    && gold_step.is_none_or(|(_, action)| search.last_action(id) == action)
            })
        });
        let violation = Violation { rival: search.best(), steps };
        if rule == UpdateRule::Early && gold_id.is_none() {
            return Some(violation);
        }
        let lead = search.score(search.best()) - gold_score;
        if gold_id != Some(search.best()) && worst.is_none_or(|(most, _)| lead >= most) {
            worst = Some((lead, violation));
        }
    }
    // Merging can lose sight of gold and still assemble it in the end.
    if search.derivation(search.best()).actions() == gold.actions() {
        let rival = search.hypotheses().nth(1)?;
        return (gold_score - search.score(rival) < margin).then_some(Violation { rival, steps });
    }
    match (rule, worst) {
        (UpdateRule::MaxViolation | UpdateRule::LossAugmented, Some((_, worst))) => Some(worst),
        (UpdateRule::Mixed, Some((_, worst))) if gold_id.is_none() => Some(worst),
        _ => Some(Violation { rival: search.best(), steps }),
    }
}
