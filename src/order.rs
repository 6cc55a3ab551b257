//! Sorting where time hardly matters.

use std::collections::BinaryHeap;

/// Each instance of the library's sort adds kilobytes to a WebAssembly module, and a heap does not.
pub fn sorted<T: Ord>(items: Vec<T>) -> Vec<T> {
    BinaryHeap::from(items).into_sorted_vec()
}

/// The first `count` by `weight`, heaviest first, and the earlier of equals.
pub fn heaviest<T>(mut items: Vec<T>, count: usize, weight: impl Fn(&T) -> i64) -> Vec<T> {
    let take = |_| {
        let index = (0..items.len()).rev().max_by_key(|&index| weight(&items[index]))?;
        Some(items.remove(index))
    };
    (0..count).map_while(take).collect()
}
