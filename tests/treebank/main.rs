//! What a treebank project does with its files: edit, validate, search, rewrite and adjudicate.
#![cfg(feature = "cli")]

#[path = "../common/mod.rs"]
pub mod common;

mod agreement;
mod edits;
mod losses;
mod patterns;
mod validation;

use arcstep::annotate::{Document, Edit};
use common::documents::{open, tabbed};

/// Model-labelled, and valid.
const SAMPLE: &str = "\
# newdoc id = d
# sent_id = es-1
# text = Fue al mar y Ana a casa.
# text_en = He went to the sea and Ana home.
1 Fue ir VERB v Mood=Ind|Tense=Past 0 root 0:root Gloss=went
2-3 al _ _ _ _ _ _ _ Translit=al
2 a a ADP p _ 4 case 4:case Gloss=to
3 el el DET d Definite=Def 4 det 4:det Gloss=the
4 mar mar NOUN n Number=Sing 1 obl 1:obl:a Gloss=sea
5 y y CCONJ c _ 6 cc 6.1:cc Gloss=and
6 Ana Ana PROPN n _ 1 conj 6.1:nsubj Gloss=Ann
6.1 fue ir VERB v _ _ _ 1:conj CopyOf=1
7 a a ADP p _ 8 case 8:case Gloss=towards
8 casa casa NOUN n Number=Sing 6 orphan 6.1:obl:a Gloss=home|SpaceAfter=No
9 . . PUNCT f _ 1 punct 1:punct _

# newpar
# sent_id = es-2
# text = Luis quiere dormir
# text_en = Luis wants to sleep
1 Luis Luis PROPN n _ 2 nsubj 2:nsubj|3:nsubj:xsubj Gloss=Lewis
2 quiere querer VERB v Mood=Ind 0 root 0:root Gloss=wants
3 dormir dormir VERB v VerbForm=Inf 2 xcomp 2:xcomp Gloss=sleep

";

fn sample() -> Document {
    open(&tabbed(SAMPLE))
}

/// With spaces for tabs, and without the comments that annotation adds.
fn shown(document: &Document) -> String {
    let text = document.export().replace('\t', " ");
    text.split_inclusive('\n').filter(|line| !line.starts_with("# annotation_")).collect()
}

fn after(at: usize, edits: &[Edit]) -> String {
    let mut document = sample();
    edits.iter().for_each(|edit| drop(document.edit(at, edit, None).unwrap()));
    shown(&document)
}

#[track_caller]
fn assert_has(text: &str, lines: &[&str]) {
    for line in lines {
        assert!(text.contains(&format!("\n{line}\n")), "no \"{line}\" in\n{text}");
    }
}
