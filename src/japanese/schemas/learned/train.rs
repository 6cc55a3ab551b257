//! Training the converter, and judging it against the same kinds of data.

use super::super::units::{spans, stated_join};
use super::super::words::{conjugates, misc};
use super::super::{Converter, Function, Phrases, Schema};
use super::{Auxiliaries, Clauses, Question, Readings, Usage, cut_features, join_features};
use crate::corpus::Sentence;
use crate::pipeline::About;
use crate::score::{Key, WeightTable, Weights, key_of};
use crate::train::{BinaryExamples, Perceptron, compress};

const SEED: u64 = 1;
const EPOCHS: usize = 12;
const MARGIN: i32 = 100;
const DROPOUT: f32 = 0.2;
/// Other text has words that Kaede lacks, so all that names a word is hidden this often.
const WORD_DROPOUT: f32 = 0.4;
/// How many of the most frequent readings are kept.
const READINGS: usize = 10_000;
const FUNCTION_BYTES: usize = 150_000;
const JOIN_BYTES: usize = 25_000;
const CUT_BYTES: usize = 60_000;

/// Kaede comes undivided. A tenth of its articles go to dev, and a tenth to test.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Train,
    Dev,
    Test,
}

impl Part {
    pub fn select(self, trees: &[Phrases]) -> Vec<Phrases> {
        let belongs = |tree: &&Phrases| {
            let id = tree.sentence.comment("sent_id").unwrap_or_default();
            let article = id.split('-').next().unwrap_or_default();
            [Self::Test, Self::Dev].get((key_of(article) % 10) as usize).unwrap_or(&Self::Train)
                == &self
        };
        trees.iter().filter(belongs).cloned().collect()
    }
}

struct Example {
    question: Question,
    features: [Vec<Key>; 3],
    answer: Function,
}

fn function_examples(trees: &[Phrases], readings: &Readings, usage: &Usage) -> Vec<Example> {
    let mut examples = Vec::new();
    for tree in trees {
        let (words, links) = (&tree.sentence.words, tree.links(Schema::Cwh));
        let read = words.iter().map(|word| readings.of(&word.form)).collect();
        let clauses = Clauses::new(words, read, usage, &links);
        for (&link, branch) in links.iter().zip(&tree.branches) {
            let answer = branch.function;
            examples.extend(clauses.question(link, answer).map(|question| Example {
                question,
                features: clauses.features(question, link),
                answer,
            }));
        }
    }
    examples
}

fn learn_functions(mut examples: Vec<Example>) -> WeightTable {
    let mut random = fastrand::Rng::with_seed(SEED);
    let mut perceptron = Perceptron::new(Question::MOST_ANSWERS);
    for _ in 0..EPOCHS {
        random.shuffle(&mut examples);
        for Example { question, features, answer } in &examples {
            let [general, named @ ..] = features;
            let named = named.iter().filter(|_| random.f32() >= WORD_DROPOUT);
            let mut kept: Vec<_> = named.chain([general]).flatten().copied().collect();
            kept.retain(|_| random.f32() >= DROPOUT);
            let mut scores = question.scores(&perceptron, &kept);
            let right = question.answers().iter().position(|other| other == answer).unwrap_or(0);
            scores[right] -= MARGIN;
            let rival = (0..scores.len()).max_by_key(|&class| scores[class]).unwrap_or(right);
            if rival != right {
                perceptron.update(&kept, right, 1);
                perceptron.update(&kept, rival, -1);
            }
            perceptron.tick();
        }
    }
    let [table] = compress([&perceptron], FUNCTION_BYTES).tables;
    table
}

/// Words that do not state their long unit are long units already, and join nothing.
fn each_join(sentences: &[Sentence], mut visit: impl FnMut(&[Key], bool)) {
    for Sentence { words, .. } in sentences {
        for index in 1..words.len() {
            visit(&join_features(words, index), stated_join(&words[index]) == Some(true));
        }
    }
}

/// The long units of `short` as they are written or, with `all_readings`, as Kaede would read them.
fn each_cut(
    short: &[Sentence],
    listed: &Readings,
    all_readings: Option<&Readings>,
    mut visit: impl FnMut(&[Key], bool),
) {
    for Sentence { words, .. } in short {
        for span in spans(words.len(), |index| stated_join(&words[index]) == Some(true)) {
            let unit = &words[span];
            let tag = misc(&unit[0], "LUWPOS").unwrap_or_default();
            let (mut text, mut cuts) = (String::new(), Vec::new());
            for (word, count) in unit.iter().zip(1..) {
                let is_last = count == unit.len();
                let as_lemma = conjugates(word)
                    && !tag.starts_with("助詞")
                    && (is_last || !tag.starts_with('助'));
                cuts.push(text.len());
                text += &match all_readings {
                    Some(readings) if as_lemma => readings.of_word(word),
                    Some(readings) => readings.of(&word.form),
                    None => word.form.clone(),
                };
            }
            for (offset, features) in cut_features(&text, tag, listed) {
                visit(&features, cuts.contains(&offset));
            }
        }
    }
}

#[doc(hidden)]
impl Converter {
    /// `short` is UD in short units that state their long units, and `long` is UD in long units.
    /// The lists are what `models/readings.py` and `recipes/usage.py` print.
    pub fn train(
        about: About,
        kaede: &[Phrases],
        [short, long]: [&[Sentence]; 2],
        [readings, usage]: [&str; 2],
    ) -> Self {
        let usage = Usage::from(usage.to_owned());
        let mut frequent: Vec<_> = readings.lines().take(READINGS).collect();
        frequent.sort_unstable();
        let (listed, all) =
            (Readings::from(frequent.join("\n")), Readings::from(readings.to_owned()));
        let (mut joins, mut cuts) = (BinaryExamples::default(), BinaryExamples::default());
        for sentences in [short, long] {
            each_join(sentences, |features, answer| joins.push(features, answer));
        }
        for readings in [None, Some(&all)] {
            each_cut(short, &listed, readings, |features, answer| cuts.push(features, answer));
        }
        Self {
            about,
            functions: learn_functions(function_examples(kaede, &listed, &usage)),
            joins: joins.learn(SEED, JOIN_BYTES),
            cuts: cuts.learn(SEED, CUT_BYTES),
            readings: listed,
            usage,
            auxiliaries: Auxiliaries::learn(short),
        }
    }

    /// Each question that the trees answer, with their answer and the classifier's.
    pub fn judge_functions(&self, kaede: &[Phrases]) -> Vec<(Question, [Function; 2])> {
        let judge = |example: Example| {
            let Example { question, features, answer } = example;
            (question, [answer, question.answer(&self.functions, &features.concat(), &[])])
        };
        function_examples(kaede, &self.readings, &self.usage).into_iter().map(judge).collect()
    }

    /// For each two neighbouring words: whether they join, and whether they are found to.
    pub fn judge_joins(&self, sentences: &[Sentence]) -> Vec<[bool; 2]> {
        let mut answers = Vec::new();
        each_join(sentences, |features, answer| {
            answers.push([answer, self.joins.sum(features) > 0])
        });
        answers
    }

    /// The same for each cut inside a long unit, as it is written or, with `readings`, read.
    pub fn judge_cuts(&self, short: &[Sentence], readings: Option<&str>) -> Vec<[bool; 2]> {
        let (mut answers, all) = (Vec::new(), readings.map(|all| Readings::from(all.to_owned())));
        each_cut(short, &self.readings, all.as_ref(), |features, answer| {
            answers.push([answer, self.cuts.sum(features) > 0]);
        });
        answers
    }
}
