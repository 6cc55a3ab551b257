//! Reruns the papers' comparisons on English, and prints the tables of `docs/experiments.md`.

mod lab;
mod plot;
mod report;
mod top_down;
mod updates;
mod width;

use std::path::PathBuf;

use anyhow::Result;
use arcstep::corpus::conllu;
use clap::Parser;

use lab::Lab;

#[derive(Parser)]
struct Args {
    /// Holds ud/en_ewt-ud-train.conllu and ud/en_ewt-ud-dev.conllu
    data: PathBuf,
    /// Keep the trained models in this folder, and reuse those that are there
    #[arg(long, value_name = "FOLDER")]
    keep: Option<PathBuf>,
    /// Where to draw accuracy against states
    #[arg(long, value_name = "FILE", default_value = "docs/images/width.svg")]
    plot: PathBuf,
    /// Run only some
    #[arg(long, value_delimiter = ',', default_value = "width,updates,top-down")]
    only: Vec<Experiment>,
    /// Cargo passes this to every benchmark.
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Experiment {
    Width,
    Updates,
    /// With state merging
    TopDown,
}

fn main() -> Result<()> {
    let args = Args::parse();
    let read = |part: &str| -> Result<_> {
        let path = args.data.join(format!("ud/en_ewt-ud-{part}.conllu"));
        let text =
            anyhow::Context::context(std::fs::read_to_string(&path), path.display().to_string())?;
        Ok(conllu::read(&text)?)
    };
    let (train, dev) = (read("train")?, read("dev")?);
    let lab = Lab::new(&train, &dev, args.keep)?;
    args.only.into_iter().try_for_each(|experiment| match experiment {
        Experiment::Width => width::run(&lab, &args.plot),
        Experiment::Updates => updates::run(&lab),
        Experiment::TopDown => top_down::run(&lab),
    })
}
