//! Converts every tree to every schema, and counts the types in PCH.

use anyhow::{Result, ensure};
use arcstep::corpus::Tree;
use arcstep::schemas::{Function, Phrases, Schema};

use crate::report::{heading, row};

/// Table 2.5, KyotoDep.
const THESIS_SENTENCES: f64 = 19_953.0;
const THESIS_COUNTS: [(&str, u32); 13] = [
    ("nsubj", 25_179),
    ("dobj", 17_770),
    ("iobj", 12_450),
    ("tmod", 4_122),
    ("lmod", 2_197),
    ("rcmod_nsubj", 5_206),
    ("rcmod_dobj", 918),
    ("rcmod_iobj", 510),
    ("ncmod", 9_580),
    ("ccomp", 2_964),
    ("advcl", 15_222),
    ("conj", 7_771),
    ("appos", 907),
];

pub fn run(trees: &[Phrases]) -> Result<()> {
    for schema in Schema::ALL {
        for sentence in trees.iter().map(|tree| tree.in_schema(schema)) {
            ensure!(Tree::of(&sentence)?.is_projective(), sentence.error("its arcs cross"));
        }
    }
    println!("All convert to projective trees in all six schemas.");

    let words: Vec<_> = trees.iter().flat_map(|tree| tree.in_schema(Schema::Pch).words).collect();
    heading("Types per 1,000 sentences in PCH", &["Type", "Ours", "Thesis", "Difference"]);
    for name in Function::ALL.map(Function::name) {
        let count = words.iter().filter(|word| word.deprel == name).count();
        let ours = 1000.0 * count as f64 / trees.len() as f64;
        let thesis = THESIS_COUNTS.iter().find(|entry| entry.0 == name);
        let [thesis, difference] = thesis.map_or_else(Default::default, |entry| {
            let thesis = 1000.0 * f64::from(entry.1) / THESIS_SENTENCES;
            [format!("{thesis:.0}"), format!("{:+.0}%", 100.0 * (ours / thesis - 1.0))]
        });
        row(name, [format!("{ours:.1}"), thesis, difference]);
    }
    Ok(())
}
