//! The `arcstep` command: one module for each subcommand.

mod agree;
mod completions;
mod convert;
mod decode;
mod eval;
mod input;
mod models;
mod network;
mod output;
mod pairs;
mod parse;
mod patterns;
mod perplexity;
mod pieces;
mod progress;
mod search;
mod sections;
mod similarity;
mod trace;
mod train;
mod treebank;
mod triples;
mod validate;
mod vectors;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

/// Dependency parsing of raw text.
///
/// Results go to standard output; progress and errors go to standard error.
#[derive(Parser)]
#[command(version, after_help = "Run `arcstep COMMAND --help` for its options and examples.")]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Parse(parse::Args),
    Trace(trace::Args),
    Train(Box<train::Args>),
    Eval(eval::Args),
    Convert(convert::Args),
    Validate(validate::Args),
    Search(patterns::SearchArgs),
    Rewrite(patterns::RewriteArgs),
    Agree(agree::Args),
    Vectors(vectors::Args),
    Triples(triples::Args),
    Similarity(similarity::Args),
    Completions(completions::Args),
    Perplexity(perplexity::Args),
    Sections(sections::Args),
    Network(network::Args),
}

fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Parse(args) => parse::run(args),
        Command::Trace(args) => trace::run(args),
        Command::Train(args) => train::run(*args),
        Command::Eval(args) => eval::run(args),
        Command::Convert(args) => convert::run(args),
        Command::Validate(args) => validate::run(args),
        Command::Search(args) => patterns::search(args),
        Command::Rewrite(args) => patterns::rewrite(args),
        Command::Agree(args) => agree::run(args),
        Command::Vectors(args) => vectors::run(args),
        Command::Completions(args) => completions::run(args, Cli::command()),
        Command::Perplexity(args) => perplexity::run(args),
        Command::Sections(args) => sections::run(args),
        Command::Network(args) => network::run(args),
        Command::Triples(args) => triples::run(args),
        Command::Similarity(args) => similarity::run(args),
    };
    match outcome {
        Err(error) if !is_closed_pipe(&error) => {
            tell(&format!("error: {error:#}"));
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed.
fn tell(message: &str) {
    let _ = writeln!(io::stderr(), "{message}");
}

/// A reader such as `head` has seen enough, which is no fault.
fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.chain().any(|cause| {
        let plain = cause.downcast_ref().map(io::Error::kind);
        let in_json = cause.downcast_ref().and_then(serde_json::Error::io_error_kind);
        plain.or(in_json) == Some(ErrorKind::BrokenPipe)
    })
}
