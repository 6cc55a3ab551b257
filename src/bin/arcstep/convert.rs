//! `arcstep convert`

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use arcstep::InputFormat;
use arcstep::corpus::Sentence;
use arcstep::schemas::{Conversion, Labels, Schema, Units, check_japanese};

use crate::input::{self, Encoding, Stream};
use crate::pieces::{self, until_error};
use crate::tell;
use crate::treebank::{self, Source};

const EXAMPLES: &str = "\
Examples:
  arcstep convert saved-on-windows.conllu > clean.conllu
  arcstep convert --encoding euc-jp old.conll > new.conllu
  arcstep convert draft.conllu > /dev/null    # only check the format
  arcstep convert --from kaede --schema pch kaede-KTC950101.tr
  echo 猫が魚を食べた。 | arcstep parse --model ja | arcstep convert --schema hf1 --units long";

const BYTES_AHEAD: usize = 128 << 10;

/// Rewrite a treebank as clean CoNLL-U, or a Japanese one in another head schema
///
/// The output is UTF-8 with LF line endings. Without a schema, comments, multiword tokens, empty
/// nodes and every column are kept. Nothing is written of a file that is not CoNLL-U, and a pipe is
/// written up to its fault. A tree that cannot be converted is named and left out, and the exit
/// status is 1.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The treebanks [default: standard input]
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The input's format
    #[arg(long, value_name = "FORMAT", default_value = "conllu")]
    from: Source,
    /// Which words are heads [default: none for CoNLL-U, cwh for Kaede]
    #[arg(long, ignore_case = true)]
    schema: Option<Schema>,
    /// The words of a schema's tree [default: those of the input]
    #[arg(long)]
    units: Option<Units>,
    /// The labels of a schema's tree [default: types]
    #[arg(long)]
    labels: Option<Labels>,
    #[command(flatten)]
    encoding: Encoding,
}

pub fn run(args: Args) -> Result<()> {
    let schema = args.schema.or((args.from == Source::Kaede).then_some(Schema::Cwh));
    let mut to = schema.map(Conversion::to);
    match &mut to {
        Some(to) => (to.units, to.labels) = (args.units, args.labels),
        None if args.units.is_some() || args.labels.is_some() => {
            bail!("--units and --labels need --schema")
        }
        None => {}
    }
    input::for_each(&args.files, |file| {
        let mut out = BufWriter::new(io::stdout().lock());
        let outcome = match args.from {
            Source::Conllu => stream(&args.encoding, file, to, &mut out),
            Source::Kaede => treebank::read(&args.encoding, file, args.from, to)?
                .write(|sentence| Ok(write!(out, "{sentence}")?)),
        };
        out.flush()?;
        outcome
    })
}

/// Visits the sentences a piece at a time, up to the first that is malformed.
fn each_piece(stream: Stream, mut visit: impl FnMut(Vec<Sentence>) -> Result<()>) -> Result<()> {
    let name = stream.name.clone();
    for piece in pieces::read(stream, InputFormat::Conllu, BYTES_AHEAD).flatten() {
        let piece = piece?;
        let (sentences, malformed) = until_error(piece.trees());
        visit(sentences)?;
        malformed.with_context(|| treebank::name_with_hint(&name, &piece.text, Source::Conllu))?;
    }
    Ok(())
}

fn stream(
    encoding: &Encoding,
    file: Option<&Path>,
    to: Option<Conversion>,
    out: &mut impl Write,
) -> Result<()> {
    // A file can be read twice, so nothing need be written of one that is malformed.
    let is_checked = input::file(file).is_some_and(Path::is_file);
    if is_checked {
        each_piece(encoding.open(file)?, |_| Ok(()))?;
    }
    let mut stream = encoding.open(file)?;
    stream.is_quiet = is_checked;
    let (name, converter) = (stream.name.clone(), to.map(|_| treebank::converter()).transpose()?);
    let (mut waiting, mut count, mut faults) = (Vec::new(), 0, 0);
    each_piece(stream, |sentences| {
        // A Japanese treebank may start with sentences in Latin letters.
        let is_unsure = to.is_some()
            && count == 0
            && (sentences.is_empty() || check_japanese(&sentences).is_err());
        waiting.extend(sentences);
        if is_unsure {
            return Ok(());
        }
        for sentence in waiting.drain(..) {
            count += 1;
            match converter.as_ref().zip(to).map(|(converter, to)| converter.convert(&sentence, to))
            {
                None => write!(out, "{sentence}")?,
                Some(Ok(converted)) => write!(out, "{converted}")?,
                Some(Err(error)) => {
                    tell(&format!("error: {name}: {error}"));
                    faults += 1;
                }
            }
        }
        Ok(out.flush()?)
    })?;
    check_japanese(&waiting).context(name.clone())?;
    ensure!(faults == 0, "{name}: {faults} of the {count} trees had a fault, and are left out");
    Ok(())
}
