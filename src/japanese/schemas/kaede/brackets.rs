//! Labelled brackets: each tree after an optional id, on one line or several.

use super::leaf;
use crate::corpus::Word;
use crate::{Error, Result};

/// How deep brackets may nest. Kaede's deepest tree has 32 levels.
pub const MAX_DEPTH: usize = 500;

pub struct PhraseTree<'a> {
    pub id: Option<&'a str>,
    /// Children first.
    pub nodes: Vec<Node<'a>>,
    pub words: Vec<Word>,
}

pub struct Node<'a> {
    pub label: &'a str,
    pub below: Below,
}

#[derive(Clone, Copy)]
pub enum Below {
    Word(usize),
    One(usize),
    Two([usize; 2]),
}

struct Open<'a> {
    label: &'a str,
    line: usize,
    below: Option<Below>,
}

/// After a fault it goes on at the next line that is indented no more than the faulty tree.
#[derive(Clone, Copy)]
pub struct Reader<'a> {
    rest: &'a str,
    line: usize,
}

impl<'a> Iterator for Reader<'a> {
    type Item = Result<PhraseTree<'a>>;

    fn next(&mut self) -> Option<Self::Item> {
        let indent = self.skip_between_trees();
        if self.rest.is_empty() {
            return None;
        }
        let (line, id) = (self.line, self.atom());
        let mut resumed = *self;
        self.skip(is_gap);
        let has_brackets = self.rest.starts_with('(');
        let tree = if has_brackets {
            resumed = *self;
            self.tree(Some(id).filter(|id| !id.is_empty()), line)
        } else if id.is_empty() {
            fault(line, "a closing bracket has no opening one".into())
        } else {
            fault(line, format!("a tree in brackets should follow the id {}", quoted(id)))
        };
        Some(tree.map_err(|error| {
            *self = resumed;
            self.skip_tree(indent);
            match error {
                Error::Syntax { line, cause } if has_brackets && !id.is_empty() => {
                    Error::Syntax { line, cause: format!("tree {}: {cause}", quoted(id)) }
                }
                other => other,
            }
        }))
    }
}

fn is_line_end(character: char) -> bool {
    matches!(character, '\n' | '\r')
}

fn fault<T>(line: usize, cause: String) -> Result<T> {
    Err(Error::Syntax { line, cause })
}

/// Other spaces may be words.
fn is_gap(character: char) -> bool {
    character.is_ascii_whitespace() || character == '\u{FEFF}'
}

fn quoted(text: &str) -> String {
    const SHOWN: usize = 30;
    let more = if text.chars().nth(SHOWN).is_some() { "…" } else { "" };
    format!("\"{}{more}\"", text.chars().take(SHOWN).collect::<String>().escape_debug())
}

impl<'a> Reader<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, line: 1 }
    }

    fn tree(&mut self, id: Option<&'a str>, line: usize) -> Result<PhraseTree<'a>> {
        let mut tree = PhraseTree { id, nodes: Vec::new(), words: Vec::new() };
        let mut open = Vec::new();
        loop {
            self.step(&mut tree, &mut open, line)?;
            if open.is_empty() {
                break;
            }
        }
        self.skip(|character| {
            !is_line_end(character) && (is_gap(character) || character.is_whitespace())
        });
        match self.atom() {
            "" if self.rest.starts_with(')') => {
                fault(self.line, "a closing bracket has no opening one".into())
            }
            "" => Ok(tree),
            stray => fault(self.line, format!("{} stands after the tree's end", quoted(stray))),
        }
    }

    /// Reads one bracket or one word.
    fn step(
        &mut self,
        tree: &mut PhraseTree<'a>,
        open: &mut Vec<Open<'a>>,
        start: usize,
    ) -> Result<()> {
        let line_before = self.line;
        self.skip(is_gap);
        if self.take('(') {
            if open.len() == MAX_DEPTH {
                return fault(self.line, format!("brackets nest more than {MAX_DEPTH} deep"));
            }
            self.skip(is_gap);
            open.push(Open { line: self.line, label: self.atom(), below: None });
            return Ok(());
        }
        if self.take(')') {
            return open.pop().map_or(Ok(()), |closed| close(tree, closed, open.last_mut()));
        }
        let (depth, text) = (open.len(), self.word());
        match open.last_mut() {
            Some(Open { label, below: below @ None, .. }) if !text.is_empty() => {
                *below = Some(Below::Word(tree.words.len()));
                let word = leaf::word(tree.words.len() + 1, label, text)
                    .or_else(|cause| fault(self.line, format!("{} {cause}", quoted(text))))?;
                tree.words.push(word);
                Ok(())
            }
            // The end of the file, or the next tree's id.
            _ if text.is_empty() || self.line > line_before => {
                let plural = if depth > 1 { "s" } else { "" };
                fault(start, format!("the tree lacks {depth} closing bracket{plural}"))
            }
            _ => fault(self.line, format!("{} needs brackets and a tag of its own", quoted(text))),
        }
    }

    /// Skips spaces and comments, and tells how far what follows is indented.
    fn skip_between_trees(&mut self) -> usize {
        loop {
            let spaces = self.skip(|character| is_gap(character) || character.is_whitespace());
            if !self.rest.starts_with('#') {
                let indent = spaces.chars().rev().take_while(|&space| !is_line_end(space));
                return indent.filter(|space| space.is_whitespace()).count();
            }
            self.skip(|character| !is_line_end(character));
        }
    }

    fn skip_tree(&mut self, indent: usize) {
        loop {
            self.skip(|character| !is_line_end(character));
            let mut ahead = *self;
            let starts_tree = ahead.skip_between_trees() <= indent && !ahead.rest.starts_with(')');
            if starts_tree || ahead.rest.is_empty() {
                return;
            }
            *self = ahead;
        }
    }

    fn skip(&mut self, skipped: impl Fn(char) -> bool) -> &'a str {
        let end = self.rest.find(|character| !skipped(character)).unwrap_or(self.rest.len());
        let (passed, rest) = self.rest.split_at(end);
        self.rest = rest;
        self.line += passed.matches(['\n', '\r']).count() - passed.matches("\r\n").count();
        passed
    }

    fn take(&mut self, bracket: char) -> bool {
        self.rest.strip_prefix(bracket).map(|rest| self.rest = rest).is_some()
    }

    fn atom(&mut self) -> &'a str {
        self.skip(|character| !is_gap(character) && !matches!(character, '(' | ')'))
    }

    /// An atom, or a text in single quotes that ends its bracket.
    fn word(&mut self) -> &'a str {
        let mut escaped = false;
        let ends = |character| {
            let ends = !escaped && character == '\'' || matches!(character, '\n' | '\r' | '\t');
            escaped = !escaped && character == '\\';
            ends
        };
        let end =
            self.rest.strip_prefix('\'').and_then(|inside| inside.find(ends)).map(|at| at + 1);
        let closes =
            |&end: &usize| self.rest[end..].starts_with("')") && self.rest[..end].contains('/');
        let Some(end) = end.filter(closes) else { return self.atom() };
        let (word, rest) = self.rest.split_at(end + 1);
        self.rest = rest;
        word
    }
}

fn close<'a>(tree: &mut PhraseTree<'a>, closed: Open<'a>, parent: Option<&mut Open>) -> Result<()> {
    let Open { label, line, below } = closed;
    let Some(below) = below else {
        return fault(line, format!("the bracket {} holds no word", quoted(label)));
    };
    let node = tree.nodes.len();
    tree.nodes.push(Node { label, below });
    let Some(parent) = parent else { return Ok(()) };
    let refuse = |cause| fault(parent.line, format!("the phrase {} {cause}", quoted(parent.label)));
    parent.below = Some(match parent.below {
        None => Below::One(node),
        Some(Below::One(left)) => Below::Two([left, node]),
        Some(Below::Two(_)) => {
            return refuse(
                "has more than two parts, or lacks its closing bracket; trees are binary",
            );
        }
        Some(Below::Word(_)) => return refuse("holds both a word and a phrase"),
    });
    Ok(())
}
