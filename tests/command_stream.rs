//! `parse` and `convert` read their input in pieces, which must leave no seam in the output.
#![cfg(feature = "cli")]

pub mod common;

use std::io::{BufRead, BufReader, Write};

use arcstep::corpus::{Sentence, conllu};
use common::command::{run, start};

fn parse_file(bytes: impl AsRef<[u8]>, options: &[&str]) -> (i32, String, String) {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(bytes.as_ref()).unwrap();
    let path = file.path().to_str().unwrap();
    run(&[&["parse", path, "--model", "en", "--beam", "1"], options].concat(), "")
}

fn parse_json(bytes: impl AsRef<[u8]>) -> Vec<Sentence> {
    let (code, out, error) = parse_file(bytes, &["--format", "json"]);
    assert_eq!(code, 0, "{error}");
    out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn ids_and_offsets_run_on_through_the_pieces() {
    for end in ["\n", "\r\n", "\r"] {
        let text: String =
            (0..1000).map(|n| format!("Zoë saw {n} dogs 🐕 today.{end}{end}")).collect();
        let units: Vec<_> = text.encode_utf16().collect();
        let sentences = parse_json(&text);
        assert_eq!(sentences.len(), 1000);
        for (sentence, id) in sentences.iter().zip(1..) {
            assert_eq!(sentence.comment("sent_id").unwrap(), format!("{id}"));
            assert!(sentence.starts_paragraph());
            for word in &sentence.words {
                let written = &units[word.start.unwrap()..word.end.unwrap()];
                assert_eq!(String::from_utf16(written).unwrap(), word.form);
            }
        }
    }
}

#[test]
fn an_endless_paragraph_is_cut_between_sentences() {
    let sentence = "The committee members thoroughly investigated the extraordinary circumstances.";
    let sentences = parse_json(format!("{sentence} ").repeat(4000));
    assert_eq!(sentences.len(), 4000);
    assert!(sentences.iter().all(|found| found.text == sentence));
    assert_eq!(sentences.iter().filter(|found| found.starts_paragraph()).count(), 1);
}

#[test]
fn a_late_fault_names_its_line_and_what_came_before_is_written() {
    let sentence = "# sent_id = a\r\n\r\n1\tHello\t_\t_\t_\t_\t_\t_\t_\t_\r\n\r\n";
    let (code, out, error) =
        parse_file(sentence.repeat(1000) + "1\tbroken\r\n", &["--input", "conllu"]);
    assert!(code == 1 && error.contains("line 4001:"), "{error}");
    let written = conllu::read(&out).unwrap();
    assert_eq!(written.iter().filter(|found| found.comment("sent_id") == Some("a")).count(), 1000);
}

#[test]
fn the_encoding_is_chosen_where_the_first_accent_comes() {
    let mut bytes = format!("{}\n", " ".repeat(999)).repeat(1100).into_bytes();
    bytes.extend(b"The caf\xe9 is open.\n");
    assert_eq!(parse_json(bytes)[0].text, "The café is open.");
}

#[test]
fn a_paragraph_is_answered_while_the_input_is_still_open() {
    let mut child = start(&["parse", "--model", "en", "--format", "json"]);
    let (mut input, mut output) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
    for text in ["Dogs bark.", "Zoë sings."] {
        write!(input, "{text}\n\n").unwrap();
        let mut line = String::new();
        output.read_line(&mut line).unwrap();
        assert_eq!(serde_json::from_str::<Sentence>(&line).unwrap().text, text);
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn convert_answers_a_sentence_while_the_input_is_still_open() {
    let mut child = start(&["convert"]);
    let (mut input, output) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let mut lines = BufReader::new(output).lines().map(Result::unwrap);
    for form in ["Hello", "Zoë"] {
        let row = format!("1\t{form}\t_\t_\t_\t_\t0\troot\t_\t_");
        write!(input, "{row}\r\n\r\n").unwrap();
        let written: Vec<_> = lines.by_ref().take_while(|line| !line.is_empty()).collect();
        assert_eq!(written.last(), Some(&row));
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}
