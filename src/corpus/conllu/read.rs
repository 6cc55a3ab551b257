//! Gathers lines into sentences and checks that their ids fit together.

use super::line::Line;
use crate::corpus::{EmptyNode, MultiwordToken, Sentence, Word, lines};
use crate::{Error, Result, message};

/// Reads a whole file, or reports its first fault with the line and the cause.
///
/// Unattached words, cycles and several roots are no fault: unfinished annotation has them.
pub fn read(text: &str) -> Result<Vec<Sentence>> {
    sentences(text).collect()
}

/// Reads one sentence at a time. After a faulty sentence it goes on with the next.
pub fn sentences(text: &str) -> impl Iterator<Item = Result<Sentence>> {
    let mut lines = (1..).zip(lines(text));
    std::iter::from_fn(move || {
        let mut draft = Draft::default();
        while let Some((number, line)) = lines.next() {
            if is_blank(line) {
                // Comments that a blank line cuts off belong to the next sentence.
                if draft.has_nodes() {
                    break;
                }
            } else if let Err(cause) = Line::parse(line).and_then(|line| draft.add(line, number)) {
                lines.find(|(_, line)| is_blank(line));
                return Some(Err(Error::Syntax { line: number, cause }));
            }
        }
        (draft.last_line > 0).then(|| draft.finish())
    })
}

fn is_blank(line: &str) -> bool {
    line.trim_start().is_empty()
}

/// A sentence being read, with the line numbers that its last checks may have to report.
#[derive(Default)]
struct Draft {
    sentence: Sentence,
    word_lines: Vec<usize>,
    multiword_line: usize,
    last_line: usize,
}

impl Draft {
    fn has_nodes(&self) -> bool {
        let Sentence { words, multiword_tokens, empty_nodes, .. } = &self.sentence;
        !(words.is_empty() && multiword_tokens.is_empty() && empty_nodes.is_empty())
    }

    fn add(&mut self, line: Line, number: usize) -> Result<(), String> {
        self.last_line = number;
        match line {
            Line::Comment(_) if self.has_nodes() => Err(message::COMMENT_AFTER_WORD.into()),
            Line::Comment(comment) => {
                self.sentence.comments.push(comment);
                Ok(())
            }
            Line::Word(word) => self.add_word(word),
            Line::Multiword(token) => self.add_multiword(token),
            Line::Empty(node) => self.add_empty(node),
        }
    }

    fn add_word(&mut self, word: Word) -> Result<(), String> {
        let (id, expected) = (word.id, self.sentence.words.len() + 1);
        if id != expected {
            return Err(match id {
                1 => message::id_starts_again(expected),
                _ => message::id_out_of_order(expected, id),
            });
        }
        self.sentence.words.push(word);
        self.word_lines.push(self.last_line);
        Ok(())
    }

    fn add_multiword(&mut self, token: MultiwordToken) -> Result<(), String> {
        let MultiwordToken { first, last, .. } = token;
        let next = self.sentence.words.len() + 1;
        if last < first {
            return Err(message::range_backwards(first, last));
        }
        if first != next {
            return Err(message::range_misplaced(first, last, next));
        }
        if self.sentence.multiword_tokens.last().is_some_and(|before| before.last >= first) {
            return Err(message::range_overlaps(first, last));
        }
        self.sentence.multiword_tokens.push(token);
        self.multiword_line = self.last_line;
        Ok(())
    }

    fn add_empty(&mut self, node: EmptyNode) -> Result<(), String> {
        let after = self.sentence.words.len();
        let sibling = self.sentence.empty_nodes.last().filter(|before| before.after == after);
        let index = sibling.map_or(1, |before| before.index + 1);
        if (node.after, node.index) != (after, index) {
            return Err(message::empty_node_out_of_order(after, index, node.after, node.index));
        }
        self.sentence.empty_nodes.push(node);
        Ok(())
    }

    fn finish(self) -> Result<Sentence> {
        let mut sentence = self.sentence;
        let length = sentence.words.len();
        if length == 0 {
            let cause = message::NO_WORDS.into();
            return Err(Error::Syntax { line: self.last_line, cause });
        }
        let beyond = |line, what: String| {
            let cause = message::beyond_sentence(what, length);
            Err(Error::Syntax { line, cause })
        };
        if let Some(token) = sentence.multiword_tokens.last().filter(|token| token.last > length) {
            let range = message::range_end(token.first, token.last);
            return beyond(self.multiword_line, range);
        }
        for (word, line) in sentence.words.iter().zip(self.word_lines) {
            if let Some(head) = word.head.filter(|&head| head > length) {
                return beyond(line, message::head(head));
            }
        }
        let stated = sentence.comment("text").filter(|text| !text.is_empty());
        sentence.text = stated.map_or_else(|| sentence.spelled_text(), str::to_owned);
        Ok(sentence)
    }
}
