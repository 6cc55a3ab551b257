//! Sorting where time hardly matters.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

/// Each instance of the library's sort adds kilobytes to a WebAssembly module, and a heap does not.
pub fn sorted<T: Ord>(items: Vec<T>) -> Vec<T> {
    BinaryHeap::from(items).into_sorted_vec()
}

/// A stable sort, in which all types share one instance of the library's.
pub fn sort_by<T>(items: &mut Vec<T>, compare: impl Fn(&T, &T) -> Ordering) {
    if !items.is_sorted_by(|one, other| compare(one, other).is_le()) {
        let order = sorted_indices(items.len(), &|one, other| compare(&items[one], &items[other]));
        let mut left: Vec<_> = items.drain(..).map(Some).collect();
        items.extend(order.into_iter().filter_map(|index| left[index].take()));
    }
}

pub fn sort_by_key<T, K: Ord>(items: &mut Vec<T>, key: impl Fn(&T) -> K) {
    sort_by(items, |one, other| key(one).cmp(&key(other)));
}

fn sorted_indices(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indices: Vec<_> = (0..count).collect();
    indices.sort_unstable_by(|&one, &other| compare(one, other).then(one.cmp(&other)));
    indices
}

/// The first `count` by `weight`, heaviest first, and the earlier of equals.
pub fn heaviest<T>(mut items: Vec<T>, count: usize, weight: impl Fn(&T) -> i64) -> Vec<T> {
    let take = |_| {
        let index = (0..items.len()).rev().max_by_key(|&index| weight(&items[index]))?;
        Some(items.remove(index))
    };
    (0..count).map_while(take).collect()
}
