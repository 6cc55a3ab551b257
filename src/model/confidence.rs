//! How far to trust each arc, and what else it might be.
//!
//! The sentence is parsed again and again with noise in the scores. How often an arc comes back,
//! and by how much its action beat the others, go through the model's calibration.

use serde::Serialize;

use super::calibration::{Calibration, Evidence};
use super::given::Given;
use super::{InputFormat, Model, ParseOptions, Parser};
use crate::Result;
use crate::corpus::units::Spans;
use crate::corpus::{BLANK, Sentence};
use crate::score::{Score, Scorer, mix};
use crate::search::{Beam, Cutoff, Search, Shaken};
use crate::transition::{Attachment, Derivation};

const SAMPLES: usize = 16;
const SAMPLE_BEAM: usize = 3;
/// The strongest noise. Weights are stored scaled to 8 bits, so one size suits every model.
const AMPLITUDE: Score = 300;
/// The size of a score difference that counts as small, and of one beyond all doubt.
const SMALL_MARGIN: f64 = 50.0;
const WIDE_MARGIN: Score = 2_000;
const MOST_CHOICES: usize = 4;
/// Enough arcs to fit a calibration; more would only take longer.
const CALIBRATION_ARCS: usize = 30_000;
const MISC_KEY: &str = "Confidence=";

/// A head and a label that a word might have.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ArcChoice {
    pub head: usize,
    pub deprel: String,
    /// The chance that both are right. For the runners-up it is their share of what is left.
    pub confidence: f64,
}

/// The arcs that one word took, the parser's own first, each with how often it came back.
struct Ballot {
    votes: Vec<(ArcChoice, usize)>,
    /// Nothing for an arc that was given.
    evidence: Option<Evidence>,
}

impl Parser<'_> {
    /// Tags and parses a sentence, and gives each word's choices, the one taken first.
    #[doc(hidden)]
    pub fn weigh(&mut self, sentence: &mut Sentence) -> Result<Vec<Vec<ArcChoice>>> {
        Ok(self.weigh_counting(sentence)?.0)
    }

    /// Also says how many states the parse itself took.
    pub(super) fn weigh_counting(
        &mut self,
        sentence: &mut Sentence,
    ) -> Result<(Vec<Vec<ArcChoice>>, usize)> {
        let calibration = self.model.calibration.unwrap_or(Calibration::USUAL);
        let (ballots, states) = self.poll(sentence)?;
        Ok((ballots.into_iter().map(|ballot| ballot.choices(&calibration)).collect(), states))
    }

    fn poll(&mut self, sentence: &mut Sentence) -> Result<(Vec<Ballot>, usize)> {
        self.with_given(sentence, self.search, |sentence, search, scorer, given| {
            search.finish(scorer);
            let best = search.derivation(search.best());
            let mut ballots = poll(&best, scorer, given);
            if let Some(spans) = given.finish(sentence, &best, None) {
                ballots = of_long_units(ballots, &spans);
            }
            (ballots, search.states_expanded())
        })
    }
}

impl Model {
    /// Whether confidence was fitted to sentences that this model had not learned from.
    #[doc(hidden)]
    pub fn is_calibrated(&self) -> bool {
        self.calibration.is_some()
    }

    /// Fits confidence to how the model does on gold sentences that it has not learned from.
    #[doc(hidden)]
    pub fn calibrated(mut self, gold: &[Sentence]) -> Result<Self> {
        let options = ParseOptions { input: Some(InputFormat::Conllu), ..ParseOptions::default() };
        let (mut parser, mut arcs) = (Parser::new(&self, options)?, Vec::new());
        let words: usize = gold.iter().map(|sentence| sentence.words.len()).sum();
        for sentence in gold.iter().step_by(words.div_ceil(CALIBRATION_ARCS).max(1)) {
            for (ballot, word) in parser.poll(&mut sentence.clone())?.0.iter().zip(&sentence.words)
            {
                let ArcChoice { head, deprel, .. } = &ballot.votes[0].0;
                let right = word.head == Some(*head) && word.deprel == *deprel;
                arcs.extend(ballot.evidence.map(|evidence| (evidence, right)));
            }
        }
        self.calibration = (!arcs.is_empty()).then(|| Calibration::fit(&arcs));
        Ok(self)
    }
}

fn poll(best: &Derivation, scorer: &mut dyn Scorer, given: &Given) -> Vec<Ballot> {
    let choice =
        |(head, deprel): (usize, &str)| ArcChoice { head, deprel: deprel.into(), confidence: 1.0 };
    let open = |arc| Ballot { votes: vec![(choice(arc), 0)], evidence: None };
    let mut ballots: Vec<Ballot> = given.arcs(best).into_iter().map(open).collect();
    if (0..ballots.len()).all(|index| given.has_arc_of(index)) {
        return ballots;
    }
    let (system, mut beam) = (best.system(), Beam::default());
    for sample in 1..=SAMPLES {
        // Weak noise tells the doubtful arcs apart, and strong noise the likely ones.
        let amplitude = AMPLITUDE * (SAMPLES + 2 * sample) as Score / (3 * SAMPLES) as Score;
        let gap = Some(amplitude);
        let cutoff = Cutoff { count: SAMPLE_BEAM, gap, tapers: false, merge: false };
        let mut search = Search::new(system, ballots.len() as u16, cutoff, &mut beam);
        search.finish(&mut Shaken { system, scorer, seed: mix(sample as u64), amplitude });
        for (ballot, arc) in ballots.iter_mut().zip(given.arcs(&search.derivation(search.best()))) {
            match ballot.votes.iter_mut().find(|vote| (vote.0.head, &*vote.0.deprel) == arc) {
                Some(vote) => vote.1 += 1,
                None => ballot.votes.push((choice(arc), 1)),
            }
        }
    }
    let odds = |votes: f64| ((votes + 0.5) / (SAMPLES as f64 - votes + 0.5)).ln();
    let all_votes: usize = ballots.iter().map(|ballot| ballot.votes[0].1).sum();
    let overall = odds(all_votes as f64 / ballots.len() as f64);
    for (Attachment { dependent, .. }, [over_labels, over_moves]) in margins(best, scorer) {
        let index = usize::from(dependent) - 1;
        let Ballot { votes, evidence } = &mut ballots[index];
        let (ArcChoice { head, .. }, kept) = votes[0];
        let same_head = votes.iter().filter(|vote| vote.0.head == head).map(|vote| vote.1);
        let distance = if head == 0 { 1 } else { head.abs_diff(index + 1) };
        *evidence = (!given.has_arc_of(index)).then_some([
            1.0,
            odds(kept as f64),
            odds(same_head.sum::<usize>() as f64),
            overall,
            over_labels,
            over_moves,
            (distance as f64).ln(),
        ]);
    }
    ballots
}

/// Each long unit's ballot is that of the short unit whose arc leaves it.
fn of_long_units(ballots: Vec<Ballot>, spans: &Spans) -> Vec<Ballot> {
    let unit_of = |word: usize| spans.partition_point(|span| span.start < word);
    let mut kept = Vec::new();
    for (mut ballot, unit) in ballots.into_iter().zip((1..).map(unit_of)) {
        ballot.votes.iter_mut().for_each(|vote| vote.0.head = unit_of(vote.0.head));
        if ballot.votes[0].0.head != unit && kept.len() < unit {
            ballot.votes.retain(|vote| vote.0.head != unit);
            kept.push(ballot);
        }
    }
    kept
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

impl Ballot {
    fn choices(mut self, calibration: &Calibration) -> Vec<ArcChoice> {
        let (mut taken, kept) = self.votes.remove(0);
        // Only what a person gave is certain.
        let chance = |evidence| calibration.chance(&evidence).clamp(0.01, 0.99);
        taken.confidence = self.evidence.map_or(1.0, chance);
        // One vote is set aside for the arcs that no sample found.
        let per_vote = (1.0 - taken.confidence) / (SAMPLES - kept + 1) as f64;
        let mut choices = vec![taken];
        for count in (1..=SAMPLES).rev() {
            let tied = self.votes.iter().filter(|vote| vote.1 == count);
            let confidence = per_vote * count as f64;
            choices.extend(tied.map(|vote| ArcChoice { confidence, ..vote.0.clone() }));
        }
        choices.truncate(MOST_CHOICES);
        choices
    }
}

/// The confidence that a MISC column states, if it is written as `state_confidence` writes it.
pub fn stated_confidence(misc: &str) -> Option<f64> {
    let value = misc.split('|').find_map(|item| item.strip_prefix(MISC_KEY))?;
    let hundredths = value.split_once('.').filter(|parts| parts.1.len() == 2)?;
    Some(f64::from([hundredths.0, hundredths.1].concat().parse::<u8>().ok()?) / 100.0)
}

/// Removes a confidence that spoke of an arc which the word may no longer have.
pub fn forget_confidence(misc: &mut String) {
    if stated_confidence(misc).is_some() {
        state_confidence(misc, None);
    }
}

pub(super) fn state_confidence(misc: &mut String, confidence: Option<f64>) {
    let hundredths = confidence.map(|confidence| (confidence * 100.0).round() as u8);
    let item = hundredths.map(|n| format!("{MISC_KEY}{}.{:02}", n / 100, n % 100));
    let others = misc.split('|').filter(|item| *item != BLANK && !item.starts_with(MISC_KEY));
    let items: Vec<&str> = item.as_deref().into_iter().chain(others).collect();
    *misc = if items.is_empty() { BLANK.into() } else { items.join("|") };
}
