//! Writes sentences so that no value, however it was made, can break the columns or the lines.

use std::fmt::{self, Display, Formatter, Write};

use crate::corpus::{BLANK, EmptyNode, MultiwordToken, Sentence, Word};

/// The sentences as a CoNLL-U file.
pub fn write(sentences: &[Sentence]) -> String {
    sentences.iter().map(Sentence::to_string).collect()
}

/// The sentence as CoNLL-U, with the blank line that ends it.
impl Display for Sentence {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        for comment in &self.comments {
            if !comment.starts_with('#') {
                out.write_str("# ")?;
            }
            write_without(out, comment, b"\n\r")?;
            out.write_char('\n')?;
        }
        let mut tokens = self.multiword_tokens.iter().peekable();
        let mut nodes = self.empty_nodes.iter().peekable();
        for word in &self.words {
            while let Some(node) = nodes.next_if(|node| node.after < word.id) {
                write_empty(out, node)?;
            }
            while let Some(token) = tokens.next_if(|token| token.first <= word.id) {
                write_multiword(out, token)?;
            }
            write_word(out, word)?;
        }
        nodes.try_for_each(|node| write_empty(out, node))?;
        out.write_char('\n')
    }
}

fn write_word(out: &mut Formatter<'_>, word: &Word) -> fmt::Result {
    let Word { id, form, lemma, upos, xpos, feats, head, deprel, deps, misc, .. } = word;
    let head = head.map(|head| head.to_string()).unwrap_or_default();
    write!(out, "{id}")?;
    write_columns(out, &mut [form, lemma, upos, xpos, feats, &head, deprel, deps, misc].into_iter())
}

fn write_multiword(out: &mut Formatter<'_>, token: &MultiwordToken) -> fmt::Result {
    write!(out, "{}-{}", token.first, token.last)?;
    let blank = String::new();
    let middle = (0..7).map(|index| token.columns.get(index).unwrap_or(&blank));
    write_columns(out, &mut [&token.form].into_iter().chain(middle).chain([&token.misc]))
}

fn write_empty(out: &mut Formatter<'_>, node: &EmptyNode) -> fmt::Result {
    write!(out, "{}.{}", node.after, node.index)?;
    write_columns(out, &mut node.columns.iter())
}

/// The nine columns after the id, and the end of the line.
fn write_columns(out: &mut Formatter<'_>, cells: &mut dyn Iterator<Item = &String>) -> fmt::Result {
    for _ in 0..9 {
        out.write_char('\t')?;
        let cell = cells.next().filter(|cell| !cell.is_empty());
        write_without(out, cell.map_or(BLANK, String::as_str), b"\t\n\r")?;
    }
    out.write_char('\n')
}

/// Writes a space in place of each of the ASCII `separators`.
fn write_without(out: &mut Formatter<'_>, mut text: &str, separators: &[u8]) -> fmt::Result {
    while let Some(at) = text.bytes().position(|byte| byte < b' ' && separators.contains(&byte)) {
        out.write_str(&text[..at])?;
        out.write_char(' ')?;
        text = &text[at + 1..];
    }
    out.write_str(text)
}
