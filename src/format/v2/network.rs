//! The neural tagger with its encoder, and the neural scorer.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use crate::corpus::guidelines::Rule;
use crate::format::stored::{Fault, Stored, consistent, stored_structs};
use crate::format::v1::tables::KeyTable;
use crate::score::neural::{self, Legality};
use crate::{message, network, tag};

stored_structs! {
    Dense for network::Dense { inputs: usize, weights: ByteBuf, scales: Vec<f32>, biases: Vec<f32> }
    Table for network::Table { width: usize, values: ByteBuf, scales: Vec<f32> }
    Lstm for network::Lstm { input: Dense, recurrent: Dense }
    Encoder for network::Encoder {
        words: Table,
        features: Table,
        tags: Table,
        projection: Dense,
        layers: Vec<(Lstm, Lstm)>,
    }
    Heads for neural::Heads {
        arc_child: Dense,
        arc_head: Dense,
        arc_query: Dense,
        label_child: Dense,
        label_head: Dense,
        label: Dense,
        positions: Dense,
        moves: Dense,
    }
}

#[derive(Serialize, Deserialize)]
pub(crate) struct NeuralTagger {
    encoder: Encoder,
    vocabulary: KeyTable,
    output: Dense,
    tags: Vec<[String; 3]>,
}

impl Stored for NeuralTagger {
    type Working = tag::NeuralTagger;

    fn store(working: &Self::Working) -> Self {
        Self {
            encoder: Stored::store(&*working.encoder),
            vocabulary: Stored::store(&working.vocabulary),
            output: Stored::store(&working.output),
            tags: working.tags.clone(),
        }
    }

    fn restore(self) -> Result<Self::Working, Fault> {
        let (encoder, vocabulary) = (self.encoder.restore()?.into(), self.vocabulary.restore()?);
        let tagger = tag::NeuralTagger::new(encoder, vocabulary, self.output.restore()?, self.tags);
        consistent(tagger.is_sound()).map(|()| tagger)
    }
}

#[derive(Serialize, Deserialize)]
pub(crate) struct NeuralScorer {
    heads: Heads,
    distances: Vec<f32>,
    labels: Vec<String>,
    rules: Vec<String>,
    recipe: String,
}

impl Stored for NeuralScorer {
    type Working = neural::NeuralModel;

    fn store(working: &Self::Working) -> Self {
        Self {
            heads: Stored::store(&working.heads),
            distances: working.distances.clone(),
            labels: working.labels.clone(),
            rules: working.legality.rules.iter().map(|rule| rule.name.into()).collect(),
            recipe: working.recipe.clone(),
        }
    }

    fn restore(self) -> Result<Self::Working, Fault> {
        let Self { heads, distances, labels, rules, recipe } = self;
        let rule = |name: &String| Rule::named(name).ok_or_else(|| message::newer_rule(name));
        let legality = Legality::new(rules.iter().map(rule).collect::<Result<_, _>>()?, &labels);
        Ok(neural::NeuralModel { heads: heads.restore()?, distances, labels, legality, recipe })
    }
}
