//! `arcstep eval`

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use arcstep::corpus::eval::{self, Evaluation, Score};

use crate::input::{self, Encoding};

const EXAMPLES: &str = "\
Examples:
  arcstep eval gold.conllu parsed.conllu
  arcstep parse test.txt --model en | arcstep eval test.conllu -
  arcstep eval gold.conllu parsed.conllu --format json | jq .las.f1";

/// Score parsed CoNLL-U against gold
///
/// The two files must spell the same text, but may split it into different sentences and words.
/// The measures from Tokens to BLEX are those of the official UD scorer. After them come
/// attachment without punctuation, whole sentences, roots, and each label.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The correct trees
    gold: PathBuf,
    /// The trees to score, or - for standard input
    system: PathBuf,
    /// How to print the scores
    #[arg(long, default_value = "table")]
    format: Format,
    #[command(flatten)]
    encoding: Encoding,
}

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Format {
    /// Percentages
    Table,
    /// Fractions and counts
    Json,
}

pub fn run(args: Args) -> Result<()> {
    let (gold, system) = (Some(args.gold.as_path()), Some(args.system.as_path()));
    ensure!(
        input::file(gold).or(input::file(system)).is_some(),
        "only one of GOLD and SYSTEM can be standard input"
    );
    let evaluation =
        eval::evaluate(&args.encoding.read_conllu(gold)?, &args.encoding.read_conllu(system)?)
            .with_context(|| format!("{} against {}", input::name(system), input::name(gold)))?;
    let mut out = BufWriter::new(io::stdout().lock());
    match args.format {
        Format::Table => write_tables(&mut out, &evaluation)?,
        Format::Json => writeln!(out, "{}", serde_json::to_string_pretty(&evaluation)?)?,
    }
    Ok(out.flush()?)
}

fn write_tables(out: &mut impl Write, evaluation: &Evaluation) -> io::Result<()> {
    write_row(out, "Measure", &["Precision", "Recall", "F1", "Aligned"])?;
    for (name, score) in evaluation.measures() {
        let mut cells = percentages(score);
        cells.extend(score.aligned_accuracy().map(percent));
        write_row(out, name, &cells)?;
    }
    writeln!(out)?;
    write_row(out, "Label", &["Precision", "Recall", "F1", "Gold", "System"])?;
    for (label, &score) in &evaluation.labels {
        let mut cells = percentages(score);
        cells.extend([score.gold, score.system].map(|count| count.to_string()));
        write_row(out, label, &cells)?;
    }
    Ok(())
}

pub fn write_row(out: &mut impl Write, name: &str, cells: &[impl AsRef<str>]) -> io::Result<()> {
    write!(out, "{name:<24}")?;
    cells.iter().try_for_each(|cell| write!(out, " {:>9}", cell.as_ref()))?;
    writeln!(out)
}

fn percentages(score: Score) -> Vec<String> {
    [score.precision(), score.recall(), score.f1()].map(percent).into()
}

pub fn percent(fraction: f64) -> String {
    format!("{:.2}", 100.0 * fraction)
}
