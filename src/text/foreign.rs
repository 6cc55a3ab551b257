//! Noticing text that is not in a model's language, by how many of its words the model knows.

use super::TextStages;
use super::form_features::key_of_letters;
use super::hyphenation::Familiarity;
use super::letters::{Class, Letter, read_word};
use crate::corpus::Sentence;

/// Enough words to tell by.
const WORDS_READ: usize = 400;
/// A text with fewer unknown words may only have rare ones.
const LEAST_UNKNOWN: f32 = 3.0;
/// The share of unknown words from which a text is foreign, to a model with a word list and to one
/// that knows only its treebank.
const FOREIGN_SHARES: [f32; 2] = [0.42, 0.75];
/// So many kanji without kana are not Japanese.
const LEAST_KANJI: usize = 8;

impl TextStages {
    pub fn seem_foreign<'a>(
        &self,
        language: &str,
        sentences: impl Iterator<Item = &'a Sentence>,
    ) -> bool {
        let (mut letters, mut known, mut unknown) = (Vec::new(), 0.0, 0.0);
        let mut classes = [0; Class::COUNT];
        for word in sentences.flat_map(|sentence| &sentence.words).take(WORDS_READ) {
            read_word(&word.form, &mut letters);
            letters.iter().for_each(|letter| classes[letter.class as usize] += 1);
            let (own, other) = self.evidence(&word.form, &letters);
            (known, unknown) = (known + own, unknown + other);
        }
        let count = |class: Class| classes[class as usize];
        let lacks_kana = count(Class::Hiragana) + count(Class::Katakana) == 0;
        let share = FOREIGN_SHARES[usize::from(self.word_list.is_empty())];
        language == "ja" && lacks_kana && count(Class::Han) >= LEAST_KANJI
            || unknown >= LEAST_UNKNOWN && unknown >= share * (known + unknown)
    }

    /// How much a word speaks for the model's language, and against it.
    fn evidence(&self, form: &str, letters: &[Letter]) -> (f32, f32) {
        let is_spelled =
            |letter: &Letter| letter.class.is_alphanumeric() && letter.class != Class::Digit;
        let Some(first) =
            letters.first().filter(|_| letters.iter().any(is_spelled) && is_spelled(&letters[0]))
        else {
            return (0.0, 0.0);
        };
        let is_listed = |lexicon: &super::lexicon::Lexicon| {
            lexicon.has_form(form)
                || ["NOUN", "VERB", "ADJ"].iter().any(|upos| lexicon.has_lemma(form, upos))
        };
        match (self.familiarity(key_of_letters(letters)), first.class) {
            // Languages share many words of a letter or two.
            (Familiarity::InTreebank, Class::Lower | Class::Upper) if letters.len() <= 2 => {
                (0.5, 0.0)
            }
            (Familiarity::InTreebank, _) => (1.0, 0.0),
            // A name is in no language.
            (_, Class::Upper) => (0.0, 0.0),
            (_, Class::Lower) if self.lexicon.iter().any(is_listed) => (0.5, 0.0),
            // A list drawn from the web has other languages' commonest words, which are short.
            (Familiarity::Listed, Class::Lower) if letters.len() > 5 => (0.0, 0.5),
            (_, Class::Lower) => (0.0, 1.0),
            (Familiarity::Listed, _) => (1.0, 0.0),
            // Text in a script that the model lacks is left in long pieces.
            (Familiarity::Unknown, _) => (0.0, (letters.len() as f32 / 2.0).min(LEAST_UNKNOWN)),
        }
    }
}
