//! Training one example at a time, for those who watch it.

use super::{Example, ParserTrainer};
use crate::score::{LinearScorer, Scorer, SentenceFeatures};
use crate::search::Search;

impl ParserTrainer {
    /// An epoch over this example alone. True if it caused an update.
    pub fn learn_only(&mut self, example: &Example) -> bool {
        self.examples = vec![example.clone()];
        self.epoch(|| {}) > 0
    }

    /// Lends out the search that training would now make of the example, before its first step.
    pub fn inspect(
        &mut self,
        example: &Example,
        look: &mut dyn FnMut(&mut Search, &mut dyn Scorer),
    ) {
        let cutoff = self.settings.search.cutoff(self.weight_norm(), 1.0);
        let sentence = SentenceFeatures::new(&example.words);
        let mut scorer = LinearScorer::new(self.system, &self.model, &sentence, &mut self.scratch);
        let mut search = Search::new(self.system, sentence.word_count(), cutoff, &mut self.beam);
        look(&mut search, &mut scorer);
    }
}
