//! Drive's verdicts against brute force: every legal continuation of every derivation tried.

use std::collections::BTreeSet;

use arcstep::corpus::{Sentence, Tree, Word};
use arcstep::teach::drive;
use arcstep::transition::{Action, Derivation, GoldTree, INSIDE_LABEL, Move, Outlook, SystemName};
use proptest::prelude::*;

type Heads = Vec<usize>;

fn successors(derivation: &Derivation) -> Vec<Derivation> {
    let (system, at) = (derivation.system(), derivation.end());
    let mut actions = Vec::new();
    for &kind in system.moves().iter().filter(|&&kind| system.check(at, kind).is_ok()) {
        match system.targets(at, kind) {
            _ if system.arc(at, kind).is_some() => actions.push(Action::labelled(kind, 1)),
            targets if targets.is_empty() => actions.push(Action::plain(kind)),
            targets => actions.extend(targets.map(|word| Action::aimed(kind, word))),
        }
    }
    let take = |action| {
        let mut next = derivation.clone();
        next.push(action);
        next
    };
    actions.into_iter().map(take).collect()
}

/// The trees in which a derivation can end. `visit` sees those of each continuation too.
fn endings(
    derivation: &Derivation,
    visit: &mut impl FnMut(&Derivation, &BTreeSet<Heads>),
) -> BTreeSet<Heads> {
    let mut trees = BTreeSet::new();
    if derivation.end().state.is_final() {
        let mut heads = vec![0; derivation.attachments().count()];
        for arc in derivation.attachments() {
            // No target here has an arc inside a long unit.
            heads[usize::from(arc.dependent) - 1] =
                if arc.label == INSIDE_LABEL { usize::MAX } else { arc.head.into() };
        }
        trees.insert(heads);
    } else {
        successors(derivation).iter().for_each(|next| trees.extend(endings(next, visit)));
    }
    visit(derivation, &trees);
    trees
}

fn gold(heads: &Heads) -> GoldTree {
    GoldTree::new(&Tree::new(heads.iter().copied()).unwrap(), |_| 1)
}

fn check(derivation: &Derivation, target: &Heads, endings: &BTreeSet<Heads>) {
    let (gold, actions) = (gold(target), derivation.actions());
    let outlook = derivation.outlook(&gold);
    assert_ne!(outlook, Outlook::Undecided);
    assert_eq!(outlook == Outlook::Open, endings.contains(target), "{target:?} {actions:?}");
    let lost = (0..target.len()).filter(|&w| endings.iter().all(|heads| heads[w] != target[w]));
    let lost: Vec<_> = lost.map(|word| word as u16 + 1).collect();
    assert_eq!(derivation.lost_words(&gold), lost, "{target:?} {actions:?}");
}

#[test]
fn every_state_of_a_short_sentence_is_judged_exactly_against_every_tree() {
    for &name in SystemName::ALL {
        for words in 1..=if matches!(name, SystemName::Swap | SystemName::Joint) { 4 } else { 5 } {
            let start = Derivation::new(name.system(), words);
            let mut targets = endings(&start, &mut |_, _| {});
            targets.retain(|heads| !heads.contains(&usize::MAX));
            endings(&start, &mut |derivation, endings| {
                targets.iter().for_each(|target| check(derivation, target, endings));
            });
        }
    }
}

/// Any tree: each word of a shuffled order hangs on an earlier one.
fn trees(words: std::ops::RangeInclusive<usize>) -> impl Strategy<Value = Heads> {
    let parts = words.prop_flat_map(|words| {
        let order = Just((1..=words).collect::<Vec<_>>()).prop_shuffle();
        (order, prop::collection::vec(any::<usize>(), words))
    });
    parts.prop_map(|(order, picks)| {
        let mut heads = vec![0; order.len()];
        (1..order.len()).for_each(|at| heads[order[at] - 1] = order[picks[at] % at]);
        heads
    })
}

fn sentence(heads: &[usize]) -> Sentence {
    let word = |(&head, id)| Word {
        head: Some(head),
        deprel: if head == 0 { "root".into() } else { format!("r{id}") },
        ..Word::new(id, format!("w{id}"))
    };
    Sentence { words: heads.iter().zip(1..).map(word).collect(), ..Sentence::default() }
}

fn buildable(heads: Heads, name: SystemName) -> Heads {
    let tree = Tree::new(heads).unwrap();
    let tree = match name {
        SystemName::Swap => tree,
        SystemName::ContextTree => tree.head_final(),
        _ => tree.lifted(),
    };
    tree.words().map(|word| tree.head(word)).collect()
}

/// Brute force that tries only the target's arcs, and so reaches longer sentences.
fn completes(derivation: &Derivation, target: &Heads, seen: &mut BTreeSet<Vec<u16>>) -> bool {
    let at = derivation.end();
    let right = |arc: arcstep::transition::Attachment| {
        target[usize::from(arc.dependent) - 1] == usize::from(arc.head) && arc.label != INSIDE_LABEL
    };
    let stack = at.stack().flat_map(|item| [item.word, item.label]);
    let phase = [at.state.headless, at.state.origin.is_some().into()];
    let key =
        stack.chain([u16::MAX - 1]).chain(phase).chain(at.queue().map(|item| item.word)).collect();
    derivation.attachments().all(right)
        && seen.insert(key)
        && (at.state.is_final()
            || successors(derivation).iter().any(|next| completes(next, target, seen)))
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(150))]

    #[test]
    fn a_wandering_student_is_judged_as_brute_force_would(
        heads in trees(5..=7),
        name in prop::sample::select(SystemName::ALL),
        picks in prop::collection::vec(any::<usize>(), 60),
    ) {
        let target = buildable(heads, name);
        let mut derivation = Derivation::new(name.system(), target.len() as u16);
        for pick in picks {
            let mut open = successors(&derivation);
            open.retain(|next| {
                let expected = completes(next, &target, &mut BTreeSet::new());
                assert_eq!(next.outlook(&gold(&target)) == Outlook::Open, expected);
                expected
            });
            if open.is_empty() {
                break;
            }
            derivation = open.swap_remove(pick % open.len());
        }
    }

    #[test]
    fn any_order_of_correct_choices_builds_the_target(
        heads in trees(1..=9),
        name in prop::sample::select(SystemName::ALL),
        picks in prop::collection::vec(any::<usize>(), 200),
    ) {
        let (sentence, mut actions) = (sentence(&buildable(heads, name)), String::new());
        for pick in picks {
            let exercise = drive(sentence.clone(), name, &actions).unwrap();
            prop_assert_eq!((exercise.strayed_at, exercise.lost.len()), (None, 0));
            let (right, wrong): (Vec<_>, Vec<_>) =
                exercise.choices.iter().partition(|choice| choice.correct);
            for choice in wrong.iter().filter(|choice| choice.illegal.is_none()) {
                let slip = drive(sentence.clone(), name, &format!("{actions} {}", choice.action));
                let slip = slip.unwrap();
                if name == SystemName::Swap && slip.undecided {
                    continue;
                }
                prop_assert_eq!(slip.strayed_at, Some(exercise.steps.len() + 1));
                prop_assert!(slip.blocked.is_some() == slip.just_lost.is_empty());
            }
            if exercise.choices.is_empty() {
                for arc in &exercise.steps.last().unwrap().state.arcs {
                    let word = &exercise.sentence.words[usize::from(arc.dependent) - 1];
                    prop_assert_eq!((word.head, &word.deprel), (Some(arc.head.into()), &arc.label));
                }
                return Ok(());
            }
            actions = format!("{actions} {}", right[pick % right.len()].action);
        }
        prop_assert!(false, "the exercise did not end");
    }
}

#[test]
fn a_late_shift_blocks_an_arc_that_alone_could_still_be_built() {
    // "saw you with her": "you" must be attached before "with" covers it.
    let exercise = drive(sentence(&[0, 1, 4, 1]), SystemName::ArcStandard, "shift shift shift");
    let exercise = exercise.unwrap();
    assert_eq!((exercise.strayed_at, exercise.lost), (Some(3), vec![]));
    assert_eq!(exercise.blocked.map(|arc| (arc.head, arc.dependent)), Some((1, 2)));
}

#[test]
fn crossing_arcs_are_named_unless_the_system_swaps() {
    let crossing = |name| drive(sentence(&[2, 0, 1, 2]), name, "").unwrap().crossing;
    let dependents: Vec<_> = crossing(SystemName::ArcEager).iter().map(|a| a.dependent).collect();
    assert_eq!(dependents, [3, 4]);
    assert_eq!(crossing(SystemName::Swap), []);
}

#[test]
fn an_impossible_action_is_refused_with_its_cause() {
    for (name, actions, cause) in [
        (SystemName::ArcStandard, "left-arc", "ROOT is alone"),
        (SystemName::ArcStandard, "shift swap", "action 2, swap, cannot be taken: this system"),
        (SystemName::ArcStandard, "shift shift left-arc(obj)", "not among the choices"),
        (SystemName::ArcStandard, "shift(1)", "not among the choices"),
        (SystemName::TopDown, "predict-right(3)", "not among the choices"),
        (SystemName::TopDown, "predict-right", "not among the choices"),
    ] {
        let error = drive(sentence(&[2, 0]), name, actions).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

/// The share of actions left unjudged for students who swap at whim.
fn share_undecided(words: usize) -> f64 {
    let mut random = fastrand::Rng::with_seed(1);
    let (mut undecided, mut total) = (0, 0);
    for _ in 0..40 {
        let mut heads: Heads =
            (0..words).map(|word| word - random.usize(0..=word.min(3))).collect();
        heads.iter_mut().skip(1).for_each(|head| *head = (*head).max(1));
        let (gold, system) = (gold(&heads), SystemName::Swap.system());
        let mut derivation = Derivation::new(system, words as u16);
        while !derivation.end().state.is_final() {
            let mut open = successors(&derivation);
            open.retain(|next| {
                let outlook = next.outlook(&gold);
                total += 1;
                undecided += usize::from(outlook == Outlook::Undecided);
                outlook == Outlook::Open
            });
            // One move in five is any that does no harm.
            let last = |next: &Derivation| next.actions().last().unwrap().kind;
            let usual = system.oracle(derivation.end(), &gold).kind;
            let usual = open.iter().position(|next| last(next) == usual);
            let arc = open.iter().position(|next| !matches!(last(next), Move::Shift | Move::Swap));
            let pick = arc.or(usual).filter(|_| random.u8(0..5) > 0);
            derivation = open.swap_remove(pick.unwrap_or_else(|| random.usize(..open.len())));
        }
    }
    undecided as f64 / f64::from(total)
}

#[test]
fn the_search_for_swaps_gives_up_only_rarely_and_in_long_sentences() {
    assert_eq!(share_undecided(10), 0.0);
    assert!(share_undecided(20) < 0.001);
}
