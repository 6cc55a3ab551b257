//! Inserting, deleting and moving words, and adding and removing empty nodes.

use super::column::{Column, Columns};
use super::draft::Draft;
use super::edit::{invalid, tidy};
use super::renumber::renumber;
use super::words::{add_spacing, take_spacing};
use crate::corpus::cells::{NO_SPACE, Node};
use crate::corpus::{BLANK, EmptyNode, Word};
use crate::order;
use crate::{Result, message};

const IN_TOKEN: &str = message::BREAKS_TOKEN;

impl Draft {
    /// Puts a word after the word `after`, or first for 0. It hangs from the root for now.
    pub fn insert_word(&mut self, after: usize, form: &str) -> Result<()> {
        self.check_place(after)?;
        let mut word = Word::new(after + 1, tidy(form));
        if word.form.is_empty() {
            return invalid(message::NEW_WORD_NEEDS_FORM);
        }
        let tokens = self.sentence.tokens();
        let is_unspaced = tokens.len() > 2 && tokens.iter().rev().skip(1).all(|it| !it.space_after);
        if after > 0 && self.is_token_end(after) {
            // The punctuation that touched the word before now touches this one.
            add_spacing(&mut word.misc, &take_spacing(self.spacing_cell(after)));
            add_spacing(self.spacing_cell(after), if is_unspaced { NO_SPACE } else { BLANK });
        } else if after == 0 && is_unspaced {
            word.misc = NO_SPACE.into();
        }
        renumber(&mut self.sentence, &|Node(id, index)| {
            Some(Node(id + usize::from(id > after), index))
        });
        self.sentence.words.insert(after, word);
        self.proposed.insert(after, Columns::default());
        if let Some(root) = self.root() {
            self.attach_for_now(after + 1, root, "dep");
        }
        Ok(())
    }

    /// The word's dependents go to its head, with their labels.
    pub fn delete_word(&mut self, id: usize) -> Result<()> {
        let index = self.index(id)?;
        if self.token_of(id).is_some() {
            return invalid(IN_TOKEN);
        } else if self.proposed.len() == 1 {
            return invalid(message::SENTENCE_NEEDS_WORD);
        }
        let (mut attached, mut depths) = self.attachments();
        let heir = self.sentence.words[index].head.filter(|&head| head > 0);
        for (word, columns) in self.sentence.words.iter_mut().zip(&mut self.proposed) {
            if word.head == Some(id) && heir.is_some_and(|heir| heir != word.id) {
                word.head = heir;
                columns.set(Column::Head, true);
            }
        }
        let spacing = take_spacing(&mut self.sentence.words[index].misc);
        if id > 1 {
            take_spacing(self.spacing_cell(id - 1));
            add_spacing(self.spacing_cell(id - 1), &spacing);
        }
        self.sentence.words.remove(index);
        self.proposed.remove(index);
        let earlier = self.empty_nodes_after(id - 1);
        renumber(&mut self.sentence, &|node| match node {
            Node(word, 0) if word == id => None,
            Node(word, index) if word == id => Some(Node(id - 1, index + earlier)),
            Node(word, index) => Some(Node(word - usize::from(word > id), index)),
        });
        attached.remove(index);
        depths.remove(index);
        self.adopt_orphans(&attached, &depths);
        Ok(())
    }

    /// Makes the word the `to`th. Its empty nodes go with it, and the spacing stays where it was.
    pub fn move_word(&mut self, id: usize, to: usize) -> Result<()> {
        let (index, place) = (self.index(id)?, self.index(to)?);
        if self.token_of(id).is_some() || !self.is_token_end(to - usize::from(to <= id)) {
            return invalid(IN_TOKEN);
        }
        let ends =
            |draft: &Self| Vec::from_iter(draft.sentence.tokens().iter().map(|it| it.words.end));
        let spacings: Vec<_> = ends(self).into_iter().map(|end| self.spacing_of(end)).collect();
        let moved = |word: usize| match word {
            _ if word == id => to,
            _ => {
                word + usize::from((to..id).contains(&word)) - usize::from(id < word && word <= to)
            }
        };
        renumber(&mut self.sentence, &|Node(word, index)| Some(Node(moved(word), index)));
        let (word, columns) = (self.sentence.words.remove(index), self.proposed.remove(index));
        self.sentence.words.insert(place, word);
        self.proposed.insert(place, columns);
        order::sort_by_key(&mut self.sentence.empty_nodes, |node| (node.after, node.index));
        for (end, spacing) in ends(self).into_iter().zip(spacings) {
            if self.spacing_of(end) != spacing {
                take_spacing(self.spacing_cell(end));
                add_spacing(self.spacing_cell(end), &spacing);
            }
        }
        Ok(())
    }

    /// Puts an empty node after the word's others.
    pub fn add_empty_node(&mut self, after: usize) -> Result<()> {
        self.check_place(after)?;
        let index = self.empty_nodes_after(after) + 1;
        let nodes = &mut self.sentence.empty_nodes;
        let node = EmptyNode { after, index, columns: vec![BLANK.into(); 9] };
        nodes.insert(nodes.partition_point(|node| node.after <= after), node);
        Ok(())
    }

    pub fn remove_empty_node(&mut self, row: &str) -> Result<()> {
        let nodes = &mut self.sentence.empty_nodes;
        let found = nodes.iter().position(|it| Some(Node(it.after, it.index)) == Node::parse(row));
        let Some(EmptyNode { after, index, .. }) = found.map(|at| nodes.remove(at)) else {
            return invalid(&message::no_empty_node(row));
        };
        renumber(&mut self.sentence, &|node @ Node(word, own)| {
            let is_later = word == after && own > index;
            (node != Node(after, index)).then(|| Node(word, own - usize::from(is_later)))
        });
        Ok(())
    }

    pub fn empty_nodes_after(&self, id: usize) -> usize {
        self.sentence.empty_nodes.iter().filter(|node| node.after == id).count()
    }

    fn check_place(&self, after: usize) -> Result<()> {
        self.index(after.max(1)).map(drop)
    }

    fn is_token_end(&self, id: usize) -> bool {
        self.token_of(id).is_none_or(|token| self.sentence.multiword_tokens[token].last == id)
    }

    /// The MISC that tells of the space after the word's token.
    fn spacing_cell(&mut self, id: usize) -> &mut String {
        match self.token_of(id) {
            Some(token) => &mut self.sentence.multiword_tokens[token].misc,
            None => &mut self.sentence.words[id - 1].misc,
        }
    }

    fn spacing_of(&mut self, id: usize) -> String {
        take_spacing(&mut self.spacing_cell(id).clone())
    }
}
