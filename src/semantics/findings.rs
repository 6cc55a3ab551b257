//! The explanation: what two graphs agree on, where they differ, and what only one says.

use serde::Serialize;

use super::graph::{Edge, Graph, NodeKind, Relation};
use super::lexicon::Basis;
use super::pair::Pair;
use super::symmetric::role;

/// A node of the first graph and its partner in the second.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct NodeLink {
    pub first: usize,
    pub second: usize,
    /// From 0 to 1.
    pub similarity: f32,
    pub basis: Basis,
    pub agrees: bool,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Finding {
    pub verdict: Verdict,
    pub topic: Topic,
    /// Nothing if only the second passage says it.
    pub first: Option<Statement>,
    pub second: Option<Statement>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Differs,
    Agrees,
    Only,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Topic {
    /// Two participants have each other's roles.
    Swap,
    Negation,
    Concept,
    Relation,
    /// One passage relates two things directly, and the other through an event.
    Indirect,
}

/// A piece of one graph: a node, or some edges.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Statement {
    /// As in `dog`, `not chase` or `arg1(chase, dog)`.
    pub text: String,
    pub nodes: Vec<usize>,
    pub edges: Vec<usize>,
}

impl Statement {
    fn node(graph: &Graph, index: usize) -> Self {
        let node = &graph.nodes[index];
        let text = format!("{}{}", if node.negated { "not " } else { "" }, node.concept);
        Self { text, nodes: vec![index], edges: Vec::new() }
    }

    fn edges(graph: &Graph, indices: &[usize]) -> Self {
        let edges = indices.iter().map(|&index| &graph.edges[index]);
        let mut nodes: Vec<_> = edges.clone().flat_map(|edge| [edge.from, edge.to]).collect();
        nodes.sort_unstable();
        nodes.dedup();
        let text = edges.map(|edge| graph.describe(edge)).collect::<Vec<_>>().join(", ");
        Self { text, nodes, edges: indices.to_vec() }
    }
}

struct Explainer<'a> {
    pair: &'a Pair,
    graphs: [&'a Graph; 2],
    /// For each side, each node's partner on the other.
    partners: [Vec<Option<usize>>; 2],
    /// For each side, the edges that have been accounted for.
    told: [Vec<bool>; 2],
    findings: Vec<Finding>,
}

pub fn explain(pair: &Pair) -> (Vec<NodeLink>, Vec<Finding>) {
    let graphs = pair.sides.each_ref().map(|side| &side.graph);
    let mut explainer = Explainer {
        pair,
        graphs,
        partners: graphs.map(|graph| vec![None; graph.nodes.len()]),
        told: graphs.map(|graph| vec![false; graph.edges.len()]),
        findings: Vec::new(),
    };
    pair.links().for_each(|link| explainer.link(link));
    explainer.link_by_role();
    let links = explainer.compare_nodes();
    explainer.compare_edges();
    for side in 0..2 {
        explainer.find_indirect(side);
    }
    for side in 0..2 {
        explainer.list_rest(side);
    }
    explainer
        .findings
        .sort_by_key(|finding| (finding.verdict, finding.first.is_none(), finding.topic));
    (links, explainer.findings)
}

impl Explainer<'_> {
    fn link(&mut self, [a, b]: [usize; 2]) {
        (self.partners[0][a], self.partners[1][b]) = (Some(b), Some(a));
    }

    fn tell(&mut self, verdict: Verdict, topic: Topic, statements: [Option<Statement>; 2]) {
        for (told, statement) in self.told.iter_mut().zip(&statements) {
            statement.iter().flat_map(|each| &each.edges).for_each(|&edge| told[edge] = true);
        }
        let [first, second] = statements;
        self.findings.push(Finding { verdict, topic, first, second });
    }

    fn tell_edges(&mut self, verdict: Verdict, topic: Topic, edges: [&[usize]; 2]) {
        self.tell(
            verdict,
            topic,
            [0, 1].map(|side| Some(Statement::edges(self.graphs[side], edges[side]))),
        );
    }

    /// "Plays the guitar" and "plays football" differ in what is played, however unlike those are.
    fn link_by_role(&mut self) {
        let [first, second] = self.graphs;
        for a in &first.edges {
            for b in second.edges.iter().filter(|b| a.relation.matches(&b.relation)) {
                let ends = [[a.from, b.from], [a.to, b.to]];
                for [known, new] in [ends, [ends[1], ends[0]]] {
                    let is_free = self.partners[0][new[0]].or(self.partners[1][new[1]]).is_none();
                    let is_anchored = self.partners[0][known[0]] == Some(known[1])
                        && self.pair.likeness[known].agrees();
                    if is_free && is_anchored {
                        self.link(new);
                    }
                }
            }
        }
    }

    fn compare_nodes(&mut self) -> Vec<NodeLink> {
        let mut links = Vec::new();
        for first in 0..self.partners[0].len() {
            let Some(second) = self.partners[0][first] else { continue };
            let (nodes, likeness) = ([first, second], self.pair.likeness[[first, second]]);
            let [a, b] = [0, 1].map(|side| self.graphs[side].nodes[nodes[side]].negated);
            let (verdict, topic) = match (likeness.agrees(), a == b) {
                (true, true) => (Verdict::Agrees, Topic::Concept),
                (true, false) => (Verdict::Differs, Topic::Negation),
                (false, _) => (Verdict::Differs, Topic::Concept),
            };
            self.tell(
                verdict,
                topic,
                [0, 1].map(|side| Some(Statement::node(self.graphs[side], nodes[side]))),
            );
            let (similarity, basis, agrees) =
                (likeness.value, likeness.basis, verdict == Verdict::Agrees);
            links.push(NodeLink { first, second, similarity, basis, agrees });
        }
        links
    }

    /// The partners of an edge's ends, if both have one.
    fn carried(&self, side: usize, edge: &Edge) -> Option<[usize; 2]> {
        Some([self.partners[side][edge.from]?, self.partners[side][edge.to]?])
    }

    fn compare_edges(&mut self) {
        let [first, second] = self.graphs;
        let mut conflicts = Vec::new();
        for (index, edge) in first.edges.iter().enumerate() {
            let Some([from, to]) = self.carried(0, edge) else { continue };
            let agree = |ends| self.pair.likeness[ends].agrees();
            let ends_agree = agree([edge.from, from]) && agree([edge.to, to]);
            let forward = second.edge(from, to);
            let Some(other) = forward.or(second.edge(to, from)) else { continue };
            // English heads a name by its first word, and Japanese by its last.
            let is_name =
                [edge.from, edge.to].iter().any(|&end| first.nodes[end].kind == NodeKind::Name);
            let is_mutual =
                edge.relation == Relation::Is || (edge.relation == Relation::Mod && is_name);
            let rival = &second.edges[other];
            let is_same = (edge.relation.matches(&rival.relation)
                || role(first, edge) == role(second, rival))
                && (forward.is_some() || is_mutual);
            match (is_same, ends_agree) {
                (true, true) => {
                    self.tell_edges(Verdict::Agrees, Topic::Relation, [&[index], &[other]])
                }
                // The finding on the concepts says it all.
                (true, false) => (self.told[0][index], self.told[1][other]) = (true, true),
                (false, _) => conflicts.push([index, other]),
            }
        }
        self.tell_conflicts(conflicts);
    }

    /// Whether a node of the first graph has a partner that says the same.
    fn is_agreed(&self, node: usize) -> bool {
        self.partners[0][node].is_some_and(|partner| self.pair.likeness[[node, partner]].agrees())
    }

    /// Each conflict is an edge of each graph, which relate the same two nodes differently.
    fn tell_conflicts(&mut self, mut conflicts: Vec<[usize; 2]>) {
        let [first, second] = self.graphs;
        conflicts.reverse();
        while let Some([a, b]) = conflicts.pop() {
            let has_role = |edge: &Edge| edge.relation.is_argument() && self.is_agreed(edge.to);
            let edge = &first.edges[a];
            let mirrors = |&[c, d]: &[usize; 2]| {
                edge.from == first.edges[c].from
                    && has_role(edge)
                    && has_role(&first.edges[c])
                    && first.edges[a].relation.matches(&second.edges[d].relation)
                    && first.edges[c].relation.matches(&second.edges[b].relation)
            };
            match conflicts.iter().position(mirrors).map(|at| conflicts.remove(at)) {
                Some([c, d]) => self.tell_edges(Verdict::Differs, Topic::Swap, [&[a, c], &[d, b]]),
                None => {
                    // "The cat on the mat" and "the mat on the cat"
                    let is_reversed = edge.relation.matches(&second.edges[b].relation)
                        && has_role(edge)
                        && self.is_agreed(edge.from);
                    let topic = if is_reversed { Topic::Swap } else { Topic::Relation };
                    self.tell_edges(Verdict::Differs, topic, [&[a], &[b]]);
                }
            }
        }
    }

    /// The edges that match a `rel*` of the other side.
    fn find_indirect(&mut self, side: usize) {
        let other = self.graphs[1 - side];
        for (index, edge) in self.graphs[side].edges.iter().enumerate() {
            let Some(ends) = self.carried(side, edge).filter(|_| !self.told[side][index]) else {
                continue;
            };
            let is_related =
                self.pair.sides[1 - side].tuples.between(ends[0], ends[1]) == Some(&Relation::Any);
            // An event that both passages name has been compared already, and a denied one relates nothing.
            let mut events = (0..other.nodes.len()).filter(|&node| {
                self.partners[1 - side][node].is_none() && !other.nodes[node].negated
            });
            let through = events
                .find_map(|event| Some([other.edge(event, ends[0])?, other.edge(event, ends[1])?]));
            if let Some(through) = through.filter(|_| is_related) {
                let mut edges: [&[usize]; 2] = [&[index], &through];
                edges.swap(0, side);
                self.tell_edges(Verdict::Agrees, Topic::Indirect, edges);
            }
        }
    }

    fn list_rest(&mut self, side: usize) {
        let graph = self.graphs[side];
        let is_loose = |&node: &usize| {
            let is_related = graph.edges.iter().any(|edge| edge.from == node || edge.to == node);
            self.partners[side][node].is_none() && (!is_related || graph.nodes[node].negated)
        };
        let nodes = (0..graph.nodes.len()).filter(is_loose);
        let edges = (0..graph.edges.len()).filter(|&edge| !self.told[side][edge]);
        let rest: Vec<_> = nodes
            .map(|node| (Topic::Concept, Statement::node(graph, node)))
            .chain(edges.map(|edge| (Topic::Relation, Statement::edges(graph, &[edge]))))
            .collect();
        for (topic, statement) in rest {
            let mut statements = [None, None];
            statements[side] = Some(statement);
            self.tell(Verdict::Only, topic, statements);
        }
    }
}
