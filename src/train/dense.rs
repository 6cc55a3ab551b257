//! The averaged perceptron for dense features: an update adds or takes away a vector.

use crate::score::{DenseModel, DenseTemplates, Embedding, Key, KeyMap, UNIT_LENGTH};

/// One update changes the score of its own vector as much as so many sparse features would.
const RATE: f32 = 1.0;
/// The root mean square of stored weights. Postcard gives those below 64 one byte.
const STORED_MAGNITUDE: f32 = 16.0;
/// A row's key and start in the file.
const BYTES_BESIDE_ROW: usize = 14;

/// A vector to add so many times to the weights of a key and a class.
pub(super) type DenseChange = (Key, usize, Vec<i8>, i16);

#[derive(Debug, Clone)]
pub struct DenseLearner {
    model: DenseModel,
    classes: usize,
    /// Each update times its clock time, as in [`super::Perceptron`]. Absent if nothing may change.
    timed: Option<Vec<f32>>,
    clock: i64,
}

impl DenseLearner {
    pub fn new(embedding: Embedding, templates: DenseTemplates, classes: usize) -> Self {
        let factor = RATE / (UNIT_LENGTH * UNIT_LENGTH);
        let (starts, weights) = (KeyMap::default(), Vec::new());
        let model = DenseModel { embedding, templates, starts, weights, factor };
        Self { model, classes, timed: Some(Vec::new()), clock: 0 }
    }

    /// Scores with finished weights, whose scores were multiplied by `scale`, and learns nothing.
    pub fn frozen(model: &DenseModel, scale: f32) -> Self {
        let model = DenseModel { factor: model.factor / scale, ..model.clone() };
        Self { model, classes: 0, timed: None, clock: 0 }
    }

    pub(super) fn model(&self) -> &DenseModel {
        &self.model
    }

    /// Counts one example towards the average.
    pub(super) fn tick(&mut self) {
        self.clock += 1;
    }

    pub(super) fn update(&mut self, changes: Vec<DenseChange>) {
        let Some(timed) = &mut self.timed else { return };
        let DenseModel { embedding, starts, weights, .. } = &mut self.model;
        for (key, class, vector, amount) in changes {
            let start = *starts.entry(key).or_insert(weights.len() as u32) as usize;
            let length = weights.len().max(start + self.classes * embedding.dimensions);
            weights.resize(length, 0);
            timed.resize(length, 0.0);
            let start = start + class * embedding.dimensions;
            let cells = weights[start..].iter_mut().zip(&mut timed[start..]);
            for ((weight, timed), value) in cells.zip(vector) {
                let new = weight.saturating_add(amount * i16::from(value));
                *timed += f32::from(new - *weight) * self.clock as f32;
                *weight = new;
            }
        }
    }

    /// The averaged model with the heaviest rows that fit in `bytes`, in the perceptron's units.
    pub fn averaged(&self, bytes: usize) -> DenseModel {
        let DenseModel { embedding, templates, starts, weights, factor } = &self.model;
        let Some(timed) = &self.timed else { return self.model.clone() };
        let length = self.classes * embedding.dimensions;
        let row = |start: u32| {
            let cells = weights[start as usize..].iter().zip(&timed[start as usize..]).take(length);
            cells.map(|(&weight, timed)| f32::from(weight) - timed / self.clock.max(1) as f32)
        };
        let weigh = |(&key, &start): (&Key, &u32)| (row(start).map(|w| w * w).sum(), key, start);
        let mut rows: Vec<(f32, Key, u32)> = starts.iter().map(weigh).collect();
        rows.sort_unstable_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)));
        rows.truncate(bytes / (length + BYTES_BESIDE_ROW));

        let squares: f32 = rows.iter().map(|row| row.0).sum();
        let magnitude = (squares / (rows.len() * length) as f32).sqrt();
        let step = (magnitude / STORED_MAGNITUDE).max(f32::EPSILON);
        let (mut starts, mut weights) = (KeyMap::default(), Vec::new());
        for (_, key, start) in rows {
            starts.insert(key, weights.len() as u32);
            weights.extend(row(start).map(|weight| (weight / step).round() as i16));
        }
        let (embedding, templates) = (embedding.clone(), templates.clone());
        DenseModel { embedding, templates, starts, weights, factor: factor * step }
    }
}
