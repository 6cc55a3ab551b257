//! A sentence's tree while rules take the function words out of it.

use std::ops::{Index, IndexMut, Range};

use super::{fold, numbers};
use crate::corpus::{BLANK, Tree, Word};
use crate::semantics::graph::NodeKind;

/// What an item is to its head, in terms that both languages share.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Link {
    Subject,
    Object,
    Recipient,
    /// Who acts in a passive or a causative.
    Agent,
    /// Related as its marker says; without one, a modifier.
    Oblique,
    Modifier,
    Count,
    Apposition,
    Conjunct,
    /// A clause with a gap, or a pronoun, that its head fills.
    Relative,
    /// A clause that is an argument.
    Complement,
    /// The same, with a subject to be found in its head's clause.
    Controlled,
    /// A clause related as its marker says.
    Adverbial,
    /// Unrelated.
    Loose,
}

#[derive(Debug, Clone)]
pub struct Item {
    pub concept: String,
    pub kind: NodeKind,
    pub head: Option<usize>,
    pub link: Link,
    /// Its preposition, conjunction or particle.
    pub marker: String,
    pub passive: bool,
    pub causative: bool,
    pub negated: bool,
    /// Whether it is a relative pronoun, should it stand in a relative clause.
    pub relativises: bool,
    /// The ids of its words; none once it has been removed.
    pub words: Vec<usize>,
}

/// One item for each word, at the word's index.
pub struct Outline<'a> {
    pub words: &'a [Word],
    items: Vec<Item>,
}

impl<'a> Outline<'a> {
    pub fn new(words: &'a [Word], tree: &Tree) -> Self {
        let item = |(index, word): (usize, &Word)| {
            let lemma = fold(if word.lemma == BLANK { &word.form } else { &word.lemma });
            let number = numbers::in_digits(&fold(&word.form))
                .filter(|_| word.upos == "NUM" || word.form.starts_with(char::is_numeric));
            let kind = match word.upos.as_str() {
                _ if number.is_some() => NodeKind::Number,
                "VERB" => NodeKind::Event,
                "PROPN" => NodeKind::Name,
                "ADJ" | "ADV" | "AUX" | "DET" | "ADP" | "INTJ" => NodeKind::Quality,
                _ => NodeKind::Entity,
            };
            Item {
                concept: number.unwrap_or(lemma),
                kind,
                head: tree.head(index + 1).checked_sub(1),
                link: Link::Loose,
                marker: String::new(),
                passive: false,
                causative: false,
                negated: false,
                relativises: false,
                words: vec![index + 1],
            }
        };
        Self { words, items: words.iter().enumerate().map(item).collect() }
    }

    pub fn indices(&self) -> Range<usize> {
        0..self.items.len()
    }

    pub fn is_kept(&self, index: usize) -> bool {
        !self[index].words.is_empty()
    }

    /// The word's UD relation without its subtype.
    pub fn relation(&self, index: usize) -> &'a str {
        let label = &self.words[index].deprel;
        label.split_once(':').map_or(label, |(base, _)| base)
    }

    pub fn children(&self, head: usize) -> impl DoubleEndedIterator<Item = usize> + Clone {
        self.indices().filter(move |&index| self[index].head == Some(head))
    }

    pub fn linked(&self, head: usize, link: Link) -> impl DoubleEndedIterator<Item = usize> {
        self.children(head).filter(move |&child| self[child].link == link)
    }

    pub fn has(&self, head: usize, link: Link) -> bool {
        self.linked(head, link).next().is_some()
    }

    /// Takes an item out; its children go to its head.
    pub fn remove(&mut self, index: usize) {
        let head = self[index].head.take();
        self.hand_over(index, head);
    }

    /// Takes a word out, and counts it among those of another item.
    pub fn merge(&mut self, part: usize, whole: usize) {
        let words = std::mem::take(&mut self[part].words);
        self[whole].words.extend(words);
        self[whole].words.sort_unstable();
        if self[whole].head == Some(part) {
            self.promote(whole);
        } else {
            self.remove(part);
        }
    }

    /// Puts an item in the place of its head, which is taken out.
    pub fn promote(&mut self, index: usize) {
        let Some(former) = self[index].head else { return };
        let Item { head, link, marker, negated, .. } = self[former].clone();
        self[former].head = None;
        let item = &mut self[index];
        (item.head, item.link, item.marker) = (head, link, marker);
        item.negated ^= negated;
        self.hand_over(former, Some(index));
    }

    fn hand_over(&mut self, removed: usize, heir: Option<usize>) {
        self[removed].words.clear();
        for item in self.items.iter_mut().filter(|item| item.head == Some(removed)) {
            item.head = heir;
        }
    }

    /// "There is a cat on the mat" and "the cat that is there" speak only of the cat.
    pub fn dissolve_existence(&mut self, verb: usize) {
        let subject = self.linked(verb, Link::Subject).next_back();
        match subject {
            Some(subject) if self[verb].link != Link::Relative => self.promote(subject),
            // 庭がある家: the house is related to the garden.
            Some(subject) if !self[subject].relativises => {
                self.promote(subject);
                self[subject].link = Link::Modifier;
            }
            None if self[verb].link == Link::Relative && !self[verb].negated => self.remove(verb),
            _ => {}
        }
    }
}

impl Index<usize> for Outline<'_> {
    type Output = Item;

    fn index(&self, index: usize) -> &Item {
        &self.items[index]
    }
}

impl IndexMut<usize> for Outline<'_> {
    fn index_mut(&mut self, index: usize) -> &mut Item {
        &mut self.items[index]
    }
}
