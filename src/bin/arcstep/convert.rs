//! `arcstep convert`

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use anyhow::{Result, bail};
use arcstep::schemas::{Conversion, Labels, Schema, Units};

use crate::input::{self, Encoding};
use crate::treebank::{self, Source};

const EXAMPLES: &str = "\
Examples:
  arcstep convert saved-on-windows.conllu > clean.conllu
  arcstep convert --encoding euc-jp old.conll > new.conllu
  arcstep convert draft.conllu > /dev/null    # only check the format
  arcstep convert --from kaede --schema pch kaede-KTC950101.tr
  echo 猫が魚を食べた。 | arcstep parse --model ja | arcstep convert --schema hf1 --units long";

/// Rewrite a treebank as clean CoNLL-U, or a Japanese one in another head schema
///
/// The output is UTF-8 with LF line endings. Without a schema, comments, multiword tokens, empty
/// nodes and every column are kept. Nothing is written of a file that is not CoNLL-U. A tree that
/// cannot be converted is named and left out, and the exit status is 1.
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
        let trees = treebank::read(&args.encoding, file, args.from, to)?;
        trees.write(|sentence| Ok(write!(out, "{sentence}")?))?;
        Ok(out.flush()?)
    })
}
