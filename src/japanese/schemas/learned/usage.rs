//! How nouns and verbs are used in raw text, which speaks for words that Kaede seldom has.

use rustc_hash::FxHashMap;

use super::readings::LONGEST;
use crate::corpus::Word;
use crate::score::Key;

/// A grade from 1 to 4 for each measure in `recipes/usage.py`, or all 0 for an unlisted word.
pub type Grades = [Key; 7];

/// Stored as the lines that `recipes/usage.py` prints.
#[derive(Debug, Clone, Default)]
pub struct Usage {
    lines: String,
    by_reading: FxHashMap<String, Grades>,
}

impl From<String> for Usage {
    fn from(lines: String) -> Self {
        let entry = |(key, digits): (&str, &str)| {
            let mut grades = digits.chars().filter_map(|digit| digit.to_digit(10));
            (
                key.into(),
                std::array::from_fn(|_| grades.next().map_or(0, |grade| 1 + Key::from(grade))),
            )
        };
        let entries = lines.lines().filter_map(|line| line.split_once('\t'));
        Self { by_reading: entries.map(entry).collect(), lines }
    }
}

impl From<Usage> for String {
    fn from(usage: Usage) -> Self {
        usage.lines
    }
}

impl Usage {
    /// Those of the longest listed end of the reading, where a compound's head is.
    pub fn of(&self, word: &Word, reading: &str) -> Grades {
        let kind = match &*word.upos {
            "VERB" => 'V',
            "NOUN" | "PRON" | "NUM" => 'N',
            _ => return Grades::default(),
        };
        let starts = reading.char_indices().rev().take(LONGEST).map(|letter| letter.0);
        let listed =
            starts.filter_map(|start| self.by_reading.get(&format!("{kind}{}", &reading[start..])));
        listed.last().copied().unwrap_or_default()
    }
}
