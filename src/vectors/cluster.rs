//! Word classes from vectors, by spherical k-means.

use ndarray::{ArrayView1, Axis};

use super::svd::{Matrix, normalise};
use super::{UNKNOWN_WORD, Vectors};
use crate::train::in_parallel;
use crate::{Error, Result};

/// How many coarse and how many fine classes there are, unless one asks for others.
pub const CLUSTER_COUNTS: [usize; 2] = [64, 512];

const ROUNDS: usize = 20;
/// How many words are compared with the centres at a time.
const BLOCK: usize = 1024;

impl Vectors {
    /// A word list: each word with its coarse and its fine cluster, after tabs.
    pub fn clusters(&self, counts: [usize; 2], seed: u64) -> Result<String> {
        if counts.contains(&0) {
            return Err(Error::Invalid("there must be at least one cluster".into()));
        }
        let shape = (self.words().len(), self.dimensions());
        let mut points = Matrix::from_shape_vec(shape, self.standardised().flatten().collect())
            .expect("each word has a row");
        points.rows_mut().into_iter().for_each(normalise);
        let [coarse, fine] = counts.map(|count| k_means(&points, count, seed));
        let lines = self.words().iter().enumerate().filter_map(|(index, word)| {
            let word = word.split_whitespace().collect::<Vec<_>>().join(" ");
            let listed = !word.is_empty() && word != UNKNOWN_WORD;
            listed.then(|| format!("{word}\t{}\t{}\n", coarse[index], fine[index]))
        });
        Ok(lines.collect())
    }
}

/// Frequent words come first and weigh more, or rare names would take most centres.
fn weight(rank: usize) -> f32 {
    ((rank + 100) as f32).sqrt().recip()
}

fn k_means(points: &Matrix, count: usize, seed: u64) -> Vec<usize> {
    // The winners of a race with exponential times are a weighted sample.
    let mut random = fastrand::Rng::with_seed(seed);
    let times: Vec<_> = (0..points.nrows()).map(|rank| -random.f32().ln() / weight(rank)).collect();
    let mut chosen: Vec<_> = (0..points.nrows()).collect();
    chosen.sort_by(|&a, &b| times[a].total_cmp(&times[b]));
    chosen.truncate(count);

    let mut centres = points.select(Axis(0), &chosen);
    let mut classes = nearest(points, &centres);
    for _ in 0..ROUNDS {
        // A centre that loses all its words stays where it is.
        centres *= f32::EPSILON;
        for (rank, (point, &class)) in points.rows().into_iter().zip(&classes).enumerate() {
            centres.row_mut(class).scaled_add(weight(rank), &point);
        }
        centres.rows_mut().into_iter().for_each(normalise);
        let before = std::mem::replace(&mut classes, nearest(points, &centres));
        if before == classes {
            break;
        }
    }
    classes
}

fn nearest(points: &Matrix, centres: &Matrix) -> Vec<usize> {
    let largest = |row: ArrayView1<f32>| {
        row.iter().enumerate().max_by(|a, b| a.1.total_cmp(b.1)).map_or(0, |best| best.0)
    };
    let blocks = in_parallel(points.axis_chunks_iter(Axis(0), BLOCK).collect(), |block| {
        block.dot(&centres.t()).rows().into_iter().map(largest).collect::<Vec<_>>()
    });
    blocks.concat()
}
