//! `arcstep vectors`

mod build;
mod files;
mod neighbours;

use std::num::NonZeroUsize;
use std::path::PathBuf;

use anyhow::Result;
use arcstep::vectors::CLUSTER_COUNTS;

use crate::input::Encoding;
pub use files::read;
use files::{Format, check_output, read_first, write};

const EXAMPLES: &str = "\
Examples:
  arcstep vectors build news.txt --model en --kind tree --output tree.vec
  arcstep vectors build parsed.conllu --kind concat,multi,linear,tree --output '{kind}.vec'
  arcstep vectors neighbours might linear.vec tree.vec
  arcstep vectors cluster tree.vec --output classes.tsv
  arcstep vectors convert glove.txt --words 20000 --format word2vec";

/// Build, compare, cluster and convert word vectors
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    Build(build::Args),
    #[command(alias = "neighbors")]
    Neighbours(neighbours::Args),
    Cluster(ClusterArgs),
    Convert(ConvertArgs),
}

/// Group the words into classes, as a word list for `train --word-list`
#[derive(clap::Args)]
struct ClusterArgs {
    #[command(flatten)]
    files: Files,
    /// How many coarse classes
    #[arg(long, value_name = "N", default_value_t = CLUSTER_COUNTS[0])]
    coarse: usize,
    /// How many fine classes
    #[arg(long, value_name = "N", default_value_t = CLUSTER_COUNTS[1])]
    fine: usize,
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
}

/// Write vectors in another format, or fewer of them
#[derive(clap::Args)]
struct ConvertArgs {
    #[command(flatten)]
    files: Files,
    #[arg(long, default_value = "word2vec")]
    format: Format,
    /// Keep only the first dimensions, which are the strongest in vectors from `build`
    #[arg(long, value_name = "N")]
    dimensions: Option<NonZeroUsize>,
}

#[derive(clap::Args)]
struct Files {
    /// Vectors in word2vec's text or binary format, GloVe's, or compact [default: standard input]
    file: Option<PathBuf>,
    /// Keep only the first words, which are usually the most frequent
    #[arg(long, value_name = "N")]
    words: Option<NonZeroUsize>,
    /// Where to write [default: standard output]
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    encoding: Encoding,
}

pub fn run(args: Args) -> Result<()> {
    match args.command {
        Command::Build(args) => build::run(&args),
        Command::Neighbours(args) => neighbours::run(&args),
        Command::Cluster(ClusterArgs { files, coarse, fine, seed }) => {
            let list = files.read(None)?.clusters([coarse, fine], seed)?;
            write(list.as_bytes(), files.output.as_deref())
        }
        Command::Convert(ConvertArgs { files, format, dimensions }) => {
            format.check_destination(files.output.as_deref())?;
            write(&format.encode(&files.read(dimensions)?), files.output.as_deref())
        }
    }
}

impl Files {
    fn read(&self, dimensions: Option<NonZeroUsize>) -> Result<arcstep::vectors::Vectors> {
        check_output(self.output.as_deref(), &[self.file.as_deref()])?;
        let [words, dimensions] =
            [self.words, dimensions].map(|most| most.map_or(usize::MAX, NonZeroUsize::get));
        let vectors =
            read_first(&self.encoding, self.file.as_deref(), self.words.and(Some(words)))?;
        Ok(vectors.cut(words, dimensions)?)
    }
}
