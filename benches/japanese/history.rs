//! Variable against fixed history (Mori, table 2 and figure 4), from gold words and tags.

use anyhow::Result;
use arcstep::corpus::{Sentence, Tree};
use arcstep::score::History;
use arcstep::train::{Trainer, TrainingSettings};
use arcstep::{InputFormat, Keep, Model, ParseOptions, Parser, Surprise, SystemName};

use crate::{heading, row};

/// Each share of the training sentences, with the beams at which its models parse.
const RUNS: [(usize, &[usize]); 3] = [(1, &[32, 128, 256, 512]), (4, &[256]), (16, &[256])];

pub fn run(train: &[Sentence], test: &[Sentence]) -> Result<()> {
    let base = Model::from_bytes(&std::fs::read("models/ja-linear.arcstep")?)?;
    let gold = test.iter().map(|sentence| Ok(Tree::of(sentence)?.head_final()));
    let gold = gold.collect::<Result<Vec<_>>>()?;
    heading("Variable against fixed history", &["Model", "Accuracy", "Perplexity"]);
    for (share, beams) in RUNS {
        for history in [History::Variable, History::Fixed] {
            let mut settings = TrainingSettings { history, ..TrainingSettings::default() };
            settings.parser.system = SystemName::ContextTree;
            let train = &train[..train.len() / share];
            let model = Trainer::sharing(train, &base, &settings, &|_| {})?.train(
                &settings,
                &[],
                &|_| {},
            )?;

            for &beam in beams {
                let mut options = ParseOptions::default();
                (options.input, options.keep, options.beam) =
                    (Some(InputFormat::Conllu), Some(Keep::Tags), Some(beam));
                let (mut parser, mut parsed) = (Parser::new(&model, options)?, test.to_vec());
                let mut surprise = Surprise::default();
                for sentence in &mut parsed {
                    surprise += parser.surprise(sentence.clone())?;
                    parser.annotate(sentence)?;
                }
                let accuracy =
                    accuracy(&gold, |sentence, word| parsed[sentence].words[word - 1].head);
                let contexts = model
                    .language_model()
                    .map_or(0, |model| model.words.contexts() + model.structure.contexts());
                let name = format!(
                    "{history:?}, {} sentences, {contexts} contexts, beam {beam}",
                    train.len()
                );
                row(&name, [accuracy, surprise.perplexity()]);
            }
        }
    }
    row("Next word", [accuracy(&gold, |_, word| Some(word + 1))]);
    Ok(())
}

/// In percent, without each sentence's last two words, whose heads are certain.
fn accuracy(gold: &[Tree], head: impl Fn(usize, usize) -> Option<usize>) -> f64 {
    let (mut right, mut words) = (0_u32, 0_u32);
    for (sentence, tree) in gold.iter().enumerate() {
        for word in tree.words().rev().skip(2) {
            right += u32::from(head(sentence, word) == Some(tree.head(word)));
            words += 1;
        }
    }
    100.0 * f64::from(right) / f64::from(words)
}
