//! The command among a user's files: several at once, odd spellings, and writes that fail.
//! `tests/browser/files.spec.ts` has the encodings, for the command and the page alike.
#![cfg(feature = "cli")]

pub mod common;

use std::fs;

use arcstep::corpus::{Sentence, conllu};
use common::command::{finish, run, start};
use tempfile::TempDir;

fn saved(folder: &TempDir, name: &str, content: impl AsRef<[u8]>) -> String {
    let path = folder.path().join(name);
    fs::write(&path, content).unwrap();
    path.to_str().unwrap().into()
}

#[test]
fn several_files_are_documents_whose_ids_run_on_past_a_faulty_one() {
    let folder = tempfile::tempdir().unwrap();
    let first = saved(&folder, "a.txt", "It rains. We stay.");
    let last = saved(&folder, "b.txt", b"The caf\xe9 is open.");
    let (code, out, error) = run(&["parse", &first, "absent.txt", &last, "--model=en"], "");
    let sentences = conllu::read(&out).unwrap();
    let found: Vec<_> =
        sentences.iter().map(|s| (s.comment("newdoc id"), s.comment("sent_id").unwrap())).collect();
    assert_eq!(found, [(Some(&*first), "1"), (None, "2"), (Some(&*last), "3")]);
    assert_eq!(sentences[2].text, "The café is open.");
    assert!(code == 1 && error.contains("error: absent.txt: "), "{error}");
    assert!(error.ends_with("error: 1 of the 3 files had a fault\n"), "{error}");

    let (code, out, _) = run(&["trace", &first, &last, "--model=en", "--format=json"], "");
    assert_eq!((code, out.lines().count()), (0, 3));
}

#[test]
fn every_writer_is_quiet_on_a_closed_pipe() {
    let file = "tests/fixtures/corpus-english.conllu";
    for args in [
        &["parse", "-", file, "--model=en", "--input=conllu"][..],
        &["trace", "-", file, "--oracle"],
        &["trace", "--model=en", "--input=conllu", "--format=json"],
    ] {
        let mut child = start(args);
        drop(child.stdout.take());
        assert_eq!(finish(child, &fs::read(file).unwrap()), (0, "".into(), "".into()), "{args:?}");
    }
}

#[test]
fn a_guess_names_its_line_and_the_option_settles_it() {
    let text = b"We met\n\nin \xa3\xf3d\xbc today.";
    let (_, _, note) = run(&["parse", "--model=en"], text);
    assert!(note.contains("line 3 is not UTF-8, so the file is read as "), "{note}");
    assert!(note.contains("ód") && note.contains("give --encoding"), "{note}");
    let (_, out, note) = run(&["parse", "--model=en", "--encoding=iso-8859-2"], text);
    assert!(out.contains("\tŁódź\t") && note.is_empty(), "{out}{note}");
}

#[test]
fn unusual_widths_are_analysed_as_usual_and_keep_their_spelling() {
    let analysis = |sentence: &Sentence| -> Vec<_> {
        let words = sentence.words.iter().cloned();
        words.map(|word| (word.upos, word.xpos, word.feats, word.head, word.deprel)).collect()
    };
    let parse = |model, text| conllu::read(&run(&["parse", model], text).1).unwrap().remove(0);
    for (model, usual, unusual) in [
        (
            "--model=ja",
            "IBMが2025年にガラスのコップを買った。",
            "ＩＢＭが２０２５年にｶﾞﾗｽのｺｯﾌﾟを買った｡",
        ),
        (
            "--model=en",
            "We don't like 12 cities.",
            "Ｗｅ　ｄｏｎ＇ｔ　ｌｉｋｅ　１２　ｃｉｔｉｅｓ．",
        ),
    ] {
        let parsed = parse(model, unusual);
        assert_eq!(analysis(&parsed), analysis(&parse(model, usual)), "{unusual}");
        let spelled: String = parsed.words.iter().map(|word| word.form.as_str()).collect();
        assert_eq!(spelled, unusual.replace('　', ""));
    }
    assert_eq!(parse("--model=en", "Two ｃｉｔｉｅｓ grew.").words[1].lemma, "city");
}

#[test]
fn each_shell_gets_completions_for_the_options() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let (code, script, _) = run(&["completions", shell], "");
        assert!(code == 0 && script.contains("parse") && script.contains("encoding"), "{shell}");
    }
}

/// The shell's limit on file size either makes the write fail or kills the command in the middle.
#[cfg(unix)]
#[test]
fn a_failed_or_interrupted_write_leaves_the_old_model() {
    let folder = tempfile::tempdir().unwrap();
    let treebank = saved(&folder, "tiny.conllu", conllu::write(&common::tiny_treebank()));
    let model = saved(&folder, "tiny.arcstep", "the old model");
    for (setup, code) in [("trap '' XFSZ", Some(1)), ("ulimit -c 0", None)] {
        let script = format!("{setup}; ulimit -f 1; exec \"$0\" train \"$1\" --output \"$2\"");
        let args = ["-c", &script, env!("CARGO_BIN_EXE_arcstep"), &treebank, &model];
        let output = std::process::Command::new("sh").args(args).output().unwrap();
        let error = String::from_utf8_lossy(&output.stderr);
        assert_eq!((output.status.code(), error.contains("cannot write")), (code, code.is_some()));
        assert_eq!(fs::read_to_string(&model).unwrap(), "the old model");
    }
}

#[test]
fn word2vecs_own_files_are_read_with_their_cut_words() {
    let long = "長".repeat(33);
    let rows: [(&[u8], [f32; 2]); 3] = [
        (b"cat", [1.0, -0.25]),
        (&long.as_bytes()[..98], [0.1, 2.5]),
        ("猫".as_bytes(), [0.0, 3.0]),
    ];
    let file = |numbers: fn([f32; 2]) -> Vec<u8>, end: &[u8]| {
        let lines = rows.iter().flat_map(|&(word, row)| [word, b" ", &numbers(row), end].concat());
        Vec::from_iter(b"3 2\n".iter().copied().chain(lines))
    };
    let binary = |row: [f32; 2]| row.map(f32::to_le_bytes).concat();
    let text = |[one, other]: [f32; 2]| format!("{one:.6} {other:.6} ").into_bytes();
    let convert = ["vectors", "convert", "--format", "glove"];
    let expected = format!("cat 1.0 -0.25\n{} 0.1 2.5\n猫 0.0 3.0\n", "長".repeat(32));
    for bytes in [file(binary, b"\n"), file(binary, b""), file(text, b"\n")] {
        let (status, output, notes) = run(&convert, &bytes);
        assert_eq!((status, output), (0, expected.clone()), "{notes}");
        assert_eq!(run(&[&convert[..], &["--words", "1"]].concat(), &bytes).1, "cat 1.0 -0.25\n");
    }
    let whole = file(binary, b"\n");
    assert!(
        run(&convert, &whole[..whole.len() - 3]).2.contains("cut short or damaged at word 3 of 3")
    );
}
