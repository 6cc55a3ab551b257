use arcstep::corpus::Treebank;
use arcstep::corpus::validation::Scheme;

use crate::SAMPLE;
use crate::common::command::run;
use crate::common::documents::tabbed;
use crate::common::sentence;

fn rules(text: &str) -> Vec<&'static str> {
    Treebank::new(text).validate(&Scheme::Ud).iter().map(|found| found.problem.rule).collect()
}

#[test]
fn each_fault_of_format_is_found_by_its_rule() {
    assert_eq!(rules(&tabbed(SAMPLE)), [""; 0]);
    for (old, new, rule) in [
        ("# newdoc", "\u{feff}# newdoc", "encoding"),
        ("\n", "\r\n", "line-ends"),
        ("# newpar", "\n# newpar", "blank-lines"),
        ("Lewis", "Le\u{301}wis", "unnormalised"),
        ("Gloss=wants", "", "layout"),
        ("querer", "que\u{a0}\u{a0}rer", "white-space"),
        ("2 xcomp 2", "0 root 2", "roots"),
        ("2 xcomp 2", "3 xcomp 2", "cycle"),
        ("2 xcomp 2", "_ _ 2", "unattached"),
        ("2 xcomp 2", "7 xcomp 2", "unreadable"),
        ("2 xcomp 2", "2 xcomp:A 2", "unknown-label"),
        ("querer VERB", "querer _", "untagged"),
        ("querer VERB", "querer Verb", "unknown-tag"),
        ("Mood=Ind|Tense=Past", "Tense=Past|Mood=Ind", "feature-order"),
        ("VerbForm=Inf", "VerbForm=inf", "features"),
        ("VerbForm=Inf", "VerbForm=Fin|VerbForm=Inf", "features"),
        ("Gloss=sea", "Gloss=a|Gloss=b", "misc"),
        ("Gloss=the", "SpaceAfter=No", "space-after"),
        ("al _ _", "al al _", "token-columns"),
        ("_ _ 1:conj", "1 conj 1:conj", "empty-node-arc"),
        ("2:nsubj|3", "2:nsubj|4", "enhanced"),
        ("2:nsubj|3:nsubj:xsubj", "3:nsubj:xsubj|2:nsubj", "enhanced-order"),
        ("2:xcomp", "0:xcomp", "enhanced-root"),
        ("2:xcomp", "_", "unreachable"),
        ("6.1:obl:a", "6:orphan", "enhanced-orphan"),
        ("|SpaceAfter=No", "", "text"),
        ("# text = Luis", "# note = Luis", "no-text"),
        ("# sent_id = es-2\n", "", "no-id"),
        ("es-2", "a/b/c", "bad-id"),
        ("es-2", "es-1", "repeated-id"),
        ("# newpar", "# parallel_id = pud/n1/alt2", "parallel-id"),
        ("# newpar", "# newpar\n# newpar", "repeated-comment"),
        ("1:punct _", "1:punct SpaceAfter=No", "break-without-space"),
    ] {
        assert_eq!(rules(&tabbed(&SAMPLE.replace(old, new))), [rule], "{new:?}");
    }
}

#[test]
fn the_guidelines_are_checked_with_their_exceptions() {
    let check = |words: &str, feats: &str| {
        let mut sentence = sentence(words);
        sentence.words[0].feats = feats.into();
        rules(&format!("# sent_id = 1\n# text = {}\n{sentence}", sentence.text))
    };
    for (words, rule, excuse) in [
        ("a/NOUN/2/det b/NOUN/0/root", "tag-for-label", "ExtPos=DET"),
        ("a/PUNCT/2/dep b/NOUN/0/root", "tag-for-label", ""),
        ("a/NOUN/2/conj b/NOUN/0/root", "direction", ""),
        ("a/NOUN/3/nsubj b/VERB/3/csubj c/VERB/0/root", "subjects", ""),
        ("a/NOUN/3/obj b/NOUN/3/obj:lvc c/VERB/0/root", "objects", ""),
        ("a/NOUN/2/obl b/NOUN/3/obj c/VERB/0/root", "oblique-of-nominal", ""),
        ("a/PART/2/advmod b/AUX/3/aux c/VERB/0/root", "function-word-child", "Polarity=Neg"),
        ("a/DET/3/det b/NOUN/1/nmod c/NOUN/0/root", "function-word-child", "Poss=Yes"),
        ("a/NOUN/2/dep b/PUNCT/3/punct c/VERB/0/root", "function-word-child", ""),
        ("a/NOUN/0/root b/X/1/goeswith", "goeswith", ""),
        ("a/NOUN/3/obj b/VERB/0/root c/VERB/2/xcomp d/PUNCT/1/punct", "crossing-punctuation", ""),
    ] {
        assert_eq!(check(words, "_"), [rule], "{words}");
        assert!(excuse.is_empty() || check(words, excuse).is_empty(), "{words}");
    }
    assert_eq!(check("a/NOUN/3/nsubj:outer b/NOUN/3/nsubj c/VERB/0/root", "_"), [""; 0]);
}

#[test]
fn the_command_names_the_line_the_sentence_the_word_and_the_rule() {
    assert_eq!(run(&["validate"], tabbed(SAMPLE)), (0, String::new(), String::new()));
    let broken = tabbed(&SAMPLE.replace("2 xcomp 2", "2 comp:obj 2"));
    let (code, out, _) = run(&["validate"], &broken);
    assert_eq!(code, 1);
    assert!(
        out.starts_with("standard input:23: sentence es-2, word 3 \"dormir\": unknown-label: ")
    );
    assert!(!run(&["validate", "--scheme", "sud"], &broken).1.contains("dormir"));
    assert_eq!(run(&["validate", "--tags", "VERB,ADP,DET,NOUN,CCONJ,PROPN,PUNCT"], &broken).0, 0);
    let utf16: Vec<u8> = tabbed(SAMPLE).encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert!(run(&["validate"], utf16).1.contains("sentence es-1: encoding: "));
}

#[test]
fn the_same_words_between_the_same_neighbours_should_be_annotated_alike() {
    let usual = "the/DET/3/det red/ADJ/3/amod car/NOUN/0/root";
    let trees = [usual, usual, "The/DET/3/det red/NOUN/3/amod car/NOUN/0/root", "red/NOUN/0/root"];
    let text: String = trees.map(|words| sentence(words).to_string()).concat();
    let expected = "the [red] car
\t2\tADJ\tsentence number 1 word 2, sentence number 2 word 2
\t1\tNOUN\tsentence number 3 word 2
";
    assert_eq!(run(&["validate", "--inconsistencies"], text), (0, expected.into(), String::new()));
}
