//! A request's text as words, quotations and signs, each with its place.

use crate::{Error, Result, message};

/// The longer of two that start alike comes first.
const SIGNS: [&str; 24] = [
    "->>", "]->", "->", "-[", "<<", "<>", "><", ">>", "<", ">", "{", "}", "[", "]", "|", ",", ";",
    ".", ":", "=", "!", "^", "*", "\n",
];

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Kind {
    Word,
    Sign,
    Quoted(String),
    /// `re"…"`
    Emacs(String),
    /// `/…/`, and whether case is ignored.
    Perl(String, bool),
    End,
}

#[derive(Debug, Clone)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    /// In bytes.
    pub start: usize,
}

pub(super) fn error_at(source: &str, start: usize, cause: &str) -> Error {
    let before = &source[..start];
    let column = before.chars().rev().take_while(|&letter| letter != '\n').count() + 1;
    let line = before.matches('\n').count() + 1;
    Error::Invalid(message::at_column(line, column, cause))
}

/// What stands between the opening mark and the closing one, and the length with both. Only the
/// mark itself loses its backslash, and in a plain quotation a backslash too.
fn delimited(text: &str, is_plain: bool) -> Option<(String, usize)> {
    let (mut letters, mut inside) = (text.char_indices(), String::new());
    // Word processors curl quotation marks.
    let is_quotation = letters.next()?.1 != '/';
    let curls = text.starts_with('“');
    let closes =
        |it: char| if is_quotation { it == '"' || curls && it == '”' } else { it == '/' };
    loop {
        match letters.next()? {
            (_, '\n') => return None,
            (at, letter) if closes(letter) => return Some((inside, at + letter.len_utf8())),
            (_, '\\') => {
                let next = letters.next()?.1;
                inside.extend((!(closes(next) || is_plain && next == '\\')).then_some('\\'));
                inside.push(next);
            }
            (_, letter) => inside.push(letter),
        }
    }
}

fn word_length(text: &str) -> usize {
    let is_inside = |&(at, letter): &(usize, char)| match letter {
        '-' => !text[at + 1..].starts_with(['>', '[']),
        _ => !letter.is_whitespace() && (!letter.is_ascii_punctuation() || "_@'".contains(letter)),
    };
    text.char_indices().find(|entry| !is_inside(entry)).map_or(text.len(), |entry| entry.0)
}

fn next(text: &str) -> Result<(Kind, usize), String> {
    let open = || message::NEVER_CLOSED.to_owned();
    let quotes = ['"', '“'];
    if let Some(sign) = SIGNS.iter().find(|&sign| text.starts_with(sign)) {
        Ok((Kind::Sign, sign.len()))
    } else if text.starts_with(quotes) {
        delimited(text, true)
            .map(|(inside, length)| (Kind::Quoted(inside), length))
            .ok_or_else(open)
    } else if let Some(rest) = text.strip_prefix("re").filter(|rest| rest.starts_with(quotes)) {
        let (inside, length) = delimited(rest, false).ok_or_else(open)?;
        Ok((Kind::Emacs(inside), length + 2))
    } else if text.starts_with('/') {
        let (inside, length) = delimited(text, false).ok_or_else(open)?;
        let ignores_case = text[length..].starts_with('i');
        Ok((Kind::Perl(inside, ignores_case), length + usize::from(ignores_case)))
    } else if let length @ 1.. = word_length(text) {
        Ok((Kind::Word, length))
    } else {
        Err(message::unsupported(text.chars().next().unwrap_or(' ')))
    }
}

/// The last token is [`Kind::End`].
pub(super) fn tokens(source: &str) -> Result<Vec<Token<'_>>> {
    let (mut tokens, mut rest) = (Vec::new(), source);
    loop {
        rest = rest.trim_start_matches(|it: char| it.is_whitespace() && it != '\n');
        let start = source.len() - rest.len();
        if rest.is_empty() {
            tokens.push(Token { kind: Kind::End, text: "", start });
            return Ok(tokens);
        } else if rest.starts_with('%') {
            rest = &rest[rest.find('\n').unwrap_or(rest.len())..];
        } else {
            let (kind, length) = next(rest).map_err(|cause| error_at(source, start, &cause))?;
            tokens.push(Token { kind, text: &rest[..length], start });
            rest = &rest[length..];
        }
    }
}
