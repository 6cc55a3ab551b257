//! Reading, writing and searching files of word vectors.

use arcstep::vectors::Vectors;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const GLOVE: &str = "cat 1.0 0.0\nKyoto 0.0 2.0\ndog 3.0 0.5\n<unk> 1.0 0.1\n犬 -1.0 0.25\n";

fn clean() -> Vectors {
    Vectors::read(GLOVE).unwrap()
}

fn fault(text: &str) -> String {
    Vectors::read(text).unwrap_err().to_string()
}

#[test]
fn both_text_formats_are_written_as_they_are_read() {
    assert_eq!(clean().rows().nth(2), Some(&[3.0, 0.5][..]));
    assert_eq!(clean().to_glove(), GLOVE);
    assert_eq!(clean().to_word2vec(), format!("5 2\n{GLOVE}"));
    assert_eq!(Vectors::read(&clean().to_word2vec()).unwrap(), clean());
}

#[test]
fn a_file_reads_alike_however_it_was_saved() {
    for text in [GLOVE.into(), clean().to_word2vec()] {
        let variants = [
            format!("\u{FEFF}{text}"),
            format!("\n\n{text}\n \n"),
            text.replace('\n', "\n\u{FEFF}"),
            text.trim_end().into(),
            text.replace('\n', "\r\n"),
            text.replace('\n', "\r\r\n"),
            text.replace('\n', "\r"),
            text.replace('\n', " \n"),
            text.replace(' ', "\t"),
            text.replace(' ', "   "),
            text.replace("0.5", "+5E-1").replace("2.0", "2").replace("0.25", ".25"),
        ];
        for variant in variants {
            assert_eq!(Vectors::read(&variant), Ok(clean()), "{variant:?}");
        }
    }
}

#[test]
fn accents_and_kana_are_composed() {
    assert_eq!(Vectors::read("cafe\u{301} 1\nハ\u{309A}ン 2").unwrap().words(), ["café", "パン"]);
}

#[test]
fn the_first_words_are_read_whatever_follows() {
    let first = Vectors::read_first("9 1\na 1\nb 2\nc", 2).unwrap();
    assert_eq!(first.to_glove(), "a 1.0\nb 2.0\n");
    assert!(Vectors::read_first("9 1\na 1\n", 2).is_err());
}

#[test]
fn the_odd_words_of_published_files_are_words() {
    let vectors =
        Vectors::read("1999 1 2\n. . . 3 4\n\u{3000} 5 6\n\u{85} 7 8\nnan 9 0\n# 1 1").unwrap();
    assert_eq!(vectors.words(), ["1999", ". . .", "\u{3000}", "\u{85}", "nan", "#"]);
    assert_eq!(Vectors::read("a 1\n\u{FEFF} 2").unwrap().words(), ["a", "\u{FEFF}"]);
    assert!(vectors.to_glove().contains("\n._._. 3.0 4.0\n"));
}

#[test]
fn a_fault_names_its_line_and_cause() {
    let cases = [
        ("a 1 2\n\nb 1\n", "line 3: expected 2 numbers after \"b\", found 1"),
        ("a 1 2\r\nb 1 2 3\r\n", "line 2: expected 2 numbers after \"b\", found 3"),
        ("1 3\na 1 2\n", "line 2: expected 3 numbers after \"a\", found 2"),
        ("a 1 x 2\n", "line 1: \"x\" is not a number"),
        ("a 1 2\rb 0,5 1\r", "line 2: \"0,5\" has a decimal comma; write a point"),
        ("a NaN\n", "line 1: \"NaN\" is not a finite number of 32 bits"),
        ("a 1e39\n", "line 1: \"1e39\" is not a finite number of 32 bits"),
        ("a,1,2\n", "line 1: expected a word and numbers after spaces, found \"a,1,2\""),
        ("1 0\na 1\n", "line 2: the first line says that vectors have no numbers"),
        ("", "there are no vectors"),
        ("0 300\n", "there are no vectors"),
    ];
    cases.iter().for_each(|(text, message)| assert_eq!(fault(text), *message));
    assert!(fault("3 1\na 1\n").starts_with("line 1: it promises 3 words, but 1 follow"));
    assert!(fault(&format!("{0} {0}\na 1\n", usize::MAX)).starts_with("line 2: expected"));
    assert!(fault(&format!("a{}", " 1".repeat(4097))).ends_with("the limit is 4096"));
    assert!(fault(&"あ".repeat(9999)).len() < 200);
}

#[test]
fn neighbours_are_ranked_by_cosine_without_the_word_itself_or_the_unknown_one() {
    let found = clean().neighbours("cat", 9).unwrap().neighbours;
    assert_eq!(Vec::from_iter(found.iter().map(|near| &near.word)), ["dog", "Kyoto", "犬"]);
    assert!((found[0].cosine - 3.0 / 9.25_f64.sqrt()).abs() < 1e-9);
    assert_eq!(clean().neighbours("cat", 1).unwrap().neighbours.len(), 1);
    assert_eq!(clean().neighbours("cats", 1), None);
    assert_eq!(clean().spelled_like("Cats", 5), ["cat"]);
    assert!(clean().spelled_like("x", 5).is_empty());
}

#[test]
fn a_word_is_found_as_spelled_or_else_as_a_parser_folds_it() {
    let vectors = Vectors::read("May 1 0\nmay 0 1\n1999 1 1\nnone 0 0").unwrap();
    let found = |word| vectors.neighbours(word, 9).unwrap();
    assert_eq!(["may", "ＭＡＹ", "2024"].map(|word| found(word).word), ["may", "May", "1999"]);
    assert_eq!(["may", "none"].map(|word| found(word).neighbours.len()), [2, 0]);
}

#[test]
fn a_compact_file_keeps_directions_and_notices_damage() {
    let bytes = clean().to_compact();
    let [compact, whole] = [Vectors::from_compact(&bytes).unwrap(), clean()]
        .map(|vectors| vectors.neighbours("dog", 9).unwrap().neighbours);
    assert_eq!(compact.len(), 3);
    for (compact, whole) in compact.iter().zip(whole) {
        assert!(compact.word == whole.word && (compact.cosine - whole.cosine).abs() < 0.01);
    }
    for index in 0..bytes.len() {
        let mut changed = bytes.clone();
        changed[index] ^= 4;
        assert!(Vectors::from_compact(&changed).is_err());
        assert!(Vectors::from_compact(&bytes[..index]).is_err());
    }
}

fn well_formed() -> impl Strategy<Value = Vectors> {
    let number = prop_oneof![
        -3.0..3.0_f32,
        Just(0.0),
        Just(f32::MAX),
        Just(f32::MIN),
        prop::num::f32::NORMAL,
        prop::num::f32::SUBNORMAL
    ];
    let rows = prop::collection::vec(
        ("[^ \t\r\n\x0C\u{FEFF}]{1,3}|[0-9]|<unk>", [number.clone(), number.clone(), number]),
        1..6,
    );
    (rows, 1..=3_usize).prop_map(|(rows, dimensions)| {
        let values = rows.iter().flat_map(|row| &row.1[..dimensions]).copied().collect();
        Vectors::new(rows.into_iter().map(|row| row.0).collect(), dimensions, values).unwrap()
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_vectors_survive_the_text_formats(vectors in well_formed()) {
        prop_assert_eq!(&Vectors::read(&vectors.to_glove())?, &vectors);
        prop_assert_eq!(&Vectors::read(&vectors.to_word2vec())?, &vectors);
    }
}
