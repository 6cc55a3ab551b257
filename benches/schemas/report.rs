//! Markdown tables of percentages.

pub fn heading(title: &str, columns: &[&str]) {
    println!("\n## {title}\n\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}

pub fn row(name: &str, cells: impl IntoIterator<Item = String>) {
    println!("| {name} | {} |", Vec::from_iter(cells).join(" | "));
}

pub fn percent(part: usize, whole: usize) -> String {
    format!("{:.1}", 100.0 * part as f64 / whole.max(1) as f64)
}

#[derive(Default, Clone, Copy)]
pub struct Tally {
    pub right: usize,
    pub gold: usize,
    pub found: usize,
}

impl Tally {
    /// From whether each case is one in gold, and whether it is found to be.
    pub fn of(cases: impl IntoIterator<Item = [bool; 2]>) -> Self {
        cases.into_iter().fold(Self::default(), |tally, [gold, found]| Self {
            right: tally.right + usize::from(gold && found),
            gold: tally.gold + usize::from(gold),
            found: tally.found + usize::from(found),
        })
    }

    pub fn f1(self) -> String {
        percent(2 * self.right, self.gold + self.found)
    }

    pub fn precision_recall_f1(self) -> [String; 3] {
        [percent(self.right, self.found), percent(self.right, self.gold), self.f1()]
    }
}
