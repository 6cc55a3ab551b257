//! State merging on and off, and top-down against shift-reduce parsing.

use std::time::Instant;

use anyhow::Result;
use arcstep::SystemName::{ArcStandard, TopDown};
use arcstep::corpus::Sentence;
use arcstep::corpus::eval::evaluate;
use arcstep::score::TemplateSet;
use arcstep::search::SearchSettings;
use arcstep::train::ParserSettings;
use arcstep::{Model, ParseOptions, Parser};

use crate::lab::{Lab, Outcome, baseline};
use crate::report::{ACCURACY_COLUMNS, accuracy_row, heading, row, spread, uas};

const TIMING_ROUNDS: usize = 5;

pub fn run(lab: &Lab) -> Result<()> {
    let names = ["Arc-standard", "Arc-standard, merged", "Top-down", "Top-down, merged"];
    let settings = [(ArcStandard, false), (ArcStandard, true), (TopDown, false), (TopDown, true)]
        .map(|(system, merge)| ParserSettings {
            system,
            search: SearchSettings { merge, ..baseline().search },
            ..baseline()
        });
    let models = lab.models(&settings)?;
    let outcomes = models.iter().map(|models| lab.parse(models)).collect::<Result<Vec<_>>>()?;
    heading("State merging", &ACCURACY_COLUMNS);
    names.iter().zip(&outcomes).for_each(|(name, outcomes)| accuracy_row(name, outcomes));

    let (shift_reduce, top_down) = (&outcomes[1], &outcomes[3]);
    let arc_templates = TemplateSet::Paper.templates(TopDown).arcs;
    let levelled = lab.parse(&lab.models_with(&settings[1..2], &arc_templates)?[0])?;
    accuracy_row("Arc-standard, merged, with the arc templates", &levelled);
    let better = levelled.iter().zip(top_down).map(|(one, other)| better_of(lab.dev, one, other));
    let better = better.collect::<Result<Vec<_>>>()?;
    heading("Top-down against shift-reduce", &["Parser", "UAS", "Whole sentence", "Root"]);
    for (name, outcomes) in [
        ("Top-down", top_down),
        ("Shift-reduce with the arc templates", &levelled),
        ("Shift-reduce", shift_reduce),
        ("The better of the first two", &better),
    ] {
        let whole = spread(outcomes, |outcome| outcome.scores.whole_sentence.f1());
        row(&[
            name.into(),
            spread(outcomes, uas),
            whole,
            spread(outcomes, |outcome| outcome.scores.root.f1()),
        ]);
    }
    time_by_length(lab.dev, [&models[3][0], &models[1][0]])
}

/// Picks, by looking at gold, the parse of each sentence with more heads right.
fn better_of(gold: &[Sentence], one: &Outcome, other: &Outcome) -> Result<Outcome> {
    let pick = |(index, gold): (usize, &Sentence)| {
        let right = |parsed: &&Sentence| {
            let pairs = gold.words.iter().zip(&parsed.words);
            pairs.filter(|(gold, word)| gold.upos != "PUNCT" && gold.head == word.head).count()
        };
        std::cmp::max_by_key(&one.parsed[index], &other.parsed[index], right).clone()
    };
    let parsed: Vec<_> = gold.iter().enumerate().map(pick).collect();
    Ok(Outcome {
        scores: evaluate(gold, &parsed)?,
        parsed,
        states_per_word: one.states_per_word + other.states_per_word,
    })
}

fn time_by_length(dev: &[Sentence], models: [&Model; 2]) -> Result<()> {
    heading(
        "Time by sentence length",
        &["Words", "Sentences", "Top-down, ms", "Shift-reduce, ms", "Ratio"],
    );
    for lengths in [1..=10, 11..=20, 21..=30, 31..=40, 41..=80] {
        let mut sentences: Vec<_> = dev
            .iter()
            .filter(|sentence| lengths.contains(&sentence.words.len()))
            .cloned()
            .collect();
        let mut fastest = [f64::MAX; 2];
        for _ in 0..TIMING_ROUNDS {
            for (model, fastest) in models.into_iter().zip(&mut fastest) {
                let (mut parser, started) =
                    (Parser::new(model, ParseOptions::default())?, Instant::now());
                sentences
                    .iter_mut()
                    .try_for_each(|sentence| parser.annotate(sentence).map(drop))?;
                *fastest =
                    fastest.min(1e3 * started.elapsed().as_secs_f64() / sentences.len() as f64);
            }
        }
        let [top_down, shift_reduce] = fastest.map(|milliseconds| format!("{milliseconds:.2}"));
        let range = format!("{}–{}", lengths.start(), lengths.end());
        row(&[
            range,
            sentences.len().to_string(),
            top_down,
            shift_reduce,
            format!("{:.1}", fastest[0] / fastest[1]),
        ]);
    }
    Ok(())
}
