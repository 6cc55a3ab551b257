//! One side of a comparison, laid out along its characters without regard to white space.

use std::ops::Range;

use unicode_normalization::UnicodeNormalization;

use super::universal;
use crate::corpus::{Sentence, Word};
use crate::{Result, message};

/// A stretch of [`Document::characters`].
pub(super) type Span = Range<usize>;

pub(super) struct Document<'a> {
    /// "gold" or "system", for messages.
    pub side: &'static str,
    /// Decomposed, so that it does not matter how a file spells an accent.
    pub characters: Vec<char>,
    pub tokens: Vec<Span>,
    pub sentences: Vec<Extent<'a>>,
    pub words: Vec<Entry<'a>>,
}

/// Where a sentence lies in its document.
pub(super) struct Extent<'a> {
    pub sentence: &'a Sentence,
    pub span: Span,
    pub words: Range<usize>,
}

/// A word, with its links as indices into [`Document::words`].
pub(super) struct Entry<'a> {
    pub word: &'a Word,
    /// The span of the whole token.
    pub span: Span,
    pub in_multiword: bool,
    /// Nothing for a root.
    pub head: Option<usize>,
    pub label: &'a str,
    pub features: Vec<&'a str>,
    pub function_words: Vec<usize>,
}

impl Entry<'_> {
    pub fn is_content(&self) -> bool {
        universal::CONTENT_LABELS.contains(&self.label)
    }

    pub fn is_punctuation(&self) -> bool {
        self.word.upos == "PUNCT" || self.label == "punct"
    }
}

pub(super) fn characters(form: &str) -> impl Iterator<Item = char> {
    form.nfd().filter(|character| !character.is_whitespace())
}

impl<'a> Document<'a> {
    pub fn new(sentences: &'a [Sentence], side: &'static str) -> Result<Self> {
        for sentence in sentences {
            if let Some((word, fault)) = first_fault(&sentence.words) {
                let Word { id, form, .. } = word;
                return Err(sentence.error(message::faulty_word(side, id, form, fault)));
            }
        }
        Self::of_any_trees(sentences.iter().filter(|sentence| !sentence.words.is_empty()), side)
    }

    /// Also of unfinished ones.
    pub fn of_any_trees(
        sentences: impl IntoIterator<Item = &'a Sentence>,
        side: &'static str,
    ) -> Result<Self> {
        let mut document =
            Self { side, characters: vec![], tokens: vec![], sentences: vec![], words: vec![] };
        sentences.into_iter().try_for_each(|sentence| document.push(sentence))?;
        Ok(document)
    }

    fn push(&mut self, sentence: &'a Sentence) -> Result<()> {
        let (start, first_word) = (self.characters.len(), self.words.len());
        for token in sentence.tokens() {
            let token_start = self.characters.len();
            self.characters.extend(characters(token.form));
            let span = token_start..self.characters.len();
            if span.is_empty() {
                let (side, id) = (self.side, token.words.start + 1);
                return Err(sentence.error(message::blank_word(side, id)));
            }
            let in_multiword = token.words.len() > 1;
            self.words.extend(sentence.words[token.words].iter().map(|word| {
                Entry {
                    word,
                    span: span.clone(),
                    in_multiword,
                    head: (word.head.filter(|head| (1..=sentence.words.len()).contains(head)))
                        .map(|head| first_word + head - 1),
                    label: universal::label(&word.deprel),
                    features: universal::features(&word.feats),
                    function_words: vec![],
                }
            }));
            self.tokens.push(span);
        }
        let words = first_word..self.words.len();
        for index in words.clone() {
            let Entry { head, label, .. } = self.words[index];
            if let Some(head) = head.filter(|_| universal::FUNCTION_LABELS.contains(&label)) {
                self.words[head].function_words.push(index);
            }
        }
        self.sentences.push(Extent { sentence, span: start..self.characters.len(), words });
        Ok(())
    }
}

/// The first word from which the heads do not lead to the root, and why.
fn first_fault(words: &[Word]) -> Option<(&Word, &'static str)> {
    // Each walk marks the words that it passes, and stops at the root or at any mark.
    let mut walk_of = vec![0; words.len() + 1];
    for walk in 1..=words.len() {
        let mut id = walk;
        while id != 0 && walk_of[id] == 0 {
            walk_of[id] = walk;
            let word = &words[id - 1];
            id = match word.head {
                None => return Some((word, message::LACKS_HEAD)),
                Some(head) if head > words.len() => {
                    return Some((word, message::HAS_HEAD_BEYOND));
                }
                Some(head) if walk_of[head] == walk => {
                    return Some((word, message::IS_ON_CYCLE));
                }
                Some(head) => head,
            };
        }
    }
    None
}
