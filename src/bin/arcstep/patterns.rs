//! `arcstep search` and `arcstep rewrite`

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use arcstep::corpus::Treebank;
use arcstep::corpus::patterns::{Request, Rule};

use crate::input::{self, Encoding, Input};
use crate::tell;

const SEARCH_EXAMPLES: &str = "\
Examples:
  arcstep search 'pattern { V -[obj]-> O; O << V }' train.conllu
  arcstep search 'pattern { V [upos=VERB] } without { V -[1=nsubj]-> * }' *.conllu --count
  arcstep search 'pattern { V -[iobj]-> * }' train.conllu --count-by V.lemma";

const REWRITE_EXAMPLES: &str = "\
Examples:
  arcstep rewrite 'pattern { * -[cop]-> X } commands { X.upos = AUX }' old.conllu > new.conllu
  arcstep rewrite rule.txt old.conllu --changes";

/// Find the trees that match a pattern
///
/// The request is in a subset of Grew's language. The matching sentences are written as they are.
#[derive(clap::Args)]
#[command(after_help = SEARCH_EXAMPLES)]
pub struct SearchArgs {
    /// Blocks pattern, with and without; or a file that holds them
    request: String,
    /// CoNLL-U or CoNLL-U Plus [default: standard input]
    files: Vec<PathBuf>,
    /// Write only the number of matches
    #[arg(long)]
    count: bool,
    /// Write the number of matches for each value of a field, such as X.lemma or e.label
    #[arg(long, value_name = "FIELD", conflicts_with = "count")]
    count_by: Option<String>,
    #[command(flatten)]
    encoding: Encoding,
}

/// Change the trees that match a pattern
///
/// The whole file is written, changed only where the rule applies. A sentence that would get a
/// cycle or a word with two heads stays as it was, and is reported.
#[derive(clap::Args)]
#[command(after_help = REWRITE_EXAMPLES)]
pub struct RewriteArgs {
    /// A request and a block of commands; or a file that holds them
    rule: String,
    /// CoNLL-U or CoNLL-U Plus [default: standard input]
    file: Option<PathBuf>,
    /// Write the changes instead: sentence, word, form, column, old value and new
    #[arg(long)]
    changes: bool,
    #[command(flatten)]
    encoding: Encoding,
}

fn read<T>(given: &str, what: &str, parse: fn(&str) -> arcstep::Result<T>) -> Result<T> {
    if given.contains('{') || !Path::new(given).is_file() {
        return parse(given).with_context(|| what.to_owned());
    }
    let Input { name, text } = Encoding::default().read(Some(Path::new(given)))?;
    parse(&text).context(name)
}

pub fn search(args: SearchArgs) -> Result<()> {
    let request = read(&args.request, "the request", Request::parse)?;
    let mut out = BufWriter::new(io::stdout().lock());
    let (mut matches, mut counts) = (0, BTreeMap::<String, usize>::new());
    let lists = !args.count && args.count_by.is_none();
    let outcome = input::for_each(&args.files, |file| {
        let (name, treebank) = args.encoding.read_treebank(file)?;
        let found = treebank.search(&request, args.count_by.as_deref()).context(name)?;
        matches += found.matches;
        found.counts.into_iter().for_each(|(value, n)| *counts.entry(value).or_default() += n);
        for source in found.sentences.into_iter().filter_map(|at| treebank.source(at)) {
            for line in source.split(['\r', '\n']).filter(|line| lists && !line.trim().is_empty()) {
                writeln!(out, "{line}")?;
            }
            out.write_all(if lists { b"\n" } else { b"" })?;
        }
        Ok(())
    });
    out.flush()?;
    outcome?;
    if args.count {
        writeln!(out, "{matches}")?;
    }
    let mut counts = Vec::from_iter(counts);
    counts.sort_by_key(|entry| Reverse(entry.1));
    counts.iter().try_for_each(|(value, count)| writeln!(out, "{count}\t{value}"))?;
    Ok(out.flush()?)
}

pub fn rewrite(args: RewriteArgs) -> Result<()> {
    let rule = read(&args.rule, "the rule", Rule::parse)?;
    let (Input { name, text }, saved) = args.encoding.read_as_saved(args.file.as_deref())?;
    let mut treebank = Treebank::new(&text);
    let sentences = treebank.sentences().with_context(|| name.clone())?;
    let rewriting = treebank.rewriting(&rule).with_context(|| name.clone())?;
    for refusal in &rewriting.refusals {
        tell(&format!("warning: {name}: {}, so it stays as it was", refusal.cause));
    }
    let mut out = BufWriter::new(io::stdout().lock());
    if args.changes {
        for it in &rewriting.changes {
            let number = (it.sentence + 1).to_string();
            let id = sentences[it.sentence].comment("sent_id").unwrap_or(&number);
            let cells = [id, &it.word.to_string(), &it.form, it.column, &it.before, &it.after];
            writeln!(out, "{}", cells.join("\t"))?;
        }
    } else {
        treebank.apply(rewriting);
        let mark = if saved.has_mark && saved.is_utf8 { "\u{feff}" } else { "" };
        write!(out, "{mark}{}", treebank.text())?;
    }
    Ok(out.flush()?)
}
