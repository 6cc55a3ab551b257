//! Reading and writing files of vectors.

use std::collections::VecDeque;
use std::io::{self, BufRead, BufReader, Cursor, IsTerminal, Read, Write};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use arcstep::vectors::{Vectors, without_cut_character};

use crate::input::{self, Encoding, MOST_MEGABYTES, Source};
use crate::models;

/// Enough for the longest first vector.
const BYTES_LOOKED_AT: u64 = 1 << 17;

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

/// Reads any of the formats, and word2vec's binary one.
pub fn read(encoding: &Encoding, path: Option<&Path>) -> Result<Vectors> {
    read_first(encoding, path, None)
}

/// The same, but stops soon after so many words of a file that is not compact, which may then have any size.
pub fn read_first(
    encoding: &Encoding,
    path: Option<&Path>,
    words: Option<usize>,
) -> Result<Vectors> {
    let Source { name, size, mut bytes } = Source::open(path)?;
    let (most, most_bytes, mut start) =
        (words.unwrap_or(usize::MAX), MOST_MEGABYTES * 1_000_000, Vec::new());
    bytes.by_ref().take(BYTES_LOOKED_AT).read_to_end(&mut start).context(name.clone())?;
    let (is_compact, is_binary) = (Vectors::is_compact(&start), Vectors::is_binary(&start));
    let mut bytes = BufReader::new(Cursor::new(start).chain(bytes));
    if is_compact {
        let mut all = Vec::new();
        bytes.read_to_end(&mut all).context(name.clone())?;
        return Vectors::from_compact(&all).context(name);
    } else if is_binary {
        return Vectors::read_binary(bytes, most, most_bytes).context(name);
    }
    let bytes = Box::new(WholeCharacters { source: bytes, mended: VecDeque::new() });
    let (mut stream, mut text, mut whole_lines) =
        (encoding.decode(Source { name, size, bytes }), String::new(), 0);
    while whole_lines <= most {
        let size = stream.size.filter(|_| words.is_none()).unwrap_or(text.len() as u64);
        ensure!(
            size <= most_bytes,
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

/// Mends each line's word, before its broken character can be taken for another encoding.
struct WholeCharacters<R> {
    source: R,
    mended: VecDeque<u8>,
}

impl<R: BufRead> Read for WholeCharacters<R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        while self.mended.len() < out.len() {
            let mut line = Vec::new();
            if self.source.by_ref().take(BYTES_LOOKED_AT).read_until(b'\n', &mut line)? == 0 {
                break;
            }
            let (word, rest) =
                line.split_at(line.iter().position(|&byte| byte == b' ').unwrap_or(0));
            self.mended.extend(without_cut_character(word));
            self.mended.extend(rest);
        }
        self.mended.read(out)
    }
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
