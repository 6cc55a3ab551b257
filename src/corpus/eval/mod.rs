//! Scores a system's sentences against gold, even where the two split the text differently.
//!
//! The measures are those of the CoNLL 2018 shared task, and those that parsing papers report.
//!
//! ```
//! use arcstep::corpus::{conllu, eval};
//!
//! let gold = "1\tGo\t_\tVERB\t_\t_\t0\troot\t_\t_\n2\thome\t_\tADV\t_\t_\t1\tadvmod\t_\t_\n";
//! let system = gold.replace("advmod", "obj");
//! let evaluation = eval::evaluate(&conllu::read(gold)?, &conllu::read(&system)?)?;
//! assert_eq!(evaluation.uas.f1(), 1.0);
//! assert_eq!(evaluation.las.f1(), 0.5);
//! # Ok::<(), arcstep::Error>(())
//! ```

mod agreement;
mod align;
mod compare;
mod document;
mod score;
mod universal;

use std::collections::BTreeMap;

pub use agreement::{Agreement, Confusion, Cuts, Measure, agreement};
pub(crate) use agreement::{Alignment, cuts};
pub use score::Score;

use self::compare::{Comparison, Pair};
use self::document::{Document, Entry};
use super::Sentence;
use crate::{Error, Result};

/// Every measure. Labels are compared without their subtypes: `nmod:poss` counts as `nmod`.
#[derive(Debug, Clone, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Evaluation {
    pub tokens: Score,
    pub sentences: Score,
    pub words: Score,
    pub upos: Score,
    pub xpos: Score,
    /// The universal features; those of one language alone are ignored.
    pub ufeats: Score,
    /// UPOS, XPOS and universal features at once.
    pub all_tags: Score,
    pub lemmas: Score,
    /// The head.
    pub uas: Score,
    /// The head and the label.
    pub las: Score,
    /// LAS of content words.
    pub clas: Score,
    /// CLAS that also needs the UPOS and features, and the word's function words, to be right.
    pub mlas: Score,
    /// CLAS that also needs the lemma to be right.
    pub blex: Score,
    pub uas_without_punctuation: Score,
    pub las_without_punctuation: Score,
    /// Sentences in which every word but punctuation has the right head.
    pub whole_sentence: Score,
    /// Sentences in which every word but punctuation has the right head and label.
    pub whole_sentence_labelled: Score,
    /// The words that depend on the root.
    pub root: Score,
    /// LAS of the words with each label.
    pub labels: BTreeMap<String, Score>,
}

/// Fails if the two sides spell different texts, or if a head is missing or lies on a cycle.
pub fn evaluate(gold: &[Sentence], system: &[Sentence]) -> Result<Evaluation> {
    let gold = Document::new(gold, "gold")?;
    let system = Document::new(system, "system")?;
    if let Some(empty) = [&gold, &system].into_iter().find(|side| side.words.is_empty()) {
        return Err(Error::Invalid(format!("the {} has no sentence to score", empty.side)));
    }
    align::check_same_text(&gold, &system)?;

    let both = Comparison::new(&gold, &system);
    let all = |is_right: fn(&Pair) -> bool| both.score(|_| true, is_right);
    let content = |is_right: fn(&Pair) -> bool| both.score(Entry::is_content, is_right);
    Ok(Evaluation {
        tokens: compare::spans(&gold.tokens, &system.tokens),
        sentences: both.sentences(|_| true),
        words: Score { aligned: None, ..all(|_| true) },
        upos: all(|pair| pair.same_upos()),
        xpos: all(|pair| pair.same_xpos()),
        ufeats: all(|pair| pair.same_features()),
        all_tags: all(|pair| pair.same_upos() && pair.same_xpos() && pair.same_features()),
        lemmas: all(|pair| pair.same_lemma()),
        uas: all(|pair| pair.same_head),
        las: all(|pair| pair.same_arc()),
        clas: content(|pair| pair.same_arc()),
        mlas: both.score(Entry::is_content, |pair| both.same_morphosyntax(pair)),
        blex: content(|pair| pair.same_arc() && pair.same_lemma()),
        uas_without_punctuation: both.without_punctuation(|pair| pair.same_head),
        las_without_punctuation: both.without_punctuation(|pair| pair.same_arc()),
        whole_sentence: both.whole_sentences(|pair| pair.same_head),
        whole_sentence_labelled: both.whole_sentences(|pair| pair.same_arc()),
        root: Score { aligned: None, ..both.score(|word| word.head.is_none(), |p| p.same_head) },
        labels: both.labels(),
    })
}

impl Evaluation {
    /// Each measure but [`labels`](Self::labels) with its usual name, in the order of a report.
    pub fn measures(&self) -> Vec<(&'static str, Score)> {
        vec![
            ("Tokens", self.tokens),
            ("Sentences", self.sentences),
            ("Words", self.words),
            ("UPOS", self.upos),
            ("XPOS", self.xpos),
            ("UFeats", self.ufeats),
            ("AllTags", self.all_tags),
            ("Lemmas", self.lemmas),
            ("UAS", self.uas),
            ("LAS", self.las),
            ("CLAS", self.clas),
            ("MLAS", self.mlas),
            ("BLEX", self.blex),
            ("UAS without punctuation", self.uas_without_punctuation),
            ("LAS without punctuation", self.las_without_punctuation),
            ("Whole sentence", self.whole_sentence),
            ("Whole sentence, labelled", self.whole_sentence_labelled),
            ("Root", self.root),
        ]
    }
}
