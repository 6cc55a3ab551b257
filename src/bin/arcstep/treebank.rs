//! Reading trees for `convert` and `triples`, where one tree's fault does not stop the rest.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use arcstep::corpus::{Sentence, conllu};
use arcstep::schemas::{Conversion, Converter, Schema, check_japanese, kaede};

use crate::input::{Encoding, Input};
use crate::{progress, tell};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Source {
    /// CoNLL-U or CoNLL-X
    Conllu,
    /// Binary phrase trees, as in the Kaede treebank
    Kaede,
}

/// For each sentence of a file, a result or the reason why there is none.
pub struct Batch<T> {
    /// What messages call the file.
    pub name: String,
    pub results: Vec<arcstep::Result<T>>,
}

impl<T> Batch<T> {
    /// Writes the results and names the faults. Of a file with only faults, the first is enough.
    pub fn write(self, mut write: impl FnMut(T) -> Result<()>) -> Result<()> {
        let Self { name, results } = self;
        let (count, faults) = (results.len(), results.iter().filter(|one| one.is_err()).count());
        for result in progress::beside_output("Writing", count).wrap_iter(results.into_iter()) {
            match result {
                Ok(value) => write(value)?,
                Err(error) if faults == count => return Err(error).context(name),
                Err(error) => tell(&format!("error: {name}: {error}")),
            }
        }
        ensure!(faults == 0, "{name}: {faults} of the {count} trees had a fault, and are left out");
        Ok(())
    }
}

pub fn converter() -> Result<Converter> {
    Ok(Converter::from_bytes(include_bytes!("../../../models/ja-schemas.postcard"))?)
}

/// The trees, converted if that is asked for. Kaede's always are.
pub fn read(
    encoding: &Encoding,
    file: Option<&Path>,
    from: Source,
    to: Option<Conversion>,
) -> Result<Batch<Sentence>> {
    let Input { name, text } = encoding.read(file)?;
    let name = name_with_hint(&name, &text, from);
    let results = converted(&text, from, to).with_context(|| name.clone())?;
    Ok(Batch { name, results })
}

/// What messages call a file, with advice if it seems to be in the other format.
pub fn name_with_hint(name: &str, text: &str, from: Source) -> String {
    match seeming_format(text).filter(|&format| format != from) {
        Some(Source::Kaede) => format!("{name} (for phrase trees, give --from kaede)"),
        Some(Source::Conllu) => format!("{name} (for CoNLL-U, leave out --from)"),
        None => name.into(),
    }
}

fn seeming_format(text: &str) -> Option<Source> {
    let first = text.lines().find(|line| !line.trim().is_empty() && !line.starts_with('#'))?;
    match first.split('\t').collect::<Vec<_>>()[..] {
        [tree] | [_, tree] if tree.starts_with('(') => Some(Source::Kaede),
        ref columns => (columns.len() == 10).then_some(Source::Conllu),
    }
}

fn converted(
    text: &str,
    from: Source,
    to: Option<Conversion>,
) -> Result<Vec<arcstep::Result<Sentence>>> {
    if from == Source::Kaede {
        let (converter, to) = (converter()?, to.unwrap_or(Conversion::to(Schema::Cwh)));
        let convert = |phrases| converter.convert_phrases(&phrases, to);
        return Ok(kaede::trees(text).map(|tree| tree.map(convert)).collect());
    }
    let sentences = conllu::read(text)?;
    let Some(to) = to else { return Ok(sentences.into_iter().map(Ok).collect()) };
    check_japanese(&sentences)?;
    let converter = converter()?;
    Ok(sentences.iter().map(|sentence| converter.convert(sentence, to)).collect())
}
