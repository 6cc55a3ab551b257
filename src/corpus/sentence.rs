//! A sentence as CoNLL-U holds it. Every column keeps its spelling, so `_` stands for "empty".

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::Error;

/// What CoNLL-U writes in an empty column.
pub const BLANK: &str = "_";

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Sentence {
    /// The sentence as running text: what its `# text` comment says, or else what its tokens spell.
    pub text: String,
    /// Whole comment lines, each starting with `#`.
    pub comments: Vec<String>,
    pub words: Vec<Word>,
    pub multiword_tokens: Vec<MultiwordToken>,
    pub empty_nodes: Vec<EmptyNode>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Word {
    /// Counted from 1 in each sentence.
    pub id: usize,
    pub form: String,
    pub lemma: String,
    pub upos: String,
    pub xpos: String,
    pub feats: String,
    /// The head's id, 0 for the root, and nothing while the word is unattached.
    pub head: Option<usize>,
    pub deprel: String,
    pub deps: String,
    pub misc: String,
    /// Where the word starts in the input: in bytes in Rust, in UTF-16 units in JavaScript.
    /// A word read from CoNLL-U has no offsets.
    pub start: Option<usize>,
    pub end: Option<usize>,
}

/// One written token that stands for the words `first` to `last`, as "don't" for "do" and "n't".
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct MultiwordToken {
    pub first: usize,
    pub last: usize,
    pub form: String,
    /// The seven columns from LEMMA to DEPS, which are nearly always empty.
    pub columns: Vec<String>,
    pub misc: String,
}

/// A node of the enhanced graph with the id `after.index`.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct EmptyNode {
    pub after: usize,
    pub index: usize,
    /// The nine columns from FORM to MISC.
    pub columns: Vec<String>,
}

/// A stretch of the written text: a multiword token, or a word outside any.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Token<'a> {
    pub form: &'a str,
    /// Indices into [`Sentence::words`].
    pub words: Range<usize>,
    pub space_after: bool,
}

impl Word {
    /// A word of which only the form is known.
    pub fn new(id: usize, form: impl Into<String>) -> Self {
        Self {
            id,
            form: form.into(),
            lemma: BLANK.into(),
            upos: BLANK.into(),
            xpos: BLANK.into(),
            feats: BLANK.into(),
            head: None,
            deprel: BLANK.into(),
            deps: BLANK.into(),
            misc: BLANK.into(),
            start: None,
            end: None,
        }
    }
}

impl MultiwordToken {
    pub fn new(first: usize, last: usize, form: impl Into<String>) -> Self {
        Self { first, last, form: form.into(), columns: vec![BLANK.into(); 7], misc: BLANK.into() }
    }
}

impl Sentence {
    /// The value of the comment `# key = value`; empty for a bare `# key`.
    pub fn comment(&self, key: &str) -> Option<&str> {
        self.comments.iter().find_map(|line| {
            let body = line.strip_prefix('#')?;
            let (name, value) = body.split_once('=').unwrap_or((body, ""));
            (name.trim() == key).then(|| value.trim())
        })
    }

    pub fn starts_paragraph(&self) -> bool {
        ["newpar", "newpar id", "newdoc", "newdoc id"].iter().any(|key| self.comment(key).is_some())
    }

    pub fn tokens(&self) -> Vec<Token<'_>> {
        let mut multiword = self.multiword_tokens.iter().peekable();
        let mut tokens = Vec::with_capacity(self.words.len());
        let mut index = 0;
        while let Some(word) = self.words.get(index) {
            let (form, misc, end) = match multiword.next_if(|token| token.first <= index + 1) {
                Some(token) => (&token.form, &token.misc, token.last),
                None => (&word.form, &word.misc, index + 1),
            };
            let end = end.clamp(index + 1, self.words.len());
            let space_after = !misc.split('|').any(|item| item == "SpaceAfter=No");
            tokens.push(Token { form, words: index..end, space_after });
            index = end;
        }
        tokens
    }

    /// The text that the tokens and their `SpaceAfter` marks spell.
    pub fn spelled_text(&self) -> String {
        let mut text = String::new();
        for token in self.tokens() {
            text.push_str(token.form);
            if token.space_after && token.words.end < self.words.len() {
                text.push(' ');
            }
        }
        text
    }

    /// An error that names this sentence by its id, or else by how it starts.
    pub fn error(&self, cause: impl Into<String>) -> Error {
        const SHOWN: usize = 40;
        let sentence = self.comment("sent_id").map(str::to_owned).unwrap_or_else(|| {
            let more = if self.text.chars().nth(SHOWN).is_some() { "…" } else { "" };
            format!("\"{}{more}\"", self.text.chars().take(SHOWN).collect::<String>())
        });
        Error::Sentence { sentence, cause: cause.into() }
    }
}
