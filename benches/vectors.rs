//! Trains parsers with and without word vectors, and prints a row of a table for each.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use arcstep::corpus::{Sentence, Word, conllu};
use arcstep::score::{Key, TemplateSet, Templates, VectorUse};
use arcstep::search::SearchSettings;
use arcstep::text::{WordList, key_of_word};
use arcstep::train::{ParserSettings, UpdateRule, in_parallel};
use arcstep::train::{Trainer, TrainingSettings};
use arcstep::vectors::Vectors;
use arcstep::{Model, ParseOptions, Parser, WidthPolicy};

#[derive(clap::Parser)]
struct Args {
    /// The start of the treebank's file names, such as DATA_DIR/ud/en_ewt
    treebank: String,
    /// The paper's parser: its 28 templates, no labels, a beam of 8, no margin and no pruning
    #[arg(long)]
    paper: bool,
    /// Files of vectors to use in place of the words' identities
    #[arg(long, num_args = 1..)]
    in_place: Vec<PathBuf>,
    /// Files of vectors to use beside them
    #[arg(long, num_args = 1..)]
    beside: Vec<PathBuf>,
    /// The word list of the baseline, and of the runs with vectors
    #[arg(long)]
    word_list: Option<PathBuf>,
    /// Word lists to try instead of it
    #[arg(long, num_args = 1..)]
    lists: Vec<PathBuf>,
    /// Train on every Nth sentence
    #[arg(long, value_name = "N", default_value = "3")]
    every: std::num::NonZeroUsize,
    #[arg(long, default_value_t = 5)]
    epochs: usize,
    #[arg(long, default_value_t = 3)]
    seeds: u64,
    /// Score on test as well as on dev
    #[arg(long)]
    test: bool,
    /// Cargo passes this to every benchmark.
    #[arg(long, hide = true)]
    bench: bool,
}

/// A column: the share of some gold words that a parse has right.
struct Measure<'a> {
    name: String,
    /// An index into the parts that are scored.
    part: usize,
    counts: &'a (dyn Fn(&Word) -> bool + Sync),
    is_right: fn(&Word, &Word) -> bool,
}

struct Table<'a> {
    args: &'a Args,
    parts: Vec<Vec<Sentence>>,
    measures: Vec<Measure<'a>>,
}

fn main() -> Result<()> {
    let args = <Args as clap::Parser>::parse();
    let train: Vec<_> = args.read("train")?.into_iter().step_by(args.every.get()).collect();
    let words = train.iter().flat_map(|sentence| &sentence.words);
    let seen: HashSet<Key> = words.map(|word| key_of_word(&word.form)).collect();
    let scored = |word: &Word| word.upos != "PUNCT";
    let unseen = |word: &Word| scored(word) && !seen.contains(&key_of_word(&word.form));

    let mut table = Table { args: &args, parts: Vec::new(), measures: Vec::new() };
    for (part, name) in ["dev", "test"].into_iter().take(1 + usize::from(args.test)).enumerate() {
        let sentences = args.read(name)?;
        let words = sentences.iter().flat_map(|sentence| &sentence.words);
        let [all, new] =
            [words.clone().filter(|w| scored(w)).count(), words.filter(|w| unseen(w)).count()];
        println!(
            "{name}: {all} words without punctuation, {new} unseen in {} sentences",
            train.len()
        );
        table.parts.push(sentences);
        let mut measure = |title, counts, is_right| {
            table.measures.push(Measure {
                name: format!("{name} {title}"),
                part,
                counts,
                is_right,
            });
        };
        if args.paper {
            measure("UAS", &scored, |a, b| a.head == b.head);
            measure("unseen", &unseen, |a, b| a.head == b.head);
        } else {
            measure("UPOS", &|_| true, |a, b| a.upos == b.upos);
            measure("LAS", &scored, same_arc);
            measure("unseen", &unseen, same_arc);
        }
    }
    let names: Vec<_> = table.measures.iter().map(|measure| measure.name.as_str()).collect();
    println!("\n| Words as | {} | MB |\n|{}", names.join(" | "), "---|".repeat(names.len() + 2));

    let trainer = |list: Option<&PathBuf>| -> Result<_> {
        let list = WordList::read(&list.map_or(Ok(String::new()), |path| text(path))?)?;
        Ok(Trainer::new(&train, list, &args.settings(), &|_| {})?)
    };
    let baseline = trainer(args.word_list.as_ref())?;
    table.row("baseline", &baseline, &args.settings())?;
    let uses = [
        (&args.in_place, VectorUse::InPlace, "in place"),
        (&args.beside, VectorUse::Beside, "beside"),
    ];
    for (paths, usage, name) in uses {
        for path in paths {
            let vectors = Some((Vectors::read(&text(path)?)?.embedding(), usage));
            let settings = TrainingSettings { vectors, ..args.settings() };
            table.row(&format!("{}, {name}", stem(path)), &baseline, &settings)?;
        }
    }
    args.lists.iter().try_for_each(|path| {
        table.row(&format!("{}, word list", stem(path)), &trainer(Some(path))?, &args.settings())
    })
}

fn text(path: &Path) -> Result<String> {
    fs::read_to_string(path).with_context(|| path.display().to_string())
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into()
}

fn same_arc(one: &Word, other: &Word) -> bool {
    one.head == other.head && one.deprel.split(':').next() == other.deprel.split(':').next()
}

impl Args {
    fn read(&self, part: &str) -> Result<Vec<Sentence>> {
        let path = format!("{}-ud-{part}.conllu", self.treebank);
        let mut sentences = conllu::read(&text(path.as_ref())?)?;
        if self.paper {
            let words = sentences.iter_mut().flat_map(|sentence| &mut sentence.words);
            words.for_each(|word| word.deprel = "dep".into());
        }
        Ok(sentences)
    }

    fn settings(&self) -> TrainingSettings {
        let (epochs, update) = (self.epochs, UpdateRule::MaxViolation);
        let parser = ParserSettings { epochs, update, ..ParserSettings::default() };
        if !self.paper {
            return TrainingSettings { parser, ..TrainingSettings::default() };
        }
        let search = SearchSettings { beam: 8, policy: WidthPolicy::Count, gap: 0.0, merge: false };
        let templates = TemplateSet::Paper.templates(parser.system);
        TrainingSettings {
            parser: ParserSettings { search, margin: 0, min_count: 0, dropout: 0.0, ..parser },
            templates: Some(Templates { labels: Vec::new(), ..templates }),
            bytes: 1 << 30,
            ..TrainingSettings::default()
        }
    }
}

impl Table<'_> {
    /// Each cell is the mean over the seeds, then the lowest and the highest.
    fn row(&self, name: &str, trainer: &Trainer, settings: &TrainingSettings) -> Result<()> {
        let runs = in_parallel((1..=self.args.seeds).collect(), |seed| -> Result<_> {
            let mut settings = settings.clone();
            settings.parser.seed = seed;
            let model = trainer.train(&settings, &[], &|_| {})?;
            Ok((self.percentages(&model)?, model.to_bytes().len()))
        });
        let runs = runs.into_iter().collect::<Result<Vec<_>>>()?;
        print!("| {name} |");
        for column in 0..self.measures.len() {
            let values = runs.iter().map(|run| run.0[column]);
            let mean = values.clone().sum::<f64>() / runs.len() as f64;
            let (low, high) = (values.clone().fold(mean, f64::min), values.fold(mean, f64::max));
            let spread = format!(" ({low:.2}–{high:.2})");
            print!(" {mean:.2}{} |", if high - low > 1e-9 { spread.as_str() } else { "" });
        }
        println!(" {:.1} |", runs.first().map_or(0, |run| run.1) as f64 / 1e6);
        Ok(())
    }

    /// From gold words, with predicted tags.
    fn percentages(&self, model: &Model) -> Result<Vec<f64>> {
        let (mut parser, mut parsed) =
            (Parser::new(model, ParseOptions::default())?, self.parts.clone());
        parsed.iter_mut().flatten().try_for_each(|sentence| parser.annotate(sentence).map(drop))?;
        let percentage = |measure: &Measure| {
            let [gold, parsed] = [&self.parts, &parsed]
                .map(|parts| parts[measure.part].iter().flat_map(|sentence| &sentence.words));
            let pairs = gold.zip(parsed).filter(|pair| (measure.counts)(pair.0));
            let right = pairs.clone().filter(|pair| (measure.is_right)(pair.0, pair.1)).count();
            100.0 * right as f64 / pairs.count() as f64
        };
        Ok(self.measures.iter().map(percentage).collect())
    }
}
