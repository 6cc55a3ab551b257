//! Editing a document: what each edit does, and that none loses anything.

#[allow(dead_code)]
mod common;

use arcstep::annotate::{
    Column, Document, Edit, Field, ProblemKind, Status, conllu_of_segments, learn,
};
use arcstep::corpus::{Tree, conllu};
use common::documents::{cell, malformed, open, tabbed};
use common::{ENGLISH, sentence, tiny_treebank};
use proptest::prelude::*;

/// Model-labelled. Spaces stand for tabs in the rows.
const SAMPLE: &str = "\
# newdoc id = d
# sent_id = a
# text = I don't, Sue tea.
# gloss = kept
1 I I PRON _ _ 2 nsubj 2:nsubj _
2-3 don't _ _ _ _ _ _ _ SpaceAfter=No
2 do do AUX _ _ 0 root 0:root _
3 n't not PART _ _ 2 advmod 2:advmod _
4 , , PUNCT _ _ 5 punct 5.1:punct _
5 Sue Sue PROPN _ _ 2 conj 5.1:nsubj Note=x
5.1 does do AUX _ _ _ _ 2:conj CopyOf=2
6 tea tea NOUN _ _ 5 orphan 5.1:obj SpaceAfter=No
7 . . PUNCT _ _ 2 punct 2:punct _

# sent_id = a-2
# text = Go home
1 Go go VERB _ _ 0 root 0:root _
2 home home ADV _ _ 1 advmod 1:advmod _

";

/// The sample after the edits to its first sentence, with spaces for tabs.
fn after(edits: &[Edit]) -> String {
    let mut document = open(&tabbed(SAMPLE));
    edits.iter().for_each(|edit| drop(document.edit(0, edit, None).unwrap()));
    assert_eq!(malformed(&document, 0), []);
    document.export().replace('\t', " ")
}

#[track_caller]
fn assert_has(text: &str, lines: &[&str]) {
    for line in lines {
        assert!(text.contains(&format!("\n{line}\n")), "no \"{line}\" in\n{text}");
    }
}

fn split(word: usize, parts: &[&str], multiword: bool) -> Edit {
    Edit::SplitWord { word, parts: parts.iter().map(|&part| part.into()).collect(), multiword }
}

/// The sample as people save it, with a sentence that cannot be read in the middle.
fn untidy_files() -> Vec<String> {
    let clean = tabbed(SAMPLE);
    vec![
        clean.clone(),
        format!("\u{feff}{}", clean.replace('\n', "\r\n")),
        clean.replace('\n', "\r"),
        format!("\n \n{}", clean.replace("\n\n", "\n\t\n\n").trim_end()),
        format!("{clean}1\tbroken\n\n# cut off\n\n{clean}# the end\n"),
    ]
}

#[test]
fn untouched_sentences_keep_their_bytes_and_an_edited_one_the_line_endings() {
    for text in untidy_files() {
        let (mut document, opened) = Document::open(&text).unwrap();
        assert_eq!(document.export(), text);
        let summaries = &opened.splices[0].inserted;
        assert_eq!(summaries.len(), conllu::sentences(&text).count());
        document.edit(0, &cell("1", Column::Lemma, "me"), Some(&ENGLISH)).unwrap();
        let (edited, rest) = (document.export(), &text[summaries[0].source.len()..]);
        assert!(edited.ends_with(rest) && edited.contains("\tme\t"));
        assert_eq!(edited.starts_with('\u{feff}'), text.starts_with('\u{feff}'));
        assert_eq!(edited.matches('\r').count() > rest.matches('\r').count(), text.contains('\r'));
    }
}

#[test]
fn splitting_a_word_renumbers_everything_that_names_one() {
    assert_has(
        &after(&[split(1, &["I", "ye"], false)]),
        &[
            "# text = Iye don't, Sue tea.",
            "1 I I PRON _ _ 3 nsubj 3:nsubj SpaceAfter=No",
            "2 ye _ _ _ _ 1 dep 1:dep _",
            "3-4 don't _ _ _ _ _ _ _ SpaceAfter=No",
            "6.1 does do AUX _ _ _ _ 3:conj CopyOf=3",
            "7 tea tea NOUN _ _ 6 orphan 6.1:obj SpaceAfter=No",
        ],
    );
    assert_has(
        &after(&[split(6, &["te", "la"], true), split(3, &["n", "'t"], false)]),
        &[
            "# text = I don't, Sue tea.",
            "2-4 don't _ _ _ _ _ _ _ SpaceAfter=No",
            "7-8 tea _ _ _ _ _ _ _ SpaceAfter=No",
            "8 la _ _ _ _ 7 dep 7:dep _",
        ],
    );
}

#[test]
fn deps_follows_a_basic_arc_only_from_the_stopgap_that_a_split_left() {
    let arc = |word, head| Edit::Arc { word, head, deprel: Some("vocative".into()) };
    assert_has(
        &after(&[split(1, &["I", "ye"], false), arc(2, 3), arc(1, 2)]),
        &[
            "1 I I PRON _ _ 2 vocative 3:nsubj SpaceAfter=No",
            "2 ye _ _ _ _ 3 vocative 3:vocative _",
        ],
    );
    let mut document = open(&tabbed(SAMPLE));
    document.edit(1, &split(2, &["home", "!"], false), Some(&ENGLISH)).unwrap();
    assert!(document.export().contains("\t1\tpunct\t1:punct\t"), "{}", document.export());
}

#[test]
fn joining_words_keeps_the_higher_ones_annotation() {
    assert_has(
        &after(&[Edit::JoinWords(4)]),
        &[
            "4 , Sue , Sue PROPN _ _ 2 conj 4.1:nsubj|4.1:punct Note=x",
            "5 tea tea NOUN _ _ 4 orphan 4.1:obj SpaceAfter=No",
        ],
    );
    assert_has(
        &after(&[Edit::JoinWords(2)]),
        &["1 I I PRON _ _ 2 nsubj 2:nsubj _\n2 don't donot AUX _ _ 0 root 0:root SpaceAfter=No"],
    );
}

#[test]
fn grouping_moves_the_spacing_to_the_token_and_ungrouping_moves_it_back() {
    let grouped = ["6-7 tea. _ _ _ _ _ _ _ _", "6 tea tea NOUN _ _ 5 orphan 5.1:obj _"];
    assert_has(&after(&[Edit::Group(6)]), &grouped);
    assert_has(&after(&[Edit::Group(3)]), &["2-4 don't, _ _ _ _ _ _ _ _"]);
    let back = after(&[Edit::Group(6), Edit::Ungroup(7)]);
    assert_eq!(back.replace("# annotation_status = edited\n", ""), SAMPLE);
}

#[test]
fn a_split_sentence_gives_two_trees_and_a_join_one() {
    assert_has(
        &after(&[Edit::SplitSentence(5)]),
        &[
            "# text = I don't,\n# gloss = kept",
            "4 , , PUNCT _ _ 2 punct 2:punct _\n\n# sent_id = a-3\n# text = Sue tea.",
            "1 Sue Sue PROPN _ _ 0 root 1.1:nsubj Note=x\n1.1 does do AUX _ _ _ _ 0:root _",
            "3 . . PUNCT _ _ 1 punct 1:punct _",
        ],
    );
    assert_has(
        &after(&[Edit::JoinSentences]),
        &[
            "# sent_id = a\n# text = I don't, Sue tea. Go home",
            "8 Go go VERB _ _ 2 parataxis 2:parataxis _\n9 home home ADV _ _ 8 advmod 8:advmod _",
        ],
    );
}

#[test]
fn every_row_and_comment_can_be_edited_and_the_text_follows() {
    let edits = [
        Edit::Comments("sent_id = b\n\n# text = I don't, Sue tea.".into()),
        cell("2-3", Column::Form, "dont"),
        cell("5.1", Column::Lemma, " be\tso "),
        cell("6", Column::Misc, ""),
    ];
    assert_has(
        &after(&edits),
        &["# text = I dont, Sue tea .", "5.1 does be so AUX _ _ _ _ 2:conj CopyOf=2"],
    );
}

#[test]
fn an_impossible_edit_says_why_and_changes_nothing() {
    let mut document = open(&tabbed(SAMPLE));
    for (edit, cause) in [
        (cell("1", Column::Head, "x"), "up to 7"),
        (cell("1", Column::Head, "1"), "its own head"),
        (cell("1", Column::Form, " "), "cannot be empty"),
        (cell("9.9", Column::Form, "x"), "no row 9.9"),
        (Edit::JoinWords(1), "ungroup it first"),
        (Edit::SplitSentence(3), "inside a multiword token"),
        (split(1, &["I"], false), "two or more parts"),
        (Edit::Group(5), "cannot have a space"),
        (Edit::DeleteWord(2), "ungroup it first"),
        (Edit::MoveWord { word: 1, to: 2 }, "ungroup it first"),
        (Edit::RemoveEmptyNode("2.1".into()), "no empty node 2.1"),
    ] {
        let error = document.edit(0, &edit, None).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
    assert_eq!(document.export(), tabbed(SAMPLE));
}

#[test]
fn faulty_sentences_open_with_their_problems_and_can_be_mended() {
    use ProblemKind::*;
    let faulty = sentence("a/NOUN/2/nsubj b/THING/1/subject c/X/0/root d/X/0/obj e/X/_/_ f/X/3/_");
    let mut document = open(&format!("# text = other\n{faulty}1\tGo\t_\t_\t_\t_\t5\t_\t_\t_\n"));
    let view = document.view(0, Some(&ENGLISH)).unwrap();
    let found: Vec<_> =
        view.problems.iter().map(|problem| (problem.kind, &problem.words[..])).collect();
    let expected: [(_, &[usize]); _] = [
        (Roots, &[3, 4]),
        (Cycle, &[1, 2]),
        (Unattached, &[5]),
        (Unlabelled, &[6]),
        (RootLabel, &[4]),
        (UnknownLabel, &[2]),
        (UnknownTag, &[2]),
        (Text, &[]),
    ];
    assert_eq!(found, expected);
    assert!(view.refusal.unwrap().contains("more than one root"));

    let broken = document.view(1, None).unwrap();
    assert!(broken.problems[0].detail.contains("the head 5 is beyond"));
    document.edit(1, &Edit::Source(broken.source.replace("5\t_", "0\troot")), None).unwrap();
    assert_eq!(document.view(1, None).unwrap().problems, []);
}

#[test]
fn unreadable_typing_is_kept_without_its_blank_lines() {
    let mut document = open(&tabbed(SAMPLE));
    let change = document.edit(1, &Edit::Source("\t\n# note\r\rbroken".into()), None).unwrap();
    assert_eq!(change.splices[0].inserted[0].source, "# note\nbroken\n\n");
}

#[test]
fn marks_and_pins_survive_export_and_the_parser_moves_only_its_own() {
    let words = "I saw the man with a telescope".split_inclusive(' ').flat_map(|w| [w.trim(), " "]);
    let mut document = open(&conllu_of_segments(&[words.map(String::from).collect()]));
    document.propose(0..1, &ENGLISH, false);
    let proposed = open(&document.export()).view(0, Some(&ENGLISH)).unwrap();
    assert_eq!(
        (proposed.status, proposed.confidence.iter().flatten().count()),
        (Status::Proposed, 7)
    );

    let root = Edit::Arc { word: 4, head: 0, deprel: None };
    assert!(document.edit(0, &root, Some(&ENGLISH)).unwrap().moved.contains(&2));
    let mut document = open(&document.export());
    document.edit(0, &cell("2", Column::Upos, "NOUN"), Some(&ENGLISH)).unwrap();
    let edited = document.view(0, Some(&ENGLISH)).unwrap();
    let words = &edited.sentence.as_ref().unwrap().words;
    assert_eq!((edited.status, words[3].head, &*words[1].upos), (Status::Edited, Some(0), "NOUN"));
    assert_eq!((edited.confidence[3], malformed(&document, 0)), (None, vec![]));

    document.edit(0, &Edit::Mark(Status::Approved), Some(&ENGLISH)).unwrap();
    let mut document = open(&document.export());
    assert_eq!(document.propose(0..1, &ENGLISH, false).splices, []);
    let approved = document.view(0, None).unwrap();
    assert_eq!((approved.status, approved.sentence), (Status::Approved, edited.sentence));
}

#[test]
fn an_imported_tree_is_pinned_until_it_is_let_go() {
    let odd = sentence("She/PRON/3/nmod reads/VERB/0/root books/NOUN/2/obj");
    let mut document = open(&odd.to_string());
    let change = document.edit(0, &cell("3", Column::Lemma, "x"), Some(&ENGLISH)).unwrap();
    assert!(change.moved.is_empty());
    assert_eq!(document.edit(0, &Edit::Unpin(1), Some(&ENGLISH)).unwrap().moved, [1]);
    assert!(document.export().contains("1\tShe\tshe\tPRON\t_\t_\t2\tnsubj"));
}

#[test]
fn search_looks_in_the_field_asked_for() {
    let document = open(&tabbed(SAMPLE));
    for (field, wanted, found) in [
        (Field::Form, "GO", &[1][..]),
        (Field::Form, "not", &[]),
        (Field::Lemma, "not", &[0]),
        (Field::Tag, "verb", &[1]),
        (Field::Label, "advmod", &[0, 1]),
        (Field::Any, "sue te", &[0]),
    ] {
        assert_eq!(document.find(field, wanted), found, "{wanted}");
    }
}

#[test]
fn learning_holds_sentences_back_and_skips_unfinished_ones() {
    let text = conllu::write(&tiny_treebank()) + &sentence("a/X/_/_").to_string();
    let (model, learned) = learn(&text, "mine", None, &|_| {}).unwrap();
    assert_eq!((learned.trained, learned.held_back, learned.skipped), (23, 2, 1));
    assert!(learned.scores.arcs > 80.0 && model.is_calibrated());
    assert_eq!(model.parse("Dogs chase cats .").unwrap()[0].words[2].deprel, "obj");
    let error = learn(&tabbed(SAMPLE), "few", None, &|_| {}).unwrap_err();
    assert!(error.to_string().contains("at least 3 sentences"));
}

fn reshaping() -> impl Strategy<Value = Edit> {
    let word = || 0_usize..10;
    prop_oneof![
        (word(), prop::collection::vec("[a-c]{1,2}", 1..4), any::<bool>())
            .prop_map(|(word, parts, multiword)| Edit::SplitWord { word, parts, multiword }),
        word().prop_map(Edit::JoinWords),
        word().prop_map(Edit::Group),
        word().prop_map(Edit::Ungroup),
        word().prop_map(Edit::SplitSentence),
        Just(Edit::JoinSentences),
    ]
}

fn any_edit() -> impl Strategy<Value = Edit> {
    use Column::*;
    let column =
        prop::sample::select(vec![Form, Lemma, Upos, Xpos, Feats, Head, Deprel, Deps, Misc]);
    let value = || "[0-9a-cé:|=.#_ \t\r\n-]{0,8}";
    let marks = vec![Status::Unmarked, Status::Edited, Status::Approved];
    prop_oneof![
        6 => reshaping(),
        2 => (0_usize..9, 0_usize..9, prop::option::of(value()))
            .prop_map(|(word, head, deprel)| Edit::Arc { word, head, deprel }),
        4 => ("[0-8]|2-3|5\\.1", column, value()).prop_map(|(row, column, value)| Edit::Cell { row, column, value }),
        1 => value().prop_map(Edit::Comments),
        1 => prop_oneof![value(), Just(tabbed(SAMPLE))].prop_map(Edit::Source),
        1 => (0_usize..9).prop_map(Edit::Unpin),
        1 => Just(Edit::UnpinAll),
        1 => prop::sample::select(marks).prop_map(Edit::Mark),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(1000))]

    #[test]
    fn any_edits_undone_restore_the_file_and_redone_the_result(
        text in prop::sample::select(untidy_files()),
        steps in prop::collection::vec((0_usize..3, any_edit(), 0..8), 0..20),
    ) {
        let (mut document, opened) = Document::open(&text).unwrap();
        let mut mirror: Vec<String> = opened.splices[0].inserted.iter().map(|s| s.source.clone()).collect();
        for (at, edit, how) in &steps {
            let change = match how {
                0 => document.undo(),
                1 => document.redo(),
                2 => document.propose(*at..at + 2, &ENGLISH, *at > 0),
                _ => document.edit(*at, edit, (how % 2 == 0).then_some(&ENGLISH)).unwrap_or_default(),
            };
            for splice in change.splices {
                mirror.splice(splice.at..splice.at + splice.removed, splice.inserted.into_iter().map(|s| s.source));
            }
            // What is stored from the splices opens as the same sentences.
            let reopened = Document::open(&document.export()).unwrap().1.splices.remove(0).inserted;
            prop_assert_eq!(&mirror, &reopened.into_iter().map(|s| s.source).collect::<Vec<_>>());
        }
        while !document.redo().splices.is_empty() {}
        let result = document.export();
        while document.undo().can_undo {}
        prop_assert_eq!(document.export(), text);
        while document.redo().can_redo {}
        prop_assert_eq!(document.export(), result);
    }

    #[test]
    fn splits_and_joins_leave_trees_whose_text_and_references_are_right(
        steps in prop::collection::vec((0_usize..3, reshaping()), 1..15),
    ) {
        let mut document = open(&tabbed(SAMPLE));
        steps.iter().for_each(|(at, edit)| drop(document.edit(*at, edit, None)));
        let sentences = conllu::read(&document.export()).unwrap();
        for (at, sentence) in sentences.iter().enumerate() {
            prop_assert!(Tree::of(sentence).is_ok(), "{sentence}");
            prop_assert_eq!(malformed(&document, at), [], "{}", sentence);
            prop_assert!(sentences[..at].iter().all(|other| other.comment("sent_id") != sentence.comment("sent_id")));
        }
    }
}
