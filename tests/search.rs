//! The beam search and the update rules, under arbitrary weights.

use arcstep::SystemName;
use arcstep::score::*;
use arcstep::search::{Beam, Cutoff, Search, SearchSettings, WidthPolicy};
use arcstep::train::{UpdateRule, find_violation};
use arcstep::transition::Derivation;
use proptest::prelude::*;

/// Gives every feature and class some weight of its own.
struct Arbitrary(u64);

impl Weights for Arbitrary {
    fn accumulate(&self, keys: &[Key], scores: &mut [i32]) {
        for (class, score) in (0..).zip(scores) {
            *score +=
                keys.iter().map(|&key| i32::from(join(key ^ self.0, class) as i8)).sum::<i32>();
        }
    }
}

struct Case {
    name: SystemName,
    model: LinearModel<Arbitrary>,
    sentence: SentenceFeatures,
}

impl Case {
    /// Few different words and tags, so that many states look alike.
    fn new(name: SystemName, set: TemplateSet, words: usize, labels: usize, seed: u64) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        let word = |_| {
            let (form, tag) = (mix(random.u64(..3)), mix(random.u64(..2)));
            WordFeatures {
                form,
                tag,
                upos: tag,
                universal_tag: Some(tag as u8 % 17),
                ..Default::default()
            }
        };
        let model = LinearModel {
            features: set.templates(name).try_into().unwrap(),
            weights: Groups::from_array([0, 1, 2, 3].map(|group| Arbitrary(join(seed, group)))),
            labels: (0..=labels).map(|label| label.to_string()).collect(),
            prediction_size: 5,
            first_sets: None,
        };
        Self {
            name,
            model,
            sentence: SentenceFeatures::new(&(0..words).map(word).collect::<Vec<_>>()),
        }
    }

    fn with_search<R>(
        &self,
        cutoff: Cutoff,
        run: impl FnOnce(&mut Search, &mut dyn Scorer) -> R,
    ) -> R {
        let (system, mut scratch, mut beam) =
            (self.name.system(), ScorerScratch::default(), Beam::default());
        let mut scorer = LinearScorer::new(system, &self.model, &self.sentence, &mut scratch);
        run(&mut Search::new(system, self.sentence.word_count(), cutoff, &mut beam), &mut scorer)
    }

    /// The best score, the states expanded and the winner. Every hypothesis must have its true score.
    fn search(&self, cutoff: Cutoff) -> (Score, usize, Derivation) {
        self.with_search(cutoff, |search, scorer| {
            search.finish(scorer);
            for id in search.hypotheses() {
                assert_eq!(total(&search.derivation(id), usize::MAX, scorer), search.score(id));
            }
            (
                search.score(search.best()),
                search.states_expanded(),
                search.derivation(search.best()),
            )
        })
    }

    /// The best score of all derivations, each followed to its end without any beam.
    fn exhaustive(&self) -> Score {
        fn best(derivation: &Derivation, scorer: &mut dyn Scorer) -> Score {
            let mut proposals = Vec::new();
            scorer.propose(derivation.end(), &mut proposals);
            let follow = |(action, score)| {
                let mut next = derivation.clone();
                next.push(action);
                score + best(&next, scorer)
            };
            proposals.into_iter().map(follow).max().unwrap_or(0)
        }
        self.with_search(count(1), |search, scorer| best(&search.derivation(search.best()), scorer))
    }
}

fn total(derivation: &Derivation, steps: usize, scorer: &mut dyn Scorer) -> Score {
    derivation.steps().take(steps).map(|(at, action)| scorer.score(at, action)).sum()
}

fn count(beam: usize) -> Cutoff {
    SearchSettings { beam, policy: WidthPolicy::Count, gap: 0.0, merge: false }.cutoff(0.0, 1.0)
}

fn merging(beam: usize) -> Cutoff {
    Cutoff { merge: true, ..count(beam) }
}

fn linear_systems() -> impl Iterator<Item = SystemName> {
    SystemName::ALL.iter().copied().filter(|&name| name != SystemName::ContextTree)
}

const MERGING_SYSTEMS: [SystemName; 2] = [SystemName::ArcStandard, SystemName::TopDown];

proptest! {
    #![proptest_config(ProptestConfig::with_cases(12))]

    #[test]
    fn an_unbounded_merged_search_finds_the_best_of_all_derivations(seed: u64) {
        for name in MERGING_SYSTEMS {
            for (set, words, labels) in [(TemplateSet::Paper, 7, 1), (TemplateSet::Paper, 4, 3), (TemplateSet::Rich, 6, 1), (TemplateSet::Rich, 4, 2)] {
                let case = Case::new(name, set, words, labels, seed);
                prop_assert_eq!(case.search(merging(usize::MAX)).0, case.exhaustive(), "{:?} {:?}", name, set);
            }
        }
    }

    #[test]
    fn a_narrow_search_ends_with_true_scores(seed: u64, words in 1..25_usize, beam in 1..12_usize) {
        for name in linear_systems() {
            let case = Case::new(name, TemplateSet::Paper, words, 3, seed);
            for cutoff in [count(beam), Cutoff { merge: name.system().can_merge(), gap: Some(900), ..count(beam) }] {
                prop_assert!(case.search(cutoff).2.end().state.is_final());
            }
        }
    }

    #[test]
    fn the_joint_beam_holds_hypotheses_of_equal_progress(seed: u64) {
        let case = Case::new(SystemName::Joint, TemplateSet::Rich, 4, 1, seed);
        prop_assert_eq!(case.search(count(1 << 20)).0, case.exhaustive());
        case.with_search(count(8), |search, scorer| {
            let mut round = 0;
            while search.advance(scorer) {
                round += 1;
                for id in search.hypotheses() {
                    let done: usize = search.derivation(id).actions().iter().map(|action| action.kind.rounds()).sum();
                    assert!((round..round + search.last_action(id).kind.rounds()).contains(&done));
                }
            }
            assert_eq!(round, 3 * 4);
        });
    }

    #[test]
    fn early_and_max_violation_updates_are_true_violations(seed: u64) {
        for name in linear_systems() {
            let case = Case::new(name, TemplateSet::Paper, 9, 2, seed);
            let gold = Case::new(name, TemplateSet::Paper, 9, 2, !seed).search(count(1)).2;
            let lead = |rule| case.with_search(count(2), |search, scorer| {
                let violation = find_violation(search, scorer, &gold, rule, 0)?;
                Some((search.score(violation.rival) - total(&gold, violation.steps, scorer), violation.steps))
            });
            let [early, most, full] = [UpdateRule::Early, UpdateRule::MaxViolation, UpdateRule::Full].map(|rule| lead(rule).unwrap());
            prop_assert!(early.0 >= 0 && most.0 >= early.0 && most.0 >= full.0, "{early:?} {most:?} {full:?}");
            prop_assert_eq!(full.1, gold.actions().len());
        }
    }
}

#[test]
fn merging_saves_states() {
    for name in MERGING_SYSTEMS {
        let case = Case::new(name, TemplateSet::Paper, 6, 2, 1);
        let (merged, plain) = (case.search(merging(usize::MAX)), case.search(count(usize::MAX)));
        assert_eq!(merged.0, plain.0);
        assert!(5 * merged.1 < plain.1, "{name:?}: {} against {}", merged.1, plain.1);
    }
}

#[test]
fn a_winner_short_of_the_margin_is_updated_against_the_runner_up() {
    let case = Case::new(SystemName::ArcStandard, TemplateSet::Paper, 6, 2, 1);
    let gold = case.search(count(4)).2;
    let violation = |margin| {
        case.with_search(count(4), |search, scorer| {
            let violation =
                find_violation(search, scorer, &gold, UpdateRule::MaxViolation, margin)?;
            Some(search.score(search.best()) - search.score(violation.rival))
        })
    };
    let lead = violation(1 << 30).unwrap();
    assert_eq!((violation(0), violation(lead), violation(lead + 1)), (None, None, Some(lead)));
}

#[test]
fn each_policy_keeps_what_it_promises() {
    let case = Case::new(SystemName::ArcStandard, TemplateSet::Paper, 30, 2, 1);
    let beams = |policy, gap| {
        let cutoff = SearchSettings { beam: 50, policy, gap, merge: false }.cutoff(2000.0, 1.0);
        case.with_search(cutoff, |search, scorer| {
            let mut beams = Vec::new();
            while search.advance(scorer) {
                let last = search.hypotheses().end - 1;
                beams.push((
                    search.hypotheses().len(),
                    search.score(search.best()) - search.score(last),
                ));
            }
            beams
        })
    };
    assert!(beams(WidthPolicy::Count, 0.0)[10..].iter().all(|beam| beam.0 == 50));
    let gap = beams(WidthPolicy::Gap, 1000.0);
    assert!(
        gap.iter().all(|beam| beam.0 <= 50 && beam.1 <= 1000)
            && gap.iter().any(|beam| beam.1 > 900)
    );
    assert_eq!(beams(WidthPolicy::Norm, 0.5), gap);
    let taper = beams(WidthPolicy::Taper, 1000.0);
    assert_eq!(taper[..28], gap[..28]);
    // With 8 of the horizon's 32 steps left, the gap has halved.
    assert!(
        taper[51..].iter().all(|beam| beam.1 <= 500) && gap[51..].iter().any(|beam| beam.1 > 500)
    );
}

#[test]
fn predictions_are_limited_and_filtered_with_a_fallback() {
    let mut case = Case::new(SystemName::TopDown, TemplateSet::Paper, 9, 1, 1);
    let first_predictions = |case: &Case| {
        case.with_search(count(100), |search, scorer| {
            search.advance(scorer);
            search.hypotheses().map(|id| search.last_action(id).target).collect::<Vec<_>>()
        })
    };
    assert_eq!(first_predictions(&case).len(), 5);

    let tagged = |tags: &[u64]| {
        SentenceFeatures::new(
            &tags
                .iter()
                .map(|&tag| WordFeatures { tag: mix(tag), ..Default::default() })
                .collect::<Vec<_>>(),
        )
    };
    let tree =
        arcstep::transition::GoldTree::new(&arcstep::corpus::Tree::new([2, 0]).unwrap(), |_| 0);
    // The corpus's one tree says that tag 2 heads subtrees that start with tag 1.
    case.model.first_sets = FirstSets::learn(
        [(tagged(&[1, 2]), Derivation::of_tree(case.name.system(), &tree))].into_iter(),
    );
    case.sentence = tagged(&[1, 3, 2, 3]);
    let mut allowed = first_predictions(&case);
    allowed.sort_unstable();
    assert_eq!(allowed, [1, 3]);
    case.sentence = tagged(&[3, 3, 2, 3]);
    assert_eq!(first_predictions(&case).len(), 4);
}

#[test]
fn the_paper_set_has_28_different_templates_and_bad_ones_are_named() {
    let moves = TemplateSet::Paper.templates(SystemName::ArcStandard).moves;
    assert_eq!(
        (moves.len(), moves.iter().collect::<std::collections::HashSet<_>>().len()),
        (28, 28)
    );
    let fault =
        |text| Templates::read(text).and_then(FeatureSet::try_from).unwrap_err().to_string();
    assert_eq!(
        fault("s0.w, s9.w q0.t"),
        "the template \"s9.w q0.t\" has the unknown atom \"s9.w\""
    );
    assert_eq!(
        fault("[arcs]\nh.w s0.t"),
        "the template \"h.w s0.t\" uses \"s0.t\", which its group cannot see"
    );
    assert!(fault("s0.w\n[move]").starts_with("line 2: a heading names"));
}
