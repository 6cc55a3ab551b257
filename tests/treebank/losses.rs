//! An edit changes only what it names, and says first what it would discard.

use arcstep::annotate::{Column, Document, Edit};
use arcstep::corpus::{Sentence, Word, conllu};
use proptest::prelude::*;

use crate::common::ENGLISH;
use crate::common::documents::{cell, malformed, open, tabbed};
use crate::{SAMPLE, after, assert_has, sample, shown};

fn discards(document: &Document, at: usize, edit: &Edit) -> Vec<String> {
    document.discards(at, edit).unwrap().into_iter().map(|discard| discard.value).collect()
}

#[test]
fn joined_words_keep_both_miscs_and_name_what_goes() {
    assert_has(
        &after(1, &[Edit::JoinWords(2)]),
        &["2 quiere dormir querer dormir VERB v Mood=Ind 0 root 0:root Gloss=wants,sleep"],
    );
    let lost = discards(&sample(), 1, &Edit::JoinWords(2));
    assert_eq!(lost, ["VERB", "v", "VerbForm=Inf", "xcomp", "xcomp"]);
}

#[test]
fn ungrouping_keeps_the_text_and_the_words() {
    assert_has(
        &after(0, &[Edit::Ungroup(2)]),
        &[
            "# text = Fue al mar y Ana a casa.",
            "2 a a ADP p _ 4 case 4:case Gloss=to|SpaceAfter=No",
            "3 l el DET d Definite=Def 4 det 4:det Gloss=the|CorrectForm=el|Translit=al",
        ],
    );
    assert_eq!(discards(&sample(), 0, &Edit::Ungroup(2)), [""; 0]);
}

#[test]
fn unpinning_all_hands_over_nothing_but_arcs() {
    let text = "1 She her PROPN x Own=Yes 3 nmod _ _\n2 reads _ VERB _ _ 0 root _ _\n3 it _ PRON _ _ 2 obj _ _\n\n";
    let mut document = open(&tabbed(text));
    document.edit(0, &Edit::UnpinAll, Some(&ENGLISH)).unwrap();
    assert_eq!(shown(&document), text.replace("3 nmod", "2 nsubj"));
}

#[test]
fn joined_sentences_have_each_comment_once_and_a_split_gives_the_id_back() {
    assert_eq!(discards(&sample(), 0, &Edit::JoinSentences), [""; 0]);
    let joined = after(0, &[Edit::JoinSentences]);
    assert_eq!(
        Vec::from_iter(joined.lines().filter(|line| line.starts_with('#'))),
        [
            "# newdoc id = d",
            "# sent_id = es-1",
            "# text = Fue al mar y Ana a casa. Luis quiere dormir",
            "# text_en = He went to the sea and Ana home. Luis wants to sleep",
            "# newpar",
            "# joined_sent_id = es-2",
        ]
    );
    let split = after(0, &[Edit::JoinSentences, Edit::SplitSentence(10)]);
    assert_has(&split, &["\n# sent_id = es-2\n# text = Luis quiere dormir"]);
    assert_eq!(["newdoc", "text_en", "joined"].map(|key| split.matches(key).count()), [1, 1, 0]);

    let two_documents = open(&tabbed(&SAMPLE.replace("newpar", "newdoc id = e")));
    assert_eq!(discards(&two_documents, 0, &Edit::JoinSentences), ["# newdoc id = e"]);
}

fn edit() -> impl Strategy<Value = Edit> {
    let word = || 0_usize..12;
    let form = || "[b-d]{2}";
    prop_oneof![
        (word(), form()).prop_map(|(after, form)| Edit::InsertWord { after, form }),
        (word(), word()).prop_map(|(word, to)| Edit::MoveWord { word, to }),
        (word(), form(), form(), any::<bool>()).prop_map(|(word, one, other, multiword)| {
            Edit::SplitWord { word, parts: vec![one, other], multiword }
        }),
        (word(), form()).prop_map(|(word, lemma)| cell(&word.to_string(), Column::Lemma, &lemma)),
        word().prop_map(|word| Edit::Arc { word, head: 0, deprel: None }),
        word().prop_map(Edit::DeleteWord),
        word().prop_map(Edit::JoinWords),
        word().prop_map(Edit::Group),
        word().prop_map(Edit::Ungroup),
        word().prop_map(Edit::AddEmptyNode),
        word().prop_map(|word| Edit::RemoveEmptyNode(format!("{word}.1"))),
        word().prop_map(Edit::SplitSentence),
        Just(Edit::JoinSentences),
        Just(Edit::UnpinAll),
    ]
}

/// The words that an edit may change in more than their numbers, arcs and spacing.
fn named(edit: &Edit, sentence: &Sentence) -> Vec<usize> {
    let token = |id| sentence.tokens().into_iter().find(|token| token.words.contains(&(id - 1)));
    match *edit {
        Edit::SplitWord { word, .. } | Edit::DeleteWord(word) => vec![word],
        Edit::JoinWords(word) => vec![word, word + 1],
        Edit::Ungroup(word) => token(word).unwrap().words.map(|index| index + 1).collect(),
        Edit::Cell { ref row, .. } => vec![row.parse().unwrap()],
        _ => Vec::new(),
    }
}

fn fields(word: &Word) -> String {
    let misc = word.misc.split('|').filter(|item| !["_", "SpaceAfter=No"].contains(item));
    format!(
        "{:?}",
        (&word.form, &word.lemma, &word.upos, &word.xpos, &word.feats, Vec::from_iter(misc))
    )
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(500))]

    #[test]
    fn random_edits_keep_what_they_do_not_name_and_leave_a_valid_file(
        steps in prop::collection::vec((0_usize..3, edit()), 1..12),
    ) {
        let mut document = sample();
        for (at, edit) in &steps {
            let (before, asked) = (document.export(), document.discards(*at, edit));
            if document.edit(*at, edit, None).is_err() {
                prop_assert_eq!(document.export(), before);
                continue;
            }
            let (now, asked) = (document.export(), asked.unwrap());
            let [old, new] = [&before, &now].map(|text| conllu::read(text).unwrap());
            let mut kept: Vec<_> = new.iter().flat_map(|it| &it.words).map(fields).collect();
            for (index, sentence) in old.iter().enumerate() {
                let named = if index == *at { named(edit, sentence) } else { Vec::new() };
                for word in sentence.words.iter().filter(|word| !named.contains(&word.id)) {
                    let found = kept.iter().position(|other| *other == fields(word));
                    prop_assert!(found.is_some(), "{} is lost from\n{now}", fields(word));
                    kept.swap_remove(found.unwrap());
                }
            }
            let glosses = ["went", "the", "sea", "Ann", "towards", "home", "Lewis", "wants"];
            for value in glosses.into_iter().chain(["es-2", "Luis wants", "newdoc", "Translit=al"]) {
                let was_asked = asked.iter().any(|discard| discard.value.contains(value));
                prop_assert!(now.contains(value) || was_asked || !before.contains(value), "{value}");
            }
            for at in 0..new.len() {
                prop_assert_eq!(malformed(&document, at), [], "{}", now);
            }
        }
        while document.undo().can_undo {}
        prop_assert_eq!(document.export(), tabbed(SAMPLE));
    }
}
