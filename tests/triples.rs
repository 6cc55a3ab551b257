//! Predicate-argument triples. All trees here are model-labelled.

pub mod common;

use arcstep::corpus::Sentence;
use arcstep::schemas::{Conversion, Schema, Units, kaede};
use common::{CONVERTER, JAPANESE, sentence};

/// Each triple as `predicate role argument`, with `*` for a gap.
fn listed(sentence: &Sentence) -> Vec<String> {
    let triples = CONVERTER.triples(sentence).unwrap().into_iter();
    triples
        .map(|triple| {
            let (role, gap) = (triple.role.name(), if triple.gap { "*" } else { "" });
            format!("{} {role} {}{gap}", triple.predicate.text, triple.argument.text)
        })
        .collect()
}

#[test]
fn the_persian_cat_eats_the_fish_in_ud_and_in_every_schema() {
    let expected = ["食べる subject ペルシャ猫*", "食べる object 魚フライ"];
    let parsed = &JAPANESE.parse("魚フライを食べたかもしれないペルシャ猫").unwrap()[0];
    assert_eq!(listed(parsed), expected);
    assert_eq!(CONVERTER.triples(parsed).unwrap()[1].argument.words, [1, 2]);
    for mut to in Schema::ALL.map(Conversion::to) {
        for units in [Units::Long, Units::Short] {
            to.units = Some(units);
            assert_eq!(listed(&CONVERTER.convert(parsed, to).unwrap()), expected, "{to:?}");
        }
    }
}

#[test]
fn each_conjunct_is_an_argument_in_every_schema() {
    let list = &kaede::read(include_str!("fixtures/phrases.tr")).unwrap()[2];
    for schema in Schema::ALL {
        let expected = ["帰る subject 猫", "帰る subject 犬", "帰る indirect-object 家"];
        assert_eq!(listed(&list.in_schema(schema)), expected, "{schema:?}");
    }
}

#[test]
fn a_japanese_passive_stays_with_its_verb() {
    let parsed = &JAPANESE.parse("魚が食べられた。").unwrap()[0];
    assert_eq!(listed(parsed), ["食べられる subject 魚"]);
}

#[test]
fn half_width_kana_are_read_like_their_usual_forms() {
    let labels = |noun: &str| {
        let words = format!("{noun}/NOUN/3/obl で/ADP/1/case 走る/VERB/0/root");
        let converted = CONVERTER.convert(&sentence(&words), Conversion::to(Schema::Cwh)).unwrap();
        assert_eq!(converted.words[0].form, noun);
        converted.words[0].deprel.clone()
    };
    assert_eq!(["ホテル", "ﾎﾃﾙ", "ペース", "ﾍﾟｰｽ"].map(labels), ["lmod", "lmod", "arg", "arg"]);
}

#[test]
fn english_clauses_get_their_understood_arguments() {
    let cases: [(&str, &[&str]); 7] = [
        (
            "cats/NOUN/0/root that/PRON/3/nsubj eat/VERB/1/acl:relcl fish/NOUN/3/obj",
            &["eat subject cats*", "eat object fish"],
        ),
        (
            "fish/NOUN/0/root cats/NOUN/3/nsubj eat/VERB/1/acl:relcl",
            &["eat subject cats", "eat object fish*"],
        ),
        ("day/NOUN/0/root cats/NOUN/3/nsubj eat/VERB/1/acl:relcl", &["eat subject cats"]),
        (
            "We/PRON/2/nsubj ask/VERB/0/root Kim/PROPN/2/obj to/PART/5/mark go/VERB/2/xcomp",
            &["ask subject We", "ask object Kim", "go subject Kim"],
        ),
        (
            "We/PRON/2/nsubj sing/VERB/0/root and/CCONJ/4/cc give/VERB/2/conj up/ADP/4/compound:prt",
            &["sing subject We", "give up subject We"],
        ),
        (
            "Fish/NOUN/2/compound cakes/NOUN/4/nsubj:pass be/AUX/4/aux:pass eaten/VERB/0/root",
            &["be eaten subject Fish cakes"],
        ),
        (
            "people/NOUN/0/root who/PRON/3/nsubj like/VERB/1/acl:relcl すし/NOUN/3/obj",
            &["like subject people*", "like object すし"],
        ),
    ];
    for (words, expected) in cases {
        assert_eq!(listed(&sentence(words)), expected);
    }
}
