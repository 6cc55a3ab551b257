//! `arcstep convert` and `arcstep eval`, run as a user runs them.
#![cfg(feature = "cli")]

pub mod common;

use common::command::{finish, refusal, run, start};
use encoding_rs::{EUC_JP, ISO_2022_JP, SHIFT_JIS, WINDOWS_1252};

const ENGLISH_PATH: &str = "tests/fixtures/corpus-english.conllu";
const ENGLISH: &str = include_str!("fixtures/corpus-english.conllu");
const JAPANESE: &str = include_str!("fixtures/corpus-japanese.conllu");

#[test]
fn convert_reads_a_file_or_standard_input() {
    let expected = (0, ENGLISH.to_owned(), String::new());
    assert_eq!(run(&["convert", ENGLISH_PATH], ""), expected);
    assert_eq!(run(&["convert"], ENGLISH), expected);
    assert_eq!(run(&["convert", "-", "--from", "conllu"], ENGLISH), expected);
    assert_eq!(run(&["convert"], "\n"), (0, "".into(), "note: standard input is empty\n".into()));
}

#[test]
fn unicode_is_read_quietly_with_or_without_a_mark() {
    for clean in [ENGLISH, JAPANESE] {
        for text in [clean.to_owned(), format!("\u{feff}{}", clean.replace('\n', "\r\n"))] {
            let little = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            for bytes in [little, big, text.into_bytes()] {
                assert_eq!(run(&["convert"], bytes), (0, clean.into(), "".into()));
            }
        }
    }
}

#[test]
fn a_legacy_encoding_is_named_if_it_was_guessed() {
    let files = [
        (JAPANESE, SHIFT_JIS),
        (JAPANESE, EUC_JP),
        (JAPANESE, ISO_2022_JP),
        (ENGLISH, WINDOWS_1252),
    ];
    for (text, encoding) in files {
        let (bytes, name) = (encoding.encode(text).0, encoding.name());
        let (code, out, note) = run(&["convert"], &bytes);
        assert_eq!((code, out.as_str()), (0, text));
        assert!(note.contains(&format!("read as {name}")), "{note}");
        assert_eq!(run(&["convert", "--encoding", name], &bytes), (0, text.into(), "".into()));
    }
}

#[test]
fn a_few_characters_are_enough_for_the_usual_encodings() {
    for (form, encoding) in
        [("“don’t” £5", WINDOWS_1252), ("ﾊﾟﾝを食べた", SHIFT_JIS), ("ﾊﾟﾝを食べた", EUC_JP)]
    {
        let text = format!("1\t{form}\t_\t_\t_\t_\t_\t_\t_\t_\n\n");
        assert_eq!(run(&["convert"], encoding.encode(&text).0).1, text);
    }
}

#[test]
fn a_fault_names_the_file_the_line_and_the_cause() {
    let broken_byte = [JAPANESE.as_bytes(), b"# \xe9\n"].concat();
    let faults: [(&[u8], &str); 4] = [
        (&broken_byte, "line 11: a byte is not valid UTF-8"),
        (b"\x1f\x8b\x08\0\0\0\0\0\0\x03\xcb\x48", "line 1: binary data"),
        (b"\xff\xfe\0\0#\0\0\0", "line 1: UTF-32"),
        (b"# one\n1\tword\n", "line 2: expected 10 columns"),
    ];
    for (bytes, expected) in faults {
        let error = refusal(&["convert"], bytes);
        assert!(error.starts_with(&format!("error: standard input: {expected}")), "{error}");
    }
    assert!(refusal(&["convert", "absent.conllu"], "").starts_with("error: absent.conllu: "));
}

#[test]
fn a_closed_pipe_is_no_error() {
    for args in [&["convert"][..], &["eval", ENGLISH_PATH, "-", "--format", "json"]] {
        let mut child = start(args);
        drop(child.stdout.take());
        assert_eq!(finish(child, ENGLISH.as_bytes()), (0, "".into(), "".into()));
    }
}

#[test]
fn eval_prints_a_table_or_json() {
    let system = ENGLISH.replace("2\tobj", "2\tobl");
    let (_, table, _) = run(&["eval", ENGLISH_PATH, "-"], &system);
    let rows: Vec<Vec<_>> = table.lines().map(|row| row.split_whitespace().collect()).collect();
    assert!(rows.contains(&vec!["LAS", "92.86", "92.86", "92.86", "92.86"]), "{table}");
    assert!(rows.contains(&vec!["obj", "100.00", "50.00", "66.67", "2", "1"]), "{table}");

    let (_, json, _) = run(&["eval", ENGLISH_PATH, "-", "--format", "json"], &system);
    let scores: serde_json::Value = serde_json::from_str(&json).unwrap();
    assert_eq!(scores["las"]["correct"], 13);
    assert_eq!(scores["wholeSentenceLabelled"]["f1"], 0.5);
    assert_eq!(scores["labels"]["obj"]["recall"], 0.5);
}

#[test]
fn eval_refuses_what_it_cannot_compare() {
    let error = refusal(&["eval", ENGLISH_PATH, "-"], JAPANESE);
    let expected =
        format!("standard input against {ENGLISH_PATH}: sentence en-1: the texts differ");
    assert!(error.contains(&expected), "{error}");
    assert!(refusal(&["eval", "-", "-"], "").contains("only one"));
}
