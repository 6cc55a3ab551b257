//! Splitting a sentence in two, and joining two.

use super::draft::{Draft, key_of};
use super::edit::invalid;
use super::renumber::{Node, renumber};
use crate::Result;
use crate::corpus::Sentence;

/// The comments that a sentence has once, or that only its start can carry.
const OWN_KEYS: [&str; 6] = ["sent_id", "text", "newpar", "newpar id", "newdoc", "newdoc id"];

impl Draft {
    /// Cuts off the words from `id` on, as a sentence with an id that is not `taken`.
    pub fn split_before(&mut self, id: usize, taken: &dyn Fn(&str) -> bool) -> Result<Self> {
        let kept = self.index(id)?;
        if kept == 0 {
            return invalid("the first word starts a sentence already");
        }
        if self.token_of(id).is_some() && self.token_of(id) == self.token_of(kept) {
            return invalid("a sentence cannot end inside a multiword token; ungroup it first");
        }
        let stated = self.sentence.comment("text").map(str::to_owned);
        let depths: Vec<usize> = (1..=self.proposed.len()).map(|id| self.depth(id)).collect();
        let attached: Vec<bool> = self.sentence.words.iter().map(|w| w.head.is_some()).collect();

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

        if let Some(name) = self.sentence.comment("sent_id") {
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
        let root = |draft: &Self| draft.sentence.words.iter().position(|word| word.head == Some(0));
        let (length, roots) = (self.sentence.words.len(), root(self).zip(root(&next)));
        let last_nodes =
            self.sentence.empty_nodes.iter().filter(|node| node.after == length).count();
        if self.sentence.comment("text").or(next.sentence.comment("text")).is_some() {
            let spaced = self.sentence.tokens().last().is_some_and(|token| token.space_after);
            let text =
                [self.sentence.text.as_str(), if spaced { " " } else { "" }, &next.sentence.text];
            self.set_comment("text", Some(&text.concat()));
        }
        renumber(&mut next.sentence, &|Node(word, node)| {
            Some(Node(word + length, if word == 0 { node + last_nodes } else { node }))
        });
        for comment in next.sentence.comments {
            if !OWN_KEYS.contains(&key_of(&comment)) && !self.sentence.comments.contains(&comment) {
                self.sentence.comments.push(comment);
            }
        }
        self.sentence.words.append(&mut next.sentence.words);
        self.sentence.multiword_tokens.append(&mut next.sentence.multiword_tokens);
        self.sentence.empty_nodes.append(&mut next.sentence.empty_nodes);
        self.proposed.append(&mut next.proposed);
        if let Some((own, other)) = roots {
            self.attach_for_now(length + other + 1, own + 1, "parataxis");
        }
    }

    /// Words whose heads went to the other half hang from the root; the highest becomes it if
    /// that went too.
    fn adopt_orphans(&mut self, were_attached: &[bool], depths: &[usize]) {
        let words = &self.sentence.words;
        let orphans = words.iter().filter(|word| word.head.is_none() && were_attached[word.id - 1]);
        let orphans: Vec<usize> = orphans.map(|word| word.id).collect();
        let is_punctuation = |id: usize| words[id - 1].upos == "PUNCT";
        let highest =
            orphans.iter().copied().min_by_key(|&id| (is_punctuation(id), depths[id - 1]));
        let root = words.iter().find(|word| word.head == Some(0)).map(|word| word.id);
        let Some(root) = root.or(highest) else { return };
        if orphans.contains(&root) {
            self.attach_for_now(root, 0, "root");
        }
        for id in orphans.into_iter().filter(|&id| id != root) {
            let deprel = if self.sentence.words[id - 1].upos == "PUNCT" { "punct" } else { "dep" };
            self.attach_for_now(id, root, deprel);
        }
    }
}
