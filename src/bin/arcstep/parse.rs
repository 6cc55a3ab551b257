//! `arcstep parse`

use std::io::Write;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use arcstep::corpus::Sentence;
use arcstep::{InputFormat, Keep, Model, ParseOptions, Parser, Ranking, Units};
use rayon::prelude::*;

use crate::input::Encoding;
use crate::pieces::{self, Piece, until_error};
use crate::search::SearchArgs;
use crate::{input, models, output, progress, tell};

const EXAMPLES: &str = "\
Examples:
  echo 'I saw you with her.' | arcstep parse --model en
  arcstep parse news/*.txt --model ja --format json
  arcstep parse gold.conllu --model my.arcstep --input conllu --keep tags
  arcstep parse half-done.conllu --model en --input conllu --keep all --confidence
  echo 'Time flies like an arrow.' | arcstep parse --model en --best 3";

/// How much text is in memory at a time.
const BYTES_A_THREAD: usize = 128 << 10;
const MOST_THREADS: usize = 256;

/// Split, tag and parse text
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The texts, in order [default: standard input]
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// en, ja, en-linear, ja-linear, en-arc-eager, en-top-down, ja-luw, ja-context-tree, or the
    /// path of a model file
    #[arg(long, value_name = "NAME|PATH")]
    model: PathBuf,
    /// Where to write [default: standard output]
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// What the input holds
    #[arg(long, value_name = "FORMAT", default_value = "text")]
    input: InputFormat,
    /// What to keep of CoNLL-U input besides its words
    #[arg(long)]
    keep: Option<Keep>,
    /// Write Confidence=0.93 in each word's MISC: the chance that its head and label are right
    #[arg(long, conflicts_with = "best")]
    confidence: bool,
    /// Which words a joint model writes
    #[arg(long, default_value = "long")]
    units: Units,
    /// Write the N best distinct trees of each sentence, with their scores
    #[arg(long, value_name = "N")]
    best: Option<usize>,
    /// How many sentences to parse at once [default: one for each core]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
    #[arg(long, default_value = "conllu")]
    format: Format,
    #[command(flatten)]
    encoding: Encoding,
    #[command(flatten)]
    search: SearchArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Conllu,
    /// One sentence a line, as the JavaScript library gives it
    Json,
}

pub fn run(args: Args) -> Result<()> {
    let model = models::load(&args.model)?;
    let mut options = args.search.options(args.input, args.keep);
    options.confidence = Some(args.confidence);
    options.units = Some(args.units);
    if args.confidence && !model.is_calibrated() {
        tell("note: the model was trained without --dev, so its confidence may run high or low");
    }
    Parser::new(&model, options)?.rank(Sentence::default(), args.best.unwrap_or(1))?;
    let threads = args.threads.map_or(0, |threads| threads.get().min(MOST_THREADS));
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build()?;
    let mut count = 0;
    output::write_to(args.output.as_deref(), &args.files, |out| {
        input::for_each(&args.files, |path| {
            parse_file(path, &args, &model, options, &pool, &mut count, out)
        })
    })
}

/// `count` numbers the sentences through all the files.
fn parse_file(
    path: Option<&Path>,
    args: &Args,
    model: &Model,
    options: ParseOptions,
    pool: &rayon::ThreadPool,
    count: &mut usize,
    out: &mut dyn Write,
) -> Result<()> {
    let stream = args.encoding.open(path)?;
    let (name, bar) = (stream.name.clone(), progress::of_bytes("Parsing", stream.size));
    let batch_bytes = BYTES_A_THREAD * pool.current_num_threads();
    let pieces = pieces::read(stream, args.input, batch_bytes);

    let (before, mut refused) = (*count, 0);
    for batch in pieces {
        let (batch, unread) = until_error(batch);
        if let Some(first) = batch.first().filter(|_| *count == before) {
            input::note_if_conllu(&name, &first.text, args.input);
            input::note_if_foreign(&name, &first.text, args.input, model);
        }
        let split = |piece: &Piece| piece.sentences(model, args.input);
        let (mut sentences, malformed) =
            until_error(pool.install(|| batch.par_iter().flat_map_iter(split).collect()));
        for sentence in &mut sentences {
            *count += 1;
            if args.input != InputFormat::Conllu {
                set_id(sentence, &count.to_string());
                if args.files.len() > 1 && *count == before + 1 {
                    sentence.comments.insert(0, format!("# newdoc id = {name}"));
                }
            }
        }
        let new_parser = || Parser::new(model, options).expect("the options were checked");
        let results: Vec<_> = pool.install(|| {
            sentences
                .into_par_iter()
                .map_init(new_parser, |parser, sentence| args.render(parser, sentence))
                .collect()
        });
        let output: String = results.iter().map(|result| result.0.as_str()).collect();
        out.write_all(output.as_bytes())?;
        out.flush()?;
        for error in results.into_iter().filter_map(|result| result.1) {
            bar.suspend(|| tell(&format!("error: {name}: {error}")));
            refused += 1;
        }
        malformed.with_context(|| name.clone())?;
        unread?;
        bar.inc(batch.iter().map(|piece| piece.text.len() as u64).sum());
    }
    ensure!(
        refused == 0,
        "{name}: {refused} of the sentences were written as they came, without a parse"
    );
    Ok(())
}

fn is_comment(line: &str, key: &str) -> bool {
    line.trim_start_matches(['#', ' ']).starts_with(key)
}

fn set_id(sentence: &mut Sentence, id: &str) {
    if let Some(line) = sentence.comments.iter_mut().find(|line| is_comment(line, "sent_id")) {
        *line = format!("# sent_id = {id}");
    }
}

impl Args {
    /// A sentence that cannot be parsed is still written, so that the output stays in step.
    fn render(
        &self,
        parser: &mut Parser,
        mut sentence: Sentence,
    ) -> (String, Option<arcstep::Error>) {
        let error = match self.best {
            None => parser.annotate(&mut sentence).err(),
            Some(count) => match (parser.rank(sentence.clone(), count), self.format) {
                (Ok(ranking), Format::Conllu) => return (ranked_conllu(ranking), None),
                (Ok(ranking), Format::Json) => return (json_line(&ranking), None),
                (Err(error), _) => Some(error),
            },
        };
        match self.format {
            Format::Conllu => (sentence.to_string(), error),
            Format::Json => (json_line(&sentence), error),
        }
    }
}

pub fn json_line(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).expect("results have only text for keys") + "\n"
}

/// Each tree is a sentence with an id of its own; only the first starts a paragraph or document.
fn ranked_conllu(ranking: Ranking) -> String {
    let trees = ranking.trees.into_iter().zip(1..).map(|(tree, rank)| {
        let mut sentence = tree.sentence;
        if let Some(id) = sentence.comment("sent_id").map(|id| format!("{id}-{rank}")) {
            set_id(&mut sentence, &id);
        }
        let opens = |line: &str| is_comment(line, "newpar") || is_comment(line, "newdoc");
        sentence.comments.retain(|line| rank == 1 || !opens(line));
        sentence.comments.extend([format!("# rank = {rank}"), format!("# score = {}", tree.score)]);
        sentence.to_string()
    });
    trees.collect()
}
