//! `arcstep validate`

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use anyhow::{Result, ensure};
use arcstep::corpus::validation::Scheme;
use arcstep::corpus::{Treebank, Variation};

use crate::input::{self, Encoding, Input};

const EXAMPLES: &str = "\
Examples:
  arcstep validate train.conllu dev.conllu
  arcstep validate corpus.conllu --scheme sud
  arcstep validate corpus.conllu --tags N,V,P --labels root,subj,obj
  arcstep validate corpus.conllu --inconsistencies";

/// Check CoNLL-U against the format and the UD guidelines
///
/// The checks are those of UD's levels 1 to 3, which hold for every language. Each finding names
/// the line, the sentence, the word and the rule. The exit status is 1 if there is any.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// CoNLL-U or CoNLL-U Plus [default: standard input]
    files: Vec<PathBuf>,
    /// Whose tags and labels to expect
    #[arg(long, default_value = "ud", conflicts_with_all = ["tags", "labels"])]
    scheme: Named,
    /// The tags of a scheme of your own
    #[arg(long, value_delimiter = ',')]
    tags: Vec<String>,
    /// The labels of a scheme of your own
    #[arg(long, value_delimiter = ',')]
    labels: Vec<String>,
    /// Instead, list words that are annotated in two ways between the same neighbours
    #[arg(long)]
    inconsistencies: bool,
    #[command(flatten)]
    encoding: Encoding,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Named {
    /// Universal Dependencies
    Ud,
    /// Surface-syntactic UD; only its tags and labels are checked, not its guidelines
    Sud,
}

pub fn run(Args { files, scheme, tags, labels, inconsistencies, encoding }: Args) -> Result<()> {
    let scheme = match scheme {
        _ if tags.len() + labels.len() > 0 => Scheme::Own { tags, labels },
        Named::Ud => Scheme::Ud,
        Named::Sud => Scheme::Sud,
    };
    input::for_each(&files, |file| {
        let mut out = BufWriter::new(io::stdout().lock());
        if inconsistencies {
            let treebank = encoding.read_treebank(file)?.1;
            write_variations(&mut out, &treebank)?;
            return Ok(out.flush()?);
        }
        let (Input { name, text }, saved) = encoding.read_as_saved(file)?;
        // One rule forbids both a mark and another encoding.
        let mark = if saved.has_mark || !saved.is_utf8 { "\u{feff}" } else { "" };
        let findings = Treebank::new(&[mark, &text].concat()).validate(&scheme);
        // A reader that has seen enough must not turn the verdict into a pass.
        let written = findings.iter().try_for_each(|it| writeln!(out, "{name}:{}: {it}", it.line));
        let (written, count) = (written.and_then(|()| out.flush()), findings.len());
        ensure!(count == 0, "{name}: {count} finding{}", if count == 1 { "" } else { "s" });
        Ok(written?)
    })
}

fn write_variations(out: &mut impl Write, treebank: &Treebank) -> Result<()> {
    const MOST_PLACES: usize = 5;
    let sentences = treebank.sentences()?;
    let place = |&(at, word): &(usize, usize)| match sentences[at].comment("sent_id") {
        Some(id) => format!("{id} word {word}"),
        None => format!("sentence number {} word {word}", at + 1),
    };
    for Variation { context: [before, words, after], variants, .. } in treebank.variations() {
        writeln!(out, "{}", format!("{before} [{words}] {after}").trim())?;
        for variant in variants {
            let places = Vec::from_iter(variant.places.iter().take(MOST_PLACES).map(place));
            writeln!(out, "\t{}\t{}\t{}", variant.places.len(), variant.value, places.join(", "))?;
        }
    }
    Ok(())
}
