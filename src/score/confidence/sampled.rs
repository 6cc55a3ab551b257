//! Evidence from a scorer whose scores are no probabilities.
//!
//! The sentence is parsed again and again with noise in the scores. What counts is how often an
//! arc comes back, and by how much its action beat the others.

use super::{ArcChoice, ArcEvidence, Decoded};
use crate::score::{PerturbedScorer, Score, Scorer, mix};
use crate::transition::{Attachment, Derivation};

const SAMPLES: usize = 16;
const SAMPLE_BEAM: usize = 3;
/// The strongest noise. Weights are stored scaled to 8 bits, so one size suits every model.
const AMPLITUDE: Score = 300;
/// The size of a score difference that counts as small, and of one beyond all doubt.
const SMALL_MARGIN: f64 = 50.0;
const WIDE_MARGIN: Score = 2_000;

/// The arcs that one word took, the parser's own first, each with how often it came back.
type Counts<'a> = Vec<((usize, &'a str), usize)>;

pub fn by_perturbing(scorer: &mut dyn Scorer, mut decoded: Decoded) -> Vec<ArcEvidence> {
    let mut found: Vec<_> = decoded.arcs.iter().copied().map(ArcEvidence::certain).collect();
    if !decoded.pinned.as_flattened().contains(&false) {
        return found;
    }
    let counts = sample(scorer, &mut decoded);
    let odds = |count: f64| ((count + 0.5) / (SAMPLES as f64 - count + 0.5)).ln();
    let all_kept: usize = counts.iter().map(|counts| counts[0].1).sum();
    let overall = odds(all_kept as f64 / counts.len() as f64);
    for (Attachment { dependent, .. }, [over_labels, over_moves]) in margins(decoded.best, scorer) {
        let index = usize::from(dependent) - 1;
        let ((head, _), kept) = counts[index][0];
        let same_head = counts[index].iter().filter(|seen| seen.0.0 == head).map(|seen| seen.1);
        found[index].evidence = decoded.pinned[index].contains(&false).then_some([
            1.0,
            odds(kept as f64),
            odds(same_head.sum::<usize>() as f64),
            overall,
            over_labels,
            over_moves,
            log_length(head, index + 1),
        ]);
        found[index].rivals = rivals(&counts[index]);
    }
    found
}

fn sample<'a>(scorer: &mut dyn Scorer, decoded: &mut Decoded<'a, '_>) -> Vec<Counts<'a>> {
    let mut counts: Vec<Counts> = decoded.arcs.iter().map(|&arc| vec![(arc, 0)]).collect();
    let system = decoded.best.system();
    for sample in 1..=SAMPLES {
        // Weak noise tells the doubtful arcs apart, and strong noise the likely ones.
        let amplitude = AMPLITUDE * (SAMPLES + 2 * sample) as Score / (3 * SAMPLES) as Score;
        let mut noisy = PerturbedScorer { system, scorer, seed: mix(sample as u64), amplitude };
        let arcs = (decoded.search_again)(&mut noisy, SAMPLE_BEAM, amplitude);
        for (counts, arc) in counts.iter_mut().zip(arcs) {
            match counts.iter_mut().find(|seen| seen.0 == arc) {
                Some(seen) => seen.1 += 1,
                None => counts.push((arc, 1)),
            }
        }
    }
    counts
}

fn rivals(counts: &Counts) -> Vec<ArcChoice> {
    // One sample is set aside for the arcs that none found.
    let others = (SAMPLES - counts[0].1 + 1) as f64;
    let seen = |times| counts[1..].iter().filter(move |seen| seen.1 == times);
    let choice = |&((head, deprel), times): &((usize, &str), usize)| ArcChoice {
        head,
        deprel: deprel.into(),
        confidence: times as f64 / others,
    };
    (1..=SAMPLES).rev().flat_map(seen).map(choice).collect()
}

/// For each arc, by how much its action beat the same move with another label, and other moves.
fn margins(best: &Derivation, scorer: &mut dyn Scorer) -> Vec<(Attachment, [f64; 2])> {
    let (mut found, mut proposals) = (Vec::new(), Vec::new());
    for (at, action) in best.steps() {
        let mut arcs = Attachment::all_built_by(best.system(), at, action).peekable();
        if arcs.peek().is_none() {
            continue;
        }
        proposals.clear();
        scorer.propose(at, &mut proposals);
        let (score, mut least) = (scorer.score(at, action), [WIDE_MARGIN; 2]);
        for (rival, rival_score) in proposals.iter().filter(|rival| rival.0 != action) {
            let margin = &mut least[usize::from(rival.kind != action.kind)];
            *margin = (score - rival_score).min(*margin);
        }
        let squeezed =
            |margin: Score| (margin.abs() as f64 / SMALL_MARGIN + 1.0).ln().copysign(margin as f64);
        found.extend(arcs.map(|arc| (arc, least.map(squeezed))));
    }
    found
}

/// The logarithm of an arc's length; that from ROOT counts as the shortest.
fn log_length(head: usize, word: usize) -> f64 {
    if head == 0 { 0.0 } else { (head.abs_diff(word) as f64).ln() }
}
