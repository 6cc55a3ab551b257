//! `arcstep agree`

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use arcstep::annotate::merge;
use arcstep::corpus::Sentence;
use arcstep::corpus::eval::{Agreement, agreement};

use crate::eval::{Format, percent, write_row};
use crate::input::{self, Encoding};

const EXAMPLES: &str = "\
Examples:
  arcstep agree first.conllu second.conllu
  arcstep agree first.conllu second.conllu --merge > to-adjudicate.conllu";

/// Measure how far two annotations of one text agree
///
/// The figures cover the words that both files have and for which both give a value. Labels count
/// with their subtypes. Stretches that the files cut into different sentences or words are listed.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    a: PathBuf,
    b: PathBuf,
    /// How to print the figures
    #[arg(long, default_value = "table")]
    format: Format,
    /// Instead, write one file that holds the disagreements, to go through in Annotate
    #[arg(long, conflicts_with = "format")]
    merge: bool,
    #[command(flatten)]
    encoding: Encoding,
}

pub fn run(args: Args) -> Result<()> {
    let paths = [Some(args.a.as_path()), Some(args.b.as_path())];
    let has_file = paths.iter().any(|&path| input::file(path).is_some());
    ensure!(has_file, "only one of A and B can be standard input");
    let read = |path| -> Result<Vec<Sentence>> {
        Ok(args.encoding.read_treebank(path)?.1.sentences()?.into_iter().cloned().collect())
    };
    let (one, other) = (read(paths[0])?, read(paths[1])?);
    let names = || paths.map(input::name).join(" and ");
    let mut out = BufWriter::new(io::stdout().lock());
    if args.merge {
        write!(out, "{}", merge(&one, &other).with_context(names)?)?;
    } else {
        let found = agreement(&one, &other).with_context(names)?;
        match args.format {
            Format::Table => write_tables(&mut out, &found)?,
            Format::Json => writeln!(out, "{}", serde_json::to_string_pretty(&found)?)?,
        }
    }
    Ok(out.flush()?)
}

fn write_tables(out: &mut impl Write, found: &Agreement) -> io::Result<()> {
    let ([one, other], shared) = (found.words, found.shared_words);
    writeln!(out, "Words: {one} in A, {other} in B, {shared} in both\n")?;
    write_row(out, "Measure", &["Agreement", "Kappa", "Words"])?;
    for (name, measure) in [
        ("Tags (UPOS)", found.tags),
        ("Heads (UAS)", found.heads),
        ("Labels", found.labels),
        ("Heads and labels (LAS)", found.arcs),
    ] {
        let share = (measure.compared > 0).then(|| measure.agreed as f64 / measure.compared as f64);
        let cells = [share.map(percent), measure.kappa.map(|kappa| format!("{kappa:.3}"))];
        let [share, kappa] = cells.map(|cell| cell.unwrap_or_else(|| "-".into()));
        write_row(out, name, &[share, kappa, measure.compared.to_string()])?;
    }
    for (name, confusions) in [("Tags", &found.tag_confusions), ("Labels", &found.label_confusions)]
    {
        if !confusions.is_empty() {
            writeln!(out)?;
            write_row(out, &format!("{name}, A / B"), &["Words"])?;
        }
        for confusion in confusions {
            write_row(out, &confusion.values.join(" / "), &[confusion.count.to_string()])?;
        }
    }
    for cuts in &found.cut_differently {
        writeln!(out, "\nCut differently:")?;
        for (side, name) in ["A", "B"].into_iter().enumerate() {
            writeln!(out, "{name}, sentence {}: {}", cuts.sentences[side] + 1, cuts.words[side])?;
        }
    }
    Ok(())
}
