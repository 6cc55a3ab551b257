//! The width policies: each trains a model, which then parses at several widths.

use std::path::Path;

use anyhow::Result;
use arcstep::WidthPolicy::{Count, Gap, Norm, Taper};
use arcstep::search::SearchSettings;
use arcstep::train::ParserSettings;

use crate::lab::{Lab, baseline};
use crate::plot::{Curve, draw};
use crate::report::{ACCURACY_COLUMNS, accuracy_row, heading, las, mean};

const CAP: usize = 32;
/// Each curve's points, as multiples of the width that the model was trained with.
const WIDTHS: [f64; 6] = [0.125, 0.25, 0.5, 0.75, 1.0, 1.5];

pub fn run(lab: &Lab, plot: &Path) -> Result<()> {
    let search = |policy, beam, gap| SearchSettings { beam, policy, gap, merge: false };
    let policies = [
        ("Count 8", search(Count, 8, 0.0)),
        ("Gap 60", search(Gap, CAP, 60.0)),
        ("Norm × 0.02", search(Norm, CAP, 0.02)),
        ("Taper 80", search(Taper, CAP, 80.0)),
    ];
    let models = lab.models(&policies.map(|(_, search)| ParserSettings {
        search,
        margin: 100,
        ..baseline()
    }))?;
    heading("Width policies", &ACCURACY_COLUMNS);
    let mut curves = Vec::new();
    for ((name, trained), models) in policies.into_iter().zip(models) {
        accuracy_row(name, &lab.parse(&models, None)?);
        let point = |&width: &f64| {
            let beam =
                if trained.policy == Count { (trained.beam as f64 * width) as usize } else { CAP };
            let outcomes = lab.parse(
                &models,
                Some(SearchSettings { beam, gap: trained.gap * width, ..trained }),
            )?;
            Ok((mean(&outcomes, |outcome| outcome.states_per_word), 100.0 * mean(&outcomes, las)))
        };
        curves.push(Curve { name, points: WIDTHS.iter().map(point).collect::<Result<_>>()? });
    }
    Ok(std::fs::write(plot, draw(&curves))?)
}
