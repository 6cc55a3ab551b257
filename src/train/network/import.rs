//! A model from the tensors of a student that `recipes/neural` trained.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::Deserialize;

use crate::corpus::Sentence;
use crate::corpus::guidelines::RULES;
use crate::network::{Dense, Encoder, Lstm, Matrix, Table, WordInput};
use crate::pipeline::{About, Model, ParserSettings};
use crate::score::neural::{Heads, Legality, NeuralModel};
use crate::score::{Key, KeyTable, ScorerModel};
use crate::search::SearchSettings;
use crate::tag::{NeuralTagger, Stages, TaggerModel};
use crate::text::TextStages;
use crate::train::partial::known_labels;
use crate::{Error, Result};

/// What the tensors' rows stand for.
#[derive(Debug, Deserialize)]
pub struct NetworkDescription {
    /// The keys of the words that follow the unknown word and ROOT.
    pub words: Vec<Key>,
    pub tags: Vec<[String; 3]>,
    pub labels: Vec<String>,
    /// The recipe's settings, which the model keeps.
    pub recipe: String,
}

/// By their names in PyTorch. A vector is one row.
pub struct Tensors(pub BTreeMap<String, Matrix>);

impl Tensors {
    fn get(&self, name: &str) -> Result<&Matrix> {
        let tensor = self.0.get(name).filter(|tensor| tensor.width > 0);
        tensor.ok_or_else(|| Error::Invalid(format!("the network has no tensor {name}")))
    }

    fn layer(&self, weights: &str, biases: &str) -> Result<Dense> {
        Ok(Dense::new(self.get(weights)?, self.get(biases)?.values.clone()))
    }

    fn dense(&self, name: &str) -> Result<Dense> {
        self.layer(&format!("{name}.weight"), &format!("{name}.bias"))
    }

    fn encoder(&self) -> Result<Encoder> {
        let table = |name: &str| self.get(&format!("{name}.weight")).map(Table::new);
        let lstm = |layer: usize, direction: &str| {
            let name =
                |kind: &str, part: &str| format!("layers.{layer}.{kind}_{part}_l0{direction}");
            let part = |part| self.layer(&name("weight", part), &name("bias", part));
            Ok(Lstm { input: part("ih")?, recurrent: part("hh")? })
        };
        let layers =
            (0..).take_while(|layer| self.0.contains_key(&format!("layers.{layer}.bias_ih_l0")));
        let layers = layers.map(|layer| Ok((lstm(layer, "")?, lstm(layer, "_reverse")?)));
        Ok(Encoder {
            words: table("words")?,
            features: table("features")?,
            tags: table("given_tags")?,
            projection: self.dense("projection")?,
            layers: layers.collect::<Result<_>>()?,
        })
    }

    /// The label layer with its rows in the model's order.
    fn label_layer(&self, trained: &[String], labels: &[String]) -> Result<Dense> {
        let (weights, biases) = (self.get("heads.label.weight")?, self.get("heads.label.bias")?);
        let (mut rows, mut kept) = (Matrix::zeros(0, weights.width), Vec::new());
        for label in labels {
            let mut all = trained.iter().zip(weights.rows().zip(&biases.values));
            let missing = || Error::Invalid(format!("the network never learned the label {label}"));
            let (_, (row, bias)) = all.find(|known| known.0 == label).ok_or_else(missing)?;
            rows.values.extend(row);
            kept.push(*bias);
        }
        Ok(Dense::new(&rows, kept))
    }
}

impl Model {
    /// Quantises a student, and holds it to the rules that its treebank obeys.
    #[doc(hidden)]
    pub fn of_network(
        about: About,
        text: TextStages,
        (tensors, description): (&Tensors, NetworkDescription),
        treebank: &[Sentence],
        search: SearchSettings,
    ) -> Result<Self> {
        let labels = known_labels(treebank)?;
        let heads = Heads {
            arc_child: tensors.dense("heads.arc_child")?,
            arc_head: tensors.dense("heads.arc_head")?,
            arc_query: tensors.dense("heads.arc_query")?,
            label_child: tensors.dense("heads.label_child")?,
            label_head: tensors.dense("heads.label_head")?,
            label: tensors.label_layer(&description.labels, &labels)?,
            positions: tensors.dense("positions")?,
            moves: tensors.dense("moves")?,
        };
        let rules = RULES.iter().filter(|rule| rule.is_obeyed_by(treebank)).collect();
        let scorer = NeuralModel {
            heads,
            distances: tensors.get("heads.distance")?.values.clone(),
            legality: Legality::new(rules, &labels),
            labels,
            recipe: description.recipe,
        };
        let vocabulary =
            KeyTable::new(description.words.into_iter().zip(WordInput::ROOT.word + 1..));
        let (encoder, output) = (tensors.encoder()?.into(), tensors.dense("heads.tag")?);
        let tagger = NeuralTagger::new(encoder, vocabulary, output, description.tags);
        let is_sound = tagger.is_sound();
        let stages = Arc::new(Stages { text, tagger: TaggerModel::Neural(tagger) });
        let training = ParserSettings { search, ..ParserSettings::default() };
        let model = Self::new(about, stages, ScorerModel::Neural(scorer.into()), search, training);
        match is_sound && model.is_sound() {
            true => Ok(model),
            false => Err(Error::Invalid("the network's layers do not fit each other".into())),
        }
    }
}
