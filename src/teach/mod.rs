//! What the classroom asks of the machinery: why an action scores as it does, whether a student's
//! action is right, and what one update of training changes.

mod drive;
mod explain;
mod rehearse;

pub use drive::{Choice, Exercise, drive};
pub use explain::{Explanation, Reason, explain};
pub use rehearse::{Rehearsal, RehearsalSettings, Round, WeightChange, rehearse};

/// The first `count` by `weight`, heaviest first, and the earlier of equals.
fn heaviest<T>(mut items: Vec<T>, count: usize, weight: impl Fn(&T) -> i64) -> Vec<T> {
    // Each instance of the library's sort would add kilobytes to the WebAssembly module.
    let take = |_| {
        let index = (0..items.len()).rev().max_by_key(|&index| weight(&items[index]))?;
        Some(items.remove(index))
    };
    (0..count).map_while(take).collect()
}
