//! Splitting a sentence in two, and joining two.

use super::draft::{Draft, key_of};
use super::edit::invalid;
use super::renumber::renumber;
use crate::corpus::Sentence;
use crate::corpus::cells::{Node, parts};
use crate::{Result, message};

/// The ids of the sentences that were joined to this one. Splitting gives the last one back.
const JOINED_KEY: &str = "joined_sent_id";

/// The comments that only a sentence's start can carry, each with or without its id.
const STARTS: [&str; 2] = ["newpar", "newdoc"];

impl Draft {
    /// Cuts off the words from `id` on, as a sentence with an id that is not `taken`.
    pub fn split_before(&mut self, id: usize, taken: &dyn Fn(&str) -> bool) -> Result<Self> {
        let kept = self.index(id)?;
        if kept == 0 {
            return invalid(message::STARTS_SENTENCE);
        }
        if self.token_of(id).is_some() && self.token_of(id) == self.token_of(kept) {
            return invalid(message::ENDS_IN_TOKEN);
        }
        let stated = self.sentence.comment("text").map(str::to_owned);
        let ((attached, depths), was_connected) = (self.attachments(), self.is_connected());

        let Sentence { words, multiword_tokens: tokens, empty_nodes: nodes, .. } =
            &mut self.sentence;
        let mut second = Self::new(Sentence {
            words: words.split_off(kept),
            multiword_tokens: tokens.split_off(tokens.partition_point(|token| token.first < id)),
            empty_nodes: nodes.split_off(nodes.partition_point(|node| node.after < id)),
            ..Sentence::default()
        });
        second.proposed = self.proposed.split_off(kept);
        renumber(&mut self.sentence, &|node| (node.0 < id).then_some(node));
        renumber(&mut second.sentence, &|node| (node.0 >= id).then(|| Node(node.0 - kept, node.1)));
        self.adopt_orphans(&attached[..kept], &depths[..kept]);
        second.adopt_orphans(&attached[kept..], &depths[kept..]);
        self.reconnect(was_connected);
        second.reconnect(was_connected);

        let joined = self.sentence.comment(JOINED_KEY).unwrap_or_default().to_owned();
        let (others, last) = joined.rsplit_once(' ').unwrap_or(("", &joined));
        if !last.is_empty() && !taken(last) {
            second.set_comment("sent_id", Some(last));
            self.set_comment(JOINED_KEY, (!others.is_empty()).then_some(others));
        } else if let Some(name) = self.sentence.comment("sent_id") {
            let free = (2_usize..).map(|n| format!("{name}-{n}")).find(|name| !taken(name));
            second.set_comment("sent_id", free.as_deref());
        }
        if let Some(text) = stated {
            // The text is cut after as many letters as the first half has, so its spacing stays.
            let is_letter = |entry: &(usize, char)| !entry.1.is_whitespace();
            let letters = self.sentence.spelled_text().char_indices().filter(is_letter).count();
            let cut = text.char_indices().filter(is_letter).nth(letters);
            let (one, other) = text.split_at(cut.map_or(text.len(), |entry| entry.0));
            self.set_comment("text", Some(one.trim_end()));
            second.set_comment("text", Some(other));
        }
        Ok(second)
    }

    /// Adds the next sentence's words. Its root hangs from this one's for now.
    pub fn append(&mut self, mut next: Self) {
        let (length, roots) = (self.sentence.words.len(), self.root().zip(next.root()));
        let last_nodes = self.empty_nodes_after(length);
        let was_connected = self.is_connected() && next.is_connected();
        if self.sentence.comment("text").or(next.sentence.comment("text")).is_some() {
            let spaced = self.sentence.tokens().last().is_some_and(|token| token.space_after);
            let text =
                [self.sentence.text.as_str(), if spaced { " " } else { "" }, &next.sentence.text];
            self.set_comment("text", Some(&text.concat()));
        }
        renumber(&mut next.sentence, &|Node(word, node)| {
            Some(Node(word + length, if word == 0 { node + last_nodes } else { node }))
        });
        next.sentence.comments.iter().for_each(|line| self.join_comment(line));
        self.sentence.words.append(&mut next.sentence.words);
        self.sentence.multiword_tokens.append(&mut next.sentence.multiword_tokens);
        self.sentence.empty_nodes.append(&mut next.sentence.empty_nodes);
        self.proposed.append(&mut next.proposed);
        if let Some((own, other)) = roots {
            self.attach_for_now(length + other, own, "parataxis");
        }
        self.reconnect(was_connected);
    }

    /// Takes in a comment of the next sentence. Two translations, or any two values of one key,
    /// become one.
    fn join_comment(&mut self, line: &str) {
        let (key, value) = (key_of(line), parts(line).1.trim());
        let key =
            if key == "sent_id" && self.sentence.comment(key).is_some() { JOINED_KEY } else { key };
        let start = |key: &str| STARTS.into_iter().find(|&it| key.split(' ').next() == Some(it));
        let comments = &self.sentence.comments;
        let has_start = comments.iter().any(|own| start(key_of(own)) == start(key));
        if key == "text"
            || comments.iter().any(|own| own == line)
            || start(key).is_some() && has_start
        {
            return;
        }
        match self.sentence.comment(key).map(str::to_owned) {
            Some(own) => self.set_comment(key, Some(format!("{own} {value}").trim())),
            None if key == JOINED_KEY => self.set_comment(key, Some(value)),
            None => self.sentence.comments.push(line.into()),
        }
    }

    /// For each word, whether it has a head, and its depth.
    pub fn attachments(&self) -> (Vec<bool>, Vec<usize>) {
        self.sentence.words.iter().map(|word| (word.head.is_some(), self.depth(word.id))).unzip()
    }

    /// Words whose heads left the sentence hang from the root; the highest becomes it if
    /// that went too.
    pub fn adopt_orphans(&mut self, were_attached: &[bool], depths: &[usize]) {
        let words = &self.sentence.words;
        let orphans = words.iter().filter(|word| word.head.is_none() && were_attached[word.id - 1]);
        let orphans: Vec<usize> = orphans.map(|word| word.id).collect();
        let is_punctuation = |id: usize| words[id - 1].upos == "PUNCT";
        let highest =
            orphans.iter().copied().min_by_key(|&id| (is_punctuation(id), depths[id - 1]));
        let Some(root) = self.root().or(highest) else { return };
        if orphans.contains(&root) {
            self.attach_for_now(root, 0, "root");
        }
        for id in orphans.into_iter().filter(|&id| id != root) {
            let deprel = if self.sentence.words[id - 1].upos == "PUNCT" { "punct" } else { "dep" };
            self.attach_for_now(id, root, deprel);
        }
    }
}
