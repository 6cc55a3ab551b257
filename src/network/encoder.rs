//! The sentence encoder: embeddings, then residual layers of bidirectional LSTMs.

use super::dense::{are_moderate, quantise};
use super::functions::{add_scaled, normalise, sigmoid, tanh};
use super::{Dense, Matrix, Quantised};

pub const HASHED_FEATURES: usize = 10;

/// What the encoder is told of one word.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct WordInput {
    /// A row of the words' table; 0 for an unknown word.
    pub word: u32,
    pub hashes: Option<[u32; HASHED_FEATURES]>,
    /// A row of the tags' table; 0 unless the word's part of speech is given.
    pub tag: u8,
}

impl WordInput {
    pub const HIDDEN: Self = Self { word: 0, hashes: None, tag: 0 };
    pub const ROOT: Self = Self { word: 1, ..Self::HIDDEN };
}

/// Embeddings in 8 bits, with a scale for each row.
#[derive(Debug, Clone, PartialEq)]
pub struct Table {
    pub(crate) width: usize,
    pub(crate) values: Vec<u8>,
    pub(crate) scales: Vec<f32>,
}

impl Table {
    pub fn new(rows: &Matrix) -> Self {
        let mut table = Self { width: rows.width, values: Vec::new(), scales: Vec::new() };
        for (row, scale) in rows.rows().map(quantise) {
            table.values.extend(row);
            table.scales.push(scale);
        }
        table
    }

    /// Past the last row it starts again, which makes any hash a row.
    fn add_row(&self, row: u32, sums: &mut [f32]) {
        let row = row as usize % self.scales.len();
        let (values, scale) = (&self.values[row * self.width..][..self.width], self.scales[row]);
        sums.iter_mut()
            .zip(values)
            .for_each(|(sum, &value)| *sum += f32::from(value as i8) * scale);
    }

    fn is_sound(&self) -> bool {
        !self.values.is_empty()
            && Some(self.values.len()) == self.width.checked_mul(self.scales.len())
            && are_moderate(&self.scales)
    }
}

/// One direction of a layer. Its gates lie as in PyTorch: input, forget, cell, output.
#[derive(Debug, Clone, PartialEq)]
pub struct Lstm {
    pub(crate) input: Dense,
    pub(crate) recurrent: Dense,
}

impl Lstm {
    /// Adds its state at each word to that word's columns from `first`.
    fn run(&self, inputs: &Quantised, backwards: bool, first: usize, sums: &mut Matrix) {
        let (size, projected) = (self.recurrent.inputs, self.input.apply(inputs));
        let (mut cells, mut state) = (vec![0.0; size], vec![0.0; size]);
        let (mut rounded, mut gates) = (Quantised::default(), Matrix::default());
        let words = projected.rows().len();
        for step in 0..words {
            let word = if backwards { words - 1 - step } else { step };
            if step == 0 {
                gates.values.clone_from(&self.recurrent.biases);
            } else {
                rounded.set(&state, size);
                self.recurrent.apply_into(&rounded, &mut gates);
            }
            add_scaled(&mut gates.values, projected.row(word), 1.0);
            advance(&gates.values, &mut cells, &mut state);
            add_scaled(&mut sums.row_mut(word)[first..], &state, 1.0);
        }
    }
}

fn advance(gates: &[f32], cells: &mut [f32], state: &mut [f32]) {
    let size = cells.len();
    let gate = |index: usize| &gates[index * size..][..size];
    let (input, forget, fresh, output, state) =
        (gate(0), gate(1), gate(2), gate(3), &mut state[..size]);
    for unit in 0..size {
        cells[unit] =
            sigmoid(forget[unit]) * cells[unit] + sigmoid(input[unit]) * tanh(fresh[unit]);
        state[unit] = sigmoid(output[unit]) * tanh(cells[unit]);
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Encoder {
    pub(crate) words: Table,
    pub(crate) features: Table,
    pub(crate) tags: Table,
    pub(crate) projection: Dense,
    /// Each forwards, then backwards.
    pub(crate) layers: Vec<(Lstm, Lstm)>,
}

impl Encoder {
    /// The length of each word's vector.
    pub fn width(&self) -> usize {
        self.projection.outputs()
    }

    pub fn encode(&self, inputs: &[WordInput]) -> Matrix {
        let mut sums = self.projection.apply(&self.embed(inputs).quantised());
        for (forwards, backwards) in &self.layers {
            let mut inputs = sums.clone();
            inputs.rows_mut().for_each(normalise);
            let inputs = inputs.quantised();
            forwards.run(&inputs, false, 0, &mut sums);
            backwards.run(&inputs, true, self.width() / 2, &mut sums);
        }
        sums.rows_mut().for_each(normalise);
        sums
    }

    fn embed(&self, inputs: &[WordInput]) -> Matrix {
        let mut embedded = Matrix::zeros(inputs.len(), self.projection.inputs);
        for (input, row) in inputs.iter().zip(embedded.rows_mut()) {
            let (of_word, of_features) = row.split_at_mut(self.words.width);
            self.words.add_row(input.word, of_word);
            self.tags.add_row(input.tag.into(), of_features);
            input
                .hashes
                .iter()
                .flatten()
                .for_each(|&hash| self.features.add_row(hash, of_features));
        }
        embedded
    }

    pub fn is_sound(&self) -> bool {
        let width = self.width();
        let fits = |lstm: &Lstm| {
            lstm.input.has_shape(width, 2 * width) && lstm.recurrent.has_shape(width / 2, 2 * width)
        };
        [&self.words, &self.features, &self.tags].into_iter().all(Table::is_sound)
            && self.tags.width == self.features.width
            && self.projection.has_shape(self.words.width + self.features.width, width)
            && self.layers.iter().all(|(forwards, backwards)| fits(forwards) && fits(backwards))
    }
}
