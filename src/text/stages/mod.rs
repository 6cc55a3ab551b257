//! The stages that find sentences, words and lemmas, run together.

mod cut;

use std::ops::Range;

use super::WordList;
use super::assemble::{Span, assemble};
use super::fixed_forms::bind_abbreviations;
use super::hyphenation::{Familiarity, close_up};
use super::joiner::Joiner;
use super::layout::{chunks, lines, list_marker, paragraphs, read_paragraph};
use super::lemmatiser::Lemmatiser;
use super::letters::{Boundary, Class, Gap, Letter};
use super::lexicon::Lexicon;
use super::multiword::MultiwordRules;
use super::segmenter::Segmenter;
use super::splitter::{Splitter, TokenView};
use crate::corpus::{BLANK, Sentence, Word};
use crate::score::Key;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TextStages {
    pub(crate) word_list: WordList,
    pub(crate) segmenter: Segmenter,
    pub(crate) joiner: Option<Joiner>,
    pub(crate) splitter: Splitter,
    pub(crate) multiword: MultiwordRules,
    pub(crate) lemmatiser: Option<Lemmatiser>,
    pub(crate) lexicon: Option<Lexicon>,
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
            (!tokens.is_empty()).then(|| assemble(text, &tokens, &[], &|_, _, _| None))
        })
    }

    pub fn word_list(&self) -> &WordList {
        &self.word_list
    }

    /// The lemma of the tagged word at `index`; blank if the treebank had none.
    pub fn lemma(&self, words: &[Word], index: usize) -> String {
        let lemma = |rules: &Lemmatiser| rules.lemma(self.lexicon.as_ref(), words, index);
        self.lemmatiser.as_ref().map_or(BLANK.into(), lemma)
    }

    pub(super) fn familiarity(&self, word: Key) -> Familiarity {
        if self.segmenter.vocabulary.get(word) != 0 {
            Familiarity::InTreebank
        } else {
            self.word_list.classes(word).map_or(Familiarity::Unknown, |_| Familiarity::Listed)
        }
    }

    /// `several` says that the lines are a paragraph, and not one sentence.
    fn segment(&self, text: &str, lines: &[Range<usize>], several: bool) -> Vec<Sentence> {
        let mut letters = read_paragraph(text, lines);
        let hyphens = match lines {
            [_] => Vec::new(),
            _ => close_up(text, &mut letters, |word| self.familiarity(word)),
        };
        bind_abbreviations(&mut letters, &self.word_list);
        let markers: Vec<_> =
            lines.iter().map(|line| marker_in(text, line, &mut letters)).collect();
        let mut tokens = self.segmenter.segment(&mut letters, &self.word_list);
        if let Some(joiner) = &self.joiner {
            tokens = joiner.join(&letters, &tokens, &self.word_list);
        }
        let span = |token: &Range<usize>| {
            let space_after = letters.get(token.end).is_none_or(|next| next.gap != Gap::None);
            (letters[token.start].start..letters[token.end - 1].end, space_after)
        };
        let spans: Vec<Span> = tokens.iter().map(span).collect();
        let sentences = if several {
            let mut views: Vec<_> =
                tokens.iter().map(|it| self.view(&letters[it.clone()])).collect();
            mark_items(&mut views, &spans, lines, &markers);
            self.splitter.split(&views)
        } else {
            Vec::from_iter((!tokens.is_empty()).then_some(0..tokens.len()))
        };
        // A treebank splits "lets" as a misspelling of "let's", which it is only at the start.
        let expand = |place: usize, token: &str, hyphens: &[usize]| {
            let is_word = |form: &str| place > 0 && self.lexicon.iter().any(|it| it.has_form(form));
            self.multiword.expand(token, hyphens, is_word)
        };
        sentences
            .into_iter()
            .map(|range| assemble(text, &spans[range], &hyphens, &expand))
            .collect()
    }

    /// A word with spaces is seen with them, as in training.
    fn view(&self, token: &[Letter]) -> TokenView {
        if self.joiner.is_none() {
            return TokenView::new(token, &self.word_list);
        }
        let mut letters = vec![token[0]];
        for &letter in &token[1..] {
            let space = Letter { folded: ' ', class: Class::Other, ..letter };
            letters.extend((letter.gap != Gap::None).then_some(space).into_iter().chain([letter]));
        }
        TokenView::new(&letters, &self.word_list)
    }
}

/// Where the line's bullet or number ends, if it has one. A word starts there.
fn marker_in(text: &str, line: &Range<usize>, letters: &mut [Letter]) -> Option<usize> {
    let marker = list_marker(&text[line.clone()])?;
    let end = marker.as_ptr().addr() - text.as_ptr().addr() + marker.len();
    if let Some(letter) = letters.get_mut(letters.partition_point(|letter| letter.start < end)) {
        letter.boundary = Boundary::Forced;
    }
    Some(end)
}

/// An item of a list is apart from the lines before and after it, unless it is wrapped onto one.
fn mark_items(
    views: &mut [TokenView],
    spans: &[Span],
    lines: &[Range<usize>],
    markers: &[Option<usize>],
) {
    let token_at = |offset: usize| spans.partition_point(|span| span.0.start < offset);
    // One dash or number at a line's start may have been wrapped there.
    let is_list = markers.iter().flatten().nth(1).is_some();
    for (index, (line, marker)) in lines.iter().zip(markers).enumerate() {
        let follows_item = index > 0 && markers[index - 1].is_some();
        if !(marker.is_some() || follows_item) {
            continue;
        }
        let first = token_at(line.start);
        if let Some(view) = views.get_mut(first).filter(|view| view.gap == Gap::Line) {
            view.starts_item = is_list && (marker.is_some() || !view.is_lower_case());
        }
        let end = marker.filter(|_| is_list || index == 0).map_or(first, token_at);
        views[first..end].iter_mut().for_each(|view| view.is_marker = true);
    }
}
