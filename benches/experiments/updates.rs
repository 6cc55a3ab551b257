//! Full, early and max-violation updates, the margin, and the minimum feature count.

use anyhow::Result;
use arcstep::train::{ParserSettings, UpdateRule};

use crate::lab::{Lab, baseline};
use crate::report::{ACCURACY_COLUMNS, accuracy_row, heading};

pub fn run(lab: &Lab) -> Result<()> {
    let rule =
        |update, margin, min_count| ParserSettings { update, margin, min_count, ..baseline() };
    let (names, settings): (Vec<_>, Vec<_>) = [
        ("Full", rule(UpdateRule::Full, 0, 0)),
        ("Full, margin 100", rule(UpdateRule::Full, 100, 0)),
        ("Early", rule(UpdateRule::Early, 0, 0)),
        ("Early, margin 100", rule(UpdateRule::Early, 100, 0)),
        ("Max-violation", rule(UpdateRule::MaxViolation, 0, 0)),
        ("Max-violation, margin 100", rule(UpdateRule::MaxViolation, 100, 0)),
        ("Mixed", rule(UpdateRule::Mixed, 0, 0)),
        ("Mixed, margin 100", rule(UpdateRule::Mixed, 100, 0)),
        ("Loss-augmented, margin 100", rule(UpdateRule::LossAugmented, 100, 0)),
        (
            "Max-violation, margin 100, features seen 5 times",
            rule(UpdateRule::MaxViolation, 100, 5),
        ),
    ]
    .into_iter()
    .unzip();
    let models = lab.models(&settings)?;
    heading("Update rules", &ACCURACY_COLUMNS);
    for (name, models) in names.into_iter().zip(models) {
        accuracy_row(name, &lab.parse(&models)?);
    }
    Ok(())
}
