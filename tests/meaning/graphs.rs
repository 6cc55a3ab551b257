//! The rules, on model-labelled trees, so that no parser's mistake is in the way.

use arcstep::semantics::rules::graph_of;
use arcstep::semantics::{Language, Passage};

/// Words are `form/UPOS/head/label`, with `form:lemma` and `UPOS:XPOS` where those matter.
#[track_caller]
fn assert_graph(words: &str, expected: &str) {
    let mut sentence = crate::common::sentence(words);
    for word in &mut sentence.words {
        if let Some((form, lemma)) = word.form.clone().split_once(':') {
            (word.form, word.lemma) = (form.into(), lemma.into());
        }
        if let Some((upos, xpos)) = word.upos.clone().split_once(':') {
            (word.upos, word.xpos) = (upos.into(), xpos.into());
        }
    }
    let language = if words.is_ascii() { Language::En } else { Language::Ja };
    let passage = Passage { sentences: &[sentence], language };
    let graph = graph_of(passage, &|word| ["携帯電話", "女の人"].contains(&word)).unwrap();
    let denied = graph.nodes.iter().filter(|node| node.negated);
    let mut said: Vec<_> = denied.map(|node| format!("not({})", node.concept)).collect();
    said.extend(graph.edges.iter().map(|edge| graph.describe(edge)));
    said.sort();
    assert_eq!(said.join(" "), expected);
}

#[test]
fn actives_passives_and_relative_clauses_share_their_relations() {
    for words in [
        "a/DET/2/det man/NOUN/3/nsubj wears:wear/VERB/0/root a/DET/5/det hat/NOUN/3/obj",
        "hat/NOUN/0/root that/PRON/4/obj man/NOUN/4/nsubj wears:wear/VERB/1/acl:relcl",
        "hat/NOUN/0/root man/NOUN/3/nsubj wears:wear/VERB/1/acl:relcl",
        "man/NOUN/0/root who/PRON/3/nsubj wears:wear/VERB/1/acl:relcl hat/NOUN/3/obj",
        "man/NOUN/0/root wearing:wear/VERB:VBG/1/acl hat/NOUN/2/obj",
        "hat/NOUN/0/root worn:wear/VERB:VBN/1/acl by/ADP/4/case man/NOUN/2/obl",
        "hat/NOUN/3/nsubj:pass is:be/AUX/3/aux:pass worn:wear/VERB/0/root by/ADP/5/case \
         man/NOUN/3/obl:agent",
    ] {
        assert_graph(words, "arg1(wear, man) arg2(wear, hat)");
    }
    for words in [
        "猫/NOUN/5/nsubj が/ADP/1/case 犬/NOUN/5/obj を/ADP/3/case 追う/VERB/0/root",
        "犬/NOUN/5/nsubj が/ADP/1/case 猫/NOUN/5/obl に/ADP/3/case 追わ:追う/VERB/0/root \
         れる/AUX/5/aux",
        "猫/NOUN/3/nsubj が/ADP/1/case 追う/VERB/4/acl 犬/NOUN/0/root",
        "犬/NOUN/3/obj を/ADP/1/case 追う/VERB/4/acl 猫/NOUN/0/root",
        "犬/NOUN/5/nsubj は/ADP/1/case 猫/NOUN/5/nsubj が/ADP/3/case 追う/VERB/0/root",
    ] {
        assert_graph(words, "arg1(追う, 猫) arg2(追う, 犬)");
    }
}

#[test]
fn a_controlled_verb_gets_its_subject() {
    assert_graph(
        "Ann/PROPN/2/nsubj wants:want/VERB/0/root to/PART/4/mark go/VERB/2/xcomp",
        "arg1(go, ann) arg1(want, ann) arg2(want, go)",
    );
    assert_graph(
        "Ann/PROPN/2/nsubj ask/VERB/0/root Bo/PROPN/2/iobj to/PART/5/mark go/VERB/2/xcomp",
        "arg1(ask, ann) arg1(go, bo) arg2(ask, bo) arg3(ask, go)",
    );
    assert_graph(
        "Ann/PROPN/2/nsubj promise/VERB/0/root Bo/PROPN/2/iobj to/PART/5/mark go/VERB/2/xcomp",
        "arg1(go, ann) arg1(promise, ann) arg2(promise, bo) arg3(promise, go)",
    );
    assert_graph(
        "私/PRON/3/nsubj は/ADP/1/case 泳ぎ:泳ぐ/VERB/0/root たい/AUX/3/aux",
        "arg1(たい, 私) arg1(泳ぐ, 私) arg2(たい, 泳ぐ)",
    );
    assert_graph(
        "母/NOUN/5/nsubj が/ADP/1/case 子/NOUN/5/obj を/ADP/3/case 歩か:歩く/VERB/0/root \
         せる/AUX/5/aux",
        "arg1(歩く, 子) cause(歩く, 母)",
    );
}

#[test]
fn conjuncts_share_their_relations() {
    assert_graph(
        "Ann/PROPN/4/nsubj and/CCONJ/3/cc Bo/PROPN/1/conj sing/VERB/0/root",
        "arg1(sing, ann) arg1(sing, bo)",
    );
    assert_graph(
        "Ann/PROPN/2/nsubj peel/VERB/0/root and/CCONJ/4/cc eat/VERB/2/conj fruit/NOUN/2/obj",
        "arg1(eat, ann) arg1(peel, ann) arg2(eat, fruit) arg2(peel, fruit)",
    );
    assert_graph(
        "犬/NOUN/3/nmod と/ADP/1/case 猫/NOUN/5/nsubj が/ADP/3/case 走る/VERB/0/root",
        "arg1(走る, 犬) arg1(走る, 猫)",
    );
}

#[test]
fn a_copula_says_what_a_modifier_says() {
    assert_graph("red/ADJ/2/amod car/NOUN/0/root", "mod(car, red)");
    assert_graph("car/NOUN/3/nsubj is:be/AUX/3/cop red/ADJ/0/root", "mod(car, red)");
    assert_graph("Bo/PROPN/3/nsubj is:be/AUX/3/cop king/NOUN/0/root", "is(bo, king)");
    for words in [
        "cat/NOUN/4/nsubj is:be/AUX/4/cop on/ADP/4/case mat/NOUN/0/root",
        "there/PRON/2/expl is:be/VERB/0/root cat/NOUN/2/nsubj on/ADP/5/case mat/NOUN/2/obl",
    ] {
        assert_graph(words, "on(cat, mat)");
    }
    assert_graph("車/NOUN/3/nsubj が/ADP/1/case 赤い/ADJ/0/root", "mod(車, 赤い)");
    assert_graph("赤い/ADJ/2/acl 車/NOUN/0/root", "mod(車, 赤い)");
}

#[test]
fn negation_marks_the_predicate() {
    for words in [
        "Bo/PROPN/4/nsubj does:do/AUX/4/aux not/PART/4/advmod have/VERB/0/root money/NOUN/4/obj",
        "Bo/PROPN/2/nsubj has:have/VERB/0/root no/DET/4/det money/NOUN/2/obj",
    ] {
        assert_graph(words, "arg1(have, bo) arg2(have, money) not(have)");
    }
    assert_graph(
        "犬/NOUN/3/nsubj が/ADP/1/case 走ら:走る/VERB/0/root ない/AUX/3/aux",
        "arg1(走る, 犬) not(走る)",
    );
}

#[test]
fn numbers_and_listed_compounds_are_one_node() {
    assert_graph("two/NUM/2/nummod dogs:dog/NOUN/0/root", "count(dog, 2)");
    assert_graph(
        "二/NUM/2/nummod 台/NOUN/5/nmod の/ADP/2/case 携帯/NOUN/5/compound 電話/NOUN/0/root",
        "count(携帯電話, 2)",
    );
    assert_graph(
        "女/NOUN/3/nmod の/ADP/1/case 人/NOUN/5/nsubj が/ADP/3/case 走る/VERB/0/root",
        "arg1(走る, 女の人)",
    );
}

#[test]
fn a_japanese_count_finds_its_noun_wherever_it_stands() {
    for words in [
        "二/NUM/2/nummod 匹/NOUN/4/nmod の/ADP/2/case 犬/NOUN/6/nsubj が/ADP/4/case 走る/VERB/0/root",
        "犬/NOUN/3/compound 二/NUM/3/nummod 匹/NOUN/5/nsubj が/ADP/3/case 走る/VERB/0/root",
        "犬/NOUN/5/nsubj が/ADP/1/case 二/NUM/4/nummod 匹/NOUN/5/obl 走る/VERB/0/root",
    ] {
        assert_graph(words, "arg1(走る, 犬) count(犬, 2)");
    }
}
