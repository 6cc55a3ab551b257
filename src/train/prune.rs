//! From learned weights to stored ones: average, drop the smallest, and round to 8 bits.

use super::Perceptron;
use crate::score::{NARROW, Row, WeightTable, is_dense, padded};

/// Magnitudes are counted in steps of one sixteenth.
const STEPS_PER_UNIT: f32 = 16.0;
const STEPS: usize = 1 << 14;
/// The share of bytes whose weights may be clipped, so that the rest keep their precision.
const CLIPPED_SHARE: f32 = 1e-5;

pub struct Compressed<const N: usize> {
    pub tables: [WeightTable; N],
    /// What the averaged weights were multiplied by.
    pub scale: f32,
}

/// Keeps the heaviest weights that fit in `bytes`. The tables share one threshold and one scale,
/// so their scores can be added.
pub fn compress<const N: usize>(perceptrons: [&Perceptron; N], bytes: usize) -> Compressed<N> {
    let costs = bytes_by_magnitude(&perceptrons);
    let least_within = |budget: f32| {
        let mut spent = 0.0;
        let too_many = (1..STEPS).rev().find(|&step| {
            spent += costs[step];
            spent > budget
        });
        (too_many.unwrap_or(0) + 1) as f32 / STEPS_PER_UNIT
    };
    let threshold = least_within(bytes as f32);
    let total = costs.iter().sum::<f32>().min(bytes as f32);
    let scale = f32::from(i8::MAX) / least_within(total * CLIPPED_SHARE);
    Compressed {
        tables: perceptrons.map(|perceptron| quantise(perceptron, threshold, scale)),
        scale,
    }
}

fn magnitude(row: &[(u16, f32)]) -> f32 {
    row.iter().fold(0.0, |largest, cell| cell.1.abs().max(largest))
}

/// How many bytes the weights of each magnitude would take in a [`WeightTable`].
fn bytes_by_magnitude(perceptrons: &[&Perceptron]) -> Vec<f32> {
    let mut tenths = vec![0_usize; STEPS];
    let mut spend =
        |weight: f32, cost| tenths[((weight * STEPS_PER_UNIT) as usize).min(STEPS - 1)] += cost;
    let mut magnitudes = Vec::new();
    for perceptron in perceptrons {
        perceptron.each_average(|_, row| {
            if perceptron.classes() <= NARROW {
                spend(magnitude(row), 26 + 10 * perceptron.classes());
            } else {
                // Short rows are mostly shared with other features, and then take no room.
                spend(magnitude(row), 50);
                magnitudes.clear();
                magnitudes.extend(row.iter().map(|cell| cell.1.abs()));
                magnitudes.sort_unstable_by(|a, b| b.total_cmp(a));
                for (heavier, &weight) in magnitudes.iter().enumerate() {
                    if is_dense(heavier + 1, perceptron.classes()) {
                        spend(
                            weight,
                            10 * padded(perceptron.classes()).saturating_sub(2 * heavier),
                        );
                        break;
                    }
                    spend(weight, 20);
                }
            }
        });
    }
    tenths.into_iter().map(|tenths| tenths as f32 / 10.0).collect()
}

fn quantise(perceptron: &Perceptron, threshold: f32, scale: f32) -> WeightTable {
    let classes = perceptron.classes();
    let mut rows: Vec<Row<i8>> = Vec::new();
    perceptron.each_average(|key, row| {
        let heavy = row.iter().filter(|cell| cell.1.abs() >= threshold).count();
        if heavy > 0 {
            // A narrow or dense row takes the same room however many of its weights are kept.
            let whole = classes <= NARROW || is_dense(heavy, classes);
            let kept = row.iter().filter(|cell| whole || cell.1.abs() >= threshold);
            let rounded = kept.map(|&(class, weight)| (class, (weight * scale).round() as i8));
            rows.push((key, rounded.filter(|cell| cell.1 != 0).collect()));
        }
    });
    rows.sort_unstable_by_key(|row| row.0);
    WeightTable::new(perceptron.classes(), rows.into_iter())
}
