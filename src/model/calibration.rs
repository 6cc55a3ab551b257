//! From the evidence for an arc to the chance that it is right, by logistic regression.

use serde::{Deserialize, Serialize};

pub(super) const CLUES: usize = 7;
/// A constant 1, then what `confidence` measures.
pub(super) type Evidence = [f64; CLUES];

/// How many arcs' worth of weight the usual coefficients keep against a small sample.
const PRIOR_STRENGTH: f64 = 2.0;
const SWEEPS: usize = 200;

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(super) struct Calibration([f32; CLUES]);

impl Calibration {
    /// For models that had no held-back sentences: the fit for English.
    pub const USUAL: Self = Self([-0.486, 0.607, 0.182, 0.152, 0.568, -0.047, -0.053]);

    pub fn chance(&self, evidence: &Evidence) -> f64 {
        logistic(self.0.iter().zip(evidence).map(|(&weight, clue)| f64::from(weight) * clue).sum())
    }

    pub fn is_sound(&self) -> bool {
        self.0.iter().all(|weight| weight.is_finite())
    }

    /// Takes arcs with whether each was right. Each step minimises a quadratic bound on the loss
    /// along one coefficient, so it cannot overshoot.
    pub fn fit(arcs: &[(Evidence, bool)]) -> Self {
        let count = arcs.len().max(1) as f64;
        // Centred clues hardly pull on the constant, and so converge in few sweeps.
        let means: Evidence = std::array::from_fn(|clue| match clue {
            0 => 0.0,
            _ => arcs.iter().map(|arc| arc.0[clue]).sum::<f64>() / count,
        });
        let mut usual = Self::USUAL.0.map(f64::from);
        usual[0] += dot(&usual, &means);
        let mut weights = usual;
        let offset = dot(&weights, &means);
        let mut logits: Vec<f64> = arcs.iter().map(|arc| dot(&weights, &arc.0) - offset).collect();
        for clue in (0..CLUES).cycle().take(SWEEPS * CLUES) {
            let mut slope = PRIOR_STRENGTH * (usual[clue] - weights[clue]);
            let mut curvature = PRIOR_STRENGTH;
            for ((evidence, right), &logit) in arcs.iter().zip(&logits) {
                let value = evidence[clue] - means[clue];
                slope += (f64::from(*right) - logistic(logit)) * value;
                curvature += value * value / 4.0;
            }
            let step = slope / curvature;
            weights[clue] += step;
            for (logit, arc) in logits.iter_mut().zip(arcs) {
                *logit += step * (arc.0[clue] - means[clue]);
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

fn logistic(logit: f64) -> f64 {
    1.0 / (1.0 + (-logit).exp())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_how_often_each_kind_of_arc_is_right() {
        let evidence =
            |clue| std::array::from_fn(|index| [1.0, clue].get(index).map_or(0.0, |&v| v));
        let arcs: Vec<_> = (0..1000)
            .flat_map(|n| [(evidence(-1.0), n % 10 < 3), (evidence(2.0), n % 10 < 8)])
            .collect();
        let fitted = Calibration::fit(&arcs);
        assert!((fitted.chance(&evidence(-1.0)) - 0.3).abs() < 0.01);
        assert!((fitted.chance(&evidence(2.0)) - 0.8).abs() < 0.01);
    }
}
