//! The steps of the similarity recipe that need the library: packing, and measuring the benchmark.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use arcstep::Model;
use arcstep::corpus::Sentence;
use arcstep::format::StoredFile;
use arcstep::semantics::lexicon::Lexicon;
use arcstep::semantics::lexicon::file::{English, Japanese};
use arcstep::semantics::pair::Pair;
use arcstep::semantics::regression::Regressions;
use arcstep::semantics::{Language, Passage, features};
use clap::Parser;
use rayon::prelude::*;

#[derive(Parser)]
enum Step {
    /// Pack WORK/all/lexicon-*.json into models/
    Lexicons { work: PathBuf },
    /// Write the parts of each pair in DATA/sts to WORK/parts-*.csv
    Measure { data: PathBuf, work: PathBuf },
    /// Pack WORK/regression.json into models/
    Regression { work: PathBuf },
}

/// A pair's two passages, and its gold score.
type Row = ([Vec<Sentence>; 2], f64);

fn main() -> Result<()> {
    match Step::parse() {
        Step::Lexicons { work } => {
            let [english, japanese] = pack_lexicons(&work.join("all"))?;
            ship("lexicon-en", &english)?;
            ship("lexicon-ja", &japanese)?;
        }
        Step::Measure { data, work } => measure(&data, &work)?,
        Step::Regression { work } => {
            ship("regression", &pack(&work, "regression", |_: &mut Regressions| {})?)?;
        }
    }
    Ok(())
}

fn read(path: impl AsRef<Path>) -> Result<Vec<u8>> {
    fs::read(&path).with_context(|| path.as_ref().display().to_string())
}

fn pack<T: StoredFile>(work: &Path, name: &str, complete: impl Fn(&mut T)) -> Result<Vec<u8>> {
    let mut value: T = serde_json::from_slice(&read(work.join(format!("{name}.json")))?)?;
    complete(&mut value);
    ensure!(value.is_sound(), "{name}.json contradicts itself");
    Ok(value.to_bytes())
}

fn pack_lexicons(folder: &Path) -> Result<[Vec<u8>; 2]> {
    let english = pack(folder, "lexicon-en", |_: &mut English| {})?;
    let checksum = English::checksum_of(&english)?;
    Ok([english, pack(folder, "lexicon-ja", |it: &mut Japanese| it.english = checksum)?])
}

fn ship(name: &str, bytes: &[u8]) -> Result<()> {
    fs::write(format!("models/{name}.meaning"), bytes)?;
    println!("models/{name}.meaning: {} bytes", bytes.len());
    Ok(())
}

fn lexicon(folder: &Path) -> Result<Lexicon> {
    let [english, japanese] = pack_lexicons(folder)?;
    let mut lexicon = Lexicon::from_bytes(&english)?;
    lexicon.add_japanese(&japanese)?;
    Ok(lexicon)
}

fn parse(data: &Path, language: &str, split: &str) -> Result<Vec<Row>> {
    let model = Model::from_bytes(&read(format!("models/{language}.arcstep"))?)?;
    let file = read(data.join(format!("sts/stsb-{language}-{split}.csv")))?;
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(&file[..]);
    let rows: Vec<(String, String, f64)> = reader.deserialize().collect::<Result<_, _>>()?;
    rows.par_iter().map(|(a, b, gold)| Ok(([model.parse(a)?, model.parse(b)?], *gold))).collect()
}

fn measure(data: &Path, work: &Path) -> Result<()> {
    let all = [lexicon(&work.join("all"))?];
    // A training pair is measured by the lexicon that has not seen its rating, as a new pair is.
    let folds = (0..).map(|fold| work.join(format!("fold-{fold}"))).take_while(|it| it.exists());
    let folds = folds.map(|folder| lexicon(&folder)).collect::<Result<Vec<_>>>()?;
    ensure!(!folds.is_empty(), "{} has no fold-0", work.display());
    for (split, lexicons) in [("train", &folds[..]), ("dev", &all), ("test", &all)] {
        let english = ("en", Language::En, parse(data, "en", split)?);
        let japanese = ("ja", Language::Ja, parse(data, "ja", split)?);
        for (first, second) in
            [&english, &japanese].into_iter().flat_map(|a| [(a, &english), (a, &japanese)])
        {
            let measured = first.2.par_iter().zip(&second.2).enumerate().map(|(row, (a, b))| {
                let passages = [(&a.0[0], first.1), (&b.0[1], second.1)];
                let [one, other] =
                    passages.map(|(sentences, language)| Passage { sentences, language });
                let lexicon = &lexicons[row % lexicons.len()];
                Ok((features::parts(&Pair::new(one, other, lexicon)?), a.1))
            });
            let measured: Vec<_> = measured.collect::<Result<_>>()?;
            let mut out = csv::Writer::from_path(
                work.join(format!("parts-{}-{}-{split}.csv", first.0, second.0)),
            )?;
            let names = measured.first().context("no pairs")?.0.iter().map(|part| part.name);
            out.write_record(names.chain(["gold"]))?;
            for (parts, gold) in &measured {
                out.serialize((parts.iter().map(|part| part.value).collect::<Vec<_>>(), gold))?;
            }
            out.flush()?;
        }
    }
    Ok(())
}
