//! `arcstep network`

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use arcstep::corpus::{Sentence, Word};
use arcstep::network::Matrix;
use arcstep::tag::hashed_features;
use arcstep::text::TextStages;
use arcstep::text::form_features::form_features;
use arcstep::train::{Tensors, TrainingSettings};
use arcstep::{Model, SearchSettings, WidthPolicy};
use safetensors::{Dtype, SafeTensors};

use crate::input::{Encoding, Input};
use crate::search::SearchArgs;
use crate::train::{AboutArgs, TextArgs};
use crate::{models, progress};

/// Chosen on English and Japanese dev.
const USUAL_SEARCH: SearchSettings =
    SearchSettings { beam: 8, policy: WidthPolicy::Gap, gap: 80.0, merge: false };

/// The steps of the neural recipe that need arcstep itself
///
/// recipes/neural.sh runs them in order.
#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    step: Step,
    #[command(flatten)]
    encoding: Encoding,
}

#[derive(clap::Subcommand)]
enum Step {
    /// Learn to find sentences, words and lemmas
    Stages {
        /// Treebanks, or any CoNLL-U: only words, tags and lemmas are read
        #[arg(required = true)]
        files: Vec<PathBuf>,
        #[command(flatten)]
        text: TextArgs,
        #[arg(long, value_name = "STAGES")]
        output: PathBuf,
    },
    /// Write each sentence of a text with a paragraph a line, with tabs between its words
    Split { stages: PathBuf, file: Option<PathBuf> },
    /// For a word a line, write its key and its hashed features
    Inputs { stages: PathBuf, file: Option<PathBuf> },
    /// Make a model of the stages and a trained student
    Pack(Box<Pack>),
    /// Say how far a model's probabilities are from those that PyTorch gave
    Compare { model: PathBuf, sample: PathBuf },
}

#[derive(clap::Args)]
struct Pack {
    stages: PathBuf,
    /// The student, in safetensors
    network: PathBuf,
    /// The treebank, whose rules the model will obey
    #[arg(long, value_name = "FILE")]
    train: PathBuf,
    /// A treebank to fit confidence to
    #[arg(long, value_name = "FILE")]
    dev: Option<PathBuf>,
    #[arg(long, value_name = "MODEL")]
    output: PathBuf,
    #[command(flatten)]
    search: SearchArgs,
    #[command(flatten)]
    about: AboutArgs,
}

pub fn run(Args { step, encoding }: Args) -> Result<()> {
    let mut out = BufWriter::new(io::stdout().lock());
    match step {
        Step::Stages { files, text, output } => {
            models::check_output(&output, &Vec::from_iter(files.iter().map(|it| Some(&**it))))?;
            let read = |path: &PathBuf| encoding.read_conllu(Some(path));
            let sentences = files.iter().map(read).collect::<Result<Vec<_>>>()?.concat();
            let (usual, bar) = (TrainingSettings::default(), progress::bar("Training", 0));
            let report = &progress::reporter(&bar, "Training");
            let lexicon = text.lexicon(&encoding)?;
            let lists = (text.word_list(&encoding)?, &lexicon[..]);
            let stages =
                TextStages::train(&sentences, lists, usual.parser.seed, usual.bytes, report);
            models::save_and_tell(&stages.to_bytes(), &output)?;
        }
        Step::Split { stages, file } => {
            let (stages, text) = (read_stages(&stages)?, encoding.read(file.as_deref())?.text);
            for sentence in text.lines().flat_map(|line| stages.split_text(line)).flatten() {
                let forms: Vec<_> = sentence.words.into_iter().map(|word| word.form).collect();
                writeln!(out, "{}", forms.join("\t"))?;
            }
        }
        Step::Inputs { stages, file } => {
            let (stages, text) = (read_stages(&stages)?, encoding.read(file.as_deref())?.text);
            let words = text.lines().map(|form| Word::new(0, form)).collect();
            for form in
                form_features(&Sentence { words, ..Sentence::default() }, stages.word_list())
            {
                let hashes = hashed_features(&form).map(|hash| hash.to_string());
                writeln!(out, "{}\t{}", form.word, hashes.join("\t"))?;
            }
        }
        Step::Compare { model, sample } => {
            let Input { name, text } = encoding.read(Some(&sample))?;
            let found = models::load(&model)?
                .differences_from(&serde_json::from_str(&text).context(name)?)?;
            writeln!(out, "Probabilities beside PyTorch's, the mean and the largest difference:")?;
            for (kind, gaps) in ["tags", "heads", "labels", "moves"].iter().zip(found) {
                writeln!(out, "{kind}\t{:.4}\t{:.4}", gaps.mean(), gaps.largest)?;
            }
        }
        Step::Pack(pack) => pack.run(&encoding)?,
    }
    Ok(out.flush()?)
}

fn read_stages(path: &Path) -> Result<TextStages> {
    let read = || anyhow::Ok(TextStages::from_bytes(&models::read_file(path)?)?);
    read().with_context(|| path.display().to_string())
}

impl Pack {
    fn run(&self, encoding: &Encoding) -> Result<()> {
        let inputs = [&self.stages, &self.network, &self.train].map(|path| Some(path.as_path()));
        models::check_output(&self.output, &[&inputs[..], &[self.dev.as_deref()]].concat())?;
        let named = || self.network.display().to_string();
        let bytes = models::read_file(&self.network).with_context(named)?;
        let (tensors, description) = read_network(&bytes).with_context(named)?;
        let SearchArgs { beam, policy, gap, merge, .. } = self.search;
        let model = Model::of_network(
            self.about.about(&self.train),
            read_stages(&self.stages)?,
            (&tensors, serde_json::from_str(&description).with_context(named)?),
            &encoding.read_conllu(Some(&self.train))?,
            USUAL_SEARCH.overridden(beam, policy, gap, merge),
        );
        let dev = self.dev.as_deref().map(|path| encoding.read_conllu(Some(path))).transpose()?;
        let model = model.with_context(named)?.calibrated(&dev.unwrap_or_default())?;
        models::save_and_tell(&model.to_bytes(), &self.output)
    }
}

/// The tensors, and their description in JSON.
fn read_network(bytes: &[u8]) -> Result<(Tensors, String)> {
    let header = SafeTensors::read_metadata(bytes)?.1;
    let description = header.metadata().as_ref().and_then(|notes| notes.get("arcstep"));
    let description = description.context("the recipe did not write this file")?.clone();
    let mut tensors = Tensors(Default::default());
    for (name, tensor) in SafeTensors::deserialize(bytes)?.tensors() {
        ensure!(tensor.dtype() == Dtype::F32, "the tensor {name} is not of 32-bit floats");
        let values = tensor.data().as_chunks().0.iter().map(|&bytes| f32::from_le_bytes(bytes));
        let width = tensor.shape().last().copied().unwrap_or(1);
        tensors.0.insert(name, Matrix { width, values: values.collect() });
    }
    Ok((tensors, description))
}
