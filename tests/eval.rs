//! Each measure counts what it should, on sentences small enough to count by eye.

use arcstep::corpus::eval::{Evaluation, Score, evaluate};
use arcstep::corpus::{Sentence, conllu};

const ENGLISH: &str = include_str!("fixtures/corpus-english.conllu");

/// Reads rows of `id form head label` or `range form`; commas part rows and `|` sentences.
fn trees(short: &str) -> Vec<Sentence> {
    let row = |row: &str| {
        let cells: Vec<_> = row.split_whitespace().chain(["_", "_"]).collect();
        format!("{}\t{}\t_\t_\t_\t_\t{}\t{}\t_\t_\n", cells[0], cells[1], cells[2], cells[3])
    };
    let sentences = short.split('|').map(|rows| rows.split(',').map(row).collect::<String>());
    conllu::read(&sentences.collect::<Vec<_>>().join("\n")).unwrap()
}

fn compare(gold: &str, system: &str) -> Evaluation {
    evaluate(&trees(gold), &trees(system)).unwrap()
}

fn counts(score: Score) -> [usize; 3] {
    [score.correct, score.gold, score.system]
}

/// The measures that fall when the system differs from the gold by one replacement.
fn hurt_by(from: &str, to: &str) -> String {
    assert!(ENGLISH.contains(from), "{from}");
    let [gold, system] = [ENGLISH, &ENGLISH.replace(from, to)].map(|t| conllu::read(t).unwrap());
    let measures = evaluate(&gold, &system).unwrap().measures();
    let hurt = measures.iter().filter(|(_, score)| score.f1() < 1.0).map(|(name, _)| *name);
    hurt.collect::<Vec<_>>().join("; ")
}

#[test]
fn a_mistake_hurts_only_the_measures_that_look_at_it() {
    assert_eq!(hurt_by("tea\tNOUN", "tea\tVERB"), "UPOS; AllTags; MLAS");
    assert_eq!(hurt_by("NNP", "NN"), "XPOS; AllTags");
    assert_eq!(hurt_by("Definite=Def", "Definite=Ind"), "UFeats; AllTags; MLAS");
    assert_eq!(hurt_by("tea\ttea", "tea\tteas"), "Lemmas; BLEX");
    assert_eq!(hurt_by("the\tthe", "the\tthee"), "Lemmas");
    assert_eq!(hurt_by("4\tpunct", "6\tpunct"), "UAS; LAS");
    let labelled = "LAS without punctuation; Whole sentence, labelled";
    assert_eq!(hurt_by("6\tdet", "6\tcase"), format!("LAS; MLAS; {labelled}"));
    assert_eq!(hurt_by("2\tobj", "2\tobl"), format!("LAS; CLAS; MLAS; BLEX; {labelled}"));
}

#[test]
fn subtypes_feature_order_and_accent_spelling_do_not_count() {
    assert_eq!(hurt_by("2\tobj", "2\tobj:lvc"), "");
    assert_eq!(hurt_by("Definite=Def|PronType=Art", "PronType=Art|Typo=Yes|Definite=Def"), "");
    assert_eq!(hurt_by("é", "e\u{301}"), "");
}

#[test]
fn any_lemma_is_right_where_the_gold_has_none() {
    let [blank, given] = [&ENGLISH.replace("tea\ttea", "tea\t_"), ENGLISH].map(conllu::read);
    let (blank, given) = (blank.unwrap(), given.unwrap());
    assert_eq!(counts(evaluate(&blank, &given).unwrap().lemmas), [14, 14, 14]);
    assert_eq!(counts(evaluate(&given, &blank).unwrap().lemmas), [13, 14, 14]);
}

#[test]
fn words_are_aligned_by_position() {
    let scores = compare(
        "1 big 3 amod, 2 ice 3 compound, 3 cream 4 nsubj, 4 melts 0 root, 5 fast 4 advmod",
        "1 big 2 amod, 2 icecream 3 nsubj, 3 melts 0 root, 4 fast 3 obj",
    );
    assert_eq!(counts(scores.words), [3, 5, 4]);
    assert_eq!(counts(scores.uas), [2, 5, 4]);
    assert_eq!((scores.las.precision(), scores.las.recall()), (0.25, 0.2));
    assert_eq!((scores.las.f1(), scores.las.aligned_accuracy()), (2.0 / 9.0, Some(1.0 / 3.0)));
    assert_eq!(counts(scores.labels["advmod"]), [0, 1, 0]);
    assert_eq!(counts(scores.labels["obj"]), [0, 0, 1]);
    assert_eq!(counts(scores.labels["root"]), [1, 1, 1]);
}

#[test]
fn words_in_multiword_tokens_are_aligned_by_form() {
    let gold = "1-2 Du, 1 De 3 case, 2 le 3 det, 3 pain 0 root";
    let scores = compare(gold, "1-3 Du, 1 de 4 case, 2 la 4 det, 3 le 4 det, 4 pain 0 root");
    assert_eq!((counts(scores.tokens), counts(scores.las)), ([2, 2, 2], [3, 3, 4]));
    assert_eq!(counts(compare(gold, "1 Du 2 det, 2 pain 0 root").words), [1, 3, 2]);

    let staggered = compare(
        "1-2 ab, 1 a 0 root, 2 b 1 dep, 3-4 cd, 3 c 1 dep, 4 d 1 dep",
        "1 a 0 root, 2-3 bc, 2 b 1 dep, 3 c 1 dep, 4 d 1 dep",
    );
    assert_eq!((counts(staggered.tokens), counts(staggered.las)), ([0, 2, 3], [4, 4, 4]));
}

#[test]
fn sentences_and_roots_are_counted_across_a_missed_boundary() {
    let scores = compare(
        "1 Go 0 root | 1 Run 0 root | 1 Sit 0 root, 2 down 1 advmod",
        "1 Go 0 root, 2 Run 1 conj | 1 Sit 0 root, 2 down 1 obj",
    );
    assert_eq!(counts(scores.sentences), [1, 3, 2]);
    assert_eq!(counts(scores.root), [2, 3, 2]);
    assert_eq!(counts(scores.whole_sentence), [1, 3, 2]);
    assert_eq!(counts(scores.whole_sentence_labelled), [0, 3, 2]);
}

#[test]
fn the_gold_says_what_is_punctuation() {
    let scores = compare(
        "1 Go 0 root, 2 on 1 advmod, 3 ! 1 punct",
        "1 Go 0 root, 2 on 3 punct, 3 ! 1 punct",
    );
    assert_eq!(counts(scores.uas), [2, 3, 3]);
    assert_eq!(counts(scores.uas_without_punctuation), [1, 2, 2]);
}

#[test]
fn what_cannot_be_scored_is_explained() {
    let gold = trees("1 Go 0 root | 1 Sit 0 root, 2 down 1 advmod");
    let refusals = [
        (
            "1 Go 0 root, 2 Sit 1 conj, 3 dawn 2 obj",
            "sentence \"Sit down\": the texts differ: the gold has \"down\" (its sentence 2, \
             word 2), but the system has \"dawn\" (its sentence 1, word 3)",
        ),
        ("1 Go 0 root", "the system ends after its sentence 1"),
        ("1 GoSitdown 0 root | 1 now 0 root", "the gold ends after its sentence 2"),
        ("1 Go 0 root, 2 Sitdown", "in the system, word 2 \"Sitdown\" has no head"),
        ("1 Go 2 dep, 2 Sit 3 dep, 3 down 2 dep", "word 3 \"down\" is on a cycle"),
    ];
    for (system, expected) in refusals {
        let message = evaluate(&gold, &trees(system)).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
    assert_eq!(
        evaluate(&gold, &[]).unwrap_err().to_string(),
        "the system has no sentence to score"
    );
}
