//! Long and short units, and the system that chunks as it parses.
#![cfg(feature = "cli")]

pub mod common;

use std::sync::LazyLock;

use arcstep::corpus::stated_confidence;
use arcstep::corpus::units::Levels;
use arcstep::corpus::{Sentence, Tree, conllu};
use arcstep::score::History;
use arcstep::teach::drive;
use arcstep::train::TrainingSettings;
use arcstep::{InputFormat, Keep, Model, SystemName, Units};
use common::units::{TREES, levels, parser, trained, unspaced};
use common::{arcs, command, sentence};

static JOINT: LazyLock<Model> = LazyLock::new(|| trained(SystemName::Joint, History::Variable));

fn forms(sentence: &Sentence) -> String {
    Vec::from_iter(sentence.words.iter().map(|word| word.form.as_str())).join(" ")
}

#[test]
fn short_units_carry_their_long_units_through_conllu() {
    let mut levels = levels(TREES[0]);
    levels.long.words[1].lemma = "a|b=c, 100%25".into();
    levels.long.words[3].feats = "Polarity=Neg|Tense=Past".into();
    levels.short.words[4].feats = "Case=Dat".into();
    let written = conllu::write(&[levels.clone().into_short()]);
    let read = Levels::read(conllu::read(&written).unwrap().remove(0));
    assert_eq!((read.long.words, read.spans), (levels.long.words, levels.spans));
}

#[test]
fn a_long_unit_of_gsd_takes_the_arc_of_its_highest_word() {
    let mut short =
        unspaced("本/NOUN/5/obl に/ADP/1/case つい/VERB/2/fixed て/SCONJ/2/fixed 話す/VERB/0/root");
    for (word, place) in short.words.iter_mut().zip("BBIIB".chars()) {
        word.misc = format!("LUWBILabel={place}|SpaceAfter=No");
    }
    let long = Levels::read(short).long;
    assert_eq!((forms(&long).as_str(), long.words[1].upos.as_str()), ("本 について 話す", "ADP"));
    assert_eq!(arcs(&long), [(3, "obl"), (1, "case"), (0, "root")]);
}

#[test]
fn levels_that_spell_different_texts_are_refused() {
    let error = |short| {
        Levels::aligning(sentence("東京都/_/0/root"), sentence(short)).unwrap_err().to_string()
    };
    assert!(
        error("東京/_/_/_ 府/_/_/_")
            .contains("\"東京都\", and the short units there spell \"東京府\"")
    );
    assert!(error("東京都/_/_/_ 庁/_/_/_").contains("no long unit covers the short unit \"庁\""));
}

#[test]
fn the_joint_system_learns_units_tags_and_trees_from_raw_text() {
    for Levels { long, .. } in TREES.map(levels) {
        let parsed = JOINT.parse(&long.text).unwrap().remove(0);
        assert_eq!((forms(&parsed), arcs(&parsed)), (forms(&long), arcs(&long)));
        for (word, gold) in parsed.words.iter().zip(&long.words) {
            assert_eq!(
                (&word.upos, &word.lemma, &word.misc),
                (&gold.upos, &gold.lemma, &gold.misc)
            );
            assert_eq!(long.text[word.start.unwrap()..word.end.unwrap()], word.form);
        }
    }
}

#[test]
fn it_gives_the_short_units_inside_or_alone() {
    let Levels { long, short, .. } = levels(TREES[0]);
    let parsed = |units| {
        let mut parser = parser(&JOINT, |options| {
            (options.units, options.confidence) = (Some(units), Some(true))
        });
        let parsed = parser.parse(&long.text).unwrap().remove(0);
        assert!(parsed.words.iter().all(|word| stated_confidence(&word.misc).is_some()));
        parsed
    };
    assert!(
        parsed(Units::Both).words[1]
            .misc
            .contains("SUWForms=予備,調査,結果|SUWTags=NOUN,NOUN,NOUN")
    );
    let flat = parsed(Units::Short);
    assert_eq!((forms(&flat), arcs(&flat)), (forms(&short), arcs(&short)));
    assert_eq!(forms(&Levels::read(flat).long), forms(&long));
}

#[test]
fn words_from_conllu_stay_unless_they_are_marked_as_short_units() {
    let from_conllu = |sentence: Sentence, keep| {
        let mut parser = parser(&JOINT, |options| {
            (options.input, options.keep) = (Some(InputFormat::Conllu), keep)
        });
        parser.parse(&conllu::write(&[sentence])).unwrap().remove(0)
    };
    let odd = unspaced("予備/X/_/_ 調査結果に/_/4/obj ついて/_/_/_ 報告した/_/_/_");
    for keep in [None, Some(Keep::Tags), Some(Keep::All)] {
        let parsed = from_conllu(odd.clone(), keep);
        assert!(Tree::of(&parsed).is_ok());
        assert_eq!((forms(&parsed), parsed.words[0].upos == "X"), (forms(&odd), keep.is_some()));
        assert!(keep != Some(Keep::All) || arcs(&parsed)[1] == (4, "obj"));
    }
    let levels = levels(TREES[0]);
    assert_eq!(forms(&from_conllu(levels.clone().into_short(), None)), forms(&levels.long));
    let kept = from_conllu(levels.clone().into_short(), Some(Keep::All));
    assert_eq!((forms(&kept), arcs(&kept)), (forms(&levels.short), arcs(&levels.short)));
}

#[test]
fn every_hypothesis_of_a_joint_trace_can_be_followed_and_every_step_explained() {
    let mut parser = parser(&JOINT, |options| options.beam = Some(6));
    let words = JOINT
        .sentences(&levels(TREES[0]).long.text.clone(), InputFormat::Text)
        .next()
        .unwrap()
        .unwrap();
    let trace = parser.trace(words.clone()).unwrap();
    let (mut done, mut before) = (String::new(), 1);
    for (step, number) in trace.steps.iter().zip(1..) {
        let winner = step.beam.iter().find(|hypothesis| hypothesis.chosen).unwrap();
        assert_eq!((&winner.action, winner.score), (&step.action, step.score));
        assert!(step.beam.iter().all(|hypothesis| hypothesis.parent < before));
        for place in 0..step.beam.len() + step.dropped.len() {
            let lineage = parser.follow(words.clone(), number, place).unwrap();
            assert_eq!(lineage.places[number - 1], place, "step {number}");
        }
        let choices = parser.explain(words.clone(), &done).unwrap();
        assert!(choices.iter().any(|choice| choice.action == step.action));
        (done, before) = (format!("{done} {}", step.action), step.beam.len());
    }
}

#[test]
fn a_student_who_ends_a_long_unit_early_or_late_loses_an_arc() {
    let short = levels(TREES[3]).into_short();
    let lost = |actions: &str| {
        let exercise = drive(short.clone(), SystemName::Joint, actions).unwrap();
        Vec::from_iter(exercise.just_lost.iter().map(|arc| (arc.head, arc.dependent)))
    };
    let so_far = "ShLUW PopLUW ShLUW PopLUW ReLUW_R ShLUW";
    assert_eq!(lost(&format!("{so_far} ShSUW")), []);
    assert_eq!(lost(&format!("{so_far} PopLUW")), [(4, 3)]);
    assert_eq!(lost("ShLUW ShSUW"), [(1, 2)]);
}

#[test]
fn the_command_trains_on_both_levels_and_traces_both_stacks() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).to_str().unwrap().to_owned();
    let [long, short, few, model] = ["long", "short", "few", "model"].map(path);
    let all = TREES.iter().cycle().take(20).map(|tree| levels(tree));
    let (longs, shorts): (Vec<_>, Vec<_>) = all.map(|both| (both.long, both.short)).unzip();
    for (path, sentences) in [(&long, &longs[..]), (&short, &shorts), (&few, &shorts[..3])] {
        std::fs::write(path, conllu::write(sentences)).unwrap();
    }
    let run = |args: &[&str]| {
        let (code, out, error) = command::run(args, &longs[0].text);
        assert_eq!(code, 0, "{error}");
        out
    };
    let train = ["train", &long, "--dev", &long, "--output", &model, "--short-units"];
    run(&[&train[..], &[&short, "--system=joint"]].concat());
    assert!(run(&["parse", "--model", &model, "--units", "both"]).contains("SUWForms=に,つい,て"));
    assert!(run(&["trace", "--model", &model]).contains("[ROOT 昨日] [予備-調査 結果]"));

    let refusal = |more: &[&str]| command::refusal(&[&train[..], more].concat(), "");
    assert!(refusal(&[&short]).contains("--short-units needs --system joint"));
    assert!(refusal(&[&few, "--system=joint"]).contains("has 3 sentences, not the treebank's 20"));
}

#[test]
fn the_built_in_model_writes_the_thesis_s_sentence_in_long_units() {
    let (_, out, _) = command::run(&["parse", "--model=ja-luw"], "予備調査結果について報告した。");
    let parsed = &conllu::read(&out).unwrap()[0];
    assert_eq!(forms(parsed), "予備調査結果 について 報告し た 。");
    assert_eq!(arcs(parsed), [(3, "obl"), (1, "case"), (0, "root"), (3, "aux"), (3, "punct")]);
    assert_eq!((&*parsed.words[2].lemma, &*parsed.words[2].upos), ("報告する", "VERB"));
}

#[test]
fn a_chunker_holds_the_search_to_its_units_unless_that_is_turned_off() {
    let mut settings = TrainingSettings { chunk_first: true, ..TrainingSettings::default() };
    settings.parser.system = SystemName::Joint;
    let treebank =
        Vec::from_iter(TREES.iter().cycle().take(48).map(|tree| levels(tree).into_short()));
    let model = Model::from_bytes(&common::train(&treebank, &settings).to_bytes()).unwrap();
    let chunkings = |chunk_first| {
        let mut parser = parser(&model, |it| (it.beam, it.chunk_first) = (Some(1024), chunk_first));
        let sentence = model.sentences("予備調査", InputFormat::Text).next();
        let trees = parser.rank(sentence.unwrap().unwrap(), 256).unwrap().trees;
        std::collections::BTreeSet::from_iter(trees.iter().map(|tree| forms(&tree.sentence))).len()
    };
    assert_eq!(chunkings(None), 1);
    assert!(chunkings(Some(false)) > 1);
}

#[test]
fn merging_leaves_a_wide_joint_search_its_best_tree_with_fewer_states() {
    let model = trained(SystemName::Joint, History::Variable);
    let [plain, merged] = [false, true].map(|merge| {
        let sentence = model.sentences("昨日予備調査結果", InputFormat::Text).next();
        let mut parser = parser(&model, |it| (it.beam, it.merge) = (Some(1024), Some(merge)));
        parser.rank(sentence.unwrap().unwrap(), 1).unwrap()
    });
    assert_eq!(plain.trees[0].score, merged.trees[0].score);
    assert!(merged.states < plain.states, "{} against {}", merged.states, plain.states);
}
