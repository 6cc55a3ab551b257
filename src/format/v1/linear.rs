//! The linear scorer.

use serde::{Deserialize, Serialize};

use super::tables::{KeyTable, WeightTable};
use crate::format::stored::{Fault, Stored, consistent, stored_structs, stored_wrappers};
use crate::score::{self, Groups, KeyMap, Layered};

stored_structs! {
    Layer for score::Layer { classes_below: u32, table: WeightTable, factor: i32 }
    Embedding for score::Embedding {
        dimensions: usize,
        rows: KeyMap<u32>,
        unknown: Option<u32>,
        values: Vec<i8>,
    }
    DenseModel for score::DenseModel {
        embedding: Embedding,
        templates: DenseTemplates,
        starts: KeyMap<u32>,
        weights: Vec<i16>,
        factor: f32,
    }
}

stored_wrappers! {
    FirstSets(KeyTable) for score::FirstSets;
}

#[derive(Serialize, Deserialize)]
pub(crate) struct DenseTemplates(Vec<String>);

impl Stored for DenseTemplates {
    type Working = score::DenseTemplates;

    fn store(working: &Self::Working) -> Self {
        Self(working.clone().into())
    }

    fn restore(self) -> Result<Self::Working, Fault> {
        self.0.try_into().map_err(|error: crate::Error| error.to_string())
    }
}

/// Without the layers of an adapted model and without word vectors, which are stored apart.
#[derive(Serialize, Deserialize)]
pub(crate) struct LinearWeights {
    templates: [Vec<String>; 4],
    tables: [WeightTable; 4],
    pub labels: Vec<String>,
    prediction_size: u16,
    first_sets: Option<FirstSets>,
    scale: f32,
    norm: f64,
}

impl Stored for LinearWeights {
    type Working = score::LinearWeights;

    fn store(score::LinearWeights { sparse, scale, norm, .. }: &Self::Working) -> Self {
        Self {
            templates: sparse.features.templates().each().map(Vec::clone),
            tables: sparse.weights.each().map(|group| Stored::store(&group.table)),
            labels: sparse.labels.clone(),
            prediction_size: sparse.prediction_size,
            first_sets: Stored::store(&sparse.first_sets),
            scale: *scale,
            norm: *norm,
        }
    }

    fn restore(self) -> Result<Self::Working, Fault> {
        let Self { templates, tables, labels, prediction_size, first_sets, scale, norm } = self;
        consistent(scale.is_normal() && scale > 0.0 && norm.is_finite())?;
        let [moves, of_labels, arcs, predictions] = tables.map(|table| table.restore());
        let features = score::FeatureSet::try_from(Groups::from_array(templates));
        let sparse = score::LinearModel {
            features: features.map_err(|error| error.to_string())?,
            weights: Groups::from_array(
                [moves?, of_labels?, arcs?, predictions?].map(Layered::from),
            ),
            labels,
            prediction_size,
            first_sets: first_sets.restore()?,
        };
        Ok(score::LinearWeights { sparse, scale, norm, dense: None })
    }
}
