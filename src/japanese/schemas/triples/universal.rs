//! Triples from a UD tree. The rules for gaps are those of English.

use super::super::words::{lemma, relation};
use super::{Role, Term, Triple};
use crate::corpus::{Tree, Word};

const RELATIVE_PRONOUNS: [&str; 4] = ["that", "which", "who", "whom"];

#[derive(Clone, Copy)]
struct Argument {
    role: Role,
    id: usize,
    gap: bool,
}

struct Clauses<'a> {
    words: &'a [Word],
    tree: &'a Tree,
    children: Vec<Vec<usize>>,
    /// By the predicate's id.
    arguments: Vec<Vec<Argument>>,
}

pub fn triples(words: &[Word], tree: &Tree) -> Vec<Triple> {
    let arguments = vec![Vec::new(); tree.len() + 1];
    let mut clauses = Clauses { words, tree, children: tree.children(), arguments };
    let (mut triples, mut pending) = (Vec::new(), clauses.children[0].clone());
    // From the root down, since a clause may take its subject from the one above.
    while let Some(id) = pending.pop() {
        pending.extend(&clauses.children[id]);
        clauses.arguments[id] = clauses.arguments_of(id);
        for &Argument { role, id: noun, gap } in &clauses.arguments[id] {
            triples.extend(std::iter::once(noun).chain(clauses.dependents(noun, "conj")).map(
                |noun| Triple {
                    predicate: clauses.predicate(id),
                    role,
                    argument: clauses.noun(noun),
                    gap,
                },
            ));
        }
    }
    triples
}

impl Clauses<'_> {
    fn word(&self, id: usize) -> &Word {
        &self.words[id - 1]
    }

    fn dependents(&self, id: usize, label: &str) -> impl Iterator<Item = usize> {
        self.children[id].iter().copied().filter(move |&child| {
            let word = self.word(child);
            word.deprel == label || relation(word) == label
        })
    }

    fn has(&self, id: usize, label: &str) -> bool {
        self.dependents(id, label).next().is_some()
    }

    fn is_relative_pronoun(&self, id: usize) -> bool {
        let word = self.word(id);
        word.feats.contains("PronType=Rel") && word.upos == "PRON"
            || RELATIVE_PRONOUNS.iter().any(|pronoun| word.form.eq_ignore_ascii_case(pronoun))
    }

    fn arguments_of(&self, id: usize) -> Vec<Argument> {
        let (word, head) = (self.word(id), self.tree.head(id));
        let is_relative = word.deprel == "acl:relcl" && head > 0;
        let roles = [
            ("nsubj", Role::Subject),
            ("csubj", Role::Subject),
            ("obj", Role::Object),
            ("iobj", Role::IndirectObject),
        ];
        let mut arguments = Vec::new();
        for (label, role) in roles {
            arguments.extend(self.dependents(id, label).map(|child| {
                let gap = is_relative && child < id && self.is_relative_pronoun(child);
                Argument { role, id: if gap { head } else { child }, gap }
            }));
        }
        let lacks = |role| arguments.iter().all(|argument| argument.role != role);
        let above =
            |role| self.arguments[head].iter().find(|argument| argument.role == role).copied();
        let gap = |role| Some(Argument { role, id: head, gap: true });
        let is_verb = word.upos == "VERB";
        let understood = match relation(word) {
            _ if head == 0 => None,
            "acl" if is_relative && lacks(Role::Subject) => gap(Role::Subject),
            "acl" if is_relative && is_verb && lacks(Role::Object) && self.may_lack_object(id) => {
                gap(Role::Object)
            }
            _ if !lacks(Role::Subject) => None,
            "acl" if is_verb && !self.has(id, "mark") => gap(Role::Subject),
            "xcomp" if is_verb => (above(Role::IndirectObject).or(above(Role::Object)))
                .or(above(Role::Subject))
                .map(|argument| Argument { role: Role::Subject, gap: false, ..argument }),
            "conj" if is_verb || self.has(id, "cop") => above(Role::Subject),
            _ => None,
        };
        arguments.extend(understood);
        arguments
    }

    /// Whether nothing else in a relative clause stands for its noun.
    fn may_lack_object(&self, id: usize) -> bool {
        let is_wh = |id: usize| {
            let word = self.word(id);
            word.feats.contains("PronType=Rel") || word.xpos.starts_with('W')
        };
        let takes_gap = |&child: &usize| {
            let word = self.word(child);
            let fronted = child < id && relation(word) != "mark";
            fronted && (is_wh(child) || self.children[child].iter().any(|&below| is_wh(below)))
                || matches!(relation(word), "xcomp" | "ccomp")
                || relation(word) == "obl" && word.upos == "ADP"
        };
        let noun = lemma(self.word(self.tree.head(id))).to_lowercase();
        let is_adverbial =
            ["time", "day", "year", "moment", "way", "reason", "place"].contains(&&*noun);
        !is_adverbial && !self.is_passive(id) && !self.children[id].iter().any(takes_gap)
    }

    fn is_passive(&self, id: usize) -> bool {
        self.word(id).feats.contains("Voice=Pass")
            || self.has(id, "aux:pass")
            || self.has(id, "nsubj:pass")
    }

    /// "give up", "be eaten" or "be happy".
    fn predicate(&self, id: usize) -> Term {
        let word = self.word(id);
        let copula = self.dependents(id, "cop").chain(self.dependents(id, "aux:pass")).last();
        let before = match copula {
            Some(copula) => Some(lemma(self.word(copula))),
            None => (self.is_passive(id) && word.xpos == "VBN").then_some("be"),
        };
        let main = if before.is_some() { &word.form } else { lemma(word) };
        let case = self.dependents(id, "case").filter(|_| self.has(id, "cop"));
        let (case, particles): (Vec<_>, Vec<_>) =
            (case.collect(), self.dependents(id, "compound:prt").collect());
        let forms = |ids: &[usize]| ids.iter().map(|&id| &*self.word(id).form).collect();
        let parts: [Vec<&str>; 4] =
            [Vec::from_iter(before), forms(&case), vec![main], forms(&particles)];
        Term { text: parts.concat().join(" "), words: [case, vec![id], particles].concat() }
    }

    /// The word with the rest of its compound or name.
    fn noun(&self, id: usize) -> Term {
        let (mut words, mut pending) = (Vec::new(), vec![id]);
        while let Some(id) = pending.pop() {
            words.push(id);
            pending.extend(self.dependents(id, "compound").chain(self.dependents(id, "flat")));
        }
        words.sort_unstable();
        let forms: Vec<_> = words.iter().map(|&id| &*self.word(id).form).collect();
        Term { text: forms.join(" "), words }
    }
}
