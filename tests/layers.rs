//! The crate's modules import one another in one direction only.

use std::fs;
use std::path::{Path, PathBuf};

/// A module may use those of earlier rows, and not those of its own.
const LAYERS: &[&[&str]] = &[
    &["message"],
    &["corpus", "network"],
    &["transition"],
    &["score"],
    &["search", "text"],
    &["tag"],
    &["pipeline"],
    &["format"],
    &["train"],
    &["annotate", "teach", "japanese", "semantics", "vectors"],
    &["wasm"],
];

fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

/// The first name of each path that starts at the crate's root.
fn used(source: &str) -> Vec<&str> {
    let is_apart = |letter: char| !letter.is_alphanumeric() && letter != '_';
    let mut names = Vec::new();
    for path in source.split("crate::").skip(1) {
        match path.strip_prefix('{') {
            Some(group) => names.extend(group.split('}').next().unwrap().split(is_apart)),
            None => names.extend(path.split(is_apart).next()),
        }
    }
    let module = |name| if ["Model", "Parser"].contains(&name) { "pipeline" } else { name };
    names.into_iter().map(module).collect()
}

#[test]
fn no_module_uses_one_above_or_beside_it() {
    let layer = |module: &str| LAYERS.iter().position(|layer| layer.contains(&module));
    let mut imports = 0;
    for file in files(Path::new("src")).into_iter().filter(|file| file.iter().count() > 2) {
        let module = file.iter().nth(1).unwrap().to_str().unwrap();
        let source = fs::read_to_string(&file).unwrap();
        for other in used(&source).into_iter().filter(|&other| module != "bin" && other != module) {
            assert!(layer(other) < layer(module), "{} uses {other}", file.display());
            imports += usize::from(layer(other).is_some());
        }
    }
    assert!(imports > 100);
}

#[test]
fn a_module_with_parts_is_a_folder_with_mod_rs() {
    let beside = |file: &PathBuf| {
        file.extension().is_some_and(|it| it == "rs") && file.with_extension("").is_dir()
    };
    assert_eq!(files(Path::new("src")).into_iter().find(beside), None);
}
