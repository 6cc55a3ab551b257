//! Teaching a finished network more. The encoder stays, and every layer over it learns.

use super::layer::LearningLayer;
use super::losses::slopes;
use crate::corpus::guidelines::relation;
use crate::corpus::{BLANK, Sentence, Tree, Word};
use crate::pipeline::treebank::gold_tree;
use crate::score::neural::{Heads, Legality, NeuralModel};
use crate::tag::NeuralTagger;
use crate::text::WordList;
use crate::text::form_features::form_features;
use crate::train::{Progress, Reporter};
use crate::transition::{Derivation, SystemName};
use crate::{Error, Result, message};

/// The epochs are as many as read about so many words, within these bounds.
const WORDS_READ: usize = 60_000;
const EPOCHS: [usize; 2] = [2, 10];
const SENTENCES_A_STEP: usize = 4;
/// Output layers must make room for new classes; the layers under them should move little.
const OUTPUT_RATE: f32 = 1e-3;
const HIDDEN_RATE: f32 = 2e-4;
const MOST_TAGS: usize = 10_000;

fn tag_of(word: &Word) -> [String; 3] {
    [&word.upos, &word.xpos, &word.feats].map(String::clone)
}

impl Heads<LearningLayer> {
    fn each_mut(&mut self) -> [&mut LearningLayer; 8] {
        let Self {
            arc_child,
            arc_head,
            arc_query,
            label_child,
            label_head,
            label,
            positions,
            moves,
        } = self;
        [arc_child, arc_head, arc_query, label_child, label_head, label, positions, moves]
    }
}

impl<L> Heads<L> {
    fn map<M>(&self, change: impl Fn(&L) -> M) -> Heads<M> {
        Heads {
            arc_child: change(&self.arc_child),
            arc_head: change(&self.arc_head),
            arc_query: change(&self.arc_query),
            label_child: change(&self.label_child),
            label_head: change(&self.label_head),
            label: change(&self.label),
            positions: change(&self.positions),
            moves: change(&self.moves),
        }
    }
}

impl NeuralTagger {
    /// Its tags with those of the sentences, and a layer in which each new one starts as the most
    /// like it.
    fn widened(&self, sentences: &[Sentence]) -> Result<(Vec<[String; 3]>, LearningLayer)> {
        let mut tags = self.tags.clone();
        for word in sentences.iter().flat_map(|it| &it.words).filter(|word| word.upos != BLANK) {
            let tag = tag_of(word);
            tags.extend((!tags.contains(&tag)).then_some(tag));
            if tags.len() > MOST_TAGS {
                return Err(Error::Invalid(message::tag_limit(MOST_TAGS)));
            }
        }
        let nearest = |tag: &[String; 3]| {
            let likeness = |&known: &usize| {
                let same = |column: usize| self.tags[known][column] == tag[column];
                (same(1) && tag[1] != BLANK, same(0), same(2), same(1))
            };
            (0..self.tags.len()).rev().max_by_key(likeness)
        };
        let layer =
            LearningLayer::with_outputs(&self.output, tags.iter().map(nearest), OUTPUT_RATE);
        Ok((tags, layer))
    }
}

impl NeuralModel {
    /// `labels` start with its own. A new one starts as the label that it refines.
    pub(in crate::train) fn adapted(
        &self,
        (tagger, list): (&NeuralTagger, &WordList),
        (sentences, trees): (&[Sentence], &[Tree]),
        labels: Vec<String>,
        report: Reporter,
    ) -> Result<(NeuralTagger, Self)> {
        let (tags, mut tag_layer) = tagger.widened(sentences)?;
        let source = |(index, label): (usize, &String)| match index < self.labels.len() {
            true => Some(index),
            false => self.labels.iter().rposition(|known| known == relation(label)),
        };
        let sources = labels.iter().enumerate().map(source);
        let mut heads = Heads {
            label: LearningLayer::with_outputs(&self.heads.label, sources, OUTPUT_RATE),
            ..self.heads.map(|layer| LearningLayer::new(layer, HIDDEN_RATE))
        };

        let words: usize = sentences.iter().map(|sentence| sentence.words.len()).sum();
        let (mut order, mut random) = (Vec::new(), fastrand::Rng::with_seed(1));
        for _ in 0..(WORDS_READ / words.max(1)).clamp(EPOCHS[0], EPOCHS[1]) {
            let start = order.len();
            order.extend(sentences.iter().zip(trees));
            random.shuffle(&mut order[start..]);
        }
        report(Progress::Stage { name: "parser".into(), total: order.len() });
        for (step, batch) in order.chunks(SENTENCES_A_STEP).enumerate() {
            for &(sentence, tree) in batch {
                let forms = form_features(sentence, list);
                let vectors =
                    tagger.encoder.encode(&tagger.inputs(&forms, &vec![[None; 3]; forms.len()]));
                for (word, vector) in sentence.words.iter().zip(vectors.rows().skip(1)) {
                    let tag = tag_of(word);
                    if let Some(right) = tags.iter().position(|known| *known == tag) {
                        tag_layer.learn(vector, &slopes(tag_layer.forward(vector), right));
                    }
                }
                let gold = gold_tree(sentence, &tree.clone().lifted(), &labels);
                let gold = Derivation::of_tree(SystemName::ArcStandard.system(), &gold);
                heads.learn_arcs(&vectors, &self.distances, &gold);
                heads.learn_labels(&vectors, &gold);
                heads.learn_moves(&vectors, &gold);
            }
            let share = 1.0 - (step * SENTENCES_A_STEP) as f32 / order.len() as f32;
            heads
                .each_mut()
                .into_iter()
                .chain([&mut tag_layer])
                .for_each(|layer| layer.step(share));
            report(Progress::Advanced(batch.len()));
        }

        let rules = self.legality.rules.iter().copied().filter(|rule| rule.is_obeyed_by(sentences));
        let legality = Legality::new(rules.collect(), &labels);
        let (encoder, vocabulary) = (tagger.encoder.clone(), tagger.vocabulary.clone());
        Ok((
            NeuralTagger::new(encoder, vocabulary, tag_layer.finished(), tags),
            Self { heads: heads.map(LearningLayer::finished), labels, legality, ..self.clone() },
        ))
    }
}
