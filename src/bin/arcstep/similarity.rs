//! `arcstep similarity`

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail, ensure};
use arcstep::Model;
use arcstep::semantics::regression::correlation;
use arcstep::semantics::{
    Comparer, Language, MeaningComparison, Passage, Topic, Verdict, check_text,
};
use arcstep::text::detect_language;
use rayon::prelude::*;

use crate::input::{Encoding, Input};
use crate::pairs::{self, Row};
use crate::{models, progress, tell};

const EXAMPLES: &str = "\
Examples:
  arcstep similarity 'The dog chased the cat.' '犬が猫に追われた。' --format explain
  arcstep similarity --pairs pairs.tsv --languages en,ja
  arcstep similarity --pairs with-gold-scores.csv > scores.txt";

const ENGLISH: &[u8] = include_bytes!("../../../models/lexicon-en.meaning");
const JAPANESE: &[u8] = include_bytes!("../../../models/lexicon-ja.meaning");
const REGRESSION: &[u8] = include_bytes!("../../../models/regression.meaning");

/// How many comparisons are in memory at a time.
const BATCH: usize = 256;

/// Score how alike two sentences are in meaning, from 0 to 5
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The first sentence
    #[arg(requires = "second", conflicts_with = "pairs")]
    first: Option<String>,
    /// The second sentence
    second: Option<String>,
    /// A table with a pair in each row [default: standard input]. If it has gold scores too,
    /// Pearson's r goes to standard error
    #[arg(long, value_name = "FILE")]
    pairs: Option<PathBuf>,
    /// The languages of the first and the second sentence; one stands for both [default: detected]
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    languages: Vec<Language>,
    /// What to write for each pair
    #[arg(long, default_value = "score")]
    format: Format,
    #[command(flatten)]
    encoding: Encoding,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// The score, one a line; NA for a row that cannot be compared
    Score,
    /// The score, what differs and agrees, and the parts
    Explain,
    /// One object a line, with the graphs and their alignment; null in place of NA
    Json,
}

struct Scorer {
    comparer: Comparer,
    english: Model,
    /// Loaded only if a sentence needs it.
    japanese: Option<Model>,
    languages: Vec<Language>,
}

pub fn run(args: Args) -> Result<()> {
    ensure!(args.languages.len() <= 2, "--languages takes one language or two, such as en,ja");
    let mut out = BufWriter::new(io::stdout().lock());
    if let (Some(first), Some(second)) = (args.first, args.second) {
        let texts = [first, second];
        let comparison = Scorer::new(args.languages, &[&texts])?.compare(&texts)?;
        write(&mut out, Some(&comparison), args.format)?;
        return Ok(out.flush()?);
    }

    let Input { name, text } = args.encoding.read(args.pairs.as_deref())?;
    let rows = pairs::read(&text).context(name.clone())?;
    let texts: Vec<_> = rows.iter().flat_map(|row| &row.texts).collect();
    let scorer = Scorer::new(args.languages, &texts)?;
    let bar = progress::beside_output("Comparing", rows.len());
    let (mut against_gold, mut failures) = (Vec::new(), 0);
    for batch in rows.chunks(BATCH) {
        let compare =
            |row: &Row| scorer.compare(row.texts.as_ref().map_err(|cause| anyhow!("{cause}"))?);
        for (row, outcome) in batch.iter().zip(batch.par_iter().map(compare).collect::<Vec<_>>()) {
            let report = |kind, cause: String| {
                bar.suspend(|| tell(&format!("{kind}: {name}: line {}: {cause}", row.line)))
            };
            match (&outcome, &row.gold) {
                (Err(error), _) => report("error", format!("{error:#}")),
                (_, Err(cell)) => {
                    report("note", format!("the gold score \"{cell}\" is not a number"))
                }
                (Ok(comparison), Ok(gold)) => {
                    against_gold.extend(gold.map(|gold| (comparison.score, gold)))
                }
            }
            failures += usize::from(outcome.is_err());
            write(&mut out, outcome.as_ref().ok(), args.format)?;
        }
        out.flush()?;
        bar.inc(batch.len() as u64);
    }
    drop(bar);
    match correlation(&against_gold) {
        Some(r) => tell(&format!("Pearson r = {r:.4} on {} pairs", against_gold.len())),
        None if against_gold.is_empty() => {}
        None => tell("note: Pearson's r needs pairs whose scores differ"),
    }
    if failures > 0 {
        bail!("{name}: {failures} of {} pairs could not be compared", rows.len());
    }
    Ok(())
}

fn language(stated: &[Language], side: usize, text: &str) -> Language {
    stated.get(side).or(stated.first()).copied().unwrap_or_else(|| detect_language(text))
}

impl Scorer {
    fn new(languages: Vec<Language>, pairs: &[&[String; 2]]) -> Result<Self> {
        let mut needs_japanese = false;
        for (side, name) in ["first", "second"].into_iter().enumerate() {
            let read_as = |pair: &[String; 2]| language(&languages, side, &pair[side]);
            needs_japanese |= pairs.iter().any(|pair| read_as(pair) == Language::Ja);
            let odd = pairs.iter().filter(|pair| read_as(pair) != detect_language(&pair[side]));
            if 2 * odd.count() > pairs.len() {
                tell(&format!("note: the {name} sentences do not look like what --languages says"));
            }
        }
        let mut comparer = Comparer::from_bytes(ENGLISH, REGRESSION)?;
        let mut japanese = None;
        if needs_japanese {
            comparer.add_japanese(JAPANESE)?;
            japanese = Some(models::load(Path::new("ja"))?);
        }
        Ok(Self { comparer, english: models::load(Path::new("en"))?, japanese, languages })
    }

    fn compare(&self, texts: &[String; 2]) -> Result<MeaningComparison> {
        check_text(&texts[0], "first")?;
        check_text(&texts[1], "second")?;
        let languages = [0, 1].map(|side| language(&self.languages, side, &texts[side]));
        let parse = |side: usize| {
            let japanese = self.japanese.as_ref().filter(|_| languages[side] == Language::Ja);
            japanese.unwrap_or(&self.english).parse(&texts[side])
        };
        let parsed = [parse(0)?, parse(1)?];
        let [first, second] =
            [0, 1].map(|side| Passage { sentences: &parsed[side], language: languages[side] });
        Ok(self.comparer.compare(first, second)?)
    }
}

fn write(
    out: &mut impl Write,
    comparison: Option<&MeaningComparison>,
    format: Format,
) -> Result<()> {
    match (format, comparison) {
        (Format::Json, _) => writeln!(out, "{}", serde_json::to_string(&comparison)?)?,
        (Format::Score, None) => writeln!(out, "NA")?,
        (Format::Explain, None) => writeln!(out, "score    NA\n")?,
        (Format::Score, Some(comparison)) => writeln!(out, "{:.3}", comparison.score)?,
        (Format::Explain, Some(comparison)) => explain(out, comparison)?,
    }
    Ok(())
}

fn explain(out: &mut impl Write, comparison: &MeaningComparison) -> io::Result<()> {
    writeln!(out, "score    {:.3}", comparison.score)?;
    for finding in &comparison.findings {
        let verdict = match (finding.verdict, finding.topic) {
            (_, Topic::Swap) => "swapped",
            (Verdict::Agrees, _) => "agrees",
            (Verdict::Differs, _) => "differs",
            (Verdict::Only, _) if finding.first.is_some() => "only 1",
            (Verdict::Only, _) => "only 2",
        };
        let statements = finding.first.iter().chain(&finding.second);
        let mut texts: Vec<_> = statements.map(|statement| statement.text.as_str()).collect();
        texts.dedup();
        writeln!(out, "{verdict:<8} {}", texts.join("  |  "))?;
    }
    for part in &comparison.parts {
        writeln!(out, "part     {:<18} {:.3}", part.name, part.value)?;
    }
    writeln!(out)
}
