//! `arcstep convert --schema` and `arcstep triples`, run as a user runs them.
#![cfg(feature = "cli")]

pub mod common;

use arcstep::corpus::conllu;
use common::command::{refusal, run};
use encoding_rs::{EUC_JP, ISO_2022_JP, SHIFT_JIS, WINDOWS_1252};

const PATH: &str = "tests/fixtures/phrases.tr";
const TREES: &str = include_str!("fixtures/phrases.tr");
const ENGLISH: &str = include_str!("fixtures/corpus-english.conllu");
const JAPANESE: &str = include_str!("fixtures/corpus-japanese.conllu");
const TO_PCH: [&str; 5] = ["convert", "--from", "kaede", "--schema", "pch"];

#[test]
fn phrase_trees_become_conllu_in_any_encoding() {
    let (code, clean, _) = run(&TO_PCH, TREES);
    let start = "# sent_id = cat\n# text = 魚フライを食べたかもしれないペルシャ猫\n# schema = pch\n\
                 1\t魚フライ\t_\tNOUN\t_\t_\t2\tpobj\t_\tSpaceAfter=No\n";
    assert!(code == 0 && clean.starts_with(start), "{clean}");
    let marked = format!("\u{feff}{}", TREES.replace('\n', "\r\n"));
    let legacy = [SHIFT_JIS, EUC_JP, ISO_2022_JP].map(|encoding| encoding.encode(TREES).0.to_vec());
    let unicode = [
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        marked.into_bytes(),
    ];
    for bytes in legacy.into_iter().chain(unicode) {
        assert_eq!(run(&TO_PCH, bytes).1, clean);
    }
    assert!(run(&TO_PCH, WINDOWS_1252.encode("(NN café)").0).1.contains("1\tcafé\t"));
    assert_eq!(run(&[&TO_PCH[..], &[PATH, PATH]].concat(), "").1, clean.repeat(2));
}

#[test]
fn a_tree_past_the_limit_is_named_and_the_rest_are_written() {
    let text = format!("deep\t{}\n{TREES}", "(NP ".repeat(501));
    let (code, out, errors) = run(&TO_PCH, text);
    assert_eq!((code, out), (1, run(&TO_PCH, TREES).1));
    assert!(errors.contains("line 1: tree \"deep\": brackets nest more than 500 deep"), "{errors}");
    assert!(errors.contains("1 of the 4 trees"), "{errors}");
}

#[test]
fn ud_converts_and_a_sentence_that_is_no_tree_is_named() {
    let text = format!("{JAPANESE}# sent_id = draft\n1\tねこ\t_\t_\t_\t_\t_\t_\t_\t_\n");
    let (code, out, errors) = run(&["convert", "--schema", "HF2"], text);
    let [converted] = &conllu::read(&out).unwrap()[..] else { panic!("{out}") };
    assert_eq!((code, converted.comment("schema")), (1, Some("hf2")));
    assert!(converted.words.iter().any(|word| word.deprel == "pobj"));
    assert!(errors.contains("sentence draft: word 1 has no head"), "{errors}");
}

#[test]
fn the_wrong_kind_of_input_gets_one_line_of_advice() {
    for (args, input, advice) in [
        (&["convert"][..], TREES, "give --from kaede"),
        (&TO_PCH, JAPANESE, "leave out --from"),
        (&["convert", "--schema", "pch"], ENGLISH, "the schemas are for Japanese"),
        (&["convert", "--units", "long"], JAPANESE, "need --schema"),
        (&["triples"], "Cats eat fish.", "without --model"),
    ] {
        let error = refusal(args, input);
        assert!(error.contains(advice) && error.lines().count() == 1, "{error}");
    }
}

#[test]
fn triples_come_from_text_or_from_trees() {
    let rows = "1\t食べる\tsubject\tペルシャ猫\tgap\n1\t食べる\tobject\t魚フライ\t_\n";
    let text = "魚フライを食べたかもしれないペルシャ猫";
    assert_eq!(run(&["triples", "--model", "ja"], text), (0, rows.into(), "".into()));
    let from_trees = run(&["triples", "--from", "kaede", PATH], "").1;
    assert!(from_trees.starts_with(&rows.replace("1\t", "cat\t")), "{from_trees}");

    let json = run(&["triples", "--model", "en", "--format", "json"], "She reads books.").1;
    let found: serde_json::Value = serde_json::from_str(&json).unwrap();
    let expected = serde_json::json!({
        "predicate": { "text": "read", "words": [2] },
        "role": "object",
        "argument": { "text": "books", "words": [3] },
        "gap": false,
    });
    assert_eq!(found["triples"][1], expected);
}
