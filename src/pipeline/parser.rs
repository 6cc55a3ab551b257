//! The pipeline: text to words, words to tags, tags to trees.

use serde::Serialize;

use super::constraints::Constraints;
use super::output::Output;
use super::treebank::{check_length, check_traceable};
use super::{InputFormat, Model, ParseOptions, Units};
use crate::corpus::{Sentence, state_confidence};
use crate::score::{Scorer, ScorerScratch};
use crate::search::{Beam, Constrained, Search, SearchSettings, Trace, Tracer, WidthPolicy};
use crate::transition::{Configuration, Position};
use crate::{Error, Result, message};

const MAX_RANKED: usize = 256;
/// Words times beam width: what bounds the memory of a search, and of a trace.
const MAX_SEARCH_SIZE: usize = 1_000_000;
const MAX_TRACE_SIZE: usize = 1_500_000;

/// A sentence's best distinct trees, best first.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Ranking {
    pub trees: Vec<ScoredTree>,
    /// How many states the search scored.
    pub states: usize,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ScoredTree {
    pub score: f64,
    pub sentence: Sentence,
}

/// A model with options and working buffers. Make one for each thread, and reuse it.
#[derive(Debug)]
pub struct Parser<'a> {
    pub(super) model: &'a Model,
    options: ParseOptions,
    pub(super) search: SearchSettings,
    beam: Beam,
    scratch: ScorerScratch,
}

impl Model {
    /// Parses running text with the model's own settings.
    pub fn parse(&self, text: &str) -> Result<Vec<Sentence>> {
        Parser::new(self, ParseOptions::default())?.parse(text)
    }
}

impl<'a> Parser<'a> {
    pub fn new(model: &'a Model, options: ParseOptions) -> Result<Self> {
        let search = options.search(model.search);
        search.check(model.training.system.system())?;
        if options.keep.is_some() && options.input != Some(InputFormat::Conllu) {
            return Err(Error::Invalid(message::NO_TAGS_TO_KEEP.into()));
        }
        Ok(Self {
            model,
            options,
            search,
            beam: Beam::default(),
            scratch: ScorerScratch::default(),
        })
    }

    pub fn parse(&mut self, text: &str) -> Result<Vec<Sentence>> {
        let sentences = self.model.sentences(text, self.options.input.unwrap_or_default());
        sentences
            .map(|sentence| {
                let mut sentence = sentence?;
                self.annotate(&mut sentence)?;
                Ok(sentence)
            })
            .collect()
    }

    /// Tags and parses a sentence's words, and says how many states that took.
    pub fn annotate(&mut self, sentence: &mut Sentence) -> Result<usize> {
        if self.options.confidence == Some(true) {
            let (choices, states) = self.choices_and_states(sentence)?;
            for (word, choices) in sentence.words.iter_mut().zip(choices) {
                state_confidence(&mut word.misc, Some(choices[0].confidence));
            }
            return Ok(states);
        }
        self.with_search(sentence, self.search, |sentence, search, scorer, output| {
            search.finish(scorer);
            output.write(sentence, &search.derivation(search.best()), None);
            search.states_expanded()
        })
    }

    /// Up to `count` distinct trees. For more than one, the beam is a fixed count of at least
    /// twice as many and merges nothing, since a gap or a merge would discard the runners-up.
    pub fn rank(&mut self, mut sentence: Sentence, count: usize) -> Result<Ranking> {
        if !(1..=MAX_RANKED).contains(&count) {
            return Err(Error::Invalid(message::bad_tree_count(MAX_RANKED, count)));
        }
        let beam = self.search.beam.max(2 * count);
        let widened =
            SearchSettings { beam, policy: WidthPolicy::Count, merge: false, ..self.search };
        let tracer = self.tracer();
        self.with_search(
            &mut sentence,
            if count == 1 { self.search } else { widened },
            |sentence, search, scorer, output| {
                search.finish(scorer);
                let mut trees: Vec<ScoredTree> = Vec::new();
                for id in search.hypotheses() {
                    let mut sentence = sentence.clone();
                    output.write(&mut sentence, &search.derivation(id), None);
                    if trees.iter().all(|tree| tree.sentence.words != sentence.words) {
                        trees.push(ScoredTree {
                            score: tracer.in_units(search.score(id)),
                            sentence,
                        });
                    }
                    if trees.len() == count {
                        break;
                    }
                }
                Ranking { trees, states: search.states_expanded() }
            },
        )
    }

    /// Parses a sentence and records every step of the search.
    pub fn trace(&mut self, mut sentence: Sentence) -> Result<Trace> {
        check_traceable(&sentence)?;
        self.check_size(&sentence, self.search.beam, MAX_TRACE_SIZE / sentence.words.len().max(1))?;
        let (tracer, name) = (self.tracer(), self.model.training.system);
        self.with_search(&mut sentence, self.search, |sentence, search, scorer, output| {
            let start =
                Configuration::describe(name.system(), search.state(search.best()), Vec::new());
            let steps = tracer.watch(search, scorer);
            output.write(sentence, &search.derivation(search.best()), Some(Units::Short));
            Trace {
                system: name,
                sentence: sentence.clone(),
                start,
                steps,
                states: search.states_expanded(),
            }
        })
    }

    pub(super) fn tracer(&self) -> Tracer<'a> {
        Tracer { labels: self.model.scorer.labels(), scale: self.model.scorer.scale() }
    }

    fn check_size(&self, sentence: &Sentence, beam: usize, limit: usize) -> Result<()> {
        let words = sentence.words.len();
        if words * beam > limit {
            return Err(sentence.error(message::beam_too_wide(words, limit / words, beam)));
        }
        Ok(())
    }

    /// Runs the stages in order, and hands over a search that is ready for its first step.
    pub(super) fn with_search<R>(
        &mut self,
        sentence: &mut Sentence,
        settings: SearchSettings,
        run: impl FnOnce(&mut Sentence, &mut Search, &mut dyn Scorer, &Output) -> R,
    ) -> Result<R> {
        let (model, system) = (self.model, self.model.training.system.system());
        check_length(sentence, system)?;
        let constraints = Constraints::new(model, self.options, sentence)?;
        let settings = self.settings_under(&constraints, sentence, settings)?;
        if let Some(short) = constraints.short_units() {
            sentence.clone_from(short);
        }
        let encoded = model.tag(sentence, self.options.keep.is_some(), constraints.has_arcs);

        let cutoff = settings.cutoff(model.scorer.weight_norm(), model.scorer.scale());
        let words = sentence.words.len() as Position;
        let mut search = Search::new(system, words, cutoff, &mut self.beam);
        let chunker = model.chunker.as_ref().filter(|_| self.options.chunk_first != Some(false));
        let pins = constraints
            .pins()
            .or_else(|| Some(super::pins_of_chunks(&chunker?.label(&encoded.words))));
        let output = Output { model, constraints: &constraints, encoded: &encoded };
        let search = |sentence: &mut Sentence, scorer: &mut dyn Scorer| {
            let scorer: &mut dyn Scorer = match &pins {
                Some(pins) => &mut Constrained { system, pins, scorer },
                None => scorer,
            };
            run(sentence, &mut search, scorer, &output)
        };
        Ok(model.scorer.with_scorer(system, sentence, &encoded, &mut self.scratch, search))
    }

    /// Widens the search under pins, and refuses one that would take too much memory.
    fn settings_under(
        &self,
        constraints: &Constraints,
        sentence: &Sentence,
        free: SearchSettings,
    ) -> Result<SearchSettings> {
        let searched = constraints.short_units().unwrap_or(sentence);
        check_length(searched, self.model.training.system.system())?;
        let settings = if constraints.has_arcs { self.options.pinned(free) } else { free };
        self.check_size(searched, settings.beam, MAX_SEARCH_SIZE)?;
        Ok(settings)
    }
}
