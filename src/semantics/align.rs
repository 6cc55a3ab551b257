//! Aligning two graphs by hill climbing (figure 4.7 of the thesis).

use super::graph::Edge;
use super::matrix::Matrix;
use super::tuples::Tuples;

const RESTARTS: usize = 12;
const SEED: u64 = 1;
/// A smaller gain is rounding, and could let the climb go round in circles.
const LEAST_GAIN: f32 = 1e-4;

/// For each node of the first graph, its partner in the second. No two share a partner.
pub type Alignment = Vec<Option<usize>>;

pub struct Aligner<'a> {
    first: &'a Tuples,
    second: &'a Tuples,
    similarity: &'a Matrix<f32>,
    /// For each node of the first graph, its relation tuples.
    touching: Vec<Vec<&'a Edge>>,
    /// For each node of the first graph, the partners that can add to the score.
    candidates: Vec<Vec<usize>>,
}

impl<'a> Aligner<'a> {
    pub fn new(first: &'a Tuples, second: &'a Tuples, similarity: &'a Matrix<f32>) -> Self {
        let touching = |node| {
            first
                .relations()
                .iter()
                .filter(|tuple| tuple.from == node || tuple.to == node)
                .collect()
        };
        let candidates =
            |node| (0..second.nodes()).filter(|&other| similarity[[node, other]] > 0.0).collect();
        let nodes = 0..first.nodes();
        let (touching, candidates) =
            (nodes.clone().map(touching).collect(), nodes.map(candidates).collect());
        Self { first, second, similarity, touching, candidates }
    }

    /// Equation 4.5.
    pub fn score(&self, alignment: &Alignment) -> f32 {
        let nodes = (0..alignment.len()).map(|node| self.instance(alignment, node));
        let relations = self.first.relations().iter().map(|tuple| self.relation(alignment, tuple));
        let sum = nodes.chain(relations).fold(0.0, |sum, score| sum + score);
        2.0 * sum / (self.first.count() + self.second.count()).max(1) as f32
    }

    /// The best of several climbs: one from no alignment, the others from seeded random ones.
    pub fn best(&self) -> Alignment {
        let mut random = fastrand::Rng::with_seed(SEED);
        let mut best = self.climb(vec![None; self.first.nodes()]);
        for _ in 0..RESTARTS {
            let found = self.climb(self.random_start(&mut random));
            if self.score(&found) > self.score(&best) + LEAST_GAIN {
                best = found;
            }
        }
        for (node, partner) in best.iter_mut().enumerate() {
            *partner = partner.filter(|&partner| self.similarity[[node, partner]] > 0.0);
        }
        best
    }

    /// Takes the best change of one partner, or swap of two, until none gains.
    pub fn climb(&self, mut alignment: Alignment) -> Alignment {
        loop {
            let mut holders = vec![None; self.second.nodes()];
            for (node, partner) in alignment.iter().enumerate() {
                partner.iter().for_each(|&partner| holders[partner] = Some(node));
            }
            let (mut most, mut chosen) = (LEAST_GAIN, None);
            for (node, candidates) in self.candidates.iter().enumerate() {
                for &partner in candidates {
                    let gain = self.gain(&mut alignment, node, partner, holders[partner]);
                    if gain > most {
                        (most, chosen) = (gain, Some((node, partner)));
                    }
                }
            }
            let Some((node, partner)) = chosen else { return alignment };
            reassign(&mut alignment, node, Some(partner), holders[partner]);
        }
    }

    fn random_start(&self, random: &mut fastrand::Rng) -> Alignment {
        let mut alignment = vec![None; self.first.nodes()];
        for (node, candidates) in self.candidates.iter().enumerate() {
            // Drawn as 32 bits, so that WebAssembly draws the same.
            let drawn = random.u32(..candidates.len().max(1) as u32) as usize;
            if let Some(&partner) = candidates.get(drawn) {
                let holder = alignment.iter().position(|&held| held == Some(partner));
                reassign(&mut alignment, node, Some(partner), holder);
            }
        }
        alignment
    }

    fn gain(
        &self,
        alignment: &mut Alignment,
        node: usize,
        partner: usize,
        holder: Option<usize>,
    ) -> f32 {
        if holder == Some(node) {
            return 0.0;
        }
        let (former, before) = (alignment[node], self.around(alignment, node, holder));
        reassign(alignment, node, Some(partner), holder);
        let after = self.around(alignment, node, holder);
        reassign(alignment, node, former, holder);
        after - before
    }

    /// The scores of the tuples that name either node.
    fn around(&self, alignment: &Alignment, node: usize, other: Option<usize>) -> f32 {
        let others = other.iter().flat_map(|&other| &self.touching[other]);
        let others = others.filter(|tuple| tuple.from != node && tuple.to != node);
        let relations = self.touching[node].iter().chain(others);
        self.instance(alignment, node)
            + other.map_or(0.0, |other| self.instance(alignment, other))
            + relations.map(|tuple| self.relation(alignment, tuple)).sum::<f32>()
    }

    fn instance(&self, alignment: &Alignment, node: usize) -> f32 {
        alignment[node].map_or(0.0, |partner| self.similarity[[node, partner]])
    }

    /// Equation 4.1.
    fn relation(&self, alignment: &Alignment, tuple: &Edge) -> f32 {
        let (Some(from), Some(to)) = (alignment[tuple.from], alignment[tuple.to]) else {
            return 0.0;
        };
        match self.second.between(from, to) {
            Some(other) if other.matches(&tuple.relation) => {
                self.similarity[[tuple.from, from]] * self.similarity[[tuple.to, to]]
            }
            _ => 0.0,
        }
    }
}

/// Gives `node` a partner, and its former one to `holder`.
fn reassign(alignment: &mut Alignment, node: usize, partner: Option<usize>, holder: Option<usize>) {
    let former = std::mem::replace(&mut alignment[node], partner);
    holder.iter().for_each(|&holder| alignment[holder] = former);
}
