//! Lays a treebank out as people type, so that the splitter also learns from what treebanks
//! lack: headings, dialogue, sentences that end in an abbreviation or emoji, stray line breaks.

use crate::corpus::Sentence;
use crate::text::WordList;
use crate::text::layout::is_unspaced;
use crate::text::letters::{Class, Gap, Letter, read_word};
use crate::text::splitter::TokenView;

/// A token's form, and whether a space follows.
type Typed = (String, bool);

pub struct LayoutAugmenter<'a> {
    list: &'a WordList,
    random: fastrand::Rng,
    letters: Vec<Letter>,
    in_dialogue: bool,
}

impl<'a> LayoutAugmenter<'a> {
    pub fn new(list: &'a WordList, seed: u64) -> Self {
        Self {
            list,
            random: fastrand::Rng::with_seed(seed),
            letters: Vec::new(),
            in_dialogue: false,
        }
    }

    /// The tokens of paragraphs that only a line break parts, and whether each starts a sentence.
    pub fn lay_out(&mut self, paragraphs: &[&[Sentence]]) -> (Vec<TokenView>, Vec<bool>) {
        let (mut tokens, mut starts) = (Vec::new(), Vec::new());
        for paragraph in paragraphs {
            let mut gap = Gap::Line;
            for sentence in *paragraph {
                gap = self.lay_out_sentence(sentence, gap, &mut tokens);
                starts.push(true);
                starts.resize(tokens.len(), false);
            }
        }
        (tokens, starts)
    }

    /// Returns the gap that follows the sentence.
    fn lay_out_sentence(
        &mut self,
        sentence: &Sentence,
        mut gap: Gap,
        typed: &mut Vec<TokenView>,
    ) -> Gap {
        let mut tokens: Vec<Typed> =
            sentence.tokens().iter().map(|token| (token.form.into(), token.space_after)).collect();
        let unspaced = tokens.last().is_some_and(|token| token.0.ends_with(is_unspaced));
        let ends_line = self.vary_ending(&mut tokens, unspaced);
        for (form, space_after) in tokens {
            read_word(&form, &mut self.letters);
            let mut token = TokenView::new(&self.letters, self.list);
            token.gap = gap;
            typed.push(token);
            gap = match (space_after, self.random.u8(..)) {
                (spaced, 0) if spaced || unspaced => Gap::Line,
                (true, _) => Gap::Space,
                (false, _) => Gap::None,
            };
        }
        match (ends_line, unspaced && self.random.u8(..10) > 0) {
            (true, _) => Gap::Line,
            (false, true) => Gap::None,
            (false, false) => gap,
        }
    }

    /// Returns whether the line ends with the sentence.
    fn vary_ending(&mut self, tokens: &mut Vec<Typed>, unspaced: bool) -> bool {
        let [.., before, last] = &mut tokens[..] else { return unspaced };
        if !last.0.chars().all(|character| Class::of(character) == Class::Stop) {
            return unspaced;
        }
        let percent = self.random.u8(..100);
        self.in_dialogue = unspaced && percent >= if self.in_dialogue { 50 } else { 96 };
        match percent {
            _ if self.in_dialogue => {
                last.1 = false;
                tokens.insert(0, ("「".into(), false));
                tokens.push(("」".into(), false));
            }
            0..8 => drop(tokens.pop()),
            16..24 if unspaced => last.0 = ["!", "?", ".", ":)"][usize::from(percent % 4)].into(),
            16..19 if last.0 == "." && before.0.chars().count() <= 4 => {
                *before = (format!("{}.", before.0), true);
                tokens.pop();
            }
            _ => {}
        }
        percent < 16
    }
}
