//! Training whole models, and their files.

pub mod common;

use arcstep::corpus::Tree;
use arcstep::score::TemplateSet;
use arcstep::text::WordList;
use arcstep::train::UpdateRule;
use arcstep::train::{Trainer, TrainingSettings};
use arcstep::{Model, SystemName, WidthPolicy};
use common::{arcs, sentence, tiny_treebank, train};

fn settings(change: impl FnOnce(&mut TrainingSettings)) -> TrainingSettings {
    let mut settings = TrainingSettings::default();
    change(&mut settings);
    settings
}

/// Whether the saved and reloaded model gives each training tree back from its raw text.
fn learned_by_heart(settings: &TrainingSettings) -> Vec<bool> {
    let treebank = tiny_treebank();
    let model = Model::from_bytes(&train(&treebank, settings).to_bytes()).unwrap();
    let same =
        |gold: &arcstep::corpus::Sentence| arcs(&model.parse(&gold.text).unwrap()[0]) == arcs(gold);
    treebank[..5].iter().map(same).collect()
}

#[test]
fn every_system_learns_the_trees_that_it_can_build() {
    for &system in SystemName::ALL.iter().filter(|&&name| name != SystemName::ContextTree) {
        for set in [TemplateSet::Rich, TemplateSet::Paper] {
            let settings = settings(|s| {
                (s.parser.system, s.templates) = (system, Some(set.templates(system)))
            });
            assert_eq!(
                learned_by_heart(&settings),
                [true, true, true, true, system == SystemName::Swap],
                "{system:?} {set:?}"
            );
        }
    }
}

#[test]
fn every_update_rule_and_policy_learns_with_and_without_merging() {
    let rules = [
        UpdateRule::Full,
        UpdateRule::Early,
        UpdateRule::MaxViolation,
        UpdateRule::LossAugmented,
        UpdateRule::Mixed,
    ];
    let policies = [WidthPolicy::Count, WidthPolicy::Gap, WidthPolicy::Norm, WidthPolicy::Taper];
    for (update, policy) in rules.into_iter().zip(policies) {
        for merge in [false, true] {
            let settings = settings(|s| {
                (s.parser.update, s.parser.min_count) = (update, 2);
                s.parser.search = s.parser.search.overridden(None, Some(policy), None, Some(merge));
            });
            assert_eq!(
                learned_by_heart(&settings)[..4],
                [true; 4],
                "{update:?} {policy:?} {merge}"
            );
        }
    }
}

#[test]
fn a_crossing_tree_is_lifted_rather_than_dropped() {
    let treebank = tiny_treebank();
    let parsed = train(&treebank, &TrainingSettings::default()).parse(&treebank[4].text).unwrap();
    assert_eq!(arcs(&parsed[0])[4], (3, "nmod"));
}

#[test]
fn the_seed_alone_decides_the_model() {
    let bytes = |seed| train(&tiny_treebank(), &settings(|s| s.parser.seed = seed)).to_bytes();
    assert!(bytes(1) == bytes(1) && bytes(1) != bytes(2));
}

#[test]
fn a_minimum_count_and_a_size_each_prune() {
    let size = |settings| train(&tiny_treebank(), &settings).to_bytes().len();
    let full = size(TrainingSettings::default());
    assert!(size(settings(|s| s.parser.min_count = 6)) < full * 3 / 4);
    assert!(size(settings(|s| s.bytes = full / 2)) < full * 3 / 4);
}

#[test]
fn one_word_is_enough_to_train_on_and_bad_trees_are_named() {
    let model = train(&[sentence("Hi/INTJ/0/root")], &TrainingSettings::default());
    assert!(model.parse("Some other words").unwrap().iter().all(|parsed| Tree::of(parsed).is_ok()));

    let fault = |sentences: &[_]| {
        Trainer::new(sentences, WordList::default(), &TrainingSettings::default(), &|_| {})
            .err()
            .unwrap()
            .to_string()
    };
    assert_eq!(fault(&[]), "there are no sentences to train on");
    assert_eq!(
        fault(&[sentence("Hi/X/2/dep there/X/1/dep all/X/_/_")]),
        "sentence \"Hi there all\": the heads above word 1 form a cycle"
    );
}

fn refusal(bytes: &[u8]) -> String {
    Model::from_bytes(bytes).unwrap_err().to_string()
}

#[test]
fn a_cut_or_altered_file_gives_a_clear_error() {
    let bytes = train(&tiny_treebank(), &settings(|s| s.bytes = 4000)).to_bytes();
    assert!(refusal(&[]).ends_with("the file is empty"));
    assert!(refusal(b"<!doctype html>").ends_with("not an arcstep model file"));
    assert!(refusal(&[&bytes[..], b"\n"].concat()).contains("too long"));
    for position in 1..bytes.len() {
        assert!(refusal(&bytes[..position]).contains("cut short"));
        let mut altered = bytes.clone();
        altered[position] ^= 0x10;
        let cause = match position {
            ..8 => "not an arcstep model",
            8..12 => "format version",
            12..16 => "bytes instead of",
            _ => "checksum does not match",
        };
        assert!(refusal(&altered).contains(cause), "{position}");
    }
}

#[test]
fn an_altered_file_with_a_repaired_checksum_is_refused_or_still_gives_trees() {
    let mut random = fastrand::Rng::with_seed(1);
    let (mut refused, mut accepted) = (0, 0);
    for system in [SystemName::ArcStandard, SystemName::TopDown] {
        let small = settings(|s| {
            (s.bytes, s.parser.system, s.templates) =
                (2000, system, Some(TemplateSet::Paper.templates(system)))
        });
        let bytes = train(&tiny_treebank(), &small).to_bytes();
        for position in 20..bytes.len() {
            let mut altered = bytes.clone();
            altered[position] = [0, 1, 3, 0x7F, 0xFF, random.u8(..)][random.usize(..6)];
            let checksum = crc32fast::hash(&altered[20..]);
            altered[16..20].copy_from_slice(&checksum.to_le_bytes());
            match Model::from_bytes(&altered)
                .and_then(|model| model.parse("We don't chase the cats."))
            {
                Ok(sentences) => {
                    accepted += usize::from(
                        sentences.iter().map(Tree::of).all(|tree| !tree.unwrap().is_empty()),
                    )
                }
                Err(_) => refused += 1,
            }
        }
    }
    assert!(refused > 100 && accepted > 100, "{refused} refused, {accepted} accepted");
}

#[test]
fn a_shared_model_opens_only_with_its_own_base() {
    let (treebank, eager) = (tiny_treebank(), settings(|s| s.parser.system = SystemName::ArcEager));
    let base = train(&treebank, &TrainingSettings::default());
    let model = Trainer::sharing(&treebank, &base, &eager, &|_| {})
        .unwrap()
        .train(&eager, &[], &|_| {})
        .unwrap();
    let bytes = model.to_bytes_sharing("base.arcstep").unwrap();

    assert_eq!(Model::base_of(&bytes).unwrap().as_deref(), Some("base.arcstep"));
    assert_eq!(base.sibling(&bytes).unwrap().to_bytes(), model.to_bytes());
    assert!(refusal(&bytes).ends_with("needs the segmenter and tagger in base.arcstep"));
    let other = train(&treebank[..4], &TrainingSettings::default());
    assert!(
        other.sibling(&bytes).unwrap_err().to_string().ends_with("another version of base.arcstep")
    );
    assert!(model.to_bytes_sharing("../base.arcstep").is_err());
}

#[test]
fn each_shipped_language_fits_six_megabytes_and_credits_its_data() {
    for (name, model) in [("en", &common::ENGLISH), ("ja", &common::JAPANESE)] {
        assert!(common::shipped(name).len() <= 6_000_000);
        let info = model.info();
        assert!(
            info.name == name
                && info.credit.starts_with("UD ")
                && info.licence.contains("CC BY-SA")
        );
    }
}
