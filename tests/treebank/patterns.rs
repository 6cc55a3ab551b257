use arcstep::corpus::Treebank;
use arcstep::corpus::patterns::{Request, Rule};

use crate::SAMPLE;
use crate::common::command::{refusal, run};
use crate::common::documents::tabbed;
use crate::common::sentence;

fn count(text: &str, request: &str) -> usize {
    Treebank::new(text).search(&Request::parse(request).unwrap(), None).unwrap().matches
}

#[test]
fn each_kind_of_clause_means_what_it_does_in_grew() {
    for (clauses, matches) in [
        ("X []", 14),
        ("X [upos=VERB, Mood=Ind|Imp]", 2),
        ("X [Gloss=to]; X [xpos=p]", 1),
        ("X [Mood<>Imp]", 2),
        ("X [Tense]", 1),
        ("X [!upos]", 2),
        ("X [form=\".\"]", 1),
        ("X [lemma=re\"ma\"]", 0),
        ("X [lemma=re\"\\(mar\\|casa\\)\"]", 2),
        ("X [form=/.*UE/i]", 1),
        ("X [upos=DET]|[VerbForm=Inf]", 2),
        ("X -> Y", 12),
        ("X-[obl|orphan]->Y", 2),
        ("X -[^case|root]-> Y", 8),
        ("X -[re\".*subj\"]-> Y", 1),
        ("* -[root]-> Y", 2),
        ("X -[case|det]-> *", 2),
        ("X [lemma=ir]; X ->> Y", 8),
        ("X < Y; Y [upos=NOUN]", 2),
        ("X [upos=ADP]\n Y [upos=NOUN] % a comment\n X << Y", 3),
        ("X.lemma = Y.lemma; X []; Y []", 2),
        ("X -> Y; X.upos <> Y.upos", 9),
        ("X [upos=VERB]; meta.sent_id = re\".*2\"", 2),
        ("X [upos=DET]; Y [upos=DET]", 0),
    ] {
        assert_eq!(
            count(&tabbed(SAMPLE), &format!("pattern {{ {clauses} }}")),
            matches,
            "{clauses}"
        );
    }
    let tree = sentence("a/X/3/nsubj:pass b/X/0/root c/X/2/nsubj").to_string();
    for (clauses, matches) in
        [("X -[nsubj]-> Y", 1), ("X -[1=nsubj]-> Y", 2), ("e: A -> B; f: C -> D; e >< f", 2)]
    {
        assert_eq!(count(&tree, &format!("pattern {{ {clauses} }}")), matches, "{clauses}");
    }
}

#[test]
fn with_and_without_filter_one_block_at_a_time_by_other_words() {
    for (blocks, matches) in [
        ("with { V -> D }", 2),
        ("without { V -[nsubj]-> S } without { V -[obl]-> S }", 1),
        ("without { V -[nsubj]-> S; V -[obl]-> O }", 3),
        ("without { W [upos=VERB] }", 1),
        ("pattern { V -> D }", 5),
    ] {
        let request = format!("pattern {{ V [upos=VERB] }} {blocks}");
        assert_eq!(count(&tabbed(SAMPLE), &request), matches, "{blocks}");
    }
}

#[test]
fn what_is_outside_the_subset_is_refused_by_place_and_name() {
    for (request, cause) in [
        ("global { is_tree }", "line 1, column 1: \"global\" is not supported"),
        ("pattern { X []\n  X > Y }", "line 2, column 5: \">\" is not supported"),
        ("pattern { X -[2=pass]-> Y }", "column 15: \"2\" is not supported"),
        ("pattern { X []; X.lemma = Z.lemma }", "no word of the pattern is called \"Z\""),
        ("pattern { X [form=/(/] }", "/(/ is malformed"),
        ("pattern { X [form=\"a] }", "never closed"),
        ("pattern { X []", "but the text ends"),
        ("pattern { X [] } commands { X.upos = A }", "\"commands\" is not supported"),
    ] {
        let error = refusal(&["search", request], "");
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_request_that_would_explode_is_stopped() {
    let long = sentence(&"a/X/0/dep ".repeat(60)).to_string();
    let error =
        refusal(&["search", "pattern { A []; B []; C []; D []; E []; F [] }", "--count"], long);
    assert!(error.contains("too many combinations"), "{error}");
}

#[test]
fn the_command_writes_sentences_a_count_or_counts_by_a_field() {
    let text = tabbed(SAMPLE);
    let search = |more: &[&str]| run(&[&["search"], more].concat(), &text).1;
    assert_eq!(search(&["pattern { X [form=Luis] }"]), text[text.find("# newpar").unwrap()..]);
    assert_eq!(search(&["pattern { X [upos=VERB] }", "--count"]), "3\n");
    assert_eq!(search(&["pattern { X [upos=VERB] }", "--count-by", "X.Mood"]), "2\tInd\n1\t_\n");
    let request = Request::parse("pattern { V -[nsubj]-> S }").unwrap();
    let found = Treebank::new(&text).highlight(&request, 1).unwrap();
    assert_eq!((found.words, found.arcs), (vec![(1, "S".into()), (2, "V".into())], vec![1]));
}

#[test]
fn a_rewrite_changes_only_its_own_cells() {
    let untidy = format!("\u{feff}{}", tabbed(SAMPLE).replace('\n', " \r\n"));
    let rule = "pattern { e: V -[xcomp]-> W; V -[nsubj]-> S } commands {
        del_edge e; add_edge W -[aux:mod]-> V; del_edge V -[nsubj]-> S; add_edge W -[nsubj]-> S
        V.upos = AUX; S.lemma = S.Gloss; del_feat V.Mood; W.Aspect = Imp; W.Gloss = rest }
        pattern { R -[root]-> V }";
    let rule =
        rule.replace("del_edge e;", "del_edge e; del_edge R -[root]-> V; add_edge R -[root]-> W;");
    let mut expected = untidy.clone();
    for (old, new) in [
        ("Luis PROPN n _ 2", "Lewis PROPN n _ 3"),
        ("VERB v Mood=Ind 0 root", "AUX v _ 3 aux:mod"),
        ("VerbForm=Inf 2 xcomp", "Aspect=Imp|VerbForm=Inf 0 root"),
    ] {
        expected = expected.replace(&tabbed(old), &tabbed(new));
    }
    let expected = expected.replace("Gloss=sleep ", "Gloss=rest");
    assert_eq!(run(&["rewrite", &rule], untidy), (0, expected, String::new()));
}

#[test]
fn a_sentence_that_would_be_no_tree_stays_and_is_reported() {
    for (commands, cause) in [
        ("add_edge S -[dep]-> V", "word 2 would have two heads"),
        ("del_edge R -[root]-> V; add_edge S -[dep]-> V", "word 1 would be on a cycle"),
        ("S.lemma = V.Case", "word 2 has no Case to copy"),
    ] {
        let rule = format!("pattern {{ R -> V; V -[nsubj]-> S }} commands {{ {commands} }}");
        let (code, out, error) = run(&["rewrite", &rule], tabbed(SAMPLE));
        assert_eq!((code, out), (0, tabbed(SAMPLE)));
        assert!(error.contains(&format!("sentence es-2: {cause}")), "{error}");
    }
}

#[test]
fn extra_columns_are_fields() {
    let text = "# global.columns = FORM ID OWN:MWE\nGo\t1\t*\n\n";
    let mut treebank = Treebank::new(text);
    let rule = Rule::parse("pattern { X [OWN:MWE=\"*\"] } commands { X.OWN:MWE = 1:VID }").unwrap();
    treebank.apply(treebank.rewriting(&rule).unwrap());
    assert_eq!(treebank.text(), text.replace('*', "1:VID"));
}
