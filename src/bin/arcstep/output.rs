//! Where results go: standard output, or a file that takes its place only when the run is over.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::{input, models};

/// Runs the job. What it wrote is kept even if it fails, as it would be on standard output, but a
/// failure before the first result leaves an existing file alone.
pub fn write_to(
    path: Option<&Path>,
    inputs: &[PathBuf],
    job: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    let Some(path) = input::file(path) else { return job(&mut io::stdout().lock()) };
    let cannot = || format!("cannot write {}", path.display());
    // A device or a pipe cannot be replaced.
    if path.metadata().is_ok_and(|it| !it.is_file() && !it.is_dir()) {
        return job(&mut std::fs::File::create(path).with_context(cannot)?);
    }
    models::check_output(path, &Vec::from_iter(inputs.iter().map(|input| Some(&**input))))?;
    let mut draft = models::draft_beside(path)?;
    let outcome = job(&mut draft);
    let is_unwritten = draft.as_file().metadata().with_context(cannot)?.len() == 0;
    let is_full = |error: &io::Error| error.kind() == io::ErrorKind::StorageFull;
    match &outcome {
        Err(error) if is_unwritten || error.downcast_ref().is_some_and(is_full) => {}
        _ => drop(draft.persist(path).with_context(cannot)?),
    }
    outcome
}
