//! `arcstep train`

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use arcstep::corpus::units::{self, Levels};
use arcstep::corpus::{Sentence, conllu};
use arcstep::pipeline::About;
use arcstep::score::{Embedding, History, TemplateSet, Templates, VectorUse};
use arcstep::text::WordList;
use arcstep::train::{LexiconEntry, Trainer, TrainingSettings, check_learnable};
use arcstep::train::{ParserSettings, UpdateRule};
use arcstep::vectors::CLUSTER_COUNTS;
use arcstep::{SystemName, WidthPolicy};
use clap::ValueEnum;

use crate::input::{Encoding, Input};
use crate::search::SearchArgs;
use crate::{models, progress, tell, vectors};

const EXAMPLES: &str = "\
Examples:
  arcstep train wo-train.conllu --dev wo-dev.conllu --output wo.arcstep
  arcstep train ug-train.conllu --system swap --output ug.arcstep
  arcstep train luw-train.conllu --system joint --short-units suw-train.conllu --output luw.arcstep
  arcstep train en-train.conllu --templates paper --update early --beam 16 --output early.arcstep";

fn usual() -> ParserSettings {
    ParserSettings::default()
}

/// Train a whole raw-text model on a treebank
///
/// The model splits sentences and words, tags, lemmatises and parses. The same files and options
/// always give the same model. The search options serve in training and become the model's own.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The treebank, in CoNLL-U
    #[arg(value_name = "TRAIN")]
    file: PathBuf,
    /// Where to write the model
    #[arg(long, value_name = "MODEL")]
    output: PathBuf,
    /// A treebank to score each epoch on; the best epoch is kept
    #[arg(long, value_name = "FILE")]
    dev: Option<PathBuf>,
    /// Leave out, and list, the sentences that are malformed or whose heads form no tree
    #[arg(long)]
    skip_invalid: bool,
    #[arg(long, default_value = "arc-standard")]
    system: SystemName,
    /// Joint: the same sentences in short units, when TRAIN has the long ones
    #[arg(long, value_name = "FILE")]
    short_units: Option<PathBuf>,
    #[command(flatten)]
    text: TextArgs,
    /// Use this model file's segmenter and tagger; it must then stay beside the new model
    #[arg(long, value_name = "MODEL", conflicts_with_all = ["word_list", "lexicon"])]
    base: Option<PathBuf>,
    /// Word vectors to learn with, in a format of `arcstep vectors`; the model holds them
    #[arg(long, value_name = "FILE")]
    vectors: Option<PathBuf>,
    /// How the vectors serve
    #[arg(long, value_name = "USE", default_value = "beside", requires = "vectors")]
    vectors_as: VectorsAs,
    /// The size to prune the model to, its base's segmenter and tagger included
    #[arg(long, value_name = "SIZE", default_value_t = TrainingSettings::default().bytes as f64 / 1e6)]
    megabytes: f64,
    #[command(flatten)]
    encoding: Encoding,
    #[command(flatten)]
    learning: Learning,
    #[command(flatten)]
    search: SearchArgs,
    #[command(flatten)]
    parsing: Parsing,
    #[command(flatten)]
    about: AboutArgs,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum VectorsAs {
    /// Features of the parser's moves, in place of the words' identities
    InPlace,
    /// Features of the parser's moves, beside the words' identities
    Beside,
    /// The classes of a word list, for the tagger and the parser
    Clusters,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Learning")]
struct Learning {
    /// rich, paper (the papers' 28), or the path of a file of templates
    #[arg(long, value_name = "SET", default_value = "rich")]
    templates: String,
    #[arg(long, value_name = "N", default_value_t = usual().epochs)]
    epochs: usize,
    /// Where the weights are corrected
    #[arg(long, value_name = "RULE", default_value = "loss-augmented")]
    update: UpdateRule,
    /// By how much the gold sequence must beat the runner-up
    #[arg(long, value_name = "SCORE", default_value_t = usual().margin)]
    margin: u32,
    /// Ignore features seen fewer times in the gold derivations
    #[arg(long, value_name = "N", default_value_t = usual().min_count)]
    min_count: u32,
    /// How often a word's form is hidden from the parser
    #[arg(long, value_name = "SHARE", default_value_t = usual().dropout)]
    dropout: f32,
    /// Top-down: the most words that one state may predict
    #[arg(long, value_name = "N", default_value_t = usual().prediction_size)]
    prediction_size: u16,
    /// Top-down: predict without the FIRST filter
    #[arg(long)]
    no_first_filter: bool,
    /// Context-tree: how much of the partial trees a prediction looks at
    #[arg(long, default_value = "variable")]
    history: History,
    #[arg(long, value_name = "N", default_value_t = usual().seed)]
    seed: u64,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Stored in the model")]
struct Parsing {
    /// The model's own --beam for parsing [default: as in training]
    #[arg(long, value_name = "N")]
    parse_beam: Option<usize>,
    /// Its own --policy for parsing
    #[arg(long, value_name = "POLICY")]
    parse_policy: Option<WidthPolicy>,
    /// Its own --gap for parsing
    #[arg(long, value_name = "SIZE")]
    parse_gap: Option<f64>,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Stored in the model")]
pub struct AboutArgs {
    /// The model's name [default: the treebank's file name]
    #[arg(long)]
    name: Option<String>,
    /// The language's code, such as wo
    #[arg(long, value_name = "CODE")]
    language: Option<String>,
    /// Who made the data
    #[arg(long, value_name = "TEXT")]
    credit: Option<String>,
    /// The data's licence
    #[arg(long, value_name = "TEXT")]
    licence: Option<String>,
}

impl AboutArgs {
    pub fn about(&self, treebank: &Path) -> About {
        let stem = || treebank.file_stem().unwrap_or_default().to_string_lossy().into();
        About {
            name: self.name.clone().unwrap_or_else(stem),
            language: self.language.clone().unwrap_or_default(),
            credit: self.credit.clone().unwrap_or_default(),
            licence: self.licence.clone().unwrap_or_default(),
        }
    }
}

/// What the stages before the parser know besides the treebank.
#[derive(clap::Args)]
pub struct TextArgs {
    /// Words that help the segmenter and tagger: one a line, with up to two classes after tabs
    #[arg(long, value_name = "FILE")]
    word_list: Option<PathBuf>,
    /// Forms with their lemmas: a form, its lemma, a UPOS and optionally the inflection, parted by tabs
    #[arg(long, value_name = "FILE")]
    lexicon: Option<PathBuf>,
}

impl TextArgs {
    pub fn lexicon(&self, encoding: &Encoding) -> Result<Vec<LexiconEntry>> {
        let Some(path) = &self.lexicon else { return Ok(Vec::new()) };
        let Input { name, text } = encoding.read(Some(path))?;
        LexiconEntry::read(&text).context(name)
    }

    pub fn word_list(&self, encoding: &Encoding) -> Result<WordList> {
        let Some(path) = &self.word_list else { return Ok(WordList::default()) };
        let Input { name, text } = encoding.read(Some(path))?;
        WordList::read(&text).context(name)
    }
}

pub fn run(args: Args) -> Result<()> {
    let settings = args.settings()?;
    settings.check()?;
    args.check_paths()?;
    let sentences = args.with_short_units(args.treebank(&args.file)?)?;
    let dev = args.dev.as_deref().map(|path| args.treebank(path)).transpose()?;
    let dev: Vec<_> = dev.into_iter().flatten().flatten().collect();

    let bar = progress::bar("Training", 0);
    let report = &progress::reporter(&bar, "Training");
    let trainer = match &args.base {
        Some(base) => Trainer::sharing(&sentences, &models::load(base)?, &settings, report),
        None => Trainer::new(&sentences, args.word_list()?, &settings, report),
    };
    let model =
        trainer.with_context(|| args.file.display().to_string())?.train(&settings, &dev, report)?;
    bar.finish_and_clear();

    let bytes = match args.base.as_deref().and_then(Path::file_name) {
        Some(name) => model.to_bytes_sharing(&name.to_string_lossy())?,
        None => model.to_bytes(),
    };
    // Sizes are estimated while pruning, and so are missed by a little.
    if bytes.len() > settings.bytes + settings.bytes / 20 {
        tell(&format!(
            "warning: --megabytes {} cannot be met: word lists, lexicons and vectors are not pruned, \
             and the rest keeps a least share; `arcstep sections` lists their sizes",
            args.megabytes
        ));
    }
    models::save_and_tell(&bytes, &args.output)
}

impl Args {
    fn settings(&self) -> Result<TrainingSettings> {
        let most = models::MOST_MEGABYTES as f64;
        ensure!(
            self.megabytes > 0.0 && self.megabytes <= most,
            "the size must be above 0 megabytes, and at most {most}"
        );
        let (
            Learning { epochs, update, margin, min_count, dropout, prediction_size, seed, .. },
            parsing,
        ) = (&self.learning, &self.parsing);
        let SearchArgs { beam, policy, gap, merge, .. } = self.search;
        let search = usual().search.overridden(beam, policy, gap, merge);
        Ok(TrainingSettings {
            about: self.about.about(&self.file),
            chunk_first: self.search.chunk_first == Some(true),
            parser: ParserSettings {
                system: self.system,
                search,
                epochs: *epochs,
                update: *update,
                margin: *margin,
                min_count: *min_count,
                dropout: *dropout,
                prediction_size: *prediction_size,
                first_filter: !self.learning.no_first_filter,
                seed: *seed,
            },
            templates: Some(self.templates()?),
            search: Some(search.overridden(
                parsing.parse_beam,
                parsing.parse_policy,
                parsing.parse_gap,
                None,
            )),
            bytes: (self.megabytes * 1e6) as usize,
            history: self.learning.history,
            vectors: self.dense_vectors()?,
            lexicon: self.text.lexicon(&self.encoding)?,
        })
    }

    fn dense_vectors(&self) -> Result<Option<(Embedding, VectorUse)>> {
        let Some(path) = &self.vectors else { return Ok(None) };
        let usage = match self.vectors_as {
            VectorsAs::InPlace => VectorUse::InPlace,
            VectorsAs::Beside => VectorUse::Beside,
            VectorsAs::Clusters => {
                let has_list = self.text.word_list.is_some() || self.base.is_some();
                ensure!(!has_list, "clusters make a word list, so --word-list and --base must go");
                return Ok(None);
            }
        };
        let embedding = vectors::read(&self.encoding, Some(path))?.embedding();
        let megabytes = embedding.values.len() as f64 / 1e6;
        if megabytes > self.megabytes / 2.0 {
            tell(&format!(
                "note: the vectors take {megabytes:.1} of the model's {} MB; raise --megabytes, \
                 or cut them with `arcstep vectors convert`",
                self.megabytes
            ));
        }
        Ok(Some((embedding, usage)))
    }

    fn check_paths(&self) -> Result<()> {
        let optional = [
            &self.dev,
            &self.text.word_list,
            &self.text.lexicon,
            &self.short_units,
            &self.base,
            &self.vectors,
        ]
        .map(Option::as_deref);
        models::check_output(
            &self.output,
            &[&[Some(self.file.as_path())][..], &optional].concat(),
        )?;
        if let Some(base) = &self.base {
            ensure!(
                base.is_file(),
                "--base takes the path of a model file, and {} is none",
                base.display()
            );
            // The new model can only name a base that holds its own segmenter and tagger.
            let model = arcstep::Model::from_bytes(&models::read_file(base)?);
            let name = base.file_name().unwrap_or_default().to_string_lossy();
            model
                .and_then(|model| model.to_bytes_sharing(&name))
                .with_context(|| base.display().to_string())?;
        }
        Ok(())
    }

    /// Each sentence, or nothing for one that is skipped.
    fn treebank(&self, path: &Path) -> Result<Vec<Option<Sentence>>> {
        let (Input { name, text }, mut sentences) = (self.encoding.read(Some(path))?, Vec::new());
        for read in conllu::sentences(&text) {
            match read.and_then(|it| check_learnable(&it, self.system).map(|()| it)) {
                Ok(sentence) => sentences.push(Some(sentence)),
                Err(error) if self.skip_invalid => {
                    tell(&format!("skipped: {name}: {error}"));
                    sentences.push(None);
                }
                Err(error) => bail!("{name}: {error}; --skip-invalid leaves such sentences out"),
            }
        }
        let skipped = sentences.iter().filter(|it| it.is_none()).count();
        if skipped > 0 {
            tell(&format!("note: {name}: skipped {skipped} of {} sentences", sentences.len()));
        }
        Ok(sentences)
    }

    /// The joint system learns from short units that are marked with their long units.
    fn with_short_units(&self, read: Vec<Option<Sentence>>) -> Result<Vec<Sentence>> {
        let is_joint = self.system == SystemName::Joint;
        ensure!(is_joint || self.short_units.is_none(), "--short-units needs --system joint");
        let (kept, sentences): (Vec<_>, Vec<_>) =
            (read.iter().map(Option::is_some).collect(), read.into_iter().flatten().collect());
        let levels = match (&self.short_units, &self.base) {
            (Some(path), _) => {
                let short = self.encoding.read_conllu(Some(path))?;
                let (found, wanted) = (short.len(), kept.len());
                ensure!(
                    found == wanted,
                    "{} has {found} sentences, not the treebank's {wanted}",
                    path.display()
                );
                let levels = sentences
                    .into_iter()
                    .zip(
                        short
                            .into_iter()
                            .zip(kept)
                            .filter_map(|(short, kept)| kept.then_some(short)),
                    )
                    .map(|(long, short)| Levels::aligning(long, short));
                levels.collect::<Result<Vec<_>, _>>().with_context(|| path.display().to_string())?
            }
            (None, Some(base)) if is_joint && !sentences.iter().any(units::is_marked) => {
                let base = models::load(base)?;
                sentences.into_iter().map(|long| base.levels_of(long)).collect()
            }
            _ => return Ok(sentences),
        };
        let marked = |mut levels: Levels| {
            levels.flatten();
            levels.into_short()
        };
        Ok(levels.into_iter().map(marked).collect())
    }

    fn templates(&self) -> Result<Templates> {
        if let Ok(set) = TemplateSet::from_str(&self.learning.templates, true) {
            return Ok(set.templates(self.system));
        }
        let file = self.encoding.read(Some(self.learning.templates.as_ref()));
        let Input { name, text } = file.context("--templates takes rich, paper or a file")?;
        Templates::read(&text).context(name)
    }

    fn word_list(&self) -> Result<WordList> {
        if self.vectors_as == VectorsAs::Clusters {
            let vectors = vectors::read(&self.encoding, self.vectors.as_deref())?;
            return Ok(WordList::read(&vectors.clusters(CLUSTER_COUNTS, self.learning.seed)?)?);
        }
        self.text.word_list(&self.encoding)
    }
}
