//! The shipped classifiers against held-out trees.

use anyhow::Result;
use arcstep::corpus::Sentence;
use arcstep::schemas::{Converter, Function, Phrases, Question};

use crate::report::{Tally, heading, percent, row};

pub fn run(
    converter: &Converter,
    kaede: &[Phrases],
    [short, long]: &[Vec<Sentence>; 2],
    readings: Option<&str>,
) -> Result<()> {
    let judged = converter.judge_functions(kaede);
    heading("Function types", &["Question", "Arcs", "Accuracy", "Commonest answer", "F1 by type"]);
    for question in Question::ALL {
        let cases: Vec<_> =
            judged.iter().filter(|case| case.0 == question).map(|case| case.1).collect();
        let tally =
            |answer: &Function| Tally::of(cases.iter().map(|case| case.map(|one| one == *answer)));
        let tallies: Vec<_> = question.answers().iter().map(tally).collect();
        let scores = question.answers().iter().zip(&tallies);
        let scores: Vec<_> =
            scores.map(|(answer, tally)| format!("{} {}", answer.name(), tally.f1())).collect();
        row(
            &format!("{question:?}"),
            [
                cases.len().to_string(),
                percent(tallies.iter().map(|tally| tally.right).sum(), cases.len()),
                percent(tallies.iter().map(|tally| tally.gold).max().unwrap_or(0), cases.len()),
                scores.join(", "),
            ],
        );
    }
    let right = judged.iter().filter(|(_, [gold, found])| gold == found).count();
    row(
        "All",
        [judged.len().to_string(), percent(right, judged.len()), String::new(), String::new()],
    );

    heading("Units", &["Decision", "Precision", "Recall", "F1"]);
    let show = |name, cases| row(name, Tally::of(cases).precision_recall_f1());
    show("Joining short units", converter.judge_joins(short));
    show("Cutting written long units", converter.judge_cuts(short, None));
    if readings.is_some() {
        show("Cutting their readings", converter.judge_cuts(short, readings));
    }
    let in_long = converter.judge_joins(long);
    let wrong = Tally::of(in_long.iter().copied()).found;
    println!("\n{wrong} of {} pairs of long units are wrongly joined.", in_long.len());
    Ok(())
}
