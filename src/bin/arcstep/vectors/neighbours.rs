//! `arcstep vectors neighbours`

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use arcstep::vectors::Neighbour;

use crate::input::{self, Encoding};

/// How many other words an error offers.
const OFFERED: usize = 5;

/// List the words nearest to a word, with their cosines
///
/// Several files stand side by side, under their names. Columns are parted by tabs.
#[derive(clap::Args)]
pub struct Args {
    word: String,
    /// Vectors in word2vec's or GloVe's text format, or compact [default: standard input]
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// How many words
    #[arg(long, value_name = "N", default_value_t = 10)]
    count: usize,
    #[command(flatten)]
    encoding: Encoding,
}

pub fn run(args: &Args) -> Result<()> {
    let mut paths: Vec<_> = args.files.iter().map(|path| Some(path.as_path())).collect();
    paths.resize(paths.len().max(1), None);
    let columns = paths.iter().map(|&path| args.column(path)).collect::<Result<Vec<_>>>()?;

    let mut out = io::stdout().lock();
    if paths.len() > 1 {
        let names: Vec<_> = paths.iter().map(|&path| input::name(path) + "\tcosine").collect();
        writeln!(out, "{}", names.join("\t"))?;
    }
    for rank in 0..columns.iter().map(Vec::len).max().unwrap_or(0) {
        let cell = |column: &Vec<Neighbour>| match column.get(rank) {
            Some(Neighbour { word, cosine }) => format!("{word}\t{cosine:.3}"),
            None => "\t".into(),
        };
        writeln!(out, "{}", columns.iter().map(cell).collect::<Vec<_>>().join("\t"))?;
    }
    Ok(())
}

impl Args {
    fn column(&self, path: Option<&Path>) -> Result<Vec<Neighbour>> {
        let vectors = super::read(&self.encoding, path)?;
        if let Some(found) = vectors.neighbours(&self.word, self.count) {
            return Ok(found.neighbours);
        }
        let others = vectors.spelled_like(&self.word, OFFERED).join(", ");
        let offer = if others.is_empty() { others } else { format!("; it has {others}") };
        bail!("{} has no vector for {:?}{offer}", input::name(path), self.word)
    }
}
