//! Two passages as graphs, and the alignment between them.

use super::align::{Aligner, Alignment};
use super::graph::{Graph, Node};
use super::lexicon::{Lexicon, Likeness, Term};
use super::matrix::Matrix;
use super::rules::{fold, graph_of};
use super::tuples::Tuples;
use super::{MAX_WORDS, Passage};
use crate::text::Language;
use crate::{Error, Result, message};

pub struct Side {
    pub language: Language,
    /// The folded words, without punctuation.
    pub forms: Vec<String>,
    pub graph: Graph,
    pub tuples: Tuples,
    /// One for each node.
    pub terms: Vec<Term>,
}

pub struct Pair {
    pub sides: [Side; 2],
    pub likeness: Matrix<Likeness>,
    pub alignment: Alignment,
    /// Equation 4.5.
    pub alignment_score: f32,
}

impl Side {
    fn new(passage: Passage, name: &str, lexicon: &Lexicon) -> Result<Self> {
        let Passage { sentences, language } = passage;
        let refuse = |cause: String| Err(Error::Invalid(message::about_text(name, cause)));
        let words = sentences.iter().flat_map(|sentence| &sentence.words);
        let count = words.clone().count();
        if count > MAX_WORDS {
            return refuse(message::has_too_many_words(count, MAX_WORDS));
        }
        if !lexicon.speaks(language) {
            return refuse(message::LACKS_LEXICON.into());
        }
        let graph = graph_of(passage, &|word| lexicon.japanese_entry(word).is_some())?;
        if graph.nodes.is_empty() {
            return refuse(message::HAS_NO_WORDS.into());
        }
        let forms = words.map(|word| fold(&word.form));
        let term = |node: &Node| {
            let words = node.words.iter().map(|id| &sentences[node.sentence].words[id - 1]);
            lexicon.term(node, &words.map(|word| fold(&word.form)).collect::<String>(), language)
        };
        Ok(Self {
            language,
            forms: forms.filter(|form| form.contains(char::is_alphanumeric)).collect(),
            tuples: Tuples::of(&graph),
            terms: graph.nodes.iter().map(term).collect(),
            graph,
        })
    }
}

impl Pair {
    pub fn new(first: Passage, second: Passage, lexicon: &Lexicon) -> Result<Self> {
        let (a, b) = (
            Side::new(first, message::FIRST, lexicon)?,
            Side::new(second, message::SECOND, lexicon)?,
        );
        let likeness = Matrix::from_fn(a.terms.len(), b.terms.len(), |row, column| {
            Likeness::of(&a.terms[row], &b.terms[column])
        });
        let similarity = anchored(&likeness);
        let aligner = Aligner::new(&a.tuples, &b.tuples, &similarity);
        let alignment = aligner.best();
        let alignment_score = aligner.score(&alignment);
        Ok(Self { sides: [a, b], likeness, alignment, alignment_score })
    }

    pub fn languages(&self) -> [Language; 2] {
        self.sides.each_ref().map(|side| side.language)
    }

    pub fn is_across(&self) -> bool {
        self.sides[0].language != self.sides[1].language
    }

    /// The aligned nodes, as indices into the first graph and the second.
    pub fn links(&self) -> impl Iterator<Item = [usize; 2]> {
        self.alignment.iter().enumerate().filter_map(|(node, partner)| Some([node, (*partner)?]))
    }
}

/// Two nodes that each have their match elsewhere are kept apart. Otherwise a dog that chases a
/// cat would align with the cat that chases the dog, since both are animals and both chase.
fn anchored(likeness: &Matrix<Likeness>) -> Matrix<f32> {
    let [rows, columns] = likeness.map(|each| f32::from(each.agrees()) * each.value).maxima();
    Matrix::from_fn(likeness.rows, likeness.columns, |row, column| {
        let value = likeness[[row, column]].value;
        if value < rows[row].min(columns[column]) { 0.0 } else { value }
    })
}
