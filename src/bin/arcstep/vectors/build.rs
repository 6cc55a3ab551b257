//! `arcstep vectors build`

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use arcstep::corpus::Sentence;
use arcstep::vectors::{BuildSettings, Builder, Kind, ParsedText};
use arcstep::{Error, InputFormat, Model, ParseOptions, Parser};
use rayon::prelude::*;

use super::files::{Format, check_output, write};
use crate::input::{self, Encoding};
use crate::pieces::{self, Piece};
use crate::search::SearchArgs;
use crate::{models, progress, tell};

/// In the output's name, stands for the kind.
const KIND: &str = "{kind}";
/// How much text is parsed at a time.
const BATCH_BYTES: usize = 1 << 20;

/// Build vectors from the contexts of a text's words
///
/// The text is parsed once, however many kinds are built.
#[derive(clap::Args)]
pub struct Args {
    /// The texts, or without --model their trees in CoNLL-U [default: standard input]
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The model that parses the text: a built-in name or a path
    #[arg(long, value_name = "NAME|PATH")]
    model: Option<PathBuf>,
    /// What the model is given
    #[arg(long, value_name = "FORMAT", default_value = "text", requires = "model")]
    input: InputFormat,
    /// What counts as a word's context; several with commas between
    #[arg(long, value_delimiter = ',', default_value = "tree")]
    kind: Vec<Kind>,
    #[arg(long, value_name = "N", default_value_t = BuildSettings::default().dimensions)]
    dimensions: usize,
    /// Words seen fewer times share the vector of <unk>
    #[arg(long, value_name = "N", default_value_t = BuildSettings::default().min_count)]
    min_count: usize,
    /// So do all but this many of the most frequent words
    #[arg(long, value_name = "N", default_value_t = BuildSettings::default().most_words)]
    words: usize,
    /// Where to write; {kind} stands for the kind's name [default: standard output]
    #[arg(long, value_name = "FILE")]
    output: Option<String>,
    #[arg(long, default_value = "word2vec")]
    format: Format,
    #[command(flatten)]
    encoding: Encoding,
    #[command(flatten)]
    search: SearchArgs,
}

pub fn run(args: &Args) -> Result<()> {
    let settings = args.checked_settings()?;
    let text = args.read()?;
    let mut builder = Builder::new(&text, settings)?;
    for &kind in &args.kind {
        let bar = progress::bar("Building", 0);
        let vectors = builder.build(kind, &progress::reporter(&bar, "Building"))?;
        bar.finish_and_clear();
        let (words, dimensions) = (vectors.words().len(), vectors.dimensions());
        tell(&format!(
            "{}: {words} vectors of {dimensions} dimensions, from {} words of text",
            kind.name(),
            text.word_count()
        ));
        write(&args.format.encode(&vectors), args.output(kind).as_deref())?;
    }
    Ok(())
}

impl Args {
    fn output(&self, kind: Kind) -> Option<PathBuf> {
        self.output.as_ref().map(|name| name.replace(KIND, kind.name()).into())
    }

    fn checked_settings(&self) -> Result<BuildSettings> {
        let Self { dimensions, min_count, words: most_words, .. } = *self;
        let settings = BuildSettings { dimensions, min_count, most_words };
        settings.check()?;
        ensure!(
            self.kind.len() == 1 || self.output.as_ref().is_some_and(|name| name.contains(KIND)),
            "each kind needs a file of its own; give a name such as --output '{KIND}.vec'"
        );
        let inputs = self.files.iter().chain(&self.model).map(|path| Some(path.as_path()));
        let inputs: Vec<_> = inputs.collect();
        for output in self.kind.iter().map(|&kind| self.output(kind)) {
            self.format.check_destination(output.as_deref())?;
            check_output(output.as_deref(), &inputs)?;
        }
        Ok(settings)
    }

    fn read(&self) -> Result<ParsedText> {
        let model = self.model.as_deref().map(models::load).transpose()?;
        let mut text = ParsedText::default();
        input::for_each(&self.files, |path| self.add(path, model.as_ref(), &mut text))?;
        Ok(text)
    }

    fn add(&self, path: Option<&Path>, model: Option<&Model>, text: &mut ParsedText) -> Result<()> {
        let format = if model.is_some() { self.input } else { InputFormat::Conllu };
        let options = self.search.options(format, None);
        model.iter().try_for_each(|model| Parser::new(model, options).map(drop))?;
        let stream = self.encoding.open(path)?;
        let (name, bar) = (stream.name.clone(), progress::of_bytes("Reading", stream.size));

        let before = text.word_count();
        for batch in pieces::read(stream, format, BATCH_BYTES) {
            let batch = batch.into_iter().collect::<Result<Vec<_>>>()?;
            if let Some(first) = batch.first().filter(|_| text.word_count() == before) {
                input::note_if_conllu(&name, &first.text, format);
            }
            let sentences: Vec<_> = match model {
                Some(model) => batch.par_iter().map(|piece| parse(piece, model, options)).collect(),
                None => batch.par_iter().map(Piece::trees).collect(),
            };
            for sentence in sentences.into_iter().flatten() {
                match (sentence.and_then(|sentence| text.add(&sentence)), model) {
                    (Ok(()), _) => {}
                    // One sentence too long to parse is no reason to give up a large text.
                    (Err(Error::Sentence { cause, .. }), Some(_)) => {
                        bar.suspend(|| {
                            tell(&format!("note: {name}: left out a sentence: {cause}"))
                        });
                    }
                    (Err(error), Some(_)) => return Err(error).context(name),
                    (Err(error), None) => {
                        bail!("{name} must be CoNLL-U with trees, unless --model is given: {error}")
                    }
                }
            }
            bar.inc(batch.iter().map(|piece| piece.text.len() as u64).sum());
        }
        Ok(())
    }
}

fn parse(piece: &Piece, model: &Model, options: ParseOptions) -> Vec<arcstep::Result<Sentence>> {
    let mut parser = Parser::new(model, options).expect("the options were checked");
    let mut annotate = |mut sentence| parser.annotate(&mut sentence).map(|_| sentence);
    let sentences = piece.sentences(model, options.input.unwrap_or_default());
    sentences.into_iter().map(|sentence| annotate(sentence?)).collect()
}
