//! The limits of docs/limits.md: each is named when it is passed, and spares the rest of a batch.
#![cfg(feature = "cli")]

pub mod common;

use arcstep::corpus::{Tree, conllu};
use arcstep::train::TrainingSettings;
use arcstep::{InputFormat, ParseOptions, Parser, SystemName};
use common::command::{refusal, run};
use common::{tiny_treebank, train};

fn words(count: usize) -> String {
    "cats ".repeat(count)
}

#[test]
fn each_system_parses_its_longest_sentence_and_refuses_one_word_more() {
    for (system, most) in [
        (SystemName::ArcStandard, 20_000),
        (SystemName::ArcEager, 20_000),
        (SystemName::Swap, 2_000),
        (SystemName::TopDown, 2_000),
    ] {
        let mut settings = TrainingSettings::default();
        (settings.parser.system, settings.parser.epochs) = (system, 1);
        let model = train(&tiny_treebank(), &settings);
        let mut options = ParseOptions::default();
        (options.input, options.beam) = (Some(InputFormat::Tokens), Some(1));
        let mut parser = Parser::new(&model, options).unwrap();
        assert_eq!(Tree::of(&parser.parse(&words(most)).unwrap()[0]).unwrap().len(), most);
        let error = parser.parse(&words(most + 1)).unwrap_err().to_string();
        assert!(error.ends_with(&format!("takes at most {most}")), "{error}");
    }
}

#[test]
fn a_sentence_too_long_for_its_beam_spares_the_others() {
    let text = format!("It works\n{}\nIt works", words(1000));
    let (code, out, error) = run(&["parse", "--model=en", "--input=tokens", "--beam=1024"], text);
    let parsed: Vec<_> = conllu::read(&out).unwrap().iter().map(|s| Tree::of(s).is_ok()).collect();
    assert_eq!((code, parsed), (1, vec![true, false, true]));
    assert!(error.contains("sentence 2: its 1000 words allow a beam of at most 1000"), "{error}");
}

#[test]
fn a_sentence_too_long_to_trace_spares_the_others() {
    let text = format!("{}\n{}\nIt works", words(301), words(300));
    let args = ["trace", "--model=en", "--input=tokens", "--beam=17", "--format=json"];
    let (code, out, error) = run(&args, text);
    assert_eq!((code, out.lines().count()), (1, 1));
    assert!(
        error.contains("sentence 1: it has 301 words, and a trace shows at most 300"),
        "{error}"
    );
    assert!(error.contains("sentence 2: its 300 words allow a beam of at most 16"), "{error}");
}

#[test]
fn options_past_their_limits_are_refused_before_any_input() {
    assert!(refusal(&["parse", "--model=en", "--beam=1025"], "").contains("from 1 to 1024"));
    assert!(refusal(&["parse", "--model=en", "--best=257"], "").contains("from 1 to 256"));
    assert!(refusal(&["train", "-", "--output=-", "--megabytes=251"], "").contains("at most 250"));
}

#[test]
fn an_oversized_file_or_model_is_refused_unread() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let path = file.path().to_str().unwrap();
    file.as_file().set_len(250_000_001).unwrap();
    assert!(refusal(&["parse", "--model", path], "").contains("larger than 250 MB"));
    assert!(refusal(&["convert", path], "").contains("binary data"));
    file.as_file().set_len(500_000_001).unwrap();
    assert!(refusal(&["validate", path], "").contains("larger than 500 MB"));
}

#[test]
fn a_line_without_end_is_refused_after_what_came_before() {
    let text = format!("It works\n{}", words(2_000_001));
    let (code, out, error) = run(&["parse", "--model=en", "--input=lines"], text);
    assert_eq!((code, conllu::read(&out).unwrap().len()), (1, 1));
    assert!(error.contains("line 2: no sentence ends within 10 MB"), "{error}");
}

#[test]
fn running_text_without_a_sentence_end_is_cut() {
    let (code, out, _) = run(&["parse", "--model=en", "--beam=1"], words(2500));
    let lengths: Vec<_> = conllu::read(&out).unwrap().iter().map(|s| s.words.len()).collect();
    assert_eq!((code, lengths.iter().sum()), (0, 2500));
    assert!(lengths.iter().all(|&length| length <= 1000), "{lengths:?}");
}
