//! The six head schemas, from Kaede's phrase trees and from UD. All trees here are model-labelled.

pub mod common;

use std::sync::LazyLock;

use arcstep::corpus::{Sentence, Tree};
use arcstep::schemas::{Conversion, Converter, Function, Labels, Schema, Units, kaede};
use common::{CONVERTER, JAPANESE, sentence};
use proptest::prelude::*;

const TREES: &str = include_str!("fixtures/phrases.tr");

static CAT_IN_UD: LazyLock<Sentence> = LazyLock::new(|| {
    let mut cat = sentence(
        "魚フライ/NOUN/3/obj を/ADP/1/case 食べ/VERB/6/acl た/AUX/3/aux かもしれない/AUX/3/aux \
         ペルシャ猫/NOUN/0/root",
    );
    cat.words[2].lemma = "食べる".into();
    cat
});

/// Figure 2.4 of the thesis, for 魚フライ を 食べ た かもしれない ペルシャ猫.
const CAT: [(Schema, &str); 6] = [
    (Schema::Hf1, "2 pobj, 3 dobj, 4 aux, 5 aux, 6 rcmod_nsubj, 0 root"),
    (Schema::Hf2, "2 pobj, 5 dobj, 4 aux, 5 aux, 6 rcmod_nsubj, 0 root"),
    (Schema::Pch, "2 pobj, 3 dobj, 6 rcmod_nsubj, 3 aux, 3 aux, 0 root"),
    (Schema::Ach1, "3 dobj, 1 pobj, 4 aux, 5 aux, 6 rcmod_nsubj, 0 root"),
    (Schema::Ach2, "5 dobj, 1 pobj, 4 aux, 5 aux, 6 rcmod_nsubj, 0 root"),
    (Schema::Cwh, "3 dobj, 1 pobj, 6 rcmod_nsubj, 3 aux, 3 aux, 0 root"),
];

fn arcs(sentence: &Sentence) -> String {
    let arcs = common::arcs(sentence).into_iter().map(|(head, label)| format!("{head} {label}"));
    arcs.collect::<Vec<_>>().join(", ")
}

fn forms(sentence: &Sentence) -> Vec<&str> {
    sentence.words.iter().map(|word| &*word.form).collect()
}

fn conversion(schema: Schema, units: Option<Units>, labels: Option<Labels>) -> Conversion {
    let mut to = Conversion::to(schema);
    (to.units, to.labels) = (units, labels);
    to
}

fn in_pch(text: &str) -> Vec<Sentence> {
    kaede::read(text).unwrap().iter().map(|tree| tree.in_schema(Schema::Pch)).collect()
}

#[test]
fn a_phrase_tree_and_a_ud_tree_give_the_same_six_trees() {
    let phrases = &kaede::read(TREES).unwrap()[0];
    for (schema, expected) in CAT {
        assert_eq!(arcs(&phrases.in_schema(schema)), expected, "{schema:?}");
        let converted = CONVERTER.convert(&CAT_IN_UD, Conversion::to(schema)).unwrap();
        assert_eq!(arcs(&converted), expected, "{schema:?}");
    }
}

#[test]
fn function_tags_give_the_types_and_readings_stand_for_withheld_words() {
    let [_, withheld, list] = &in_pch(TREES)[..] else { panic!() };
    assert_eq!(withheld.text, "ケンキュウカイギハキョウトデハジマル。");
    assert_eq!(arcs(withheld), "2 pobj, 5 nsubj, 4 pobj, 5 lmod, 0 root, 5 pnc");
    assert_eq!(arcs(list), "2 cc, 3 conj, 4 pobj, 9 nsubj, 6 pobj, 9 tmod, 8 pobj, 9 iobj, 0 root");
}

#[test]
fn each_type_has_a_name_of_its_own_and_a_ud_label() {
    for function in Function::ALL {
        assert_eq!(Function::named(function.name()), Some(function));
    }
    let to = conversion(Schema::Cwh, None, Some(Labels::Ud));
    let mapped = CONVERTER.convert_phrases(&kaede::read(TREES).unwrap()[0], to);
    assert_eq!(arcs(&mapped), arcs(&CAT_IN_UD));
}

#[test]
fn short_units_each_depend_on_the_next() {
    let phrases = &kaede::read(TREES).unwrap()[1];
    let short =
        CONVERTER.convert_phrases(phrases, conversion(Schema::Pch, Some(Units::Short), None));
    assert_eq!(forms(&short), ["ケンキュウ", "カイギ", "ハ", "キョウト", "デ", "ハジマル", "。"]);
    assert_eq!(arcs(&short), "2 luw, 3 pobj, 6 nsubj, 5 pobj, 6 lmod, 0 root, 6 pnc");
}

#[test]
fn an_endless_word_is_not_cut() {
    let phrases = &kaede::read(&format!("(NN {})", "ケンキュウ".repeat(100))).unwrap()[0];
    let to = conversion(Schema::Pch, Some(Units::Short), None);
    assert_eq!(CONVERTER.convert_phrases(phrases, to).words.len(), 1);
}

#[test]
fn a_parse_in_short_units_keeps_them_or_is_joined() {
    let parsed = &JAPANESE.parse("魚フライを食べたかもしれないペルシャ猫").unwrap()[0];
    let kept = CONVERTER.convert(parsed, Conversion::to(Schema::Hf1)).unwrap();
    assert_eq!((forms(&kept), &*kept.words[0].deprel), (forms(parsed), "luw"));
    for (schema, expected) in CAT {
        let long = CONVERTER.convert(parsed, conversion(schema, Some(Units::Long), None)).unwrap();
        assert_eq!(forms(&long), forms(&CAT_IN_UD));
        assert_eq!(arcs(&long), expected);
    }
}

#[test]
fn a_compound_auxiliary_that_was_parsed_as_a_verb_is_mended() {
    let misparsed = sentence(
        "彼/PRON/6/nsubj は/ADP/1/case 行か/VERB/6/advcl なけれ/AUX/3/aux ば/SCONJ/3/mark \
         なら/VERB/0/root ない/AUX/6/aux 。/PUNCT/6/punct",
    );
    let to = conversion(Schema::Cwh, Some(Units::Long), None);
    let mended = CONVERTER.convert(&misparsed, to).unwrap();
    assert_eq!(forms(&mended), ["彼", "は", "行か", "なければならない", "。"]);
    assert_eq!(arcs(&mended), "3 nsubj, 1 pobj, 0 root, 3 aux, 3 pnc");
}

#[test]
fn the_classifier_tells_time_from_place_and_one_gap_from_another() {
    let label = |words| {
        let converted = CONVERTER.convert(&sentence(words), Conversion::to(Schema::Cwh)).unwrap();
        converted.words.into_iter().map(|word| word.deprel).collect::<Vec<_>>()
    };
    let labels =
        label("午後/NOUN/5/obl に/ADP/1/case 会場/NOUN/5/obl で/ADP/3/case 開く/VERB/0/root");
    assert_eq!([&labels[0], &labels[2]], ["tmod", "lmod"]);
    for (words, expected) in [
        ("本/NOUN/3/obj を/ADP/1/case 書く/VERB/4/acl 人/NOUN/0/root", "rcmod_nsubj"),
        ("彼/PRON/3/nsubj が/ADP/1/case 書く/VERB/4/acl 本/NOUN/0/root", "rcmod_dobj"),
        ("本/NOUN/3/obj を/ADP/1/case 書く/VERB/4/acl 予定/NOUN/0/root", "ncmod"),
    ] {
        assert_eq!(label(words)[2], expected, "{words}");
    }
}

#[test]
fn a_tree_in_a_schema_is_not_taken_for_ud() {
    for (labels, cause) in [(None, "in a schema already"), (Some(Labels::Ud), "heads of hf2")] {
        let once = CONVERTER.convert(&CAT_IN_UD, conversion(Schema::Hf2, None, labels)).unwrap();
        let error = CONVERTER.convert(&once, Conversion::to(Schema::Pch)).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn layout_does_not_matter() {
    let clean = in_pch(TREES);
    for saved in [
        TREES.replace('\n', "\r\n"),
        TREES.replace('\n', "\r"),
        TREES.replace('\n', " \t\n\n\u{feff}"),
        TREES.trim_end().into(),
        TREES.replace('\t', "  "),
        TREES.replace(" (", "\n  ("),
        TREES.replace('が', "か\u{3099}").replace('ペ', "ヘ\u{309a}"),
    ] {
        assert_eq!(in_pch(&saved), clean, "{saved}");
    }
}

#[test]
fn a_faulty_tree_is_named_and_the_next_is_read() {
    let nested = |depth| format!("{}猫{}", "(NP ".repeat(depth), ")".repeat(depth));
    assert_eq!(in_pch(&nested(kaede::MAX_DEPTH))[0].text, "猫");
    for (tree, cause) in [
        (&*nested(kaede::MAX_DEPTH + 1), "brackets nest more than 500 deep"),
        (&nested(100_000), "brackets nest more than 500 deep"),
        ("(NP (NN 猫)\n  (NN 犬)", "the tree lacks 1 closing bracket"),
        ("(NN 猫))", "a closing bracket has no opening one"),
        ("(NP (NN 猫) (NN 犬) (NN 鳥)\n  (NN 魚)\n)", "has more than two parts"),
        ("(NP (NN 猫) (NN))", "the bracket \"NN\" holds no word"),
        ("(NN 猫 犬)", "\"犬\" needs brackets and a tag of its own"),
        ("(NN 猫/猫/ネコ)", "should have six fields"),
    ] {
        let text = format!("a\t(NN 前)\nb\t{tree}\nc\t(NN 後)\n");
        let [Ok(_), Err(error), Ok(last)] = &Vec::from_iter(kaede::trees(&text))[..] else {
            panic!("{cause}")
        };
        let message = error.to_string();
        assert!(message.starts_with("line 2: tree \"b\": ") && message.contains(cause), "{error}");
        assert_eq!(last.in_schema(Schema::Hf1).text, "後");
    }
}

#[test]
fn a_damaged_classifier_is_refused() {
    let mut bytes = CONVERTER.to_bytes();
    assert!(Converter::from_bytes(&bytes).is_ok());
    bytes[1000] ^= 1;
    assert!(Converter::from_bytes(&bytes).unwrap_err().to_string().contains("checksum"));
    assert!(Converter::from_bytes(&common::shipped("ja")).is_err());
}

const WORDS: [&str; 6] = ["猫/NOUN", "走る/VERB", "が/ADP", "た/AUX", "「/PUNCT", "て/SCONJ"];
const LABELS: [&str; 12] = [
    "nsubj", "obl", "acl", "nmod", "advcl", "case", "aux", "mark", "fixed", "compound", "conj",
    "punct",
];

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        ..ProptestConfig::default()
    })]

    /// Each word hangs from the next more important one, so arcs cross freely.
    #[test]
    fn any_ud_tree_gives_projective_trees_over_the_same_text(
        words in prop::collection::vec((0..WORDS.len(), 0..LABELS.len(), any::<[usize; 2]>()), 1..14),
    ) {
        let mut ranked: Vec<_> = (0..words.len()).collect();
        ranked.sort_by_key(|&word| words[word].2[0]);
        let spelled = words.iter().enumerate().map(|(index, &(word, label, [_, choice]))| {
            let rank = ranked.iter().position(|&other| other == index).unwrap();
            let head = if rank == 0 { 0 } else { ranked[choice % rank] + 1 };
            format!("{}/{head}/{} ", WORDS[word], LABELS[label])
        });
        let source = sentence(&spelled.collect::<String>());
        CONVERTER.triples(&source).unwrap();
        for schema in Schema::ALL {
            for units in [None, Some(Units::Long), Some(Units::Short)] {
                let converted = CONVERTER.convert(&source, conversion(schema, units, None)).unwrap();
                prop_assert!(Tree::of(&converted).unwrap().is_projective());
                prop_assert_eq!(forms(&converted).concat(), forms(&source).concat());
                CONVERTER.triples(&converted).unwrap();
            }
        }
    }
}
