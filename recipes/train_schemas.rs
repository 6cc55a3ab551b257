//! Trains `ja-schemas.postcard`. `rebuild.sh` runs it.

#[path = "../benches/schemas/data.rs"]
mod data;

use std::path::PathBuf;

use anyhow::Result;
use arcstep::pipeline::About;
use arcstep::schemas::{Converter, Part};
use clap::Parser;

#[derive(Parser)]
struct Args {
    /// Holds kaede/ and ud/
    data: PathBuf,
    /// What readings.py printed
    readings: PathBuf,
    /// What usage.py printed
    usage: PathBuf,
    output: PathBuf,
}

fn main() -> Result<()> {
    let args = Args::parse();
    let about = About {
        name: "ja-schemas".into(),
        language: "ja".into(),
        credit: "Kaede treebank (Tanaka, Nagata, Matsuzaki, Miyao and Uematsu); UD Japanese GSD \
            and GSDLUW 2.9 (Omura, Asahara, Kanayama, Miyao, Tanaka, Matsuda and others); readings \
            from UniDic (UniDic Consortium), counted in the Tanaka Corpus (Tatoeba) and NICT's \
            Japanese-English Bilingual Corpus of Wikipedia's Kyoto Articles"
            .into(),
        licence: "CC BY-SA 4.0".into(),
    };
    let kaede = Part::Train.select(&data::kaede(&args.data)?);
    let [short, long] = data::short_and_long(&args.data, "train")?;
    let (readings, usage) = (data::text(&args.readings)?, data::text(&args.usage)?);
    let converter = Converter::train(about, &kaede, [&short, &long], [&readings, &usage]);
    Ok(std::fs::write(args.output, converter.to_bytes())?)
}
