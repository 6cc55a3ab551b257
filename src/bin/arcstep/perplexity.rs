//! `arcstep perplexity`

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use arcstep::corpus::Sentence;
use arcstep::{InputFormat, Keep, Parser};

use crate::input::{Encoding, Input};
use crate::models;
use crate::search::SearchArgs;

const EXAMPLES: &str = "\
Examples:
  echo '猫が魚を食べた。' | arcstep perplexity
  arcstep perplexity gold.conllu --model my.arcstep --input conllu --keep tags --beam 64";

/// Say how well a structured language model predicts a text
///
/// The model predicts function words, and only the part of speech of other words. Each sentence's
/// end counts as a word.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The text [default: standard input]
    file: Option<PathBuf>,
    /// ja-context-tree, or the path of a context-tree model
    #[arg(long, value_name = "NAME|PATH", default_value = "ja-context-tree")]
    model: PathBuf,
    /// What the input holds
    #[arg(long, value_name = "FORMAT", default_value = "text")]
    input: InputFormat,
    /// What to keep of CoNLL-U input besides its words
    #[arg(long)]
    keep: Option<Keep>,
    #[command(flatten)]
    encoding: Encoding,
    #[command(flatten)]
    search: SearchArgs,
}

pub fn run(args: Args) -> Result<()> {
    ensure!(args.keep != Some(Keep::All), "perplexity sums over trees, so it can keep only tags");
    let model = models::load(&args.model)?;
    let mut parser = Parser::new(&model, args.search.options(args.input, args.keep))?;
    // Fails before any input is awaited if the model is of another kind.
    let mut total = parser.surprise(Sentence::default())?;
    let Input { name, text } = args.encoding.read(args.file.as_deref())?;
    crate::input::note_if_conllu(&name, &text, args.input);
    let mut sentences = 0;
    for sentence in model.sentences(&text, args.input) {
        total += sentence
            .and_then(|sentence| parser.surprise(sentence))
            .with_context(|| name.clone())?;
        sentences += 1;
    }
    ensure!(total.events > 0, "{name} has no words");
    let per_word = |bits: f64| bits / total.events as f64;
    let rows = [
        ("Sentences", sentences.to_string()),
        ("Words and ends", total.events.to_string()),
        ("Bits a word", format!("{:.3}", per_word(total.bits))),
        ("  with the best tree", format!("{:.3}", per_word(total.bits_with_tree))),
        ("Perplexity", format!("{:.2}", total.perplexity())),
    ];
    let mut out = io::stdout().lock();
    Ok(rows.iter().try_for_each(|(name, value)| writeln!(out, "{name:<20} {value:>9}"))?)
}
