//! `arcstep parse`, `trace` and `train`, run as a user runs them.
#![cfg(feature = "cli")]

pub mod common;

use arcstep::corpus::{Tree, conllu};
use common::command::{refusal, run};
use common::{arcs, tiny_treebank};
use serde_json::Value;

fn output(command: &str, input: &str) -> String {
    let (code, out, error) = run(&command.split(' ').collect::<Vec<_>>(), input);
    assert_eq!(code, 0, "{error}");
    out
}

fn refused(command: &str, input: &str) -> String {
    refusal(&command.split(' ').collect::<Vec<_>>(), input)
}

#[test]
fn every_built_in_english_model_parses_and_traces() {
    for (model, steps) in [("en", 8), ("en-arc-eager", 8), ("en-top-down", 12)] {
        let parsed =
            conllu::read(&output(&format!("parse --model {model}"), "She reads books.")).unwrap();
        assert_eq!(
            arcs(&parsed[0]),
            [(2, "nsubj"), (0, "root"), (2, "obj"), (2, "punct")],
            "{model}"
        );
        let trace =
            output(&format!("trace --model {model} --beam 4 --format json"), "She reads books.");
        let trace: Value = serde_json::from_str(&trace).unwrap();
        assert_eq!(trace["steps"].as_array().unwrap().len(), steps);
        for step in trace["steps"].as_array().unwrap() {
            let chosen: Vec<_> =
                step["beam"].as_array().unwrap().iter().filter(|h| h["chosen"] == true).collect();
            assert!(chosen.len() == 1 && chosen[0]["action"] == step["action"], "{step}");
        }
    }
}

#[test]
fn each_input_format_splits_in_its_own_way() {
    let lengths = |format: &str| {
        let parsed = output(
            &format!("parse --model en --input {format}"),
            "It rains. We can't go.\n\nFine, then.",
        );
        conllu::read(&parsed)
            .unwrap()
            .iter()
            .map(|sentence| sentence.words.len())
            .collect::<Vec<_>>()
    };
    assert_eq!(
        [lengths("text"), lengths("lines"), lengths("tokens")],
        [vec![3, 5, 4], vec![8, 4], vec![5, 2]]
    );
}

#[test]
fn threads_change_nothing() {
    let text: String = (0..1100).map(|number| format!("We saw {number} birds.\n")).collect();
    assert_eq!(
        output("parse --model en --threads 1", &text),
        output("parse --model en --threads 3", &text)
    );
}

#[test]
fn the_best_trees_are_distinct_and_in_order() {
    let trees = conllu::read(&output("parse --model en --best 5", "I saw a man with a telescope."))
        .unwrap();
    let scores: Vec<f64> =
        trees.iter().map(|tree| tree.comment("score").unwrap().parse().unwrap()).collect();
    assert!(scores.is_sorted_by(|a, b| a >= b), "{scores:?}");
    assert_eq!(trees.iter().map(arcs).collect::<std::collections::HashSet<_>>().len(), 5);
    assert_eq!(trees[4].comment("sent_id"), Some("1-5"));
}

#[test]
fn the_oracle_s_table_needs_no_model() {
    let tree = common::sentence("猫/_/2/nsubj 寝る/_/0/root").to_string();
    let expected = "\
# 猫 寝る
Step  Action           Stack           Queue      Arc
0                      [ROOT]          [猫 寝る]
1     shift            [ROOT 猫]       [寝る]
2     shift            [ROOT 猫 寝る]  []
3     left-arc(nsubj)  [ROOT 寝る]     []         寝る → 猫
4     right-arc(root)  [ROOT]          []         ROOT → 寝る

";
    assert_eq!(output("trace --oracle --system arc-standard", &tree), expected);
}

#[test]
fn mistakes_in_options_are_named() {
    assert!(
        refused("parse --model fr", "").contains("neither a file nor a built-in model (en, ja")
    );
    assert!(
        refused("parse --model Cargo.toml", "").contains("Cargo.toml: the model cannot be read")
    );
    assert!(refused("parse --model en --beam 0", "").contains("from 1 to 1024"));
    assert!(refused("parse --model en --best 0", "").contains("from 1 to 256"));
    assert!(
        refused("parse --model en-arc-eager --merge", "")
            .contains("only arc-standard, top-down and joint")
    );
    assert!(
        refused("parse --model en --input conllu", "Plain text").contains("standard input: line 1")
    );
}

#[test]
fn an_overlong_sentence_does_not_stop_the_rest() {
    let text = format!("{}\nIt works .", "word ".repeat(2001));
    let (code, out, error) = run(&["parse", "--model", "en-top-down", "--input", "tokens"], text);
    let parsed: Vec<_> =
        conllu::read(&out).unwrap().iter().map(|sentence| Tree::of(sentence).is_ok()).collect();
    assert_eq!((code, parsed), (1, vec![false, true]));
    assert!(error.contains("sentence 1: it has 2001 words"), "{error}");
}

#[test]
fn a_trained_model_and_its_sibling_parse_from_their_files() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).to_str().unwrap().to_owned();
    let [treebank, base, swap] = ["tiny.conllu", "tiny.arcstep", "swap.arcstep"].map(path);
    std::fs::write(&treebank, conllu::write(&tiny_treebank())).unwrap();

    let (code, _, log) = run(&["train", &treebank, "--dev", &treebank, "--output", &base], "");
    assert!(
        code == 0 && log.contains("lifted the crossing arcs of 5 of 25") && log.contains("dev UAS"),
        "{log}"
    );
    assert_eq!(
        run(&["train", &treebank, "--system", "swap", "--base", &base, "--output", &swap], "").0,
        0
    );
    let crossing = &tiny_treebank()[4];
    let parsed = conllu::read(&run(&["parse", "--model", &swap], &crossing.text).1).unwrap();
    assert_eq!(arcs(&parsed[0]), arcs(crossing));

    assert!(
        refusal(&["train", &treebank, "--output", &treebank], "").contains("would be overwritten")
    );
    std::fs::remove_file(base).unwrap();
    assert!(
        refusal(&["parse", "--model", &swap], "").contains("needs the segmenter and tagger in")
    );
}

#[test]
fn output_goes_to_a_file_which_a_failed_run_leaves_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("trees.conllu");
    let args = ["parse", "--model", "en", "--output", path.to_str().unwrap()];
    assert_eq!(run(&args, "The owls hunt."), (0, String::new(), String::new()));
    assert_eq!(run(&[&args[..], &["missing.txt"]].concat(), "").0, 1);
    assert_eq!(std::fs::read_to_string(&path).unwrap(), run(&args[..3], "The owls hunt.").1);
    let (code, _, error) = run(&[&args[..], &args[4..]].concat(), "");
    assert!(code == 1 && error.contains("is an input"), "{error}");
}

#[test]
fn text_in_another_language_is_parsed_with_a_warning() {
    let (code, out, error) = run(&["parse", "--model", "en"], "Wij gaan morgen naar het strand.");
    assert!(code == 0 && out.contains("\tstrand\t"));
    assert!(error.contains("does not seem to be in the language of the model en"), "{error}");
}

#[test]
fn a_released_model_finds_its_base_by_checksum_and_not_by_name() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("own.arcstep");
    std::fs::copy("tests/fixtures/format-1/sharing-en.arcstep", &path).unwrap();
    std::fs::copy("tests/fixtures/format-1/whole.arcstep", path.with_file_name("en.arcstep"))
        .unwrap();
    let (code, out, error) = run(&["parse", "--model", path.to_str().unwrap()], "The owls hunt.");
    assert!(code == 0 && out.contains("\tNNS\t"), "{error}");
}

#[test]
fn sections_are_listed_and_replaced_only_by_those_that_fit() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mixed.arcstep");
    let replace = |name, from| {
        let model = "tests/fixtures/format-1/whole.arcstep";
        run(
            &[
                "sections",
                model,
                "--replace",
                name,
                "--from",
                from,
                "--output",
                path.to_str().unwrap(),
            ],
            "",
        )
    };
    assert!(replace("neural-scorer", "models/en.arcstep").2.contains("do not go together"));
    assert_eq!(replace("lexicon", "models/en.arcstep").0, 0);
    assert!(run(&["sections", path.to_str().unwrap()], "").1.contains("\nlexicon\t"));
}
