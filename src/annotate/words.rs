//! Splitting and joining words, and grouping them into multiword tokens.

use super::column::{Column, Columns};
use super::draft::Draft;
use super::edit::{invalid, tidy};
use super::renumber::renumber;
use crate::corpus::cells::{
    NO_SPACE, Node, cell_of, deps_of, escaped, items, parts, set_value, value_in,
};
use crate::corpus::{BLANK, MultiwordToken, Word, forget_confidence};
use crate::{Result, message};

const SPACE_IN_TOKEN: &str = message::SPACE_IN_TOKEN;

/// Takes out of MISC what it says of the space after a token.
pub(super) fn take_spacing(misc: &mut String) -> String {
    let is_spacing =
        |item: &&str| item.starts_with("SpaceAfter=") || item.starts_with("SpacesAfter=");
    let (spacing, rest): (Vec<_>, Vec<_>) = items(misc).partition(is_spacing);
    let spacing = cell_of(&spacing);
    *misc = cell_of(&rest);
    spacing
}

/// Gives spacing to a MISC that says nothing of it.
pub(super) fn add_spacing(misc: &mut String, spacing: &str) {
    let is_new = |item: &&str| value_in(misc, parts(item).0).is_none();
    *misc = cell_of(&Vec::from_iter(items(misc).chain(items(spacing).filter(is_new))));
}

/// Adds another MISC. A key that both have gets both values, with a comma between.
fn absorb(cell: &mut String, other: &str) {
    for item in items(other) {
        let (key, value) = parts(item);
        match value_in(cell, key).map(str::to_owned) {
            _ if items(cell).any(|known| known == item) => {}
            Some(own) => set_value(cell, key, Some(&format!("{own},{value}"))),
            None => *cell = cell_of(&Vec::from_iter(items(cell).chain([item]))),
        }
    }
}

/// Cuts a token so that each word gets what it shares with the token's rest, and at least a letter.
fn pieces<'a>(mut rest: &'a str, words: &[Word]) -> Option<Vec<&'a str>> {
    let mut pieces = Vec::new();
    for (word, later) in words.iter().zip((1..words.len()).rev()) {
        let shared = rest.chars().zip(word.form.chars());
        let shared =
            shared.take_while(|(own, other)| own.to_lowercase().eq(other.to_lowercase())).count();
        let length = shared.max(1).min(rest.chars().count().checked_sub(later)?);
        let piece;
        (piece, rest) = rest.split_at(rest.char_indices().nth(length).filter(|_| length > 0)?.0);
        pieces.push(piece);
    }
    pieces.push(rest);
    pieces.iter().all(|piece| !piece.trim().is_empty()).then_some(pieces)
}

/// Changes a word's basic arc. DEPS is a person's work and stays, unless all it holds is the `dep`
/// that a split left there for want of anything better.
pub(super) fn rearc(word: &mut Word, change: impl FnOnce(&mut Word)) {
    let copy = |word: &Word| {
        word.head.filter(|_| word.deprel != BLANK).map(|head| format!("{head}:{}", word.deprel))
    };
    let is_stopgap = word.deprel == "dep" && copy(word).as_ref() == Some(&word.deps);
    change(word);
    if let Some(arc) = copy(word).filter(|_| is_stopgap) {
        word.deps = arc;
    }
}

impl Draft {
    /// The first part keeps the word's annotation, and the others hang from it for now. With
    /// `multiword` the written token stays whole, and the parts need not spell it.
    pub fn split_word(&mut self, id: usize, pieces: &[String], multiword: bool) -> Result<()> {
        let index = self.index(id)?;
        let parts: Vec<String> = pieces.iter().map(|part| tidy(part)).collect();
        if parts.len() < 2 || parts.iter().any(String::is_empty) {
            return invalid(message::BAD_SPLIT);
        }
        let (added, grouped) = (parts.len() - 1, self.token_of(id).is_some());
        if multiword && !grouped && self.sentence.words[index].form.contains(char::is_whitespace) {
            return invalid(SPACE_IN_TOKEN);
        }
        let follows = |node| node > Node(id, 0);
        renumber(&mut self.sentence, &|node| {
            Some(Node(node.0 + added * usize::from(follows(node)), node.1))
        });

        let word = &mut self.sentence.words[index];
        let (written, spacing) = (word.form.clone(), take_spacing(&mut word.misc));
        let mut words = vec![word.clone()];
        words.extend((1..=added).map(|offset| Word::new(id + offset, "")));
        let mut rest = written.as_str();
        for (word, part) in words.iter_mut().zip(parts) {
            rest = rest.trim_start().strip_prefix(&part).unwrap_or_default();
            word.form = part;
            if !(multiword || grouped || word.id == id + added || rest.starts_with(' ')) {
                add_spacing(&mut word.misc, NO_SPACE);
            }
        }
        if words[0].lemma.to_lowercase() == written.to_lowercase() {
            words[0].lemma = words[0].form.clone();
            self.proposed[index].set(Column::Lemma, true);
        }
        let tokens = &mut self.sentence.multiword_tokens;
        if multiword && !grouped {
            let token =
                MultiwordToken { misc: spacing, ..MultiwordToken::new(id, id + added, written) };
            tokens.insert(tokens.partition_point(|token| token.first < id), token);
        } else {
            tokens
                .iter_mut()
                .filter(|token| token.last == id)
                .for_each(|token| token.last += added);
            add_spacing(&mut words[added].misc, &spacing);
        }
        self.sentence.words.splice(index..=index, words);
        for id in id + 1..=id + added {
            self.proposed.insert(id - 1, Columns::default());
            self.attach_for_now(id, index + 1, "dep");
        }
        Ok(())
    }

    /// Joins a word and the next. The higher of the two in the tree gives its annotation.
    pub fn join_words(&mut self, id: usize) -> Result<()> {
        let index = self.index(id)?;
        if self.index(id + 1).is_err() {
            return invalid(message::LAST_WORD);
        }
        let token = self.token_of(id);
        if token != self.token_of(id + 1) {
            return invalid(message::JOIN_LEAVES_TOKEN);
        }
        let second_leads = self.depth(id + 1) < self.depth(id);
        let earlier_nodes = self.empty_nodes_after(id);
        // The joined word has one basic arc, and so one rival to it.
        self.settle(index + usize::from(!second_leads), Column::Head);
        renumber(&mut self.sentence, &|Node(word, node)| {
            let moved = if word == id + 1 && node > 0 { earlier_nodes } else { 0 };
            Some(Node(word - usize::from(word > id), node + moved))
        });

        let mut second = self.sentence.words.remove(index + 1);
        let first = &mut self.sentence.words[index];
        let spaced = token.is_none() && !items(&first.misc).any(|item| item == NO_SPACE);
        let gap = if spaced { " " } else { "" };
        let form = [&first.form, gap, &second.form].concat();
        let has_lemmas = first.lemma != BLANK && second.lemma != BLANK;
        let lemma = has_lemmas.then(|| [&first.lemma, gap, &second.lemma].concat());
        take_spacing(&mut first.misc);
        if second_leads {
            std::mem::swap(first, &mut second);
        }
        forget_confidence(&mut second.misc);
        absorb(&mut first.misc, &second.misc);
        // The lower word's basic arc goes, and so does the enhanced arc that only repeats it.
        let is_own = |arc: &&str| arc.split_once(':').is_none_or(|arc| arc.1 != second.deprel);
        let arcs = items(&first.deps).chain(items(&second.deps).filter(is_own));
        first.deps = deps_of(arcs.map(String::from).collect());
        first.form = form;
        self.proposed.remove(index + usize::from(!second_leads));
        if let Some(lemma) = lemma {
            first.lemma = lemma;
            self.proposed[index].set(Column::Lemma, true);
        }
        let tokens = &mut self.sentence.multiword_tokens;
        if let Some(token) = token.filter(|&token| tokens[token].first == tokens[token].last) {
            let token = tokens.remove(token);
            first.form = token.form;
            absorb(&mut first.misc, &token.misc);
        }
        Ok(())
    }

    /// Makes one written token of a word and the next, with any tokens that they are in.
    pub fn group(&mut self, id: usize) -> Result<()> {
        self.index(id)?;
        let tokens = self.sentence.tokens();
        let at = tokens.partition_point(|token| token.words.end < id);
        let Some([one, next]) = tokens.get(at..at + 2) else {
            return invalid(message::LAST_TOKEN);
        };
        if one.space_after || [one, next].iter().any(|it| it.form.contains(char::is_whitespace)) {
            return invalid(SPACE_IN_TOKEN);
        }
        let (first, last) = (one.words.start + 1, next.words.end);
        let mut token = MultiwordToken::new(first, last, [one.form, next.form].concat());
        let sentence = &mut self.sentence;
        for word in &mut sentence.words[first - 1..last] {
            token.misc = take_spacing(&mut word.misc);
        }
        let tokens = &mut sentence.multiword_tokens;
        let place = tokens.partition_point(|token| token.first < first);
        while tokens.get(place).is_some_and(|old| old.last <= last) {
            let mut old = tokens.remove(place);
            if old.last < last {
                take_spacing(&mut old.misc);
            }
            absorb(&mut token.misc, &old.misc);
        }
        tokens.insert(place, token);
        Ok(())
    }

    /// Makes each word of a multiword token a token of its own. The text stays, so a word that is
    /// written otherwise, as "el" in "al", takes its written part and keeps its form as CorrectForm.
    pub fn ungroup(&mut self, id: usize) -> Result<()> {
        let Some(token) = self.token_of(id) else {
            return invalid(message::NOT_IN_TOKEN);
        };
        let token = self.sentence.multiword_tokens.remove(token);
        let words = &mut self.sentence.words[token.first - 1..token.last];
        let Some(pieces) = pieces(&token.form, words) else {
            return invalid(message::TOKEN_TOO_SHORT);
        };
        for (at, word) in words.iter_mut().enumerate() {
            let form = std::mem::replace(&mut word.form, pieces[at].trim().into());
            if form != word.form {
                absorb(&mut word.misc, &format!("CorrectForm={}", escaped(&form)));
            }
            match pieces.get(at + 1) {
                Some(next) if next.starts_with(' ') => {}
                Some(_) => add_spacing(&mut word.misc, NO_SPACE),
                None => absorb(&mut word.misc, &token.misc),
            }
        }
        Ok(())
    }

    /// Gives a word an arc that keeps the tree, and any enhanced graph, whole until a person or
    /// the parser finds a better one. A sentence without arcs stays so.
    pub fn attach_for_now(&mut self, id: usize, head: usize, deprel: &str) {
        let words = &mut self.sentence.words;
        if head != 0 && words[head - 1].head.is_none() {
            return;
        }
        let enhanced = words.iter().any(|word| word.deps != BLANK);
        let word = &mut words[id - 1];
        (word.head, word.deprel) = (Some(head), deprel.into());
        if enhanced && (word.deps == BLANK || word.deps == "0:root") {
            word.deps = format!("{head}:{deprel}");
        }
        self.proposed[id - 1].set(Column::Head, true);
        self.proposed[id - 1].set(Column::Deprel, true);
    }

    /// The index of the multiword token that the word is in.
    pub fn token_of(&self, id: usize) -> Option<usize> {
        let tokens = &self.sentence.multiword_tokens;
        tokens.iter().position(|token| (token.first..=token.last).contains(&id))
    }

    /// How many arcs lie above a word; for one in a cycle, more than there are words.
    pub fn depth(&self, id: usize) -> usize {
        let words = &self.sentence.words;
        let above = |id: &usize| words.get(id.checked_sub(1)?)?.head;
        std::iter::successors(above(&id), above).take(words.len() + 1).count()
    }
}
