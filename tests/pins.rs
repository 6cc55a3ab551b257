//! Parsing around given arcs, confidence, and learning on top of a model.

#[allow(dead_code)]
mod common;

use std::sync::LazyLock;

use arcstep::corpus::stated_confidence;
use arcstep::corpus::{Sentence, Tree, Word, conllu};
use arcstep::score::{Key, Score, Scorer, join};
use arcstep::search::{Beam, Constrained, Cutoff, Pins, Search};
use arcstep::text::WordList;
use arcstep::train::{Trainer, TrainingSettings};
use arcstep::transition::{Action, Cursor, Move, TransitionSystem};
use arcstep::{InputFormat, Keep, Model, ParseOptions, Parser, SystemName};
use common::{ENGLISH, arcs, command, sentence, tiny_treebank, train};
use proptest::prelude::*;

static EVERY_SYSTEM: LazyLock<Vec<Model>> = LazyLock::new(|| {
    let trained = |&system| {
        let mut settings = TrainingSettings::default();
        settings.parser.system = system;
        train(&tiny_treebank(), &settings)
    };
    SystemName::ALL.iter().map(trained).collect()
});

fn keeping_all() -> ParseOptions {
    let mut options = ParseOptions::default();
    (options.input, options.keep) = (Some(InputFormat::Conllu), Some(Keep::All));
    options
}

fn parsed(model: &Model, options: ParseOptions, mut sentence: Sentence) -> Sentence {
    Parser::new(model, options).unwrap().annotate(&mut sentence).unwrap();
    sentence
}

/// Any tree, with whether each word's head and label are pinned.
fn pinned_trees() -> impl Strategy<Value = (Tree, Vec<(bool, bool)>)> {
    (1_usize..12, 0.1..0.9).prop_flat_map(|(length, share)| {
        let order = Just(Vec::from_iter(1..=length)).prop_shuffle();
        let picks = prop::collection::vec(any::<prop::sample::Index>(), length);
        let tree = (order, picks).prop_map(|(order, picks)| {
            let mut heads = vec![0; order.len()];
            (1..order.len()).for_each(|at| heads[order[at] - 1] = order[picks[at].index(at)]);
            Tree::new(heads).unwrap()
        });
        (tree, prop::collection::vec((prop::bool::weighted(share), any::<bool>()), length))
    })
}

/// Prefers actions at random, and like a real scorer offers only some of the words to predict.
struct Whims(&'static dyn TransitionSystem, u64);

impl Scorer for Whims {
    fn propose(&mut self, at: Cursor, proposals: &mut Vec<(Action, Score)>) {
        for &kind in self.0.moves() {
            if kind == Move::Attach && self.0.check(at, kind).is_ok() {
                let all = self.0.targets(at, kind).map(|trees| Action::aimed(kind, trees));
                proposals.extend(all.map(|action| (action, self.score(at, action))));
            } else if self.0.check(at, kind).is_ok() {
                let action = match (self.0.arc(at, kind), self.0.targets(at, kind).next_back()) {
                    (Some((head, _)), _) => Action::labelled(kind, u16::from(head != 0)),
                    (None, Some(target)) => Action::aimed(kind, target),
                    (None, None) => Action::plain(kind),
                };
                proposals.push((action, self.score(at, action)));
            }
        }
    }

    fn score(&mut self, at: Cursor, action: Action) -> Score {
        let parts = [at.id.into(), action.kind as u64, action.target.into()];
        (parts.into_iter().fold(self.1, join) % 100) as Score
    }

    fn signature(&mut self, at: Cursor) -> Key {
        at.id.into()
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(3000))]

    #[test]
    fn even_a_greedy_search_builds_every_pin_that_crosses_none((tree, pinned) in pinned_trees(), seed: u64) {
        for &name in SystemName::ALL {
            let tree = if name == SystemName::ContextTree { tree.clone().head_final() } else { tree.clone().lifted() };
            let wanted: Vec<_> = tree.words().map(|word| pinned[word - 1].0.then_some(tree.head(word) as u16)).collect();
            let pins = Pins::new(wanted.iter().map(|&head| (head, None)));
            let (system, mut beam) = (name.system(), Beam::default());
            let greedy = Cutoff { count: 1, gap: None, tapers: false, merge: false };
            let mut search = Search::new(system, tree.len() as u16, greedy, &mut beam);
            search.finish(&mut Constrained { system, pins: &pins, scorer: &mut Whims(system, seed) });
            prop_assert!(search.score(search.best()) >= 0, "{name:?} met a dead end");
            for arc in search.derivation(search.best()).attachments() {
                prop_assert_eq!(wanted[usize::from(arc.dependent) - 1].unwrap_or(arc.head), arc.head, "{:?}", name);
            }
        }
    }

    #[test]
    fn every_pin_holds_in_a_tree_even_if_it_crosses((tree, pinned) in pinned_trees(), beam in 1_usize..5) {
        let word = |id: usize| Word {
            head: pinned[id - 1].0.then_some(tree.head(id)),
            deprel: match (pinned[id - 1].1, tree.head(id)) {
                (false, _) => "_",
                (true, 0) => "root",
                (true, head) => ["obj", "obl:new", "unheard"][head % 3],
            }.into(),
            ..Word::new(id, ["the", "cat", "saw", "in"][id % 4])
        };
        let given = Sentence { words: tree.words().map(word).collect(), ..Sentence::default() };
        for model in &*EVERY_SYSTEM {
            let mut options = keeping_all();
            (options.beam, options.merge) = (Some(beam), Some(model.info().system.system().can_merge()));
            let result = parsed(model, options, given.clone());
            prop_assert!(Tree::of(&result).is_ok(), "{result}");
            for (word, given) in result.words.iter().zip(&given.words) {
                prop_assert_eq!(word.head, given.head.or(word.head));
                if given.deprel == "_" {
                    prop_assert_eq!(word.deprel == "root", word.head == Some(0));
                } else {
                    prop_assert_eq!(&word.deprel, &given.deprel);
                }
            }
        }
    }
}

#[test]
fn one_pin_mends_its_neighbours() {
    let words = "I/_/_/_ saw/_/_/_ the/_/_/_ man/_/_/_ with/_/_/_ a/_/_/_ telescope/_/_/_";
    for (head, label) in [(2, "obl"), (4, "nmod")] {
        let mut given = sentence(words);
        given.words[6].head = Some(head);
        assert_eq!(arcs(&parsed(&ENGLISH, keeping_all(), given))[6], (head, label));
    }
}

#[test]
fn keeping_all_changes_nothing_that_is_filled_and_without_arcs_is_a_free_parse() {
    let text = std::fs::read_to_string("tests/fixtures/corpus-english.conllu").unwrap();
    let args = ["parse", "--model", "en", "--input", "conllu", "--keep", "all"];
    let (code, out, _) = command::run(&args, &text);
    assert_eq!((code, out.lines().count()), (0, text.lines().count()));
    for (before, after) in text.split(['\t', '\n']).zip(out.split(['\t', '\n'])) {
        assert!(before == "_" || before == after, "{before} became {after}");
    }
    let bare = sentence("Old/_/_/_ dogs/_/_/_ can/_/_/_ learn/_/_/_ tricks/_/_/_");
    let free = parsed(&ENGLISH, ParseOptions::default(), bare.clone());
    assert_eq!(arcs(&parsed(&ENGLISH, keeping_all(), bare)), arcs(&free));
}

#[test]
fn contradictory_pins_are_explained_and_the_sentence_is_written_as_it_came() {
    for (words, cause) in [
        (
            "a/_/2/_ b/_/3/_ c/_/1/_ d/_/_/_",
            r#"a cycle: word 1 ("a") depends on word 2 ("b"), which depends on word 3 ("c"), which depends on word 1 ("a")"#,
        ),
        ("a/_/0/_ b/_/_/_ c/_/_/root", r#"more than one root: word 1 ("a") and word 3 ("c")"#),
    ] {
        let text = sentence(words).to_string();
        let args = ["parse", "--model", "en", "--input", "conllu", "--keep", "all"];
        let (code, out, error) = command::run(&args, &text);
        assert_eq!((code, out), (1, text));
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn confidence_joins_misc_and_leaves_the_tree_alone() {
    let text = "She reads books. Buffalo the up of quickly buffalo an and.";
    let run = |more: &[&str], input: &str| {
        let (code, out, error) = command::run(&[&["parse", "--model", "en"], more].concat(), input);
        assert_eq!(code, 0, "{error}");
        out
    };
    let weighed = run(&["--confidence"], text);
    let sentences = conllu::read(&weighed).unwrap();
    let least = |at: usize| {
        let stated = sentences[at].words.iter().map(|word| stated_confidence(&word.misc).unwrap());
        stated.fold(1.0, f64::min)
    };
    assert!(least(0) > 0.9 && least(1) < 0.5, "{weighed}");
    assert!(sentences[0].words[2].misc.ends_with("|SpaceAfter=No"));
    // Parsing again drops the old confidence, or replaces it.
    assert_eq!(run(&["--input", "conllu"], &weighed), run(&[], text));
    assert_eq!(run(&["--input", "conllu", "--confidence"], &weighed), weighed);
    let kept = run(&["--input", "conllu", "--keep", "all", "--confidence"], &weighed);
    assert_eq!(kept.matches("Confidence=1.00").count(), weighed.matches("Confidence=").count());
}

#[test]
fn held_back_sentences_calibrate_confidence_and_the_file_keeps_that() {
    let (treebank, settings) = (tiny_treebank(), TrainingSettings::default());
    let trainer = Trainer::new(&treebank, WordList::default(), &settings, &|_| {}).unwrap();
    let plain = trainer.train(&settings, &[], &|_| {}).unwrap();
    let mut disagreeing = treebank.clone();
    disagreeing.iter_mut().flat_map(|s| &mut s.words).for_each(|word| word.deprel = "dep".into());
    let humbled =
        Model::from_bytes(&plain.clone().calibrated(&disagreeing).unwrap().to_bytes()).unwrap();
    assert!(!plain.is_calibrated() && humbled.is_calibrated());
    assert!(trainer.train(&settings, &treebank, &|_| {}).unwrap().is_calibrated());
    let confidence = |model| {
        let mut parser = Parser::new(model, ParseOptions::default()).unwrap();
        parser.arc_choices(&mut treebank[0].clone()).unwrap()[0][0].confidence
    };
    assert!(confidence(&plain) > 0.5 && confidence(&humbled) < 0.2);
}

#[test]
fn a_model_learns_a_new_label_on_top_and_forgets_nothing_else() {
    let relabelled = |from: &str, to: &str, mut treebank: Vec<Sentence>| {
        let words = treebank.iter_mut().flat_map(|sentence| &mut sentence.words);
        words.filter(|word| word.deprel == from).for_each(|word| word.deprel = to.into());
        treebank
    };
    let once = relabelled("obj", "obj:new", tiny_treebank());
    let twice = relabelled("amod", "amod:newer", once.clone());
    for base in &*EVERY_SYSTEM {
        if !base.info().system.is_plain() {
            let refusal = base.adapted(&once, "mine", &|_| {}).unwrap_err();
            assert!(refusal.to_string().contains("cannot go on learning"));
            continue;
        }
        let mut model = base.clone();
        for treebank in [&once, &twice] {
            let bytes = model.adapted(treebank, "mine", &|_| {}).unwrap().to_bytes();
            model = Model::from_bytes(&bytes).unwrap();
            for gold in &treebank[..4] {
                let result = parsed(&model, ParseOptions::default(), gold.clone());
                assert_eq!(arcs(&result), arcs(gold), "{:?}", base.info().system);
            }
        }
    }
    let adapted = ENGLISH.adapted(&once[..4], "mine", &|_| {}).unwrap();
    let unrelated = "She was given up for lost because nobody called.";
    assert_eq!(
        arcs(&adapted.parse(unrelated).unwrap()[0]),
        arcs(&ENGLISH.parse(unrelated).unwrap()[0])
    );
    assert_eq!(adapted.info().licence, ENGLISH.info().licence);
}

#[test]
fn a_model_learns_tags_and_lemmas_on_top_and_a_given_one_still_wins() {
    let mut gold = sentence("She/PRON/2/nsubj reads/VERB/0/root books/PROPN/2/obj");
    gold.words[2].lemma = "tome".into();
    let taught = ENGLISH.adapted(&[gold], "mine", &|_| {}).unwrap();
    let taught = Model::from_bytes(&taught.to_bytes()).unwrap();
    let last = |model: &Model| {
        let word = model.parse("We sell old books").unwrap().remove(0).words.remove(3);
        format!("{} {}", word.lemma, word.upos)
    };
    assert_eq!((&*last(&ENGLISH), &*last(&taught)), ("book NOUN", "tome PROPN"));
    let given = sentence("She/PRON/2/nsubj reads/VERB/0/root books/NOUN/2/obj");
    assert_eq!(parsed(&taught, keeping_all(), given.clone()).words[2].upos, "NOUN");
    assert_eq!(last(&taught.adapted(&[given], "again", &|_| {}).unwrap()), "books NOUN");
}
