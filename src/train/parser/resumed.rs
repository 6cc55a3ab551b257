//! Training that goes on from a finished model.

use super::ParserTrainer;
use crate::score::{FirstSets, Prior};

impl ParserTrainer {
    /// Learns only what must be added to these weights, under their model's FIRST filter.
    pub fn start_from(&mut self, priors: [Prior; 4], first_sets: Option<FirstSets>) {
        for (perceptron, prior) in self.model.weights.each_mut().into_iter().zip(priors) {
            perceptron.prior = Some(prior);
        }
        self.model.first_sets = first_sets;
    }
}
