//! The paper's method: PPMI for each context, SVD, the cosines between words, and SVD again.

use ndarray::linalg::general_mat_mul;
use ndarray::{Array1, s};
use rustc_hash::FxHashMap;

use super::contexts::{Context, STATE_CONTEXTS};
use super::parsed_text::Vocabulary;
use super::svd::{Matrix, PASSES, normalise, reduce};
use super::{MOST_DIMENSIONS, ParsedText, UNKNOWN_WORD, Vectors};
use crate::train::{Progress, Reporter};
use crate::{Error, Result};

/// How many words' cosines with all the others exist at a time.
const BLOCK: usize = 256;

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Kind {
    /// The stack and queue of a parser's states, their similarities side by side
    Concat,
    /// The same, their similarities multiplied
    Multi,
    /// Three words on either side
    Linear,
    /// Three generations up and down the tree
    Tree,
}

impl Kind {
    pub const ALL: [Self; 4] = [Self::Concat, Self::Multi, Self::Linear, Self::Tree];

    pub fn name(self) -> &'static str {
        ["concat", "multi", "linear", "tree"][self as usize]
    }

    fn contexts(self) -> &'static [Context] {
        match self {
            Self::Concat | Self::Multi => &STATE_CONTEXTS,
            Self::Linear => &[Context::Line],
            Self::Tree => &[Context::Family],
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct BuildSettings {
    /// Of both SVDs. There are never more than words.
    pub dimensions: usize,
    /// Words seen fewer times share one vector.
    pub min_count: usize,
    /// So do all but so many of the most frequent. Time grows with the square of their number.
    pub most_words: usize,
}

impl BuildSettings {
    /// Finds mistakes before any time is spent on the text.
    pub fn check(&self) -> Result<()> {
        if !(1..=MOST_DIMENSIONS).contains(&self.dimensions) {
            return Err(Error::Invalid(format!("vectors have 1 to {MOST_DIMENSIONS} dimensions")));
        }
        if self.most_words == 0 {
            return Err(Error::Invalid("there must be at least one word".into()));
        }
        Ok(())
    }
}

impl Default for BuildSettings {
    fn default() -> Self {
        Self { dimensions: 300, min_count: 50, most_words: 50_000 }
    }
}

/// Builds any kinds from one text, and does only once what they share.
pub struct Builder<'a> {
    text: &'a ParsedText,
    vocabulary: Vocabulary,
    dimensions: usize,
    /// For each context, its reduced PPMI with rows of length 1.
    profiles: FxHashMap<Context, Matrix>,
}

impl<'a> Builder<'a> {
    pub fn new(text: &'a ParsedText, settings: BuildSettings) -> Result<Self> {
        settings.check()?;
        let BuildSettings { dimensions, min_count, most_words } = settings;
        let vocabulary = text.vocabulary(min_count, most_words);
        if vocabulary.words.iter().all(|word| word == UNKNOWN_WORD) {
            return Err(Error::Invalid(format!(
                "none of the text's {} words occurs {min_count} times; give more text, or a lower \
                 minimum count",
                text.word_count()
            )));
        }
        Ok(Self { text, vocabulary, dimensions, profiles: FxHashMap::default() })
    }

    pub fn build(&mut self, kind: Kind, report: Reporter) -> Result<Vectors> {
        let name = |work| format!("{} {work}", kind.name());
        report(Progress::Stage { name: name("contexts"), total: kind.contexts().len() });
        for &context in kind.contexts() {
            if !self.profiles.contains_key(&context) {
                self.profiles.insert(context, self.profile(context));
            }
            report(Progress::Advanced(1));
        }
        let profiles: Vec<_> = kind.contexts().iter().map(|key| &self.profiles[key]).collect();
        let words = &self.vocabulary.words;
        let blocks = words.len().div_ceil(BLOCK);
        report(Progress::Stage { name: name("similarities"), total: PASSES * blocks });
        let reduced = reduce(words.len(), self.dimensions, blocks, |block, basis, sum| {
            let block = block * BLOCK..words.len().min((block + 1) * BLOCK);
            // Equation 14. The matrix is symmetric, so these rows are also its columns.
            let cosines = profiles.iter().map(|profile| {
                profile.slice(s![block.clone(), ..]).dot(&profile.t()).mapv_into(|c| c.max(0.0))
            });
            let add = |rows: Matrix| general_mat_mul(1.0, &rows.t(), &rows.dot(basis), 1.0, sum);
            match kind {
                Kind::Multi => {
                    cosines.reduce(|product, next| product * next).into_iter().for_each(add)
                }
                _ => cosines.for_each(add),
            }
            report(Progress::Advanced(1));
        });
        Vectors::new(words.clone(), reduced.ncols(), reduced.into_iter().collect())
    }

    fn profile(&self, context: Context) -> Matrix {
        let words = self.vocabulary.words.len();
        let columns = context.ppmi(self.text.sentences(&self.vocabulary), words);
        let mut reduced = reduce(words, self.dimensions, columns.len(), |index, basis, sum| {
            let cells = columns[index].iter().map(|&(word, weight)| (word as usize, weight));
            let mut projected = Array1::zeros(basis.ncols());
            cells.clone().for_each(|(word, weight)| projected.scaled_add(weight, &basis.row(word)));
            cells.for_each(|(word, weight)| sum.row_mut(word).scaled_add(weight, &projected));
        });
        reduced.rows_mut().into_iter().for_each(normalise);
        reduced
    }
}
