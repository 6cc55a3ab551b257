//! A graph as tuples (section 4.4.3 of the thesis): one `inst` for each node, and the relations.

use super::graph::{Edge, Graph, NodeKind, Relation};
use super::symmetric::role;

#[derive(Debug, Clone)]
pub struct Tuples {
    nodes: usize,
    relations: Vec<Edge>,
    /// For each ordered pair of nodes, its place in `relations`.
    places: Vec<Option<u32>>,
}

impl Tuples {
    pub fn of(graph: &Graph) -> Self {
        let nodes = graph.nodes.len();
        let mut tuples = Self { nodes, relations: Vec::new(), places: vec![None; nodes * nodes] };
        graph
            .edges
            .iter()
            .for_each(|edge| tuples.add(role(graph, edge).clone(), edge.from, edge.to));
        for (index, node) in graph.nodes.iter().enumerate() {
            if node.negated {
                tuples.add(Relation::Not, index, index);
            }
            if node.kind == NodeKind::Event {
                let leaving = graph.edges.iter().filter(|edge| edge.from == index);
                let arguments = leaving.filter(|edge| edge.relation.is_argument());
                for a in arguments.clone() {
                    // The lower role comes first, so that swapped roles do not match.
                    let later = arguments.clone().filter(|b| role(graph, a) < role(graph, b));
                    later.for_each(|b| tuples.add(Relation::Any, a.to, b.to));
                }
            }
        }
        tuples
    }

    /// A pair of nodes keeps its first relation, so no tuple can be matched twice.
    fn add(&mut self, relation: Relation, from: usize, to: usize) {
        let place = &mut self.places[from * self.nodes + to];
        if place.is_none() {
            *place = Some(self.relations.len() as u32);
            self.relations.push(Edge { relation, from, to });
        }
    }

    pub fn nodes(&self) -> usize {
        self.nodes
    }

    /// How many there are, the `inst` tuples included.
    pub fn count(&self) -> usize {
        self.nodes + self.relations.len()
    }

    pub fn relations(&self) -> &[Edge] {
        &self.relations
    }

    pub fn between(&self, from: usize, to: usize) -> Option<&Relation> {
        Some(&self.relations[self.places[from * self.nodes + to]? as usize].relation)
    }
}
