//! Scoring with dense features, on top of any other scorer.

use super::templates::Template;
use super::{DenseModel, stretch, to_unit_length};
use crate::score::linear::atom::Atom;
use crate::score::linear::window::FeatureWindow;
use crate::score::{
    Contribution, Key, KeyMap, Score, Scorer, SentenceFeatures, WordFeatures, join,
};
use crate::transition::{Action, Cursor, TransitionSystem};

/// The group of dense weights in a [`Contribution`], after the four of the linear scorer.
const GROUP: usize = 4;

/// A dense model made ready for one sentence.
pub struct DenseLayer<'a> {
    system: &'static dyn TransitionSystem,
    model: &'a DenseModel,
    labels: &'a [String],
    sentence: &'a SentenceFeatures,
    /// By form. ROOT and an empty place have none, not even that of an unknown word.
    vectors: KeyMap<&'a [i8]>,
    window: FeatureWindow,
    /// A feature recurs in many states, so its scores are kept: where they start in `scores`.
    scored: KeyMap<u32>,
    /// One a move for each feature.
    scores: Vec<i32>,
    totals: Vec<Score>,
}

/// Adds a layer's scores to a scorer's.
pub struct WithLayer<'a, 'b> {
    layer: &'a mut DenseLayer<'b>,
    scorer: &'a mut dyn Scorer,
}

impl<'a> DenseLayer<'a> {
    pub fn new(
        system: &'static dyn TransitionSystem,
        (model, labels): (&'a DenseModel, &'a [String]),
        (words, sentence): (&[WordFeatures], &'a SentenceFeatures),
    ) -> Self {
        let vector = |word: &WordFeatures| Some((word.form, model.embedding.vector(word.form)?));
        let vectors = words.iter().filter_map(vector).collect();
        let (window, scored) = (FeatureWindow::default(), KeyMap::default());
        let (scores, totals) = (Vec::new(), Vec::new());
        Self { system, model, labels, sentence, vectors, window, scored, scores, totals }
    }

    pub fn over<'s>(&'s mut self, scorer: &'s mut dyn Scorer) -> WithLayer<'s, 'a> {
        WithLayer { layer: self, scorer }
    }

    /// Calls `visit` with the key, the move's class and the vector of each feature of an action.
    pub fn features(
        &mut self,
        at: Cursor,
        action: Action,
        mut visit: impl FnMut(Key, usize, Vec<i8>),
    ) {
        self.window.look_at(at);
        for template in &self.model.templates.each {
            if let Some(vector) = self.vector(template) {
                visit(self.key(template.seed, &template.others), self.class(action), vector);
            }
        }
    }

    fn class(&self, action: Action) -> usize {
        self.system.moves().iter().position(|&kind| kind == action.kind).unwrap_or_default()
    }

    fn value(&self, atom: Atom) -> Key {
        match atom {
            Atom::Word(atom) => atom.value(&self.window, self.sentence),
            Atom::Fact(atom) => atom.value(&self.window),
            Atom::Span(atom) => atom.value(&self.window, self.sentence),
        }
    }

    fn key(&self, start: Key, atoms: &[Atom]) -> Key {
        atoms.iter().fold(start, |key, &atom| join(key, self.value(atom)))
    }

    /// The vector of the template's word. For several words it is their element-wise product,
    /// the diagonal of the outer product that would stand for the pair in full.
    fn vector(&self, template: &Template) -> Option<Vec<i8>> {
        let mut vectors =
            template.words.iter().map(|&atom| self.vectors.get(&self.value(atom)).copied());
        let mut vector = vectors.next()??.to_vec();
        for other in vectors {
            let times = |(&a, &b): (&i8, &i8)| f32::from(a) * f32::from(b);
            let product: Vec<_> = vector.iter().zip(other?).map(times).collect();
            vector = to_unit_length(&product).collect();
        }
        Some(vector)
    }

    /// The template's score for each move, in the state that the window is on.
    fn scores(&mut self, template: &Template) -> &[i32] {
        let (model, moves) = (self.model, self.system.moves().len());
        let key = self.key(template.seed, &template.others);
        let (feature, end) = (self.key(key, &template.words), self.scores.len());
        let start = *self.scored.entry(feature).or_insert(end as u32) as usize;
        if start == end {
            self.scores.resize(end + moves, 0);
            if let Some(&first) = model.starts.get(&key)
                && let Some(vector) = self.vector(template).filter(|vector| !vector.is_empty())
            {
                let weights = stretch(&model.weights, first as usize, moves * vector.len());
                for (score, weights) in
                    self.scores[end..].iter_mut().zip(weights.chunks(vector.len()))
                {
                    *score = (dot(weights, &vector) as f32 * model.factor).round() as i32;
                }
            }
        }
        &self.scores[start..start + moves]
    }

    fn add_up(&mut self, at: Cursor) {
        self.window.look_at(at);
        let mut totals = std::mem::take(&mut self.totals);
        totals.clear();
        totals.resize(self.system.moves().len(), 0);
        for template in &self.model.templates.each {
            for (total, &score) in totals.iter_mut().zip(self.scores(template)) {
                *total += Score::from(score);
            }
        }
        self.totals = totals;
    }
}

fn dot(weights: &[i16], vector: &[i8]) -> i32 {
    let products = weights.iter().zip(vector).map(|(&a, &b)| i32::from(a) * i32::from(b));
    products.fold(0, i32::wrapping_add)
}

impl Scorer for WithLayer<'_, '_> {
    fn propose(&mut self, at: Cursor, proposals: &mut Vec<(Action, Score)>) {
        let start = proposals.len();
        self.scorer.propose(at, proposals);
        self.layer.add_up(at);
        for (action, score) in &mut proposals[start..] {
            *score += self.layer.totals[self.layer.class(*action)];
        }
    }

    fn score(&mut self, at: Cursor, action: Action) -> Score {
        self.layer.add_up(at);
        self.scorer.score(at, action) + self.layer.totals[self.layer.class(action)]
    }

    fn explain(&mut self, at: Cursor, action: Action) -> Vec<Contribution> {
        let (mut found, layer) = (self.scorer.explain(at, action), &mut *self.layer);
        layer.window.look_at(at);
        let class = layer.class(action);
        for template in &layer.model.templates.each {
            let weight = layer.scores(template)[class].into();
            let describe =
                |atom: &Atom| atom.condition(&layer.window, layer.sentence, layer.labels);
            found.push(Contribution {
                template: template.name(),
                conditions: template.words.iter().chain(&template.others).map(describe).collect(),
                cell: (GROUP, class, layer.key(template.seed, &template.others)),
                of_label: false,
                weight,
            });
        }
        found
    }

    fn signature(&mut self, at: Cursor) -> Key {
        self.layer.window.look_at(at);
        self.layer.key(self.scorer.signature(at), &self.layer.model.templates.signature)
    }
}
