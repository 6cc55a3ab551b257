//! Measures how much the parser helps an annotator, and prints the tables of `docs/annotating.md`.

use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Context, Result};
use arcstep::annotate::{Document, Edit, Scores, learn, score};
use arcstep::corpus::{Sentence, Word, conllu};
use arcstep::{Model, ParseOptions, Parser};
use clap::Parser as _;

const CALIBRATION_BINS: usize = 10;
const CURVE: [usize; 6] = [25, 50, 100, 200, 400, 800];

#[derive(clap::Parser)]
struct Args {
    /// Holds ud/en_ewt-ud-dev.conllu, ud/wo_wtb-ud-train.conllu and ud/wo_wtb-ud-dev.conllu
    data: PathBuf,
    /// The English model
    #[arg(long, value_name = "FILE", default_value = "models/en.arcstep")]
    model: PathBuf,
    /// The part of the treebanks to score on
    #[arg(long, default_value = "dev")]
    part: String,
    /// Run only some
    #[arg(long, value_delimiter = ',', default_value = "confidence,corrections,curve,adapting")]
    only: Vec<Measure>,
    /// Cargo passes this to every benchmark.
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Measure {
    Confidence,
    Corrections,
    /// Wolof from nothing
    Curve,
    /// English with a convention that the model lacks
    Adapting,
}

fn main() -> Result<()> {
    let args = Args::parse();
    let read = |treebank: &str, part: &str| -> Result<Vec<Sentence>> {
        let path = args.data.join(format!("ud/{treebank}-ud-{part}.conllu"));
        let text = std::fs::read_to_string(&path).with_context(|| path.display().to_string())?;
        Ok(conllu::read(&text)?)
    };
    let model = Model::from_bytes(&std::fs::read(&args.model)?)?;
    for measure in &args.only {
        match measure {
            Measure::Confidence => {
                let Trust { arcs, auroc, error } = trust(&model, &read("en_ewt", &args.part)?)?;
                println!("LAS {arcs:.1}, AUROC {auroc:.3}, calibration error {error:.3}\n");
            }
            Measure::Corrections => corrections(&model, &read("en_ewt", &args.part)?)?,
            Measure::Curve => curve(&read("wo_wtb", "train")?, &read("wo_wtb", &args.part)?)?,
            Measure::Adapting => adapting(&model, read("en_ewt", &args.part)?)?,
        }
    }
    Ok(())
}

/// A label counts only with its subtype.
fn is_right(word: &Word, gold: &Word) -> bool {
    word.head == gold.head && word.deprel == gold.deprel
}

struct Trust {
    /// The percentage that is right.
    arcs: f64,
    auroc: f64,
    /// The mean gap between confidence and accuracy, over equally wide bins weighted by size.
    error: f64,
}

fn trust(model: &Model, gold: &[Sentence]) -> Result<Trust> {
    let mut parser = Parser::new(model, ParseOptions::default())?;
    // For each confidence as it is written, how many arcs were wrong and right.
    let mut counts = [[0.0; 2]; 101];
    for sentence in gold {
        let mut parsed = sentence.clone();
        let choices = parser.arc_choices(&mut parsed)?;
        for ((word, gold), choices) in parsed.words.iter().zip(&sentence.words).zip(choices) {
            let percent = (100.0 * choices[0].confidence).round() as usize;
            counts[percent][usize::from(is_right(word, gold))] += 1.0;
        }
    }
    let (mut wrong_below, mut all_right, mut ordered) = (0.0, 0.0, 0.0);
    let mut gaps = [0.0_f64; CALIBRATION_BINS];
    for (percent, [wrong, right]) in counts.into_iter().enumerate() {
        ordered += right * (wrong_below + wrong / 2.0);
        (wrong_below, all_right) = (wrong_below + wrong, all_right + right);
        let bin = (percent * CALIBRATION_BINS / 100).min(CALIBRATION_BINS - 1);
        gaps[bin] += (wrong + right) * percent as f64 / 100.0 - right;
    }
    let total = wrong_below + all_right;
    Ok(Trust {
        arcs: 100.0 * all_right / total,
        auroc: ordered / (wrong_below * all_right),
        error: gaps.iter().map(|gap| gap.abs()).sum::<f64>() / total,
    })
}

/// A simulated annotator corrects the first wrong arc until none is left, and pins nothing else.
fn corrections(model: &Model, gold: &[Sentence]) -> Result<()> {
    let (mut without, mut with) = (0, 0);
    for sentence in gold {
        let words = sentence.words.iter().map(|word| Word::new(word.id, &word.form)).collect();
        let (mut document, _) =
            Document::open(&Sentence { words, ..Sentence::default() }.to_string())?;
        document.propose(0..1, model, false);
        let wrong = |document: &Document| -> Result<Vec<&Word>> {
            let parsed = conllu::read(&document.export())?.remove(0);
            let is_wrong = |gold: &&Word| !is_right(&parsed.words[gold.id - 1], gold);
            Ok(sentence.words.iter().filter(is_wrong).collect())
        };
        without += wrong(&document)?.len();
        while let Some(&Word { id, head, deprel, .. }) = wrong(&document)?.first().as_ref() {
            let (head, deprel) = (head.context("a gold word has no head")?, Some(deprel.clone()));
            document.edit(0, &Edit::Arc { word: *id, head, deprel }, Some(model))?;
            with += 1;
        }
    }
    let saved = 100.0 * (1.0 - f64::from(with) / without as f64);
    println!("Corrections: {without} without parsing again, {with} with it: {saved:.1}% fewer\n");
    Ok(())
}

fn curve(train: &[Sentence], gold: &[Sentence]) -> Result<()> {
    println!("| Approved | Seconds | Held-back LAS | LAS | AUROC | Calibration error |");
    println!("|--:|--:|--:|--:|--:|--:|");
    for size in CURVE {
        let started = Instant::now();
        let (model, learned) = learn(&conllu::write(&train[..size]), "wo", None, &|_| {})?;
        let (seconds, held_back) = (started.elapsed().as_secs_f64(), learned.scores.arcs);
        let Trust { arcs, auroc, error } = trust(&model, gold)?;
        println!(
            "| {size} | {seconds:.1} | {held_back:.1} | {arcs:.1} | {auroc:.2} | {error:.3} |"
        );
    }
    println!();
    Ok(())
}

/// The project wants prepositions and subordinators under one tag and one new label, as some schemes do.
fn adapting(model: &Model, mut gold: Vec<Sentence>) -> Result<()> {
    for word in gold.iter_mut().flat_map(|sentence| &mut sentence.words) {
        if matches!(word.deprel.as_str(), "case" | "mark") {
            (word.upos, word.deprel) = ("ADP".into(), "case:any".into());
        }
    }
    let (train, rest) = gold.split_at(200);
    let (adapted, _) = learn(&conllu::write(train), "en", Some(model), &|_| {})?;
    for (name, model) in [("as shipped", model), ("after 200 sentences", &adapted)] {
        let Scores { tags, arcs, .. } = score(model, rest)?;
        println!("Under a new convention, {name}: UPOS {tags:.1}, LAS {arcs:.1}");
    }
    Ok(())
}
