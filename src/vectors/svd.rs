//! Truncated SVD by subspace iteration, for matrices that are never whole in memory.

use linfa_linalg::eigh::{EigSort, EighInto};
use ndarray::{Array2, ArrayViewMut1, s};

use crate::train::in_parallel;

pub(super) type Matrix = Array2<f32>;

/// How often the matrix is gone through.
pub(super) const PASSES: usize = 3;
/// Spare directions, which make the last wanted ones converge.
const OVERSAMPLING: usize = 20;
/// The columns are shared among so many sums, however many cores there are, so that the result
/// does not depend on their number.
const LANES: usize = 4;
/// An eigenvalue below this share of the largest is rounding noise.
const NOISE: f64 = 1e-13;

/// The rows of a matrix A in its `rank` strongest directions: UΣ, where A ≈ UΣVᵀ.
///
/// A's columns come in `parts`. For the columns B of a part, `add(part, X, Y)` adds BBᵀX to Y.
pub(super) fn reduce(
    rows: usize,
    rank: usize,
    parts: usize,
    add: impl Fn(usize, &Matrix, &mut Matrix) + Sync,
) -> Matrix {
    let apply = |basis: &Matrix| {
        let sums = in_parallel((0..LANES).collect(), |lane| {
            let mut sum = Matrix::zeros(basis.dim());
            (lane..parts).step_by(LANES).for_each(|part| add(part, basis, &mut sum));
            sum
        });
        sums.into_iter().fold(Matrix::zeros(basis.dim()), |all, sum| all + sum).mapv(f64::from)
    };
    let narrow = |matrix: Array2<f64>| matrix.mapv(|value| value as f32);
    let mut random = fastrand::Rng::with_seed(1);
    let width = rank.saturating_add(OVERSAMPLING).min(rows);
    let mut basis = Matrix::from_shape_simple_fn((rows, width), || random.f32() - 0.5);
    for _ in 1..PASSES {
        let image = apply(&basis);
        basis = narrow(image.dot(&inverse_root(image.t().dot(&image))));
    }
    // AAᵀ ≈ Y(XᵀY)⁻¹Yᵀ for Y = AAᵀX, which is closer than its projection on X (Nyström).
    let image = apply(&basis);
    let root = inverse_root(basis.mapv(f64::from).t().dot(&image));
    narrow(image.dot(&root.slice(s![.., ..rank.min(width)])))
}

/// VΛ^-½ of a symmetric VΛVᵀ, the largest eigenvalue first, with zeros where there is only noise.
fn inverse_root(symmetric: Array2<f64>) -> Array2<f64> {
    let (values, vectors) = symmetric.eigh_into().expect("the matrix is square").sort_eig_desc();
    let least = NOISE * values[0].abs();
    vectors * values.mapv(|value| if value > least { value.sqrt().recip() } else { 0.0 })
}

/// Scales a vector to length 1, unless it is zero.
pub(super) fn normalise(mut vector: ArrayViewMut1<f32>) {
    let norm = vector.fold(0.0, |sum, &value| sum + f64::from(value).powi(2)).sqrt();
    if norm > 0.0 {
        vector.mapv_inplace(|value| (f64::from(value) / norm) as f32);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reduced(matrix: &Matrix, rank: usize) -> Matrix {
        reduce(matrix.nrows(), rank, matrix.ncols(), |part, basis, sum| {
            let column = matrix.slice(s![.., part..=part]);
            *sum += &column.dot(&column.t().dot(basis));
        })
    }

    #[test]
    fn finds_the_largest_singular_values() {
        let value = |(row, column)| if row == column { 0.8_f32.powi(99 - row as i32) } else { 0.0 };
        let found = reduced(&Matrix::from_shape_fn((100, 100), value), 5);
        for (index, column) in found.columns().into_iter().enumerate() {
            assert!((column[99 - index].abs() - 0.8_f32.powi(index as i32)).abs() < 1e-4);
        }
    }

    #[test]
    fn keeps_the_inner_products_of_a_matrix_of_low_rank() {
        let mut random = fastrand::Rng::with_seed(7);
        for columns in [0, 1, 6] {
            let matrix = Matrix::from_shape_simple_fn((60, columns), || random.f32());
            let found = reduced(&matrix, 10);
            let error = found.dot(&found.t()) - matrix.dot(&matrix.t());
            assert!(error.iter().all(|error| error.abs() < 1e-3), "{columns}");
        }
    }
}
