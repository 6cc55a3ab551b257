//! Support vector regression with an RBF kernel, from the parts to a score of 0 to 5.

use super::features::Part;
use crate::format::StoredFile;
pub use crate::format::v1::meaning::{Fit, Input, Regressions};
use crate::text::Language;
use crate::{Result, message};

pub const TOP_SCORE: f64 = 5.0;

impl Regressions {
    pub fn score(&self, languages: [Language; 2], parts: &[Part]) -> Result<f64> {
        let fit = &self.fits[languages.iter().filter(|&&each| each == Language::Ja).count()];
        let scaled = |input: &Input| {
            let part = parts.iter().find(|part| part.name == input.name);
            let part = part.ok_or_else(|| Self::fault(message::OTHER_MEASURES))?;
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
