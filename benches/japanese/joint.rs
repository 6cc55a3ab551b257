//! Joint chunking and parsing against the thesis's baselines (Tanaka, tables 3.7 and 3.8), from
//! gold short units and tags. Every result is scored as a tree of short units, flat in each long one.

use anyhow::Result;
use arcstep::SystemName::{ArcStandard, Joint};
use arcstep::corpus::units::{INSIDE, Levels, Spans};
use arcstep::corpus::{Sentence, Tree, UNIVERSAL_TAGS, Word};
use arcstep::pipeline::pins_of_chunks;
use arcstep::pipeline::treebank::{attach, gold_tree_for, labels_for, unit_tag};
use arcstep::score::{
    LinearModel, LinearScorer, Scorer, ScorerScratch, SentenceFeatures, TemplateSet, WeightTable,
    WordFeatures, join, key_of,
};
use arcstep::search::{Beam, Constrained, Pins, Search, SearchSettings};
use arcstep::text::LongUnits;
use arcstep::text::chunker::{CONTINUES, Chunker};
use arcstep::train::UpdateRule::{LossAugmented, MaxViolation};
use arcstep::train::{Example, ParserSettings, ParserTrainer};

use crate::{heading, row};

const BEAM: usize = 12;
/// For the parsers and the chunker alike.
const EPOCHS: usize = 6;
const METHODS: [&str; 7] = [
    "Joint",
    "Joint, merged",
    "Joint, with a margin for each arc",
    "Chunk, then the joint parser with that margin",
    "Chunk, then parse the long units",
    "Chunk, then the joint parser held to those units",
    "Short units only",
];
/// UD's nearest to the thesis's groups of types.
const GROUPS: [&[&str]; 3] =
    [&["nsubj", "obj", "iobj", "obl"], &["acl", "nmod", "amod"], &["advcl", "advmod"]];

pub fn both_levels(long: Vec<Sentence>, short: Vec<Sentence>) -> Result<Vec<Levels>> {
    let paired = |(long, short)| {
        let mut levels = Levels::aligning(long, short)?;
        levels.flatten();
        Ok(levels)
    };
    long.into_iter().zip(short).map(paired).collect()
}

pub fn run(train: &[Levels], parts: &[(&str, Vec<Levels>)], seeds: u64) -> Result<()> {
    let units = LongUnits::train(train);
    let words_of = |levels: &Levels| {
        let mut words: Vec<_> = levels.short.words.iter().map(word_features).collect();
        units.flag_compounds(&levels.short.words, &mut words);
        words
    };
    let words: Vec<_> = train.iter().map(words_of).collect();
    let short: Vec<_> = train.iter().map(|levels| levels.clone().into_short()).collect();
    let long: Vec<_> = train.iter().map(|levels| levels.long.clone()).collect();
    let mut figures = vec![[const { Vec::new() }; METHODS.len()]; parts.len()];
    for seed in 1..=seeds {
        let settings = |system, update, merge| {
            let search = SearchSettings { beam: BEAM, merge, ..SearchSettings::default() };
            ParserSettings { system, search, seed, update, ..ParserSettings::default() }
        };
        let on_short = |system, update, merge| {
            Trained::new(settings(system, update, merge), &short, words.clone())
        };
        let joint = on_short(Joint, MaxViolation, false)?;
        let merged = on_short(Joint, MaxViolation, true)?;
        let with_margin = on_short(Joint, LossAugmented, false)?;
        let short_only = on_short(ArcStandard, MaxViolation, false)?;
        let unit_words = train.iter().map(unit_features).collect();
        let single = Trained::new(settings(ArcStandard, MaxViolation, false), &long, unit_words)?;
        let chunker = Chunker::train(train, &words, EPOCHS, seed, usize::MAX);

        let parses_of = |gold: &Levels| {
            let words = words_of(gold);
            let labels = chunker.label(&words);
            let mut chunked = chunked(gold.short.clone(), &labels);
            chunked.long = single.parse(&chunked.long, &unit_features(&chunked), None);
            chunked.flatten();
            let free = |parser: &Trained| parser.parse(&gold.short, &words, None);
            let held =
                |parser: &Trained| parser.parse(&gold.short, &words, Some(pins_of_chunks(&labels)));
            [
                free(&joint),
                free(&merged),
                free(&with_margin),
                held(&with_margin),
                chunked.short,
                held(&joint),
                free(&short_only),
            ]
        };
        for ((part, gold), figures) in parts.iter().zip(&mut figures) {
            let parses = Vec::from_iter(gold.iter().map(parses_of));
            for (method, runs) in figures.iter_mut().enumerate() {
                runs.push(score(
                    gold,
                    &Vec::from_iter(parses.iter().map(|all| all[method].clone())),
                ));
            }
            if seed < seeds {
                eprintln!(
                    "{part}, LAS between units so far: {:.2?}",
                    figures.each_ref().map(|runs| runs[runs.len() - 1][4])
                );
            }
        }
    }
    parts.iter().zip(figures).for_each(|((part, _), figures)| report(part, figures));
    Ok(())
}

fn report(part: &str, figures: [Vec<Vec<f64>>; METHODS.len()]) {
    heading(
        &format!("Joint chunking and parsing, on {part}"),
        &[
            "Method",
            "Long-unit F1",
            "UAS, all",
            "LAS, all",
            "UAS between units",
            "LAS between units",
            "Arguments",
            "Adnominal",
            "Adverbial",
            "Range of LAS between units",
        ],
    );
    for (name, runs) in METHODS.into_iter().zip(figures) {
        let mean =
            |column: usize| runs.iter().map(|run| run[column]).sum::<f64>() / runs.len() as f64;
        let las = || runs.iter().map(|run| run[4]);
        let range = las().fold(f64::MIN, f64::max) - las().fold(f64::MAX, f64::min);
        row(name, (0..5 + GROUPS.len()).map(mean).chain([range]));
    }
}

fn word_features(Word { form, upos, xpos, feats, .. }: &Word) -> WordFeatures {
    WordFeatures {
        form: key_of(form),
        tag: join(key_of(upos), key_of(xpos)),
        upos: key_of(upos),
        feats: key_of(feats),
        ending: form.chars().next_back().map_or(0, |last| join(0, last.into())),
        universal_tag: Some(unit_tag(upos) as u8),
        ..WordFeatures::default()
    }
}

/// Whole long units are rare words, so their first and last short unit serve as their classes.
fn unit_features(Levels { long, short, spans }: &Levels) -> Vec<WordFeatures> {
    let features = |(unit, span): (&Word, &std::ops::Range<usize>)| {
        let (first, last) = (&short.words[span.start], &short.words[span.end - 1]);
        let unit = Word { xpos: last.xpos.clone(), feats: last.feats.clone(), ..unit.clone() };
        WordFeatures { classes: [key_of(&first.form), key_of(&last.form)], ..word_features(&unit) }
    };
    long.words.iter().zip(spans).map(features).collect()
}

fn chunked(short: Sentence, labels: &[usize]) -> Levels {
    let starts: Vec<_> = (0..labels.len()).filter(|&word| labels[word] != CONTINUES).collect();
    let ends = starts[1..].iter().copied().chain([labels.len()]);
    let spans: Spans = starts.iter().zip(ends).map(|(&start, end)| start..end).collect();
    let mut levels = Levels::joining(short, spans);
    for (unit, start) in levels.long.words.iter_mut().zip(starts) {
        unit.upos = UNIVERSAL_TAGS[labels[start]].into();
    }
    levels
}

struct Trained(ParserSettings, LinearModel<WeightTable>);

impl Trained {
    fn new(
        settings: ParserSettings,
        sentences: &[Sentence],
        words: Vec<Vec<WordFeatures>>,
    ) -> Result<Self> {
        eprintln!("training {settings:?}");
        let (name, system) = (settings.system, settings.system.system());
        let labels = labels_for(system, sentences)?;
        let example = |(sentence, words)| {
            Ok(Example {
                words,
                gold: gold_tree_for(system, sentence, &Tree::of(sentence)?.lifted(), &labels),
            })
        };
        let examples = sentences.iter().zip(words).map(example).collect::<Result<_>>()?;
        let mut trainer =
            ParserTrainer::new(examples, labels, TemplateSet::Rich.templates(name), &settings)?;
        for _ in 0..EPOCHS {
            trainer.epoch(|| {});
        }
        Ok(Self(settings, trainer.snapshot(usize::MAX).0))
    }

    fn parse(&self, sentence: &Sentence, words: &[WordFeatures], pins: Option<Pins>) -> Sentence {
        let Self(settings, model) = self;
        let (system, features) = (settings.system.system(), SentenceFeatures::new(words));
        let (mut scratch, mut beam) = (ScorerScratch::default(), Beam::default());
        let scorer: &mut dyn Scorer =
            &mut LinearScorer::new(system, model, &features, &mut scratch);
        let mut search =
            Search::new(system, features.word_count(), settings.search.cutoff(0.0, 1.0), &mut beam);
        match &pins {
            Some(pins) => search.finish(&mut Constrained { system, pins, scorer }),
            None => search.finish(scorer),
        }
        let mut parsed = sentence.clone();
        attach(&mut parsed, &search.derivation(search.best()), &model.labels);
        parsed
    }
}

/// Percentages, in the order of the table's columns.
fn score(gold: &[Levels], parsed: &[Sentence]) -> Vec<f64> {
    let f1 = |both: usize, one: usize, other: usize| 200.0 * both as f64 / (one + other) as f64;
    let (mut both, mut wanted, mut found) = (0, 0, 0);
    for (gold, parsed) in gold.iter().zip(parsed) {
        let mut unmarked = parsed.clone();
        unmarked.words.iter_mut().for_each(|word| word.misc = "_".into());
        let spans = Levels::read(unmarked).spans;
        both += spans.iter().filter(|span| gold.spans.contains(span)).count();
        (wanted, found) = (wanted + gold.spans.len(), found + spans.len());
    }
    let pairs = gold
        .iter()
        .zip(parsed)
        .flat_map(|(gold, parsed)| gold.short.words.iter().zip(&parsed.words));
    let of_arcs = |counts: &dyn Fn(&str) -> bool, labelled: bool| {
        let right = |(gold, word): &(&Word, &Word)| {
            counts(&gold.deprel)
                && counts(&word.deprel)
                && gold.head == word.head
                && (!labelled || gold.deprel == word.deprel)
        };
        let wanted = pairs.clone().filter(|pair| counts(&pair.0.deprel)).count();
        f1(
            pairs.clone().filter(right).count(),
            wanted,
            pairs.clone().filter(|pair| counts(&pair.1.deprel)).count(),
        )
    };
    let mut figures = vec![f1(both, wanted, found)];
    figures.extend([false, true].map(|labelled| of_arcs(&|_| true, labelled)));
    figures.extend([false, true].map(|labelled| of_arcs(&|label| label != INSIDE, labelled)));
    figures.extend(GROUPS.map(|group| of_arcs(&|label| group.contains(&label), true)));
    figures
}
