//! `arcstep convert`

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use anyhow::Result;

use crate::input::Encoding;
use crate::progress;

const EXAMPLES: &str = "\
Examples:
  arcstep convert saved-on-windows.conllu > clean.conllu
  arcstep convert --encoding euc-jp old.conll > new.conllu
  arcstep convert draft.conllu > /dev/null    # only check the format";

/// Rewrite a treebank as clean CoNLL-U
///
/// The output is UTF-8 with LF line endings. Comments, multiword tokens, empty nodes and every
/// column are kept. If the input has a fault, nothing is written.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The treebank [default: standard input]
    file: Option<PathBuf>,
    /// The input's format
    #[arg(long, value_name = "FORMAT", default_value = "conllu")]
    from: Source,
    #[command(flatten)]
    encoding: Encoding,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Source {
    /// CoNLL-U or CoNLL-X
    Conllu,
}

pub fn run(args: Args) -> Result<()> {
    let sentences = match args.from {
        Source::Conllu => args.encoding.read_conllu(args.file.as_deref())?,
    };
    let mut out = BufWriter::new(io::stdout().lock());
    for sentence in progress::beside_output("Writing", sentences.len()).wrap_iter(sentences.iter())
    {
        write!(out, "{sentence}")?;
    }
    Ok(out.flush()?)
}
