//! A fully connected layer with 8-bit weights and a scale for each output.

use super::functions::{larger, largest_magnitude, relu, round};
use super::kernel::{self, BLOCK, LINE};
use super::{Matrix, Quantised};

const MOST_INPUTS: usize = 2048;
/// No trained layer comes near this, and below it no sum can become infinite.
const MOST_MAGNITUDE: f32 = 1e3;

#[derive(Debug, Clone, PartialEq)]
pub struct Dense {
    /// An even number.
    pub(crate) inputs: usize,
    /// In the kernel's order, with zeros up to a whole block of outputs.
    pub(crate) weights: Vec<u8>,
    pub(crate) scales: Vec<f32>,
    pub(crate) biases: Vec<f32>,
}

pub(super) fn are_moderate(values: &[f32]) -> bool {
    values.iter().all(|value| value.abs() <= MOST_MAGNITUDE)
}

/// The row in 8 bits, and its scale.
pub(super) fn quantise(row: &[f32]) -> (impl Iterator<Item = u8>, f32) {
    let scale = larger(largest_magnitude(row), 1e-9) / f32::from(i8::MAX);
    (row.iter().map(move |value| round(value / scale) as u8), scale)
}

impl Dense {
    /// `weights` has a row for each output.
    pub fn new(weights: &Matrix, biases: Vec<f32>) -> Self {
        let size = weights.rows().len().next_multiple_of(BLOCK) * weights.width.next_multiple_of(2);
        let mut layer =
            Self { inputs: weights.width, weights: vec![0; size], scales: Vec::new(), biases };
        for (output, row) in weights.rows().enumerate() {
            let (row, scale) = quantise(row);
            for (input, weight) in row.enumerate() {
                let place = layer.place(output, input);
                layer.weights[place] = weight;
            }
            layer.scales.push(scale);
        }
        layer
    }

    fn place(&self, output: usize, input: usize) -> usize {
        (output / BLOCK * self.inputs / 2 + input / 2) * LINE + output % BLOCK * 2 + input % 2
    }

    pub fn outputs(&self) -> usize {
        self.biases.len()
    }

    /// Whether it is whole, and leads from so many inputs to so many outputs.
    pub fn has_shape(&self, inputs: usize, outputs: usize) -> bool {
        (2..=MOST_INPUTS).contains(&inputs)
            && inputs.is_multiple_of(2)
            && outputs > 0
            && [self.inputs, self.biases.len(), self.scales.len()] == [inputs, outputs, outputs]
            && Some(self.weights.len()) == outputs.next_multiple_of(BLOCK).checked_mul(inputs)
            && are_moderate(&self.scales)
            && are_moderate(&self.biases)
    }

    /// The weights as [`Self::new`] takes them.
    pub fn float_weights(&self) -> Matrix {
        let weight = |cell: usize| {
            let output = cell / self.inputs;
            f32::from(self.weights[self.place(output, cell % self.inputs)] as i8)
                * self.scales[output]
        };
        Matrix {
            width: self.inputs,
            values: (0..self.outputs() * self.inputs).map(weight).collect(),
        }
    }

    pub fn apply(&self, inputs: &Quantised) -> Matrix {
        let mut outputs = Matrix::default();
        self.apply_into(inputs, &mut outputs);
        outputs
    }

    pub fn apply_with_relu(&self, inputs: &Quantised) -> Matrix {
        let mut outputs = self.apply(inputs);
        relu(&mut outputs.values);
        outputs
    }

    pub fn apply_into(&self, inputs: &Quantised, outputs: &mut Matrix) {
        let (rows, width) = (inputs.scales.len(), self.outputs());
        let (padded, values) = (width.next_multiple_of(BLOCK), &mut outputs.values);
        values.resize(rows * padded, 0.0);
        kernel::multiply(&self.weights, &inputs.values, self.inputs / 2, values);
        for (row, input_scale) in inputs.scales.iter().enumerate() {
            if row > 0 && padded > width {
                values.copy_within(row * padded..row * padded + width, row * width);
            }
            let cells = values[row * width..][..width].iter_mut().zip(&self.scales);
            for ((value, scale), bias) in cells.zip(&self.biases) {
                *value = *value * input_scale * scale + bias;
            }
        }
        values.truncate(rows * width);
        outputs.width = width;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::network::functions::dot;

    #[test]
    fn a_layer_is_within_rounding_of_its_floats() {
        let mut random = fastrand::Rng::with_seed(2);
        let mut matrix = |rows: usize| Matrix {
            width: 10,
            values: (0..rows * 10).map(|_| random.f32() - 0.5).collect(),
        };
        let (weights, inputs) = (matrix(37), matrix(7));
        let layer = Dense::new(&weights, (0..37).map(|bias| bias as f32).collect());
        assert!(layer.has_shape(10, 37));
        let (outputs, restored) = (layer.apply(&inputs.quantised()), layer.float_weights());
        assert_eq!(outputs.values.len(), 7 * 37);
        for (input, found) in inputs.rows().zip(outputs.rows()) {
            for (output, found) in found.iter().enumerate() {
                let gap = |weights: &Matrix| {
                    (dot(weights.row(output), input) + output as f32 - found).abs()
                };
                assert!(gap(&weights) < 0.005 && gap(&restored) < 0.0002);
            }
        }
    }
}
