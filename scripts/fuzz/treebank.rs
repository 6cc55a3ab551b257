//! Whole files as Annotate and its commands read them, and the rules that rewrite them.

use arcstep::annotate::{Document, merge};
use arcstep::corpus::patterns::Rule;
use arcstep::corpus::validation::Scheme;
use arcstep::corpus::{Sentence, Treebank, eval};

const PLAIN: &str = include_str!("../../tests/fixtures/corpus-english.conllu");
const PLUS: &str = "# global.columns = ID FORM HEAD DEPREL OWN:MWE\n1\tGo\t0\troot\t1:a|b\n\n";
const RULES: [&str; 2] = [
    "pattern { e: V -[1=nsubj|obj]-> N; N [upos=NOUN, !Case]|[form=/z.*/i]; f: V -> P; e >< f }
     without { V.lemma = N.lemma; meta.sent_id = re\"x\\|y\" } commands { del_edge e }",
    "pattern { V -[^punct]-> N; V << N } with { * -> V } % a comment
     commands { N.lemma = V.form; del_feat N.Number; del_edge V -[obj]-> N; add_edge N -[a:b]-> V }",
];

pub fn files() -> Vec<Vec<u8>> {
    vec![PLAIN.into(), PLUS.into()]
}

pub fn rules() -> Vec<Vec<u8>> {
    RULES.map(Vec::from).into()
}

pub fn read(bytes: &[u8]) -> bool {
    let text = String::from_utf8_lossy(bytes);
    let mut treebank = Treebank::new(&text);
    assert_eq!(treebank.text(), text);
    treebank.validate(&Scheme::Ud);
    treebank.variations();
    Document::open(&text).ok();
    let Ok(sentences) = treebank.sentences() else { return false };
    let sentences: Vec<Sentence> = sentences.into_iter().cloned().collect();
    let other = arcstep::corpus::conllu::read(PLAIN).unwrap();
    eval::agreement(&sentences, &other).ok();
    merge(&other, &sentences).ok();
    treebank.apply(treebank.rewriting(&Rule::parse(RULES[1]).unwrap()).unwrap());
    treebank.sentences().unwrap();
    true
}

pub fn rewrite(bytes: &[u8]) -> bool {
    let Ok(rule) = Rule::parse(&String::from_utf8_lossy(bytes)) else { return false };
    let mut treebank = Treebank::new(PLAIN);
    let Ok(rewriting) = treebank.rewriting(&rule) else { return false };
    treebank.apply(rewriting);
    treebank.sentences().unwrap();
    true
}
