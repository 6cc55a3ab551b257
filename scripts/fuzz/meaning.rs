//! The targets of comparing by meaning: tables of pairs, and the `.meaning` files.

#[path = "../../src/bin/arcstep/pairs.rs"]
mod pairs;

use std::ops::Range;

use arcstep::format::StoredFile;
use arcstep::semantics::lexicon::file::{English, EnglishEntry, Japanese, JapaneseEntry};
use arcstep::semantics::regression::{Fit, Input, Regressions};
use arcstep::semantics::{Comparer, Language, Passage};

use crate::targets::TREES;

/// Where the name of a file's first section stands.
const NAME: Range<usize> = 22..32;

pub fn tables() -> Vec<Vec<u8>> {
    let tables = [
        "Dogs run.\t犬が走る。\n",
        "id,first,second,score\r\n1,\"Yes, \"\"go\"\".\",Go.,4.5\r\n2,A cat.,\"A\ndog.\",1\r\n",
        "sep=;\nTitle;;\n文1;文2;スコア\n猫。;犬。;1,5\n;;\n",
    ];
    tables.map(Vec::from).into()
}

pub fn read_pairs(bytes: &[u8]) -> bool {
    let Ok(rows) = pairs::read(&String::from_utf8_lossy(bytes)) else { return false };
    assert!(rows.is_sorted_by(|a, b| a.line < b.line));
    assert!(rows.iter().flat_map(|row| &row.gold).flatten().all(|gold| gold.is_finite()));
    rows.iter().all(|row| row.texts.is_ok())
}

/// An English lexicon, a Japanese one and a regression, for the words of the sample trees.
pub fn files() -> Vec<Vec<u8>> {
    let lemmas = |tree: usize| TREES[tree].words.iter().map(|word| word.lemma.to_lowercase());
    let entry = |word| EnglishEntry {
        word,
        vector: vec![1, 200],
        senses: [vec![2], vec![1], vec![]],
        relatives: vec![1],
        opposites: vec![2],
        ..EnglishEntry::default()
    };
    let english = English {
        entries: lemmas(0).map(entry).collect(),
        inflections: vec![("went".into(), 1)],
        parents: vec![0, 1, 1],
        ..English::default()
    }
    .to_bytes();
    let entry =
        |word| JapaneseEntry { word, rarity: 9, bilingual: vec![7], glosses: vec![(1, 255)] };
    let japanese = Japanese {
        english: English::checksum_of(&english).unwrap(),
        entries: lemmas(TREES.len() - 1).take(1).map(entry).collect(),
        ..Japanese::default()
    };
    let fit = |_| Fit {
        inputs: vec![Input { name: "words".into(), centre: 0.5, scale: 90.0 }],
        gamma: 0.001,
        intercept: 2.0,
        weights: vec![1.0, -1.0],
        vectors: vec![40, -40],
    };
    let regressions = Regressions { credit: String::new(), fits: std::array::from_fn(fit) };
    vec![english, japanese.to_bytes(), regressions.to_bytes()]
}

pub fn read_file(bytes: &[u8]) -> bool {
    let mut files = files();
    let kind = files.iter().position(|file| file.get(NAME) == bytes.get(NAME));
    files[kind.unwrap_or(0)] = bytes.into();
    let Ok(mut comparer) = Comparer::from_bytes(&files[0], &files[2]) else { return false };
    let has_japanese = comparer.add_japanese(&files[1]).is_ok();
    let english = Passage { sentences: &TREES[..1], language: Language::En };
    let japanese = Passage { sentences: &TREES[TREES.len() - 1..], language: Language::Ja };
    let comparison = comparer.compare(english, if has_japanese { japanese } else { english });
    assert!(comparison.iter().all(|comparison| (0.0..=5.0).contains(&comparison.score)));
    has_japanese && comparison.is_ok()
}
