//! Triples from a tree in any of the six schemas.

use std::ops::Range;

use super::super::Function::{self, *};
use super::super::words::lemma;
use super::{Role, Term, Triple, in_order};
use crate::Result;
use crate::corpus::{Sentence, Tree, Word};

/// Each auxiliary that changes which noun is the subject.
const VOICES: [&str; 8] = ["れる", "られる", "せる", "させる", "レル", "ラレル", "セル", "サセル"];

struct Typed<'a> {
    words: &'a [Word],
    spans: &'a [Range<usize>],
    children: Vec<Vec<usize>>,
    /// By id; ROOT has none.
    functions: Vec<Option<Function>>,
}

/// `long` is a tree between long units, and `spans` are the words that terms name for each.
pub fn typed_triples(long: &Sentence, spans: &[Range<usize>]) -> Result<Vec<Triple>> {
    let tree = Tree::of(long)?;
    let functions = long.words.iter().map(|word| Function::named(&word.deprel));
    let functions = std::iter::once(None).chain(functions).collect();
    let typed = Typed { words: &long.words, spans, children: tree.children(), functions };
    let mut triples = Vec::new();
    for id in tree.words().filter(|&id| tree.head(id) > 0) {
        let (role, gap) = match typed.functions[id] {
            Some(Nsubj) => (Role::Subject, false),
            Some(Dobj) => (Role::Object, false),
            Some(Iobj) => (Role::IndirectObject, false),
            Some(RcmodNsubj) => (Role::Subject, true),
            Some(RcmodDobj) => (Role::Object, true),
            Some(RcmodIobj) => (Role::IndirectObject, true),
            _ => continue,
        };
        let [clause, noun] = if gap { [id, tree.head(id)] } else { [tree.head(id), id] };
        let predicate = typed.predicate(typed.content(clause, true));
        triples.extend(typed.conjuncts(noun).into_iter().map(|noun| Triple {
            predicate: predicate.clone(),
            role,
            argument: Term {
                text: long.words[noun - 1].form.clone(),
                words: typed.ids(noun).collect(),
            },
            gap,
        }));
    }
    Ok(in_order(triples))
}

impl Typed<'_> {
    fn ids(&self, unit: usize) -> Range<usize> {
        self.spans[unit - 1].start + 1..self.spans[unit - 1].end + 1
    }

    /// The content word under any function words that head it.
    fn content(&self, mut id: usize, of_predicate: bool) -> usize {
        let leads_down =
            |function: Function| function.ties_function_word() || of_predicate && function == Vmod;
        while let Some(&below) = self.children[id]
            .iter()
            .rfind(|&&child| child < id && self.functions[child].is_some_and(leads_down))
        {
            id = below;
        }
        id
    }

    /// The phrase's noun and those coordinated with it.
    fn conjuncts(&self, phrase: usize) -> Vec<usize> {
        let (mut nouns, mut pending) = (Vec::new(), vec![phrase]);
        while let Some(phrase) = pending.pop() {
            let noun = self.content(phrase, false);
            nouns.push(noun);
            pending
                .extend(self.children[noun].iter().filter(|&&id| self.functions[id] == Some(Conj)));
        }
        nouns
    }

    /// The dictionary form, with the passive or the causative, since roles follow the voice.
    fn predicate(&self, id: usize) -> Term {
        let following = self.words[id..].iter();
        let voices = following.take_while(|word| VOICES.contains(&lemma(word))).count();
        let (stems, last) = (&self.words[id - 1..id - 1 + voices], &self.words[id - 1 + voices]);
        Term {
            text: stems.iter().map(|word| &*word.form).chain([lemma(last)]).collect(),
            words: (id..=id + voices).flat_map(|unit| self.ids(unit)).collect(),
        }
    }
}
