//! Reruns chapter 2 of Tanaka's thesis on Kaede, and judges the schema classifier.

mod classifier;
mod data;
mod gaps;
mod parsing;
mod rates;
mod report;

use std::path::PathBuf;

use anyhow::Result;
use arcstep::schemas::{Converter, Part};
use clap::Parser;

#[derive(Parser)]
struct Args {
    /// Holds kaede/ and ud/
    data: PathBuf,
    /// Run only some
    #[arg(long, value_delimiter = ',', default_value = "rates,classifier,gaps,parsing")]
    only: Vec<Experiment>,
    /// Judge on dev, not on test
    #[arg(long)]
    dev: bool,
    /// What recipes/readings.py printed, to judge the cutting of readings too
    #[arg(long, value_name = "FILE")]
    readings: Option<PathBuf>,
    /// Cargo passes this to every benchmark.
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Experiment {
    /// Whether every tree converts, and how often each type occurs
    Rates,
    Classifier,
    /// The classifier on written text; always the test set
    Gaps,
    /// Accuracy by schema and by type, and triples
    Parsing,
}

fn main() -> Result<()> {
    let args = Args::parse();
    let trees = data::kaede(&args.data)?;
    let (part, name) = if args.dev { (Part::Dev, "dev") } else { (Part::Test, "test") };
    let (train, held_out) = (Part::Train.select(&trees), part.select(&trees));
    println!("Kaede has {} trees: {} train, {} {name}.", trees.len(), train.len(), held_out.len());
    let readings = args.readings.as_deref().map(data::text).transpose()?;
    let converter = Converter::from_bytes(&std::fs::read("models/ja-schemas.postcard")?)?;
    args.only.into_iter().try_for_each(|experiment| match experiment {
        Experiment::Rates => rates::run(&trees),
        Experiment::Classifier => classifier::run(
            &converter,
            &held_out,
            &data::short_and_long(&args.data, name)?,
            readings.as_deref(),
        ),
        Experiment::Gaps => gaps::run(&converter, &data::short_and_long(&args.data, "test")?[1]),
        Experiment::Parsing => parsing::run(&train, &held_out),
    })
}
