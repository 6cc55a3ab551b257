//! Comparing two passages by meaning, in English, in Japanese, or one in each.
//!
//! ```
//! use arcstep::semantics::{Comparer, Language, Passage, Topic};
//!
//! let read = |name: &str| std::fs::read(format!("models/{name}"));
//! let model = arcstep::Model::from_bytes(&read("en.arcstep")?)?;
//! let comparer = Comparer::from_bytes(&read("lexicon-en.meaning")?, &read("regression.meaning")?)?;
//! let first = model.parse("The dog chased the cat.")?;
//! let second = model.parse("The cat chased the dog.")?;
//! let english = |sentences| Passage { sentences, language: Language::En };
//! let comparison = comparer.compare(english(&first), english(&second))?;
//! assert_eq!(comparison.findings[0].topic, Topic::Swap);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[doc(hidden)]
pub mod align;
#[doc(hidden)]
pub mod features;
mod findings;
mod graph;
#[doc(hidden)]
pub mod lexicon;
#[doc(hidden)]
pub mod matrix;
/// The released path of `StoredFile`.
#[doc(hidden)]
pub mod packed {
    pub use crate::format::StoredFile as Packed;
}
#[doc(hidden)]
pub mod pair;
#[doc(hidden)]
pub mod regression;
#[doc(hidden)]
pub mod rules;
mod symmetric;
#[doc(hidden)]
pub mod tuples;

use serde::Serialize;

pub use self::features::Part;
pub use self::findings::{Finding, NodeLink, Statement, Topic, Verdict};
pub use self::graph::{Edge, Graph, Node, NodeKind, Relation};
pub use self::lexicon::Basis;
use self::lexicon::Lexicon;
use self::pair::Pair;
use self::regression::{Regressions, TOP_SCORE};
use crate::corpus::Sentence;
use crate::format::StoredFile;
pub use crate::text::Language;
use crate::{Error, Result, message};

/// The most words in a passage, punctuation included.
pub const MAX_WORDS: usize = 200;
/// The most characters in a passage's text.
pub const MAX_CHARACTERS: usize = 2000;

/// One side of a comparison: a sentence, or a few, with UD trees.
#[derive(Debug, Clone, Copy)]
pub struct Passage<'a> {
    pub sentences: &'a [Sentence],
    pub language: Language,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MeaningComparison {
    /// From 0 for unrelated passages to 5 for those that mean the same.
    pub score: f64,
    /// The measures that the score is made from.
    pub parts: Vec<Part>,
    pub languages: [Language; 2],
    pub graphs: [Graph; 2],
    pub links: Vec<NodeLink>,
    /// What differs, then what agrees, then what only one passage says.
    pub findings: Vec<Finding>,
    /// For the data used, as its licences ask.
    pub credits: Vec<String>,
}

/// The lexicons and the regression. Threads can share it.
pub struct Comparer {
    lexicon: Lexicon,
    regressions: Regressions,
}

impl Comparer {
    /// Reads `lexicon-en.meaning` and `regression.meaning`, which every comparison needs.
    pub fn from_bytes(english: &[u8], regression: &[u8]) -> Result<Self> {
        Ok(Self {
            lexicon: Lexicon::from_bytes(english)?,
            regressions: Regressions::from_bytes(regression)?,
        })
    }

    /// Reads `lexicon-ja.meaning`, which a Japanese passage needs.
    pub fn add_japanese(&mut self, lexicon: &[u8]) -> Result<()> {
        self.lexicon.add_japanese(lexicon)
    }

    /// Fails if a passage has no words or too many, or a sentence has no tree.
    pub fn compare(&self, first: Passage, second: Passage) -> Result<MeaningComparison> {
        let pair = Pair::new(first, second, &self.lexicon)?;
        let (parts, languages) = (features::parts(&pair), pair.languages());
        let (links, findings) = findings::explain(&pair);
        let mut credits = self.lexicon.credits(languages);
        credits.push(self.regressions.credit.clone());
        let score = bounded(self.regressions.score(languages, &parts)?, &pair, &findings);
        let graphs = pair.sides.map(|side| side.graph);
        Ok(MeaningComparison { score, parts, languages, graphs, links, findings, credits })
    }
}

/// The benchmark has too few repeated or swapped pairs to teach what its scale says of them.
fn bounded(score: f64, pair: &Pair, findings: &[Finding]) -> f64 {
    /// "Roughly equivalent, but something important differs."
    const SWAPPED_SCORE: f64 = 3.0;
    let all_agree = findings.iter().all(|finding| finding.verdict == Verdict::Agrees);
    if all_agree && pair.sides[0].forms == pair.sides[1].forms {
        TOP_SCORE
    } else if findings.iter().any(|finding| finding.topic == Topic::Swap) {
        score.min(SWAPPED_SCORE)
    } else {
        score
    }
}

/// Refuses a text that is empty, or too long to be worth parsing. `name` is "first" or "second".
pub fn check_text(text: &str, name: &str) -> Result<()> {
    let cause = match text.trim().chars().count() {
        0 => message::IS_EMPTY.into(),
        1..=MAX_CHARACTERS => return Ok(()),
        count => message::has_too_many_characters(count, MAX_CHARACTERS),
    };
    Err(Error::Invalid(message::about_text(name, cause)))
}
