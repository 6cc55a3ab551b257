//! The one place that reads a user's file or standard input.

use std::fs;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use anyhow::{Context, Result};
use arcstep::InputFormat;
use arcstep::corpus::{Sentence, conllu};

use crate::{decode, tell};

#[derive(clap::Args)]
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

impl Encoding {
    /// Reads the file, or standard input if there is none or it is `-`.
    pub fn read(&self, path: Option<&Path>) -> Result<Input> {
        let name = name(path);
        let bytes = file(path).map_or_else(read_standard_input, fs::read).context(name.clone())?;
        let decode::Decoded { text, guess } =
            decode::decode(&bytes, self.encoding).context(name.clone())?;
        if let Some(guess) = guess.map(encoding_rs::Encoding::name) {
            tell(&format!("note: {name}: read as {guess}; if that is wrong, give --encoding"));
        }
        if text.trim_start().is_empty() {
            tell(&format!("note: {name} is empty"));
        }
        Ok(Input { name, text })
    }

    pub fn read_conllu(&self, path: Option<&Path>) -> Result<Vec<Sentence>> {
        let Input { name, text } = self.read(path)?;
        conllu::read(&text).context(name)
    }
}

/// What messages call the file at `path`.
pub fn name(path: Option<&Path>) -> String {
    file(path).map_or_else(|| "standard input".into(), |path| path.display().to_string())
}

/// The path, unless it stands for standard input.
pub fn file(path: Option<&Path>) -> Option<&Path> {
    path.filter(|path| path.as_os_str() != "-")
}

fn read_standard_input() -> io::Result<Vec<u8>> {
    if io::stdin().is_terminal() {
        let keys = if cfg!(windows) { "Ctrl-Z and Enter" } else { "Ctrl-D" };
        tell(&format!("note: reading what you type; end it with {keys}"));
    }
    let mut bytes = vec![];
    io::stdin().read_to_end(&mut bytes)?;
    Ok(bytes)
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
