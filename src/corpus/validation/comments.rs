//! A sentence's text and ids.

use super::ProblemKind::*;
use super::Problems;
use crate::corpus::Sentence;

/// The value of each comment `# key = value`.
pub(super) fn values<'a>(sentence: &'a Sentence, key: &str) -> impl Iterator<Item = &'a str> {
    sentence.comments.iter().filter_map(move |line| {
        let rest = line.strip_prefix('#')?.trim_start().strip_prefix(key)?;
        Some(rest.trim_start().strip_prefix('=')?.trim_start())
    })
}

/// How many comments are `# newpar` or the like. As in UD's validator, one with a spaced
/// `id = …` does not count.
pub(super) fn breaks(sentence: &Sentence, key: &str) -> usize {
    let is_break = |line: &&String| {
        let mut words = line.strip_prefix('#').unwrap_or(line).split_whitespace();
        words.next() == Some(key) && words.count() < 2
    };
    sentence.comments.iter().filter(is_break).count()
}

/// The sentence that a `parallel_id` names, and its numbers as an alternative and as a part.
pub(super) fn parallel_id(id: &str) -> Option<(&str, [Option<usize>; 2])> {
    let (corpus, rest) = id.split_once('/')?;
    let (name, mut ending) = rest.split_once('/').unwrap_or((rest, ""));
    let numbers = ["alt", "part"].map(|word| {
        let digits = ending.strip_prefix(word).filter(|it| !it.starts_with('0'))?;
        let (number, after) =
            digits.split_at(digits.bytes().take_while(u8::is_ascii_digit).count());
        let number = number.parse().ok()?;
        ending = after;
        Some(number)
    });
    let is_of = |text: &str, more: &str| {
        !text.is_empty() && text.chars().all(|it| it.is_ascii_lowercase() || more.contains(it))
    };
    (is_of(corpus, "") && is_of(name, "-0123456789") && ending.is_empty() && !id.ends_with('/'))
        .then(|| (&id[..corpus.len() + 1 + name.len()], numbers))
}

fn is_spelled(sentence: &Sentence, mut text: &str) -> bool {
    for token in sentence.tokens() {
        let Some(rest) = text.strip_prefix(token.form) else { return false };
        text = if token.space_after { rest.trim_start() } else { rest };
        if token.space_after && !rest.is_empty() && text.len() == rest.len() {
            return false;
        }
    }
    text.is_empty()
}

impl Problems {
    pub(super) fn check_comments(&mut self, sentence: &Sentence) {
        let given = ["sent_id", "text", "parallel_id"].map(|it| (it, values(sentence, it).count()));
        let starts = ["newdoc", "newpar"].map(|key| (key, breaks(sentence, key)));
        for (key, _) in given.into_iter().chain(starts).filter(|entry| entry.1 > 1) {
            self.of_sentence(RepeatedComment, key);
        }
        let is_spoiled = |text: &str| text.ends_with(char::is_whitespace);
        if values(sentence, "text").any(|text| is_spoiled(text) || !is_spelled(sentence, text)) {
            self.of_sentence(Text, &sentence.spelled_text());
        }
        let attempts = |key: &str| {
            let bodies = sentence.comments.iter().map(|it| it.strip_prefix("# ").or(it.get(1..)));
            bodies.flatten().filter(|body| body.starts_with(key)).count()
        };
        let is_id = |id: &str| id.split_whitespace().eq([id]) && id.matches('/').count() < 2;
        if attempts("sent_id") > given[0].1 || !values(sentence, "sent_id").all(is_id) {
            self.of_sentence(BadId, "");
        }
        if attempts("parallel_id") > given[2].1
            || values(sentence, "parallel_id").any(|id| parallel_id(id).is_none())
        {
            self.of_sentence(ParallelId, "");
        }
    }
}
