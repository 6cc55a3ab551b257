//! A value for each pair of a node of the first graph and a node of the second.

use std::ops::Index;

#[derive(Debug, Clone)]
pub struct Matrix<T> {
    pub rows: usize,
    pub columns: usize,
    cells: Vec<T>,
}

impl<T> Matrix<T> {
    pub fn from_fn(rows: usize, columns: usize, mut cell: impl FnMut(usize, usize) -> T) -> Self {
        let cells = (0..rows * columns).map(|at| cell(at / columns, at % columns)).collect();
        Self { rows, columns, cells }
    }

    pub fn map<U>(&self, convert: impl Fn(&T) -> U) -> Matrix<U> {
        let cells = self.cells.iter().map(convert).collect();
        Matrix { rows: self.rows, columns: self.columns, cells }
    }
}

impl Matrix<f32> {
    /// The greatest value of each row, and of each column; never below zero.
    pub fn maxima(&self) -> [Vec<f32>; 2] {
        let (mut rows, mut columns) = (vec![0.0; self.rows], vec![0.0; self.columns]);
        for (at, cell) in self.cells.iter().enumerate() {
            for best in [&mut rows[at / self.columns], &mut columns[at % self.columns]] {
                *best = cell.max(*best);
            }
        }
        [rows, columns]
    }
}

impl<T> Index<[usize; 2]> for Matrix<T> {
    type Output = T;

    fn index(&self, [row, column]: [usize; 2]) -> &T {
        &self.cells[row * self.columns + column]
    }
}
