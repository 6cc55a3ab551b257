//! CoNLL-U is read without loss, however it was saved, and each fault names its line.

use arcstep::Error;
use arcstep::corpus::{EmptyNode, MultiwordToken, Sentence, Word, conllu};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const ENGLISH: &str = include_str!("fixtures/corpus-english.conllu");
const JAPANESE: &str = include_str!("fixtures/corpus-japanese.conllu");

fn row(id: &str, head: &str) -> String {
    format!("{id}\tword\t_\t_\t_\t_\t{head}\t_\t_\t_\n")
}

fn rows(ids: &[&str]) -> String {
    ids.iter().map(|id| row(id, "_")).collect()
}

#[test]
fn files_come_back_byte_for_byte() {
    for text in [ENGLISH, JAPANESE, ""] {
        assert_eq!(conllu::write(&conllu::read(text).unwrap()), text);
    }
}

#[test]
fn each_column_lands_in_its_field() {
    let sentences = conllu::read(ENGLISH).unwrap();
    let expected = Word {
        lemma: "café".into(),
        upos: "NOUN".into(),
        xpos: "NN".into(),
        feats: "Number=Sing".into(),
        head: Some(4),
        deprel: "obj".into(),
        deps: "4:obj".into(),
        misc: "SpaceAfter=No".into(),
        ..Word::new(6, "café")
    };
    assert_eq!(sentences[0].words[5], expected);
    assert_eq!(sentences[0].multiword_tokens, [MultiwordToken::new(2, 3, "can't")]);
    let node = &sentences[1].empty_nodes[0];
    assert_eq!((node.after, node.index, node.columns[8].as_str()), (5, 1, "CopyOf=2"));
}

#[test]
fn the_text_is_the_comment_or_else_what_the_tokens_spell() {
    let text = |file: &str| conllu::read(file).unwrap().remove(0).text;
    assert_eq!(text(&ENGLISH.replace("= Zoé can't", "= Zoé  can't")), "Zoé  can't visit the café.");
    assert_eq!(text(&ENGLISH.replace("# text", "# note")), "Zoé can't visit the café.");
    assert_eq!(text(&JAPANESE.replace("# text", "# note")), "猫がパンを食べた。");
}

#[test]
fn untidy_files_read_like_clean_ones() {
    let untidy = [
        format!("\u{feff}{ENGLISH}"),
        ENGLISH.replace("# sent_id", "\u{feff}# sent_id"),
        ENGLISH.replace('\n', "\r\n"),
        ENGLISH.replace('\n', "\r\r\n"),
        ENGLISH.replace('\n', "\r"),
        format!("\n\n{}", ENGLISH.replace("\n\n", "\n \t\n\n\u{3000}\n")),
        ENGLISH.replace("sample\n", "sample\n\n"),
        ENGLISH.trim_end().into(),
        ENGLISH.replace('\n', "\t\t\n"),
        ENGLISH.replace('\n', " \n  "),
        ENGLISH.replace("\t_", "\t"),
        ENGLISH.replace('é', "e\u{301}"),
    ];
    for text in untidy {
        assert_eq!(conllu::read(&text).unwrap(), conllu::read(ENGLISH).unwrap(), "{text:?}");
    }
}

#[test]
fn conll_x_loses_its_projective_arc_only_where_that_says_nothing_new() {
    let start = "1\tGo\tgo\tV\tVB\timp|act\t0\tROOT\t";
    for (end, misc) in [("_\t_", "_"), ("0\tROOT", "_"), ("0\tmain", "PHead=0|PDeprel=main")] {
        let written = conllu::write(&conllu::read(&format!("{start}{end}")).unwrap());
        assert_eq!(written, format!("{start}_\t{misc}\n\n"));
    }
}

#[test]
fn unusual_but_readable_sentences_are_kept() {
    let unattached = rows(&["1", "2"]);
    let cycle = row("1", "2") + &row("2", "1") + &row("3", "3");
    let two_roots = row("1", "0") + &row("2", "0");
    let empty_nodes = rows(&["0.1", "1", "1.1", "1.2", "2-3", "2", "2.1", "3", "3.1"]);
    let odd_forms = ["#", "_", "10 000", " "].map(|form| row("1", "0").replace("word", form));
    for text in [unattached, cycle, two_roots, empty_nodes].iter().chain(&odd_forms) {
        assert_eq!(conllu::write(&conllu::read(text).unwrap()), format!("{text}\n"));
    }
}

#[test]
fn spaces_stand_for_tabs_where_that_is_unambiguous() {
    let plain = rows(&["1", "2"]);
    for space in [" ", "    ", "\u{a0}"] {
        assert_eq!(conllu::read(&plain.replace('\t', space)), conllu::read(&plain));
    }
    let spaced = plain.replace("word", "New York");
    assert_eq!(conllu::read(&spaced.replace('\t', "   ")), conllu::read(&spaced));
}

#[test]
fn a_fault_names_its_line_and_cause() {
    let faults = [
        (row("1", "0").replace('\t', " ").replace("word", "a b"), 1, "tabs, not spaces"),
        (row("1", "0").replacen("_\t", "", 1), 1, "found 9"),
        (row("1", "0").replace('\n', "\textra\n"), 1, "found 11"),
        ("Just some text.".into(), 1, "not CoNLL-U"),
        (row("1", "0").replace("word", ""), 1, "form is empty"),
        (rows(&["1", "+2"]), 2, "the id \"+2\""),
        (rows(&["1", "3"]), 2, "expected 2 but found 3"),
        (rows(&["1", "1"]), 2, "blank line"),
        (rows(&["1"]) + "# next", 2, "blank line"),
        (rows(&["1", "2-1"]), 2, "backwards"),
        (rows(&["1", "1-2", "2"]), 2, "must start at the next word, 2"),
        (rows(&["1-2", "1", "2-3"]), 3, "overlaps"),
        (rows(&["1", "2-4", "2", "3"]), 2, "range 2-4 is beyond"),
        (rows(&["1", "1.2"]), 2, "empty node 1.1"),
        (row("1", "-1"), 1, "the head \"-1\""),
        (row("1", "0") + &row("2", "4") + &row("3", "1"), 2, "the head 4 is beyond"),
        (rows(&["1"]) + "\n# alone\n", 3, "without any word"),
    ];
    for (text, expected_line, expected_cause) in faults {
        for ending in ["\n", "\r\n", "\r"] {
            let Err(Error::Syntax { line, cause }) = conllu::read(&text.replace('\n', ending))
            else {
                panic!("{text:?} was accepted");
            };
            assert_eq!(line, expected_line, "{cause}");
            assert!(cause.contains(expected_cause), "{cause}");
        }
    }
}

#[test]
fn the_lazy_reader_goes_on_after_a_faulty_sentence() {
    let text = [rows(&["1", "3", "4"]), row("1", "9"), rows(&["1", "2"])].join("\n");
    let lengths: Vec<_> = conllu::sentences(&text).map(|s| Some(s.ok()?.words.len())).collect();
    assert_eq!(lengths, [None, None, Some(2)]);
}

#[test]
fn no_value_can_break_the_written_columns() {
    let sentence = Sentence {
        comments: vec!["two\nlines".into()],
        words: vec![Word { lemma: String::new(), ..Word::new(1, "a\tb\nc") }],
        ..Sentence::default()
    };
    assert_eq!(sentence.to_string(), "# two lines\n1\ta b c\t_\t_\t_\t_\t_\t_\t_\t_\n\n");
}

fn any_sentence() -> impl Strategy<Value = Sentence> {
    let cells = vec("[!-~é猫😀]([ -~]{0,3}[!-~])?", 9);
    let word = (cells, proptest::option::of(0..99_usize), any::<bool>(), 0..3_usize);
    (vec("#([ -~]{0,8}[!-~])?", 0..3), vec(word, 1..9)).prop_map(|(comments, words)| {
        let mut sentence = Sentence { comments, ..Sentence::default() };
        let length = words.len();
        for (id, (cells, head, joins_next, empty_nodes)) in (1..).zip(words) {
            let columns = cells.clone();
            let node = |index| EmptyNode { after: id, index, columns: columns.clone() };
            sentence.empty_nodes.extend((1..=empty_nodes).map(node));
            let [form, lemma, upos, xpos, feats, deprel, deps, misc, token] =
                cells.try_into().unwrap();
            if joins_next && id % 2 == 1 && id < length {
                sentence.multiword_tokens.push(MultiwordToken::new(id, id + 1, token));
            }
            let (head, word) = (head.map(|head| head % (length + 1)), Word::new(id, form));
            let deps = format!("0:{deps}");
            let word = Word { lemma, upos, xpos, feats, head, deprel, deps, misc, ..word };
            sentence.words.push(word);
        }
        sentence.text = sentence.spelled_text();
        sentence
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn what_is_written_reads_back_the_same(sentences in vec(any_sentence(), 0..4)) {
        prop_assert_eq!(conllu::read(&conllu::write(&sentences)).unwrap(), sentences);
    }

    #[test]
    fn a_damaged_file_is_read_or_refused_at_one_of_its_lines(
        edits in vec((any::<prop::sample::Index>(), "[\t\n #_.0-9猫-]{0,2}|9{25}|\\PC"), 1..4),
    ) {
        let mut pieces: Vec<_> = ENGLISH.chars().map(String::from).collect();
        for (place, replacement) in edits {
            *place.get_mut(&mut pieces) = replacement;
        }
        let text = pieces.concat();
        for outcome in conllu::sentences(&text) {
            match outcome {
                Ok(sentence) => {
                    prop_assert_eq!(conllu::read(&sentence.to_string()).unwrap(), [sentence]);
                }
                Err(error) => {
                    let lines = 1..=text.lines().count();
                    let is_placed = matches!(error, Error::Syntax { line, .. } if lines.contains(&line));
                    prop_assert!(is_placed, "{}", error);
                }
            }
        }
    }
}
