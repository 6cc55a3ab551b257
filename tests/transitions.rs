//! The transition systems, their oracles, and the papers' worked examples.

pub mod common;

use arcstep::corpus::Tree;
use arcstep::corpus::units::Levels;
use arcstep::teach::drive;
use arcstep::transition::{Action, Derivation, GoldTree, INSIDE_LABEL, Illegal, Move};
use arcstep::{SystemName, Trace, trace_oracle};
use common::sentence;
use proptest::prelude::*;

fn oracle(words: &str, system: SystemName) -> Trace {
    trace_oracle(sentence(words), system).unwrap()
}

fn actions(trace: &Trace) -> String {
    trace.steps.iter().map(|step| step.action.as_str()).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_word_vector_paper_s_example() {
    let trace = oracle(
        "I/_/2/a saw/_/0/root you/_/2/a with/_/2/a her/_/4/a ./_/2/a",
        SystemName::ArcStandard,
    );
    let moves: Vec<_> = trace.steps.iter().map(|step| step.kind.trim_end_matches("-arc")).collect();
    assert_eq!(
        moves.join(" "),
        "shift shift left shift right shift shift right right shift right right"
    );
    // Figure 2, step 5.
    let state = &trace.steps[4].state;
    assert_eq!((&state.stacks[0].words[..], &state.queue[..]), (&[0, 2][..], &[4, 5, 6][..]));
    assert_eq!(
        state.arcs.iter().map(|arc| (arc.head, arc.dependent)).collect::<Vec<_>>(),
        [(2, 1), (2, 3)]
    );
}

#[test]
fn the_beam_width_paper_s_example() {
    let words = "I/_/2/SBJ studied/_/0/ROOT English/_/2/OBJ last/_/5/NMOD night/_/2/PMOD ./_/2/PU";
    assert_eq!(
        actions(&oracle(words, SystemName::ArcStandard)),
        "shift shift left-arc(SBJ) shift right-arc(OBJ) shift shift left-arc(NMOD) right-arc(PMOD) \
         shift right-arc(PU) right-arc(ROOT)"
    );
}

const SAW_A_GIRL: &str = "I/_/2/nsubj saw/_/0/root a/_/4/det girl/_/2/obj";

#[test]
fn the_top_down_paper_s_example() {
    let trace = oracle(SAW_A_GIRL, SystemName::TopDown);
    assert_eq!(
        actions(&trace),
        "predict-right(2) predict-left(1) scan complete(nsubj) scan predict-right(4) predict-left(3) \
         scan complete(det) scan complete(obj) complete(root)"
    );
    let states = [&trace.start].into_iter().chain(trace.steps.iter().map(|step| &step.state));
    let indices: Vec<_> = states
        .map(|state| state.prediction.as_ref().unwrap())
        .map(|at| 100 * at.i + 10 * at.h + at.j)
        .collect();
    assert_eq!(indices, [105, 125, 112, 212, 225, 325, 345, 334, 434, 445, 545, 525, 505]);
    assert_eq!(trace.start.prediction.unwrap().open, [1, 2, 3, 4]);
}

#[test]
fn figures_3_9_and_3_10_of_the_thesis() {
    let long = "昨日/ADV/4/advmod 予備調査結果/NOUN/3/pobj について/ADP/4/iobj 報告し/VERB/0/root た/AUX/4/aux";
    let short = "昨日 予備 調査 結果 に つい て 報告 し た".replace(' ', "/_/_/_ ") + "/_/_/_";
    let mut levels = Levels::aligning(sentence(long), sentence(&short)).unwrap();
    levels.flatten();
    let trace = trace_oracle(levels.into_short(), SystemName::Joint).unwrap();
    // The figures draw the arc to た without its step, and call the arc from ROOT a left one.
    assert_eq!(
        actions(&trace),
        "ShLUW(ADV) PopLUW ShLUW(NOUN) ShSUW ReSUW_L ShSUW ReSUW_L PopLUW ShLUW(ADP) ShSUW ReSUW_L \
         ShSUW ReSUW_L PopLUW ReLUW_L(pobj) ShLUW(VERB) ShSUW ReSUW_L PopLUW ReLUW_L(iobj) \
         ReLUW_L(advmod) ShLUW(AUX) PopLUW ReLUW_R(aux) ReLUW_R(root)"
    );
    let after = |step: usize| {
        let state = &trace.steps[step - 1].state;
        (&state.stacks[0].words[..], &state.stacks[1].words[..], state.queue.first().copied())
    };
    assert_eq!(after(4), (&[0, 1][..], &[2, 3][..], Some(4)));
    assert_eq!(after(8), (&[0, 1, 4][..], &[][..], Some(5)));
    assert_eq!(after(13), (&[0, 1, 4][..], &[7][..], Some(8)));
    assert_eq!(after(15), (&[0, 1, 7][..], &[][..], Some(8)));
    assert_eq!(after(19), (&[0, 1, 7, 9][..], &[][..], Some(10)));
    assert_eq!(after(25), (&[0][..], &[][..], None));
    let units = trace.steps[24].state.units.iter().map(|unit| (unit.first, unit.last));
    assert_eq!(Vec::from_iter(units), [(1, 1), (2, 4), (5, 7), (8, 9), (10, 10)]);

    // The figures attach 昨日 only after た. That order builds the same tree.
    let own =
        actions(&trace).replace("ReLUW_L(advmod) ", "").replace("(aux)", "(aux) ReLUW_L(advmod)");
    let exercise = drive(trace.sentence, SystemName::Joint, &own).unwrap();
    assert!(exercise.choices.is_empty() && exercise.strayed_at.is_none());
}

#[test]
fn a_head_final_phrase_ends_in_its_particle_and_a_word_takes_its_trees_at_once() {
    let words = "猫/_/5/nsubj が/_/1/case 魚/_/5/obj を/_/3/case 食べ/_/0/root た/_/5/aux";
    let trace = oracle(words, SystemName::ContextTree);
    let heads = trace.sentence.words.iter().filter_map(|word| word.head);
    assert_eq!(Vec::from_iter(heads), [2, 5, 4, 5, 6, 0]);
    assert_eq!(
        actions(&trace).replace("generate ", ""),
        "attach(0) attach(1) attach(0) attach(1) attach(2) attach(1) end"
    );
}

#[test]
fn arc_eager_attaches_a_right_dependent_at_once() {
    assert_eq!(
        actions(&oracle(SAW_A_GIRL, SystemName::ArcEager)),
        "shift left-arc(nsubj) right-arc(root) shift left-arc(det) right-arc(obj) reduce reduce"
    );
}

#[test]
fn only_swap_builds_crossing_arcs_and_it_swaps_lazily() {
    let words = "A/_/2/det man/_/3/nsubj came/_/0/root with/_/6/case red/_/6/amod hair/_/2/nmod";
    // The eager oracle would swap each of the last three words in turn.
    assert_eq!(actions(&oracle(words, SystemName::Swap)).matches("swap").count(), 1);
    let error = trace_oracle(sentence(words), SystemName::ArcEager).unwrap_err().to_string();
    assert!(error.contains("word 6 (\"hair\") crosses another"), "{error}");
}

#[test]
fn an_illegal_move_has_its_reason() {
    let system = SystemName::ArcStandard.system();
    let mut derivation = Derivation::new(system, 2);
    assert_eq!(system.check(derivation.end(), Move::LeftArc), Err(Illegal::OnlyRoot));
    derivation.push(Action::plain(Move::Shift));
    assert_eq!(system.check(derivation.end(), Move::LeftArc), Err(Illegal::RootStays));
    assert_eq!(system.check(derivation.end(), Move::RightArc), Err(Illegal::SingleRoot));
    derivation.push(Action::plain(Move::Shift));
    assert_eq!(system.check(derivation.end(), Move::Shift), Err(Illegal::EmptyQueue));
}

#[test]
fn heads_that_form_no_tree_are_explained() {
    assert_eq!(Tree::new([0, 0]).unwrap_err(), "words 1 and 2 are both roots");
    assert_eq!(Tree::new([0, 3, 2]).unwrap_err(), "the heads above word 2 form a cycle");
    assert_eq!(Tree::new([0, 7]).unwrap_err(), "the head of word 2 is outside the sentence");
}

#[test]
fn lifting_moves_only_the_crossing_arc() {
    assert_eq!(Tree::new([2, 3, 0, 5, 2]).unwrap().lifted(), Tree::new([2, 3, 0, 5, 3]).unwrap());
}

/// Any tree can come out: each word, in a random order, takes an earlier one as its head.
fn any_tree() -> impl Strategy<Value = Tree> {
    (1..25_usize, any::<u64>()).prop_map(|(words, seed)| {
        let mut random = fastrand::Rng::with_seed(seed);
        let (mut order, mut heads): (Vec<_>, _) = ((1..=words).collect(), vec![0; words]);
        random.shuffle(&mut order);
        (1..words).for_each(|index| heads[order[index] - 1] = order[random.usize(..index)]);
        Tree::new(heads).unwrap()
    })
}

/// Any projective tree: a random word heads a span, and what is left is cut into more spans.
fn projective_tree() -> impl Strategy<Value = Tree> {
    fn fill(
        heads: &mut [usize],
        span: std::ops::Range<usize>,
        head: usize,
        random: &mut fastrand::Rng,
    ) {
        let word = random.usize(span.clone());
        heads[word - 1] = head;
        for mut side in [span.start..word, word + 1..span.end] {
            while !side.is_empty() {
                let end = random.usize(side.start + 1..=side.end);
                fill(heads, side.start..end, word, random);
                side.start = end;
            }
        }
    }
    (1..40_usize, any::<u64>()).prop_map(|(words, seed)| {
        let mut heads = vec![0; words];
        fill(&mut heads, 1..words + 1, 0, &mut fastrand::Rng::with_seed(seed));
        Tree::new(heads).unwrap()
    })
}

fn tree_of(derivation: &Derivation, words: usize) -> Result<Tree, String> {
    let mut arcs: Vec<_> =
        derivation.attachments().map(|arc| (usize::from(arc.dependent), arc.head.into())).collect();
    arcs.sort_unstable();
    assert!(arcs.iter().map(|arc| arc.0).eq(1..=words), "each word gets one head: {arcs:?}");
    Tree::new(arcs.into_iter().map(|arc| arc.1))
}

fn assert_rebuilds(name: SystemName, tree: &Tree) -> Derivation {
    let derivation = Derivation::of_tree(name.system(), &GoldTree::new(tree, |word| word as u16));
    assert!(derivation.steps().all(|(at, action)| name.system().check(at, action.kind).is_ok()));
    let has_labels = name != SystemName::ContextTree;
    assert!(!has_labels || derivation.attachments().all(|arc| arc.label == arc.dependent));
    assert_eq!(tree_of(&derivation, tree.len()).as_ref(), Ok(tree), "{name:?}");
    derivation
}

proptest! {
    #[test]
    fn every_oracle_rebuilds_any_projective_tree_in_the_fewest_steps(tree in projective_tree()) {
        prop_assert!(tree.is_projective());
        for &name in SystemName::ALL.iter().filter(|&&name| name != SystemName::ContextTree) {
            let steps = assert_rebuilds(name, &tree).actions().len();
            prop_assert_eq!(steps, tree.len() * name.system().steps_per_word());
        }
    }

    #[test]
    fn the_context_tree_oracle_rebuilds_the_head_final_form_of_any_tree(tree in any_tree()) {
        let tree = tree.head_final();
        prop_assert!(tree.is_projective());
        prop_assert!(tree.words().all(|word| tree.head(word) > word || word == tree.len()));
        prop_assert_eq!(&tree.clone().head_final(), &tree);
        let steps = assert_rebuilds(SystemName::ContextTree, &tree).actions().len();
        prop_assert_eq!(steps, 2 * tree.len() + 1);
    }

    #[test]
    fn the_joint_oracle_rebuilds_any_long_units_in_three_rounds_a_word(long in projective_tree(), seed: u64) {
        let mut random = fastrand::Rng::with_seed(seed);
        let (mut heads, mut tops, mut spans) = (Vec::new(), vec![0], Vec::new());
        for _ in long.words() {
            let first = heads.len() + 1;
            let mut top = first;
            heads.push(0);
            for word in first + 1..first + random.usize(1..5) {
                let leftward = random.bool();
                heads.push(if leftward { 0 } else { top });
                if leftward {
                    (heads[top - 1], top) = (word, word);
                }
            }
            tops.push(top);
            spans.push((first as u16, heads.len() as u16));
        }
        long.words().for_each(|unit| heads[tops[unit] - 1] = tops[long.head(unit)]);
        let tree = Tree::new(heads).unwrap();
        let gold = GoldTree::new(&tree, |word| if tops.contains(&word) { 1 } else { INSIDE_LABEL });
        let derivation = Derivation::of_tree(SystemName::Joint.system(), &gold);
        prop_assert_eq!(tree_of(&derivation, tree.len()), Ok(tree.clone()));
        let found: Vec<_> = derivation.long_units().iter().map(|unit| (unit.first, unit.last)).collect();
        prop_assert_eq!(found, spans);
        let rounds: usize = derivation.actions().iter().map(|action| action.kind.rounds()).sum();
        prop_assert_eq!(rounds, 3 * tree.len());
    }

    #[test]
    fn the_swap_oracle_rebuilds_any_tree(tree in any_tree()) {
        assert_rebuilds(SystemName::Swap, &tree);
    }

    #[test]
    fn lifting_leaves_a_projective_tree_with_the_same_root(tree in any_tree()) {
        let lifted = tree.clone().lifted();
        assert_rebuilds(SystemName::ArcStandard, &lifted);
        prop_assert_eq!(&lifted.children()[0], &tree.children()[0]);
    }

    #[test]
    fn any_legal_actions_end_in_one_rooted_tree(words in 1..20_u16, seed: u64) {
        let mut random = fastrand::Rng::with_seed(seed);
        for &name in SystemName::ALL {
            let system = name.system();
            let mut derivation = Derivation::new(system, words);
            loop {
                let at = derivation.end();
                let legal: Vec<_> = system.moves().iter().filter(|&&kind| system.check(at, kind).is_ok()).collect();
                let Some(&kind) = random.choice(legal) else { break };
                let target = random.choice(system.targets(at, kind));
                derivation.push(target.map_or(Action::labelled(kind, 1), |word| Action::aimed(kind, word)));
            }
            prop_assert!(derivation.end().state.is_final(), "{name:?} is stuck");
            let tree = tree_of(&derivation, words.into()).unwrap();
            prop_assert!(tree.is_projective() || system.builds_crossing_arcs());
        }
    }
}
