//! The shipped networks in the search, and what they say of themselves.

pub mod common;

use arcstep::annotate::{learn, score};
use arcstep::corpus::guidelines::RULES;
use arcstep::corpus::{Sentence, Tree, Word, conllu};
use arcstep::{InputFormat, Keep, Model, ParseOptions, Parser, SystemName, WidthPolicy};
use common::{ENGLISH, JAPANESE, arcs, sentence};

const TEXT: &str = "She watched the birds on the lake with a telescope.";

fn parser(model: &Model, change: impl FnOnce(&mut ParseOptions)) -> Parser<'_> {
    let mut options = ParseOptions::default();
    change(&mut options);
    Parser::new(model, options).unwrap()
}

fn keeping(keep: Keep, mut sentence: Sentence) -> Sentence {
    let options =
        |it: &mut ParseOptions| (it.input, it.keep) = (Some(InputFormat::Conllu), Some(keep));
    parser(&ENGLISH, options).annotate(&mut sentence).unwrap();
    sentence
}

fn words(text: &str) -> Sentence {
    ENGLISH.sentences(text, InputFormat::Lines).next().unwrap().unwrap()
}

fn actions(count: usize) -> String {
    let steps = parser(&ENGLISH, |_| {}).trace(words(TEXT)).unwrap().steps;
    Vec::from_iter(steps.into_iter().take(count).map(|step| step.action)).join(" ")
}

#[test]
fn plain_sentences_get_their_textbook_trees() {
    let english = [
        "The/DET/2/det snake/NOUN/3/nsubj bit/VERB/0/root a/DET/5/det farmer/NOUN/3/obj ./PUNCT/3/punct",
        "Which/DET/2/det song/NOUN/6/obj did/AUX/6/aux the/DET/5/det choir/NOUN/6/nsubj sing/VERB/0/root ?/PUNCT/6/punct",
        "Tom/PROPN/2/nsubj cooks/VERB/0/root and/CCONJ/4/cc cleans/VERB/2/conj ./PUNCT/2/punct",
        "She/PRON/2/nsubj gave/VERB/0/root her/PRON/4/nmod:poss brother/NOUN/2/iobj a/DET/6/det kite/NOUN/2/obj ./PUNCT/2/punct",
    ];
    let japanese = [
        "妹/NOUN/6/nsubj が/ADP/1/case 赤い/ADJ/4/acl 傘/NOUN/6/obj を/ADP/4/case 買っ/VERB/0/root た/AUX/6/aux 。/PUNCT/6/punct",
    ];
    for (model, trees) in [(&ENGLISH, &english[..]), (&JAPANESE, &japanese)] {
        for gold in trees.iter().map(|tree| sentence(tree)) {
            let mut parsed = gold.clone();
            parser(model, |_| {}).annotate(&mut parsed).unwrap();
            let tags =
                |it: &Sentence| Vec::from_iter(it.words.iter().map(|word| word.upos.clone()));
            assert_eq!((arcs(&parsed), tags(&parsed)), (arcs(&gold), tags(&gold)), "{}", gold.text);
        }
    }
}

#[test]
fn the_trace_is_the_search_that_made_the_tree_under_every_policy() {
    let policies = [WidthPolicy::Count, WidthPolicy::Gap, WidthPolicy::Norm, WidthPolicy::Taper];
    for (policy, merge) in policies.into_iter().flat_map(|it| [(it, false), (it, true)]) {
        let mut parser = parser(&ENGLISH, |it| {
            (it.beam, it.policy, it.merge) = (Some(16), Some(policy), Some(merge))
        });
        let trace = parser.trace(words(TEXT)).unwrap();
        assert_eq!(trace.sentence.words, parser.parse(TEXT).unwrap()[0].words);
        let last = trace.steps.last().unwrap();
        assert_eq!(last.score, last.beam[0].score, "{policy:?} {merge}");
        let full = trace.steps.iter().filter(|step| step.beam.len() == 16).count();
        assert_eq!(
            2 * full > trace.steps.len(),
            policy == WidthPolicy::Count,
            "{policy:?} {merge}"
        );
    }
}

#[test]
fn a_given_tag_is_kept_and_changes_the_tree() {
    let root_with = |index: usize| {
        let mut sentence = words("Paint dries.");
        sentence.words[index].upos = "VERB".into();
        sentence.words[1 - index].upos = "NOUN".into();
        let parsed = keeping(Keep::Tags, sentence);
        assert!(parsed.words[index].upos == "VERB" && parsed.words[index].xpos.starts_with("VB"));
        parsed.words.iter().position(|word| word.head == Some(0))
    };
    assert_eq!([root_with(0), root_with(1)], [Some(0), Some(1)]);
}

fn broken_rules(sentence: &Sentence) -> Vec<&'static str> {
    let is_broken = |rule: &&arcstep::corpus::guidelines::Rule| {
        (0..sentence.words.len()).any(|index| rule.is_broken_at(sentence, index) == Some(true))
    };
    RULES.iter().filter(is_broken).map(|rule| rule.name).collect()
}

#[test]
fn even_word_salad_gets_trees_that_obey_the_guidelines() {
    let stock =
        "the of and he she it is was have to , . dog saw two very which not big run they a - in";
    let (stock, mut random) = (Vec::from_iter(stock.split(' ')), fastrand::Rng::with_seed(1));
    for _ in 0..150 {
        let text = Vec::from_iter((0..12).map(|_| stock[random.usize(..stock.len())])).join(" ");
        let parsed =
            parser(&ENGLISH, |it| it.input = Some(InputFormat::Tokens)).parse(&text).unwrap();
        assert_eq!(broken_rules(&parsed[0]), [""; 0], "{}", parsed[0]);
    }
}

#[test]
fn pins_win_over_the_guidelines() {
    let mut given = words("Ann Bob saw it");
    for word in &mut given.words[..2] {
        (word.head, word.deprel) = (Some(3), "nsubj".into());
    }
    let parsed = keeping(Keep::All, given);
    assert_eq!(arcs(&parsed), [(3, "nsubj"), (3, "nsubj"), (0, "root"), (3, "obj")]);
    assert_eq!(broken_rules(&parsed), ["one-subject"]);
}

#[test]
fn confidence_is_low_where_a_reader_hesitates_and_names_the_other_reading() {
    let mut sentence = words("I saw the man with the hat on the hill.");
    let choices = parser(&ENGLISH, |_| {}).arc_choices(&mut sentence).unwrap();
    for (word, choices) in sentence.words.iter().zip(&choices) {
        assert_eq!((Some(choices[0].head), &choices[0].deprel), (word.head, &word.deprel));
        assert!(choices.iter().map(|choice| choice.confidence).sum::<f64>() < 1.0 + 1e-9);
        assert!(choices[1..].is_sorted_by(|a, b| a.confidence >= b.confidence));
    }
    let (subject, hill) = (&choices[0], &choices[9]);
    assert!(subject[0].confidence > 0.97 && hill[0].confidence < 0.9, "{hill:?}");
    assert!(hill[..2].iter().all(|choice| [2, 4, 7].contains(&choice.head)), "{hill:?}");
}

#[test]
fn each_state_shares_its_probability_among_its_actions() {
    let mut parser = parser(&ENGLISH, |_| {});
    for done in 0..22 {
        let offered = parser.explain(words(TEXT), &actions(done)).unwrap();
        let total: f64 = offered.iter().map(|action| action.probability.unwrap()).sum();
        assert!((0.9..1.001).contains(&total), "{offered:?}");
    }
}

#[test]
fn a_decision_depends_most_on_the_words_at_issue() {
    let mut parser = parser(&ENGLISH, |_| {});
    let found = parser.attribute(words(TEXT), "shift shift left-arc(nsubj)").unwrap().unwrap();
    assert!(found.probability > 0.9);
    assert_eq!((found.heads[0].word, found.heads[0].heads[0].head), (1, 2));
    assert_eq!(found.influences.len(), 11);
    let most = found.influences.iter().min_by(|a, b| a.probability.total_cmp(&b.probability));
    assert!(most.unwrap().word <= 2, "{found:?}");

    let linear = Model::from_bytes(&common::shipped("en-linear")).unwrap();
    assert_eq!(self::parser(&linear, |_| {}).attribute(words(TEXT), "shift").unwrap(), None);
}

#[test]
fn a_network_learns_a_new_tag_label_and_direction_and_keeps_them_in_its_file() {
    let (places, verbs) =
        (["park", "shop", "garden", "city", "school"], ["slept", "sang", "waited", "played"]);
    let tree = |(verb, place): (&str, &str)| {
        sentence(&format!(
            "We/PRON/2/nsubj {verb}/VERB/0/root in/PART/2/prep the/DET/5/det {place}/NOUN/3/pobj"
        ))
    };
    let train: Vec<_> =
        verbs.into_iter().flat_map(|verb| places.map(|place| (verb, place))).map(tree).collect();
    let (adapted, _) = learn(&conllu::write(&train), "own", Some(&ENGLISH), &|_| {}).unwrap();
    let (adapted, unseen) =
        (Model::from_bytes(&adapted.to_bytes()).unwrap(), [tree(("danced", "hall"))]);
    assert_eq!(score(&ENGLISH, &unseen).unwrap().arcs, 60.0);
    let scores = score(&adapted, &unseen).unwrap();
    assert_eq!((scores.tags, scores.arcs), (100.0, 100.0));
}

#[test]
fn a_linear_parser_can_share_the_networks_tagger() {
    let mut settings = arcstep::train::TrainingSettings::default();
    settings.parser.system = SystemName::ArcEager;
    let treebank = common::tiny_treebank();
    let trainer =
        arcstep::train::Trainer::sharing(&treebank, &ENGLISH, &settings, &|_| {}).unwrap();
    let bytes =
        trainer.train(&settings, &[], &|_| {}).unwrap().to_bytes_sharing("en.arcstep").unwrap();
    assert_eq!(Model::base_of(&bytes).unwrap().unwrap(), "en.arcstep");
    let parsed = ENGLISH.sibling(&bytes).unwrap().parse("Dogs chased cats.").unwrap();
    assert_eq!((parsed[0].words[1].xpos.as_str(), Tree::of(&parsed[0]).is_ok()), ("VBD", true));
}

#[test]
fn a_sentence_far_longer_than_the_window_of_heads_is_one_tree() {
    let forms = "the cat sat on a mat and".split(' ').cycle().take(1000);
    let words = forms.zip(1..).map(|(form, id)| Word::new(id, form)).collect();
    let mut long = Sentence { words, ..Sentence::default() };
    parser(&ENGLISH, |it| it.confidence = Some(true)).annotate(&mut long).unwrap();
    assert!(Tree::of(&long).is_ok());
    assert!(long.words.iter().filter(|word| word.deprel == "det").count() > 280);
}
