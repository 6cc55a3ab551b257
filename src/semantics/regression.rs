//! Support vector regression with an RBF kernel, from the parts to a score of 0 to 5.

use serde::{Deserialize, Serialize};

use super::features::Part;
use super::packed::Packed;
use crate::Result;
use crate::text::Language;

pub const TOP_SCORE: f64 = 5.0;

#[derive(Debug, Serialize, Deserialize)]
pub struct Regressions {
    pub credit: String,
    /// For two English passages, one of each language, and two Japanese ones.
    pub fits: [Fit; 3],
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Fit {
    pub inputs: Vec<Input>,
    pub gamma: f64,
    pub intercept: f64,
    /// One for each support vector.
    pub weights: Vec<f32>,
    /// The support vectors one after another, a byte for each input.
    pub vectors: Vec<i8>,
}

/// A part, and how it is brought to the scale of the support vectors.
#[derive(Debug, Serialize, Deserialize)]
pub struct Input {
    pub name: String,
    pub centre: f32,
    pub scale: f32,
}

impl Packed for Regressions {
    const KIND: u8 = b'r';
    const NAME: &str = "the similarity regression";

    fn is_sound(&self) -> bool {
        self.fits.iter().all(|fit| {
            let scales = fit.inputs.iter().flat_map(|input| [&input.centre, &input.scale]);
            !fit.inputs.is_empty()
                && fit.vectors.len() == fit.inputs.len() * fit.weights.len()
                && scales.chain(&fit.weights).all(|number| number.is_finite())
                && fit.intercept.is_finite()
                && (0.0..1.0).contains(&fit.gamma)
        })
    }
}

impl Regressions {
    pub fn score(&self, languages: [Language; 2], parts: &[Part]) -> Result<f64> {
        let fit = &self.fits[languages.iter().filter(|&&each| each == Language::Ja).count()];
        let scaled = |input: &Input| {
            let part = parts.iter().find(|part| part.name == input.name);
            let part = part.ok_or_else(|| Self::fault("it was fitted to other measures"))?;
            Ok(((part.value - input.centre) * input.scale).clamp(-127.0, 127.0))
        };
        let point = fit.inputs.iter().map(scaled).collect::<Result<Vec<f32>>>()?;
        let terms = fit.vectors.chunks(point.len()).zip(&fit.weights).map(|(vector, &weight)| {
            let gaps = vector.iter().zip(&point).map(|(&a, b)| f32::from(a) - b);
            let distance: f32 = gaps.map(|gap| gap * gap).sum();
            f64::from(weight) * (-fit.gamma * f64::from(distance)).exp()
        });
        let score = (fit.intercept + terms.sum::<f64>()).clamp(0.0, TOP_SCORE);
        // Rounding also hides the last bits of `exp`, in which platforms differ.
        Ok((score * 1000.0).round() / 1000.0)
    }
}

/// Pearson's r; nothing if either series is constant.
pub fn correlation(pairs: &[(f64, f64)]) -> Option<f64> {
    let mean =
        |of: &dyn Fn(&(f64, f64)) -> f64| pairs.iter().map(of).sum::<f64>() / pairs.len() as f64;
    let (x, y) = (mean(&|pair| pair.0), mean(&|pair| pair.1));
    let spreads = [mean(&|pair| (pair.0 - x).powi(2)), mean(&|pair| (pair.1 - y).powi(2))];
    let covariance = mean(&|pair| (pair.0 - x) * (pair.1 - y));
    spreads
        .iter()
        .all(|&spread| spread > 1e-12)
        .then(|| covariance / (spreads[0] * spreads[1]).sqrt())
}
