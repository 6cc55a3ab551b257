use arcstep::annotate::{Column, Edit, Side, merge};
use arcstep::corpus::eval::agreement;
use arcstep::corpus::{Sentence, conllu};

use crate::common::command::{refusal, run};
use crate::common::documents::{cell, open, tabbed};
use crate::common::sentence;
use crate::{SAMPLE, shown};

fn read(text: &str) -> Vec<Sentence> {
    conllu::read(&tabbed(text)).unwrap()
}

#[test]
fn kappa_discounts_chance_and_blanks_are_left_out() {
    let one = sentence("a/N/2/x b/N/0/root c/V/2/x d/V/2/y e/V/_/_");
    let other = sentence("a/N/2/x b/V/0/root c/V/4/x d/V/2/x e/_/2/y");
    let found = agreement(&[one], &[other]).unwrap();
    // Three tags of four agree, and chance gives 1/2 × 1/4 + 1/2 × 3/4 = 1/2.
    assert_eq!((found.tags.agreed, found.tags.compared, found.tags.kappa), (3, 4, Some(0.5)));
    assert_eq!([found.heads, found.labels, found.arcs].map(|it| it.agreed), [3, 3, 2]);
    assert_eq!(found.label_confusions[0].values, ["y", "x"]);
}

#[test]
fn taking_one_side_throughout_gives_that_sides_file() {
    let other = (SAMPLE.replace(
        "mar NOUN n Number=Sing 1 obl 1:obl:a",
        "mares PROPN n A=B|C=D 6 nmod 1:obj|6.1:obj",
    ))
    .replace("2 xcomp 2", "2 ccomp 2");
    for (side, expected) in [(Side::A, SAMPLE), (Side::B, &other)] {
        let mut document = open(&merge(&read(SAMPLE), &read(&other)).unwrap());
        // The marks follow their words through other edits.
        document.edit(0, &Edit::InsertWord { after: 0, form: "Y".into() }, None).unwrap();
        assert_eq!(document.view(0, None).unwrap().disputes[0].values, ["2:obl", "7:nmod"]);
        for at in 0..2 {
            for dispute in document.view(at, None).unwrap().disputes {
                let take = Edit::Take { word: dispute.word, column: dispute.column, side };
                document.edit(at, &take, None).unwrap();
            }
        }
        document.edit(0, &Edit::DeleteWord(1), None).unwrap();
        assert_eq!(shown(&document), expected);
    }
}

#[test]
fn different_words_and_sentences_are_shown_and_one_version_is_kept() {
    let one = [sentence("New/X/2/flat York/X/0/root"), sentence("sleeps/N/0/root")];
    let other = [sentence("NewYork/X/2/nsubj sleeps/V/0/root")];
    let found = agreement(&one, &other).unwrap();
    let cuts = ["New | York ‖ sleeps", "NewYork | sleeps"];
    assert_eq!((found.words, found.shared_words), ([3, 2], 1));
    assert_eq!(found.cut_differently[0].words, cuts);

    let mut document = open(&merge(&one, &other).unwrap());
    assert_eq!(document.view(1, None).unwrap().cuts.unwrap(), cuts);
    document.edit(1, &Edit::TakeVersion(Side::B), None).unwrap();
    let view = document.view(0, None).unwrap();
    assert_eq!((view.cuts, &view.disputes[0].values), (None, &["N", "V"].map(String::from)));
    document.edit(0, &cell("2", Column::Upos, "W"), None).unwrap();
    assert_eq!(
        shown(&document),
        "1 NewYork newyork X _ _ 2 nsubj _ _\n2 sleeps sleeps W _ _ 0 root _ _\n\n"
    );
}

#[test]
fn the_command_prints_the_figures_and_refuses_another_text() {
    let path = "tests/fixtures/corpus-english.conllu";
    let other = std::fs::read_to_string(path).unwrap().replace("2\tobj", "2\tobl");
    let (code, out, _) = run(&["agree", path, "-"], other);
    let row = |name| out.lines().find(|line| line.starts_with(name)).unwrap().split_whitespace();
    assert!(code == 0 && row("Tags (UPOS)").skip(2).take(2).eq(["100.00", "1.000"]), "{out}");
    assert_eq!(row("obj / obl").last(), Some("1"));
    assert!(refusal(&["agree", path, "-"], tabbed(SAMPLE)).contains("the texts differ"));
}
