//! Markdown tables of means over the seeds.

use crate::lab::Outcome;

pub fn heading(title: &str, columns: &[&str]) {
    println!("\n## {title}\n\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}

pub fn row(cells: &[String]) {
    println!("| {} |", cells.join(" | "));
}

pub fn mean(outcomes: &[Outcome], measure: impl Fn(&Outcome) -> f64) -> f64 {
    outcomes.iter().map(measure).sum::<f64>() / outcomes.len() as f64
}

/// A fraction as a percentage: the mean, then the lowest and the highest.
pub fn spread(outcomes: &[Outcome], measure: impl Fn(&Outcome) -> f64) -> String {
    let percent = |outcome: &Outcome| 100.0 * measure(outcome);
    let low = outcomes.iter().map(percent).fold(f64::MAX, f64::min);
    let high = outcomes.iter().map(percent).fold(f64::MIN, f64::max);
    format!("{:.2} ({low:.2}–{high:.2})", mean(outcomes, percent))
}

pub fn uas(outcome: &Outcome) -> f64 {
    outcome.scores.uas_without_punctuation.f1()
}

pub fn las(outcome: &Outcome) -> f64 {
    outcome.scores.las_without_punctuation.f1()
}

pub const ACCURACY_COLUMNS: [&str; 4] = ["Setting", "UAS", "LAS", "States a word"];

pub fn accuracy_row(name: &str, outcomes: &[Outcome]) {
    let states = mean(outcomes, |outcome| outcome.states_per_word);
    row(&[name.into(), spread(outcomes, uas), spread(outcomes, las), format!("{states:.1}")]);
}
