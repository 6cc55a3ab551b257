//! From raw text to the score and the findings, with the shipped files.

use std::sync::LazyLock;

use arcstep::corpus::{Sentence, Word};
use arcstep::semantics::{Comparer, Language, MeaningComparison, Passage, Topic, Verdict};
use arcstep::text::detect_language;
use proptest::prelude::*;

use crate::common::{ENGLISH, JAPANESE};

fn file(name: &str) -> Vec<u8> {
    std::fs::read(format!("models/{name}.meaning")).unwrap()
}

static COMPARER: LazyLock<Comparer> = LazyLock::new(|| {
    let mut comparer = Comparer::from_bytes(&file("lexicon-en"), &file("regression")).unwrap();
    comparer.add_japanese(&file("lexicon-ja")).unwrap();
    comparer
});

fn attempt(comparer: &Comparer, texts: [&str; 2]) -> Result<MeaningComparison, String> {
    let parsed = texts.map(|text| match detect_language(text) {
        Language::En => (ENGLISH.parse(text).unwrap(), Language::En),
        Language::Ja => (JAPANESE.parse(text).unwrap(), Language::Ja),
    });
    let [a, b] = parsed.each_ref().map(|each| Passage { sentences: &each.0, language: each.1 });
    comparer.compare(a, b).map_err(|error| error.to_string())
}

fn compare(first: &str, second: &str) -> MeaningComparison {
    attempt(&COMPARER, [first, second]).unwrap()
}

/// Each finding with that verdict, as its topic and what each side says.
fn found(comparison: &MeaningComparison, verdict: Verdict) -> Vec<(Topic, [&str; 2])> {
    let findings = comparison.findings.iter().filter(|finding| finding.verdict == verdict);
    findings
        .map(|f| (f.topic, [&f.first, &f.second].map(|s| s.as_ref().map_or("", |s| &s.text))))
        .collect()
}

#[test]
fn swapped_roles_are_the_one_difference() {
    let dog_chases = "arg1(chase, dog), arg2(chase, cat)";
    let chased = "arg2(追う, 犬), arg1(追う, 猫)";
    for (first, second, said) in [
        (
            "The dog chased the cat",
            "The cat chased the dog",
            [dog_chases, "arg1(chase, cat), arg2(chase, dog)"],
        ),
        ("犬が猫に追われた", "犬に猫が追われた", [chased, "arg2(追う, 猫), arg1(追う, 犬)"]),
        (
            "The dog chased the cat.",
            "犬が猫に追われた。",
            [dog_chases, "arg1(追う, 猫), arg2(追う, 犬)"],
        ),
    ] {
        let comparison = compare(first, second);
        assert_eq!(found(&comparison, Verdict::Differs), [(Topic::Swap, said)]);
        assert_eq!(found(&comparison, Verdict::Only), []);
    }
}

#[test]
fn an_active_and_its_passive_agree() {
    for (active, passive, swapped) in [
        ("The dog chased the cat.", "The cat was chased by the dog.", "The cat chased the dog."),
        ("猫が犬を追った。", "犬が猫に追われた。", "犬が猫を追った。"),
        ("The cat chased the dog.", "犬が猫に追われた。", "犬が猫を追った。"),
    ] {
        let comparison = compare(active, passive);
        assert_eq!(found(&comparison, Verdict::Agrees).len(), 5, "{passive}");
        assert_eq!(comparison.findings.len(), 5, "{passive}");
        assert!(comparison.score > 4.0 && compare(active, swapped).score <= 3.0, "{passive}");
        // The bound on the score aside, the graphs themselves must notice.
        for name in ["alignment", "tuples"] {
            let of = |other| {
                compare(active, other).parts.iter().find(|it| it.name == name).unwrap().value
            };
            assert!(of(swapped) + 0.2 < of(passive), "{name}: {swapped}");
        }
    }
}

#[test]
fn the_participants_of_a_symmetric_event_may_change_places() {
    for (one, other) in [
        ("The doctor married the pilot.", "The pilot married the doctor."),
        ("A bus collided with a truck.", "A truck collided with a bus."),
        ("医者が歌手と結婚した。", "歌手が医者と結婚した。"),
        ("The doctor met the singer.", "歌手が医者に会った。"),
    ] {
        let comparison = compare(one, other);
        assert!(comparison.findings.iter().all(|it| it.verdict == Verdict::Agrees), "{one}");
        assert!(comparison.score > 4.0, "{one}: {}", comparison.score);
    }
}

#[test]
fn findings_name_a_changed_word_a_denial_and_an_addition() {
    let changed = compare("A man is playing the guitar.", "A man is playing football in the park.");
    assert_eq!(found(&changed, Verdict::Differs), [(Topic::Concept, ["guitar", "football"])]);
    let only = found(&changed, Verdict::Only);
    assert!(matches!(only[..], [(Topic::Relation, ["", said])] if said.ends_with(", park)")));
    let denied = compare("The dog is running.", "The dog is not running.");
    assert_eq!(found(&denied, Verdict::Differs), [(Topic::Negation, ["run", "not run"])]);
    let synonyms = compare("He bought a big car.", "He purchased a large automobile.");
    assert!(synonyms.findings.iter().all(|finding| finding.verdict == Verdict::Agrees));
}

#[test]
fn the_score_falls_with_the_likeness_in_each_pair_of_languages() {
    let english = ["A woman is slicing an onion.", "A woman is eating.", "Stocks fell in Tokyo."];
    let japanese =
        ["女性が玉ねぎを切っている。", "女性が食事をしている。", "東京で株価が下がった。"];
    for first in ["A woman is cutting an onion.", "女の人がタマネギを切っています。"]
    {
        for seconds in [english, japanese] {
            let [close, loose, far] = seconds.map(|second| compare(first, second).score);
            assert!(
                close > 3.0 && close > loose && loose > far && far < 1.0,
                "{close} {loose} {far}"
            );
        }
        assert_eq!(compare(first, first).score, 5.0);
    }
}

#[test]
fn what_cannot_be_compared_is_refused_with_the_cause() {
    let refusal = |texts| attempt(&COMPARER, texts).unwrap_err();
    assert_eq!(refusal(["", "Go."]), "the first text has no words to compare");
    assert_eq!(refusal(["Go.", "?!"]), "the second text has no words to compare");
    let long = "go ".repeat(201);
    assert_eq!(
        refusal([&long, "Go."]),
        "the first text has 201 words, and at most 200 can be compared"
    );
    assert!(attempt(&COMPARER, [&long[3..], "Go."]).is_ok());
    let unparsed = [Sentence { words: vec![Word::new(1, "Go")], ..Sentence::default() }];
    let passage = Passage { sentences: &unparsed, language: Language::En };
    assert!(COMPARER.compare(passage, passage).unwrap_err().to_string().contains("head"));
}

#[test]
fn a_wrong_or_missing_file_is_named() {
    let (english, regression) = (file("lexicon-en"), file("regression"));
    let refusal = |a, b| Comparer::from_bytes(a, b).err().unwrap().to_string();
    assert_eq!(
        refusal(&regression, &english),
        "the English lexicon cannot be read: it is another kind of file"
    );
    let cut = refusal(&english, &regression[..999]);
    assert!(cut.starts_with("the similarity regression cannot be read: the file is cut short"));
    let comparer = Comparer::from_bytes(&english, &regression).unwrap();
    assert!(attempt(&comparer, ["Go.", "行く。"]).unwrap_err().contains("lexicon is not loaded"));
    assert!(english.len() + regression.len() + file("lexicon-ja").len() <= 8_000_000);
}

/// Any tree over the words and labels that the rules look for.
fn strange_tree() -> impl Strategy<Value = Sentence> {
    let among = |list: &'static str| prop::sample::select(list.split(' ').collect::<Vec<_>>());
    let word = (
        among(
            "be not no that where of by to in front give dog 2 , が を に の は と よう ない たい \
             れる せる する こと いる 上 匹 たち 二 十 犬 携帯 電話 頼む",
        ),
        among("NOUN VERB ADJ ADP AUX NUM PRON PUNCT"),
        among(
            "nsubj obj iobj obl nmod case mark aux cop det advmod acl acl:relcl advcl xcomp ccomp \
             conj fixed compound compound:prt nummod aux:pass",
        ),
        any::<(u8, usize)>(),
    );
    prop::collection::vec(word, 1..9).prop_map(|drawn| {
        let mut order: Vec<_> = (0..drawn.len()).collect();
        order.sort_by_key(|&index| drawn[index].3.0);
        let word = |index: usize| {
            let (form, upos, label, (_, pick)) = drawn[index];
            let above = &order[..order.iter().position(|&each| each == index).unwrap()];
            let head = above.get(pick % above.len().max(1)).map_or(0, |head| head + 1);
            format!("{form}/{upos}/{head}/{label} ")
        };
        crate::common::sentence(&(0..drawn.len()).map(word).collect::<String>())
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: prop::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_two_trees_get_a_score_and_every_node_is_accounted_for(
        trees in [strange_tree(), strange_tree()],
        languages in prop::array::uniform2(prop::sample::select(vec![Language::En, Language::Ja])),
    ) {
        let [a, b] = [0, 1].map(|side| Passage { sentences: &trees[side..=side], language: languages[side] });
        match COMPARER.compare(a, b) {
            Err(error) => prop_assert!(error.to_string().ends_with("no words to compare")),
            Ok(comparison) => {
                prop_assert!((0.0..=5.0).contains(&comparison.score));
                for (side, graph) in comparison.graphs.iter().enumerate() {
                    let said = comparison.findings.iter().flat_map(|f| [&f.first, &f.second][side]);
                    let named: Vec<_> = said.flat_map(|statement| statement.nodes.clone()).collect();
                    prop_assert!((0..graph.nodes.len()).all(|node| named.contains(&node)));
                }
            }
        }
    }
}
