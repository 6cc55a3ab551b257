//! What programs written against a release rely on. Add to this file, but change nothing in it.
#![cfg(feature = "cli")]

pub mod common;

use arcstep::corpus::eval::{Evaluation, Score, evaluate};
use arcstep::corpus::{EmptyNode, MultiwordToken, Sentence, Tree, Word, conllu};
use arcstep::{
    Arc, Candidate, Configuration, Error, Hypothesis, InputFormat, Keep, Model, ModelInfo,
    NamedStack, ParseOptions, Parser, Prediction, Ranking, Result, ScoredTree, SearchSettings,
    Step, SystemName, Trace, WidthPolicy, trace_oracle,
};
use common::command::run;

/// Each subcommand's options, with the values that they offer.
const COMMANDS: &[(&str, &str)] = &[
    (
        "parse",
        "--model --input text lines tokens conllu --keep tags all --confidence --best --threads \
         --format json --encoding --beam --policy count gap norm taper --gap --merge",
    ),
    (
        "trace",
        "--model --oracle --system arc-standard arc-eager swap top-down --input --keep --format \
         table json --encoding --beam --policy --gap --merge",
    ),
    (
        "train",
        "--output --dev --system arc-standard arc-eager swap top-down --word-list --base \
         --vectors --vectors-as in-place beside clusters \
         --megabytes --encoding --templates --epochs --update early max-violation \
         loss-augmented --margin \
         --min-count --dropout --prediction-size --no-first-filter --seed --beam --policy --gap \
         --merge --parse-beam --parse-policy --parse-gap --name --language --credit --licence",
    ),
    ("parse", "--units long both short"),
    ("trace", "joint context-tree"),
    ("train", "joint context-tree --short-units --history variable fixed"),
    ("perplexity", "--model --input --keep --encoding --beam --policy --gap"),
    ("eval", "--format table json --encoding"),
    ("vectors", "build neighbours cluster convert"),
    (
        "convert",
        "--from conllu kaede --encoding --schema hf1 hf2 pch ach1 ach2 cwh --units long short \
         --labels types ud",
    ),
    ("triples", "--model --input --from conllu kaede --format table json --encoding"),
    ("similarity", "--pairs --languages en ja --format score explain json --encoding"),
    ("completions", "bash zsh fish powershell elvish"),
];

#[test]
fn the_command_keeps_its_options() {
    for (command, names) in COMMANDS {
        let (_, help, _) = run(&[command, "--help"], "");
        let words: Vec<_> = help.split(|c: char| !(c.is_alphanumeric() || c == '-')).collect();
        for name in names.split_whitespace() {
            assert!(words.contains(&name), "arcstep {command} has lost {name}");
        }
    }
}

#[test]
fn the_rust_library_keeps_its_names_and_types() -> Result<()> {
    let _: fn(&[u8]) -> Result<Model> = Model::from_bytes;
    let _: fn(&Model, &[u8]) -> Result<Model> = Model::sibling;
    let _: fn(&[u8]) -> Result<Option<String>> = Model::base_of;
    let _: fn(&Model) -> Vec<u8> = Model::to_bytes;
    let _: fn(&Model, &str) -> Result<Vec<Sentence>> = Model::parse;
    let _: fn(&Sentence) -> Result<Tree> = Tree::of;
    let _: fn(Sentence, SystemName) -> Result<Trace> = trace_oracle;
    let _ = [InputFormat::Text, InputFormat::Lines, InputFormat::Tokens];
    let _ = [WidthPolicy::Count, WidthPolicy::Gap, WidthPolicy::Norm, WidthPolicy::Taper];
    let _ = [SystemName::ArcEager, SystemName::Swap, SystemName::TopDown];
    let _: Option<(EmptyNode, MultiwordToken, NamedStack, Prediction, Candidate, Hypothesis)> =
        None;

    let model: &Model = &common::ENGLISH;
    let ModelInfo { name, system, search: SearchSettings { beam, .. }, .. } = model.info();
    assert_eq!((name.as_str(), system), ("en", SystemName::ArcStandard));
    let mut options = ParseOptions::default();
    (options.input, options.keep) = (Some(InputFormat::Conllu), Some(Keep::Tags));
    (options.beam, options.policy, options.gap) = (Some(beam), None, None);
    (options.merge, options.confidence) = (Some(false), Some(false));
    let mut parser = Parser::new(model, options)?;

    let mut sentence = model.sentences("Birds sing", InputFormat::Text).next().unwrap()?;
    let _states: usize = parser.annotate(&mut sentence)?;
    let Word { id, form, head, deprel, start, end, .. } = sentence.words[1].clone();
    assert_eq!((id, &*form, head, &*deprel), (2, "sing", Some(0), "root"));
    assert_eq!((start, end), (Some(6), Some(10)));
    let Ranking { mut trees, .. } = parser.rank(sentence.clone(), 1)?;
    let ScoredTree { score, sentence: best, .. } = trees.remove(0);
    let Step { arc, score: total, state: Configuration { queue, .. }, .. } =
        parser.trace(best)?.steps.remove(3);
    assert!(matches!(arc, Some(Arc { head: 0, dependent: 2, .. })) && queue.is_empty());
    assert_eq!(score, total);

    let written: String = conllu::write(&[sentence]);
    let Evaluation { las, .. } = evaluate(&conllu::read(&written)?, &parser.parse(&written)?)?;
    assert_eq!(Score::f1(&las), 1.0);
    assert!(matches!(conllu::read("1"), Err(Error::Syntax { line: 1, .. })));
    Ok(())
}
