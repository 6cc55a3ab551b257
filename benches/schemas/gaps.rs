//! The gaps of relative clauses in written text, which is not what the classifier learned from.

use anyhow::{Context, Result};
use arcstep::corpus::Sentence;
use arcstep::schemas::{Conversion, Converter, Schema};

use crate::report::{Tally, heading, percent, row};

const NO_GAP: &str = "_";

/// `long` is GSDLUW's test set.
pub fn run(converter: &Converter, long: &[Sentence]) -> Result<()> {
    let mut cases = Vec::new();
    for line in include_str!("gaps.txt").lines().filter(|line| !line.starts_with('#')) {
        let [id, word, gold] = line.split(' ').collect::<Vec<_>>()[..] else { continue };
        let sentence = long.iter().find(|sentence| sentence.comment("sent_id") == Some(id));
        let sentence = sentence.with_context(|| format!("GSDLUW has no sentence {id}"))?;
        let words = converter.convert(sentence, Conversion::to(Schema::Cwh))?.words;
        let found = &words[word.parse::<usize>()? - 1].deprel;
        cases.push((gold, if found.starts_with("rcmod_") { found.clone() } else { NO_GAP.into() }));
    }
    let agrees = |(gold, found): &&(&str, String)| gold == found;
    let gaps = Tally {
        right: cases.iter().filter(agrees).filter(|case| case.0 != NO_GAP).count(),
        ..Tally::of(cases.iter().map(|(gold, found)| [*gold != NO_GAP, found != NO_GAP]))
    };
    heading("Gaps in GSDLUW", &["Clauses", "Accuracy", "Precision", "Recall", "F1"]);
    let accuracy = percent(cases.iter().filter(agrees).count(), cases.len());
    row(&cases.len().to_string(), [accuracy].into_iter().chain(gaps.precision_recall_f1()));
    Ok(())
}
