//! The pipeline: text to words, words to tags, tags to trees.

mod inspect;

use serde::Serialize;

use super::confidence::state_confidence;
use super::given::Given;
use super::retag::correct_tags;
use super::treebank::{check_length, check_traceable};
use super::{InputFormat, Model, ParseOptions, Units};
use crate::corpus::{Sentence, conllu};
use crate::score::{
    ContextScorer, DenseLayer, LinearScorer, Scorer, ScorerScratch, SentenceFeatures,
};
use crate::search::{Beam, Constrained, Search, SearchSettings, Trace, Tracer, WidthPolicy};
use crate::text::TextStages;
use crate::transition::Configuration;
use crate::{Error, Result};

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

    /// The input's sentences, split into words but not yet tagged or parsed.
    pub fn sentences<'a>(
        &'a self,
        text: &'a str,
        format: InputFormat,
    ) -> Box<dyn Iterator<Item = Result<Sentence>> + 'a> {
        let found: Box<dyn Iterator<Item = (bool, Sentence)>> = match format {
            InputFormat::Conllu => return Box::new(conllu::sentences(text)),
            InputFormat::Text => Box::new(self.text.split_text(text).flat_map(|paragraph| {
                paragraph.into_iter().enumerate().map(|(index, sentence)| (index == 0, sentence))
            })),
            InputFormat::Lines => {
                Box::new(self.text.split_lines(text).map(|sentence| (false, sentence)))
            }
            InputFormat::Tokens => {
                Box::new(TextStages::split_tokens(text).map(|sentence| (false, sentence)))
            }
        };
        Box::new(found.zip(1_usize..).map(|((starts_paragraph, mut sentence), id)| {
            sentence.comments.extend(starts_paragraph.then(|| "# newpar".into()));
            sentence
                .comments
                .extend([format!("# sent_id = {id}"), format!("# text = {}", sentence.text)]);
            Ok(sentence)
        }))
    }
}

impl<'a> Parser<'a> {
    pub fn new(model: &'a Model, options: ParseOptions) -> Result<Self> {
        let search = options.search(model.parser.search);
        search.check(model.parser.training.system.system())?;
        if options.keep.is_some() && options.input != Some(InputFormat::Conllu) {
            return Err(Error::Invalid("only CoNLL-U input has tags to keep".into()));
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
            let (choices, states) = self.weigh_counting(sentence)?;
            for (word, choices) in sentence.words.iter_mut().zip(choices) {
                state_confidence(&mut word.misc, Some(choices[0].confidence));
            }
            return Ok(states);
        }
        self.with_given(sentence, self.search, |sentence, search, scorer, given| {
            search.finish(scorer);
            given.finish(sentence, &search.derivation(search.best()), None);
            search.states_expanded()
        })
    }

    /// Up to `count` distinct trees. For more than one, the beam is a fixed count of at least
    /// twice as many and merges nothing, since a gap or a merge would discard the runners-up.
    pub fn rank(&mut self, mut sentence: Sentence, count: usize) -> Result<Ranking> {
        if !(1..=MAX_RANKED).contains(&count) {
            return Err(Error::Invalid(format!(
                "the number of trees must be from 1 to {MAX_RANKED}, not {count}"
            )));
        }
        let beam = self.search.beam.max(2 * count);
        let widened =
            SearchSettings { beam, policy: WidthPolicy::Count, merge: false, ..self.search };
        let tracer = self.tracer();
        self.with_given(
            &mut sentence,
            if count == 1 { self.search } else { widened },
            |sentence, search, scorer, given| {
                search.finish(scorer);
                let mut trees: Vec<ScoredTree> = Vec::new();
                for id in search.hypotheses() {
                    let mut sentence = sentence.clone();
                    given.finish(&mut sentence, &search.derivation(id), None);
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
        let (tracer, name) = (self.tracer(), self.model.parser.training.system);
        self.with_given(&mut sentence, self.search, |sentence, search, scorer, given| {
            let start =
                Configuration::describe(name.system(), search.state(search.best()), Vec::new());
            let steps = tracer.watch(search, scorer);
            given.finish(sentence, &search.derivation(search.best()), Some(Units::Short));
            Trace {
                system: name,
                sentence: sentence.clone(),
                start,
                steps,
                states: search.states_expanded(),
            }
        })
    }

    fn tracer(&self) -> Tracer<'a> {
        Tracer { labels: &self.model.parser.linear.labels, scale: self.model.parser.scale.into() }
    }

    fn check_size(&self, sentence: &Sentence, beam: usize, limit: usize) -> Result<()> {
        let words = sentence.words.len();
        if words * beam > limit {
            return Err(sentence.error(format!(
                "its {words} words allow a beam of at most {}, not {beam}",
                limit / words
            )));
        }
        Ok(())
    }

    /// Tags the sentence, and hands over a search that is ready for its first step.
    fn with_search<R>(
        &mut self,
        sentence: &mut Sentence,
        settings: SearchSettings,
        run: impl FnOnce(&mut Sentence, &mut Search, &mut dyn Scorer) -> R,
    ) -> Result<R> {
        self.with_given(sentence, settings, |sentence, search, scorer, _| {
            run(sentence, search, scorer)
        })
    }

    /// The same with the arcs that the search keeps, which also turn its result into a tree.
    pub(super) fn with_given<R>(
        &mut self,
        sentence: &mut Sentence,
        mut settings: SearchSettings,
        run: impl FnOnce(&mut Sentence, &mut Search, &mut dyn Scorer, &Given) -> R,
    ) -> Result<R> {
        let parser = &self.model.parser;
        let system = parser.training.system.system();
        check_length(sentence, system)?;
        let given = Given::new(self.model, self.options, sentence)?;
        let searched = given.short_units().unwrap_or(sentence);
        check_length(searched, system)?;
        let pins = given.pins();
        if given.has_arcs {
            settings = self.options.pinned(settings);
        }
        self.check_size(searched, settings.beam, MAX_SEARCH_SIZE)?;
        if let Some(short) = given.short_units() {
            sentence.clone_from(short);
        }
        let untagged = (given.has_arcs && !system.chunks()).then(|| sentence.clone());
        let Model { text, habits, .. } = self.model;
        let mut words = habits.tag(text, sentence, self.options.keep.is_some());
        if let Some(mut untagged) = untagged
            && correct_tags(&mut untagged, sentence)
        {
            *sentence = untagged;
            words = habits.tag(text, sentence, true);
        }
        if let Some(units) = self.model.long_units() {
            units.flag_compounds(&sentence.words, &mut words);
        }
        let features = SentenceFeatures::new(&words);
        let scorer: &mut dyn Scorer = match self.model.language_model() {
            Some(model) => &mut ContextScorer::new(model, sentence),
            None => &mut LinearScorer::new(system, &parser.linear, &features, &mut self.scratch),
        };
        let cutoff = settings.cutoff(parser.weight_norm, parser.scale.into());
        let mut search = Search::new(system, features.word_count(), cutoff, &mut self.beam);
        let mut layer = parser.dense.as_deref().map(|dense| {
            DenseLayer::new(system, (dense, &parser.linear.labels), (&words, &features))
        });
        let scorer: &mut dyn Scorer = match &mut layer {
            Some(layer) => &mut layer.over(scorer),
            None => scorer,
        };
        let scorer: &mut dyn Scorer = match &pins {
            Some(pins) => &mut Constrained { system, pins, scorer },
            None => scorer,
        };
        Ok(run(sentence, &mut search, scorer, &given))
    }
}
