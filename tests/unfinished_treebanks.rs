//! Training on a real project's files: blanks, broken trees and tight sizes.
#![cfg(feature = "cli")]

pub mod common;

use arcstep::corpus::{Sentence, conllu};
use arcstep::train::TrainingSettings;
use arcstep::{SystemName, corpus::BLANK};
use common::command::{refusal, run};
use common::{arcs, sentence, tiny_treebank, train};

/// No sentence is whole, but every value is somewhere.
fn with_blanks() -> Vec<Sentence> {
    let mut treebank = tiny_treebank();
    for (number, sentence) in treebank.iter_mut().enumerate() {
        for word in &mut sentence.words {
            match (number / 5 + word.id) % 5 {
                0 | 1 => (word.head, word.deprel) = (None, BLANK.into()),
                2 => word.deprel = BLANK.into(),
                _ => (word.upos, word.lemma) = (BLANK.into(), BLANK.into()),
            }
        }
    }
    treebank
}

#[test]
fn blanks_are_unknown_and_what_is_there_is_learned() {
    for system in [SystemName::ArcStandard, SystemName::ArcEager, SystemName::TopDown] {
        let mut settings = TrainingSettings::default();
        settings.parser.system = system;
        let model = train(&with_blanks(), &settings);
        assert!(!model.info().labels.contains(&BLANK.into()));
        for gold in &tiny_treebank()[..3] {
            let parsed = model.parse(&gold.text).unwrap().remove(0);
            assert_eq!(arcs(&parsed), arcs(gold), "{system:?}");
            assert!(
                parsed
                    .words
                    .iter()
                    .zip(&gold.words)
                    .all(|(it, gold)| (&it.upos, &it.lemma) == (&gold.upos, &gold.lemma))
            );
        }
    }
}

#[test]
fn a_broken_tree_stops_training_unless_it_is_skipped_and_listed() {
    let folder = tempfile::tempdir().unwrap();
    let output = folder.path().join("own.arcstep");
    let broken =
        [sentence("Loop/X/2/dep here/X/1/dep now/X/_/_"), sentence("Two/X/0/root roots/X/0/root")];
    let text = conllu::write(&[&tiny_treebank()[..], &broken].concat()) + "1\tshort\n";
    let args = ["train", "-", "--epochs", "1", "--output", output.to_str().unwrap()];
    let error = refusal(&args, &text);
    assert!(
        error.contains("\"Loop here now\": the heads above word 1 form a cycle; --skip-invalid"),
        "{error}"
    );
    assert!(!output.exists());

    let (code, _, told) = run(&[&args[..], &["--skip-invalid"]].concat(), &text);
    let skipped: Vec<_> = told.lines().filter(|line| line.starts_with("skipped:")).collect();
    assert_eq!((code, skipped.len(), output.exists()), (0, 3, true), "{told}");
    assert!(skipped[1].contains("both roots") && told.contains("skipped 3 of 28 sentences"));
}

#[test]
fn a_size_that_is_missed_or_costly_is_warned_of() {
    let folder = tempfile::tempdir().unwrap();
    let output = folder.path().join("own.arcstep");
    let told = |size| {
        run(
            &["train", "-", "--megabytes", size, "--output", output.to_str().unwrap()],
            conllu::write(&tiny_treebank()),
        )
        .2
    };
    let tight = told("0.0001");
    assert!(
        tight.contains("--megabytes 0.0001 cannot be met")
            && tight.contains("pruning the parser costs"),
        "{tight}"
    );
    assert!(!told("5").contains("warning"));
}

#[test]
fn a_missing_folder_is_named() {
    for command in [&["train", "-"][..], &["parse", "--model", "en"]] {
        let error = refusal(&[command, &["--output", "no/such/own"]].concat(), "");
        assert!(error.trim_end().ends_with("there is no folder no/such"), "{error}");
    }
}
