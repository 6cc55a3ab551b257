//! What a finished tagger is taught afterwards: the words whose tags or lemmas people overrule.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::corpus::{BLANK, Sentence, Word};
use crate::text::{TaggedWords, TextStages};

/// A form in lower case, a column, and the tagger's guess there, with tabs between them.
type Occasion = String;

/// The value that people want on each occasion, sorted by occasion.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(super) struct Habits(Vec<(Occasion, String)>);

fn cells(word: &mut Word) -> [&mut String; 4] {
    [&mut word.lemma, &mut word.upos, &mut word.xpos, &mut word.feats]
}

fn occasions(guess: &mut Word) -> [Occasion; 4] {
    let (form, cells) = (guess.form.to_lowercase(), cells(guess));
    std::array::from_fn(|column| format!("{form}\t{column}\t{}", cells[column]))
}

impl Habits {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// These habits, revised by the gold sentences. A value must be chosen more often than not.
    pub fn revised(&self, text: &TextStages, gold: &[Sentence]) -> Self {
        let mut seen = BTreeMap::<Occasion, Vec<String>>::new();
        for sentence in gold {
            let mut guessed = sentence.clone();
            text.tag(&mut guessed, false);
            for (guess, mut word) in guessed.words.iter_mut().zip(sentence.words.clone()) {
                for (occasion, value) in occasions(guess).into_iter().zip(cells(&mut word)) {
                    seen.entry(occasion).or_default().push(std::mem::take(value));
                }
            }
        }
        let unseen = self.0.iter().filter(|habit| !seen.contains_key(&habit.0));
        let mut habits: Vec<_> = unseen.cloned().collect();
        for (occasion, values) in seen {
            let is_usual = |value: &&String| {
                2 * values.iter().filter(|other| other == value).count() > values.len()
            };
            let guess = occasion.rsplit('\t').next();
            let usual = values.iter().find(is_usual);
            if let Some(value) = usual.filter(|&value| value != BLANK && Some(&**value) != guess) {
                habits
                    .insert(habits.partition_point(|h| h.0 < occasion), (occasion, value.clone()));
            }
        }
        Self(habits)
    }

    /// Tags as `text` does, and then again with what the habits say as given.
    pub fn tag(&self, text: &TextStages, sentence: &mut Sentence, keep: bool) -> TaggedWords {
        if self.is_empty() {
            return text.tag(sentence, keep);
        }
        let mut given = sentence.words.clone();
        text.tag(sentence, keep);
        for (word, guess) in given.iter_mut().zip(&mut sentence.words) {
            for (cell, occasion) in cells(word).into_iter().zip(occasions(guess)) {
                if !keep || cell == BLANK {
                    let found = self.0.binary_search_by(|habit| habit.0.cmp(&occasion));
                    found.map_or(BLANK, |place| &self.0[place].1).clone_into(cell);
                }
            }
        }
        sentence.words = given;
        text.tag(sentence, true)
    }
}
