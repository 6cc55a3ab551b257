use arcstep::annotate::{Column, Document, Edit, ProblemKind};
use arcstep::corpus::validation::Scheme;
use arcstep::corpus::{Treebank, patterns::Rule};

use crate::common::ENGLISH;
use crate::common::documents::{cell, open, tabbed};
use crate::{SAMPLE, after, assert_has, sample, shown};

fn enhanced(row: &str, remove: Option<&str>, add: Option<&str>) -> Edit {
    Edit::EnhancedArc { row: row.into(), remove: remove.map(Into::into), add: add.map(Into::into) }
}

#[test]
fn a_word_is_inserted_moved_and_deleted() {
    let insert = Edit::InsertWord { after: 8, form: "ya".into() };
    assert_has(
        &after(0, std::slice::from_ref(&insert)),
        &["# text = Fue al mar y Ana a casa ya.", "9 ya _ _ _ _ 1 dep 1:dep SpaceAfter=No"],
    );
    assert_eq!(after(0, &[insert, Edit::DeleteWord(9)]), SAMPLE);
    assert_has(
        &after(1, &[Edit::MoveWord { word: 1, to: 3 }]),
        &[
            "# text = quiere dormir Luis",
            "3 Luis Luis PROPN n _ 1 nsubj 1:nsubj|2:nsubj:xsubj Gloss=Lewis",
        ],
    );
    assert_has(
        &after(0, &[Edit::DeleteWord(6)]),
        &["5 y y CCONJ c _ 1 cc 5.1:cc Gloss=and\n5.1 fue ir VERB v _ _ _ 1:conj CopyOf=1"],
    );
}

#[test]
fn empty_nodes_and_enhanced_arcs_change_without_the_basic_tree() {
    let edits = [
        Edit::AddEmptyNode(1),
        enhanced("1.1", Some("2:dep"), Some("2:conj")),
        enhanced("1", Some("3:nsubj:xsubj"), Some("1.1:nsubj")),
    ];
    assert_has(
        &after(1, &edits),
        &[
            "1 Luis Luis PROPN n _ 2 nsubj 1.1:nsubj|2:nsubj Gloss=Lewis\n1.1 _ _ _ _ _ _ _ 2:conj _",
        ],
    );
    assert_eq!(after(0, &[Edit::AddEmptyNode(6), Edit::RemoveEmptyNode("6.2".into())]), SAMPLE);
    assert_has(
        &after(0, &[Edit::RemoveEmptyNode("6.1".into())]),
        &["6 Ana Ana PROPN n _ 1 conj 1:conj Gloss=Ann\n7 a a ADP p _ 8 case 8:case Gloss=towards"],
    );
    for (arc, cause) in [("9:obj", "no node 9"), ("1:obj", "its own head"), ("2", "a colon")] {
        let error = sample().edit(1, &enhanced("1", None, Some(arc)), None).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn features_are_kept_sorted() {
    assert_has(
        &after(1, &[cell("1", Column::Feats, "NumType=Card|Number=Sing | Case=Nom,Acc")]),
        &[
            "1 Luis Luis PROPN n Case=Acc,Nom|Number=Sing|NumType=Card 2 nsubj 2:nsubj|3:nsubj:xsubj Gloss=Lewis",
        ],
    );
}

#[test]
fn a_new_root_takes_the_old_one_under_it() {
    assert_has(
        &after(1, &[Edit::Arc { word: 3, head: 0, deprel: None }]),
        &["2 quiere querer VERB v Mood=Ind 3 dep 0:root Gloss=wants"],
    );
}

#[test]
fn rows_typed_in_or_out_are_renumbered() {
    let retyped = |at: usize, old: &str, new: &str| {
        let source = sample().view(at, None).unwrap().source;
        after(at, &[Edit::Source(source.replace(&tabbed(old), new))])
    };
    assert_has(
        &retyped(1, "2 quiere", "2 no no ADV _ _ 2 advmod\n2\tquiere"),
        &[
            "# text = Luis no quiere dormir",
            "1 Luis Luis PROPN n _ 3 nsubj 3:nsubj|4:nsubj:xsubj Gloss=Lewis",
            "2 no no ADV _ _ 3 advmod 3:advmod _",
        ],
    );
    assert_has(
        &retyped(0, "4 mar mar NOUN n Number=Sing 1 obl 1:obl:a Gloss=sea\n", ""),
        &[
            "# text = Fue al y Ana a casa.",
            "2 a a ADP p _ 1 case 1:case Gloss=to",
            "5.1 fue ir VERB v _ _ _ 1:conj CopyOf=1",
            "7 casa casa NOUN n Number=Sing 5 orphan 5.1:obl:a Gloss=home|SpaceAfter=No",
        ],
    );
    assert_has(
        &retyped(0, "2 a a ADP p _ 4 case 4:case Gloss=to\n", ""),
        &["# text = Fue el mar y Ana a casa.", "2 el el DET d Definite=Def 3 det 3:det Gloss=the"],
    );
}

#[test]
fn a_confidence_in_the_file_is_the_one_shown() {
    let document =
        open(&tabbed("1 We _ _ _ _ 2 nsubj _ Confidence=0.41\n2 go _ _ _ _ 0 root _ _\n"));
    for model in [None, Some(&*ENGLISH)] {
        let view = document.view(0, model).unwrap();
        assert_eq!((&view.confidence[..], view.doubt()), (&[Some(0.41), None][..], 1.0 - 0.41));
    }
}

#[test]
fn completion_and_validation_follow_the_scheme() {
    let text = tabbed("1 We _ N _ _ 2 subj@pass _ _\n2 go _ VERB _ _ 0 root _ _\n");
    let own = Scheme::Own { tags: vec!["N".into(), "V".into()], labels: vec![] };
    for (scheme, kinds, label) in [
        (Scheme::Ud, &[ProblemKind::UnknownLabel, ProblemKind::UnknownTag][..], "nsubj"),
        (Scheme::Sud, &[ProblemKind::UnknownTag], "comp:obj"),
        (own, &[ProblemKind::UnknownTag], "subj@pass"),
    ] {
        let mut document = open(&text);
        let (vocabulary, mistakes) = document.set_scheme(scheme);
        let problems = document.view(0, None).unwrap().problems;
        assert_eq!(Vec::from_iter(problems.iter().map(|problem| problem.kind)), kinds);
        assert!(vocabulary.deprel.contains(&label.into()) && mistakes == [kinds.len()]);
    }
}

const PLUS: &str = "\
# global.columns = ID FORM UPOS HEAD DEPREL OWN:MWE
# text = Give up
1 Give VERB 0 root 1:a|b\\p
2 up ADP 1 compound:prt 1

# text = Go
1 Go VERB 0 root *

";

#[test]
fn extra_columns_follow_their_words_and_come_back() {
    let mut document = open(&tabbed(PLUS));
    assert_eq!(document.view(0, None).unwrap().problems, []);
    document.edit(0, &Edit::InsertWord { after: 1, form: "it".into() }, None).unwrap();
    let expected = PLUS.replace("Give up", "Give it up").replace("2 up", "2 it _ 1 dep _\n3 up");
    assert_eq!(shown(&document), expected);
    let refusal = document.edit(0, &cell("1", Column::Lemma, "give"), None).unwrap_err();
    assert!(refusal.to_string().ends_with("has no LEMMA"));

    document.edit(0, &Edit::Source(String::new()), None).unwrap();
    assert_eq!(
        shown(&document),
        PLUS.lines().next().unwrap().to_owned() + "\n# text = Go\n1 Go VERB 0 root *\n\n"
    );
}

#[test]
fn a_rewrite_is_one_step_and_pins_what_it_sets() {
    let text = "1 Dogs _ _ _ _ _ _ _ _\n2 bark _ _ _ _ _ _ _ _\n\n".repeat(2);
    let (mut document, _) = Document::open(&tabbed(&text)).unwrap();
    document.propose(0..2, &ENGLISH, false);
    let proposed = document.export();
    let rule = Rule::parse("pattern { X [form=Dogs] } commands { X.upos = X }").unwrap();
    document.replace(&Treebank::new(&proposed).rewriting(&rule).unwrap().replacements).unwrap();
    let rewritten = document.export();
    document.undo();
    assert_eq!(document.export(), proposed);
    let mut document = open(&rewritten);
    document.propose(0..2, &ENGLISH, false);
    assert_eq!(document.export().matches("\tX\t").count(), 2);
}
