//! The real trainer on a few sentences, from zero weights, with one round shown in full.

use serde::{Deserialize, Serialize};

use crate::corpus::{Sentence, Tree, UNIVERSAL_TAGS, Word};
use crate::order::heaviest;
use crate::pipeline::treebank::{attach, gold_tree, labels_of};
use crate::score::{Condition, Contribution, Score, TemplateSet, WordFeatures, join, key_of};
use crate::search::{SearchSettings, Step, Tracer};
use crate::train::{Example, ParserSettings, ParserTrainer, UpdateRule, find_violation};
use crate::transition::{Action, Derivation, SystemName};
use crate::{Error, Result, message};

const MOST_SENTENCES: usize = 8;
const MOST_WORDS: usize = 60;
const MOST_BEAM: usize = 64;
const MOST_EPOCHS: usize = 12;
/// How many changed weights are listed in each direction.
const CHANGES_LISTED: usize = 40;

#[derive(Debug, Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TrainingTraceSettings {
    pub system: SystemName,
    pub beam: usize,
    /// Early update, or else max-violation.
    pub early: bool,
    /// The round to show, from 0; the last if there are fewer. A round is one sentence once.
    pub round: usize,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TrainingTrace {
    /// The first few of those given.
    pub sentences: Vec<Sentence>,
    /// Whether each round caused an update. They end with the first epoch that has none.
    pub updates: Vec<bool>,
    pub round: Round,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct Round {
    pub number: usize,
    /// With the tree that the search found before the update.
    pub predicted: Sentence,
    /// The search, run to its end.
    pub search: Vec<Step>,
    pub gold: Vec<Step>,
    /// Gold's index in the beam after each step, for as long as it is there.
    pub gold_places: Vec<usize>,
    /// After how many steps each rule would cut.
    pub early: Option<usize>,
    pub max_violation: Option<usize>,
    /// What the update moves away from: the best hypothesis at the cut.
    pub rival: Vec<Step>,
    /// The largest rises, then the largest falls.
    pub changes: Vec<WeightChange>,
    /// How many weights changed in all.
    pub changed: usize,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct WeightChange {
    /// The move that the weight belongs to, with the label if it is the label's.
    pub action: String,
    pub template: String,
    pub conditions: Vec<Condition>,
    pub before: i32,
    pub after: i32,
}

/// Trains in the order given, with the 28 templates of the papers.
pub fn trace_training(
    mut sentences: Vec<Sentence>,
    settings: TrainingTraceSettings,
) -> Result<TrainingTrace> {
    let TrainingTraceSettings { system, beam, early, round } = settings;
    sentences.truncate(MOST_SENTENCES);
    if sentences.is_empty() || beam > MOST_BEAM {
        let cause = message::bad_training_trace(MOST_BEAM);
        return Err(Error::Invalid(cause));
    }
    if !system.is_plain() {
        return Err(Error::Invalid(message::SYSTEM_NOT_WATCHED.into()));
    }
    let labels = labels_of(&sentences)?;
    let example = |sentence| example(sentence, system, &labels);
    let examples = sentences.iter().map(example).collect::<Result<Vec<_>>>()?;
    let settings = ParserSettings {
        system,
        search: SearchSettings { beam, ..SearchSettings::default() },
        update: if early { UpdateRule::Early } else { UpdateRule::MaxViolation },
        margin: 0,
        min_count: 0,
        dropout: 0.0,
        first_filter: false,
        ..ParserSettings::default()
    };
    let templates = TemplateSet::Paper.templates(system);
    let start = || ParserTrainer::new(Vec::new(), labels.clone(), templates.clone(), &settings);

    let (mut trainer, mut updates) = (start()?, Vec::new());
    for epoch in 0..MOST_EPOCHS {
        updates.extend(examples.iter().map(|example| trainer.learn_only(example)));
        if !updates[epoch * examples.len()..].contains(&true) {
            break;
        }
    }
    let (mut trainer, number) = (start()?, round.min(updates.len() - 1));
    for example in examples.iter().cycle().take(number) {
        trainer.learn_only(example);
    }
    let index = number % examples.len();
    let mut round = Round { number, predicted: sentences[index].clone(), ..Round::default() };
    round.watch(&mut trainer, &examples[index], &settings, &labels);
    Ok(TrainingTrace { sentences, updates, round })
}

impl Round {
    fn watch(
        &mut self,
        trainer: &mut ParserTrainer,
        example: &Example,
        settings: &ParserSettings,
        labels: &[String],
    ) {
        let tracer = Tracer { labels, scale: 1.0 };
        let gold = Derivation::of_tree(settings.system.system(), &example.gold);
        trainer.inspect(example, &mut |search, scorer| {
            self.search = tracer.watch(search, scorer);
            self.gold = tracer.scored(&gold, scorer);
            attach(&mut self.predicted, &search.derivation(search.best()), labels);
        });
        for (step, gold) in self.search.iter().zip(&self.gold) {
            let parent = self.gold_places.last().copied().unwrap_or(0);
            let mut beam = step.beam.iter();
            match beam.position(|next| next.parent == parent && next.action == gold.action) {
                Some(place) => self.gold_places.push(place),
                None => break,
            }
        }

        let mut paths = Vec::new();
        let cuts = [
            (UpdateRule::Early, &mut self.early),
            (UpdateRule::MaxViolation, &mut self.max_violation),
        ];
        for (rule, cut) in cuts {
            trainer.inspect(example, &mut |search, scorer| {
                let violation = find_violation(search, scorer, &gold, rule, 0);
                *cut = violation.map(|violation| violation.steps);
                if let Some(violation) = violation.filter(|_| rule == settings.update) {
                    let rival = search.derivation(violation.rival);
                    self.rival = tracer.scored(&rival, scorer);
                    paths = vec![gold.first(violation.steps), rival];
                }
            });
        }
        let before = weights_along(&paths, trainer, example);
        trainer.learn_only(example);
        self.note_changes(before, weights_along(&paths, trainer, example), labels);
    }

    fn note_changes(&mut self, before: Vec<Weight>, after: Vec<Weight>, labels: &[String]) {
        let (mut cells, mut rises, mut falls) = (Vec::new(), Vec::new(), Vec::new());
        for ((action, old), (_, new)) in before.into_iter().zip(after) {
            if old.weight == new.weight || cells.contains(&old.cell) {
                continue;
            }
            cells.push(old.cell);
            let side = if new.weight > old.weight { &mut rises } else { &mut falls };
            side.push(WeightChange {
                action: action.name(if old.of_label { labels } else { &[] }),
                template: old.template,
                conditions: old.conditions,
                before: old.weight as i32,
                after: new.weight as i32,
            });
        }
        self.changed = cells.len();
        let size = |change: &WeightChange| Score::from(change.after - change.before).abs();
        for side in [rises, falls] {
            self.changes.extend(heaviest(side, CHANGES_LISTED, size));
        }
    }
}

type Weight = (Action, Contribution);

/// The present weight of every feature of every action on the paths.
fn weights_along(paths: &[Derivation], trainer: &mut ParserTrainer, of: &Example) -> Vec<Weight> {
    let mut weights = Vec::new();
    trainer.inspect(of, &mut |_, scorer| {
        for (at, action) in paths.iter().flat_map(Derivation::steps) {
            weights.extend(scorer.explain(at, action).into_iter().map(|found| (action, found)));
        }
    });
    weights
}

/// With the sentence's own tags, so that no model is needed.
fn example(sentence: &Sentence, system: SystemName, labels: &[String]) -> Result<Example> {
    let (tree, count) = (Tree::of(sentence)?, sentence.words.len());
    if count > MOST_WORDS {
        let cause = message::too_long_to_watch(count, MOST_WORDS);
        return Err(sentence.error(cause));
    }
    if !system.system().builds_crossing_arcs() && !tree.is_projective() {
        return Err(sentence.error("its arcs cross, and only the swap system builds crossing arcs"));
    }
    let features = |Word { form, upos, xpos, feats, .. }: &Word| WordFeatures {
        form: key_of(form),
        tag: join(key_of(upos), key_of(xpos)),
        upos: key_of(upos),
        feats: key_of(feats),
        universal_tag: UNIVERSAL_TAGS.iter().position(|tag| tag == upos).map(|index| index as u8),
        ..WordFeatures::default()
    };
    let words = sentence.words.iter().map(features).collect();
    Ok(Example { words, gold: gold_tree(sentence, &tree, labels) })
}
