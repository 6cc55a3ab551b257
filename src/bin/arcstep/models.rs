//! Finding a model by name or path, and saving one.

use std::fs::File;
use std::io::{Read, Write};
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use arcstep::Model;

macro_rules! built_in {
    ($($name:literal),*) => {
        &[$(($name, include_bytes!(concat!("../../../models/", $name, ".arcstep")))),*]
    };
}

const BUILT_IN: &[(&str, &[u8])] = built_in!(
    "en",
    "ja",
    "en-linear",
    "ja-linear",
    "en-arc-eager",
    "en-top-down",
    "ja-luw",
    "ja-context-tree"
);

pub const MOST_MEGABYTES: u64 = 250;

fn built_in(name: &str) -> Option<&'static [u8]> {
    BUILT_IN.iter().find(|model| model.0 == name).map(|model| model.1)
}

pub fn load(name: &Path) -> Result<Model> {
    if let Some(bytes) = name.to_str().and_then(built_in) {
        return read(bytes, None);
    }
    if !name.exists() {
        let names: Vec<_> = BUILT_IN.iter().map(|model| model.0).collect();
        bail!("{} is neither a file nor a built-in model ({})", name.display(), names.join(", "));
    }
    let model = read_file(name).and_then(|bytes| read(&bytes, Some(name)));
    model.with_context(|| name.display().to_string())
}

pub fn read_file(path: &Path) -> Result<Vec<u8>> {
    let (file, most, mut bytes) = (File::open(path)?, MOST_MEGABYTES * 1_000_000, Vec::new());
    // A pipe does not know its length.
    let fits = file.metadata()?.len() <= most
        && file.take(most + 1).read_to_end(&mut bytes)? as u64 <= most;
    ensure!(fits, "the file is larger than {MOST_MEGABYTES} MB, the most that a model may have");
    Ok(bytes)
}

/// A base is the built-in model with the right checksum, or else the file beside the model's `path`.
pub fn read(bytes: &[u8], path: Option<&Path>) -> Result<Model> {
    let Some(base) = Model::base_of(bytes)? else { return Ok(Model::from_bytes(bytes)?) };
    let built_in = base.strip_suffix(".arcstep").and_then(built_in);
    let shared = built_in.map(|base| Model::from_bytes(base)?.sibling(bytes));
    match (shared, path) {
        (Some(Ok(model)), _) => Ok(model),
        (_, Some(path)) => {
            let path = path.with_file_name(&base);
            let file = read_file(&path).with_context(|| {
                format!("it needs the segmenter and tagger in {}", path.display())
            })?;
            Ok(Model::from_bytes(&file).context(base)?.sibling(bytes)?)
        }
        (shared, None) => Ok(shared.context("its base is not built in")??),
    }
}

pub fn draft_beside(path: &Path) -> Result<tempfile::NamedTempFile> {
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    ensure!(
        folder.is_dir(),
        "cannot write {}: there is no folder {}",
        path.display(),
        folder.display()
    );
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    builder
        .tempfile_in(folder)
        .map_err(|error| anyhow::anyhow!("cannot write {}: {}", path.display(), error.kind()))
}

/// Fails now rather than after the work.
pub fn check_output(path: &Path, inputs: &[Option<&Path>]) -> Result<()> {
    if let Ok(output) = path.canonicalize()
        && inputs.iter().flatten().any(|input| input.canonicalize().is_ok_and(|it| it == output))
    {
        bail!("{} is an input, and would be overwritten", path.display());
    }
    if path.is_dir() {
        bail!("cannot write {}: it is a folder", path.display());
    }
    draft_beside(path).map(drop)
}

/// Replaces the file only once the new one is whole.
pub fn save(bytes: &[u8], path: &Path) -> Result<()> {
    let mut draft = draft_beside(path)?;
    let written = draft.write_all(bytes).and_then(|()| draft.as_file().sync_all());
    written
        .and_then(|()| Ok(draft.persist(path).map(drop)?))
        .with_context(|| format!("cannot write {}", path.display()))
}

pub fn save_and_tell(bytes: &[u8], path: &Path) -> Result<()> {
    save(bytes, path)?;
    crate::tell(&format!("wrote {} ({:.2} MB)", path.display(), bytes.len() as f64 / 1e6));
    Ok(())
}
