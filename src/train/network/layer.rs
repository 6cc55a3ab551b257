//! A dense layer in floats, with its gradient and Adam's moments.

use crate::network::functions::{add_scaled, dot};
use crate::network::{Dense, Matrix};

const MEAN_DECAY: f32 = 0.9;
const SQUARE_DECAY: f32 = 0.99;
/// Keeps a gradient that is all but zero from being blown up to a full step.
const DAMPING: f32 = 1e-2;
/// Most of a softmax's gradient is smaller than this, and is not worth passing on.
const NEGLIGIBLE: f32 = 1e-5;

pub struct LearningLayer {
    /// A row for each output, with its bias last.
    weights: Matrix,
    gradient: Matrix,
    moments: Vec<[f32; 2]>,
    rate: f32,
}

impl LearningLayer {
    pub fn new(layer: &Dense, rate: f32) -> Self {
        Self::with_outputs(layer, (0..layer.outputs()).map(Some), rate)
    }

    /// Each output starts as the layer's of that index, or else from nothing.
    pub fn with_outputs(
        layer: &Dense,
        sources: impl Iterator<Item = Option<usize>>,
        rate: f32,
    ) -> Self {
        let (old, mut weights) = (layer.float_weights(), Matrix::zeros(0, layer.inputs + 1));
        for source in sources {
            match source {
                Some(row) => weights.values.extend(old.row(row).iter().chain([&layer.biases[row]])),
                None => weights.values.extend(std::iter::repeat_n(0.0, layer.inputs + 1)),
            }
        }
        let gradient = Matrix::zeros(weights.rows().len(), weights.width);
        Self { moments: vec![[0.0; 2]; weights.values.len()], weights, gradient, rate }
    }

    fn inputs(&self) -> usize {
        self.weights.width - 1
    }

    pub fn forward(&self, input: &[f32]) -> Vec<f32> {
        let inputs = self.inputs();
        self.weights.rows().map(|row| dot(&row[..inputs], input) + row[inputs]).collect()
    }

    /// Adds to the gradient, given the loss's slope along each output.
    pub fn learn(&mut self, input: &[f32], slopes: &[f32]) {
        for (row, &slope) in self.gradient.rows_mut().zip(slopes) {
            if slope.abs() > NEGLIGIBLE {
                add_scaled(row, input, slope);
                row[input.len()] += slope;
            }
        }
    }

    /// The same, and gives the slope along each input.
    pub fn backward(&mut self, input: &[f32], slopes: &[f32]) -> Vec<f32> {
        self.learn(input, slopes);
        let mut below = vec![0.0; self.inputs()];
        for (row, &slope) in self.weights.rows().zip(slopes).filter(|it| it.1.abs() > NEGLIGIBLE) {
            add_scaled(&mut below, row, slope);
        }
        below
    }

    /// Takes a step of this share of the full rate, and forgets the gradient.
    pub fn step(&mut self, share: f32) {
        let cells = self.weights.values.iter_mut().zip(&mut self.gradient.values);
        for ((weight, slope), [mean, square]) in cells.zip(&mut self.moments) {
            // The tiny terms keep the moments from decaying into slow subnormal numbers.
            *mean = MEAN_DECAY * *mean + (1.0 - MEAN_DECAY) * *slope + 1e-20;
            *square = SQUARE_DECAY * *square + (1.0 - SQUARE_DECAY) * *slope * *slope + 1e-20;
            *weight -= self.rate * share * *mean / (square.sqrt() + DAMPING);
            *slope = 0.0;
        }
    }

    pub fn finished(&self) -> Dense {
        let width = self.inputs();
        let values = self.weights.rows().flat_map(|row| &row[..width]).copied().collect();
        Dense::new(&Matrix { width, values }, self.weights.rows().map(|row| row[width]).collect())
    }
}
