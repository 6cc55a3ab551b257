//! Cutting given long units into the short units that the segmenter knows.

use super::TextStages;
use crate::corpus::units::Levels;
use crate::corpus::{BLANK, Sentence, Word};
use crate::text::layout::read_paragraph;
use crate::text::letters::Boundary;

impl TextStages {
    /// The short units have only their forms and spacing.
    pub fn cut(&self, long: Sentence) -> Levels {
        let (mut text, mut starts) = (String::new(), Vec::new());
        let spaced = |word: &Word| word.misc.split('|').all(|item| item != "SpaceAfter=No");
        for unit in &long.words {
            starts.push(text.len());
            text.push_str(&unit.form);
            text.extend(spaced(unit).then_some(' '));
        }
        let mut letters = read_paragraph(&text, std::slice::from_ref(&(0..text.len())));
        for letter in
            letters.iter_mut().filter(|letter| starts.binary_search(&letter.start).is_ok())
        {
            letter.boundary = Boundary::Forced;
        }
        let tokens = self.segmenter.segment(&mut letters, &self.word_list);
        let mut cuts = tokens.iter().map(|token| letters[token.start].start).peekable();

        let (mut words, mut spans) = (Vec::new(), Vec::new());
        let add = |words: &mut Vec<Word>, form: &str, space_after: bool| {
            let misc = if space_after { BLANK } else { "SpaceAfter=No" }.into();
            words.push(Word { misc, ..Word::new(words.len() + 1, form) });
        };
        for (unit, mut start) in long.words.iter().zip(starts) {
            let (first, end) = (words.len(), start + unit.form.len());
            while let Some(cut) = cuts.next_if(|&cut| cut < end) {
                let piece = &text[start..cut.max(start)];
                if !piece.trim().is_empty() {
                    add(&mut words, piece.trim(), piece.ends_with(char::is_whitespace));
                    start = cut;
                }
            }
            add(&mut words, &text[start..end], spaced(unit));
            spans.push(first..words.len());
        }
        let short = Sentence {
            text: long.text.clone(),
            comments: long.comments.clone(),
            words,
            ..Sentence::default()
        };
        Levels { long, short, spans }
    }
}
