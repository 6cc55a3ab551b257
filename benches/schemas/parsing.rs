//! One parser for each schema, from gold long units with gold tags.

use anyhow::Result;
use arcstep::corpus::{Sentence, Tree, UNIVERSAL_TAGS, Word};
use arcstep::pipeline::treebank::{attach, gold_tree, labels_of};
use arcstep::schemas::{Phrases, Schema, triples};
use arcstep::score::{
    LinearScorer, ScorerScratch, SentenceFeatures, Templates, WordFeatures, join, key_of,
};
use arcstep::search::{Beam, Search, SearchSettings};
use arcstep::train::{Example, ParserSettings, ParserTrainer, UpdateRule, in_parallel};
use arcstep::{SystemName, WidthPolicy};

use crate::report::{Tally, heading, percent, row};

const EPOCHS: usize = 6;
const BEAM: usize = 4;
const TEMPLATES: [&str; 2] =
    [include_str!("../../src/score/linear/templates/paper.txt"), include_str!("templates.txt")];
const BYTES: usize = 20_000_000;
/// Those of table 2.11.
const TYPES: [&str; 12] = [
    "nsubj",
    "dobj",
    "iobj",
    "tmod",
    "lmod",
    "rcmod_nsubj",
    "rcmod_dobj",
    "rcmod_iobj",
    "ncmod",
    "advcl",
    "conj",
    "appos",
];

/// Gold and parsed.
type Pair = [Sentence; 2];

/// A reading's end stands in for the thesis's last short unit. MISC has the conjugation form.
fn features(word: &Word) -> WordFeatures {
    let ending = |length| word.form.chars().rev().take(length).map(u64::from).fold(0, join);
    let conjugates = word.misc.contains("ConjugationForm");
    let part_of_speech = word.xpos.split_once('-').filter(|_| conjugates);
    let part_of_speech = part_of_speech.map_or(&*word.xpos, |parts| parts.0);
    WordFeatures {
        form: key_of(&word.form),
        tag: [&*word.upos, part_of_speech, &word.misc].map(key_of).into_iter().fold(0, join),
        upos: key_of(&word.upos),
        classes: [ending(2), ending(4)],
        ending: ending(3),
        universal_tag: UNIVERSAL_TAGS.iter().position(|&tag| tag == word.upos).map(|at| at as u8),
        ..WordFeatures::default()
    }
}

fn train_and_parse(train: &[Phrases], held_out: &[Phrases], schema: Schema) -> Result<Vec<Pair>> {
    let train: Vec<_> = train.iter().map(|tree| tree.in_schema(schema)).collect();
    let labels = labels_of(&train)?;
    let words = |sentence: &Sentence| sentence.words.iter().map(features).collect::<Vec<_>>();
    let example = |sentence| {
        Ok(Example {
            words: words(sentence),
            gold: gold_tree(sentence, &Tree::of(sentence)?, &labels),
        })
    };
    let examples = train.iter().map(example).collect::<Result<_>>()?;
    let search = SearchSettings { beam: BEAM, policy: WidthPolicy::Count, gap: 0.0, merge: false };
    let name = SystemName::ArcStandard;
    let update = UpdateRule::MaxViolation;
    let settings = ParserSettings { system: name, search, update, ..ParserSettings::default() };
    let templates = Templates::read(&TEMPLATES.join("\n"))?;
    let mut trainer = ParserTrainer::new(examples, labels.clone(), templates, &settings)?;
    for _ in 0..EPOCHS {
        trainer.epoch(|| {});
    }
    let (model, scale) = trainer.snapshot(BYTES);
    let cutoff = search.cutoff(trainer.weight_norm(), scale.into());
    let (mut beam, mut scratch) = (Beam::default(), ScorerScratch::default());
    let parse = |tree: &Phrases| {
        let gold = tree.in_schema(schema);
        let sentence = SentenceFeatures::new(&words(&gold));
        let mut scorer = LinearScorer::new(name.system(), &model, &sentence, &mut scratch);
        let mut search = Search::new(name.system(), sentence.word_count(), cutoff, &mut beam);
        search.finish(&mut scorer);
        let mut parsed = gold.clone();
        attach(&mut parsed, &search.derivation(search.best()), &labels);
        [gold, parsed]
    };
    Ok(held_out.iter().map(parse).collect())
}

fn words(pairs: &[Pair]) -> impl Iterator<Item = (&Word, &Word)> {
    pairs.iter().flat_map(|[gold, parsed]| gold.words.iter().zip(&parsed.words))
}

fn by_type(pairs: &[Pair], name: &str) -> Tally {
    let tally =
        Tally::of(words(pairs).map(|(gold, found)| [gold.deprel == name, found.deprel == name]));
    let is_right = |(gold, found): &(&Word, &Word)| gold.deprel == name && gold == found;
    Tally { right: words(pairs).filter(is_right).count(), ..tally }
}

/// As in the thesis, only verbs and adjectives count as predicates.
fn by_triple(pairs: &[Pair]) -> Result<Tally> {
    let listed = |sentence: &Sentence| -> Result<Vec<_>> {
        let triples = triples(sentence)?.into_iter();
        let ids =
            triples.map(|triple| (triple.predicate.words[0], triple.role, triple.argument.words));
        Ok(ids.filter(|ids| matches!(&*sentence.words[ids.0 - 1].upos, "VERB" | "ADJ")).collect())
    };
    let mut tally = Tally::default();
    for [gold, parsed] in pairs {
        let (gold, found) = (listed(gold)?, listed(parsed)?);
        tally.right += found.iter().filter(|triple| gold.contains(triple)).count();
        tally.gold += gold.len();
        tally.found += found.len();
    }
    Ok(tally)
}

pub fn run(train: &[Phrases], held_out: &[Phrases]) -> Result<()> {
    let outcomes = in_parallel(Schema::ALL.to_vec(), |schema| -> Result<_> {
        eprintln!("training {}", schema.name());
        train_and_parse(train, held_out, schema)
    });
    let outcomes = outcomes.into_iter().collect::<Result<Vec<_>>>()?;
    let names = Schema::ALL.map(Schema::name);

    heading(
        "Accuracy by schema",
        &["Schema", "UAS", "LAS", "Triple precision", "Recall", "F1", "Triples"],
    );
    for (name, pairs) in names.iter().zip(&outcomes) {
        let count = words(pairs).count();
        let attached = words(pairs).filter(|(gold, found)| gold.head == found.head).count();
        let labelled = words(pairs).filter(|(gold, found)| gold == found).count();
        let (scores, triples) =
            ([percent(attached, count), percent(labelled, count)], by_triple(pairs)?);
        let gold = triples.gold.to_string();
        row(name, scores.into_iter().chain(triples.precision_recall_f1()).chain([gold]));
    }
    heading("F1 by type", &[&["Type"], &names[..]].concat());
    for name in TYPES {
        row(name, outcomes.iter().map(|pairs| by_type(pairs, name).f1()));
    }
    Ok(())
}
