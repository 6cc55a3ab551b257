//! `arcstep triples`

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use arcstep::corpus::Sentence;
use arcstep::schemas::Triple;
use arcstep::{InputFormat, Model, ParseOptions, Parser};
use serde::Serialize;

use crate::input::{self, Encoding, Input};
use crate::models;
use crate::treebank::{self, Batch, Source};

const EXAMPLES: &str = "\
Examples:
  echo 魚フライを食べたかもしれないペルシャ猫 | arcstep triples --model ja
  echo 'The cat that ate the fish slept.' | arcstep triples --model en --format json
  arcstep triples parsed.conllu";

/// List each predicate's subject, object and indirect object
///
/// The noun that a relative clause modifies fills the clause's gap. With a model, the input is
/// parsed first; without one, it must hold trees, in UD or in a head schema.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The texts or the treebanks [default: standard input]
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Parse the input with this built-in model or model file
    #[arg(long, value_name = "NAME|PATH")]
    model: Option<PathBuf>,
    /// How the input to parse is laid out [default: text]
    #[arg(long, value_name = "FORMAT", requires = "model")]
    input: Option<InputFormat>,
    /// The treebank's format
    #[arg(long, value_name = "FORMAT", default_value = "conllu", conflicts_with = "model")]
    from: Source,
    /// The output's format
    #[arg(long, default_value = "table")]
    format: Format,
    #[command(flatten)]
    encoding: Encoding,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// A triple a line, parted by tabs: sentence, predicate, role, argument, and `gap` or `_`
    Table,
    /// An object a sentence, one a line
    Json,
}

#[derive(Serialize)]
struct Found {
    id: String,
    text: String,
    triples: Vec<Triple>,
}

fn sentences(args: &Args, model: Option<&Model>, file: Option<&Path>) -> Result<Batch<Sentence>> {
    let Some(model) = model else {
        return treebank::read(&args.encoding, file, args.from, None)
            .context("without --model, the input must be a treebank");
    };
    let (Input { name, text }, format) =
        (args.encoding.read(file)?, args.input.unwrap_or_default());
    input::note_if_conllu(&name, &text, format);
    input::note_if_foreign(&name, &text, format, model);
    let mut options = ParseOptions::default();
    options.input = args.input;
    let mut parser = Parser::new(model, options)?;
    let mut parse = |mut sentence| parser.annotate(&mut sentence).map(|_| sentence);
    let results = model.sentences(&text, format).map(|read| read.and_then(&mut parse)).collect();
    Ok(Batch { name, results })
}

fn write(out: &mut impl Write, found: &Found, format: Format) -> Result<()> {
    if format == Format::Json {
        return Ok(writeln!(out, "{}", serde_json::to_string(found)?)?);
    }
    for Triple { predicate, role, argument, gap, .. } in &found.triples {
        let gap = if *gap { "gap" } else { "_" };
        let cells = [&*found.id, &predicate.text, role.name(), &argument.text, gap];
        writeln!(out, "{}", cells.map(|cell| cell.replace('\t', " ")).join("\t"))?;
    }
    Ok(())
}

pub fn run(args: Args) -> Result<()> {
    let model = args.model.as_deref().map(models::load).transpose()?;
    let (converter, mut count) = (treebank::converter()?, 0_usize);
    let keeps_ids = model.is_none() || args.input == Some(InputFormat::Conllu);
    input::for_each(&args.files, |file| {
        let Batch { name, results } = sentences(&args, model.as_ref(), file)?;
        let find = |sentence: arcstep::Result<Sentence>| {
            count += 1;
            let sentence = sentence?;
            let id = sentence.comment("sent_id").filter(|_| keeps_ids);
            let id = id.map_or_else(|| count.to_string(), str::to_owned);
            Ok(Found { id, triples: converter.triples(&sentence)?, text: sentence.text })
        };
        let mut out = BufWriter::new(io::stdout().lock());
        Batch { name, results: results.into_iter().map(find).collect() }
            .write(|found| write(&mut out, &found, args.format))?;
        Ok(out.flush()?)
    })
}
