//! From a UD tree between long units to binary phrases, bracketed as Kaede brackets them.

use super::Function::{self, *};
use super::learned::Question;
use super::phrases::{Head, Phrases};
use super::words::{
    conjugates, is_auxiliary, is_closing, is_nominal, is_nominaliser, is_opening, is_predicate,
    lemma, relation,
};
use crate::corpus::{Sentence, Tree, Word};

/// A branch whose type UD leaves open.
pub struct Open {
    pub branch: usize,
    pub question: Question,
    /// The types that the clause's own arguments rule out.
    pub excluded: Vec<Function>,
    /// The branch of the particle that ends the dependent, which coordinates if the answer is `conj`.
    pub particle: Option<usize>,
}

struct Builder<'a> {
    words: &'a [Word],
    children: Vec<Vec<usize>>,
    phrases: Phrases,
    open: Vec<Open>,
    /// By word id: the node that holds the word with the dependents joined so far.
    nodes: Vec<usize>,
    /// By word id: the branch of its last particle.
    particles: Vec<Option<usize>>,
}

/// The tree must have no crossing arcs.
pub fn phrases(sentence: &Sentence, tree: &Tree) -> (Phrases, Vec<Open>) {
    let mut builder = Builder {
        words: &sentence.words,
        children: tree.children(),
        phrases: Phrases::new(sentence.clone()),
        open: Vec::new(),
        nodes: (0..=tree.len()).map(|id| id.saturating_sub(1)).collect(),
        particles: vec![None; tree.len() + 1],
    };
    let mut top_down = builder.children[0].clone();
    for index in 0..tree.len() {
        top_down.extend_from_slice(&builder.children[top_down[index]]);
    }
    top_down.into_iter().rev().for_each(|head| builder.build(head));
    (builder.phrases, builder.open)
}

impl<'a> Builder<'a> {
    fn word(&self, id: usize) -> &'a Word {
        &self.words[id - 1]
    }

    /// A noun takes its modifiers, then a predicate its auxiliaries, then its arguments, and last
    /// come the particles that tie the whole to its own head.
    fn build(&mut self, head: usize) {
        let (mut left, right): (Vec<_>, Vec<_>) =
            self.children[head].iter().partition(|&&child| child < head);
        left.reverse();
        let through_last = |ids: &[usize], wanted: &dyn Fn(&Word) -> bool| {
            ids.iter().rposition(|&id| wanted(self.word(id))).map_or(0, |last| last + 1)
        };
        let is_quoted = right.first().is_some_and(|&id| is_closing(self.word(id)));
        let modifiers = through_last(&left, &|word| {
            matches!(relation(word), "nmod" | "acl" | "det" | "amod" | "compound" | "nummod")
                || is_quoted && is_opening(word)
        });
        let clause_end = right.iter().position(|&id| is_nominaliser(self.word(id)));
        let auxiliaries = through_last(&right[..clause_end.unwrap_or(right.len())], &|word| {
            is_auxiliary(word) || relation(word) == "mark" && matches!(&*word.form, "て" | "で")
        });
        let order =
            [&left[..modifiers], &right[..auxiliaries], &left[modifiers..], &right[auxiliaries..]];
        let mut nominal = !is_predicate(self.word(head));
        for &child in order.into_iter().flatten() {
            if child < head {
                self.join_left(head, child);
                continue;
            }
            let (side, function) = trailing(self.word(child), nominal);
            nominal = match side {
                Head::Predicate => false,
                _ => nominal || function == Ncmod,
            };
            if side == Head::Postposition {
                self.particles[head] = Some(self.phrases.branches.len());
            }
            self.nodes[head] =
                self.phrases.join([self.nodes[head], self.nodes[child]], side, function);
        }
    }

    fn join_left(&mut self, head: usize, child: usize) {
        let function = self.leading(head, child).unwrap_or_else(|question| {
            let filled =
                self.children[child].iter().filter_map(|&id| match relation(self.word(id)) {
                    "nsubj" | "csubj" => Some(RcmodNsubj),
                    "obj" => Some(RcmodDobj),
                    _ => None,
                });
            let is_verb = self.word(child).upos == "VERB";
            self.open.push(Open {
                branch: self.phrases.branches.len(),
                question,
                excluded: filled.chain(is_verb.then_some(Amod)).collect(),
                particle: self.particles[child],
            });
            Dep
        });
        let halves = [self.nodes[child], self.nodes[head]];
        self.nodes[head] = self.phrases.join(halves, Head::Right, function);
    }

    /// UD calls a clause `acl` by its head being a noun, even where that noun is a predicate.
    fn ends_adnominally(&self, clause: usize) -> bool {
        let following = self.children[clause].iter().copied().filter(|&id| id > clause);
        let last = following.rev().map(|id| self.word(id)).find(|word| word.upos != "PUNCT");
        let last = last.unwrap_or(self.word(clause));
        let in_dictionary_form = last.form.chars().last() == lemma(last).chars().last();
        !last.xpos.starts_with("助詞-接続助詞")
            && (in_dictionary_form
                || last.form == "べき"
                || !conjugates(last)
                || last.form.ends_with(['な', 'の', 'ぬ', 'ん', 'る', 'た', 'だ']))
    }

    /// The type of a dependent before its head, or else what to ask the classifier.
    fn leading(&self, head: usize, child: usize) -> Result<Function, Question> {
        let word = self.word(child);
        let has = |wanted: &dyn Fn(&Word) -> bool| {
            self.children[child].iter().any(|&id| id > child && wanted(self.word(id)))
        };
        let is_clause = (is_predicate(word) || has(&is_auxiliary)) && !has(&is_nominaliser);
        Ok(match relation(word) {
            "nsubj" | "csubj" => Nsubj,
            "obj" => Dobj,
            "iobj" => Iobj,
            "obl" | "dislocated" | "advcl" if is_clause => return Err(Question::Adverbial),
            "obl" | "dislocated" | "advcl" => return Err(Question::Oblique),
            "acl" | "nmod" if is_clause && !self.ends_adnominally(child) => {
                return Err(Question::Adverbial);
            }
            "acl" | "nmod" if is_clause => return Err(Question::Adnominal),
            "acl" | "nmod" => return Err(Question::Nominal),
            "ccomp" | "xcomp"
                if has(&|word| word.form == "か") && !has(&|word| word.form == "と") =>
            {
                Qcomp
            }
            "ccomp" | "xcomp" => Ccomp,
            "amod" | "det" => Amod,
            "advmod" | "cc" | "discourse" => Advmod,
            "nummod" => Nummod,
            "conj" => Conj,
            "appos" => Appos,
            "compound" | "flat" if self.word(head).upos != "VERB" => Nn,
            "compound" if is_nominal(word) => Vb,
            "compound" => Vmod,
            "fixed" => Pmwe,
            "punct" => punctuation(word),
            _ => Dep,
        })
    }
}

fn punctuation(word: &Word) -> Function {
    if is_opening(word) || is_closing(word) { Par } else { Pnc }
}

/// The head and type of the branch that joins a phrase and a dependent after it.
fn trailing(word: &Word, after_nominal: bool) -> (Head, Function) {
    match relation(word) {
        "punct" => (Head::Left, punctuation(word)),
        _ if is_nominaliser(word) => (Head::Right, Ncmod),
        _ if is_auxiliary(word) => (Head::Predicate, if after_nominal { Cop } else { Aux }),
        _ if word.xpos.starts_with("助詞-終助詞") => (Head::Predicate, Pend),
        "aux" => (Head::Predicate, Aux),
        "cop" => (Head::Predicate, Cop),
        "mark" => (Head::Predicate, Mark),
        "case" => (Head::Postposition, Pobj),
        "cc" => (Head::Postposition, Cc),
        // UD heads these by their first part, and the thesis by their last.
        "conj" => (Head::Right, Conj),
        "appos" => (Head::Right, Appos),
        "fixed" => (Head::Right, Pmwe),
        "compound" | "advcl" if is_predicate(word) => (Head::Right, Vmod),
        "compound" | "flat" => (Head::Right, Nn),
        _ => (Head::Left, Dep),
    }
}
