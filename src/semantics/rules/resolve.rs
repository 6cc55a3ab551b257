//! Finding each predicate's arguments in an outline, wherever the grammar has put them.

use super::among;
use super::outline::{Link, Outline};
use crate::corpus::Word;
use crate::semantics::graph::{Edge, Graph, Node, NodeKind, Relation};

/// Verbs whose subject does what their complement says, even when they have an object.
const SUBJECT_CONTROL: &str = "promise 約束";

/// A dependent of a predicate, written there or understood.
#[derive(Clone, Copy)]
struct Argument<'a> {
    link: Link,
    marker: &'a str,
    item: usize,
}

struct Resolver<'a> {
    outline: &'a Outline<'a>,
    /// For each relative pronoun, the item that it stands for.
    antecedents: Vec<Option<usize>>,
    arguments: Vec<Vec<Argument<'a>>>,
}

/// Adds the nodes and edges of one sentence.
pub fn extend(graph: &mut Graph, outline: &Outline, sentence: usize) {
    let resolver = Resolver::new(outline);
    let mut nodes = vec![None; outline.indices().len()];
    for index in outline.indices() {
        if outline.is_kept(index) && resolver.antecedents[index].is_none() {
            let item = &outline[index];
            nodes[index] = Some(graph.nodes.len());
            let (concept, words) = (item.concept.clone(), item.words.clone());
            graph.nodes.push(Node {
                concept,
                kind: item.kind,
                negated: item.negated,
                sentence,
                words,
            });
        }
    }
    for (head, arguments) in resolver.arguments.iter().enumerate() {
        for (relation, from, to) in arguments.iter().filter_map(|each| resolver.edge(head, each)) {
            let [from, to] = [from, to].map(|item| nodes[resolver.referent(item)]);
            if let (Some(from), Some(to)) = (from, to)
                && from != to
                && graph.edge(from, to).is_none()
            {
                graph.edges.push(Edge { relation, from, to });
            }
        }
    }
}

impl<'a> Resolver<'a> {
    fn new(outline: &'a Outline<'a>) -> Self {
        let count = outline.indices().len();
        let mut resolver =
            Self { outline, antecedents: vec![None; count], arguments: vec![Vec::new(); count] };
        // Heads first, since a clause takes what it lacks from the one above.
        let mut pending: Vec<_> =
            outline.indices().filter(|&index| outline[index].head.is_none()).collect();
        while let Some(index) = pending.pop() {
            resolver.arguments[index] =
                outline.children(index).flat_map(|c| resolver.spread(c)).collect();
            resolver.fill_gaps(index);
            pending.extend(outline.children(index));
        }
        resolver
    }

    fn referent(&self, item: usize) -> usize {
        self.antecedents[item].unwrap_or(item)
    }

    /// A dependent and those coordinated with it, which all share its relation.
    fn spread(&self, dependent: usize) -> Vec<Argument<'a>> {
        let item = &self.outline[dependent];
        let mut all = vec![Argument { link: item.link, marker: &item.marker, item: dependent }];
        let mut done = 0;
        while let Some(&first) = all.get(done).filter(|_| item.link != Link::Conjunct) {
            all.extend(self.outline.linked(first.item, Link::Conjunct).map(|conjunct| {
                // "In the park and on the beach" has a marker each; 犬と猫で has と in between.
                let own = &self.outline[conjunct].marker;
                let is_own = conjunct > first.item && !own.is_empty();
                Argument {
                    item: conjunct,
                    marker: if is_own { own } else { first.marker },
                    ..first
                }
            }));
            done += 1;
        }
        all
    }

    fn filling(&self, head: usize, link: Link) -> Vec<Argument<'a>> {
        self.arguments[head].iter().copied().filter(|argument| argument.link == link).collect()
    }

    fn lacks(&self, head: usize, link: Link) -> bool {
        self.arguments[head].iter().all(|argument| argument.link != link)
    }

    /// Gives a predicate arguments in a role, unless it has its own.
    fn supply(&mut self, head: usize, link: Link, arguments: Vec<Argument<'a>>) {
        if self.lacks(head, link) {
            self.arguments[head]
                .extend(arguments.into_iter().map(|each| Argument { link, ..each }));
        }
    }

    fn fill_gaps(&mut self, index: usize) {
        let outline = self.outline;
        let item = &outline[index];
        match (item.link, item.head) {
            (Link::Relative, Some(head)) => self.fill_relative(index, head),
            (Link::Controlled, Some(head)) => {
                let objects = [Link::Recipient, Link::Object].map(|link| self.filling(head, link));
                let object = objects.into_iter().find(|objects| !objects.is_empty());
                let object = object.filter(|_| !among(&outline[head].concept, SUBJECT_CONTROL));
                let controllers = object.unwrap_or_else(|| self.filling(head, Link::Subject));
                self.supply(index, Link::Subject, controllers);
            }
            (Link::Conjunct | Link::Adverbial, Some(head)) => {
                self.supply(index, Link::Subject, self.filling(head, Link::Subject));
                // "Peels and eats an apple": an object beyond both verbs is shared.
                let mut objects = self.filling(head, Link::Object);
                objects.retain(|object| head < index && index < object.item);
                self.supply(index, Link::Object, objects);
            }
            _ => {}
        }
        // Japanese names the subject in the first clause, and the last one is the head.
        let earlier = outline.linked(index, Link::Conjunct).filter(|&clause| clause < index);
        if let Some(subject) = earlier.flat_map(|c| outline.linked(c, Link::Subject)).next() {
            self.supply(index, Link::Subject, self.spread(subject));
        }
    }

    fn fill_relative(&mut self, clause: usize, noun: usize) {
        let outline = self.outline;
        let noun = self.referent(noun);
        // The pronoun is a dependent of the verb, or one of theirs, as in "whose dog".
        let near = outline.children(clause).filter(|&child| outline[child].link != Link::Relative);
        let mut near = near.clone().chain(near.flat_map(|child| outline.children(child)));
        if let Some(pronoun) = near.find(|&item| outline[item].relativises && item < clause) {
            return self.antecedents[pronoun] = Some(noun);
        }
        // "The house he lives in"
        let is_stranded = |each: &&mut Argument| outline.words[each.item].upos == "ADP";
        if let Some(stranded) = self.arguments[clause].iter_mut().find(is_stranded) {
            (stranded.link, stranded.marker) = (Link::Oblique, &outline[stranded.item].concept);
            return self.antecedents[stranded.item] = Some(noun);
        }
        let takes_object = outline[clause].kind == NodeKind::Event && !outline[clause].passive;
        let is_said_earlier = |&c: &usize| c < clause && outline.has(c, Link::Subject);
        let has_subject = !self.lacks(clause, Link::Subject)
            || outline.linked(clause, Link::Conjunct).any(|c| is_said_earlier(&c));
        let gap = |link| Argument { link, marker: "", item: noun };
        if !has_subject {
            self.arguments[clause].push(gap(Link::Subject));
        } else if takes_object && self.lacks(clause, Link::Object) {
            self.arguments[clause].push(gap(Link::Object));
        } else {
            self.arguments[noun].push(Argument { link: Link::Modifier, marker: "", item: clause });
        }
    }

    /// The relation that an argument stands in, with its two ends.
    fn edge(&self, head: usize, argument: &Argument) -> Option<(Relation, usize, usize)> {
        let predicate = &self.outline[head];
        let has = |link| !self.lacks(head, link);
        let has_object = has(Link::Object);
        let relation = match argument.link {
            Link::Subject if predicate.kind != NodeKind::Event => {
                return Some((self.predication(head), argument.item, head));
            }
            Link::Subject if predicate.passive && predicate.causative => Relation::Arg1,
            Link::Agent if predicate.passive && predicate.causative => Relation::Cause,
            Link::Subject if predicate.causative => Relation::Cause,
            // "She was given a book"
            Link::Subject if predicate.passive && has_object => Relation::Arg3,
            Link::Subject if predicate.passive => Relation::Arg2,
            Link::Subject | Link::Agent => Relation::Arg1,
            // In "asks him to go", he is arg2 and going is arg3, however he is labelled.
            Link::Controlled if has_object || predicate.passive || has(Link::Recipient) => {
                Relation::Arg3
            }
            Link::Recipient if !has(Link::Controlled) => Relation::Arg3,
            Link::Object | Link::Recipient | Link::Complement | Link::Controlled => Relation::Arg2,
            Link::Oblique | Link::Adverbial if !argument.marker.is_empty() => {
                Relation::Marked(argument.marker.into())
            }
            Link::Oblique | Link::Adverbial | Link::Modifier => Relation::Mod,
            Link::Count => Relation::Count,
            Link::Apposition => Relation::Is,
            Link::Conjunct | Link::Relative | Link::Loose => return None,
        };
        Some((relation, head, argument.item))
    }

    /// What a copula says: "is red" as "red", "is on the mat" as "on the mat", or "is a cat".
    fn predication(&self, predicate: usize) -> Relation {
        let item = &self.outline[predicate];
        let is_adposition = |word: &Word| {
            word.head == Some(predicate + 1) && word.deprel == "case" && word.id <= predicate
        };
        match item.kind {
            NodeKind::Quality => Relation::Mod,
            _ if !item.marker.is_empty() && self.outline.words.iter().any(is_adposition) => {
                Relation::Marked(item.marker.clone())
            }
            _ => Relation::Is,
        }
    }
}
