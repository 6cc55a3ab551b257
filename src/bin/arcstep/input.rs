//! The one place that reads a user's file or standard input.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use arcstep::corpus::{Sentence, Treebank, conllu};
use arcstep::{InputFormat, Model};

use crate::decode::{Guess, Saved, TextReader};
use crate::{is_closed_pipe, tell};

/// Of a file that is read whole.
pub const MOST_MEGABYTES: u64 = 500;

#[derive(clap::Args, Default)]
pub struct Encoding {
    /// The input's encoding, such as utf-8, utf-16le, shift_jis, euc-jp or windows-1252
    /// [default: detected]
    #[arg(long, value_name = "NAME", value_parser = by_name)]
    encoding: Option<&'static encoding_rs::Encoding>,
}

pub struct Input {
    /// What messages call the file.
    pub name: String,
    /// Without a byte-order mark; line endings are as the file has them.
    pub text: String,
}

/// A file's bytes, or those of standard input.
pub struct Source {
    pub name: String,
    pub size: Option<u64>,
    pub bytes: Box<dyn Read + Send>,
}

impl Source {
    pub fn open(path: Option<&Path>) -> Result<Self> {
        let name = name(path);
        let Some(path) = file(path) else {
            return Ok(Self { name, size: None, bytes: Box::new(standard_input()) });
        };
        let file = File::open(path).context(name.clone())?;
        let size = file.metadata().map(|about| about.len()).ok().filter(|&size| size > 0);
        Ok(Self { name, size, bytes: Box::new(file) })
    }
}

/// A file's text, a block at a time.
pub struct Stream {
    pub name: String,
    /// In bytes; a pipe has none.
    pub size: Option<u64>,
    reader: TextReader<Box<dyn Read + Send>>,
    is_blank: bool,
    /// Set for a second reading, whose notes have been given.
    pub is_quiet: bool,
}

impl Stream {
    pub fn next_block(&mut self) -> Result<Option<String>> {
        let name = &self.name;
        let block = self.reader.next_block().with_context(|| name.clone())?;
        if self.is_quiet {
            return Ok(block);
        }
        if let Some(Guess { encoding, line, sample }) = self.reader.guess.take() {
            let how = format!("read as {}: \"{sample}\"", encoding.name());
            tell(&format!(
                "note: {name}: line {line} is not UTF-8, so the file is {how}; if that is wrong, give --encoding"
            ));
        }
        match &block {
            Some(text) => self.is_blank &= text.trim_start().is_empty(),
            None if std::mem::take(&mut self.is_blank) => tell(&format!("note: {name} is empty")),
            None => {}
        }
        Ok(block)
    }
}

impl Encoding {
    /// Opens the file, or standard input if there is none or it is `-`.
    pub fn open(&self, path: Option<&Path>) -> Result<Stream> {
        Ok(self.decode(Source::open(path)?))
    }

    pub fn decode(&self, Source { name, size, bytes }: Source) -> Stream {
        let reader = TextReader::new(bytes, self.encoding);
        Stream { name, size, reader, is_blank: true, is_quiet: false }
    }

    /// Reads all of it.
    pub fn read(&self, path: Option<&Path>) -> Result<Input> {
        Ok(self.read_as_saved(path)?.0)
    }

    pub fn read_as_saved(&self, path: Option<&Path>) -> Result<(Input, Saved)> {
        let (mut stream, mut text) = (self.open(path)?, String::new());
        loop {
            ensure!(
                stream.size.unwrap_or(text.len() as u64) <= MOST_MEGABYTES * 1_000_000,
                "{}: the file is larger than {MOST_MEGABYTES} MB, which only `parse` and `convert` read; split it",
                stream.name
            );
            let Some(block) = stream.next_block()? else { break };
            text += &block;
        }
        let saved = stream.reader.saved();
        Ok((Input { name: stream.name, text }, saved))
    }

    /// The file's name, and a treebank whose every sentence can be read.
    pub fn read_treebank(&self, path: Option<&Path>) -> Result<(String, Treebank)> {
        let Input { name, text } = self.read(path)?;
        let treebank = Treebank::new(&text);
        treebank.sentences().with_context(|| name.clone())?;
        Ok((name, treebank))
    }

    pub fn read_conllu(&self, path: Option<&Path>) -> Result<Vec<Sentence>> {
        let Input { name, text } = self.read(path)?;
        conllu::read(&text).context(name)
    }
}

/// Does the job for each file, or for standard input if there is none. One file's fault does not
/// stop the others.
pub fn for_each(paths: &[PathBuf], mut job: impl FnMut(Option<&Path>) -> Result<()>) -> Result<()> {
    if paths.len() <= 1 {
        return job(paths.first().map(PathBuf::as_path));
    }
    let mut failed = 0;
    for path in paths {
        match job(Some(path)) {
            Ok(()) => {}
            Err(error) if is_closed_pipe(&error) => return Err(error),
            Err(error) => {
                tell(&format!("error: {error:#}"));
                failed += 1;
            }
        }
    }
    ensure!(failed == 0, "{failed} of the {} files had a fault", paths.len());
    Ok(())
}

/// What messages call the file at `path`.
pub fn name(path: Option<&Path>) -> String {
    file(path).map_or_else(|| "standard input".into(), |path| path.display().to_string())
}

/// The path, unless it stands for standard input.
pub fn file(path: Option<&Path>) -> Option<&Path> {
    path.filter(|path| path.as_os_str() != "-")
}

fn standard_input() -> io::Stdin {
    if io::stdin().is_terminal() {
        let keys = if cfg!(windows) { "Ctrl-Z and Enter" } else { "Ctrl-D" };
        tell(&format!("note: reading what you type; end it with {keys}"));
    }
    io::stdin()
}

fn by_name(name: &str) -> Result<&'static encoding_rs::Encoding, &'static str> {
    let name = name.to_ascii_lowercase();
    // Python and iconv know these names, but the web's standard does not.
    let label = match name.replace(['-', '_'], "").as_str() {
        "cp932" => "shift_jis",
        "eucjp" => "euc-jp",
        "latin1" => "latin1",
        "utf8sig" => "utf-8",
        "utf16" | "utf16le" => "utf-16le",
        "utf16be" => "utf-16be",
        _ => &name,
    };
    encoding_rs::Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("unknown encoding; try utf-8, utf-16le, shift_jis, euc-jp or windows-1252")
}

/// Parsing a treebank's columns as prose is never what was meant.
pub fn note_if_conllu(name: &str, text: &str, format: InputFormat) {
    let is_row = |line: &str| line.starts_with("1\t") && line.split('\t').count() == 10;
    if format != InputFormat::Conllu && text.lines().take(20).any(is_row) {
        tell(&format!("note: {name} looks like CoNLL-U; if it is, give --input conllu"));
    }
}

/// Warns of a text whose words the model mostly does not know.
pub fn note_if_foreign(name: &str, text: &str, format: InputFormat, model: &Model) {
    if model.text_seems_foreign(text, format) {
        let model = model.info().name;
        tell(&format!("warning: {name} does not seem to be in the language of the model {model}"));
    }
}
