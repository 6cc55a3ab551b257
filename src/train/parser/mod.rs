//! The structured perceptron over beam search, for any transition system.

mod loss_augmented;
mod resumed;
mod stepwise;

use super::partial::PartialExample;
use super::{
    Compressed, DenseLearner, ParserSettings, Perceptron, UpdateRule, compress, find_violation,
};
use crate::Result;
use crate::score::{
    DenseLayer, FeatureSet, FirstSets, Groups, Key, KeyMap, LinearModel, LinearScorer, Scorer,
    ScorerScratch, SentenceFeatures, Templates, WeightTable, WordFeatures,
};
use crate::search::{Beam, Cutoff, Search};
use crate::transition::{Derivation, GoldTree, TransitionSystem};
use loss_augmented::LossAugmentedScorer;

/// In loss-augmented training, so many wrong arcs together get one margin's head start.
const WRONG_ARCS_A_MARGIN: u32 = 6;

/// A sentence with a tree that the system can build.
#[derive(Debug, Clone)]
pub struct Example {
    pub words: Vec<WordFeatures>,
    pub gold: GoldTree,
}

pub struct ParserTrainer {
    system: &'static dyn TransitionSystem,
    settings: ParserSettings,
    examples: Vec<Example>,
    pub(super) partial: Vec<PartialExample>,
    model: LinearModel<Perceptron>,
    /// The weights of word vectors, if they are among the features.
    pub dense: Option<DenseLearner>,
    random: fastrand::Rng,
    beam: Beam,
    scratch: ScorerScratch,
    states_expanded: usize,
}

/// Keys to change by an amount, in one class of one group.
type Change = (usize, usize, Vec<Key>, i16);

impl ParserTrainer {
    pub fn new(
        examples: Vec<Example>,
        labels: Vec<String>,
        templates: Templates,
        settings: &ParserSettings,
    ) -> Result<Self> {
        let system = settings.system.system();
        settings.search.check(system)?;
        let classes = LinearModel::<Perceptron>::classes(system, labels.len());
        let mut trainer = Self {
            system,
            settings: settings.clone(),
            examples,
            partial: Vec::new(),
            model: LinearModel {
                features: FeatureSet::try_from(templates)?,
                weights: Groups::from_array(classes.map(Perceptron::new)),
                labels,
                prediction_size: settings.prediction_size,
                first_sets: None,
            },
            dense: None,
            random: fastrand::Rng::with_seed(settings.seed),
            beam: Beam::default(),
            scratch: ScorerScratch::default(),
            states_expanded: 0,
        };
        if settings.first_filter {
            trainer.model.first_sets = FirstSets::learn(gold_paths(system, &trainer.examples));
        }
        if settings.min_count > 0 {
            trainer.drop_rare_features();
        }
        Ok(trainer)
    }

    /// One pass in a new order. Returns how many sentences caused an update.
    pub fn epoch(&mut self, mut on_sentence: impl FnMut()) -> usize {
        self.random.shuffle(&mut self.examples);
        self.random.shuffle(&mut self.partial);
        let (whole, partial) =
            (std::mem::take(&mut self.examples), std::mem::take(&mut self.partial));
        let (all, mut mistakes, mut partial_done) = (whole.len() + partial.len(), 0, 0);
        for done in 0..all {
            // The partial examples are spread evenly among the whole ones.
            let is_due =
                (done as u64 + 1) * partial.len() as u64 >= (partial_done as u64 + 1) * all as u64;
            let changes = if is_due {
                partial_done += 1;
                let example = self.completed(&partial[partial_done - 1]);
                example.map(|example| self.changes_for(&example)).unwrap_or_default()
            } else {
                self.changes_for(&whole[done - partial_done])
            };
            mistakes += usize::from(!changes.is_empty());
            let weights = &mut self.model.weights.each_mut();
            for (group, class, keys, amount) in changes {
                weights[group].update(&keys, class, amount);
            }
            weights.iter_mut().for_each(|perceptron| perceptron.tick());
            self.dense.iter_mut().for_each(DenseLearner::tick);
            on_sentence();
        }
        (self.examples, self.partial) = (whole, partial);
        mistakes
    }

    fn completed(&mut self, example: &PartialExample) -> Option<Example> {
        let cutoff =
            Cutoff { merge: false, ..self.settings.search.cutoff(self.weight_norm(), 1.0) };
        let sentence = SentenceFeatures::new(&example.words);
        let mut scorer = LinearScorer::new(self.system, &self.model, &sentence, &mut self.scratch);
        let mut search = Search::new(self.system, sentence.word_count(), cutoff, &mut self.beam);
        let gold = example.completed(self.system, &mut search, &mut scorer)?;
        Some(Example { words: example.words.clone(), gold })
    }

    /// The L2 norm of the present weights.
    pub fn weight_norm(&self) -> f64 {
        let squares = self.model.weights.each().map(Perceptron::squared_norm);
        (squares.iter().sum::<i64>() as f64).sqrt()
    }

    /// How many states all epochs so far have scored.
    pub fn states_expanded(&self) -> usize {
        self.states_expanded
    }

    /// The averaged model in about so many bytes, and what its scores were multiplied by.
    pub fn snapshot(&self, bytes: usize) -> (LinearModel<WeightTable>, f32) {
        let Compressed { tables, scale } = compress(self.model.weights.each(), bytes);
        let model = LinearModel {
            features: self.model.features.clone(),
            weights: Groups::from_array(tables),
            labels: self.model.labels.clone(),
            prediction_size: self.model.prediction_size,
            first_sets: self.model.first_sets.clone(),
        };
        (model, scale)
    }

    fn changes_for(&mut self, example: &Example) -> Vec<Change> {
        let ParserSettings { search, update, margin, dropout, .. } = self.settings;
        let cutoff = search.cutoff(self.weight_norm(), 1.0);
        let hide = |&word: &WordFeatures| {
            let form = if self.random.f32() < dropout { self.random.u64(..) } else { word.form };
            WordFeatures { form, ..word }
        };
        let words: Vec<_> = example.words.iter().map(hide).collect();
        let sentence = SentenceFeatures::new(&words);
        let gold = Derivation::of_tree(self.system, &example.gold);
        let mut scorer = LinearScorer::new(self.system, &self.model, &sentence, &mut self.scratch);
        let mut search = Search::new(self.system, sentence.word_count(), cutoff, &mut self.beam);
        let mut layer = self.dense.as_ref().map(|dense| {
            DenseLayer::new(self.system, (dense.model(), &self.model.labels), (&words, &sentence))
        });
        let whole: &mut dyn Scorer = match &mut layer {
            Some(layer) => &mut layer.over(&mut scorer),
            None => &mut scorer,
        };
        let bonus =
            if update == UpdateRule::LossAugmented { margin / WRONG_ARCS_A_MARGIN } else { 0 };
        let mut augmented = LossAugmentedScorer {
            system: self.system,
            scorer: whole,
            gold: &example.gold,
            bonus: bonus.into(),
        };
        let violation = find_violation(&mut search, &mut augmented, &gold, update, margin.into());
        self.states_expanded += search.states_expanded();

        let (mut changes, mut dense_changes) = (Vec::new(), Vec::new());
        let Some(violation) = violation else { return changes };
        let rival = search.derivation(violation.rival);
        let shared = gold.actions().iter().zip(rival.actions()).take_while(|(a, b)| a == b).count();
        for (derivation, steps, amount) in [(&gold, violation.steps, 1), (&rival, usize::MAX, -1)] {
            for (at, action) in derivation.steps().take(steps).skip(shared) {
                scorer.features(at, action, |group, class, keys| {
                    changes.push((group, class, keys.to_vec(), amount));
                });
                if let Some(layer) = &mut layer {
                    layer.features(at, action, |key, class, vector| {
                        dense_changes.push((key, class, vector, amount));
                    });
                }
            }
        }
        if let Some(dense) = &mut self.dense {
            dense.update(dense_changes);
        }
        changes
    }

    fn drop_rare_features(&mut self) {
        let mut counts = Groups::<KeyMap<u32>>::default();
        for (sentence, gold) in gold_paths(self.system, &self.examples) {
            let mut scorer =
                LinearScorer::new(self.system, &self.model, &sentence, &mut self.scratch);
            for (at, action) in gold.steps() {
                scorer.features(at, action, |group, _, keys| {
                    let counts = &mut counts.each_mut()[group];
                    keys.iter().for_each(|&key| *counts.entry(key).or_default() += 1);
                });
            }
        }
        for (perceptron, counts) in self.model.weights.each_mut().into_iter().zip(counts.each()) {
            let frequent = counts.iter().filter(|entry| *entry.1 >= self.settings.min_count);
            perceptron.restrict_to(frequent.map(|entry| *entry.0));
        }
    }
}

fn gold_paths(
    system: &'static dyn TransitionSystem,
    examples: &[Example],
) -> impl Iterator<Item = (SentenceFeatures, Derivation)> {
    examples.iter().map(move |example| {
        (SentenceFeatures::new(&example.words), Derivation::of_tree(system, &example.gold))
    })
}
