//! Reading and writing files of vectors.

use std::fs::{self, File};
use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use arcstep::vectors::Vectors;

use crate::input::{self, Encoding, MOST_MEGABYTES};
use crate::models;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// Text, after a line that counts the words and the dimensions
    #[value(name = "word2vec")]
    Word2vec,
    /// The same without that line
    Glove,
    /// One byte a number; keeps the vectors' directions, not their lengths
    Compact,
}

impl Format {
    pub fn encode(self, vectors: &Vectors) -> Vec<u8> {
        match self {
            Self::Word2vec => vectors.to_word2vec().into(),
            Self::Glove => vectors.to_glove().into(),
            Self::Compact => vectors.to_compact(),
        }
    }

    pub fn check_destination(self, output: Option<&Path>) -> Result<()> {
        let is_shown = input::file(output).is_none() && io::stdout().is_terminal();
        ensure!(self != Self::Compact || !is_shown, "a compact file is not text; give --output");
        Ok(())
    }
}

/// Reads any of the formats from a file, and the text formats from a pipe too.
pub fn read(encoding: &Encoding, path: Option<&Path>) -> Result<Vectors> {
    read_first(encoding, path, None)
}

/// The same, but stops soon after so many words of a text file, which may then have any size.
pub fn read_first(
    encoding: &Encoding,
    path: Option<&Path>,
    words: Option<usize>,
) -> Result<Vectors> {
    if let Some(path) = input::file(path).filter(|path| is_compact(path)) {
        let read = || Ok::<_, anyhow::Error>(Vectors::from_compact(&fs::read(path)?)?);
        return read().with_context(|| path.display().to_string());
    }
    let (mut stream, mut text, mut whole_lines) = (encoding.open(path)?, String::new(), 0);
    let most = words.unwrap_or(usize::MAX);
    while whole_lines <= most {
        let size = stream.size.filter(|_| words.is_none()).unwrap_or(text.len() as u64);
        ensure!(
            size <= MOST_MEGABYTES * 1_000_000,
            "{}: the vectors take more than {MOST_MEGABYTES} MB; keep the first of them with \
             `arcstep vectors convert --words N`",
            stream.name
        );
        let Some(block) = stream.next_block()? else { break };
        let lines = block.split(['\n', '\r']).filter(|line| !line.trim_ascii().is_empty());
        whole_lines += lines.count().saturating_sub(1);
        text += &block;
    }
    Vectors::read_first(&text, most).context(stream.name)
}

fn is_compact(path: &Path) -> bool {
    let mut start = [0; Vectors::MAGIC.len()];
    // A look into a pipe would take away its first bytes.
    path.is_file()
        && File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && Vectors::is_compact(&start)
}

/// Fails now rather than after the work.
pub fn check_output(output: Option<&Path>, inputs: &[Option<&Path>]) -> Result<()> {
    input::file(output).map_or(Ok(()), |output| models::check_output(output, inputs))
}

pub fn write(bytes: &[u8], output: Option<&Path>) -> Result<()> {
    let Some(path) = input::file(output) else {
        let mut out = io::stdout().lock();
        return Ok(out.write_all(bytes).and_then(|()| out.flush())?);
    };
    models::save_and_tell(bytes, path)
}
