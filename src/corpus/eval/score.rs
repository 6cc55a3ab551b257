//! The counts behind one measure, and the fractions that they give.

use serde::ser::{Serialize, SerializeStruct, Serializer};

/// Each fraction lies between 0 and 1, and is 0 where there is nothing to count.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Score {
    pub correct: usize,
    pub gold: usize,
    pub system: usize,
    /// For a measure of words: how many of the gold's the system also has.
    pub aligned: Option<usize>,
}

impl Score {
    pub fn precision(&self) -> f64 {
        fraction(self.correct, self.system)
    }

    pub fn recall(&self) -> f64 {
        fraction(self.correct, self.gold)
    }

    pub fn f1(&self) -> f64 {
        fraction(2 * self.correct, self.gold + self.system)
    }

    /// The accuracy on the words that were segmented correctly.
    pub fn aligned_accuracy(&self) -> Option<f64> {
        self.aligned.map(|aligned| fraction(self.correct, aligned))
    }
}

fn fraction(part: usize, whole: usize) -> f64 {
    if whole == 0 { 0.0 } else { part as f64 / whole as f64 }
}

/// The fractions as well as the counts, so that a reader needs no arithmetic.
impl Serialize for Score {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut score = serializer.serialize_struct("Score", 8)?;
        score.serialize_field("precision", &self.precision())?;
        score.serialize_field("recall", &self.recall())?;
        score.serialize_field("f1", &self.f1())?;
        score.serialize_field("alignedAccuracy", &self.aligned_accuracy())?;
        score.serialize_field("correct", &self.correct)?;
        score.serialize_field("gold", &self.gold)?;
        score.serialize_field("system", &self.system)?;
        score.serialize_field("aligned", &self.aligned)?;
        score.end()
    }
}
