//! Reruns two papers' comparisons on Japanese: joint chunking and parsing against its baselines,
//! and variable against fixed history.

mod history;
mod joint;

use std::path::PathBuf;

use anyhow::{Context, Result};
use arcstep::corpus::conllu;
use clap::Parser;

#[derive(Parser)]
struct Args {
    /// Holds ud/ja_gsd-ud-*.conllu and ud/ja_gsdluw-ud-*.conllu
    data: PathBuf,
    /// The parts to score on
    #[arg(long, value_delimiter = ',', default_value = "test")]
    on: Vec<String>,
    /// Run only some
    #[arg(long, value_delimiter = ',', default_value = "joint,history")]
    only: Vec<Experiment>,
    /// How many times to train each parser
    #[arg(long, default_value_t = 3)]
    seeds: u64,
    /// Cargo passes this to every benchmark.
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Experiment {
    Joint,
    History,
}

fn main() -> Result<()> {
    let args = Args::parse();
    let read = |treebank: &str, part: &str| -> Result<_> {
        let path = args.data.join(format!("ud/{treebank}-ud-{part}.conllu"));
        Ok(conllu::read(&std::fs::read_to_string(&path).context(path.display().to_string())?)?)
    };
    let levels = |part: &str| joint::both_levels(read("ja_gsdluw", part)?, read("ja_gsd", part)?);
    args.only.iter().try_for_each(|experiment| match experiment {
        Experiment::Joint => {
            let parts = args.on.iter().map(|part| Ok((part.as_str(), levels(part)?)));
            joint::run(&levels("train")?, &parts.collect::<Result<Vec<_>>>()?, args.seeds)
        }
        Experiment::History => args
            .on
            .iter()
            .try_for_each(|part| history::run(&read("ja_gsd", "train")?, &read("ja_gsd", part)?)),
    })
}

fn heading(title: &str, columns: &[&str]) {
    println!("\n## {title}\n\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}

fn row(name: &str, figures: impl IntoIterator<Item = f64>) {
    let cells: Vec<_> = figures.into_iter().map(|figure| format!("{figure:.2}")).collect();
    println!("| {name} | {} |", cells.join(" | "));
}
