//! Words from outside the treebank, each with a coarse and a fine class.

use rustc_hash::FxHashMap;

use super::form_features::key_of_letters;
use super::letters::{Class, Letter, read_word};
use crate::corpus::lines;
use crate::score::{Key, KeyMap, KeyTable, key_of, mix};
use crate::{Error, Result};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct WordList {
    /// One more than an index into `classes`.
    pub(crate) words: KeyTable,
    pub(crate) classes: Vec<[u16; 2]>,
}

fn class_number(name: &str) -> u16 {
    key_of(name) as u16
}

impl WordList {
    /// Reads a word a line, with up to two classes after tabs. A word's first line counts.
    pub fn read(text: &str) -> Result<Self> {
        let (mut words, mut classes, mut letters) = (KeyMap::default(), Vec::new(), Vec::new());
        let mut numbers = FxHashMap::default();
        let filled = || lines(text).enumerate().filter(|(_, line)| !line.trim().is_empty());
        // A word may hold a comma or a quote, but not every word does.
        let is_csv = |line: &str| {
            line.starts_with('"') || (!line.contains('\t') && line.contains([',', ';']))
        };
        if let Some((index, _)) = filled().next()
            && filled().all(|(_, line)| is_csv(line))
        {
            let cause = "this looks like CSV; save it with tabs and without quotes".into();
            return Err(Error::Syntax { line: index + 1, cause });
        }
        for (index, line) in filled() {
            let columns: Vec<_> = line.trim().split('\t').map(str::trim).collect();
            if columns.len() > 3 {
                let cause = format!(
                    "expected a word and at most two classes, found {} columns",
                    columns.len()
                );
                return Err(Error::Syntax { line: index + 1, cause });
            }
            let pair = [1, 2].map(|column| class_number(columns.get(column).unwrap_or(&"")));
            let number = *numbers.entry(pair).or_insert_with(|| {
                classes.push(pair);
                classes.len() as u32
            });
            read_word(columns[0], &mut letters);
            words.entry(key_of_letters(&letters)).or_insert(number);
        }
        Ok(Self { words: KeyTable::new(words), classes })
    }

    /// Whether the letters are a capitalised word of the class `title`, such as "Prof.".
    pub(crate) fn is_title(&self, letters: &[Letter]) -> bool {
        letters.first().is_some_and(|letter| letter.class == Class::Upper)
            && self.is_dotted(letters, "title")
    }

    /// Whether the letters are a word of the class `abbreviation`, such as "approx.".
    pub(crate) fn is_abbreviation(&self, letters: &[Letter]) -> bool {
        self.is_dotted(letters, "abbreviation")
    }

    /// Whether the letters are a capitalised word of the class `name`, such as "Yahoo!".
    pub(crate) fn is_name(&self, letters: &[Letter]) -> bool {
        letters.first().is_some_and(|letter| letter.class == Class::Upper)
            && self.is_dotted(letters, "name")
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.classes.is_empty()
    }

    fn is_dotted(&self, letters: &[Letter], class: &str) -> bool {
        matches!(letters, [_, .., last] if last.class == Class::Stop)
            && self
                .classes(key_of_letters(letters))
                .is_some_and(|classes| classes[0] == mix(class_number(class).into()))
    }

    /// The classes of the word with this key, if it is listed.
    pub(crate) fn classes(&self, word: Key) -> Option<[Key; 2]> {
        let pair = self.classes.get((self.words.get(word) as usize).checked_sub(1)?)?;
        Some(pair.map(|class| mix(class.into())))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_any_line_ending_and_refuses_csv() {
        let clean = WordList::read(",\tP\ntea\tA\tB\n").unwrap();
        assert_eq!(WordList::read(",\tP\rtea\tA\tB").unwrap(), clean);
        for csv in ["tea,A\nmilk,B", "tea;A\nmilk;B", "\"tea\"\t\"A\""] {
            assert!(WordList::read(csv).unwrap_err().to_string().contains("CSV"), "{csv}");
        }
    }
}
