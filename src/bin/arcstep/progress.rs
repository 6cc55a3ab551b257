//! Progress on standard error, shown only on a terminal.

use std::io::{self, IsTerminal};

use arcstep::train::Progress;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// A bar for `length` steps of the work called `name`. It clears itself when dropped.
pub fn bar(name: impl Into<String>, length: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} [{wide_bar}] {percent:>3}%, {eta} left")
        .expect("the template is well formed")
        .progress_chars("=> ");
    ProgressBar::new(length as u64)
        .with_style(style)
        .with_message(name.into())
        .with_finish(ProgressFinish::AndClear)
}

/// Shows on the bar each stage of the work called `name`.
pub fn reporter(bar: &ProgressBar, name: &str) -> impl Fn(Progress) + Sync {
    move |progress| match progress {
        Progress::Stage { name: stage, total } => {
            bar.set_message(format!("{name}: {stage}"));
            bar.set_length(total as u64);
            bar.reset();
        }
        Progress::Advanced(units) => bar.inc(units as u64),
        Progress::Note(note) => bar.suspend(|| crate::tell(&note)),
    }
}

/// A bar for work that prints results as it goes: hidden if those go to the terminal too.
pub fn beside_output(name: impl Into<String>, length: usize) -> ProgressBar {
    if io::stdout().is_terminal() { ProgressBar::hidden() } else { bar(name, length) }
}

/// The same for reading so many bytes. Without a size, it counts what has been read.
pub fn of_bytes(name: impl Into<String>, size: Option<u64>) -> ProgressBar {
    let bar = beside_output(name, size.unwrap_or_default() as usize);
    if size.is_none() {
        let style = ProgressStyle::with_template("{msg} {decimal_bytes}, {elapsed}");
        bar.set_style(style.expect("the template is well formed"));
    }
    bar
}
