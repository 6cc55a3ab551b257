//! Fitting the chance that an arc is right to the evidence for it, by logistic regression.

use crate::Result;
use crate::corpus::{BLANK, Sentence};
use crate::pipeline::{InputFormat, Model, ParseOptions, Parser};
use crate::score::{ArcEvidence, Calibration, Evidence, PREDICTORS, logistic};

/// Enough arcs to fit a calibration; more would only take longer.
const MOST_ARCS: usize = 30_000;
/// How many arcs' worth of weight the usual coefficients keep against a small sample.
const PRIOR_STRENGTH: f64 = 2.0;
const SWEEPS: usize = 200;

impl Model {
    /// Fits confidence to how the model does on gold sentences that it has not learned from.
    #[doc(hidden)]
    pub fn calibrated(mut self, gold: &[Sentence]) -> Result<Self> {
        let options = ParseOptions { input: Some(InputFormat::Conllu), ..ParseOptions::default() };
        let (mut parser, mut arcs) = (Parser::new(&self, options)?, Vec::new());
        let words: usize = gold.iter().map(|sentence| sentence.words.len()).sum();
        for sentence in gold.iter().step_by(words.div_ceil(MOST_ARCS).max(1)) {
            let found = parser.evidence(&mut sentence.clone())?.0;
            for (ArcEvidence { taken, evidence, .. }, word) in found.iter().zip(&sentence.words) {
                let right = word.head == Some(taken.head) && word.deprel == taken.deprel;
                let is_known = word.head.is_some() && word.deprel != BLANK;
                arcs.extend(evidence.filter(|_| is_known).map(|evidence| (evidence, right)));
            }
        }
        self.calibration = (!arcs.is_empty()).then(|| self.scorer.usual_calibration().fit(&arcs));
        Ok(self)
    }
}

impl Calibration {
    /// Takes arcs with whether each was right. Each step minimises a quadratic bound on the loss
    /// along one coefficient, so it cannot overshoot.
    fn fit(self, arcs: &[(Evidence, bool)]) -> Self {
        let count = arcs.len().max(1) as f64;
        // Centred predictors hardly pull on the constant, and so converge in few sweeps.
        let means: Evidence = std::array::from_fn(|predictor| match predictor {
            0 => 0.0,
            _ => arcs.iter().map(|arc| arc.0[predictor]).sum::<f64>() / count,
        });
        let mut usual = self.0.map(f64::from);
        usual[0] += dot(&usual, &means);
        let mut weights = usual;
        let offset = dot(&weights, &means);
        let mut logits: Vec<f64> = arcs.iter().map(|arc| dot(&weights, &arc.0) - offset).collect();
        for predictor in (0..PREDICTORS).cycle().take(SWEEPS * PREDICTORS) {
            let mut slope = PRIOR_STRENGTH * (usual[predictor] - weights[predictor]);
            let mut curvature = PRIOR_STRENGTH;
            for ((evidence, right), &logit) in arcs.iter().zip(&logits) {
                let value = evidence[predictor] - means[predictor];
                slope += (f64::from(*right) - logistic(logit)) * value;
                curvature += value * value / 4.0;
            }
            let step = slope / curvature;
            weights[predictor] += step;
            for (logit, arc) in logits.iter_mut().zip(arcs) {
                *logit += step * (arc.0[predictor] - means[predictor]);
            }
        }
        weights[0] -= dot(&weights, &means);
        // Rounding hides how platforms differ in the last digit of a logarithm.
        Self(weights.map(|weight| ((weight * 1e3).round() / 1e3) as f32))
    }
}

fn dot(one: &Evidence, other: &Evidence) -> f64 {
    one.iter().zip(other).map(|(a, b)| a * b).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_how_often_each_kind_of_arc_is_right() {
        let evidence = |predictor| {
            std::array::from_fn(|index| [1.0, predictor].get(index).map_or(0.0, |&v| v))
        };
        let arcs: Vec<_> = (0..1000)
            .flat_map(|n| [(evidence(-1.0), n % 10 < 3), (evidence(2.0), n % 10 < 8)])
            .collect();
        let fitted = Calibration([0.0; _]).fit(&arcs);
        assert!((fitted.chance(&evidence(-1.0)) - 0.3).abs() < 0.01);
        assert!((fitted.chance(&evidence(2.0)) - 0.8).abs() < 0.01);
    }
}
