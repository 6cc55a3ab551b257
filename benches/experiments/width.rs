//! The width policies, each trained and used at several widths.

use std::path::Path;

use anyhow::Result;
use arcstep::WidthPolicy::{Count, Gap, Norm, Taper};
use arcstep::search::SearchSettings;
use arcstep::train::{ParserSettings, UpdateRule};

use crate::lab::{Lab, baseline};
use crate::plot::{Curve, draw};
use crate::report::{ACCURACY_COLUMNS, accuracy_row, heading, las, mean};

const CAP: usize = 32;
/// Below every fixed gap, as in the paper, so that a rival within the margin is kept.
const MARGIN: u32 = 20;

pub fn run(lab: &Lab, plot: &Path) -> Result<()> {
    let policies = [
        ("Count", Count, [4.0, 8.0, 16.0]),
        ("Gap", Gap, [25.0, 40.0, 60.0]),
        ("Norm", Norm, [0.005, 0.01, 0.02]),
        ("Taper", Taper, [35.0, 55.0, 80.0]),
    ];
    heading("Width policies", &ACCURACY_COLUMNS);
    let mut curves = Vec::new();
    for (name, policy, widths) in policies {
        let models = lab.models(&widths.map(|width| {
            let (beam, gap) = if policy == Count { (width as usize, 0.0) } else { (CAP, width) };
            let search = SearchSettings { beam, policy, gap, merge: false };
            ParserSettings { search, update: UpdateRule::Mixed, margin: MARGIN, ..baseline() }
        }))?;
        let mut points = Vec::new();
        for (width, models) in widths.into_iter().zip(models) {
            let outcomes = lab.parse(&models)?;
            accuracy_row(&format!("{name} {width}"), &outcomes);
            points.push((mean(&outcomes, |it| it.states_per_word), 100.0 * mean(&outcomes, las)));
        }
        curves.push(Curve { name, points });
    }
    Ok(std::fs::write(plot, draw(&curves))?)
}
