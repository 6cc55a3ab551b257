//! The stages that find sentences, words and lemmas, run together.

mod cut;

use std::ops::Range;

use super::WordList;
use super::assemble::{Span, assemble};
use super::fixed_forms::bind_abbreviations;
use super::layout::{chunks, lines, paragraphs, read_paragraph};
use super::lemmatiser::Lemmatiser;
use super::letters::Gap;
use super::multiword::MultiwordRules;
use super::segmenter::Segmenter;
use super::splitter::{Splitter, TokenView};
use crate::corpus::{BLANK, Sentence, Word};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TextStages {
    pub(crate) word_list: WordList,
    pub(crate) segmenter: Segmenter,
    pub(crate) splitter: Splitter,
    pub(crate) multiword: MultiwordRules,
    pub(crate) lemmatiser: Option<Lemmatiser>,
}

impl TextStages {
    /// The sentences of running text, a paragraph at a time.
    pub fn split_text<'a>(&'a self, text: &'a str) -> impl Iterator<Item = Vec<Sentence>> {
        paragraphs(text).map(|lines| self.segment(text, &lines, true))
    }

    /// One sentence for each line that is not blank.
    pub fn split_lines<'a>(&'a self, text: &'a str) -> impl Iterator<Item = Sentence> {
        lines(text).flat_map(|line| self.segment(text, &[line], false))
    }

    /// One sentence for each line that is not blank, with spaces between its words.
    pub fn split_tokens(text: &str) -> impl Iterator<Item = Sentence> {
        lines(text).filter_map(|line| {
            let tokens: Vec<Span> = chunks(text, line).map(|chunk| (chunk, true)).collect();
            (!tokens.is_empty()).then(|| assemble(text, &tokens, None))
        })
    }

    pub fn word_list(&self) -> &WordList {
        &self.word_list
    }

    /// The lemma of a tagged word; blank if the treebank had none.
    pub fn lemma(&self, word: &Word) -> String {
        self.lemmatiser.as_ref().map_or(BLANK.into(), |rules| rules.lemma(word))
    }

    fn segment(&self, text: &str, lines: &[Range<usize>], several: bool) -> Vec<Sentence> {
        let mut letters = read_paragraph(text, lines);
        bind_abbreviations(&mut letters, &self.word_list);
        let tokens = self.segmenter.segment(&mut letters, &self.word_list);
        let span = |token: &Range<usize>| {
            let space_after = letters.get(token.end).is_none_or(|next| next.gap != Gap::None);
            (letters[token.start].start..letters[token.end - 1].end, space_after)
        };
        let spans: Vec<Span> = tokens.iter().map(span).collect();
        let sentences = if several {
            let view =
                |token: &Range<usize>| TokenView::new(&letters[token.clone()], &self.word_list);
            self.splitter.split(&tokens.iter().map(view).collect::<Vec<_>>())
        } else {
            Vec::from_iter((!tokens.is_empty()).then_some(0..tokens.len()))
        };
        sentences
            .into_iter()
            .map(|range| assemble(text, &spans[range], Some(&self.multiword)))
            .collect()
    }
}
