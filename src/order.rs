//! Sorting where time hardly matters.

use std::collections::BinaryHeap;

/// Each instance of the library's sort adds kilobytes to a WebAssembly module, and a heap does not.
pub fn sorted<T: Ord>(items: Vec<T>) -> Vec<T> {
    BinaryHeap::from(items).into_sorted_vec()
}
