//! `arcstep sections`

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use arcstep::format::Sections;

use crate::models;

const EXAMPLES: &str = "\
Examples:
  arcstep sections wo.arcstep
  arcstep sections wo.arcstep --replace splitter,lemmatiser --from new.arcstep --output both.arcstep";

/// List a model file's sections, or replace some with another model's
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The path of a model file
    model: PathBuf,
    /// The sections to replace
    #[arg(long, value_name = "NAMES", value_delimiter = ',', requires_all = ["from", "output"])]
    replace: Vec<String>,
    /// The model file to take them from
    #[arg(long, value_name = "MODEL", requires = "replace")]
    from: Option<PathBuf>,
    /// Where to write the new model
    #[arg(long, value_name = "MODEL", requires = "replace")]
    output: Option<PathBuf>,
}

pub fn run(args: Args) -> Result<()> {
    let named = |path: &Path| path.display().to_string();
    let bytes = models::read_file(&args.model).with_context(|| named(&args.model))?;
    let mut sections = Sections::of_model(&bytes).with_context(|| named(&args.model))?;
    let Some((from, output)) = args.from.as_deref().zip(args.output.as_deref()) else {
        let mut out = io::stdout().lock();
        return Ok(sections
            .iter()
            .try_for_each(|(name, it)| writeln!(out, "{name}\t{}", it.len()))?);
    };
    models::check_output(output, &[Some(&args.model), Some(from)])?;
    let other = models::read_file(from).with_context(|| named(from))?;
    let other = Sections::of_model(&other).with_context(|| named(from))?;
    for name in &args.replace {
        let missing = || format!("{} has no section \"{name}\"", from.display());
        sections.set(name, other.payload(name).with_context(missing)?.to_vec());
    }
    let bytes = sections.to_bytes();
    models::read(&bytes, Some(&args.model)).context("these sections do not go together")?;
    models::save_and_tell(&bytes, output)
}
