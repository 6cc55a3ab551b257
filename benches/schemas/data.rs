//! The treebanks that the schema classifier learns from and is judged on.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use arcstep::corpus::{Sentence, conllu};
use arcstep::schemas::{Phrases, kaede};

pub fn text(path: &Path) -> Result<String> {
    fs::read_to_string(path).context(path.display().to_string())
}

/// All the trees in `data/kaede`.
pub fn kaede(data: &Path) -> Result<Vec<Phrases>> {
    let folder = data.join("kaede");
    let entries = fs::read_dir(&folder).context(folder.display().to_string())?;
    let mut paths = entries.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "tr"));
    paths.sort();
    let mut trees = Vec::new();
    for path in paths {
        trees.extend(kaede::read(&text(&path)?).context(path.display().to_string())?);
    }
    Ok(trees)
}

/// One part of GSD and of GSDLUW.
pub fn short_and_long(data: &Path, part: &str) -> Result<[Vec<Sentence>; 2]> {
    let read = |name: &str| -> Result<_> {
        Ok(conllu::read(&text(&data.join(format!("ud/ja_{name}-ud-{part}.conllu")))?)?)
    };
    Ok([read("gsd")?, read("gsdluw")?])
}
