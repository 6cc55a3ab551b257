//! The structured language model.
#![cfg(feature = "cli")]

pub mod common;

use std::sync::LazyLock;

use arcstep::corpus::{Tree, conllu};
use arcstep::score::{ContextScorer, History, LanguageModel, Scorer};
use arcstep::transition::{Action, Derivation, Move};
use arcstep::{Model, SystemName};
use common::units::{TREES, levels, parser, trained};
use common::{command, sentence, shipped};

static LANGUAGE: LazyLock<[Model; 2]> = LazyLock::new(|| {
    [History::Variable, History::Fixed].map(|history| trained(SystemName::ContextTree, history))
});

fn assert_each_context_sums_to_one(model: &LanguageModel) {
    for tree in [&model.words, &model.structure] {
        let mut contexts = 0;
        tree.each_distribution(|chances| {
            assert!(chances.iter().all(|&chance| chance > 0.0));
            assert!((chances.iter().sum::<f64>() - 1.0).abs() < 1e-9);
            contexts += 1;
        });
        assert!(contexts > 1 && contexts == tree.contexts());
    }
}

#[test]
fn each_context_s_probabilities_sum_to_one() {
    let base = Model::from_bytes(&shipped("ja-linear")).unwrap();
    let built_in = base.sibling(&shipped("ja-context-tree")).unwrap();
    for model in LANGUAGE.iter().chain([&built_in]) {
        assert_each_context_sums_to_one(model.language_model().unwrap());
    }
}

#[test]
fn the_numbers_of_trees_that_a_word_can_take_sum_to_one_however_many_wait() {
    let words = sentence(&"猫/NOUN/_/_ ".repeat(15));
    let mut scorer = ContextScorer::new(LANGUAGE[0].language_model().unwrap(), &words);
    let mut derivation = Derivation::new(SystemName::ContextTree.system(), 15);
    for trees in 1..15 {
        derivation.push(Action::plain(Move::Generate));
        let mut proposals = Vec::new();
        scorer.propose(derivation.end(), &mut proposals);
        let chances = proposals
            .iter()
            .map(|proposal| (proposal.1 as f64 / f64::from(LanguageModel::SCALE)).exp2());
        assert!(proposals.len() == trees && (chances.sum::<f64>() - 1.0).abs() < 0.005);
        derivation.push(Action::aimed(Move::Attach, 0));
    }
}

#[test]
fn the_language_model_learns_head_final_trees_and_is_surprised_by_a_jumble() {
    let short = levels(TREES[2]).short;
    for model in &*LANGUAGE {
        let parsed = model.parse(&short.text).unwrap().remove(0);
        assert_eq!(Tree::of(&parsed), Tree::of(&short).map(Tree::head_final));
        let mut parser = parser(model, |_| {});
        let mut jumbled = short.clone();
        (jumbled.words[1].form, jumbled.words[5].form) = ("た".into(), "が".into());
        let [usual, odd] = [short.clone(), jumbled].map(|words| parser.surprise(words).unwrap());
        assert!(usual.bits <= usual.bits_with_tree && 2.0 * usual.perplexity() < odd.perplexity());

        let trace = parser.trace(short.clone()).unwrap();
        let bits: f64 =
            trace.steps.iter().map(|step| step.context.as_ref().unwrap().surprisal).sum();
        assert!((bits - usual.bits_with_tree).abs() < 0.1);
    }
}

#[test]
fn the_fixed_history_is_two_heads_and_their_nearest_dependents() {
    let trace = parser(&LANGUAGE[1], |_| {}).trace(levels(TREES[2]).short).unwrap();
    let verb = trace.steps[8].context.as_ref().unwrap();
    let leaves = verb.history.iter().map(|leaf| (leaf.word, leaf.head));
    assert_eq!(
        Vec::from_iter(leaves),
        [(Some(4), None), (Some(3), Some(4)), (Some(2), None), (Some(1), Some(2))]
    );
    assert_eq!(
        (verb.symbol.as_deref(), verb.history[0].symbol.as_deref()),
        (Some("VERB-い"), Some("に/ADP"))
    );
}

fn perplexity(args: &[&str], text: &str) -> f64 {
    let (code, out, error) = command::run(&[&["perplexity"], args].concat(), text);
    assert_eq!(code, 0, "{error}");
    out.split_whitespace().last().unwrap().parse().unwrap()
}

#[test]
fn the_built_in_model_prefers_japanese_word_order() {
    let usual = perplexity(&["--input=tokens"], "猫 が 魚 を 食べ た 。");
    assert!(usual > 1.0 && 4.0 * usual < perplexity(&["--input=tokens"], "。 た 食べ を 魚 が 猫"));
}

#[test]
fn the_command_trains_a_language_model_and_asks_no_other_for_perplexity() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).to_str().unwrap().to_owned();
    let [treebank, model] = ["treebank", "model"].map(path);
    let sentences = Vec::from_iter(TREES.iter().cycle().take(40).map(|tree| levels(tree).short));
    std::fs::write(&treebank, conllu::write(&sentences)).unwrap();
    let train =
        ["train", &treebank, "--dev", &treebank, "--system=context-tree", "--output", &model];
    let (code, _, notes) = command::run(&train, "");
    assert!(code == 0 && notes.contains("on head-final trees"), "{notes}");
    assert!(perplexity(&["--model", &model], &sentences[1].text) < 3.0);

    let refusal = |args: &[&str]| command::refusal(&[&["perplexity"], args].concat(), " \n");
    assert!(refusal(&["--model=ja"]).contains("only a context-tree model"));
    assert!(refusal(&[]).contains("standard input has no words"));
}
